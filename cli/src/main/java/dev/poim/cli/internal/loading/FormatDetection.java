package dev.poim.cli.internal.loading;

import dev.poim.cypher.CsvImport;
import dev.poim.sparql.RdfFormat;
import dev.poim.structures.io.Text;
import dev.poim.structures.models.PlainSyntax;
import io.vavr.control.Option;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tells which reader a text is for. Its content decides where it can, and otherwise its name. */
public final class FormatDetection {
  /** A kind of data, or the language of the queries on it. */
  public enum Kind {
    RDF,
    GRAPHML,
    CYPHER,
    CSV,
    FACTS
  }

  private static final Pattern COMMENTS =
      Pattern.compile("(?s)(?:\\s++|(?:#|//)[^\\r\\n]*+|/\\*.*?\\*/)*+");
  private static final Pattern GRAPHML =
      Pattern.compile("(?s)<(?![^>\\s]*://)(?:.*<)?(\\w+:)?graphml[\\s>]");
  private static final Pattern RDF =
      Pattern.compile("(?i)@prefix|@base|prefix\\s+\\S*:|base\\s*<|<|_:|[\\[{]");
  private static final Pattern CYPHER =
      Pattern.compile(
          "(?i)(create|merge|(optional\\s+)?match)\\s*(\\(|\\w+\\s*=)|create\\s+(constraint|index)|(return|unwind)\\s|with\\s+[^<:]*?\\sas\\s");
  private static final Pattern SPARQL =
      Pattern.compile("(?i)(prefix|base|select|construct|ask|describe|insert|delete)\\b");
  private static final Pattern RULE = Pattern.compile("match\\s*\\{|model\\s");

  private FormatDetection() {}

  private static String start(Text text) {
    return COMMENTS.matcher(text.head()).replaceFirst("");
  }

  public static Option<Kind> named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "graphml" -> Option.some(Kind.GRAPHML);
      case "cypher", "cql", "cyp" -> Option.some(Kind.CYPHER);
      case "csv", "tsv", "psv" -> Option.some(Kind.CSV);
      case "facts", "rule" -> Option.some(Kind.FACTS);
      default -> RdfFormat.named(name).map(format -> Kind.RDF);
    };
  }

  /** None if it may be the facts of a model that only its extension names. */
  static Option<Kind> ofData(Text text) {
    String start = start(text);
    Option<Kind> byName = named(text.source().extension());
    return GRAPHML.matcher(start).lookingAt()
        ? Option.some(Kind.GRAPHML)
        : RDF.matcher(start).lookingAt()
            ? byName
                .filter(
                    kind ->
                        kind == Kind.GRAPHML
                            && start.matches("(?s)<[?!].*")
                            && !start.contains("RDF"))
                .orElse(Option.some(Kind.RDF))
            : CYPHER.matcher(start).lookingAt()
                ? Option.some(Kind.CYPHER)
                : byName.contains(Kind.CSV)
                    ? byName
                    : PlainSyntax.modelOf(start).isDefined()
                        ? Option.some(Kind.FACTS)
                        : CsvImport.hasHeader(start) && !start.matches("(?s)\\w+\\(.*")
                            ? Option.some(Kind.CSV)
                            : byName;
  }

  public static Kind ofQuery(Text text) {
    String start = start(text);
    return RULE.matcher(start).lookingAt()
        ? Kind.FACTS
        : SPARQL.matcher(start).lookingAt()
            ? Kind.RDF
            : CYPHER.matcher(start).lookingAt()
                ? Kind.CYPHER
                : named(text.source().extension())
                    .getOrElse(
                        start.matches(
                                "(?is)(match|call|optional|load\\s+csv|show|use|foreach|explain|profile)\\b.*")
                            ? Kind.CYPHER
                            : Kind.RDF);
  }
}
