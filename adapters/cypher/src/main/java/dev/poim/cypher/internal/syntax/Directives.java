package dev.poim.cypher.internal.syntax;

import static org.neo4j.cypher.internal.parser.v5.Cypher5Lexer.COLON;
import static org.neo4j.cypher.internal.parser.v5.Cypher5Lexer.DOT;
import static org.neo4j.cypher.internal.parser.v5.Cypher5Lexer.EQ;
import static org.neo4j.cypher.internal.parser.v5.Cypher5Lexer.GT;
import static org.neo4j.cypher.internal.parser.v5.Cypher5Lexer.LCURLY;
import static org.neo4j.cypher.internal.parser.v5.Cypher5Lexer.SEMICOLON;

import com.google.common.collect.Iterables;
import dev.poim.cypher.internal.values.Values;
import dev.poim.structures.io.InputException;
import io.vavr.control.Option;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ExpressionContext;

/**
 * What a script holds between its queries: the commands of cypher-shell and neo4j-shell, and the
 * statements about indexes and constraints. {@code :param} is obeyed. The rest is no part of the
 * graph, so it is skipped and counted.
 */
final class Directives {
  private static final Set<String> INDEX_KINDS =
      Set.of("RANGE", "TEXT", "POINT", "FULLTEXT", "VECTOR", "LOOKUP", "BTREE", "ALL");
  private static final Set<String> SCHEMA = Set.of("INDEX", "INDEXES", "CONSTRAINT", "CONSTRAINTS");
  private static final Set<String> STATEMENT_STARTS =
      Set.of("CREATE", "MERGE", "MATCH", "OPTIONAL", "UNWIND", "FOREACH", "CALL", "DROP", "LOAD");
  private static final Pattern INDEX_PROCEDURE =
      Pattern.compile(
          "(?i)db\\.(await|resample|create)\\w*(Index|Constraint)\\w*"
              + "|db\\.index\\.(fulltext|vector)\\.(create|drop|await)\\w*|apoc\\.schema\\.assert");
  private static final int NAMED_KINDS = 6;

  private final Tokens tokens;
  private final Map<String, @Nullable Object> parameters;
  private final Set<String> kinds = new LinkedHashSet<>();
  private int skipped;
  private int firstLine;

  Directives(Tokens tokens, Map<String, @Nullable Object> parameters) {
    this.tokens = tokens;
    this.parameters = parameters;
  }

  /** The one warning about all that has been skipped so far. */
  Option<String> warning() {
    return Option.when(
        skipped > 0,
        () ->
            InputException.describe(
                tokens.source,
                firstLine,
                0,
                "skipped %d statement%s about indexes, constraints or transactions (%s)"
                    .formatted(
                        skipped,
                        skipped == 1 ? "" : "s",
                        String.join(", ", Iterables.limit(kinds, NAMED_KINDS))
                            + (kinds.size() > NAMED_KINDS ? ", ..." : ""))));
  }

  /** Moves to the start of the next query, or to the end. */
  void readAll() {
    while (tokens.accept(SEMICOLON) || shellCommand() || oldShellCommand() || schemaStatement()) {
      Values.heedInterrupt();
    }
    if (tokens.word(1).equals("CYPHER")) {
      skipOptions();
      readAll();
    }
  }

  /** As in {@code CYPHER 5 runtime=slotted}, which changes no result. */
  private void skipOptions() {
    tokens.skip(tokens.word(2).matches("[\\d.]+") ? 2 : 1);
    while (tokens.type(2) == EQ) {
      tokens.skip(3);
    }
  }

  /** A last statement before {@code :commit} often lacks its semicolon. */
  boolean isCommitAhead() {
    return tokens.word(tokens.type(1) == COLON ? 2 : 1).equals("COMMIT");
  }

  private boolean shellCommand() {
    if (tokens.type(1) != COLON) {
      return false;
    }
    Token start = tokens.peek(1);
    String name = ":" + tokens.word(2).toLowerCase(Locale.ROOT);
    switch (name) {
      case ":auto" -> tokens.skip(2);
      case ":param", ":params" -> {
        tokens.skip(2);
        parameter(start);
      }
      case ":exit", ":quit" -> {
        while (tokens.type(1) != Token.EOF) {
          tokens.skip(1);
        }
      }
      case ":begin", ":commit" -> skip(name, 2);
      case ":use" -> {
        skip(name, 2);
        tokens.restOfLine(start);
      }
      default -> throw tokens.fault(start, "the shell command " + name + " is not supported");
    }
    return true;
  }

