package dev.poim.systems;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.category.LimitExceededException;
import dev.poim.rules.rewriting.Outcome;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Run;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.Strategy;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.io.InputException;
import dev.poim.structures.models.Element;
import dev.poim.systems.internal.meaning.Definitions;
import dev.poim.systems.internal.meaning.Programs;
import io.vavr.control.Option;

/** How a system is to be run. It is immutable; get one from {@link RewritingSystem#running}. */
public final class SystemRun {
  private static final long DEFAULT_STEPS = 100_000_000;

  private final RewritingSystem system;
  private final Option<String> program;
  private final Option<Graph> start;
  private final Option<Long> seed;
  private final long maxSteps;

  SystemRun(RewritingSystem system) {
    this(system, Option.none(), Option.none(), Option.none(), DEFAULT_STEPS);
  }

  private SystemRun(
      RewritingSystem system,
      Option<String> program,
      Option<Graph> start,
      Option<Long> seed,
      long maxSteps) {
    this.system = system;
    this.program = program;
    this.start = start;
    this.seed = seed;
    this.maxSteps = maxSteps;
  }

  /**
   * Runs this program instead of {@code main}, or one step of this rule.
   *
   * @throws InputException if there is none of this name
   */
  public SystemRun program(String name) {
    if (!system.definitions.rules.containsKey(name)) {
      system.find(system.definitions.programs, "program", name);
    }
    return new SystemRun(system, Option.some(name), start, seed, maxSteps);
  }

  /** Starts from this graph instead of {@code start}. */
  public SystemRun from(Graph graph) {
    return new SystemRun(system, program, Option.some(graph), seed, maxSteps);
  }

  /**
   * Gives all the steps of a rule the same chance. Without a seed a rule takes the first that is
   * found.
   */
  public SystemRun seed(long value) {
    return new SystemRun(system, program, start, Option.some(value), maxSteps);
  }

  /** Allows this many steps instead of 100 million. */
  public SystemRun maxSteps(long steps) {
    checkArgument(steps >= 0, "a limit cannot be negative");
    return new SystemRun(system, program, start, seed, steps);
  }

  /** The graph that it starts from. */
  public Graph start() {
    return start.getOrElse(system::start);
  }

  /** The generic strategy. */
  public Strategy<Structure<Element>, Homomorphism<Element>> strategy() {
    Definitions definitions = system.definitions;
    Programs programs =
        new Programs(definitions, system.modelOf(start().structure()), seed.isDefined());
    return program
        .orElse(Option.some("main").filter(definitions.programs::containsKey))
        .map(
            name ->
                programs.named(
                    definitions.programs.containsKey(name)
                        ? system.find(definitions.programs, "program", name).name()
                        : system.find(definitions.rules, "rule", name).text().name()))
        .getOrElse(() -> programs.anyRule().repeat(Long.MAX_VALUE));
  }

  /** The generic run, to which an observer or a listener of progress can be added. */
  public Run<Structure<Element>, Homomorphism<Element>> generic() {
    return Rewriter.in(system.modelOf(start().structure()).category, Semantics.DPO)
        .running(strategy())
        .withSeed(seed.getOrElse(0L))
        .withMaxSteps(maxSteps);
  }

  /** Runs, and tells how it ended. */
  public Outcome<Graph> outcome() {
    Outcome<Structure<Element>> outcome = generic().from(start().structure());
    return new Outcome<>(
        new Graph(outcome.last()), outcome.steps(), outcome.ending(), outcome.failures());
  }

  /**
   * Runs, and gives the last graph.
   *
   * @throws RunFailedException if the program fails
   * @throws LimitExceededException if it has more steps to take than are allowed
   */
  public Graph result() {
    Outcome<Graph> outcome = outcome();
    return switch (outcome.ending()) {
      case DONE -> outcome.last();
      case FAILED ->
          throw new RunFailedException(
              "the program fails after %d steps: %s"
                  .formatted(outcome.steps(), outcome.failures().mkString("; ")));
      case STOPPED ->
          throw new LimitExceededException(
              "a rule still applies after the limit of %d steps".formatted(maxSteps));
    };
  }
}
