package dev.poim.systems.internal.meaning;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import dev.poim.structures.Edit;
import dev.poim.structures.Expression;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.PathTest;
import dev.poim.structures.Presentation;
import dev.poim.structures.Relation;
import dev.poim.structures.Structure;
import dev.poim.structures.internal.text.Deletions;
import dev.poim.structures.internal.text.Place;
import dev.poim.structures.internal.text.Suggestions;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.systems.internal.syntax.Atom;
import dev.poim.systems.internal.syntax.Body;
import dev.poim.systems.internal.syntax.Name;
import dev.poim.systems.internal.syntax.Term;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes an edit of the body of a rule, and one more builder does for each inner rule. */
final class RuleBuilder {
  private final Patterns patterns;
  private final Vocabulary vocabulary;
  private final Body body;
  private final Consumer<String> warnings;

  /** Every element that this rule or one around it has. */
  private final Set<Element> taken;

  private final Patterns.Extension match;
  private final Scope scope;

  /** The elements that this rule and those around it make, by name. */
  private final Map<String, Element> made = new LinkedHashMap<>();

  /** The facts that define the outer rules' new elements. */
  private final Seq<Fact<Element>> inherited;

  private final Set<Fact<Element>> deleted;
  private final Set<Element> gone;
  private final Map<Element, Expression<Element>> computed = new LinkedHashMap<>();
  private final List<Fact<Element>> created = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();

  RuleBuilder(Patterns patterns, Body body, Consumer<String> warnings) {
    this(patterns, body, warnings, null, Vector.empty());
  }

  private RuleBuilder(
      Patterns patterns,
      Body body,
      Consumer<String> warnings,
      @Nullable RuleBuilder outer,
      Seq<Fact<Element>> definitions) {
    this.patterns = patterns;
    this.vocabulary = patterns.vocabulary;
    this.body = body;
    this.warnings = warnings;
    this.taken = outer == null ? new HashSet<>() : new HashSet<>(outer.taken);
    this.match =
        patterns.require(
            outer == null ? Scope.empty(vocabulary) : outer.scope, body.match(), taken);
    this.scope = match.scope();
    taken.addAll(scope.pattern().elements());
    if (outer != null) {
      made.putAll(outer.made);
    }
    for (String name : Sets.intersection(made.keySet(), scope.names().keySet())) {
      throw body.match()
          .place()
          .fault(name + " is made by the outer rule, so it cannot be matched");
    }
    Homomorphism<Element> arrow = match.arrow();
    this.inherited =
        definitions.map(
            fact ->
                new Fact<>(
                    fact.relation(),
                    fact.arguments()
                        .map(
                            element ->
                                arrow.source().hasElement(element)
                                    ? arrow.apply(element)
                                    : element)));
    Seq<Fact<Element>> listed = body.deleted().reject(this::isOnCopy).map(this::matchedFact);
    this.deleted =
        Deletions.closure(
            scope.pattern(),
            outer == null
                ? listed
                : listed.appendAll(
                    Vector.ofAll(outer.deleted).reject(outer::restores).map(arrow::applyToFact)));
    this.gone = Deletions.elements(vocabulary.signature, deleted);
  }

  Scope scope() {
    return scope;
  }

  /**
   * A fact that is deleted and created stays, also for the inner rules. Only where one of those may
   * give its function another result is it gone for them.
   */
  private boolean restores(Fact<Element> fact) {
    return created.contains(fact)
        && !(vocabulary.signature.relation(fact.relation()).isFunctional()
            && body.inner().exists(inner -> creates(inner.body(), fact.relation())));
  }

  private static boolean creates(Body rule, String relation) {
    return rule.created().exists(atom -> atom.relation().text().equals(relation))
        || rule.inner().exists(inner -> creates(inner.body(), relation));
  }

  private boolean isOnCopy(Atom atom) {
    return Signatures.only(atom.arguments(), Term.Variable.class)
        .exists(
            variable ->
                body.clones().exists(pair -> pair.get(1).text().equals(variable.name().text())));
  }

