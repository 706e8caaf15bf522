package dev.poim.sparql.internal.read;

import com.apicatalog.jsonld.lang.LanguageTag;
import dev.poim.structures.io.InputException;
import jakarta.json.Json;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParsingException;
import java.io.StringReader;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/** Finds in JSON-LD what its processor would pass over in silence. */
final class JsonLdCheck {

  private JsonLdCheck() {}

  /**
   * Refuses all but one JSON value, and warns of the values that JSON-LD drops or changes.
   *
   * @return the language tags that it warned of, in lower case
   */
  static Set<String> check(String name, String json, Consumer<String> warnings) {
    Set<String> badTags = new HashSet<>();
    try (JsonParser parser = Json.createParser(new StringReader(json))) {
      String key = "";
      while (parser.hasNext()) {
        JsonParser.Event event = parser.next();
        if (event == JsonParser.Event.VALUE_STRING) {
          warnOf(name, key, parser, warnings, badTags);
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
    return badTags;
  }

  private static void warnOf(
      String name, String key, JsonParser parser, Consumer<String> warnings, Set<String> badTags) {
    boolean isBadTag = key.equals("@language") && !LanguageTag.isWellFormed(parser.getString());
    if (isBadTag) {
      badTags.add(parser.getString().toLowerCase(Locale.ROOT));
    }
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
