package dev.poim.structures.internal.store;

/** Attributes in the order they came, with a hash index. It is not changed once it is shared. */
sealed interface Listing<A> permits ObjectListing, PackedListing {
  int size();

  A get(int position);

  /** The position of the attribute, or -1. */
  int find(A attribute);

  /** The position of the attribute, which is appended if it is new. */
  int add(A attribute);

  Listing<A> copy();
}
