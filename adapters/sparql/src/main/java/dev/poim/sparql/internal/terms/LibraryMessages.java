package dev.poim.sparql.internal.terms;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes the Java out of a library's complaint. */
public final class LibraryMessages {
  private static final Pattern WRAPPED =
      Pattern.compile("(?s)JsonLdError\\[code=(.*?)(?: \\[code=\\w+])?\\.?, message=(.*)]");
  private static final Pattern JAVA =
      Pattern.compile(
          "(?:[a-z]\\w*+\\.)*+[A-Z]\\w*(?:Exception|Error)\\b[:;]? ?|\\s*\\[code=\\w+]|\\s*\\[?(?:[a-z]\\w*+\\.){2,}+[A-Z][\\w$]*+@\\p{XDigit}++]?");
  private static final Pattern RUNTIME =
      Pattern.compile("Cannot invoke|cannot be cast|out of bounds|out of range|For input string");

  private LibraryMessages() {}

  /** The cause in plain words, or {@code otherwise} where the message has none. */
  public static String plain(@Nullable String message, String otherwise) {
    if (message == null || RUNTIME.matcher(message).find()) {
      return otherwise;
    }
    Matcher wrapped = WRAPPED.matcher(message);
    String text = JAVA.matcher(wrapped.find() ? wrapped.group(2) : message).replaceAll("").strip();
    return text.isEmpty() || text.equals("null") ? otherwise : text;
  }
}
