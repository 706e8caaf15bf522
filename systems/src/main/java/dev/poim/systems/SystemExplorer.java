package dev.poim.systems;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.rules.exploration.Formula;
import dev.poim.rules.rewriting.Explorer;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.models.Element;
import dev.poim.systems.internal.meaning.Checks;
import dev.poim.systems.internal.meaning.Vocabulary;
import dev.poim.systems.internal.syntax.FormulaParser;
import dev.poim.systems.internal.syntax.Term;
import io.vavr.collection.LinkedHashMap;
import java.util.HashMap;
import java.util.Map;

/**
 * How the state space of a system is to be searched. It is immutable; get one from {@link
 * RewritingSystem#exploring}.
 */
public final class SystemExplorer {
  /** The limit of states, unless another is given. */
  private static final int DEFAULT_STATES = 10_000_000;

  private final RewritingSystem system;
  private final SystemRun run;
  private final LinkedHashMap<String, Term> checks;
  private final int maxStates;
  private final boolean isomorphism;

  SystemExplorer(RewritingSystem system) {
    this(
        system,
        system.running(),
        LinkedHashMap.ofAll(system.definitions.checks).mapValues(check -> check.formula()),
        DEFAULT_STATES,
        system.definitions.isomorphism);
  }

  private SystemExplorer(
      RewritingSystem system,
      SystemRun run,
      LinkedHashMap<String, Term> checks,
      int maxStates,
      boolean isomorphism) {
    this.system = system;
    this.run = run;
    this.checks = checks;
    this.maxStates = maxStates;
    this.isomorphism = isomorphism;
  }

  /**
   * Follows this program instead of {@code main}.
   *
   * @throws InputException if there is none of this name
   */
  public SystemExplorer program(String name) {
    return new SystemExplorer(system, run.program(name), checks, maxStates, isomorphism);
  }

  /** Starts from this graph instead of {@code start}. */
  public SystemExplorer from(Graph graph) {
    return new SystemExplorer(system, run.from(graph), checks, maxStates, isomorphism);
  }

  /** Keeps up to this many states, instead of ten million. */
  public SystemExplorer maxStates(int states) {
    checkArgument(states > 0, "the limits must allow the start");
    return new SystemExplorer(system, run, checks, states, isomorphism);
  }

  /** Says, instead of the file, whether the elements of the start may change places in a state. */
  public SystemExplorer isomorphism(boolean isOn) {
    return new SystemExplorer(system, run, checks, maxStates, isOn);
  }

  /**
   * Also checks a formula over the system's patterns, or replaces the check of this name.
   *
   * @throws InputException if it is ill-formed
   */
  public SystemExplorer checking(String name, String formula) {
    Term term = FormulaParser.parse(Source.ofText(name, formula));
    return new SystemExplorer(system, run, checks.put(name, term), maxStates, isomorphism);
  }

  /**
   * The generic explorer, to which other limits or a listener of progress can be added.
   *
   * @throws InputException if a check names no pattern of the start's model
   */
  public Explorer<Structure<Element>, Homomorphism<Element>> generic() {
    Vocabulary model = system.modelOf(run.start().structure());
    Map<String, Formula<Structure<Element>, Homomorphism<Element>>> patterns = new HashMap<>();
    system.definitions.rules.forEach(
        (name, rule) -> {
          if (rule.vocabulary() == model) {
            patterns.put(name, Formula.matches(rule.rule()));
          }
        });
    Explorer<Structure<Element>, Homomorphism<Element>> explorer =
        Explorer.of(Rewriter.in(model.category, Semantics.DPO), run.strategy())
            .withMaxStates(maxStates);
    return checks.foldLeft(
        isomorphism ? explorer : explorer.keepingNames(),
        (sofar, check) -> sofar.checking(check._1, Checks.formula(check._2, patterns)));
  }

  /** Searches. */
  public SystemExploration result() {
    return new SystemExploration(system, generic().from(run.start().structure()));
  }
}
