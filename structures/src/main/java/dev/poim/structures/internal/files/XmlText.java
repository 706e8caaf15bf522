package dev.poim.structures.internal.files;

import com.google.common.base.Ascii;
import dev.poim.structures.io.UnwritableException;

/** What XML can hold. */
public final class XmlText {
  private XmlText() {}

  /** Refuses text with a character that XML 1.0 does not allow. */
  public static void check(String format, String text) {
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
