package dev.poim.category.inplace;

import dev.poim.category.RewritingCategory;

/** A category that can take many steps on one working object, and build no diagram for them. */
public interface InPlaceRewriting<O, M> extends RewritingCategory<O, M> {
  /** A working copy of an object, which itself stays as it is. */
  Workspace<O, M> workspace(O start);
}
