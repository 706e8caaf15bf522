package dev.poim.systems;

/** A program failed. The message says where, and which rule had no match or what stopped it. */
public final class RunFailedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RunFailedException(String message) {
    super(message);
  }
}
