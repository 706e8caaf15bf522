package dev.poim.systems.internal.meaning;

import com.google.common.collect.Sets;
import dev.poim.category.Condition;
import dev.poim.category.LimitExceededException;
import dev.poim.category.Obstruction;
import dev.poim.structures.ComputedTest;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.PathTest;
import dev.poim.structures.Presentation;
import dev.poim.structures.Relation;
import dev.poim.structures.Structure;
import dev.poim.structures.internal.text.Blame;
import dev.poim.structures.internal.text.Place;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.systems.internal.syntax.Atom;
import dev.poim.systems.internal.syntax.Block;
import dev.poim.systems.internal.syntax.Declaration;
import dev.poim.systems.internal.syntax.Name;
import dev.poim.systems.internal.syntax.Term;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes patterns and conditions of blocks, in one model. */
public final class Patterns {
  private static final int DEEPEST_PATHS = 50;

  /** A block within a scope: the larger scope, the arrow into it, and the block's conditions. */
  public record Extension(
      Scope scope, Homomorphism<Element> arrow, Condition<Homomorphism<Element>> condition) {}

  final Vocabulary vocabulary;
  final Expressions expressions = new Expressions(this);

  /** The variables that the conditions of the current rule have brought in. */
  final Set<String> conditional = new HashSet<>();

  private final Map<String, Declaration.Path> paths;
  private final Map<String, Seq<PathTest.Step<Element>>> steps = new HashMap<>();
  private final Set<String> openPaths = new HashSet<>();

  Patterns(Vocabulary vocabulary, Map<String, Declaration.Path> paths) {
    this.vocabulary = vocabulary;
    this.paths = paths;
  }

  /** Adds a block to a scope. It must be able to match. */
  public Extension require(Scope outer, Block block, Set<Element> taken) {
    return extend(outer, block, taken)
        .getOrElseThrow(why -> block.place().fault("this can never match: " + why));
  }

  /**
   * Adds a block to a scope, unless two constants would meet.
   *
   * @param taken names that what is filled in must not get
   */
  Either<Obstruction, Extension> extend(Scope outer, Block block, Set<Element> taken) {
    Map<String, Element> names = new LinkedHashMap<>(outer.names());
    List<Fact<Element>> facts = new ArrayList<>();
    List<Place> places = new ArrayList<>();
    for (Atom atom : block.atoms()) {
      for (Fact<Element> fact :
          isPath(atom) ? ends(atom, names) : vocabulary.expand(fact(atom, names))) {
        facts.add(fact);
        places.add(atom.relation().place());
      }
    }
    Presentation<Element, Structure<Element>> presentation =
        Presentation.in(vocabulary.category)
            .avoiding(taken)
            .addAll(outer.pattern().facts())
            .addAll(facts);
    return complete(presentation, block.place(), facts, places)
        .map(
            presented -> {
              Map<String, Element> placed = new LinkedHashMap<>();
              names.forEach(
                  (name, element) ->
                      Option.of(presented.names().get(element))
                          .forEach(image -> placed.put(name, image)));
              Scope scope = new Scope(vocabulary, presented.object(), placed);
              checkTypes(scope, block);
              return new Extension(
                  scope,
                  vocabulary.category.morphism(
                      outer.pattern(),
                      presented.object(),
                      element -> presented.names().getOrDefault(element, element)),
                  condition(scope, block));
            });
  }

  static Either<Obstruction, Presentation.Presented<Element, Structure<Element>>> complete(
      Presentation<Element, Structure<Element>> presentation,
      Place place,
      List<Fact<Element>> facts,
      List<Place> places) {
    try {
      return presentation.complete();
    } catch (IllegalArgumentException | LimitExceededException refused) {
      String cause = String.valueOf(refused.getMessage());
      throw (facts.isEmpty() ? place : places.get(Blame.culprit(facts, cause))).fault(cause);
    }
  }

