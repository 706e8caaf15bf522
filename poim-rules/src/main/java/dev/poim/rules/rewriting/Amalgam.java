package dev.poim.rules.rewriting;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.category.Colimit;
import dev.poim.category.Condition;
import dev.poim.category.InnerRule;
import dev.poim.category.NestedSchema;
import dev.poim.category.Obstruction;
import dev.poim.category.Occurrence;
import dev.poim.category.RewritingCategory;
import dev.poim.category.Span;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A span with inner spans, in any category. At an occurrence, each of L, I and R is the colimit of
 * one copy for each match, glued along the outer copies. It is immutable.
 *
 * <pre>
 *   L0 &lt;-- I0 --&gt; R0    the outer rule
 *   |      |      |
 *   L1 &lt;-- I1 --&gt; R1    an inner rule, which does all that the outer one does
 * </pre>
 */
public final class Amalgam<O, M> implements NestedSchema<O, M> {
  /**
   * The three vertical arrows, from an outer rule into an inner one.
   *
   * @param left L0 → L1
   * @param middle I0 → I1
   * @param right R0 → R1
   */
  public record Subrule<M>(M left, M middle, M right) {}

  private record Part<O, M>(
      InnerRule.Quantifier quantifier, Subrule<M> arrows, Amalgam<O, M> rule) {}

  private record Copy<O, M>(Span<O, M> span, M match) {}

  private record Link<M>(int outer, Subrule<M> arrows, int inner) {}

  private final RewritingCategory<O, M> category;
  private final Span<O, M> span;
  private final Condition<M> condition;
  private final Seq<Part<O, M>> parts;

  private Amalgam(
      RewritingCategory<O, M> category,
      Span<O, M> span,
      Condition<M> condition,
      Seq<Part<O, M>> parts) {
    this.category = category;
    this.span = span;
    this.condition = condition;
    this.parts = parts;
  }

  /** A span with no inner rule yet, which applies where a condition holds. */
  public static <O, M> Amalgam<O, M> of(
      RewritingCategory<O, M> category, Span<O, M> span, Condition<M> condition) {
    return new Amalgam<>(category, span, condition, Vector.empty());
  }

  /**
   * The same rule with a further inner one.
   *
   * @throws IllegalArgumentException unless the two squares commute
   */
  public Amalgam<O, M> nesting(
      InnerRule.Quantifier quantifier, Subrule<M> arrows, Amalgam<O, M> inner) {
    checkArgument(
        category
                .andThen(span.left(), arrows.left)
                .equals(category.andThen(arrows.middle, inner.span.left()))
            && category
                .andThen(span.right(), arrows.right)
                .equals(category.andThen(arrows.middle, inner.span.right())),
        "%s is no subrule of %s along these arrows",
        span,
        inner.span);
    return new Amalgam<>(
        category, span, condition, parts.append(new Part<>(quantifier, arrows, inner)));
  }

  @Override
  public O pattern() {
    return span.leftFoot();
  }

  @Override
  public Condition<M> condition() {
    return condition;
  }

  @Override
  public Seq<InnerRule<M>> inner() {
    return parts.map(
        part ->
            new InnerRule<>(
                part.quantifier, part.arrows.left, part.rule.condition, part.rule.inner()));
  }

  /** {@inheritDoc} It costs three colimits. */
  @Override
  public Either<Obstruction, Instance<O, M>> amalgamate(O data, Seq<Occurrence<M>> occurrences) {
    List<Copy<O, M>> copies = new ArrayList<>();
    List<Link<M>> links = new ArrayList<>();
    occurrences.forEach(occurrence -> collect(occurrence, copies, links));
    Seq<Span<O, M>> spans = Vector.ofAll(copies).map(Copy::span);
    return Either.sequenceRight(
            Vector.of(
                glue(spans.map(Span::leftFoot), links, Subrule::left),
                glue(spans.map(Span::apex), links, Subrule::middle),
                glue(spans.map(Span::rightFoot), links, Subrule::right)))
        .map(
            row ->
                new Instance<>(
                    category,
                    Span.of(
                        category,
                        induced(row.get(1), spans.map(Span::left), row.get(0)),
                        induced(row.get(1), spans.map(Span::right), row.get(2))),
                    row.get(0).mediate(data, Vector.ofAll(copies).map(Copy::match))));
  }

  private void collect(Occurrence<M> occurrence, List<Copy<O, M>> copies, List<Link<M>> links) {
    int outer = copies.size();
    copies.add(new Copy<>(span, occurrence.match()));
    occurrence
        .inner()
        .forEachWithIndex(
            (extensions, index) ->
                extensions.forEach(
                    extension -> {
                      links.add(new Link<>(outer, parts.get(index).arrows, copies.size()));
                      parts.get(index).rule.collect(extension, copies, links);
                    }));
  }

  private Either<Obstruction, Colimit<O, M>> glue(
      Seq<O> objects, List<Link<M>> links, Function<Subrule<M>, M> column) {
    return category.colimit(
        objects,
        Vector.ofAll(links)
            .map(link -> new Colimit.Edge<>(link.outer, column.apply(link.arrows), link.inner)));
  }

  private M induced(Colimit<O, M> from, Seq<M> arrows, Colimit<O, M> to) {
    return from.mediate(
        to.object(), arrows.zipWithIndex((arrow, index) -> category.andThen(arrow, to.leg(index))));
  }
}
