package dev.poim.structures;

import com.google.common.base.Suppliers;
import dev.poim.category.Obstruction;
import dev.poim.structures.internal.chase.Contradiction;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Why a chase has no result: a constraint has a match, or two constants would be one. */
public final class Inconsistency<A> {
  private final String rule;
  private final Obstruction obstruction;
  private final Supplier<Proof<A>> proof;

  Inconsistency(Contradiction found, Predicate<Fact<?>> isHidden, Supplier<Proof<A>> proof) {
    Seq<Fact<?>> facts = Vector.ofAll(found.facts).reject(isHidden);
    this.rule = found.rule;
    this.obstruction =
        Obstruction.of(
            found.getMessage() + (facts.isEmpty() ? "" : facts.mkString(" by ", ", ", "")),
            facts
                .<Object>flatMap(Fact::arguments)
                .distinct()
                .appendAll(found.elements)
                .toJavaArray());
    this.proof = Suppliers.memoize(proof::get);
  }

  /** The constraint, or the rule that was the last to fire. */
  public String rule() {
    return rule;
  }

  /** The reason, and the elements in conflict. */
  public Obstruction obstruction() {
    return obstruction;
  }

  /** The proof of the contradiction. The first call runs the chase again. */
  public Proof<A> proof() {
    return proof.get();
  }

  /** The reason. */
  @Override
  public String toString() {
    return obstruction.toString();
  }
}
