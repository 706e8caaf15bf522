package dev.poim.category.outline;

import dev.poim.category.CanonicalForms;
import dev.poim.category.Overlaps;
import dev.poim.category.RewritingCategory;
import dev.poim.category.Saturable;
import io.vavr.control.Option;

/** The capabilities that critical pairs, confluence and composition need, under one name. */
public interface AnalysableCategory<O, M>
    extends RewritingCategory<O, M>, Overlaps<O, M>, CanonicalForms<O, M>, Saturable<O, M> {
  /**
   * What the model knows beyond its diagrams. With none, it is taken to have no values, a schema
   * cannot be looked into, and a span that is no pair of embeddings may do anything.
   */
  default Option<Outlining<O, M>> outlining() {
    return Option.none();
  }
}
