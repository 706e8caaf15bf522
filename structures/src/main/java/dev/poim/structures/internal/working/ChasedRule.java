package dev.poim.structures.internal.working;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.structures.Fact;
import dev.poim.structures.internal.chase.Contradiction;
import dev.poim.structures.internal.chase.Footprint;
import dev.poim.structures.internal.chase.ProofLog;
import dev.poim.structures.internal.chase.Task;
import dev.poim.structures.internal.rewrite.Script;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A rule in a chase. Most are <em>prompt</em>: they draw their conclusion at each new match. One
 * that makes elements saves its matches until the prompt ones are done, and then fires where its
 * conclusion is not yet true. One whose conditions read what its own stratum changes waits too, and
 * looks at all its matches each time.
 */
final class ChasedRule<A> {
  final Footprint footprint;
  final boolean isConstraint;

  /** Do its conditions or its inner rules read what its stratum changes? */
  boolean looksAgain;

  /** Does it negate or count what its stratum changes? */
  boolean isDoubtful;

  /** Does any rule merge what it tells apart? Only then are the pairs noted. */
  boolean mayBeUndone;

  final ToldApart toldApart;

  private final ChaseGraph<A> graph;
  private final Conclusion.Shared<A> shared;
  private final Conclusion<A> conclusion;
  private final GrowingJoin join;
  private final Search stillMatches;
  private final @Nullable TransitiveRule transitive;
  private final int[] registers;
  private final int[] own;
  private final boolean makesElements;
  private final boolean onlyAdds;
  private final IntArrayList saved = new IntArrayList();
  private final Predicate<int[]> sink = this::take;
  private int savedMatches;
  private long surprises;
  private boolean owesWholeTurn;

  ChasedRule(ChaseGraph<A> graph, Host<A, ?> host, Task.Clause<A> clause) {
    PatternCompiler<A> compiler = new PatternCompiler<>(graph.working, host, Integer.MAX_VALUE);
    Frame root = compiler.root(host.store(clause.pattern()), clause.condition(), Frame.Sign.ALLOWS);
    checkPossible(compiler, clause);
    this.graph = graph;
    this.isConstraint = clause.isConstraint();
    this.shared = new Conclusion.Shared<>(graph, compiler, clause);
    this.conclusion =
        new Conclusion<>(
            shared, clause.script().root(), root, clause.inner(), /* isChoice= */ false);
    checkPossible(compiler, clause);
    this.registers = compiler.newRegisters();
    this.own = root.own.stream().toArray();
    this.onlyAdds = !isConstraint && conclusion.onlyAdds();
    this.join =
        new GrowingJoin(
            graph,
            root.atoms,
            root.atoms.stream().map(atom -> graph.tables.get(atom.relation)).toList(),
            root);
    this.stillMatches = Search.in(graph.working, root, new BitSet());
    Footprints<A> footprints = new Footprints<>(shared, conclusion);
    this.footprint = footprints.of(clause.name());
    this.toldApart =
        new ToldApart(
            footprints.compared(),
            register -> root.own.get(register) || compiler.isConstant(register));
    this.makesElements = footprint.makesElements();
    Frame.Atom[] created = conclusion.effect.created;
    this.transitive =
        created.length == 1 && conclusion.onlyAdds() && !isEquating(graph, footprint)
            ? TransitiveRule.of(
                    graph, conclusion, created[0].relation, footprints.registersOf(created[0]))
                .getOrNull()
            : null;
    placeConstants(graph, shared, registers);
  }

  /** The facts of an equality are not all kept, so they are no steps. */
  private static boolean isEquating(ChaseGraph<?> graph, Footprint footprint) {
    return footprint.created().contains(graph.equality.shape);
  }

  private static void checkPossible(PatternCompiler<?> compiler, Task.Clause<?> clause) {
    checkArgument(
        compiler.isPossible(),
        "%s cannot be chased: a pattern may have %s facts, and a test must show what it reads",
        clause.name(),
        Search.MOST_FACTS);
  }

