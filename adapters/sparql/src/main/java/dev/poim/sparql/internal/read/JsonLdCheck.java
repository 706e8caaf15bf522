package dev.poim.sparql.internal.read;

import com.apicatalog.jsonld.lang.Keywords;
import com.apicatalog.jsonld.lang.LanguageTag;
import com.google.common.collect.ImmutableSet;
import dev.poim.structures.io.InputException;
import jakarta.json.Json;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParsingException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Finds in a document of JSON-LD and its contexts what the processor would pass over in silence. It
 * takes a term to mean the same throughout.
 */
final class JsonLdCheck {
  private static final ImmutableSet<JsonParser.Event> SCALARS =
      ImmutableSet.of(
          JsonParser.Event.VALUE_STRING,
          JsonParser.Event.VALUE_NUMBER,
          JsonParser.Event.VALUE_TRUE,
          JsonParser.Event.VALUE_FALSE);

  /** The language tags that it has warned of, in lower case. */
  final Set<String> badTags = new HashSet<>();

  /** The keywords of JSON-LD among the keys. */
  final Set<String> keywords = new HashSet<>();

  /** Is there a string, a number or a truth value where only nodes count? */
  boolean hasLooseValues;

  private final Consumer<String> warnings;
  private final Map<String, String> texts = new LinkedHashMap<>();

  /** The other names that contexts give to keywords. */
  private final Map<String, String> aliases = new HashMap<>();

  /** The terms whose values are literals of JSON. */
  private final Set<String> jsonTerms = new HashSet<>();

  JsonLdCheck(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Refuses all but one JSON value, and learns the terms that it defines. */
  void add(String name, String json) {
    try (JsonParser parser = Json.createParser(new StringReader(json))) {
      for (Place place = new Place(); parser.hasNext(); ) {
        if (place.next(parser) == JsonParser.Event.VALUE_STRING && place.isInContext()) {
          learn(place, parser.getString());
        }
      }
    } catch (JsonParsingException malformed) {
      throw new InputException(
          name,
          Math.max(1, malformed.getLocation().getLineNumber()),
          0,
          "this is not one JSON value: "
              + String.valueOf(malformed.getMessage()).replaceFirst(" ?at \\(line no[^)]*\\)", ""));
    }
    texts.put(name, json);
  }

  private void learn(Place place, String value) {
    String term = Keywords.contains(place.key) ? place.outerKeys.element() : place.key;
    if (value.equals(Keywords.JSON) && place.key.equals(Keywords.TYPE)) {
      jsonTerms.add(term);
    } else if (isDropped(value) || value.equals(Keywords.VALUE)) {
      aliases.put(term, value);
    }
  }

  /** Warns of what JSON-LD drops or changes, once all the contexts are added. */
  void warnOfLosses() {
    texts.forEach(
        (name, json) -> {
          try (JsonParser parser = Json.createParser(new StringReader(json))) {
            scan(
                parser,
                warning ->
                    warnings.accept(
                        InputException.describe(
                            name, parser.getLocation().getLineNumber(), 0, warning)));
          }
        });
  }

  private void scan(JsonParser parser, Consumer<String> warn) {
    Place place = new Place();
    while (parser.hasNext()) {
      JsonParser.Event event = place.next(parser);
      String key = place.isInContext() ? place.key : aliases.getOrDefault(place.key, place.key);
      if (event == JsonParser.Event.KEY_NAME) {
        if (Keywords.contains(key)) {
          keywords.add(key);
        }
        if (key.startsWith("_:")) {
          warn.accept("JSON-LD drops the blank node " + key + " where it names a property");
        }
        boolean isLiteral =
            !place.isInContext() && (key.equals(Keywords.VALUE) || jsonTerms.contains(key));
        if (isLiteral || isDropped(key)) {
          boolean isNull = skipValue(parser) == JsonParser.Event.VALUE_NULL;
          if (!isLiteral && !isNull) {
            warn.accept("JSON-LD drops " + key);
          }
        }
      } else if (SCALARS.contains(event)) {
        hasLooseValues |= key.equals(Keywords.GRAPH);
        if (event == JsonParser.Event.VALUE_STRING
            && key.equals(Keywords.LANGUAGE)
            && !LanguageTag.isWellFormed(parser.getString())) {
          badTags.add(parser.getString().toLowerCase(Locale.ROOT));
          warn.accept(
              "'" + parser.getString() + "' is no language tag, so JSON-LD drops its strings");
        }
      }
    }
  }

  private static boolean isDropped(String keyword) {
    return keyword.equals(Keywords.DIRECTION) || keyword.equals(Keywords.ANNOTATION);
  }

  /** Tells how it started. */
  private static JsonParser.Event skipValue(JsonParser parser) {
    JsonParser.Event start = parser.next();
    if (start == JsonParser.Event.START_OBJECT) {
      parser.skipObject();
    } else if (start == JsonParser.Event.START_ARRAY) {
      parser.skipArray();
    }
    return start;
  }

  /** The keys under which a parser stands. */
  private static final class Place {
    final Deque<String> outerKeys = new ArrayDeque<>();

    /** The top of a document is the default graph. */
    String key = Keywords.GRAPH;

    private int contexts;

    boolean isInContext() {
      return contexts > 0;
    }

    JsonParser.Event next(JsonParser parser) {
      JsonParser.Event event = parser.next();
      switch (event) {
        case START_OBJECT -> {
          outerKeys.push(key);
          contexts += key.equals(Keywords.CONTEXT) ? 1 : 0;
        }
        case END_OBJECT -> {
          key = outerKeys.pop();
          contexts -= key.equals(Keywords.CONTEXT) ? 1 : 0;
        }
        case KEY_NAME -> key = parser.getString();
        default -> {}
      }
      return event;
    }
  }
}