  private Fact<Element> matchedFact(Atom atom) {
    Fact<Element> fact =
        vocabulary.expand(fact(atom, (term, column) -> known(term, column))).last();
    Relation relation =
        vocabulary
            .relation(fact.relation())
            .filter(declared -> !declared.isTotalFunction())
            .getOrElseThrow(
                () ->
                    atom.relation()
                        .place()
                        .fault(
                            "%s cannot change while its element stays; make a new element, or declare a partial function"
                                .formatted(atom)));
    List<Fact<Element>> found =
        fact.arguments().forAll(scope.pattern()::hasElement)
            ? scope.pattern().facts(relation.name(), fact.arguments().asJava())
            : List.of();
    if (found.isEmpty()) {
      throw atom.relation().place().fault(atom + " is not in the match block");
    }
    return found.get(0);
  }

  private Element known(Term term, String column) {
    if (term instanceof Term.Variable variable && made.containsKey(variable.name().text())) {
      return requireNonNull(made.get(variable.name().text()));
    }
    return patterns
        .expressions
        .element(scope, term)
        .map(
            element ->
                element.isConstant() ? vocabulary.fit(element, column, term::place) : element)
        .getOrElseThrow(
            () -> term.place().fault("delete holds names and values, and no expression"));
  }

  private Fact<Element> fact(Atom atom, BiFunction<Term, String, Element> argument) {
    if (atom.length() != PathTest.Length.ONE) {
      throw atom.relation().place().fault("a path can only be matched");
    }
    return new Fact<>(
        atom.relation().text(),
        atom.arguments()
            .zipWith(vocabulary.columns(atom.relation(), atom.arguments().size(), true), argument));
  }

  Edit<Element, Structure<Element>> build() {
    Seq<Fact<Element>> copies = body.clones().flatMap(this::copy);
    for (Atom atom : body.created()) {
      for (Fact<Element> fact : vocabulary.expand(fact(atom, this::createdArgument))) {
        created.add(fact);
        places.add(atom.relation().place());
      }
    }
    Structure<Element> after = after(copies);
    Edit<Element, Structure<Element>> edit =
        Signatures.at(body.match().place(), () -> vocabulary.category.edit(scope.pattern(), after))
            .when(match.condition());
    for (Map.Entry<Element, Expression<Element>> value : computed.entrySet()) {
      edit = edit.assigning(value.getKey(), value.getValue());
    }
    for (Fact<Element> fact : created) {
      boolean isTuple =
          vocabulary.relation(fact.relation()).exists(relation -> !relation.isDefining());
      edit = isTuple && scope.pattern().contains(fact) ? edit.ensuring(fact) : edit;
    }
    edit = withClonesAndMerges(edit);
    taken.addAll(after.elements());
    Seq<Fact<Element>> definitions =
        Vector.ofAll(after.facts())
            .filter(
                fact ->
                    vocabulary.signature.relation(fact.relation()).isDefining()
                        && !scope.pattern().hasElement(fact.get(0)));
    for (Body.Inner inner : body.inner()) {
      RuleBuilder builder = new RuleBuilder(patterns, inner.body(), warnings, this, definitions);
      edit = edit.nesting(inner.quantifier(), builder.match.arrow(), builder.build());
    }
    return edit;
  }

  private Edit<Element, Structure<Element>> withClonesAndMerges(
      Edit<Element, Structure<Element>> plain) {
    Edit<Element, Structure<Element>> edit = plain;
    for (Seq<Name> pair : body.clones()) {
      Edit<Element, Structure<Element>> before = edit;
      Seq<Fact<Element>> without =
          body.deleted()
              .filter(this::isOnCopy)
              .map(atom -> fact(atom, this::known))
              .filter(fact -> fact.arguments().contains(staying(pair.get(1))));
      edit =
          Signatures.at(
              pair.head().place(),
              () -> before.cloning(staying(pair.get(0)), staying(pair.get(1)), without));
    }
    for (Seq<Name> group : body.merges()) {
      for (Name other : group.tail()) {
        Edit<Element, Structure<Element>> before = edit;
        Seq<Seq<String>> sorts =
            Vector.of(group.head(), other)
                .map(
                    name ->
                        new Scope(vocabulary, before.after(), Map.of())
                            .sortsOf(staying(name))
                            .reject(vocabulary::isValue));
        for (var clash :
            sorts
                .get(0)
                .crossProduct(sorts.get(1))
                .filter(both -> !vocabulary.signature.overlap(both._1, both._2))) {
          throw other
              .place()
              .fault(
                  "%s is of sort %s and %s of sort %s, so they cannot be merged"
                      .formatted(group.head(), clash._1, other, clash._2));
        }
        edit =
            Signatures.at(
                other.place(), () -> before.merging(staying(group.head()), staying(other)));
      }
    }
    return edit;
  }

