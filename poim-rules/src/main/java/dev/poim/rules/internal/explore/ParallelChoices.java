package dev.poim.rules.internal.explore;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.poim.category.LimitExceededException;
import dev.poim.category.Occurrence;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.SpanRule;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;

/** The parallel steps of a rule: one occurrence at each match, in every way. */
final class ParallelChoices {
  private static final int MOST = 1 << 20;

  private ParallelChoices() {}

  static <O, M> Iterable<Seq<Occurrence<M>>> of(
      Rewriter<O, M> rewriter, SpanRule<O, M> rule, O data) {
    Seq<List<Occurrence<M>>> options =
        rewriter
            .matches(rule, data)
            .toSeq()
            .<List<Occurrence<M>>>map(
                match -> Lists.newArrayList(rewriter.occurrences(rule, match)))
            .reject(List::isEmpty);
    if (options.foldLeft(1.0, (ways, option) -> ways * option.size()) > MOST) {
      throw new LimitExceededException(
          "a parallel step of %s has more than the limit of %d ways to make its choices"
              .formatted(rule, MOST));
    }
    return options.isEmpty()
        ? List.of()
        : Iterables.transform(Lists.cartesianProduct(options.asJava()), Vector::ofAll);
  }
}
