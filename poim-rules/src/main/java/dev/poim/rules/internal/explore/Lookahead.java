package dev.poim.rules.internal.explore;

import dev.poim.rules.internal.run.Statement;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * A statement that fails changes nothing, so its steps count only if it can still succeed, and what
 * catches its failure counts only if it can fail. Both questions are searches of their own.
 */
final class Lookahead<O, M> {
  /** Answers are forgotten when there are this many. */
  private static final int MOST_ANSWERS = 1 << 18;

  private final Stepper<O, M> stepper;
  private final Controls<O, M> controls;
  private final int maxStates;
  private final BooleanSupplier mustStop;
  private final Map<Point, Boolean> lasting = new HashMap<>();
  private final Map<Point, Boolean> failing = new HashMap<>();

  /** A packed object, and what is left to do on it. */
  record Point(ByteBuffer object, int control) {
    static Point of(byte[] bytes, int from, int length, int control) {
      return new Point(ByteBuffer.wrap(Arrays.copyOfRange(bytes, from, from + length)), control);
    }

    static Point of(Successors moves, int index) {
      Successors.Move move = moves.get(index);
      return of(moves.bytes, move.from, move.length, move.control);
    }
  }

  /** A limit ended a search ahead, so the state's moves are not known. */
  static final class TooFar extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  Lookahead(
      Stepper<O, M> stepper, Controls<O, M> controls, int maxStates, BooleanSupplier mustStop) {
    this.stepper = stepper;
    this.controls = controls;
    this.maxStates = maxStates;
    this.mustStop = mustStop;
  }

  /** Called between states, and when the bytes of the answers have lost their meaning. */
  void forget(boolean isVoid) {
    if (isVoid || lasting.size() + failing.size() > MOST_ANSWERS) {
      lasting.clear();
      failing.clear();
    }
  }

  /** Does some run of a statement fail on the object that is loaded? It stays loaded. */
  boolean mayFail(Statement<O, M> statement) {
    if (!stepper.packer.pack()) {
      throw new IllegalStateException("a state that was loaded does not pack");
    }
    Point start =
        Point.of(
            stepper.packer.bytes(),
            0,
            stepper.packer.length(),
            controls.push(statement, controls.end).id);
    Boolean known = failing.get(start);
    if (known == null) {
      known = findsFailure(start);
      failing.put(start, known);
      load(start);
    }
    return known;
  }

  private boolean findsFailure(Point start) {
    Moves<O, M> moves = new Moves<>(stepper, controls, this::mayFail);
    Set<Point> seen = new HashSet<>(Set.of(start));
    for (Deque<Point> queue = new ArrayDeque<>(seen); !queue.isEmpty(); ) {
      for (Point next : successors(queue.remove(), moves, seen.size())) {
        if (canFail(controls.get(next.control)) && seen.add(next)) {
          queue.add(next);
        }
      }
      if (moves.fails) {
        return true;
      }
    }
    return false;
  }

  private static boolean canFail(Control<?, ?> control) {
    for (Control<?, ?> rest = control; rest.id != 0; rest = rest.next) {
      if (rest.statement != null && rest.statement.canFail() && !rest.isGuarded) {
        return true;
      }
    }
    return false;
  }

  /** Is there a run from here that undoes nothing before? It may be one that never ends. */
  boolean lasts(Point start) {
    Moves<O, M> moves = new Moves<>(stepper, controls, this::mayFail);
    Deque<Point> path = new ArrayDeque<>();
    Deque<Iterator<Point>> options = new ArrayDeque<>(List.of(List.of(start).iterator()));
    Set<Point> entered = new HashSet<>();
    while (options.element().hasNext() || !path.isEmpty()) {
      if (!options.element().hasNext()) {
        options.pop();
        lasting.put(path.pop(), false);
        continue;
      }
      Point point = options.element().next();
      Boolean known = lasting.get(point);
      if (Boolean.FALSE.equals(known)) {
        continue;
      }
      // One that was entered and has no answer yet is on the path, which is then a loop.
      boolean isFound =
          known != null || !controls.get(point.control).isTentative || !entered.add(point);
      if (!isFound) {
        path.push(point);
        options.push(successors(point, moves, entered.size()).iterator());
      }
      if (isFound || moves.commits) {
        path.forEach(earlier -> lasting.put(earlier, true));
        return true;
      }
    }
    return false;
  }

  private List<Point> successors(Point point, Moves<O, M> moves, int seen) {
    if (seen > maxStates || mustStop.getAsBoolean()) {
      throw new TooFar();
    }
    Successors found = new Successors();
    load(point);
    moves.find(controls.get(point.control), found);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < found.size() && !stepper.needsWidening; i++) {
      points.add(Point.of(found, i));
    }
    return points;
  }

  private void load(Point point) {
    ByteBuffer object = point.object;
    stepper.packer.load(object.array(), object.arrayOffset(), object.capacity());
  }
}
