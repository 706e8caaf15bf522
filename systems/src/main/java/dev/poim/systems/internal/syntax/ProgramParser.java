package dev.poim.systems.internal.syntax;

import dev.poim.structures.internal.text.Place;
import dev.poim.structures.internal.text.Scanner;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;

/** Reads programs. {@code |} binds more tightly than {@code ;}. */
final class ProgramParser {
  private static final Command NOTHING = new Command.Sequence(Vector.empty());

  private final Cursor cursor;
  private final Scanner scanner;

  ProgramParser(Cursor cursor) {
    this.cursor = cursor;
    this.scanner = cursor.scanner;
  }

  Command block() {
    return cursor.braced(this::sequence, "';', '|'");
  }

  private Command sequence() {
    List<Command> parts = new ArrayList<>();
    while (!scanner.isAt("}") && !scanner.isAt(")") && !scanner.atEnd()) {
      parts.add(choice());
      scanner.accept(";");
    }
    return parts.size() == 1 ? parts.get(0) : new Command.Sequence(Vector.ofAll(parts));
  }

  private Command choice() {
    Seq<Command> options = Vector.of(statement());
    while (scanner.accept("|")) {
      options = options.append(statement());
    }
    return options.size() == 1 ? options.head() : new Command.Choice(options);
  }

  private Command statement() {
    Place place = cursor.place();
    if (scanner.isAt("{")) {
      return block();
    }
    if (scanner.accept("(")) {
      Command inner = cursor.nested(this::sequence);
      scanner.expect(")");
      return inner;
    }
    if (scanner.atConstant()) {
      long count = cursor.integer("how many times");
      if (count < 0) {
        throw place.fault("a statement cannot run " + count + " times");
      }
      if (!scanner.acceptWord("times")) {
        throw cursor.unexpected("'times'", "times");
      }
      return new Command.Times(count, block());
    }
    boolean isQuoted = scanner.isAt("`");
    Name word = cursor.name("a statement");
    if (isQuoted || Vector.of(";", "|", "}", ")").exists(scanner::isAt)) {
      return new Command.Invoke(word);
    }
    return switch (word.text()) {
      case "try" -> new Command.Try(block(), otherwise());
      case "repeat" -> new Command.Repeat(place, block());
      case "all" -> new Command.All(cursor.name("a rule"));
      case "saturate" ->
          new Command.Saturate(
              place,
              cursor.braced(() -> Commas.separated(scanner, () -> cursor.name("a rule")), "','"));
      case "if", "while" -> {
        boolean isWanted = !scanner.accept("!");
        Name pattern = cursor.name("a pattern");
        yield word.text().equals("if")
            ? new Command.If(pattern, isWanted, block(), otherwise())
            : new Command.While(pattern, isWanted, block());
      }
      default -> {
        if (scanner.isAt("{")) {
          throw word.unknown("statement", List.of("try", "repeat", "saturate"));
        }
        yield new Command.Invoke(word);
      }
    };
  }

  private Command otherwise() {
    return scanner.acceptWord("else") ? cursor.nested(this::statement) : NOTHING;
  }
}
