package dev.poim.grammars.internal.groove;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.regex.Pattern;

/** Reads the label of an edge of a rule. */
final class RegexParser {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{Nd}_$][\\p{L}\\p{Nd}_$-]*+");
  private static final Pattern BRACKETED = Pattern.compile("\"[^\"]*+\"|<[^>]*+>");

  private final Tokens tokens;

  private RegexParser(Tokens tokens) {
    this.tokens = tokens;
  }

  static Regex parse(Marking edge) {
    if (edge.aspect().equals(":")) {
      return new Regex.Atom(Label.parse(edge.rest()), false);
    }
    Tokens tokens = new Tokens(edge, edge.rest());
    return tokens.whole(new RegexParser(tokens).negation());
  }

  private Regex negation() {
    if (tokens.accept("!")) {
      return new Regex.Not(tokens.nested(this::negation));
    }
    if (tokens.accept("{")) {
      Regex inner = tokens.nested(this::negation);
      tokens.expect("}");
      return inner;
    }
    return choice();
  }

  private Regex choice() {
    Seq<Regex> options = Vector.of(sequence());
    while (tokens.accept("|")) {
      options = options.append(sequence());
    }
    return options.size() == 1 ? options.head() : new Regex.Choice(options);
  }

  private Regex sequence() {
    Regex first = step();
    return tokens.accept(".") ? new Regex.Sequence(first, sequence()) : first;
  }

  private Regex step() {
    if (tokens.accept("-")) {
      return new Regex.Inverse(tokens.nested(this::step));
    }
    Regex step = operand();
    for (boolean isStar = tokens.accept("*");
        isStar || tokens.accept("+");
        isStar = tokens.accept("*")) {
      step = new Regex.Repeat(step, isStar);
    }
    return step;
  }

  private Regex operand() {
    if (tokens.accept("(")) {
      Regex inner = tokens.nested(this::choice);
      tokens.expect(")");
      return inner;
    }
    if (tokens.accept("=")) {
      return new Regex.Same();
    }
    for (String text : tokens.quoted('\'').orElse(() -> tokens.take(BRACKETED))) {
      return new Regex.Atom(Label.parse(text), false);
    }
    Label.Kind kind =
        tokens.accept("type:")
            ? Label.Kind.TYPE
            : tokens.accept("flag:") ? Label.Kind.FLAG : Label.Kind.EDGE;
    if (tokens.accept("?")) {
      return wildcard(kind);
    }
    boolean isSharp = kind == Label.Kind.TYPE && tokens.accept("#");
    return new Regex.Atom(new Label(kind, word()), isSharp);
  }

  private Regex wildcard(Label.Kind kind) {
    Option<String> variable = tokens.take(WORD);
    if (!tokens.accept("[")) {
      return new Regex.Wildcard(kind, variable, true, Vector.empty());
    }
    boolean isExcluding = tokens.accept("^");
    Seq<String> listed = Vector.of(word());
    while (tokens.accept(",")) {
      listed = listed.append(word());
    }
    tokens.expect("]");
    return new Regex.Wildcard(kind, variable, isExcluding, listed);
  }

  private String word() {
    return tokens.take(WORD).getOrElseThrow(() -> tokens.unexpected("a label"));
  }
}