  /** Puts the constants, or what they were merged with, where the rule looks for them. */
  private static <A> void placeConstants(
      ChaseGraph<A> graph, Conclusion.Shared<A> shared, int[] registers) {
    for (int register = 0; register < registers.length; register++) {
      if (shared.compiler.isConstant(register)) {
        registers[register] = graph.classes.find(registers[register]);
        graph.named.add(registers[register]);
      }
    }
    List<Script.Slot<A>> slots = shared.clause.script().slots;
    for (int slot = 0; slot < slots.size(); slot++) {
      if (slots.get(slot).role() == Script.Role.CONSTANT) {
        shared.values[slot] = graph.classes.find(graph.working.elements.of(slots.get(slot).name()));
        graph.named.add(shared.values[slot]);
      }
    }
  }

  /** May it make new elements or values for ever? */
  boolean mayNotEnd() {
    return makesElements || conclusion.levels().anyMatch(level -> level.effect.computed.length > 0);
  }

  /** Does a match stay one, whatever is added or merged? */
  boolean isMonotone() {
    return conclusion.frame.checks.isEmpty()
        && conclusion.frame.atoms.stream().noneMatch(atom -> graph.isOrdered(atom.relation));
  }

  /** Asks the tables that it reads to keep their new rows. */
  void watch() {
    if (transitive != null) {
      transitive.watch();
    } else {
      join.watch();
    }
  }

  boolean owesTurn() {
    return owesWholeTurn;
  }

  /** Follows the merges of its constants. The graph is settled. */
  void prepare() {
    if (surprises != graph.surprises) {
      surprises = graph.surprises;
      int[] before = registers.clone();
      placeConstants(graph, shared, registers);
      owesWholeTurn |= !looksAgain && !Arrays.equals(before, registers);
    }
  }

  /** Its part of a round. */
  void takeTurn(boolean isWholeRound) {
    boolean isWhole = isWholeRound || owesWholeTurn;
    owesWholeTurn = false;
    if (transitive != null) {
      transitive.run(isWhole, registers);
    } else if (!looksAgain) {
      owesWholeTurn = join.run(isWhole, registers, sink);
    }
    conclusion.flush();
  }

  /**
   * It stops once most matches only repeat a merge: n names of one thing have n² of them until the
   * graph is settled.
   */
  private boolean take(int[] match) {
    if (mayBeUndone) {
      toldApart.note(match);
    }
    if (makesElements || looksAgain) {
      for (int register : own) {
        saved.add(match[register]);
      }
      graph.checkWaiting(++savedMatches);
      return false;
    }
    if (onlyAdds) {
      conclusion.drawLater(match);
    } else {
      fire(match);
    }
    return graph.repeats > graph.size();
  }

  /**
   * Fires at the matches that had to wait. One whose elements have been merged since has come
   * again.
   */
  void catchUp() {
    if (looksAgain) {
      join.run(true, registers, sink);
    }
    for (int match = 0; match < savedMatches; match++) {
      for (int index = 0; index < own.length; index++) {
        registers[own[index]] = saved.getInt(match * own.length + index);
      }
      if (stillMatches.exists(registers) && !(makesElements && conclusion.holds(registers))) {
        fire(registers);
      }
    }
    saved.clear();
    savedMatches = 0;
  }

  private void fire(int[] match) {
    if (isConstraint) {
      throw violation(match);
    }
    if (conclusion.isPossible(match)) {
      conclusion.draw(match);
    }
  }

  private Contradiction violation(int[] match) {
    Elements<A> elements = graph.working.elements;
    Seq<Fact<A>> facts =
        Vector.ofAll(conclusion.frame.atoms)
            .map(
                atom ->
                    new Fact<>(
                        graph.working.signature.relations().get(atom.relation).name(),
                        Vector.ofAll(atom.slots)
                            .map(register -> elements.attribute(match[register]))))
            .distinct();
    ProofLog log = graph.log;
    return new Contradiction(
        footprint.name(),
        "the constraint %s is violated".formatted(footprint.name()),
        List.of(),
        facts.asJava(),
        log == null
            ? null
            : ProofLog.step(
                ProofLog.FALSE, new int[0], footprint.name(), conclusion.premises(log, match)));
  }
}
