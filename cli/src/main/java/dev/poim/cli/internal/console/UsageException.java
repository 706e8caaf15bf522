package dev.poim.cli.internal.console;

/** Options that cannot be carried out. The message says what to change. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }
}
