package dev.poim.structures.models;

import dev.poim.structures.Fact;
import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.text.Blame;
import dev.poim.structures.internal.text.Scanner;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** Reads facts of one signature. */
record FactReader(Scanner scanner, StructureCategory<Element, ?> category) {
  /** The optional first line, which names the model. */
  void header() {
    if (scanner.acceptKeyword("model")) {
      int place = scanner.place();
      String named = scanner.name("the model's name");
      if (!named.equals(category.signature().name())) {
        throw scanner.fault(
            place, "this is a file of " + named + ", not of " + category.signature().name());
      }
    }
  }

  Fact<Element> fact() {
    int place = scanner.place();
    String name = scanner.name("a fact");
    Signature signature = category.signature();
    Relation relation =
        signature
            .relations()
            .find(declared -> declared.name().equals(name))
            .getOrElseThrow(
                () ->
                    scanner.fault(
                        place,
                        "%s has no relation %s; it has %s"
                            .formatted(
                                signature.name(), name, signature.relations().mkString(", "))));
    scanner.expect("(");
    List<Element> arguments = new ArrayList<>();
    do {
      arguments.add(scanner.element());
    } while (scanner.accept(","));
    scanner.expect(")");
    if (arguments.size() != relation.arity()) {
      throw scanner.fault(
          place,
          "%s takes %d arguments, not %d".formatted(relation, relation.arity(), arguments.size()));
    }
    while (scanner.accept(".") || scanner.accept(",") || scanner.accept(";")) {
      // Separators are optional.
    }
    return new Fact<>(name, Vector.ofAll(arguments));
  }

  /** Builds a structure, blaming a place if it is ill-formed. */
  Structure<Element> build(Iterable<Fact<Element>> facts, int place) {
    try {
      return category.empty().toBuilder().addAll(facts).build();
    } catch (IllegalArgumentException illFormed) {
      throw scanner.fault(place, String.valueOf(illFormed.getMessage()));
    }
  }

  /** Reads to the end. */
  Structure<Element> structure() {
    header();
    List<Fact<Element>> facts = new ArrayList<>();
    IntArrayList places = new IntArrayList();
    while (!scanner.atEnd()) {
      Interruption.check();
      places.add(scanner.place());
      facts.add(fact());
    }
    try {
      return category.empty().toBuilder().addAll(facts).build();
    } catch (IllegalArgumentException illFormed) {
      String cause = String.valueOf(illFormed.getMessage());
      throw scanner.fault(places.getInt(Blame.culprit(facts, cause)), cause);
    }
  }
}
