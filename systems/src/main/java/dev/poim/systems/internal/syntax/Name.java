package dev.poim.systems.internal.syntax;

import dev.poim.structures.internal.text.Place;
import dev.poim.structures.internal.text.Scanner;
import dev.poim.structures.internal.text.Suggestions;
import dev.poim.structures.io.InputException;

/** A word of the text, with its place. */
public record Name(String text, Place place) {
  static Name read(Scanner scanner, String what) {
    Place place = scanner.placeOf(scanner.place());
    return new Name(scanner.name(what), place);
  }

  /** The fault of using this name where none such is declared. */
  public InputException unknown(String kind, Iterable<String> known) {
    return place.fault("there is no %s %s%s".formatted(kind, text, Suggestions.among(text, known)));
  }

  @Override
  public String toString() {
    return text;
  }
}
