package dev.poim.structures.internal.working;

import com.google.common.math.LongMath;
import dev.poim.structures.internal.working.Frame.Atom;
import dev.poim.structures.internal.working.Frame.Check;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Fills some registers by backtracking. At each point it takes the fact with the fewest candidates
 * just then, so it needs no statistics, and no plan goes stale as the graph changes. The points are
 * made when they are first reached. It cannot be entered while it runs.
 */
final class Search {
  /** A search recurses once for each fact, and has no backjumping. */
  static final int MOST_FACTS = 60;

  /** What a jump to a random row costs, in rows that lie at hand. */
  private static final int JUMP_COST = 4;

  private final WorkingGraph<?> graph;
  private final List<Atom> atoms;
  private final List<Check> checks;
  private final Map<Check, PathSearch> paths;
  private final Map<BitSet, Point> points = new HashMap<>();
  private final Point start;
  private boolean rolls;

  /** The moves of a random walk, as the last {@link #bound} chose them. */
  private final List<Move> walk = new ArrayList<>();

  Search(
      WorkingGraph<?> graph,
      List<Atom> atoms,
      List<Check> checks,
      Map<Check, PathSearch> paths,
      BitSet free) {
    this.graph = graph;
    this.atoms = atoms;
    this.checks = checks;
    this.paths = paths;
    this.start = new Point(free, new BitSet());
  }

  static Search in(WorkingGraph<?> graph, Frame frame, BitSet free) {
    return new Search(graph, frame.atoms, frame.checks, frame.paths, free);
  }

  /**
   * Makes a scan start where the last was stopped, so that a rule does not pass over its old
   * matches.
   */
  Search rolling() {
    rolls = true;
    return this;
  }

  boolean rolls() {
    return rolls;
  }

  Point point(BitSet free, BitSet done) {
    return points.computeIfAbsent(done, key -> new Point(free, done));
  }

  /** Shows each solution to a sink until it says to stop, and tells whether it did. */
  boolean run(int[] registers, Predicate<int[]> sink) {
    return start.run(registers, sink);
  }

  boolean exists(int[] registers) {
    return start.run(registers, null);
  }

  long count(int[] registers) {
    return start.count(registers);
  }

  /**
   * A number of outcomes, of which {@link #draw} takes each with the same chance. Each solution is
   * one.
   */
  double bound() {
    walk.clear();
    double bound = 1;
    for (Point point = start; point.moves.length > 0; point = walk.get(walk.size() - 1).next()) {
      Move best = point.moves[0];
      for (Move move : point.moves) {
        best = move.path == null && move.chooseWidth() < best.width ? move : best;
      }
      walk.add(best);
      bound *= best.width;
    }
    return bound;
  }

  /** Takes a random walk (Olken, 1993), and tells whether it ended in a solution. */
  boolean draw(int[] registers, RandomGenerator random) {
    boolean holds = start.holds(registers);
    for (int i = 0; holds && i < walk.size(); i++) {
      Move move = walk.get(i);
      graph.work += JUMP_COST;
      holds = move.draw(registers, random) && move.next().holds(registers);
    }
    return holds;
  }

  /** Finds one of the solutions, of which there are some, each with the same chance. */
  void choose(int[] registers, RandomGenerator random) {
    if (start.moves.length == 1
        && start.moves[0].isLast()
        && start.moves[0].cost(registers) > 0
        && start.moves[0].column >= 0) {
      Move move = start.moves[0];
      move.bind(
          move.table.random(move.column, registers[move.slots[move.column]], random), registers);
    } else {
      long[] left = {random.nextLong(count(registers))};
      run(registers, solution -> left[0]-- == 0);
    }
  }

  /** A stage of the search: what can be tested now, and the ways to go on. */
  final class Point {
    final BitSet free;

    /** The facts, and after them the conditions, that hold from here on. */
    final BitSet done;

    final Atom[] known;
    final List<Predicate<int[]>> tests = new ArrayList<>();
    final Move[] moves;

    Point(BitSet free, BitSet before) {
      this.free = free;
      this.done = (BitSet) before.clone();
      List<Atom> complete = new ArrayList<>();
      List<Move> open = new ArrayList<>();
      for (int index = done.nextClearBit(0);
          index < atoms.size();
          index = done.nextClearBit(index + 1)) {
        if (Arrays.stream(atoms.get(index).slots).anyMatch(free::get)) {
          open.add(new Move(Search.this, graph, this, index, atoms.get(index), null));
        } else {
          complete.add(atoms.get(index));
          done.set(index);
        }
      }
      open.sort(Comparator.comparingInt(move -> move.isByKey ? 0 : move.given.length > 0 ? 1 : 2));
      for (int index = done.nextClearBit(atoms.size());
          index < atoms.size() + checks.size();
          index = done.nextClearBit(index + 1)) {
        Check check = checks.get(index - atoms.size());
        PathSearch path = paths.get(check);
        if (!check.reads().intersects(free)) {
          tests.add(check.test());
          done.set(index);
        } else if (path != null && free.get(path.from) != free.get(path.to)) {
          open.add(new Move(Search.this, graph, this, index, open.get(0).atom, path));
        }
      }
      complete.sort(Comparator.comparingInt(atom -> atom.slots.length));
      known = complete.toArray(new Atom[0]);
      moves = open.toArray(new Move[0]);
    }

    boolean holds(int[] registers) {
      graph.tick();
      for (Atom atom : known) {
        if (!atom.table.contains(registers, atom.slots)) {
          return false;
        }
      }
      for (int i = 0; i < tests.size(); i++) {
        if (!tests.get(i).test(registers)) {
          return false;
        }
      }
      return true;
    }

    Move cheapest(int[] registers) {
      Move best = moves[0];
      for (int i = 1, least = best.cost(registers); i < moves.length && least > 1; i++) {
        int cost = moves[i].cost(registers);
        if (cost < least) {
          least = cost;
          best = moves[i];
        }
      }
      return best;
    }

    boolean run(int[] registers, @Nullable Predicate<int[]> sink) {
      return holds(registers)
          && (moves.length == 0
              ? sink == null || sink.test(registers)
              : cheapest(registers).run(registers, sink));
    }

    long count(int[] registers) {
      if (!holds(registers)) {
        return 0;
      }
      if (moves.length == 0) {
        return 1;
      }
      Move move = cheapest(registers);
      if (move.isLast()) {
        return move.cost(registers);
      }
      long[] sum = {0};
      move.forEach(
          registers,
          () -> {
            sum[0] = LongMath.saturatedAdd(sum[0], move.next().count(registers));
            return false;
          });
      return sum[0];
    }
  }
}
