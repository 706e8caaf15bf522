package dev.poim.examples;

import dev.poim.rules.analysis.Composition;
import dev.poim.rules.analysis.PairCount;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.systems.RewritingSystem;
import dev.poim.systems.SystemAnalysis;
import java.nio.file.Path;

/** The critical pairs and the confluence of a vending machine's rules, and two of them composed. */
public final class Reasoning {
  private Reasoning() {}

  /** Takes the system's file, which is {@code examples/systems/vending.poim} unless it is given. */
  public static void main(String[] args) {
    RewritingSystem system =
        RewritingSystem.read(Path.of(args.length > 0 ? args[0] : "examples/systems/vending.poim"));

    SystemAnalysis analysis = SystemAnalysis.of(system).minimal();
    for (PairCount count : analysis.counts()) {
      System.out.println(count.kind() + ": " + count.first() + ", " + count.second());
    }
    System.out.println(analysis.confluence().answer());

    var category = system.models().get(0).category();
    var buy = system.rule("buyTea").spanRule();
    var drink = system.rule("drinkTea").spanRule();
    for (var composite : Composition.of(category, Semantics.DPO, buy, drink).all()) {
      System.out.println(composite.rule().pattern() + " => " + composite.second().result());
    }
  }
}
