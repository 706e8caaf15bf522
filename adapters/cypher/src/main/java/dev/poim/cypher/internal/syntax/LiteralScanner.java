package dev.poim.cypher.internal.syntax;

import static org.neo4j.cypher.internal.parser.v5.Cypher5Lexer.COLON;
import static org.neo4j.cypher.internal.parser.v5.Cypher5Lexer.COMMA;
import static org.neo4j.cypher.internal.parser.v5.Cypher5Lexer.RBRACKET;
import static org.neo4j.cypher.internal.parser.v5.Cypher5Lexer.RCURLY;

import dev.poim.cypher.internal.values.Null;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.neo4j.cypher.internal.parser.v5.Cypher5Lexer;

/**
 * Reads a plain literal straight from the tokens ahead, and consumes none. A script is mostly
 * literals, and the grammar takes a dozen rules for each. It gives null for whatever it does not
 * know, which the grammar then reads or refuses.
 */
final class LiteralScanner {
  private final Tokens tokens;

  /** How far ahead the next token is. */
  int ahead;

  LiteralScanner(Tokens tokens, int ahead) {
    this.tokens = tokens;
    this.ahead = ahead;
  }

  /** A string or a number with no sign. */
  static @Nullable Object scalar(Token token) {
    try {
      return switch (token.getType()) {
        case Cypher5Lexer.STRING_LITERAL1, Cypher5Lexer.STRING_LITERAL2 ->
            Lexemes.string(token.getText());
        case Cypher5Lexer.UNSIGNED_DECIMAL_INTEGER -> Lexemes.number(token.getText(), false);
        case Cypher5Lexer.DECIMAL_DOUBLE -> Lexemes.number(token.getText(), true);
        default -> null;
      };
    } catch (IllegalArgumentException bad) {
      return null;
    }
  }

  @Nullable Object value() {
    Token token = tokens.peek(ahead++);
    return switch (token.getType()) {
      case Cypher5Lexer.TRUE -> true;
      case Cypher5Lexer.FALSE -> false;
      case Cypher5Lexer.NULL -> Null.NULL;
      case Cypher5Lexer.LBRACKET -> list();
      case Cypher5Lexer.LCURLY -> map();
      case Cypher5Lexer.MINUS -> {
        Object number = scalar(tokens.peek(ahead++));
        yield number instanceof Long whole
            ? (Object) (-whole)
            : number instanceof Double real ? (Object) (-real) : null;
      }
      default -> scalar(token);
    };
  }

  private boolean accept(int type) {
    boolean found = tokens.type(ahead) == type;
    ahead += found ? 1 : 0;
    return found;
  }

  private @Nullable List<Object> list() {
    List<Object> items = new ArrayList<>();
    while (!accept(RBRACKET)) {
      Object item = items.isEmpty() || accept(COMMA) ? value() : null;
      if (item == null) {
        return null;
      }
      items.add(item);
    }
    return items;
  }

  private @Nullable Map<String, Object> map() {
    Map<String, Object> entries = new LinkedHashMap<>();
    while (!accept(RCURLY)) {
      if (!entries.isEmpty() && !accept(COMMA)) {
        return null;
      }
      String key = tokens.peek(ahead++).getText();
      boolean isName =
          Character.isLetter(key.charAt(0))
              || key.startsWith("_")
              || (key.startsWith("`") && key.length() > 1);
      Object value = isName && accept(COLON) ? value() : null;
      if (value == null) {
        return null;
      }
      entries.put(Lexemes.name(key), value);
    }
    return entries;
  }
}
