package dev.poim.structures.io;

/** A graph or table holds something that the chosen format cannot. The message names both. */
public final class UnwritableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Says that {@code format} cannot hold {@code what}. */
  public UnwritableException(String format, String what) {
    this(format, what, "choose another format");
  }

  /** The same, with what to do about it. */
  public UnwritableException(String format, String what, String remedy) {
    super(format + " cannot hold " + what + "; " + remedy);
  }
}
