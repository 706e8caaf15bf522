package dev.poim.structures.models;

import java.util.Set;
import java.util.regex.Pattern;

/** How the plain syntax spells a name. */
final class Names {
  private static final Pattern BARE = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");
  private static final Set<String> LITERALS = Set.of("true", "false", "NaN", "Infinity", "date");

  private Names() {}

  static String quote(String name) {
    return BARE.matcher(name).matches() && !LITERALS.contains(name) ? name : quote(name, '`');
  }

  static String quote(String text, char mark) {
    StringBuilder quoted = new StringBuilder().append(mark);
    text.codePoints()
        .forEach(
            c -> {
              int escape = "\n\r\t".indexOf(c);
              if (c == mark || c == '\\') {
                quoted.append('\\').append((char) c);
              } else if (escape >= 0) {
                quoted.append('\\').append("nrt".charAt(escape));
              } else if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
                quoted.append("\\u%04X".formatted(c));
              } else {
                quoted.appendCodePoint(c);
              }
            });
    return quoted.append(mark).toString();
  }
}
