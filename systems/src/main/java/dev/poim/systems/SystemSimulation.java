package dev.poim.systems;

import dev.poim.category.Rate;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.simulation.Simulation;
import dev.poim.rules.simulation.TimeSeries;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import dev.poim.systems.internal.meaning.Vocabulary;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/**
 * How a system is to be simulated. Each rule fires at its rate, which is 1 unless its heading gives
 * another, and each pattern is counted. Priorities and programs play no part. It is immutable; get
 * one from {@link RewritingSystem#simulating}.
 */
public final class SystemSimulation {
  private final RewritingSystem system;
  private final Option<Graph> start;
  private final int runs;
  private final long seed;

  SystemSimulation(RewritingSystem system, Option<Graph> start, int runs, long seed) {
    this.system = system;
    this.start = start;
    this.runs = runs;
    this.seed = seed;
  }

  /** Starts from this graph instead of {@code start}. */
  public SystemSimulation from(Graph graph) {
    return new SystemSimulation(system, Option.some(graph), runs, seed);
  }

  /** Makes this many runs instead of one. */
  public SystemSimulation runs(int count) {
    return new SystemSimulation(system, start, count, seed);
  }

  /** Draws from this seed instead of 0. */
  public SystemSimulation seed(long value) {
    return new SystemSimulation(system, start, runs, value);
  }

  /** The generic simulation. */
  public Simulation<Structure<Element>, Homomorphism<Element>> generic() {
    Vocabulary model = system.modelOf(start.getOrElse(system::start).structure());
    return Vector.ofAll(system.definitions.rules.values())
        .filter(rule -> rule.vocabulary() == model)
        .foldLeft(
            Simulation.in(Rewriter.in(model.category, Semantics.DPO)).withRuns(runs).withSeed(seed),
            (simulation, rule) ->
                rule.text().isPattern()
                    ? simulation.observing(rule.rule())
                    : simulation.firing(
                        rule.rule(), rule.rate().getOrElse(new Rate.Constant<>(1))));
  }

  /** Simulates until a time, and counts at 0 and at each multiple of {@code every}. */
  public TimeSeries until(double end, double every) {
    return generic().run(start.getOrElse(system::start).structure(), end, every);
  }
}
