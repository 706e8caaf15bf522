package dev.poim.sparql.internal.read;

import dev.poim.structures.io.InputException;
import jakarta.json.Json;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParsingException;
import java.io.StringReader;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Finds in JSON-LD what its processor would pass over in silence. */
final class JsonLdCheck {
  private static final Pattern TAG = Pattern.compile("[a-zA-Z]{1,8}+(-[a-zA-Z0-9]{1,8}+)*+");

  private JsonLdCheck() {}

  /** Refuses all but one JSON value, and warns of the values that JSON-LD drops or changes. */
  static void check(String name, String json, Consumer<String> warnings) {
    try (JsonParser parser = Json.createParser(new StringReader(json))) {
      String key = "";
      while (parser.hasNext()) {
        JsonParser.Event event = parser.next();
        if (event == JsonParser.Event.VALUE_STRING) {
          warnOf(name, key, parser, warnings);
        }
        key = event == JsonParser.Event.KEY_NAME ? parser.getString() : "";
      }
    } catch (JsonParsingException malformed) {
      throw new InputException(
          name,
          Math.max(1, malformed.getLocation().getLineNumber()),
          0,
          "this is not one JSON value: "
              + String.valueOf(malformed.getMessage()).replaceFirst(" ?at \\(line no[^)]*\\)", ""));
    }
  }

  private static void warnOf(
      String name, String key, JsonParser parser, Consumer<String> warnings) {
    boolean isBadTag = key.equals("@language") && !TAG.matcher(parser.getString()).matches();
    if (isBadTag || key.equals("@direction")) {
      warnings.accept(
          InputException.describe(
              name,
              parser.getLocation().getLineNumber(),
              0,
              isBadTag
                  ? "'" + parser.getString() + "' is no language tag, so JSON-LD drops its strings"
                  : "JSON-LD drops @direction"));
    }
  }
}
