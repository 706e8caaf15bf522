package dev.poim.cli.internal.console;

import java.util.function.Supplier;

/** Options that cannot be carried out. The message says what to change. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }

  /** Does some work of the library, whose refusal of an argument is the user's to mend. */
  public static <T> T ifRefused(Supplier<T> work) {
    try {
      return work.get();
    } catch (IllegalArgumentException refused) {
      throw new UsageException(String.valueOf(refused.getMessage()));
    }
  }
}
