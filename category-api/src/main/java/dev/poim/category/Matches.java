package dev.poim.category;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Iterator;
import java.util.random.RandomGenerator;

/** A lazy sequence of matches. Each traversal searches anew, and gives the same order. */
@FunctionalInterface
public interface Matches<M> extends Iterable<M> {
  /** The matches in a collection. */
  static <M> Matches<M> of(Iterable<M> matches) {
    return matches::iterator;
  }

  /** How many there are. An engine counts without building them. */
  default long count() {
    return Streams.stream(this).count();
  }

  /** The first, searching no further. */
  default Option<M> first() {
    Iterator<M> matches = iterator();
    return matches.hasNext() ? Option.some(matches.next()) : Option.none();
  }

  /** Is there none? */
  default boolean isEmpty() {
    return !iterator().hasNext();
  }

  /** All of them, in memory. */
  default Seq<M> toSeq() {
    return Vector.ofAll(Lists.newArrayList(this));
  }

  /**
   * The same matches, starting where an earlier search for the same pattern stopped, if the engine
   * can. A rule that is applied again and again then does not pass over its old matches each time.
   */
  default Matches<M> startingNear(M earlier) {
    return this;
  }

  /** One at random. All have the same chance. */
  default Option<M> random(RandomGenerator random) {
    Seq<M> all = toSeq();
    return all.isEmpty() ? Option.none() : Option.some(all.get(random.nextInt(all.size())));
  }
}
