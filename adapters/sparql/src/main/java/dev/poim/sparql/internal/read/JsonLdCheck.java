package dev.poim.sparql.internal.read;

import com.apicatalog.jsonld.lang.Keywords;
import com.apicatalog.jsonld.lang.LanguageTag;
import dev.poim.structures.io.InputException;
import jakarta.json.Json;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParsingException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/** Finds in JSON-LD what its processor would pass over in silence. */
final class JsonLdCheck {
  /** The language tags that it has warned of, in lower case. */
  final Set<String> badTags = new HashSet<>();

  /** The keywords of JSON-LD among the keys. */
  final Set<String> keywords = new HashSet<>();

  /** Is there a string, a number or a truth value where only nodes count? */
  boolean hasLooseValues;

  private final String name;
  private final Consumer<String> warnings;

  private JsonLdCheck(String name, Consumer<String> warnings) {
    this.name = name;
    this.warnings = warnings;
  }

  /** Refuses all but one JSON value, and warns of the values that JSON-LD drops or changes. */
  static JsonLdCheck of(String name, String json, Consumer<String> warnings) {
    JsonLdCheck check = new JsonLdCheck(name, warnings);
    try (JsonParser parser = Json.createParser(new StringReader(json))) {
      check.scan(parser);
    } catch (JsonParsingException malformed) {
      throw new InputException(
          name,
          Math.max(1, malformed.getLocation().getLineNumber()),
          0,
          "this is not one JSON value: "
              + String.valueOf(malformed.getMessage()).replaceFirst(" ?at \\(line no[^)]*\\)", ""));
    }
    return check;
  }

  private void scan(JsonParser parser) {
    Deque<String> outerKeys = new ArrayDeque<>();
    // The top of a document is the default graph.
    String key = Keywords.GRAPH;
    int contexts = 0;
    while (parser.hasNext()) {
      switch (parser.next()) {
        case START_OBJECT -> {
          outerKeys.push(key);
          contexts += key.equals(Keywords.CONTEXT) ? 1 : 0;
        }
        case END_OBJECT -> {
          key = outerKeys.pop();
          contexts -= key.equals(Keywords.CONTEXT) ? 1 : 0;
        }
        case KEY_NAME -> {
          key = parser.getString();
          if (Keywords.contains(key)) {
            keywords.add(key);
          }
          if (key.startsWith("_:")) {
            warn(parser, "JSON-LD drops the blank node " + key + " where it names a property");
          }
          checkKeyword(key, parser);
        }
        case VALUE_STRING -> {
          hasLooseValues |= key.equals(Keywords.GRAPH);
          checkString(key, contexts > 0, parser);
        }
        case VALUE_NUMBER, VALUE_TRUE, VALUE_FALSE -> hasLooseValues |= key.equals(Keywords.GRAPH);
        default -> {}
      }
    }
  }

  private void checkString(String key, boolean isInContext, JsonParser parser) {
    if (key.equals(Keywords.LANGUAGE) && !LanguageTag.isWellFormed(parser.getString())) {
      badTags.add(parser.getString().toLowerCase(Locale.ROOT));
      warn(parser, "'" + parser.getString() + "' is no language tag, so JSON-LD drops its strings");
    }
    if (isInContext) {
      // A context may give a keyword another name.
      checkKeyword(parser.getString(), parser);
    }
  }

  private void checkKeyword(String word, JsonParser parser) {
    if (word.equals(Keywords.DIRECTION) || word.equals(Keywords.ANNOTATION)) {
      warn(parser, "JSON-LD drops " + word);
    }
  }

  private void warn(JsonParser parser, String warning) {
    warnings.accept(
        InputException.describe(name, parser.getLocation().getLineNumber(), 0, warning));
  }
}
