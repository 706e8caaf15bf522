package dev.poim.grammars.internal.groove;

import com.google.common.base.Splitter;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Properties;

/** The properties of a grammar. */
final class Options {
  private final Path file;
  private final Properties properties = new Properties();

  /** Old grammars name the file after their folder. */
  Options(Path folder, String name) {
    Path usual = folder.resolve("system.properties");
    Path old = folder.resolve(name + ".properties");
    this.file = Files.exists(usual) || !Files.exists(old) ? usual : old;
    if (Files.exists(file)) {
      try {
        properties.load(new StringReader(text()));
      } catch (IOException | IllegalArgumentException malformed) {
        throw fault("a \\u must be followed by four hexadecimal digits");
      }
    }
  }

  /** GROOVE writes Latin-1, and an editor anything. */
  private String text() {
    try {
      return Source.of(file).read();
    } catch (InputException notUnicode) {
      return Source.of(file).withEncoding(StandardCharsets.ISO_8859_1).read();
    }
  }

  String get(String key, String usual) {
    String value = properties.getProperty(key, "").strip();
    return value.isEmpty() ? usual : value;
  }

  Seq<String> words(String key) {
    return Vector.ofAll(Splitter.onPattern("[\\s,]+").omitEmptyStrings().split(get(key, "")));
  }

  boolean is(String key, boolean usual) {
    String value = get(key, String.valueOf(usual)).toLowerCase(Locale.ROOT);
    if (!value.equals("true") && !value.equals("false")) {
      throw fault("%s is %s, but must be true or false".formatted(key, value));
    }
    return value.equals("true");
  }

  boolean isEnabled(String rule, Gxl graph) {
    Seq<String> overrides = words("ruleEnabling");
    return !policy(rule).equals("off")
        && (overrides.contains("+" + rule)
            || (!overrides.contains("-" + rule)
                && !graph.property("enabled").exists("false"::equalsIgnoreCase)));
  }

  /** What happens to a state that violates a rule: off, silent, error or remove. */
  String policy(String rule) {
    return words("actionPolicy")
        .find(entry -> entry.startsWith(rule + ":") || entry.startsWith(rule + "="))
        .map(entry -> entry.substring(rule.length() + 1))
        .getOrElse("error");
  }

  /** Do integers have 32 bits? */
  boolean wraps() {
    return List.of("default", "java").contains(get("algebraFamily", "default"));
  }

  InputException fault(String cause) {
    return new InputException(file.toString(), cause);
  }

  InputException unsupported(String feature) {
    return fault("not supported: " + feature);
  }

  String warning(String cause) {
    return InputException.describe(file.toString(), 0, 0, cause);
  }
}
