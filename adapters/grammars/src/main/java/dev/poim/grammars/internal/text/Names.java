package dev.poim.grammars.internal.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Gives out different names, as the language of systems spells them. */
public final class Names {
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

  /** Words that would be read as a value, a type or an operator. */
  private static final Set<String> RESERVED =
      Set.of(
          "true",
          "false",
          "NaN",
          "Infinity",
          "date",
          "int",
          "float",
          "string",
          "boolean",
          "value",
          "where",
          "not",
          "and",
          "or");

  private final Set<String> taken = new HashSet<>(RESERVED);
  private final Map<String, Integer> next = new HashMap<>();

  public Names(String... reserved) {
    taken.addAll(List.of(reserved));
  }

  /** The wanted name, with a number if it is taken. */
  public String fresh(String wanted) {
    return !wanted.isEmpty() && taken.add(wanted) ? spelled(wanted) : numbered(wanted + "_", 2);
  }

  /** A stem with the first number that is free. */
  public String numbered(String stem) {
    return numbered(stem, 1);
  }

  private String numbered(String stem, int first) {
    int number = next.getOrDefault(stem, first);
    while (!taken.add(stem + number)) {
      number++;
    }
    next.put(stem, number);
    return spelled(stem + number);
  }

  /** Likewise, but made a plain word. */
  public String freshWord(String wanted) {
    String word = wanted.replaceAll("[^\\p{L}\\p{N}_]+", "_");
    return fresh(WORD.matcher(word).matches() ? word : "_" + word);
  }

  /** A name as it is, in backticks unless it is a word. */
  public static String spelled(String name) {
    return WORD.matcher(name).matches() ? name : quoted(name, '`');
  }

  public static String quoted(String text, char mark) {
    StringBuilder out = new StringBuilder().append(mark);
    text.chars()
        .forEach(
            c ->
                out.append(
                    c == mark || c == '\\'
                        ? "\\" + (char) c
                        : Character.isISOControl(c) ? "\\u%04x".formatted(c) : (char) c));
    return out.append(mark).toString();
  }
}