  private Element staying(Name name) {
    Element element = Option.of(made.get(name.text())).getOrElse(() -> scope.element(name));
    if (gone.contains(element)) {
      throw name.place().fault(name + " is deleted by this rule");
    }
    return element;
  }

  private Seq<Fact<Element>> copy(Seq<Name> pair) {
    Name name = pair.get(1);
    Seq<String> sorts = scope.sortsOf(scope.element(pair.get(0))).reject(vocabulary::isValue);
    if (sorts.isEmpty()) {
      throw pair.get(0)
          .place()
          .fault(pair.get(0) + " is a value; only an element of a sort can be cloned");
    }
    if (scope.names().containsKey(name.text()) || made.containsKey(name.text())) {
      throw name.place().fault("the copy needs a new name, but " + name + " is taken");
    }
    Element copy = unused(name.text());
    made.put(name.text(), copy);
    return sorts.map(sort -> new Fact<>(sort, Vector.of(copy)));
  }

  private Element unused(String name) {
    while (!taken.add(Local.named(name))) {
      name += "'";
    }
    return Local.named(name);
  }

  private Element createdArgument(Term term, String column) {
    if (term instanceof Term.Variable variable
        && !scope.names().containsKey(variable.name().text())) {
      return newElement(variable.name(), column);
    }
    for (Element element : patterns.expressions.element(scope, term)) {
      Type type = scope.typeOf(element);
      Type wanted = Type.ofColumn(vocabulary, column);
      if (gone.contains(element)) {
        throw term.place().fault(term + " is deleted by this rule, so no new fact can hold it");
      }
      if (element.isConstant()) {
        return vocabulary.fit(element, column, term::place);
      }
      if (type == wanted || (wanted == Type.ANY && type != Type.ELEMENT)) {
        return element;
      }
    }
    Element placeholder = unused(term.toString());
    computed.put(placeholder, patterns.expressions.forColumn(scope, term, vocabulary, column));
    return placeholder;
  }

  private Element newElement(Name name, String column) {
    if (vocabulary.isValue(column) && !vocabulary.hasBlanks()) {
      throw name.place()
          .fault(
              made.containsKey(name.text())
                  ? "%s is an element of a sort, but this column takes %s"
                      .formatted(name, Type.ofColumn(vocabulary, column))
                  : "%s has no value: it is in no fact of the pattern%s"
                      .formatted(name, Suggestions.among(name.text(), scope.names().keySet())));
    }
    if (!made.containsKey(name.text()) && patterns.conditional.contains(name.text())) {
      warnings.accept(
          name.place()
              .warning(
                  name
                      + " is a variable of a condition, which binds nothing; create makes a new element of it"));
    }
    return made.computeIfAbsent(name.text(), this::unused);
  }

  private Structure<Element> after(Seq<Fact<Element>> copies) {
    CreationFaults faults = new CreationFaults(vocabulary, created, places);
    Place place = places.isEmpty() ? body.match().place() : places.get(0);
    Seq<Fact<Element>> given =
        Vector.ofAll(scope.pattern().facts()).removeAll(deleted).appendAll(inherited);
    if (given.exists(fact -> fact.arguments().exists(gone::contains))) {
      throw body.match()
          .place()
          .fault("this rule deletes an element that the outer rule builds on");
    }
    Presentation.Presented<Element, Structure<Element>> presented =
        Patterns.complete(
                Presentation.in(vocabulary.category)
                    .avoiding(taken)
                    .addAll(given)
                    .addAll(copies)
                    .addAll(created),
                place,
                created,
                places)
            .getOrElseThrow(why -> faults.conflict(why.elements(), given, place));
    Set<Element> own =
        Sets.difference(
            Set.copyOf(made.values()),
            inherited
                .map(fact -> fact.get(0))
                .appendAll(copies.map(fact -> fact.get(0)))
                .toJavaSet());
    presented
        .names()
        .forEach(
            (element, image) -> {
              if (!element.equals(image) && !own.contains(element)) {
                throw faults.conflict(Vector.of(image, element), given, place);
              }
            });
    made.replaceAll((name, element) -> presented.names().getOrDefault(element, element));
    faults.checkNothingIsLeftOut(presented, copies, place);
    return presented.object();
  }
}
