package dev.poim.category;

/** An {@link Obstruction}, thrown by a convenience method that promises a plain result. */
public final class ObstructedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Obstruction obstruction;

  /** Fits {@code either.getOrElseThrow(ObstructedException::new)}. */
  public ObstructedException(Obstruction obstruction) {
    super(obstruction.toString());
    this.obstruction = obstruction;
  }

  /** What stood in the way. */
  public Obstruction obstruction() {
    return obstruction;
  }
}
