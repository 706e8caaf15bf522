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
    Outcome<Graph> counted = life.running().maxSteps(1).outcome();
    for (Match match : life.rule("change").matches(counted.last())) {
      System.out.println(match.getString("c") + " has " + match.getLong("n"));
    }
    Graph next = life.running().program("generation").result();
    String page = SystemPictures.ofRun(life.running()).render(DiagramFormat.HTML);
    System.out.println(next.facts("alive"));
    System.out.println(page.lines().findFirst().orElseThrow());
  }
}
