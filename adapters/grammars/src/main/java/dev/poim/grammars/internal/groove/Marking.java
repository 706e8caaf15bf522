package dev.poim.grammars.internal.groove;

import dev.poim.grammars.internal.text.Xml;
import dev.poim.structures.io.InputException;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An edge of a file, with the prefixes of its label taken apart. A loop may only mark its node.
 *
 * @param level the name of a quantifier, as in {@code del=q:a} or {@code forall=q:}
 * @param aspect the prefix that says what the rest means; {@code :} for a literal, or empty
 * @param bounds the prefixes {@code in}, {@code out} and {@code part} of a type graph
 */
record Marking(
    Xml place,
    String from,
    String to,
    String text,
    Option<Role> role,
    Option<String> level,
    String aspect,
    String rest,
    Map<String, String> bounds) {
  static final Set<String> QUANTIFIERS = Set.of("forall", "forallx", "exists", "existsx");

  private static final Pattern PREFIX = Pattern.compile("(\\p{L}*+)(?:=([^:]*+))?:");
  private static final Set<String> ASPECTS =
      Set.of(
          "rem", "bool", "int", "real", "string", "arg", "prod", "test", "let", "par", "parin",
          "parout", "edge", "abs", "sub", "import", "path", "nested", "or", "id", "color");

  static Marking parse(Xml place, String text) {
    Option<Role> role = Option.none();
    Option<String> level = Option.none();
    Map<String, String> bounds = new HashMap<>();
    String aspect = "";
    String rest = text;
    for (Matcher prefix = PREFIX.matcher(rest);
        aspect.isEmpty() && prefix.lookingAt() && !rest.matches("(?s)(type:|flag:|=).*");
        prefix = PREFIX.matcher(rest)) {
      String word = prefix.group(1);
      Option<String> argument = Option.of(prefix.group(2));
      rest = rest.substring(prefix.end());
      if (Role.named(word).isDefined()) {
        role = Role.named(word);
        level = argument.orElse(level);
      } else if (QUANTIFIERS.contains(word)) {
        level = argument.orElse(level);
        aspect = rest.isEmpty() ? word : "";
      } else if (List.of("in", "out", "part").contains(word)) {
        bounds.put(word, argument.getOrElse(""));
      } else if (word.isEmpty() || ASPECTS.contains(word)) {
        aspect = word.isEmpty() ? ":" : word;
      } else if (word.equals("ask") || word.equals("user")) {
        throw place.unsupported(
            word.equals("ask") ? "values from an oracle (ask:)" : "user-defined types (user:)");
      } else {
        throw place.fault("the label %s has the unknown prefix %s:".formatted(text, word));
      }
    }
    if (aspect.isEmpty() && rest.matches("type:(bool|int|real|string)")) {
      aspect = rest.substring(5);
      rest = "";
    }
    return new Marking(
        place,
        place.required("from"),
        place.required("to"),
        text,
        role,
        level,
        aspect,
        rest,
        bounds);
  }

  boolean isLoop() {
    return from.equals(to);
  }

  Option<Sort> sort() {
    return Sort.named(aspect);
  }

  /** The label that it has outside a rule. */
  Label label() {
    return aspect.equals(":") ? Label.edge(rest) : Label.parse(rest);
  }

  InputException fault(String cause) {
    return place.fault("in the label %s: %s".formatted(text, cause));
  }

  InputException unsupported(String feature) {
    return place.unsupported("%s, as in the label %s".formatted(feature, text));
  }
}
