package dev.poim.rules.analysis;

import com.google.common.collect.Multimaps;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;

/**
 * How many critical pairs of one kind two rules have.
 *
 * @param kind what the first rule does to the second
 * @param first its name
 * @param second the other's
 * @param count at least one
 * @param isExact is each of the pairs an example? If not, the count is an over-approximation
 */
public record PairCount(
    CriticalPair.Kind kind, String first, String second, int count, boolean isExact) {
  /** The counts, in the order in which the pairs first come. */
  public static <O, M> Seq<PairCount> of(Seq<CriticalPair<O, M>> pairs) {
    return Vector.ofAll(
            Multimaps.index(
                    pairs, pair -> List.of(pair.kind(), pair.first().name(), pair.second().name()))
                .asMap()
                .values())
        .map(Vector::ofAll)
        .map(
            same ->
                new PairCount(
                    same.head().kind(),
                    same.head().first().name(),
                    same.head().second().name(),
                    same.size(),
                    same.forAll(CriticalPair::isExact)));
  }
}
