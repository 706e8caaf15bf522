package dev.poim.structures.io;

import com.google.common.base.Ascii;

/** A graph or table holds something that the chosen format cannot. The message names both. */
public final class UnwritableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Says that {@code format} cannot hold {@code what}. */
  public UnwritableException(String format, String what) {
    super(format + " cannot hold " + what + "; choose another format");
  }

  /** Refuses text with a character that XML 1.0 does not allow. */
  public static void checkXml(String format, String text) {
    text.codePoints()
        .filter(
            c ->
                (c < ' ' && c != '\t' && c != '\n' && c != '\r')
                    || (c >= 0xD800 && c <= 0xDFFF)
                    || c == 0xFFFE
                    || c == 0xFFFF)
        .findFirst()
        .ifPresent(
            c -> {
              throw new UnwritableException(
                  format,
                  "the character U+%04X in \"%s\""
                      .formatted(c, Ascii.truncate(text.replaceAll("\\p{Cntrl}", "?"), 60, "...")));
            });
  }
}
