package dev.poim.systems;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Multimaps;
import dev.poim.category.MatchMode;
import dev.poim.rules.analysis.Confluence;
import dev.poim.rules.analysis.CriticalPair;
import dev.poim.rules.analysis.CriticalPairs;
import dev.poim.rules.analysis.PairCount;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.ExampleValues;
import dev.poim.systems.internal.meaning.DefinedRule;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Reasons about a system's rules, for all graphs at once. Any rule counts as free to apply,
 * whatever its priority and the programs say. It is immutable.
 */
public final class SystemAnalysis {
  /**
   * Whether the rules are locally confluent.
   *
   * @param answer yes, no or unknown
   * @param reason a sentence for people
   * @param counterexample for "no": a graph, and two results of it that can never be joined
   */
  public record Verdict(Confluence.Answer answer, String reason, List<Graph> counterexample) {}

  private final RewritingSystem system;
  private final UnaryOperator<CriticalPairs<Structure<Element>, Homomorphism<Element>>> settings;
  private final Option<Integer> bound;

  /** The analysis of a system's rules. */
  public static SystemAnalysis of(RewritingSystem system) {
    return new SystemAnalysis(system, pairs -> pairs, Option.none());
  }

  private SystemAnalysis(
      RewritingSystem system,
      UnaryOperator<CriticalPairs<Structure<Element>, Homomorphism<Element>>> settings,
      Option<Integer> bound) {
    this.system = system;
    this.settings = settings;
    this.bound = bound;
  }

  private SystemAnalysis with(
      UnaryOperator<CriticalPairs<Structure<Element>, Homomorphism<Element>>> more) {
    return new SystemAnalysis(system, pairs -> more.apply(settings.apply(pairs)), bound);
  }

  /** Only for injective matches. */
  public SystemAnalysis injective() {
    return with(pairs -> pairs.matching(MatchMode.INJECTIVE));
  }

  /** Only the smallest reasons: the pairs that do not come from another by gluing more together. */
  public SystemAnalysis minimal() {
    return with(CriticalPairs::minimal);
  }

  /** Fails after this many overlaps of two pictures, instead of 200,000. */
  public SystemAnalysis maxOverlaps(long overlaps) {
    checkArgument(overlaps > 0, "the limit must be positive");
    return with(pairs -> pairs.withLimit(overlaps));
  }

  /** Looks for a join among this many graphs on each side of a pair, instead of 250. */
  public SystemAnalysis maxStates(int graphs) {
    checkArgument(graphs > 0, "the bound must be positive");
    return new SystemAnalysis(system, settings, Option.some(graphs));
  }

  /** How many critical pairs each two rules have, kind by kind. */
  public List<PairCount> counts() {
    return PairCount.of(genericPairs()).asJava();
  }

  /** The critical pairs with their diagrams. */
  public Seq<CriticalPair<Structure<Element>, Homomorphism<Element>>> genericPairs() {
    return byModel()
        .flatMap(rules -> pairsOf(rules).among(rules.map(DefinedRule::rule)))
        .sortBy(CriticalPair::kind);
  }

  /** Whether any two steps from one graph can be joined again. */
  public Verdict confluence() {
    var verdict = genericConfluence();
    return new Verdict(
        verdict.answer(),
        verdict.reason(),
        verdict
            .counterexample()
            .toVector()
            .flatMap(fork -> List.of(fork.start(), fork.firstResult(), fork.secondResult()))
            .map(Graph::new)
            .asJava());
  }

  /** The same, with the rules of a counterexample. */
  public Confluence.Verdict<Structure<Element>, Homomorphism<Element>> genericConfluence() {
    return judge(true);
  }

  /**
   * GROOVE's narrower question: is each conflict strictly confluent? It overlooks the steps that
   * create a fact which is there already, so "yes" does not imply local confluence.
   */
  public Confluence.Answer conflictsAreJoinable() {
    return judge(false).answer();
  }

  private Confluence.Verdict<Structure<Element>, Homomorphism<Element>> judge(boolean inContext) {
    var verdicts =
        byModel()
            .map(
                rules -> {
                  var check =
                      Confluence.of(pairsOf(rules))
                          .withExamples(ExampleValues.in(rules.head().vocabulary().category));
                  check = bound.map(check::withBound).getOrElse(check);
                  var generic = rules.map(DefinedRule::rule);
                  return inContext ? check.check(generic) : check.checkConflictsOnly(generic);
                });
    return Vector.of(Confluence.Answer.NO, Confluence.Answer.UNKNOWN, Confluence.Answer.YES)
        .flatMap(answer -> verdicts.filter(verdict -> verdict.answer() == answer))
        .headOption()
        .getOrElse(
            new Confluence.Verdict<>(Confluence.Answer.YES, "there is no rule", Option.none()));
  }

  /** Rules of different models never meet. */
  private Seq<Seq<DefinedRule>> byModel() {
    return Vector.ofAll(
            Multimaps.index(
                    Vector.ofAll(system.rules()).map(rule -> rule.defined), DefinedRule::vocabulary)
                .asMap()
                .values())
        .map(Vector::ofAll);
  }

  private CriticalPairs<Structure<Element>, Homomorphism<Element>> pairsOf(Seq<DefinedRule> rules) {
    return settings.apply(CriticalPairs.in(rules.head().vocabulary().category, Semantics.DPO));
  }
}
