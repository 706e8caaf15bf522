package dev.poim.structures.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Input that cannot be used. The message names the place and the cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A fault in a whole input. */
  public InputException(String input, String cause) {
    this(input, 0, 0, cause);
  }

  /** A fault at a place. Lines and columns count from 1; a lower number means "not known". */
  public InputException(String input, long line, long column, String cause) {
    super(describe(input, line, column, cause));
  }

  /** A place and a cause, as in {@code people.ttl: line 3, column 7: cause}. */
  public static String describe(String input, long line, long column, String cause) {
    return input
        + ": "
        + (line < 1 ? "" : "line " + line + (column < 1 ? "" : ", column " + column) + ": ")
        + cause;
  }

  /** A failure of the file system, in plain words. */
  public static InputException of(String input, IOException failure) {
    InputException exception = new InputException(input, reason(failure));
    exception.initCause(failure);
    return exception;
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NotDirectoryException) {
      return "this is not a folder";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "it cannot be read or written" : reason;
  }
}
