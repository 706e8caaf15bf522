package dev.poim.structures.internal.iso;

import com.google.common.primitives.Ints;
import dev.poim.structures.Fact;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.IdSet;
import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A structure with the names of its movable elements forgotten. The shape of a fact is its relation
 * and its fixed elements; how the movable ones are shared is an {@link Incidence} graph.
 */
final class Skeleton<A> {
  /** Stands for any movable element in a shape. Fixed elements are ranked above it. */
  static final int MOVABLE = 0;

  private final Store<A> store;
  private final IntUnaryOperator code;

  /** The movable elements, sorted. Their positions are their vertices. */
  final int[] movable;

  /** For each relation, the shapes of its facts and how many facts have each. */
  final Run[] shapes;

  final int[][] counts;
  private final Incidence graph;

  /**
   * Erases the names.
   *
   * @param rank numbers the fixed elements, in a way that both sides of a comparison share
   */
  Skeleton(Store<A> store, Fixed<A> fixed, IntUnaryOperator rank) {
    this.store = store;
    movable =
        Arrays.stream(store.elements())
            .filter(id -> !fixed.contains(store.dictionary(), id))
            .toArray();
    IdSet isMovable = new IdSet();
    Arrays.stream(movable).forEach(isMovable::add);
    code = id -> isMovable.contains(id) ? MOVABLE : rank.applyAsInt(id) + 1;
    shapes = new Run[store.relations()];
    counts = new int[store.relations()][];
    IntArrayList colours = new IntArrayList(new int[movable.length]);
    IntArrayList edges = new IntArrayList();
    int firstColour = 1;
    for (int relation = 0; relation < shapes.length; relation++) {
      addFacts(relation, firstColour, colours, edges);
      firstColour += shapes[relation].size();
    }
    graph = new Incidence(movable.length, colours.toIntArray(), edges);
  }

  private void addFacts(int relation, int firstColour, IntArrayList colours, IntArrayList edges) {
    Run facts = store.table(relation).rows();
    shapes[relation] = facts.map(code);
    counts[relation] = new int[shapes[relation].size()];
    for (int row = 0; row < facts.size(); row++) {
      Interruption.check();
      int[] shape = Mapping.map(facts.row(row), code);
      int index = shapes[relation].startingWith(shape, shape.length).from();
      counts[relation][index]++;
      for (int column = 0; column < shape.length; column++) {
        if (shape[column] == MOVABLE) {
          edges.add(colours.size());
          edges.add(column);
          edges.add(Arrays.binarySearch(movable, facts.get(row, column)));
        }
      }
      if (Ints.contains(shape, MOVABLE)) {
        colours.add(firstColour + index);
      }
    }
  }

  /** How many facts of a relation have a shape. */
  int count(int relation, int[] shape) {
    Run.Range found = shapes[relation].startingWith(shape, shape.length);
    return found.size() == 0 ? 0 : counts[relation][found.from()];
  }

  /** A fact with a shape that occurs. */
  Fact<A> example(int relation, int[] shape) {
    Run facts = store.table(relation).rows();
    return IntStream.range(0, facts.size())
        .mapToObj(facts::row)
        .filter(row -> Arrays.equals(Mapping.map(row, code), shape))
        .map(row -> store.fact(relation, row))
        .findFirst()
        .orElseThrow();
  }

  /** A connected group of movable elements, canonically labelled. */
  static final class Component {
    final Labelling labelling;

    /** The ids, by label. */
    final int[] elements;

    Component(Labelling labelling, int[] elements) {
      this.labelling = labelling;
      this.elements = elements;
    }
  }

  /** The components, in the order of their certificates. */
  List<Component> components() {
    return components(graph, vertex -> movable[vertex]);
  }

  static List<Component> components(Incidence graph, IntUnaryOperator name) {
    return graph.parts(vertex -> true, graph.colour).stream()
        .map(
            part -> {
              Labelling labelling = LabellingSearch.canonical(part.graph);
              return new Component(
                  labelling,
                  Mapping.map(
                      Arrays.copyOf(labelling.order, part.graph.elements),
                      vertex -> name.applyAsInt(part.vertices[vertex])));
            })
        .sorted(Comparator.comparing(component -> component.labelling))
        .toList();
  }
}
