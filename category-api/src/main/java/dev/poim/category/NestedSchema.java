package dev.poim.category;

import io.vavr.collection.Seq;
import io.vavr.control.Either;

/**
 * A rule with inner rules, which act in the same step at extensions of its match. At an occurrence
 * it becomes one span: the amalgamation of a copy for each match, glued along the outer copies
 * (Boehm, Fonio and Habel, 1987).
 */
public interface NestedSchema<O, M> extends RuleSchema<O, M> {
  /** The rules directly inside this one. */
  Seq<InnerRule<M>> inner();

  /** One span that holds the amalgamation at each occurrence. */
  Either<Obstruction, Instance<O, M>> amalgamate(O data, Seq<Occurrence<M>> occurrences);

  /** {@inheritDoc} The inner rules take no part. */
  @Override
  default Either<Obstruction, Instance<O, M>> at(O data, Seq<M> matches) {
    return amalgamate(data, matches.map(Occurrence::of));
  }
}
