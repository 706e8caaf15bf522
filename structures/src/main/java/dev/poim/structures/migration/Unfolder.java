package dev.poim.structures.migration;

import dev.poim.structures.Fact;
import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Composes two mappings. Each fact of a pattern of the second is made by some fact of a template of
 * the first, so each way to choose those gives a rule. Skolem terms are equal only where their
 * names and arguments are, which turns the choice into equations between the first's variables.
 */
final class Unfolder<A> {
  private static final int MOST_RULES = 500;
  private static final int MOST_TRIES = 100_000;

  private final ModelMapping.Stage<A> first;
  private final Seq<Maker<A>> makers;
  private final List<MappingRule<A>> unfolded = new ArrayList<>();
  private int tries;

  /** A fact of a template of the first mapping. */
  record Maker<A>(MappingRule<A> rule, Fact<A> fact) {}

  /** A term of the first mapping, at one of several matches. */
  record Placed<A>(int copy, MappingTerm<A> term) {}

  /**
   * Makers for the first facts of a pattern, what its elements then are, and the leaves that must
   * be equal.
   */
  record Choice<A>(
      Seq<Maker<A>> makers,
      io.vavr.collection.Map<A, Placed<A>> bindings,
      Seq<Seq<Placed<A>>> equations) {}

  private Unfolder(ModelMapping.Stage<A> first) {
    this.first = first;
    this.makers =
        first
            .rules()
            .flatMap(
                rule -> Vector.ofAll(rule.template().facts()).map(fact -> new Maker<>(rule, fact)));
  }

  /** None where unfolding would be wrong, or too large. */
  static <A> Option<ModelMapping.Stage<A>> compose(
      ModelMapping.Stage<A> first, ModelMapping.Stage<A> second) {
    Unfolder<A> unfolder = new Unfolder<>(first);
    boolean isDone =
        unfolder.makers.crossProduct().forAll(pair -> unfolder.keepsApart(pair._1, pair._2))
            && second
                .rules()
                .forAll(
                    rule ->
                        unfolder.unfold(
                            rule,
                            needed(rule.pattern()),
                            new Choice<>(
                                Vector.empty(),
                                io.vavr.collection.HashMap.empty(),
                                Vector.empty())));
    return Option.when(
        isDone,
        () ->
            new ModelMapping.Stage<>(
                first.source(), second.target(), Vector.ofAll(unfolder.unfolded)));
  }

  /** Is it sure that two facts with one key do not merge a new element with anything else? */
  private boolean keepsApart(Maker<A> one, Maker<A> other) {
    Relation relation = first.target().signature().relation(one.fact.relation());
    if (!relation.name().equals(other.fact.relation())) {
      return true;
    }
    Function<Integer, Option<Seq<Seq<Placed<A>>>>> unified =
        column -> unify(placed(0, one, column), placed(1, other, column));
    return Option.traverse(Vector.range(0, relation.keyLength()), unified)
        .map(keys -> keys.flatMap(same -> same))
        .forAll(
            known ->
                Vector.range(relation.keyLength(), relation.arity())
                    .forAll(
                        column ->
                            !(isNew(placed(0, one, column)) || isNew(placed(1, other, column)))
                                || unified.apply(column).exists(known::containsAll)));
  }

  private static boolean isNew(Placed<?> placed) {
    return placed.term instanceof MappingTerm.Skolem;
  }

  private Placed<A> placed(int copy, Maker<A> maker, int column) {
    return new Placed<>(copy, maker.rule.meaning(maker.fact.get(column)));
  }

  /** The facts of a pattern, but for the sorts that its other facts imply. */
  private static <A> Seq<Fact<A>> needed(Structure<A> pattern) {
    Signature signature = pattern.signature();
    Seq<Fact<A>> all = Vector.ofAll(pattern.facts());
    return all.reject(
        fact ->
            signature.relation(fact.relation()).isSort()
                && fact.arguments().size() == 1
                && all.exists(
                    other ->
                        !other.equals(fact)
                            && signature
                                .relation(other.relation())
                                .columns()
                                .zip(other.arguments())
                                .exists(
                                    cell ->
                                        cell._2.equals(fact.get(0))
                                            && signature.isA(cell._1, fact.relation()))));
  }

  /** Tells whether all the rules that follow from a choice could be written. */
  private boolean unfold(MappingRule<A> rule, Seq<Fact<A>> rest, Choice<A> choice) {
    if (rest.isEmpty()) {
      return new UnfoldedRule<>(first.source(), rule, choice).addTo(unfolded)
          && unfolded.size() <= MOST_RULES;
    }
    return ++tries <= MOST_TRIES
        && makers
            .filter(maker -> maker.fact.relation().equals(rest.head().relation()))
            .flatMap(maker -> choose(choice, rest.head(), maker))
            .forAll(longer -> unfold(rule, rest.tail(), longer));
  }

  private Option<Choice<A>> choose(Choice<A> choice, Fact<A> fact, Maker<A> maker) {
    io.vavr.collection.Map<A, Placed<A>> bindings = choice.bindings;
    Seq<Seq<Placed<A>>> equations = choice.equations;
    for (int column = 0; column < fact.arguments().size(); column++) {
      A element = fact.get(column);
      Placed<A> made = placed(choice.makers.size(), maker, column);
      Placed<A> known =
          first.target().isFixed(element)
              ? new Placed<>(0, new MappingTerm.Matched<>(element))
              : bindings.getOrElse(element, made);
      Option<Seq<Seq<Placed<A>>>> more = unify(known, made);
      if (more.isEmpty()) {
        return Option.none();
      }
      bindings = bindings.put(element, known);
      equations = equations.appendAll(more.get());
    }
    return Option.some(new Choice<>(choice.makers.append(maker), bindings, equations));
  }

  /** The leaves that must be equal for two terms to be; none if they never are. */
  private Option<Seq<Seq<Placed<A>>>> unify(Placed<A> one, Placed<A> other) {
    if (one.term instanceof MappingTerm.Skolem<A> left
        && other.term instanceof MappingTerm.Skolem<A> right) {
      return !left.function().equals(right.function())
              || left.arguments().size() != right.arguments().size()
          ? Option.none()
          : Option.sequence(
                  left.arguments()
                      .zipWith(
                          right.arguments(),
                          (a, b) -> unify(new Placed<>(one.copy, a), new Placed<>(other.copy, b))))
              .map(all -> all.flatMap(some -> some));
    }
    if (isNew(one) || isNew(other) || (isConstant(one) && isConstant(other))) {
      return Option.when(one.term.equals(other.term), Vector.empty());
    }
    return Option.some(one.equals(other) ? Vector.empty() : Vector.of(Vector.of(one, other)));
  }

  private boolean isConstant(Placed<A> placed) {
    return placed.term instanceof MappingTerm.Matched<A> matched
        && first.source().isFixed(matched.element());
  }
}
