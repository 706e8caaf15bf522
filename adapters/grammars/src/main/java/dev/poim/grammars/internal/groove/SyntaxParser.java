package dev.poim.grammars.internal.groove;

import com.google.common.base.Splitter;
import dev.poim.grammars.internal.text.Names;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.regex.Pattern;

/** Reads the expressions of {@code let:}, {@code test:} and value nodes. */
final class SyntaxParser {
  static final Pattern WORD = Pattern.compile("[\\p{L}_$][\\p{L}\\p{Nd}_$]*+");

  private static final Pattern NUMBER =
      Pattern.compile("-?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final Pattern SORT = Pattern.compile("(int|real|string|bool):");
  private static final Pattern CAST = Pattern.compile("\\((int|real|string|bool)\\)");
  private static final Pattern ASSIGNED = Pattern.compile(WORD + "\\s*=(?!=)");

  /** From the weakest to the strongest: each symbol, then its operator. */
  private static final Seq<Seq<String>> INFIX =
      Vector.of(
              "| or",
              "& and",
              "== eq != neq",
              "<= le >= ge < lt > gt",
              "+ add - sub",
              "* mul / div % mod")
          .map(level -> Vector.ofAll(Splitter.on(' ').split(level)));

  private static final int NEGATION = 2;

  private final Tokens tokens;

  SyntaxParser(Marking owner) {
    this.tokens = new Tokens(owner, owner.rest());
  }

  /** The name before a single {@code =}, if the text starts so. */
  Option<String> assigned() {
    return tokens.take(ASSIGNED).map(text -> text.replace("=", "").strip());
  }

  /** All the text that is left. */
  Syntax expression() {
    return tokens.whole(infix(0));
  }

  private Syntax infix(int level) {
    if (level == INFIX.size()) {
      return operand();
    }
    if (level == NEGATION && tokens.accept("!")) {
      return call("not", tokens.nested(() -> infix(level)));
    }
    Syntax left = infix(level + 1);
    while (true) {
      Option<? extends Seq<String>> next =
          INFIX.get(level).grouped(2).find(pair -> tokens.accept(pair.head()));
      if (next.isEmpty()) {
        return left;
      }
      left = call(next.get().last(), left, infix(level + 1));
    }
  }

  static Syntax call(String operator, Syntax... arguments) {
    return new Syntax.Call(Option.none(), operator, Vector.of(arguments));
  }

  private Syntax operand() {
    Option<Sort> sort = tokens.take(SORT).flatMap(text -> Sort.named(text.replace(":", "")));
    for (Syntax.Literal literal : literal()) {
      if (sort.exists(stated -> stated != literal.sort())) {
        throw tokens.owner.fault(literal.text() + " is no " + sort.get().keyword);
      }
      return literal;
    }
    if (tokens.accept("-")) {
      return call("neg", tokens.nested(this::operand));
    }
    for (String cast : tokens.take(CAST)) {
      return call(
          "to" + Character.toUpperCase(cast.charAt(1)) + cast.substring(2, cast.length() - 1),
          tokens.nested(this::operand));
    }
    if (tokens.accept("(")) {
      Syntax inner = tokens.nested(() -> infix(0));
      tokens.expect(")");
      return inner;
    }
    String word = word();
    if (word.equals("true") || word.equals("false")) {
      return new Syntax.Literal(Sort.BOOL, word);
    }
    if (tokens.accept("(")) {
      return new Syntax.Call(sort, word, tokens.nested(this::arguments));
    }
    return tokens.accept(".")
        ? new Syntax.Name(sort, Option.some(word), word())
        : new Syntax.Name(sort, Option.none(), word);
  }

  private Seq<Syntax> arguments() {
    Seq<Syntax> all = Vector.empty();
    while (!tokens.accept(")")) {
      if (!all.isEmpty()) {
        tokens.expect(",");
      }
      all = all.append(infix(0));
    }
    return all;
  }

  private Option<Syntax.Literal> literal() {
    return tokens
        .quoted('"')
        .map(text -> new Syntax.Literal(Sort.STRING, Names.quoted(text, '"')))
        .orElse(() -> tokens.take(NUMBER).map(this::number));
  }

  private Syntax.Literal number(String text) {
    if (!text.matches("-?\\d+")) {
      return new Syntax.Literal(Sort.REAL, Double.valueOf(text).toString());
    }
    BigInteger whole = new BigInteger(text);
    if (whole.bitLength() >= Long.SIZE) {
      throw tokens.owner.unsupported("integers beyond 64 bits");
    }
    return new Syntax.Literal(Sort.INT, whole.toString());
  }

  private String word() {
    return tokens.take(WORD).getOrElseThrow(() -> tokens.unexpected("a name or a value"));
  }
}
