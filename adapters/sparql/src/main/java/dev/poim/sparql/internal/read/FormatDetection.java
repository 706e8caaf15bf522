package dev.poim.sparql.internal.read;

import dev.poim.sparql.RdfFormat;
import dev.poim.structures.io.Text;
import java.util.regex.Pattern;

/** Tells a text's RDF syntax. The name decides, unless the content plainly contradicts it. */
public final class FormatDetection {
  private static final Pattern XML = Pattern.compile("\\s*<(\\?xml|!--|!DOCTYPE|[\\w.:-]+\\s)");

  /** A JSON object or array. Turtle may start with a bracket too, and TriG a brace. */
  private static final Pattern JSON =
      Pattern.compile(
          "\\s*(\\[\\s*)?\\{\\s*(\"|}\\s*[],]|}\\s*$)|\\s*\\[\\s*(]\\s*$|[-\\d\"\\[]|(true|false|null)\\s*[],])");

  private static final String NODE = "(?:<[^<>\\s]*+>|_:[^\\s<\"]++)";
  private static final Pattern QUAD =
      Pattern.compile(
          "\\s*"
              + NODE
              + "\\s*"
              + NODE
              + "\\s*(?:"
              + NODE
              + "|\".*\"(?:@[\\w-]++|\\^\\^"
              + NODE
              + ")?)\\s*"
              + NODE
              + "\\s*\\.\\s*");

  private static final Pattern DIRECTIVE = Pattern.compile("(?im)^\\s*+(@?prefix|@?base)\\b");

  private FormatDetection() {}

  static boolean isXmlOrJson(String head) {
    return XML.matcher(head).lookingAt() || JSON.matcher(head).lookingAt();
  }

  public static RdfFormat of(Text text) {
    String head = text.head();
    if (XML.matcher(head).lookingAt()) {
      return RdfFormat.RDF_XML;
    }
    if (JSON.matcher(head).lookingAt()) {
      return RdfFormat.JSON_LD;
    }
    RdfFormat named = RdfFormat.named(text.source().extension()).getOrElse(RdfFormat.TRIG);
    if (DIRECTIVE.matcher(head).find()) {
      return named == RdfFormat.TURTLE ? named : RdfFormat.TRIG;
    }
    if (head.lines().anyMatch(line -> QUAD.matcher(line).matches())) {
      return RdfFormat.N_QUADS;
    }
    boolean damaged =
        head.isBlank() || head.stripLeading().startsWith(named == RdfFormat.RDF_XML ? "<?" : "{");
    // TriG includes Turtle and N-Triples.
    return (named == RdfFormat.RDF_XML || named == RdfFormat.JSON_LD) && !damaged
        ? RdfFormat.TRIG
        : named;
  }
}
