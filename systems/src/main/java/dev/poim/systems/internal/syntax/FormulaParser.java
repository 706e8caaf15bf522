package dev.poim.systems.internal.syntax;

import dev.poim.structures.internal.text.Place;
import dev.poim.structures.internal.text.Scanner;
import dev.poim.structures.io.Source;
import dev.poim.structures.models.Value;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/**
 * Reads the CTL of a check. {@code &} binds more tightly than {@code |}, and that than {@code ->}.
 */
public final class FormulaParser {
  private static final Seq<String> TEMPORAL = Vector.of("AG", "AF", "AX", "EG", "EF", "EX");

  private final Cursor cursor;
  private final Scanner scanner;

  FormulaParser(Cursor cursor) {
    this.cursor = cursor;
    this.scanner = cursor.scanner;
  }

  /** A text that is one formula. */
  public static Term parse(Source source) {
    Cursor cursor = new Cursor(Scanner.showingSource(source.name(), source.read()));
    Term formula = new FormulaParser(cursor).formula();
    if (!cursor.scanner.atEnd()) {
      throw cursor.scanner.unexpected("'&', '|' or '->'");
    }
    return formula;
  }

  Term formula() {
    Term left =
        cursor.chain(
            () -> cursor.chain(this::operand, () -> cursor.connective("and", "&")),
            () -> cursor.connective("or", "|"));
    Place place = cursor.place();
    return scanner.accept("->")
        ? new Term.Call(new Name("->", place), Vector.of(left, cursor.nested(this::formula)))
        : left;
  }

  private Term operand() {
    Place place = cursor.place();
    for (String operator :
        scanner.accept("!") ? Option.some("not") : TEMPORAL.find(scanner::acceptWord)) {
      return new Term.Call(new Name(operator, place), Vector.of(cursor.nested(this::operand)));
    }
    if (scanner.accept("(")) {
      Term inner = cursor.nested(this::formula);
      scanner.expect(")");
      return inner;
    }
    for (String truth : Vector.of("true", "false").find(scanner::acceptWord)) {
      return new Term.Literal(Value.of(truth.equals("true")), place);
    }
    Name name = cursor.name("a pattern, or an operator such as AG");
    if (!(name.text().equals("A") || name.text().equals("E")) || !scanner.accept("[")) {
      return new Term.Variable(name);
    }
    Term holds = cursor.nested(this::formula);
    if (!scanner.acceptWord("U")) {
      throw scanner.unexpected("'U'");
    }
    Term goal = cursor.nested(this::formula);
    scanner.expect("]");
    return new Term.Call(new Name(name + "U", place), Vector.of(holds, goal));
  }
}