  private void checkTypes(Scope scope, Block block) {
    for (Term.Variable variable :
        Signatures.only(block.atoms().flatMap(Atom::arguments), Term.Variable.class)) {
      Seq<Type> types =
          scope
              .sortsOf(scope.element(variable.name()))
              .map(sort -> Type.ofColumn(vocabulary, sort))
              .distinct()
              .filter(type -> type != Type.ANY);
      if (types.size() > 1) {
        throw variable
            .place()
            .fault("%s cannot be both %s and %s".formatted(variable, types.get(0), types.get(1)));
      }
    }
  }

  private Fact<Element> fact(Atom atom, Map<String, Element> names) {
    if (!vocabulary.names().contains(atom.relation().text())) {
      throw atom.relation().unknown("relation", vocabulary.names().appendAll(paths.keySet()));
    }
    Seq<String> columns = vocabulary.columns(atom.relation(), atom.arguments().size(), true);
    return new Fact<>(
        atom.relation().text(),
        atom.arguments().zipWith(columns, (term, column) -> argument(term, column, names)));
  }

  private Element argument(Term term, String column, Map<String, Element> names) {
    if (term instanceof Term.Variable variable) {
      return names.computeIfAbsent(variable.name().text(), Local::named);
    }
    if (term instanceof Term.Literal literal) {
      return vocabulary.fit(literal.value(), column, literal::place);
    }
    throw term.place()
        .fault("a pattern holds names and values; match a variable here, and compare it in where");
  }

  private boolean isPath(Atom atom) {
    return atom.length() != PathTest.Length.ONE || paths.containsKey(atom.relation().text());
  }

  /** Puts the ends of a path into their sorts, so that they need be in no other fact. */
  private Seq<Fact<Element>> ends(Atom atom, Map<String, Element> names) {
    if (atom.arguments().size() != 2) {
      throw atom.relation().place().fault("a path has two ends, not " + atom.arguments().size());
    }
    Seq<PathTest.Step<Element>> ways = stepsOf(atom.relation());
    return Vector.of(0, 1)
        .flatMap(
            end -> {
              Seq<Seq<String>> sorts =
                  ways.flatMap(
                      step ->
                          (atom.length() == PathTest.Length.ANY
                                  ? Vector.of(step.from(), step.to())
                                  : Vector.of(end == 0 ? step.from() : step.to()))
                              .map(
                                  element ->
                                      new Scope(vocabulary, step.pattern(), Map.of())
                                          .sortsOf(element)));
              Seq<String> common = sorts.reduce(Seq::retainAll);
              Element element =
                  argument(
                      atom.arguments().get(end),
                      common.headOption().getOrElse(Signatures.ANY),
                      names);
              return common
                  .reject(vocabulary::isValue)
                  .map(sort -> new Fact<>(sort, Vector.of(element)));
            });
  }

  private Seq<PathTest.Step<Element>> stepsOf(Name name) {
    Seq<PathTest.Step<Element>> known = steps.get(name.text());
    if (known != null) {
      return known;
    }
    if (!openPaths.add(name.text()) || openPaths.size() > DEEPEST_PATHS) {
      throw name.place()
          .fault(
              "the path %s runs through itself, or through more than %d others; use + or * to repeat a step"
                  .formatted(name, DEEPEST_PATHS));
    }
    Declaration.Path path = Option.of(paths.get(name.text())).getOrElse(() -> asPath(name));
    Set<String> outer = new HashSet<>(conditional);
    Seq<PathTest.Step<Element>> made =
        path.options()
            .map(block -> require(Scope.empty(vocabulary), block, Set.of()))
            .map(
                step ->
                    new PathTest.Step<>(
                        step.scope().pattern(),
                        step.condition(),
                        step.scope().element(path.from()),
                        step.scope().element(path.to())));
    conditional.retainAll(outer);
    openPaths.remove(name.text());
    steps.put(name.text(), made);
    return made;
  }

