package dev.poim.category.inplace;

/** A category that can keep what a workspace holds as a few bytes, up to isomorphism. */
public interface PackedStates<O, M> extends InPlaceRewriting<O, M> {
  /**
   * A packer for a new workspace. What that holds now is called the start.
   *
   * @param keepsNames whether an isomorphism must leave the elements of the start as they are
   */
  Packer<O, M> packer(Workspace<O, M> workspace, boolean keepsNames);
}
