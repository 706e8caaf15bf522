package dev.poim.sparql.internal.syntax;

import com.google.common.base.Ascii;
import com.google.common.base.Throwables;
import dev.poim.category.LimitExceededException;
import dev.poim.sparql.internal.read.LimitedReader;
import dev.poim.sparql.internal.terms.LibraryMessages;
import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.Text;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.QueryParseException;
import org.apache.jena.query.Syntax;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.modify.request.UpdateModify;
import org.apache.jena.sys.JenaSystem;
import org.apache.jena.update.Update;
import org.apache.jena.update.UpdateFactory;
import org.apache.jena.update.UpdateRequest;

/** Runs Jena's SPARQL parser, and turns its complaints into ours. */
public final class SparqlSyntax {
  private static final Pattern PLACE =
      Pattern.compile("(?i)\\s*(?:at )?line (\\d+), column (\\d+)[.:]?\\s*");
  private static final Pattern ENCOUNTERED =
      Pattern.compile("(?s)^Encountered \"(?: \\S+ \"(.*?) ?\"|(<EOF>))\\s*\"");

  private SparqlSyntax() {}

  public static org.apache.jena.query.Query parseQuery(
      Source source, Map<String, String> prefixes) {
    JenaSystem.init();
    org.apache.jena.query.Query query = new org.apache.jena.query.Query();
    prefixes.forEach(query::setPrefix);
    return parse(
        source,
        text -> {
          Scoping.check(QueryFactory.parse(query, text, source.baseIri(), Syntax.syntaxSPARQL_11));
          return query;
        });
  }

  public static UpdateRequest parseUpdate(Source source, Map<String, String> prefixes) {
    JenaSystem.init();
    UpdateRequest request = new UpdateRequest();
    prefixes.forEach(request::setPrefix);
    return parse(
        source,
        text -> {
          UpdateFactory.parse(request, text, source.baseIri(), Syntax.syntaxSPARQL_11);
          for (Update operation : request) {
            if (operation instanceof UpdateModify modify) {
              Scoping.check(modify.getWherePattern());
            }
          }
          return request;
        });
  }

  /**
   * Jena recurses on long chains of operators and patterns, which no count of brackets foresees.
   */
  public static <T> T guarded(String source, Supplier<T> work) {
    try {
      return work.get();
    } catch (StackOverflowError tooDeep) {
      throw tooLong(source);
    } catch (JenaException refused) {

      throw new InputException(
          source, LibraryMessages.plain(refused.getMessage(), "it cannot be evaluated"));
    }
  }

  private static LimitExceededException tooLong(String source) {
    return new LimitExceededException(
        source + ": it is too long or too deeply nested for this thread's stack; split it");
  }

  private static <T> T parse(Source source, Function<String, T> parser) {
    String text;
    try (Text opened = source.open()) {
      text = LimitedReader.ofSparql(source.name(), opened).readAll();
    }
    try {
      return parser.apply(text);
    } catch (StackOverflowError tooDeep) {
      throw tooLong(source.name());
    } catch (JenaException fault) {
      Throwables.throwIfInstanceOf(Throwables.getRootCause(fault), OutOfMemoryError.class);
      throw Throwables.getRootCause(fault) instanceof StackOverflowError
          ? tooLong(source.name())
          : explain(source, text, fault);
    }
  }

  private static InputException explain(Source source, String text, JenaException fault) {
    String message =
        LibraryMessages.plain(fault.getMessage(), "this is not SPARQL")
            .lines()
            .findFirst()
            .orElse("");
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
    if (message.startsWith("Lexical error")) {
      message = "syntax error: unexpected " + wordBefore(text, line, column);
    }
    if (message.startsWith("Unresolved prefixed name")) {
      message += "; declare its prefix with PREFIX";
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

  /**
   * The lexer stops at the first character that fits no token, which may be the one after a
   * misspelt word.
   */
  private static String wordBefore(String text, long line, long column) {
    String faulty = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
    return Pattern.compile("\\S+")
        .matcher(faulty)
        .results()
        .takeWhile(word -> word.start() < column || column == 0)
        .reduce((earlier, later) -> later)
        .map(word -> "'" + Ascii.truncate(word.group(), 40, "...") + "'")
        .orElse("end of text");
  }
}
