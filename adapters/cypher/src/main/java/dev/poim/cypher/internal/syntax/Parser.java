package dev.poim.cypher.internal.syntax;

import dev.poim.category.LimitExceededException;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.neo4j.cypher.internal.parser.v5.Cypher5Lexer;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser;

/**
 * Runs Neo4j's grammar a clause at a time, so that a long script is never in memory as one tree.
 */
public final class Parser {
  private static final Set<String> COMMANDS =
      Set.of(
          "ALTER",
          "DENY",
          "DROP",
          "EXPLAIN",
          "GRANT",
          "PROFILE",
          "RENAME",
          "REVOKE",
          "ROLLBACK",
          "SHOW",
          "START",
          "STOP",
          "TERMINATE",
          "USING");
  private static final Set<String> CREATED_BY_COMMANDS =
      Set.of("ALIAS", "COMPOSITE", "DATABASE", "USER", "ROLE", "OR");

  private final Map<String, @Nullable Object> parameters;
  private final Tokens tokens;
  private final Directives directives;
  private @Nullable Templates templates;

  public Parser(String source, String text, Map<String, ?> parameters) {
    this(new Tokens(source, text), parameters);
  }

  private Parser(Tokens tokens, Map<String, ?> parameters) {
    this.parameters = new HashMap<>(parameters);
    this.tokens = tokens;
    this.directives = new Directives(tokens, this.parameters);
  }

  /** For statements that are only run, and never become rules, so that they can share templates. */
  public static Parser ofScript(String source, String text) {
    Parser parser = new Parser(source, text, Map.of());
    parser.templates = new Templates(parser.tokens, own -> new Parser(own, Map.of()).statement());
    return parser;
  }

  /** The next statement, if there is one. */
  public Option<Statement> next() {
    return guarded(
        () -> {
          directives.readAll();
          return (templates == null ? Option.<Statement>none() : templates.next())
              .orElse(() -> Option.when(tokens.type(1) != Token.EOF, this::statement));
        });
  }

  /** One warning for all the statements that have been skipped so far. */
  public Option<String> warning() {
    return directives.warning();
  }

  /** The whole text as an expression with no variable. */
  public Object constant() {
    Scope scope = new Scope(tokens.source, parameters);
    var tree = guarded(() -> tokens.parse(Cypher5Parser::expression));
    if (tokens.type(1) == Token.EOF
        && guarded(() -> LiteralForm.isLiteral(tree))
        && guarded(() -> new ExpressionReader(scope).of(tree))
            instanceof Expression.Constant constant) {
      return constant.value();
    }
    throw scope.fault(tokens.peek(1), "this is not a literal");
  }

  private <T> T guarded(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (StackOverflowError tooDeep) {
      throw new LimitExceededException(tokens.source + ": it is nested too deeply to read");
    }
  }

  private Statement statement() {
    Scope scope = new Scope(tokens.source, parameters);
    UnionReader union = new UnionReader(scope);
    union.add(tokens.peek(1), branch(scope), false);
    for (Token place = tokens.peek(1); tokens.accept(Cypher5Lexer.UNION); place = tokens.peek(1)) {
      boolean dropsRepeats =
          tokens.accept(Cypher5Lexer.DISTINCT) || !tokens.accept(Cypher5Lexer.ALL);
      union.add(place, branch(scope), dropsRepeats);
    }
    return union.build();
  }

  private Seq<Clause> branch(Scope scope) {
    ClauseReader clauses = new ClauseReader(scope);
    Token first;
    do {
      first = tokens.peek(1);
      refuseCommand(first);
      clauses.add(tokens.parse(Cypher5Parser::clause));
    } while (tokens.type(1) != Token.EOF
        && tokens.type(1) != Cypher5Lexer.SEMICOLON
        && tokens.type(1) != Cypher5Lexer.UNION
        && !directives.isCommitAhead());
    return clauses.finish(first);
  }

  private void refuseCommand(Token first) {
    for (String statement : directives.schemaStatementAhead()) {
      throw tokens.fault(
          first, statement + " is a statement of its own; put a semicolon before it");
    }
    String word = tokens.word(1);
    if (COMMANDS.contains(word)) {
      throw tokens.fault(first, word + " is not supported");
    }
    if (word.equals("CREATE")
        && CREATED_BY_COMMANDS.contains(tokens.word(2))
        && tokens.type(3) != Cypher5Lexer.EQ) {
      throw tokens.fault(
          first,
          "CREATE "
              + tokens.peek(2).getText()
              + " is not supported; remove it, as it is no part of the graph");
    }
  }
}