  private boolean oldShellCommand() {
    String word = tokens.word(1);
    if (word.equals("BEGIN") || word.equals("COMMIT")) {
      skip(word, 1);
    } else if (word.equals("SCHEMA") && tokens.word(2).equals("AWAIT")) {
      skip("SCHEMA AWAIT", 2);
    } else {
      return false;
    }
    return true;
  }

  /** The forms are {@code name => value}, {@code name: value} and {@code {name: value, ...}}. */
  private void parameter(Token start) {
    if (tokens.type(1) == LCURLY) {
      parameters.putAll(Values.map(constant(start)));
      return;
    }
    Token name = tokens.peek(1);
    if (name.getLine() != start.getLine() || name.getType() == SEMICOLON) {
      return;
    }
    tokens.skip(1);
    if (tokens.accept(COLON) || (tokens.accept(EQ) && tokens.accept(GT))) {
      String text = name.getText();
      parameters.put(
          text.matches("(?s)[\"'].+") ? Lexemes.string(text) : Lexemes.name(text), constant(name));
    } else if (name.getText().equalsIgnoreCase("clear")) {
      parameters.clear();
    } else {
      throw tokens.fault(name, "write a parameter as in :param name => value");
    }
  }

  private Object constant(Token start) {
    LiteralScanner scanner = new LiteralScanner(tokens, 1);
    Object literal = tokens.peek(1).getLine() == start.getLine() ? scanner.value() : null;
    if (literal != null
        && tokens.peek(scanner.ahead).getLine() > tokens.peek(scanner.ahead - 1).getLine()) {
      tokens.skip(scanner.ahead - 1);
      return literal;
    }
    Tokens line = tokens.restOfLine(start);
    ExpressionContext tree = line.parse(Cypher5Parser::expression);
    if (line.type(1) == Token.EOF
        && new ExpressionReader(new Scope(tokens.source, parameters)).of(tree)
            instanceof Expression.Constant constant) {
      return constant.value();
    }
    throw tokens.fault(start, "the value of a parameter must be a constant");
  }

  /** The name of the statement about indexes or constraints that comes next, if one does. */
  Option<String> schemaStatementAhead() {
    String verb = tokens.word(1);
    if (verb.equals("CALL")) {
      StringBuilder name = new StringBuilder(tokens.peek(2).getText());
      for (int ahead = 3; tokens.type(ahead) == DOT; ahead += 2) {
        name.append('.').append(tokens.peek(ahead + 1).getText());
      }
      return Option.when(INDEX_PROCEDURE.matcher(name).matches(), "CALL " + name);
    }
    if (!verb.equals("CREATE") && !verb.equals("DROP") && !verb.equals("SHOW")) {
      return Option.none();
    }
    int at = tokens.word(2).equals("OR") ? 4 : 2;
    at += INDEX_KINDS.contains(tokens.word(at)) ? 1 : 0;
    // CREATE index = (a)-[:T]->(b) names a path.
    return SCHEMA.contains(tokens.word(at)) && tokens.type(at + 1) != EQ
        ? Option.some(verb + " " + tokens.word(at))
        : Option.none();
  }

  /** Where its semicolon is missing, it must not swallow the next statement. */
  private boolean schemaStatement() {
    Option<String> kind = schemaStatementAhead();
    if (kind.isEmpty()) {
      return false;
    }
    Token start = tokens.peek(1);
    skip(kind.get(), 1);
    int depth = 0;
    String previous = "";
    while (tokens.type(1) != SEMICOLON && tokens.type(1) != Token.EOF) {
      boolean isName = SCHEMA.contains(previous) || previous.equals(".") || previous.equals(":");
      if (depth == 0 && !isName && STATEMENT_STARTS.contains(tokens.word(1))) {
        break;
      }
      depth += Tokens.nesting(tokens.type(1));
      previous = tokens.word(1);
      tokens.skip(1);
    }
    if (depth != 0) {
      throw tokens.fault(start, "the brackets of this " + kind.get() + " do not match");
    }
    return true;
  }

  private void skip(String kind, int length) {
    firstLine = skipped++ == 0 ? tokens.peek(1).getLine() : firstLine;
    kinds.add(kind);
    tokens.skip(length);
  }
}
