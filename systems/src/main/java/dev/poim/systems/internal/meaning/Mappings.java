package dev.poim.systems.internal.meaning;

import dev.poim.structures.Fact;
import dev.poim.structures.PathTest;
import dev.poim.structures.Presentation;
import dev.poim.structures.Structure;
import dev.poim.structures.internal.text.Place;
import dev.poim.structures.migration.MappingRule;
import dev.poim.structures.migration.MappingTerm;
import dev.poim.structures.migration.ModelMapping;
import dev.poim.structures.migration.SignatureMap;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.systems.internal.syntax.Atom;
import dev.poim.systems.internal.syntax.Body;
import dev.poim.systems.internal.syntax.Declaration;
import dev.poim.systems.internal.syntax.Name;
import dev.poim.systems.internal.syntax.Term;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes the rules of one mapping. */
final class Mappings {
  private final Patterns patterns;
  private final Vocabulary target;

  /**
   * The columns of values that some template leaves out, each with the first such rule, and those
   * that one gives.
   */
  private final Map<String, Place> leftOut = new LinkedHashMap<>();

  private final Set<String> given = new HashSet<>();

  private Mappings(Patterns patterns, Vocabulary target) {
    this.patterns = patterns;
    this.target = target;
  }

  static ModelMapping<Element> of(Definitions definitions, Declaration.Mapping text) {
    Vocabulary source = definitions.model(text.from());
    Mappings mappings = new Mappings(definitions.patterns(source), definitions.model(text.to()));
    Seq<MappingRule<Element>> rules = text.rules().map(mappings::rule);
    mappings.leftOut.forEach(
        (column, place) -> {
          if (!mappings.given.contains(column)) {
            throw place.fault("no rule of %s gives %s".formatted(text.name(), column));
          }
        });
    return ModelMapping.of(source.category, mappings.target.category, rules);
  }

  static SignatureMap<Element> of(Definitions definitions, Declaration.Functor text) {
    Map<String, List<String>> images = new LinkedHashMap<>();
    for (Declaration.Functor.Line line : text.lines()) {
      if (images.put(line.from().text(), line.path().map(Name::text).asJava()) != null) {
        throw line.from().place().fault(line.from() + " is sent twice");
      }
    }
    return Signatures.at(
        text.name().place(),
        () ->
            SignatureMap.of(
                definitions.model(text.from()).category,
                definitions.model(text.to()).category,
                images));
  }

  private MappingRule<Element> rule(Declaration.Rule text) {
    Body body = text.body();
    Place place = text.name().place();
    if (!body.deleted().isEmpty()
        || !body.merges().isEmpty()
        || !body.clones().isEmpty()
        || !body.inner().isEmpty()) {
      throw place.fault(
          "a rule of a mapping has only match and create; two rules share an element by a term such as @table(c)");
    }
    Patterns.Extension match =
        patterns.require(Scope.empty(patterns.vocabulary), body.match(), Set.of());
    Map<Element, MappingTerm<Element>> meanings = new LinkedHashMap<>();
    Set<Element> written = new HashSet<>();
    List<Fact<Element>> facts = new ArrayList<>();
    List<Place> places = new ArrayList<>();
    for (Atom atom : body.created()) {
      if (atom.length() != PathTest.Length.ONE) {
        throw atom.relation().place().fault("a path can only be matched");
      }
      Seq<Element> row =
          atom.arguments()
              .zipWith(
                  target.columns(atom.relation(), atom.arguments().size(), true),
                  (term, column) -> argument(match.scope(), term, column, meanings));
      row.forEach(written::add);
      for (Fact<Element> fact : target.expand(new Fact<>(atom.relation().text(), row))) {
        facts.add(fact);
        places.add(atom.relation().place());
      }
    }
    Presentation.Presented<Element, Structure<Element>> template =
        Patterns.complete(Presentation.in(target.category).addAll(facts), place, facts, places)
            .getOrElseThrow(why -> place.fault("this can never be created: " + why));
    Map<Element, MappingTerm<Element>> placed = new LinkedHashMap<>();
    meanings.forEach(
        (element, meaning) -> {
          Element image = template.names().getOrDefault(element, element);
          MappingTerm<Element> rival = placed.put(image, meaning);
          if (image.isConstant() || (rival != null && !rival.equals(meaning))) {
            throw place.fault(
                "this gives a function two results, of which one is "
                    + ((Local) element).name().getOrElse(""));
          }
        });
    noteValues(template.object(), written, place);
    return new MappingRule<>(
        text.name().text(), match.scope().pattern(), match.condition(), template.object(), placed);
  }

  private void noteValues(Structure<Element> template, Set<Element> written, Place place) {
    for (Fact<Element> fact : template.facts()) {
      Seq<String> fields = target.signature.fields(fact.relation());
      target
          .signature
          .relation(fact.relation())
          .columns()
          .forEachWithIndex(
              (sort, column) -> {
                String what =
                    fields.isEmpty() || column == 0
                        ? "the result of " + fact.relation()
                        : "the %s of a %s".formatted(fields.get(column - 1), fact.relation());
                if (written.contains(fact.get(column))) {
                  given.add(what);
                } else if (target.isValue(sort)) {
                  leftOut.putIfAbsent(what, place);
                }
              });
    }
  }

  private Element argument(
      Scope scope, Term term, String column, Map<Element, MappingTerm<Element>> meanings) {
    Type wanted = Type.ofColumn(target, column);
    boolean takesNew = wanted == Type.ELEMENT || target.hasBlanks();
    // One text may stand for an element in one column, and for a value in another.
    Element name = Local.named(wanted == Type.ELEMENT ? term.toString() : term + " as " + wanted);
    if (term instanceof Term.Literal literal && wanted != Type.ELEMENT) {
      return target.fit(literal.value(), column, term::place);
    }
    if (term instanceof Term.Variable variable
        && !scope.names().containsKey(variable.name().text())
        && takesNew) {
      return name;
    }
    if (term instanceof Term.Skolem && !takesNew) {
      throw term.place()
          .fault("%s is a new element, but this column takes %s".formatted(term, wanted));
    }
    boolean isAsItIs =
        takesNew
            || patterns
                .expressions
                .element(scope, term)
                .map(scope::typeOf)
                .exists(type -> type == wanted || (wanted == Type.ANY && type != Type.ELEMENT));
    meanings.computeIfAbsent(
        name,
        key ->
            isAsItIs
                ? meaning(scope, term)
                : new MappingTerm.Computed<>(
                    patterns.expressions.forColumn(scope, term, target, column)));
    return name;
  }

  private MappingTerm<Element> meaning(Scope scope, Term term) {
    if (term instanceof Term.Skolem skolem) {
      return new MappingTerm.Skolem<>(
          skolem.function().text(), skolem.arguments().map(argument -> meaning(scope, argument)));
    }
    return patterns
        .expressions
        .element(scope, term)
        .<MappingTerm<Element>>map(MappingTerm.Matched::new)
        .getOrElse(
            () -> new MappingTerm.Computed<>(patterns.expressions.of(scope, term).expression()));
  }
}
