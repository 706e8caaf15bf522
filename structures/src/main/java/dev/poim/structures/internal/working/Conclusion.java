package dev.poim.structures.internal.working;

import dev.poim.category.InnerRule;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.internal.chase.ProofLog;
import dev.poim.structures.internal.chase.Task;
import dev.poim.structures.internal.rewrite.Script;
import dev.poim.structures.internal.store.IdSet;
import dev.poim.structures.internal.store.Mapping;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a rule of a chase makes true at a match, with its inner rules. They all share one row of
 * values, by the slots of their script.
 */
final class Conclusion<A> {
  final Frame frame;
  final Effect<A> effect;
  final List<Conclusion<A>> inner = new ArrayList<>();

  private final ChaseGraph<A> graph;
  private final String name;
  private final int[] values;
  private final boolean isChoice;

  /** The facts of its pattern, and of those around it. */
  private final List<Frame.Atom> premises;

  private final Search extensions;
  private final Search witnesses;
  private final Target[] targets;

  /** A fact that it creates. */
  private static final class Target {
    final ChaseTable table;
    final int[] slots;
    final int[] row;
    final RowBatch batch;

    /** The only slot that is no constant, if there is just one, and the values that it has had. */
    final int single;

    final IdSet seen = new IdSet();

    Target(ChaseGraph<?> graph, int relation, int[] slots, Script<?> script) {
      this.table = graph.tables.get(relation);
      this.batch = new RowBatch(graph, table);
      this.slots = slots;
      this.row = new int[slots.length];
      int[] open =
          Arrays.stream(slots)
              .filter(slot -> script.slots.get(slot).role() != Script.Role.CONSTANT)
              .distinct()
              .toArray();
      this.single = open.length == 1 ? open[0] : -1;
    }

    /** False if it is sure to have been concluded before. */
    boolean mayBeNew(int[] values) {
      return single < 0 || seen.add(values[single]);
    }

    int[] fill(int[] values) {
      for (int column = 0; column < row.length; column++) {
        row[column] = values[slots[column]];
      }
      return row;
    }
  }

  /** What all the levels of a rule share. */
  static final class Shared<A> {
    final ChaseGraph<A> graph;
    final PatternCompiler<A> compiler;
    final Task.Clause<A> clause;
    final int[] values;

    Shared(ChaseGraph<A> graph, PatternCompiler<A> compiler, Task.Clause<A> clause) {
      this.graph = graph;
      this.compiler = compiler;
      this.clause = clause;
      this.values = new int[clause.script().slots.size()];
    }
  }

  Conclusion(
      Shared<A> shared,
      Script.Part<A> part,
      Frame frame,
      Seq<InnerRule<Homomorphism<A>>> rules,
      boolean isChoice) {
    Script<A> script = shared.clause.script();
    this.graph = shared.graph;
    this.name = shared.clause.name();
    this.values = shared.values;
    this.frame = frame;
    this.isChoice = isChoice;
    this.effect = new Effect<>(shared.compiler, script, part, frame);
    this.premises = new ArrayList<>();
    for (Frame around = frame; around != null; around = around.outer) {
      premises.addAll(0, around.atoms);
    }
    this.extensions = shared.compiler.search(frame);
    this.targets =
        Arrays.stream(effect.created)
            .map(atom -> new Target(graph, atom.relation, atom.slots, script))
            .toArray(Target[]::new);
    this.witnesses =
        new Search(
            graph.working,
            Arrays.stream(effect.created).filter(atom -> !graph.isOrdered(atom.relation)).toList(),
            List.of(),
            Map.of(),
            Frame.setOf(
                IntStream.range(0, effect.made.length / 2)
                    .map(pair -> effect.made[2 * pair])
                    .toArray()));
    for (int index = 0; index < rules.size(); index++) {
      InnerRule<Homomorphism<A>> rule = rules.get(index);
      inner.add(
          new Conclusion<>(
              shared,
              part.inner.get(index),
              shared.compiler.extend(frame, rule.extension(), rule.condition(), Frame.Sign.ALLOWS),
              rule.inner(),
              rule.quantifier() == InnerRule.Quantifier.ONE));
    }
  }

  /** It and all inside it. */
  Stream<Conclusion<A>> levels() {
    return Stream.concat(Stream.of(this), inner.stream().flatMap(Conclusion::levels));
  }

