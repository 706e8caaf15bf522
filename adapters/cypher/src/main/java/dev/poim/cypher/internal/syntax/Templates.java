package dev.poim.cypher.internal.syntax;

import dev.poim.cypher.internal.values.Type;
import dev.poim.structures.io.InputException;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.neo4j.cypher.internal.parser.v5.Cypher5Lexer;

/**
 * The statements of a script that differ only in their literals. Each kind is parsed once, with a
 * {@link Expression.Blank} for each literal. Whatever does not parse so is left to the parser,
 * which also has the right message for a fault.
 */
final class Templates {
  private static final int MOST_TEMPLATES = 1_000;
  private static final int MOST_TOKENS = 400;

  /** The token of a literal that is left blank. The grammar takes it for a string. */
  static final class BlankToken extends CommonToken {
    private static final long serialVersionUID = 1L;

    final transient Expression.Blank blank;

    BlankToken(Token place, Expression.Blank blank) {
      super(place);
      this.blank = blank;
      setType(Cypher5Lexer.STRING_LITERAL1);
    }
  }

  private record Template(Statement statement, int line) {}

  private final Tokens tokens;
  private final Function<Tokens, Statement> parser;
  private final Map<String, Option<Template>> known = new HashMap<>();

  Templates(Tokens tokens, Function<Tokens, Statement> parser) {
    this.tokens = tokens;
    this.parser = parser;
  }

  /** Takes the next statement, if it fits a template. */
  Option<Statement> next() {
    int line = tokens.peek(1).getLine();
    List<Token> shape = new ArrayList<>();
    List<Object> literals = new ArrayList<>();
    StringBuilder key = new StringBuilder();
    int ahead = 1;
    while (tokens.type(ahead) != Cypher5Lexer.SEMICOLON) {
      Token token = tokens.peek(ahead);
      if (token.getType() == Token.EOF || shape.size() == MOST_TOKENS) {
        return Option.none();
      }
      LiteralScanner batch = new LiteralScanner(tokens, ahead++);
      Object literal = ahead == 3 && tokens.type(1) == Cypher5Lexer.UNWIND ? batch.value() : null;
      if (literal != null) {
        ahead = batch.ahead;
      } else {
        literal = LiteralScanner.scalar(token);
      }
      key.append(token.getLine() - line)
          .append(literal == null ? " " + token.getText() : "?" + Type.of(literal))
          .append('\n');
      shape.add(
          literal == null
              ? token
              : new BlankToken(token, new Expression.Blank(literals.size(), Type.of(literal))));
      if (literal != null) {
        literals.add(literal);
      }
    }
    Option<Template> template =
        known.size() < MOST_TEMPLATES
            ? known.computeIfAbsent(key.toString(), unused -> parse(shape, line))
            : known.getOrDefault(key.toString(), Option.none());
    if (template.isDefined()) {
      tokens.skip(ahead);
    }
    return template.map(
        found -> found.statement().filled(new Statement.Filling(literals, line - found.line())));
  }

  /** It has no parameter, as those can change, and nothing whose reading compares constants. */
  private Option<Template> parse(List<Token> shape, int line) {
    try {
      Tokens own = tokens.over(shape, line);
      Statement statement = parser.apply(own);
      return Option.when(
          own.type(1) == Token.EOF
              && statement.branches().forAll(branch -> branch.forAll(Templates::suits)),
          new Template(statement, line));
    } catch (InputException unfit) {
      return Option.none();
    }
  }

  private static boolean suits(Clause clause) {
    return !clause.hasSubquery()
        && (!(clause instanceof Clause.Project project)
            || (project.isPlain() && !project.returns()));
  }
}
