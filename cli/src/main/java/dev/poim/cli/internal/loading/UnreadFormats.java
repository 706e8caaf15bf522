package dev.poim.cli.internal.loading;

import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Text;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.regex.Pattern;

/**
 * Formats that people bring and that no reader is for. Naming one beats a syntax error of another.
 */
final class UnreadFormats {
  private record Format(String name, String advice, String extensions, Pattern start) {}

  private static final String EXPORT = "export it as GraphML, GEXF, GML or an edge list";
  private static final String AS_RDF = "save it as Turtle or RDF/XML";
  private static final String DOWNLOAD = "download the file itself";
  private static final String NEVER = "(?!)";
  private static final String LINES = "(?:[%#][^\\r\\n]*+\\s*+)*+";
  private static final String PROLOG =
      "(?:<\\?[^>]*+>\\s*+|<!--(?>.*?-->)\\s*+|<!DOCTYPE[^>]*+>\\s*+)*+";

  /** JSON with none of the keywords of JSON-LD. */
  private static final String JSON = "(?=[\\[{])(?!.*\"@(?:context|id|graph)\")";

  private static final Seq<Format> ALL =
      Vector.of(
          graph("Pajek", "net|paj", LINES + "(?i:\\*(vertices|network)\\b)"),
          graph("Matrix Market", "mtx", "(?i:%%?MatrixMarket)"),
          graph("UCINET DL", "dl", "(?i:dl[\\s,]++n[rcm]?\\s*+[=\\d])"),
          graph("GDF", "gdf", "(?i:nodedef>)"),
          graph("Tulip's TLP", "tlp", "\\(tlp\\b"),
          graph("NetDraw's VNA", "vna", "(?i:\\*node\\s++(data|properties))"),
          graph("a LEDA graph", "gw|lgr|leda", LINES + "LEDA\\.GRAPH"),
          graph(
              "DIMACS",
              "dimacs|col|clq|gr",
              "(?:c\\b[^\\r\\n]*+\\s*+)*+p\\s++(edge|col|sp|max|min|asn)\\s++\\d++\\s++\\d"),
          graph("graph6 or sparse6", "g6|s6|d6|graph6|sparse6", ">>(di)?(graph|sparse)6<<"),
          graph("SIF", "sif", NEVER),
          graph("the Trivial Graph Format", "tgf", NEVER),
          graph("an adjacency list", "adjlist|multiline_adjlist|adj|lgl|metis", NEVER),
          graph(
              "a Mermaid diagram",
              "mmd|mermaid",
              "(graph|flowchart)[ \\t]++(TD|TB|BT|LR|RL)\\b(?!\\s*+\\{)"),
          graph("a PlantUML diagram", "puml", "@startuml"),
          graph("XGMML", "xgmml", PROLOG + "<graph\\s[^>]*XGMML"),
          graph("GXL", "gxl", PROLOG + "<gxl[\\s>]"),
          graph("a draw.io diagram", "drawio", PROLOG + "<(mxfile|mxGraphModel)[\\s>]"),
          graph("an SVG picture", "svg", PROLOG + "<svg[\\s>]"),
          graph(
              "the Geography Markup Language", NEVER, PROLOG + "<(\\w++:)?FeatureCollection[\\s>]"),
          graph(
              "GraphSON",
              "graphson",
              "(?=[\\[{])(?!.*\"@context\").*?(\"@type\"\\s*+:\\s*+\"(g|tinker):|\"(outE|inE|_outV)\"\\s*+:)"),
          graph("Cytoscape's JSON", "cyjs|cx|cx2", JSON + ".*?\"elements\"\\s*+:\\s*+[\\[{]"),
          graph("APOC's JSON", NEVER, JSON + "\\{\\s*+\"type\"\\s*+:\\s*+\"(node|relationship)\""),
          graph("node-link JSON", NEVER, JSON + ".*?\"(nodes|links|edges)\"\\s*+:\\s*+[\\[{]"),
          format("OWL's functional syntax", AS_RDF, "ofn", LINES + "(Prefix|Ontology)\\s*+\\("),
          format(
              "OWL's Manchester syntax",
              AS_RDF,
              "omn",
              LINES + "(Prefix:\\s++\\S*:\\s*+<[^>]*+>\\s*+[^\\s.;,]|Ontology:\\s)"),
          format("OBO", AS_RDF, "obo", "format-version:|\\[Term]"),
          format(
              "a web page",
              DOWNLOAD,
              "html|htm",
              "(?i:<!DOCTYPE\\s++html|" + PROLOG + "<html[\\s>])"),
          format("a Git LFS pointer", DOWNLOAD, NEVER, "version https://git-lfs"));

  /**
   * A name, a word and more names. Too much looks so for it to count against a file's extension.
   */
  private static final Pattern SIF =
      Pattern.compile(
          "\\w[^\\s:<\"]*+(\\t[A-Za-z][\\w -]*+\\t[A-Za-z]| [A-Za-z][\\w-]*+ [A-Za-z][^\\s:<\"]*+[\\r\\n]| (pp|pd) \\w)");

  private UnreadFormats() {}

  private static Format graph(String name, String extensions, String start) {
    return format(name, EXPORT, extensions, start);
  }

  private static Format format(String name, String advice, String extensions, String start) {
    return new Format(name, advice, extensions, Pattern.compile("(?s)\\s*+(?:" + start + ")"));
  }

  /** Refuses a text that starts as one of them. */
  static void checkStart(Text text) {
    ALL.find(format -> format.start().matcher(text.head()).lookingAt())
        .forEach(format -> refuse(text, format));
  }

  /** Refuses a text, whose start tells nothing, that is named like one of them. */
  static void checkName(Text text) {
    ALL.find(format -> text.source().extension().matches(format.extensions()))
        .forEach(format -> refuse(text, format));
  }

  /** Refuses a text, of which nothing else is known, that looks like SIF. */
  static void checkSif(Text text) {
    ALL.find(format -> format.name().equals("SIF") && SIF.matcher(text.head()).lookingAt())
        .forEach(format -> refuse(text, format));
  }

  private static void refuse(Text text, Format format) {
    throw new InputException(
        text.source().name(),
        "this is " + format.name() + ", which is not read; " + format.advice());
  }
}
