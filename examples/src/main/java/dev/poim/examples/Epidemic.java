package dev.poim.examples;

import dev.poim.rules.rewriting.Strategy;
import dev.poim.systems.RewritingSystem;
import java.nio.file.Path;

/** Simulates an epidemic, and follows the possible infections through a run. */
public final class Epidemic {
  private Epidemic() {}

  /** Prints the mean final size, and what each of the first steps does to the matches of a rule. */
  public static void main(String[] args) {
    var system = RewritingSystem.read(Path.of("examples/systems/epidemic.poim"));
    var series = system.simulating().runs(200).seed(1).until(100, 50);
    System.out.println("recovered: " + series.means("recovered"));

    var infect = system.rule("infect");
    var rewriter = infect.rewriter();
    rewriter.run(
        Strategy.once(infect.spanRule()).times(3),
        system.start().structure(),
        0,
        step -> {
          var change = rewriter.matchChange(infect.spanRule(), step);
          System.out.println(
              change.vanished().size() + " vanished, " + change.appeared().size() + " appeared");
        });
  }
}
