package dev.poim.structures.migration;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.category.Evaluator;
import dev.poim.category.ObstructedException;
import dev.poim.category.Obstruction;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Some POIM queries whose patterns lie in one model, and whose templates in another. Each is a
 * pushout in the sum of the two signatures, and then an image. The sum also has a partial function
 * for each Skolem name, so it is the colimits that make equal terms one element. It is immutable.
 */
public final class ModelMapping<A> {
  private final Seq<Stage<A>> stages;

  /** Rules in which every movable element of a template has its meaning. */
  record Stage<A>(
      StructureCategory<A, Structure<A>> source,
      StructureCategory<A, Structure<A>> target,
      Seq<MappingRule<A>> rules) {}

  private ModelMapping(Seq<Stage<A>> stages) {
    this.stages = stages;
  }

  /**
   * The mapping of some rules.
   *
   * @throws IllegalArgumentException if a pattern or a template is of another model, or a term
   *     names what its pattern lacks
   */
  public static <A> ModelMapping<A> of(
      StructureCategory<A, ?> source,
      StructureCategory<A, ?> target,
      Iterable<MappingRule<A>> rules) {
    Stage<A> bare =
        new Stage<>(
            source.viewedAs(facts -> facts), target.viewedAs(facts -> facts), Vector.empty());
    return new ModelMapping<>(
        Vector.of(
            new Stage<>(
                bare.source,
                bare.target,
                Vector.ofAll(rules).zipWithIndex((rule, index) -> spelledOut(bare, rule, index)))));
  }

  private static <A> MappingRule<A> spelledOut(Stage<A> stage, MappingRule<A> rule, int index) {
    Structure<A> pattern = stage.source.object(rule.pattern());
    Structure<A> template = stage.target.object(rule.template());
    Seq<MappingTerm<A>> match =
        Vector.ofAll(pattern.elements())
            .reject(stage.source::isFixed)
            .map(MappingTerm.Matched::new);
    Map<A, MappingTerm<A>> meanings = new LinkedHashMap<>();
    for (A element : Vector.ofAll(template.elements()).reject(stage.target::isFixed)) {
      MappingTerm<A> given = rule.meanings().get(element);
      if (given == null) {
        meanings.put(
            element,
            new MappingTerm.Skolem<>(
                "new %d %d".formatted(index, meanings.size()),
                keyOf(element, template, rule).getOrElse(match)));
        continue;
      }
      for (MappingTerm<A> leaf : Terms.leaves(given)) {
        if (leaf instanceof MappingTerm.Matched<A> matched) {
          checkArgument(
              stage.source.isFixed(matched.element()) || pattern.hasElement(matched.element()),
              "%s is not in the pattern of %s",
              matched.element(),
              rule.name());
        }
      }
      boolean isCopied =
          !(given instanceof MappingTerm.Skolem)
              && (MappingRule.sortOf(template, element).isDefined()
                  || Terms.sortOf(given, pattern).isDefined());
      MappingTerm<A> own = Terms.prefixed(given, "@");
      meanings.put(element, isCopied ? new MappingTerm.Skolem<>("copy", Vector.of(own)) : own);
    }
    return new MappingRule<>(rule.name(), pattern, rule.condition(), template, meanings);
  }

  /**
   * What determines an element that is a function's result, such as a field that is left out. One
   * for each match would only be merged with the others.
   */
  private static <A> Option<Seq<MappingTerm<A>>> keyOf(
      A element, Structure<A> template, MappingRule<A> rule) {
    for (Fact<A> fact : template.facts()) {
      Seq<A> key =
          fact.arguments().take(template.signature().relation(fact.relation()).keyLength());
      if (fact.arguments().contains(element) && key.forAll(rule.meanings()::containsKey)) {
        return Option.some(key.map(rule::meaning).flatMap(Terms::leaves).distinct());
      }
    }
    return Option.none();
  }

  /** The model that it reads. */
  public Signature source() {
    return stages.head().source.signature();
  }

  /** The model that it makes. */
  public Signature target() {
    return stages.last().target.signature();
  }

  /**
   * The mapping that gives, up to isomorphism, what the next makes of this one's result, where
   * there is one. The next's patterns are unfolded into this one's (Fagin, Kolaitis, Popa and Tan,
   * 2005), so no structure is built in between. Where the next has conditions that search, or this
   * one's functions may merge its new elements, the two stay apart as {@link #stages}.
   *
   * @throws IllegalArgumentException if the next reads another model than this makes
   */
  public ModelMapping<A> andThen(ModelMapping<A> next) {
    checkArgument(
        target().equals(next.source()),
        "the first mapping ends in %s, but the second starts from %s",
        target().name(),
        next.source().name());
    return new ModelMapping<>(
        Unfolder.compose(stages.last(), next.stages.head())
            .map(both -> stages.init().append(both).appendAll(next.stages.tail()))
            .getOrElse(() -> stages.appendAll(next.stages)));
  }

  /** How many structures a run builds, one from another. */
  public int stages() {
    return stages.size();
  }

  /**
   * The result by the direct calculus.
   *
   * @throws ObstructedException if a function of the target would have two results
   */
  public Migration<A> run(Structure<A> data) {
    return result(data, category -> category).getOrElseThrow(ObstructedException::new);
  }

  /**
   * The result by a calculus, such as {@code category ->
   * Poim.in(category).evaluator(Calculus.LOW)}.
   *
   * @param calculus is given the category of the sum of the two signatures
   */
  public Either<Obstruction, Migration<A>> result(
      Structure<A> data,
      Function<StructureCategory<A, Structure<A>>, Evaluator<Structure<A>, Homomorphism<A>>>
          calculus) {
    return stages
        .tail()
        .foldLeft(
            new SumOfModels<>(stages.head()).run(data, calculus, Option.none()),
            (soFar, stage) ->
                soFar.flatMap(
                    earlier ->
                        new SumOfModels<>(stage)
                            .run(earlier.result(), calculus, Option.some(earlier))));
  }
}
