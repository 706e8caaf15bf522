package dev.poim.sparql;

import com.google.common.base.Throwables;
import dev.poim.category.LimitExceededException;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.QueryParseException;
import org.apache.jena.query.Syntax;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sys.JenaSystem;

/** Runs Jena's SPARQL parser, and turns its complaints into ours. */
final class SparqlSyntax {
  private static final Pattern PLACE =
      Pattern.compile("(?i)\\s*(?:at )?line (\\d+), column (\\d+)[.:]?\\s*");
  private static final Pattern ENCOUNTERED =
      Pattern.compile("(?s)^Encountered \"(?: \\S+ \"(.*?) ?\"|(<EOF>))\\s*\"");

  private SparqlSyntax() {}

  static org.apache.jena.query.Query parseQuery(Source source, Map<String, String> prefixes) {
    JenaSystem.init();
    org.apache.jena.query.Query query = new org.apache.jena.query.Query();
    prefixes.forEach(query::setPrefix);
    return parse(
        source, text -> QueryFactory.parse(query, text, source.baseIri(), Syntax.syntaxSPARQL_11));
  }

  private static <T> T parse(Source source, Function<String, T> parser) {
    String text = source.read();
    try {
      return parser.apply(text);
    } catch (JenaException fault) {
      if (Throwables.getRootCause(fault) instanceof StackOverflowError) {
        throw new LimitExceededException(source.name() + ": it is nested too deeply to read");
      }
      throw explain(source, text, fault);
    }
  }

  private static InputException explain(Source source, String text, JenaException fault) {
    String message = String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
    long line = fault instanceof QueryParseException placed ? placed.getLine() : 0;
    long column = fault instanceof QueryParseException placed ? placed.getColumn() : 0;
    // The message has the offending token's place; the exception has that of the one before.
    Matcher place = PLACE.matcher(message);
    if (place.find()) {
      line = Long.parseLong(place.group(1));
      column = Long.parseLong(place.group(2));
      message = place.replaceFirst(" ").strip();
    }
    Matcher token = ENCOUNTERED.matcher(message);
    if (token.find()) {
      message =
          "syntax error: unexpected "
              + (token.group(1) == null ? "end of text" : "'" + token.group(1) + "'");
    }
    boolean tripleTerm =
        line > 0
            && text.lines()
                .skip(line - 1)
                .limit(1)
                .anyMatch(faulty -> faulty.contains("<<") || faulty.contains("{|"));
    return new InputException(
        source.name(), line, column, tripleTerm ? message + "; " + Nodes.NO_TRIPLE_TERMS : message);
  }
}
