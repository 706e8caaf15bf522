package dev.poim.cypher.internal.syntax;

import com.google.common.base.Ascii;
import dev.poim.category.LimitExceededException;
import dev.poim.structures.io.InputException;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.neo4j.cypher.internal.parser.v5.Cypher5Lexer;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser;

/**
 * Runs Neo4j's grammar a clause at a time, so that a long script is never in memory as one tree.
 */
public final class Parser {
  private static final int DEEPEST = 100;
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
          "SHOW",
          "START",
          "STOP",
          "TERMINATE",
          "USING",
          "CYPHER");

  private final String source;
  private final Map<String, ?> parameters;
  private final TokenStream tokens;
  private final Cypher5Parser grammar;

  public Parser(String source, String text, Map<String, ?> parameters) {
    this.source = source;
    this.parameters = parameters;
    this.tokens = new UnbufferedTokenStream<>(new Lexer(source, text));
    this.grammar = new Cypher5Parser(tokens);
    grammar.removeErrorListeners();
    grammar.setErrorHandler(new BailErrorStrategy());
  }

  /** The next statement, if there is one. */
  public Option<Statement> next() {
    while (accept(Cypher5Lexer.SEMICOLON)) {
      // An empty statement.
    }
    return tokens.LA(1) == Token.EOF ? Option.none() : Option.some(guarded(this::statement));
  }

  /** The whole text as an expression with no variable. */
  public Object constant() {
    Scope scope = new Scope(source, parameters);
    var tree = guarded(() -> parse(grammar::expression));
    if (tokens.LA(1) == Token.EOF
        && guarded(() -> LiteralForm.isLiteral(tree))
        && guarded(() -> new ExpressionReader(scope).of(tree))
            instanceof Expression.Constant constant) {
      return constant.value();
    }
    throw scope.fault(tokens.LT(1), "this is not a literal");
  }

  private <T> T guarded(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (StackOverflowError tooDeep) {
      throw new LimitExceededException(source + ": it is nested too deeply to read");
    }
  }

  private Statement statement() {
    Scope scope = new Scope(source, parameters);
    Seq<Seq<Clause>> branches = Vector.of(branch(scope));
    Set<Boolean> distinct = new HashSet<>();
    for (Token union = tokens.LT(1); accept(Cypher5Lexer.UNION); union = tokens.LT(1)) {
      distinct.add(accept(Cypher5Lexer.DISTINCT) || !accept(Cypher5Lexer.ALL));
      scope.show(Map.of());
      branches = branches.append(branch(scope));
      Option<Seq<String>> columns = Statement.columnsOf(branches.head());
      if (distinct.size() > 1
          || columns.isEmpty()
          || !columns
              .map(Seq::toSet)
              .equals(Statement.columnsOf(branches.last()).map(Seq::toSet))) {
        throw scope.fault(
            union,
            "the parts of a UNION must return the same columns, and UNION cannot be mixed with UNION ALL");
      }
    }
    return new Statement(branches, distinct.contains(true), scope.slots(), scope.names);
  }

  private Seq<Clause> branch(Scope scope) {
    ClauseReader clauses = new ClauseReader(scope);
    Token first;
    do {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted");
      }
      first = tokens.LT(1);
      String word = first.getText().toUpperCase(Locale.ROOT);
      if (COMMANDS.contains(word)) {
        throw scope.fault(first, word + " is not supported");
      }
      if (word.equals("CREATE")
          && tokens
              .LT(2)
              .getText()
              .matches(
                  "(?i)constraint|index|database|user|role|or|text|range|point|fulltext|vector|lookup")
          && tokens.LA(3) != Cypher5Lexer.EQ) {
        throw scope.fault(
            first,
            "CREATE "
                + tokens.LT(2).getText()
                + " is not supported; remove it, as it is no part of the graph");
      }
      clauses.add(parse(grammar::clause));
    } while (tokens.LA(1) != Token.EOF
        && tokens.LA(1) != Cypher5Lexer.SEMICOLON
        && tokens.LA(1) != Cypher5Lexer.UNION);
    return clauses.finish(first);
  }

  /** The quick prediction mode may refuse good text, so the exact one has the last word. */
  private <T> T parse(Supplier<T> rule) {
    int mark = tokens.mark();
    int start = tokens.index();
    try {
      try {
        grammar.getInterpreter().setPredictionMode(PredictionMode.SLL);
        return rule.get();
      } catch (ParseCancellationException unsure) {
        tokens.seek(start);
        grammar.setState(-1);
        grammar.getInterpreter().setPredictionMode(PredictionMode.LL);
        return rule.get();
      }
    } catch (ParseCancellationException failure) {
      Token token =
          failure.getCause() instanceof RecognitionException cause
              ? cause.getOffendingToken()
              : tokens.LT(1);
      throw new InputException(
          source,
          token.getLine(),
          token.getCharPositionInLine() + 1,
          "syntax error: unexpected "
              + (token.getType() == Token.EOF
                  ? "end of text"
                  : "'" + Ascii.truncate(token.getText(), 40, "...") + "'"));
    } finally {
      grammar.setState(-1);
      tokens.release(mark);
    }
  }

  private boolean accept(int type) {
    boolean found = tokens.LA(1) == type;
    if (found) {
      tokens.consume();
    }
    return found;
  }

  /** Drops spaces and comments, and refuses deep nesting before the grammar meets it. */
  private static final class Lexer extends Cypher5Lexer {
    private final String source;
    private int depth;

    Lexer(String source, String text) {
      super(CharStreams.fromString(text));
      this.source = source;
      removeErrorListeners();
    }

    @Override
    public Token nextToken() {
      Token token;
      do {
        token = super.nextToken();
      } while (token.getChannel() != Token.DEFAULT_CHANNEL);
      int type = token.getType();
      depth +=
          type == LPAREN || type == LBRACKET || type == LCURLY
              ? 1
              : type == RPAREN || type == RBRACKET || type == RCURLY ? -1 : 0;
      if (depth > DEEPEST) {
        throw new LimitExceededException(
            InputException.describe(
                source, token.getLine(), 0, "brackets are nested beyond the limit of " + DEEPEST));
      }
      return token;
    }
  }
}
