package dev.poim.structures;

import java.util.regex.Pattern;

/** Strings, with {@code "#n"} as the supply. */
enum StringAttributes implements Attributes<String> {
  INSTANCE;

  private static final Pattern NUMBERED = Pattern.compile("#(0|[1-9][0-9]{0,8})");

  @Override
  public String numbered(int kind, int number) {
    return "#" + number;
  }

  @Override
  public int numberOf(String attribute) {
    return attribute.startsWith("#") && NUMBERED.matcher(attribute).matches()
        ? Integer.parseInt(attribute.substring(1))
        : -1;
  }
}
