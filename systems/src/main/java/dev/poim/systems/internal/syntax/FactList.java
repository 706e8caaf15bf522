package dev.poim.systems.internal.syntax;

import com.google.common.primitives.Ints;
import dev.poim.structures.Fact;
import dev.poim.structures.internal.text.Place;
import dev.poim.structures.internal.text.Scanner;
import dev.poim.structures.models.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** The facts of a graph, which may be many, each with its place. */
public final class FactList {
  private final Scanner scanner;
  private final List<Fact<Element>> facts = new ArrayList<>();
  private int[] places = new int[16];

  FactList(Scanner scanner) {
    this.scanner = scanner;
  }

  /** Reads as many as come next. */
  void read() {
    while (scanner.atFact()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted");
      }
      places = Ints.ensureCapacity(places, facts.size() + 1, facts.size());
      places[facts.size()] = scanner.place();
      String relation = scanner.name("a fact");
      facts.add(new Fact<>(relation, Commas.inBrackets(scanner, scanner::element)));
      Commas.skipSeparators(scanner);
    }
  }

  public List<Fact<Element>> facts() {
    return facts;
  }

  public Place placeOf(int index) {
    return scanner.placeOf(places[index]);
  }
}
