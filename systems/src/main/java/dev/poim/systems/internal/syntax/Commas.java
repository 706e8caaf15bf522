package dev.poim.systems.internal.syntax;

import dev.poim.structures.internal.text.Scanner;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads lists. */
final class Commas {
  private Commas() {}

  /** One item or more. */
  static <T> Seq<T> separated(Scanner scanner, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (scanner.accept(","));
    return Vector.ofAll(items);
  }

  static <T> Seq<T> inBrackets(Scanner scanner, Supplier<T> item) {
    scanner.expect("(");
    Seq<T> items = separated(scanner, item);
    if (!scanner.accept(")")) {
      throw scanner.unexpected("',' or ')'");
    }
    return items;
  }

  static void skipSeparators(Scanner scanner) {
    while (scanner.accept(".") || scanner.accept(",") || scanner.accept(";")) {
      // Between facts they are optional.
    }
  }
}
