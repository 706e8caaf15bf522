package dev.poim.systems.internal.syntax;

import dev.poim.structures.internal.text.Place;
import dev.poim.structures.internal.text.Scanner;
import dev.poim.structures.internal.text.Suggestions;
import dev.poim.structures.io.InputException;
import dev.poim.structures.models.Value;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.Supplier;

/** A scanner, with the limits that keep a parser from recursing as deep as its text is long. */
final class Cursor {
  static final int DEEPEST = 100;
  static final int MOST_OPERATORS = 500;

  final Scanner scanner;
  private int depth;
  private int operators;

  Cursor(Scanner scanner) {
    this.scanner = scanner;
  }

  Place place() {
    return scanner.placeOf(scanner.place());
  }

  Name name(String what) {
    return Name.read(scanner, what);
  }

  <T> T nested(Supplier<T> part) {
    if (++depth > DEEPEST) {
      throw place().fault("brackets and operators are nested beyond the limit of " + DEEPEST);
    }
    T result = part.get();
    depth--;
    return result;
  }

  /** Reads something in braces. */
  <T> T braced(Supplier<T> part, String expected, String... keywords) {
    scanner.expect("{");
    T result = nested(part);
    if (!scanner.accept("}")) {
      throw unexpected(expected + " or '}'", keywords);
    }
    return result;
  }

  /** Reads operands with operators between them, which group to the left. */
  Term chain(Supplier<Term> operand, Supplier<Option<String>> operator) {
    int outer = operators;
    Term term = operand.get();
    for (Place place = place(); ; place = place()) {
      Option<String> next = operator.get();
      if (next.isEmpty()) {
        break;
      }
      if (++operators > MOST_OPERATORS) {
        throw place.fault("an expression has operators beyond the limit of " + MOST_OPERATORS);
      }
      term = new Term.Call(new Name(next.get(), place), Vector.of(term, operand.get()));
    }
    operators = outer;
    return term;
  }

  /** Takes a Boolean operator in any of its spellings, and gives its word. */
  Option<String> connective(String word, String mark) {
    return Option.when(
        scanner.acceptWord(word) || scanner.accept(mark + mark) || scanner.accept(mark), word);
  }

  InputException unexpected(String expected, String... keywords) {
    String word = scanner.peekWord();
    return word == null
        ? scanner.unexpected(expected)
        : place()
            .fault(
                "expected %s, found '%s'%s"
                    .formatted(expected, word, Suggestions.among(word, List.of(keywords))));
  }

  long integer(String what) {
    Place place = place();
    if (scanner.atConstant()
        && scanner.element() instanceof Value value
        && value.get() instanceof Long number) {
      return number;
    }
    throw place.fault("expected " + what + ", which is an integer");
  }
}
