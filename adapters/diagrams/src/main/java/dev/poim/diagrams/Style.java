package dev.poim.diagrams;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.poim.structures.Multirelation;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How an explanation spells things, and how much it shows. */
record Style<A>(
    Map<String, String> prefixes,
    Map<A, String> names,
    Option<Function<Structure<A>, Multirelation<A>>> table,
    int matches,
    boolean isForText) {
  private static final int LONGEST = 200;
  private static final int MOST_DESCRIBING = 4;
  private static final int MOST_INTRODUCED = 12;
  private static final int LONGEST_INTRODUCTION = 100;
  private static final Pattern IRI = Pattern.compile("<([^<>\"\\s]*)>");
  private static final Map<String, String> KNOWN =
      ImmutableMap.of(
          "rdf",
          "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
          "rdfs",
          "http://www.w3.org/2000/01/rdf-schema#",
          "xsd",
          "http://www.w3.org/2001/XMLSchema#");

  static <A> Style<A> plain() {
    return new Style<>(Map.of(), Map.of(), Option.none(), 12, false);
  }

  Style<A> forText() {
    return new Style<>(prefixes, names, table, matches, true);
  }

  String spell(A element, boolean inRule) {
    String text = inRule ? names.getOrDefault(element, element.toString()) : element.toString();
    // What stands inside the quotes of a literal is not an IRI.
    int quoted = text.startsWith("<") ? 0 : text.lastIndexOf('"') + 1;
    return visible(
            quoted > LONGEST ? text.substring(0, LONGEST) + "...\"" : text.substring(0, quoted))
        + shorten(text.substring(quoted));
  }

  Style<A> withMatches(int most) {
    return new Style<>(prefixes, names, table, most, isForText);
  }

  static String spell(String relation, Seq<String> arguments, Signature signature) {
    return signature.relations().size() == 1 && arguments.size() == 3
        ? arguments.mkString(" ")
        : arguments.mkString(relation + "(", ", ", ")");
  }

  /** Says who some elements without a name are, by the facts that describe them. */
  Seq<String> introduce(Seq<A> elements, Names<A> called) {
    Structure<A> graph = called.object();
    return elements
        .distinct()
        .filter(element -> graph.attributes().numberOf(element) >= 0)
        .flatMap(
            element -> {
              Seq<String> said =
                  graph
                      .signature()
                      .descriptions()
                      .flatMap(relation -> graph.facts(relation.name(), List.of(element)))
                      .take(MOST_DESCRIBING)
                      .map(
                          fact ->
                              fact.arguments()
                                  .tail()
                                  .map(value -> spell(value, false))
                                  .mkString(" "));
              return Option.when(
                  !said.isEmpty(),
                  () ->
                      called.spell(element)
                          + " has "
                          + Ascii.truncate(said.mkString(", "), LONGEST_INTRODUCTION, "..."));
            })
        .take(MOST_INTRODUCED);
  }

  String shorten(String text) {
    return visible(
        IRI.matcher(text)
            .replaceAll(
                iri ->
                    Matcher.quoteReplacement(
                        Vector.ofAll(prefixes.entrySet())
                            .appendAll(
                                Maps.filterKeys(KNOWN, prefix -> !prefixes.containsKey(prefix))
                                    .entrySet())
                            .filter(prefix -> iri.group(1).startsWith(prefix.getValue()))
                            .maxBy(prefix -> prefix.getValue().length())
                            .map(
                                prefix ->
                                    prefix.getKey()
                                        + ":"
                                        + iri.group(1).substring(prefix.getValue().length()))
                            .getOrElse(iri.group()))));
  }

  /** Spells out the characters that no format can show. */
  static String visible(String text) {
    return text.codePoints()
        .mapToObj(
            c ->
                Character.isISOControl(c)
                        || Character.getType(c) == Character.SURROGATE
                        || c == 0xFFFE
                        || c == 0xFFFF
                    ? "\\u%04X".formatted(c)
                    : Character.toString(c))
        .collect(joining());
  }
}
