package dev.poim.examples;

import dev.poim.diagrams.DiagramFormat;
import dev.poim.diagrams.SystemPictures;
import dev.poim.rules.rewriting.Outcome;
import dev.poim.systems.Graph;
import dev.poim.systems.Match;
import dev.poim.systems.RewritingSystem;
import java.nio.file.Path;

/** Reads a rewriting system, runs it, and looks at its matches. */
public final class FirstSystem {
  private FirstSystem() {}

  /** Run it from the root of a checkout. */
  public static void main(String[] args) {
    RewritingSystem life = RewritingSystem.read(Path.of("examples/systems/life.poim"));
    Graph counted = life.running().program("tally").result();
    for (Match match : life.rule("change").matches(counted)) {
      System.out.println(match.getString("c") + " has " + match.getLong("n"));
    }
    Outcome<Graph> outcome = life.running().seed(7).maxSteps(4).outcome();
    String page = SystemPictures.ofRun(life.running()).render(DiagramFormat.HTML);
    System.out.println(outcome.ending() + " after " + outcome.steps() + " steps");
    System.out.println(page.lines().findFirst().orElseThrow());
  }
}
