package dev.poim.category;

import com.google.common.collect.Iterables;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.function.Predicate;

/** A category that can list the ways in which two objects may lie in a third. */
public interface Overlaps<O, M> extends Matching<O, M> {
  /**
   * The jointly surjective pairs of arrows that are sought, each once up to isomorphism. There may
   * be exponentially many, so nothing is searched until asked.
   */
  Matches<Overlap<M>> overlaps(Overlapping<O, M> sought);

  /**
   * Of the overlaps that pass a test, those that are no quotient of another. An engine never builds
   * the quotients of one that has passed.
   */
  default Seq<Overlap<M>> finestOverlaps(Overlapping<O, M> sought, Predicate<Overlap<M>> test) {
    Seq<Overlap<M>> passed = Vector.ofAll(Iterables.filter(overlaps(sought), test::test));
    return passed.reject(
        coarse ->
            passed.exists(
                fine ->
                    !fine.equals(coarse)
                        && Iterables.any(
                            extensions(fine.first(), coarse.first()),
                            onto -> andThen(fine.second(), onto).equals(coarse.second()))));
  }
}
