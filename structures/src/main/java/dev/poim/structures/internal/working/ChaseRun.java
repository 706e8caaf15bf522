package dev.poim.structures.internal.working;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import dev.poim.category.LimitExceededException;
import dev.poim.structures.Fact;
import dev.poim.structures.Signature;
import dev.poim.structures.internal.chase.Contradiction;
import dev.poim.structures.internal.chase.ProofLog;
import dev.poim.structures.internal.chase.Strata;
import dev.poim.structures.internal.chase.Task;
import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One run of the complete chase: stratum after stratum, and each in rounds until nothing changes.
 */
public final class ChaseRun<A> {
  private static final String TELLS_APART = "tells elements apart, and some";

  private final Task<A> task;
  private final ChaseGraph<A> graph;
  private final List<ChasedRule<A>> rules;
  private final Strata strata;
  private final Set<String> warnings;

  /** For each stratum, the rounds that have changed something. */
  private final int[] rounds;

  /** Compiles the rules. With a log, the run keeps the reason for all that it does. */
  public ChaseRun(Task<A> task, Host<A, ?> host, Store<A> start, @Nullable ProofLog log) {
    ChaseGraph<A> loaded = new ChaseGraph<>(task, start, host.fixed(), log);
    this.task = task;
    this.graph = loaded;
    this.rules = task.clauses().map(clause -> new ChasedRule<>(loaded, host, clause)).toJavaList();
    this.strata =
        new Strata(rules.stream().map(rule -> rule.footprint).toList(), start.signature());
    this.warnings = new LinkedHashSet<>(strata.warnings);
    this.rounds = new int[strata.order.size()];
  }

  public Seq<Seq<String>> strata() {
    return Vector.ofAll(strata.order)
        .map(stratum -> Vector.ofAll(stratum).map(rule -> rules.get(rule).footprint.name()));
  }

  public Seq<String> warnings() {
    return Vector.ofAll(warnings);
  }

  public int rounds() {
    return Arrays.stream(rounds).sum();
  }

  /**
   * Closes the graph.
   *
   * @throws Contradiction if it has no closure
   */
  public void run() {
    IntArrayList all = IntArrayList.toList(IntStream.range(0, rules.size()));
    all.forEach((int rule) -> rules.get(rule).mayBeUndone = strata.comparesWhatIsMerged(rule, all));
    graph.equateData();
    graph.settle();
    for (boolean again = true; again; ) {
      again = false;
      long changes = graph.working.changes;
      for (int stratum = 0; stratum < rounds.length; stratum++) {
        long merges = graph.merges;
        IntArrayList running = strata.running(stratum);
        close(stratum, running);
        if (graph.merges != merges) {
          again |= strata.feedsBack(running, stratum);
          warnOfMerges(stratum, running);
        }
      }
      // After a merge that the strata do not foresee, any rule may feed any other.
      again = (again || graph.surprises > 0) && graph.working.changes != changes;
    }
    rules.stream()
        .filter(rule -> rule.toldApart.isUndoneIn(graph))
        .forEach(rule -> warn(rule, TELLS_APART));
  }

  private void warnOfMerges(int stratum, IntArrayList writers) {
    for (int rule : Iterables.concat(strata.order.subList(0, stratum + 1))) {
      if (strata.deniesWhatIsMerged(rule, writers)) {
        warn(rules.get(rule), "negates or counts facts whose elements");
      } else if (rules.get(rule).toldApart.hasGaps()
          && strata.comparesWhatIsMerged(rule, writers)) {
        warn(rules.get(rule), TELLS_APART);
      }
    }
  }

  private void warn(ChasedRule<A> rule, String reading) {
    warnings.add(
        "the rules cannot be stratified: %s %s were merged meanwhile; the result may depend on their order"
            .formatted(rule.footprint.name(), reading));
  }

  private void close(int stratum, IntArrayList members) {
    List<ChasedRule<A>> own = new ArrayList<>(members.intStream().mapToObj(rules::get).toList());
    if (own.stream().anyMatch(ChasedRule::mayNotEnd)) {
      rules.stream()
          .filter(rule -> rule.isConstraint && rule.isMonotone() && !own.contains(rule))
          .toList()
          .forEach(own::add);
    }
    graph.tables.forEach(table -> table.isWatched = false);
    for (ChasedRule<A> rule : own) {
      rule.looksAgain = strata.isFed(members, rule.footprint.consulted());
      rule.isDoubtful = strata.isFed(members, rule.footprint.denied());
      if (!rule.looksAgain && strata.isFed(members, rule.footprint.matched())) {
        rule.watch();
      }
    }
    for (boolean isFirst = true;
        round(stratum, own, isFirst) || catchUp(stratum, own);
        isFirst = false) {
      Interruption.check();
    }
  }

