package dev.poim.rules.rewriting;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.poim.category.InnerRule;
import dev.poim.category.LimitExceededException;
import dev.poim.category.Matching;
import dev.poim.category.Occurrence;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The choices of a parallel step, like the wheels of an odometer: one for each copy of an outermost
 * {@code ONE}. The copies around them take part whatever is chosen.
 */
final class Wheels<O, M> {
  static final int MOST_WAYS = 100_000;

  /** The options of one choice, in the order in which they are tried. */
  static final class Wheel<M> {
    final List<Occurrence<M>> options;

    /** Gives an option the copies that it lies in, and no others. */
    final UnaryOperator<Occurrence<M>> alone;

    /** How many of the first options a draw is among. */
    int likely;

    int shown;

    private Wheel(List<Occurrence<M>> options, UnaryOperator<Occurrence<M>> alone) {
      this.options = options;
      this.alone = alone;
      this.likely = options.size();
    }
  }

  /** A copy outside all choices. For each inner rule it has a wheel, or more such copies. */
  private record Frame<M>(M match, Seq<Either<Wheel<M>, Seq<Frame<M>>>> inner) {
    Occurrence<M> with(Function<Wheel<M>, Seq<Occurrence<M>>> picks) {
      return new Occurrence<>(
          match,
          inner.map(part -> part.fold(picks, frames -> frames.map(frame -> frame.with(picks)))));
    }
  }

  final List<Wheel<M>> all = new ArrayList<>();
  private final Matching<O, M> category;
  private final SpanRule<O, M> rule;
  private final Seq<Frame<M>> frames;

  Wheels(Matching<O, M> category, SpanRule<O, M> rule, Seq<M> matches) {
    this.category = category;
    this.rule = rule;
    this.frames =
        matches.flatMap(
            match -> {
              int before = all.size();
              return frame(rule.inner(), match, UnaryOperator.identity())
                  .onEmpty(() -> all.subList(before, all.size()).clear());
            });
  }

  /** The occurrences in which each wheel has some of its options. */
  Seq<Occurrence<M>> with(Function<Wheel<M>, Seq<Occurrence<M>>> picks) {
    return frames.map(frame -> frame.with(picks));
  }

  /** None if a choice has no option. */
  private Option<Frame<M>> frame(
      Seq<InnerRule<M>> rules, M match, UnaryOperator<Occurrence<M>> around) {
    Seq<Seq<Occurrence<M>>> none = Vector.fill(rules.size(), Vector.empty());
    return Option.sequence(
            rules.zipWithIndex(
                (inner, index) ->
                    part(
                        inner,
                        match,
                        copy ->
                            around.apply(
                                new Occurrence<>(match, none.update(index, Vector.of(copy)))))))
        .map(parts -> new Frame<>(match, parts));
  }

  private Option<Either<Wheel<M>, Seq<Frame<M>>>> part(
      InnerRule<M> inner, M match, UnaryOperator<Occurrence<M>> around) {
    Seq<M> extensions = Occurrences.extensions(category, inner, match);
    if (inner.quantifier() == InnerRule.Quantifier.EACH) {
      return Option.sequence(extensions.map(extension -> frame(inner.inner(), extension, around)))
          .map(Either::right);
    }
    List<Occurrence<M>> options =
        Lists.newArrayList(
            Iterables.limit(
                Iterables.concat(
                    extensions.map(
                        extension -> Occurrences.at(category, inner.inner(), extension))),
                extensions.size() + MOST_WAYS + 1));
    if (options.size() > extensions.size() + MOST_WAYS) {
      throw tooManyWays();
    }
    return Option.when(!options.isEmpty(), () -> new Wheel<>(options, around))
        .peek(all::add)
        .map(Either::left);
  }

  LimitExceededException tooManyWays() {
    return new LimitExceededException(
        "no parallel step of %s was found within the limit of %d ways to make its choices"
            .formatted(rule, MOST_WAYS));
  }
}
