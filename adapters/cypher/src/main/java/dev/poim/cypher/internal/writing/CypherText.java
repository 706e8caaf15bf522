package dev.poim.cypher.internal.writing;

import static java.util.stream.Collectors.joining;

import dev.poim.cypher.Item;
import dev.poim.structures.models.Value;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names and values as Cypher spells them. Whatever they hold, they read back as the same text. */
public final class CypherText {
  private static final Pattern BARE = Pattern.compile("[A-Za-z_]\\w*+");

  private CypherText() {}

  /** Cypher expands Unicode escapes even inside backticks, so a backslash must itself be one. */
  public static String name(String name) {
    if (BARE.matcher(name).matches()) {
      return name;
    }
    return name.codePoints()
        .mapToObj(
            c ->
                c == '`'
                    ? "``"
                    : c == '\\'
                            || Character.isISOControl(c)
                            || Character.getType(c) == Character.SURROGATE
                        ? "\\u%04X".formatted(c)
                        : Character.toString(c))
        .collect(joining("", "`", "`"));
  }

  public static String value(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(CypherText::value).collect(joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> name(entry.getKey().toString()) + ": " + value(entry.getValue()))
          .collect(joining(", ", "{", "}"));
    }
    return value == null || value instanceof Item
        ? String.valueOf(value)
        : Value.of(value).toString();
  }

  public static String inside(List<String> labels, Map<String, Object> properties) {
    return labels.stream().map(label -> ":" + name(label)).collect(joining())
        + (properties.isEmpty() ? "" : " " + value(properties));
  }
}