  /** Tells whether there is more for the prompt rules to see. */
  private boolean round(int stratum, List<ChasedRule<A>> own, boolean isFirst) {
    graph.tables.forEach(table -> table.advance(!isFirst, graph.working.elements.count()));
    own.forEach(ChasedRule::prepare);
    boolean hasChanged = turns(stratum, own, rule -> rule.takeTurn(isFirst));
    return hasChanged
        || graph.tables.stream().anyMatch(table -> table.unseen() > 0)
        || own.stream().anyMatch(ChasedRule::owesTurn);
  }

  /**
   * What is sure goes first: then what makes elements, all together so that none starves, and last
   * what could be wrong.
   */
  private boolean catchUp(int stratum, List<ChasedRule<A>> own) {
    Predicate<ChasedRule<A>> isDoubtful = rule -> rule.isDoubtful;
    return turns(
            stratum,
            own.stream()
                .filter(
                    isDoubtful
                        .negate()
                        .and(rule -> rule.looksAgain && !rule.footprint.makesElements()))
                .toList(),
            ChasedRule::catchUp)
        || turns(
            stratum,
            own.stream()
                .filter(isDoubtful.negate().and(rule -> rule.footprint.makesElements()))
                .toList(),
            ChasedRule::catchUp)
        || own.stream()
            .filter(isDoubtful)
            .anyMatch(rule -> turns(stratum, List.of(rule), ChasedRule::catchUp));
  }

  /** Gives some rules a turn, settles the graph, and tells whether it has changed. */
  private boolean turns(int stratum, List<ChasedRule<A>> some, Consumer<ChasedRule<A>> turn) {
    long before = graph.progress();
    String last = graph.rule;
    for (ChasedRule<A> rule : some) {
      long changes = graph.progress();
      graph.rule = rule.footprint.name();
      turn.accept(rule);
      last = changes == graph.progress() ? last : graph.rule;
    }
    graph.rule = last;
    boolean hasChanged = graph.progress() != before;
    graph.settle();
    if (hasChanged && rounds[stratum]++ == task.maxRounds()) {
      throw new LimitExceededException(
          "%s still fires after the limit of %d rounds".formatted(last, task.maxRounds()));
    }
    return hasChanged;
  }

  /** A class is called after its constant, or else after its oldest member. */
  private int nameOf(int element) {
    int root = graph.classes.find(element);
    int oldest = graph.classes.oldest(root);
    return graph.working.elements.idOf(
        oldest == root || graph.working.elements.isFixed(root) ? root : oldest);
  }

  /** The closed graph. */
  public Store<A> result() {
    Elements<A> elements = graph.working.elements;
    int[] ids = IntStream.range(0, elements.count()).map(this::nameOf).toArray();
    Table[] tables =
        Arrays.stream(graph.working.tables)
            .map(
                table -> {
                  Rows rows = new Rows(table.arity, table.size());
                  int[] row = new int[table.arity];
                  for (int index = 0; index < table.size(); index++) {
                    for (int column = 0; column < row.length; column++) {
                      row[column] = ids[table.cells[table.row(index) + column]];
                    }
                    rows.add(row);
                  }
                  return Table.of(rows.toRun());
                })
            .toArray(Table[]::new);
    return new Store<>(graph.working.signature, elements.dictionary(), tables, elements.nextNumber);
  }

  /** For the id of each element that is gone, the id that stands for it, in a fixed order. */
  public Int2IntLinkedOpenHashMap merged() {
    Int2IntLinkedOpenHashMap merged = new Int2IntLinkedOpenHashMap();
    for (int element = 0; graph.merges > 0 && element < graph.working.elements.count(); element++) {
      if (nameOf(element) != graph.working.elements.idOf(element)) {
        merged.put(graph.working.elements.idOf(element), nameOf(element));
      }
    }
    return merged;
  }

  /**
   * The proof of a fact that holds at the end of a run with a log, under any names of its elements.
   */
  public synchronized ProofLog.Step prove(Fact<A> fact) {
    ProofLog log = requireNonNull(graph.log);
    Signature signature = graph.working.signature;
    int relation = signature.relations().indexOf(signature.relation(fact.relation()));
    return log.prove(
        relation,
        Ints.toArray(fact.arguments().map(graph.working.elements::of).asJava()),
        graph.equality,
        graph.classes);
  }

  /** What a step says. */
  public synchronized Fact<A> conclusion(ProofLog.Step step, String same, String contradiction) {
    return new Fact<>(
        step.relation == ProofLog.SAME
            ? same
            : step.relation == ProofLog.FALSE
                ? contradiction
                : graph.working.signature.relations().get(step.relation).name(),
        Vector.ofAll(step.row).map(graph.working.elements::attribute));
  }
}
