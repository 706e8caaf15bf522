package dev.poim.category.inplace;

/**
 * Turns what one {@link Workspace} holds into bytes, and back. Two objects have the same bytes just
 * if they are isomorphic.
 *
 * <p>The bytes leave out a part of the start that is taken never to change. Where it does change,
 * {@link #pack} fails. The caller then calls {@link #widen}, and converts all the bytes that it has
 * kept by {@link #repack}.
 */
public interface Packer<O, M> {
  /**
   * Packs what the workspace holds, unless that differs in the part which is left out. All changes
   * since the start, or since the last {@link #load}, must be in open transactions.
   */
  boolean pack();

  /** A buffer that starts with what was packed last. The next use overwrites it. */
  byte[] bytes();

  /** How many of the {@link #bytes} count. */
  int length();

  /**
   * A hash of what was packed last. Unlike the bytes, it does not depend on what forks have done.
   */
  long hash();

  /** Makes the workspace hold an object that was packed. No transaction may be open. */
  void load(byte[] bytes, int from, int length);

  /**
   * The canonical form of an object that was packed. It may read the bytes later. Any thread may
   * ask, while none packs.
   */
  O unpack(byte[] bytes, int from, int length);

  /**
   * Leaves out less, so that the last {@link #pack} that failed comes nearer to success. Earlier
   * forks are void.
   *
   * @return whether the bytes that were packed before must be packed again
   */
  boolean widen();

  /** Packs again what was packed before the last {@link #widen} that asked for it. */
  void repack(byte[] bytes, int from, int length);

  /** A packer that gives the same bytes, for a new workspace of the start, on any one thread. */
  Packer<O, M> fork(Workspace<O, M> workspace);
}
