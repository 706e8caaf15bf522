package dev.poim.structures.internal.packed;

import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Store;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which elements of the start are pinned. The facts of some shapes are taken never to change; an
 * isomorphism of two states is then a symmetry of those facts, and so cannot move an element that
 * they tell from all others. Where they have few symmetries, all their elements are pinned, and the
 * symmetries are listed. It is immutable.
 */
final class Layout<A> {
  /** A relation of which this many kinds of fact have changed is given up whole. */
  private static final int MOST_CHANGES = 8;

  private static final int MOST_WORK = 1 << 24;

  private static final int[][] NONE = new int[0][];

  final Store<A> start;
  final Fixed<A> fixed;
  final Shapes<A> shapes;

  /** By the position of an element in the start, which is its number in every working graph. */
  final boolean[] isPinned;

  /** Permutations of the pinned elements. With fewer than two, none of them can move. */
  final int[][] symmetries;

  /** The start's shapes, with holes for the pinned elements too, that have not changed. */
  private final Set<Shape<A>> unchanged;

  private final int[] changes;

  private Layout(
      Store<A> start,
      Fixed<A> fixed,
      Shapes<A> shapes,
      boolean[] isPinned,
      int[][] symmetries,
      Set<Shape<A>> unchanged,
      int[] changes) {
    this.start = start;
    this.fixed = fixed;
    this.shapes = shapes;
    this.isPinned = isPinned;
    this.symmetries = symmetries;
    this.unchanged = unchanged;
    this.changes = changes;
  }

  /** Pins nothing. */
  static <A> Layout<A> plain(Store<A> start, Fixed<A> fixed) {
    return new Layout<>(
        start, fixed, new Shapes<>(), new boolean[0], NONE, Set.of(), new int[start.relations()]);
  }

  /** Pins all the elements of the start, whatever changes. */
  Layout<A> keepingNames() {
    boolean[] all = new boolean[start.elements().length];
    Arrays.fill(all, true);
    return new Layout<>(start, fixed.plus(start), shapes, all, NONE, Set.of(), changes);
  }

  /** Takes nothing to change. The facts are those of the start, with nothing pinned. */
  Layout<A> hopeful(FactSet facts, LocalShapes<A> local) {
    Set<Shape<A>> all = new HashSet<>();
    for (int index = 0; index < facts.size(); index++) {
      all.add(shapes.get(facts.cells[index * facts.stride]));
    }
    return pinning(all, changes, facts, local);
  }

  /** The same, now that a fact of some shape has changed. */
  Layout<A> without(Shape<A> changed, FactSet facts, LocalShapes<A> local) {
    Shape<A> plain = unpinned(changed);
    int[] counts = changes.clone();
    boolean isWhole = ++counts[plain.relation] > MOST_CHANGES;
    // A function that gets another result at one element will get it at others.
    int key = start.signature().relations().get(plain.relation).keyLength();
    Set<Shape<A>> rest = new HashSet<>(unchanged);
    rest.removeIf(
        shape ->
            shape.relation == plain.relation
                && (isWhole
                    || (Arrays.equals(shape.holes, 0, key, plain.holes, 0, key)
                        && shape
                            .constants
                            .subList(0, key)
                            .equals(plain.constants.subList(0, key)))));
    return pinning(rest, counts, facts, local);
  }

  private Layout<A> pinning(Set<Shape<A>> kept, int[] counts, FactSet facts, LocalShapes<A> local) {
    FactSet lasting = new FactSet(facts.stride);
    for (int at = 0; at < facts.size() * facts.stride; at += facts.stride) {
      if (kept.contains(shapes.get(facts.cells[at]))) {
        lasting.add(facts.cells, at);
      }
    }
    boolean[] pinned = new boolean[start.elements().length];
    Sketch sketch = new Sketch(facts.stride);
    sketch.read(lasting, local, 0);
    long[] colours = new long[sketch.vertices];
    Refinement refinement = new Refinement(sketch);
    refinement.start(colours);
    refinement.refine(colours, 2 + MOST_WORK / (1 + sketch.facts));
    boolean pinsAny = false;
    boolean mayPinAll = true;
    for (int vertex = 0; vertex < sketch.vertices; vertex++) {
      int element = sketch.elementOf[vertex];
      // The states so far have forgotten which element is one that was not pinned.
      boolean mayPin = isPinned.length == 0 || isPinned[element];
      pinned[element] = mayPin && !refinement.isShared[vertex];
      pinsAny |= pinned[element];
      mayPinAll &= mayPin;
    }
    int[][] few =
        mayPinAll && !refinement.isDiscrete()
            ? Symmetries.of(lasting, sketch, refinement, colours, pinned.length)
            : NONE;
    for (int vertex = 0; vertex < sketch.vertices && few.length > 0; vertex++) {
      pinned[sketch.elementOf[vertex]] = true;
    }
    return new Layout<>(
        start, fixed, shapes, pinned, few, pinsAny || few.length > 0 ? kept : Set.of(), counts);
  }

  /**
   * Must every state that has this fact of the start list it? The others are listed where they are
   * missing, which needs the symmetries to keep them.
   */
  boolean lists(int[] facts, int at) {
    Shape<A> shape = shapes.get(facts[at]);
    for (int hole = 1; hole <= shape.width; hole++) {
      int element = facts[at + hole];
      if (element >= isPinned.length
          || !isPinned[element]
          || (!unchanged.contains(shape) && isMoved(element))) {
        return true;
      }
    }
    return false;
  }

  private boolean isMoved(int element) {
    for (int[] symmetry : symmetries) {
      if (symmetry[element] != element) {
        return true;
      }
    }
    return false;
  }

  /** Are states sure to have the same bytes under both? */
  boolean isLike(Layout<A> other) {
    return Arrays.equals(isPinned, other.isPinned)
        && symmetries.length <= 1
        && other.symmetries.length <= 1;
  }

  /** Is there anything that must not change? */
  boolean isWatchful() {
    return !unchanged.isEmpty();
  }

  /** May a fact of this shape come or go? */
  boolean allows(Shape<A> shape) {
    return !unchanged.contains(unpinned(shape));
  }

  private Shape<A> unpinned(Shape<A> shape) {
    int[] holes = new int[shape.holes.length];
    List<@Nullable A> constants = new ArrayList<>();
    List<Object> seen = new ArrayList<>();
    for (int column = 0; column < holes.length; column++) {
      A constant = shape.constants.get(column);
      boolean stays = constant != null && fixed.contains(constant);
      Object filler = constant == null ? (Object) shape.holes[column] : List.of(constant);
      if (!stays && !seen.contains(filler)) {
        seen.add(filler);
      }
      holes[column] = stays ? -1 : seen.indexOf(filler);
      constants.add(stays ? constant : null);
    }
    return shapes.of(shape.relation, holes, constants);
  }
}
