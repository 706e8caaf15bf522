package dev.poim.cli.internal.loading;

import dev.poim.cypher.CsvImport;
import dev.poim.sparql.RdfFormat;
import dev.poim.structures.io.Text;
import dev.poim.structures.models.PlainSyntax;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tells which reader a text is for. Its content decides where it can, and otherwise its name. */
public final class FormatDetection {
  /** A kind of data, or the language of the queries on it. */
  public enum Kind {
    RDF,
    GRAPHML,
    GEXF,
    GML,
    DOT,
    CYPHER,
    CSV,
    EDGE_LIST,
    FACTS
  }

  private static final Pattern COMMENTS =
      Pattern.compile("(?s)(?:\\s++|(?:#|//)[^\\r\\n]*+|/\\*.*?\\*/)*+");
  private static final Pattern GRAPHML =
      Pattern.compile("(?s)<(?![^>\\s]*://)(?:.*<)?(\\w+:)?graphml[\\s>]");
  private static final Pattern GEXF =
      Pattern.compile("(?s)<(?![^>\\s]*://)(?:.*<)?(\\w+:)?gexf[\\s>]");
  private static final Pattern GML =
      Pattern.compile(
          "(\\w++\\s++(\"[^\"]*+\"|[\\d.]++)\\s++){0,9}graph\\s*+\\[(?!\\s*+]\\s*+\\{)");
  private static final Pattern DOT =
      Pattern.compile(
          "(?i)(strict\\s++)?(di)?graph(\\s*+\"[^\"]*+\"|\\s++[^\\s:<{\\[]++)?\\s*+(\\{|/[/*])");
  private static final Pattern SCRIPT =
      Pattern.compile(
          "(?i):(begin|param|use)\\b|begin\\s*+[;\\r\\n]|(create|drop)\\s++(\\w++\\s++)?(constraint|index)\\s|call\\s++(db|apoc)\\.");
  private static final Pattern RDF =
      Pattern.compile("(?i)@prefix|@base|prefix\\s+\\S*:|base\\s*<|<|_:|[\\[{]");
  private static final Pattern CYPHER =
      Pattern.compile(
          "(?i)(create|merge|(optional\\s+)?match)\\s*(\\(|\\w+\\s*=)|create\\s+(constraint|index)|(return|unwind)\\s|with\\s+[^<:]*?\\sas\\s");
  private static final Pattern SPARQL =
      Pattern.compile("(?i)(prefix|base|select|construct|ask|describe|insert|delete)\\b");
  private static final Pattern RULE = Pattern.compile("match\\s*\\{|model\\s");
  private static final Seq<Tuple2<Pattern, Kind>> STARTS =
      Vector.of(
          Tuple.of(GRAPHML, Kind.GRAPHML),
          Tuple.of(GEXF, Kind.GEXF),
          Tuple.of(RDF, Kind.RDF),
          Tuple.of(GML, Kind.GML),
          Tuple.of(DOT, Kind.DOT),
          Tuple.of(CYPHER, Kind.CYPHER),
          Tuple.of(SCRIPT, Kind.CYPHER));

  private FormatDetection() {}

  private static String start(Text text) {
    return COMMENTS.matcher(text.head()).replaceFirst("");
  }

  public static Option<Kind> named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "graphml" -> Option.some(Kind.GRAPHML);
      case "gexf" -> Option.some(Kind.GEXF);
      case "gml" -> Option.some(Kind.GML);
      case "dot", "gv" -> Option.some(Kind.DOT);
      case "edgelist", "edges", "el", "ncol" -> Option.some(Kind.EDGE_LIST);
      case "cypher", "cql", "cyp" -> Option.some(Kind.CYPHER);
      case "csv", "tsv", "psv" -> Option.some(Kind.CSV);
      case "facts", "rule" -> Option.some(Kind.FACTS);
      default -> RdfFormat.named(name).map(format -> Kind.RDF);
    };
  }

  /**
   * None if it may be the facts of a model that only its extension names.
   *
   * @throws dev.poim.structures.io.InputException if it is in a format that is not read
   */
  static Option<Kind> ofData(Text text) {
    String start = start(text);
    Option<Kind> byName = named(text.source().extension());
    UnreadFormats.checkStart(text);
    Option<Kind> byStart = STARTS.find(each -> each._1.matcher(start).lookingAt()).map(Tuple2::_2);
    if (byStart.contains(Kind.RDF)) {
      boolean isOtherXml = start.matches("(?s)<[?!].*") && !start.contains("RDF");
      return byName
          .filter(
              kind ->
                  kind == Kind.EDGE_LIST
                      || (isOtherXml && (kind == Kind.GRAPHML || kind == Kind.GEXF)))
          .orElse(byStart);
    }
    return byStart
        .orElse(() -> byName.filter(kind -> kind == Kind.CSV || kind == Kind.EDGE_LIST))
        .orElse(() -> PlainSyntax.modelOf(start).map(model -> Kind.FACTS))
        .orElse(
            () ->
                Option.when(
                    CsvImport.hasHeader(start) && !start.matches("(?s)\\w+\\(.*"), Kind.CSV))
        .orElse(byName);
  }

  /** Could it be Turtle or TriG, though nothing says so? */
  static boolean mayBeRdf(Text text) {
    return start(text).matches("(?is)(\\S*:|[(@]|graph\\s|version\\s).*|");
  }

  /** Is it a list of facts, or a system's file, that does not say of which model? */
  static boolean isBareFacts(Text text) {
    String start = start(text);
    return text.source().extension().matches("poim|facts")
        || (start.matches("(?s)\\w+\\(.*") && !CYPHER.matcher(start).lookingAt());
  }

  public static Kind ofQuery(Text text) {
    String start = start(text);
    return RULE.matcher(start).lookingAt()
        ? Kind.FACTS
        : SPARQL.matcher(start).lookingAt()
            ? Kind.RDF
            : CYPHER.matcher(start).lookingAt() || SCRIPT.matcher(start).lookingAt()
                ? Kind.CYPHER
                : named(text.source().extension())
                    .getOrElse(
                        start.matches(
                                "(?is)(match|call|optional|load\\s+csv|show|use|foreach|explain|profile)\\b.*")
                            ? Kind.CYPHER
                            : Kind.RDF);
  }
}
