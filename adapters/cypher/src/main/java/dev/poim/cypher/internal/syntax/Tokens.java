package dev.poim.cypher.internal.syntax;

import com.google.common.base.Ascii;
import dev.poim.category.LimitExceededException;
import dev.poim.cypher.internal.values.Values;
import dev.poim.structures.io.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenFactory;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.Pair;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.neo4j.cypher.internal.parser.v5.Cypher5Lexer;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser;

/** The tokens of a text, with Neo4j's grammar to parse those that come next. */
final class Tokens {
  private static final int DEEPEST = 100;

  final String source;
  private final TokenStream stream;
  private final Cypher5Parser grammar;

  Tokens(String source, String text) {
    this(source, new UnbufferedTokenStream<>(new Lexer(source, text)));
  }

  private Tokens(String source, TokenStream stream) {
    this.source = source;
    this.stream = stream;
    this.grammar = new Cypher5Parser(stream);
    grammar.removeErrorListeners();
    grammar.setErrorHandler(new BailErrorStrategy());
  }

  /** The next token is at 1. */
  Token peek(int ahead) {
    return stream.LT(ahead);
  }

  int type(int ahead) {
    return stream.LA(ahead);
  }

  /** A token's text in upper case. */
  String word(int ahead) {
    return peek(ahead).getText().toUpperCase(Locale.ROOT);
  }

  void skip(int count) {
    for (int i = 0; i < count && type(1) != Token.EOF; i++) {
      stream.consume();
    }
  }

  boolean accept(int type) {
    boolean found = type(1) == type;
    skip(found ? 1 : 0);
    return found;
  }

  /** Takes what is left of a token's line, up to a semicolon. Open brackets continue a line. */
  Tokens restOfLine(Token start) {
    List<Token> taken = new ArrayList<>();
    int line = start.getLine();
    int depth = 0;
    while (type(1) != Token.EOF
        && type(1) != Cypher5Lexer.SEMICOLON
        && (depth > 0 || peek(1).getLine() == line)) {
      line = peek(1).getLine();
      depth += nesting(type(1));
      taken.add(peek(1));
      skip(1);
    }
    return over(taken, line);
  }

  /** Some tokens as a text of their own, which ends on a line. */
  Tokens over(List<Token> some, int line) {
    List<Token> taken = new ArrayList<>();
    // A stream numbers its tokens, and this one may yet read them again.
    some.forEach(
        token -> taken.add(token instanceof Templates.BlankToken ? token : new CommonToken(token)));
    taken.add(
        CommonTokenFactory.DEFAULT.create(new Pair<>(null, null), Token.EOF, "", 0, 0, 0, line, 0));
    return new Tokens(source, new UnbufferedTokenStream<>(new ListTokenSource(taken)));
  }

  InputException fault(Token place, String cause) {
    return new InputException(source, place.getLine(), place.getCharPositionInLine() + 1, cause);
  }

  /** The quick prediction mode may refuse good text, so the exact one has the last word. */
  <T> T parse(Function<Cypher5Parser, T> rule) {
    int mark = stream.mark();
    int start = stream.index();
    try {
      try {
        grammar.getInterpreter().setPredictionMode(PredictionMode.SLL);
        return rule.apply(grammar);
      } catch (ParseCancellationException unsure) {
        stream.seek(start);
        grammar.setState(-1);
        grammar.getInterpreter().setPredictionMode(PredictionMode.LL);
        return rule.apply(grammar);
      }
    } catch (ParseCancellationException failure) {
      Token token =
          failure.getCause() instanceof RecognitionException cause
              ? cause.getOffendingToken()
              : peek(1);
      throw fault(
          token,
          "syntax error: unexpected "
              + (token.getType() == Token.EOF
                  ? "end of text"
                  : "'" + Ascii.truncate(token.getText(), 40, "...") + "'"));
    } finally {
      grammar.setState(-1);
      stream.release(mark);
    }
  }

  /** One for a bracket that opens, and minus one for one that closes. */
  static int nesting(int type) {
    return switch (type) {
      case Cypher5Lexer.LPAREN, Cypher5Lexer.LBRACKET, Cypher5Lexer.LCURLY -> 1;
      case Cypher5Lexer.RPAREN, Cypher5Lexer.RBRACKET, Cypher5Lexer.RCURLY -> -1;
      default -> 0;
    };
  }

  /** Drops spaces and comments, and refuses deep nesting before the grammar meets it. */
  private static final class Lexer extends Cypher5Lexer {
    private final String source;
    private int depth;

    Lexer(String source, String text) {
      // The lexer counts only line feeds, and a shell command ends with its line.
      super(
          CharStreams.fromString(
              text.indexOf('\n') < 0 && text.indexOf("\r:") >= 0
                  ? text.replace('\r', '\n')
                  : text));
      this.source = source;
      removeErrorListeners();
    }

    @Override
    public Token nextToken() {
      Values.heedInterrupt();
      Token token;
      do {
        token = super.nextToken();
      } while (token.getChannel() != Token.DEFAULT_CHANNEL);
      depth += nesting(token.getType());
      if (depth > DEEPEST) {
        throw new LimitExceededException(
            InputException.describe(
                source, token.getLine(), 0, "brackets are nested beyond the limit of " + DEEPEST));
      }
      return token;
    }
  }
}
