package dev.poim.category;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;

/**
 * What closing an object under rules needs. The defaults are correct; an engine makes them fast.
 */
public interface Saturable<O, M> extends PoimCategory<O, M> {
  /** The number of facts, which limits are stated in. */
  long size(O object);

  /** For each fact, the embedding of the least part that holds it. Proofs are made of these. */
  Seq<M> facts(O object);

  /** For a growth G → G', matches in G' that include all those which do not come from G. */
  default Matches<M> newMatches(O pattern, M growth, Condition<M> condition) {
    return matches(pattern, target(growth), condition);
  }

  /** The arrow G → D of the pushout of l: L → K along all the matches at once. */
  default Either<Obstruction, M> pushoutAll(M l, O data, Matches<M> matches) {
    Seq<M> all = matches.toSeq();
    return Copies.of(this, all.size(), Vector.of(source(l), target(l)))
        .flatMap(k -> pushout(k.arrow(l), k.sum(source(l)).copair(data, all)))
        .map(Pushout::second);
  }
}
