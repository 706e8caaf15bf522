package dev.poim.category;

/** A computation reached a stated limit. The message names the limit. */
public final class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** An exception whose message names the limit. */
  public LimitExceededException(String message) {
    super(message);
  }
}