  /** Does each choice among its inner rules have an option? */
  boolean isPossible(int[] registers) {
    for (int index = 0; index < inner.size(); index++) {
      Conclusion<A> rule = inner.get(index);
      if (rule.isChoice && !rule.extensions.run(registers, rule::isPossible)) {
        return false;
      }
    }
    return true;
  }

  /** Is it true already, with some elements in the place of those that it would make? */
  boolean holds(int[] registers) {
    load(registers);
    return witnesses.run(values, found -> holdsWithWitnesses(registers));
  }

  private boolean holdsWithWitnesses(int[] registers) {
    for (int at = 0; at < effect.merges.length; at += 2) {
      if (graph.classes.find(values[effect.merges[at]])
          != graph.classes.find(values[effect.merges[at + 1]])) {
        return false;
      }
    }
    for (Target target : targets) {
      if (graph.isOrdered(target.table.relation)
          && !graph.subsumes(target.table, target.fill(values))) {
        return false;
      }
    }
    return inner.stream().allMatch(rule -> rule.holdsAtExtensions(registers));
  }

  private boolean holdsAtExtensions(int[] registers) {
    return isChoice
        ? extensions.run(registers, match -> isPossible(match) && holds(match))
        : !extensions.run(registers, match -> isPossible(match) && !holds(match));
  }

  private void load(int[] registers) {
    int[] matched = effect.matched;
    for (int at = 0; at < matched.length; at += 2) {
      values[matched[at]] = registers[frame.slots[matched[at + 1]]];
    }
    for (int index = 0; index < effect.computed.length; index++) {
      values[effect.computed[index]] =
          graph.classes.find(
              graph.working.elements.of(effect.expressions.get(index).apply(registers)));
    }
  }

  /** Does it only add facts about known elements, so that it can be drawn later? */
  boolean onlyAdds() {
    return inner.isEmpty() && effect.made.length == 0 && effect.merges.length == 0;
  }

  /** Makes it true by the next {@link #flush}. It must {@link #onlyAdds only add}. */
  void drawLater(int[] registers) {
    load(registers);
    ProofLog log = graph.log;
    Runnable reason = log == null ? null : reason(log, registers.clone());
    for (Target target : targets) {
      if (target.mayBeNew(values)) {
        target.batch.offer(values, target.slots, reason);
      }
    }
  }

  private Runnable reason(ProofLog log, int[] match) {
    return () -> log.because(name, () -> premises(log, match));
  }

  void flush() {
    for (Target target : targets) {
      target.batch.flush();
    }
  }

  /** Tells a listener of the rows that {@link #drawLater} adds. */
  void onNewRow(IntConsumer listener) {
    for (Target target : targets) {
      target.batch.onNewRow = listener;
    }
  }

  /** Makes it true. */
  void draw(int[] registers) {
    load(registers);
    for (int at = 0; at < effect.made.length; at += 2) {
      values[effect.made[at]] = graph.working.elements.make(effect.made[at + 1]);
    }
    ProofLog log = graph.log;
    if (log != null) {
      reason(log, registers).run();
    }
    for (Target target : targets) {
      if (target.mayBeNew(values)) {
        graph.add(target.table, target.fill(values));
      }
    }
    for (int at = 0; at < effect.merges.length; at += 2) {
      int one = values[effect.merges[at]];
      int other = values[effect.merges[at + 1]];
      graph.merge(one, other, log == null ? null : log.conclude(ProofLog.SAME, one, other));
    }
    for (int index = 0; index < inner.size(); index++) {
      inner.get(index).drawAtExtensions(registers);
    }
  }

  private void drawAtExtensions(int[] registers) {
    if (!isChoice || !holdsAtExtensions(registers)) {
      // What one extension adds must not pass for another.
      List<int[]> all = new ArrayList<>();
      extensions.run(registers, match -> isPossible(match) && all.add(match.clone()) && isChoice);
      for (int[] match : all) {
        if (levels().allMatch(level -> level.effect.made.length == 0) || !holds(match)) {
          draw(match);
        }
      }
    }
  }

  List<ProofLog.Step> premises(ProofLog log, int[] registers) {
    return premises.stream()
        .map(atom -> log.of(atom.relation, Mapping.map(atom.slots, slot -> registers[slot])))
        .distinct()
        .toList();
  }
}