  /** A step along a relation of two columns, a field, or a sort with two fields. */
  private Declaration.Path asPath(Name name) {
    Seq<Name> ends = Vector.of("x", "y").map(end -> new Name(end, name.place()));
    Option<Relation> relation = vocabulary.relation(name.text());
    boolean isEdge = relation.exists(sort -> sort.isSort() && sort.arity() == 3);
    if (relation.exists(other -> other.arity() != 2 && !isEdge)) {
      throw name.place()
          .fault(
              "%s has no two ends; say what a step is, as in path step(x, y) { … }"
                  .formatted(relation.get()));
    }
    Atom atom =
        new Atom(
            name,
            PathTest.Length.ONE,
            (isEdge ? ends.prepend(new Name("e", name.place())) : ends).map(Term.Variable::new));
    return new Declaration.Path(
        name,
        ends.get(0),
        ends.get(1),
        Vector.of(new Block(name.place(), Vector.of(atom), Vector.empty())));
  }

  /** What can end in an error comes last, so that all else guards it. */
  private Condition<Homomorphism<Element>> condition(Scope scope, Block block) {
    Seq<Condition<Homomorphism<Element>>> parts =
        block
            .atoms()
            .filter(this::isPath)
            .map(atom -> test(scope, atom))
            .appendAll(block.guards().flatMap(guard -> guard(scope, guard).conjuncts()));
    return new Condition.All<>(
        parts.reject(Patterns::computes).appendAll(parts.filter(Patterns::computes)));
  }

  private static boolean computes(Condition<Homomorphism<Element>> condition) {
    return condition instanceof ComputedTest
        || (condition instanceof Condition.Not<Homomorphism<Element>> not && computes(not.inner()))
        || (condition instanceof Condition.Exists<Homomorphism<Element>> exists
            && computes(exists.inner()))
        || (condition instanceof Condition.All<Homomorphism<Element>> all
            && all.parts().exists(Patterns::computes));
  }

  private Condition<Homomorphism<Element>> guard(Scope scope, Block.Guard guard) {
    if (guard instanceof Block.Where where) {
      return expressions.condition(scope, where.test());
    }
    if (guard instanceof Block.Exists exists) {
      Seq<Condition<Homomorphism<Element>>> options =
          exists.options().map(block -> exists(scope, block));
      return exists.isWanted()
          ? options.reduce(Condition::or)
          : options.map(Condition::negate).reduce(Condition::and);
    }
    return Condition.mode(((Block.Mode) guard).mode());
  }

  private Condition<Homomorphism<Element>> exists(Scope scope, Block block) {
    return within(scope, block)
        .fold(
            never -> Condition.<Homomorphism<Element>>always().negate(),
            inner -> Condition.exists(inner.arrow(), inner.condition()));
  }

  /** A block whose variables mean nothing outside it. */
  Either<Obstruction, Extension> within(Scope scope, Block block) {
    return extend(scope, block, Set.of())
        .peek(
            inner ->
                conditional.addAll(
                    Sets.difference(inner.scope().names().keySet(), scope.names().keySet())));
  }

  /** A fact or a path over the elements of a scope, as a condition. */
  Condition<Homomorphism<Element>> test(Scope scope, Atom atom) {
    Signatures.only(atom.arguments(), Term.Variable.class)
        .forEach(variable -> scope.element(variable.name()));
    Block alone = new Block(atom.relation().place(), Vector.of(atom), Vector.empty());
    if (!isPath(atom) || atom.arguments().size() != 2) {
      return exists(scope, alone);
    }
    Seq<Element> ends =
        atom.arguments()
            .map(
                term ->
                    term instanceof Term.Variable variable
                        ? scope.element(variable.name())
                        : argument(term, Signatures.ANY, new HashMap<>()));
    for (Element missing : ends.reject(scope.pattern()::hasElement)) {
      throw alone.place().fault(missing + " is in no fact of the pattern");
    }
    return new PathTest<>(
        atom.toString(), ends.get(0), ends.get(1), stepsOf(atom.relation()), atom.length());
  }

  boolean isRelation(String name) {
    return paths.containsKey(name) || vocabulary.names().contains(name);
  }
}
