package dev.poim.structures.internal.rewrite;

import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.terms.Operations;
import dev.poim.structures.internal.terms.Operations.Operation;
import dev.poim.structures.internal.terms.Sorts;
import dev.poim.structures.internal.terms.TermGraph;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The terms over one element of G, up to the equations, as far as they lead to elements whose
 * copies are known. A copy of the element is a choice of one copy for each such term that agrees
 * with the fields of the chosen. So a loop at a cloned node has four copies, but a triangle with a
 * cloned corner only two.
 */
final class Unfolding {
  private static final int MOST_TERMS = 10_000;

  /** What is known of the complement so far. */
  interface Known {
    /** Are the copies of this element of G still to be found? */
    boolean isOpen(int element);

    IntList copiesOf(int element);

    /** The result of an operation on a copy, or {@link Ids#NONE} if the copy is not of its sort. */
    int apply(Operation operation, int copy);

    /** May a copy stand in a column of this sort? */
    boolean isOf(String sort, int copy);
  }

  private final Store<?> data;
  private final Known known;
  private final TermGraph terms = new TermGraph();

  /** For each term, the element of G that it stands for, and a way to it. */
  private final IntArrayList elements = new IntArrayList();

  private final List<Seq<Operation>> ways = new ArrayList<>();

  /** The terms whose copies are chosen. */
  private final IntArrayList frontier = new IntArrayList();

  private Unfolding(Store<?> data, Known known) {
    this.data = data;
    this.known = known;
  }

  /** None if the terms do not end. */
  static Option<Unfolding> of(
      Store<?> data,
      Operations operations,
      Seq<Operations.Paths> equations,
      Known known,
      int element) {
    Unfolding unfolding = new Unfolding(data, known);
    return Option.when(unfolding.unfold(operations, equations, element), unfolding);
  }

  private boolean unfold(Operations operations, Seq<Operations.Paths> equations, int root) {
    terms.newNode();
    elements.add(root);
    ways.add(Vector.empty());
    for (int term = 0; term < terms.size() && term < MOST_TERMS; term++) {
      int element = elements.getInt(term);
      if (terms.find(term) == term && known.isOpen(element)) {
        for (Operations.Paths paths : equations) {
          if (Sorts.holds(data, paths.equation().sort(), element)) {
            terms.merge(follow(paths.left(), term), follow(paths.right(), term));
          }
        }
        for (Operation operation : operations.all()) {
          if (Operations.apply(data, operation, element) != Ids.NONE) {
            follow(Vector.of(operation), term);
          }
        }
      }
    }
    IntStream.range(0, terms.size())
        .filter(term -> terms.find(term) == term && !known.isOpen(elements.getInt(term)))
        .forEach(frontier::add);
    return terms.size() <= MOST_TERMS;
  }

  private int follow(Seq<Operation> path, int term) {
    for (Operation operation : path) {
      int next = terms.apply(operation, term);
      if (next == elements.size()) {
        elements.add(Operations.apply(data, operation, elements.getInt(term)));
        ways.add(ways.get(term).append(operation));
      }
      term = next;
    }
    return term;
  }

  /** The copies of the element, each as its choices. */
  List<IntList> copies() {
    List<IntList> partial = List.of(IntList.of());
    for (int term : frontier.toIntArray()) {
      Interruption.check();
      List<IntList> longer = new ArrayList<>();
      for (IntList chosen : partial) {
        for (int copy : known.copiesOf(elements.getInt(term)).toIntArray()) {
          IntArrayList next = new IntArrayList(chosen);
          next.add(copy);
          if (agrees(next)) {
            longer.add(next);
          }
        }
      }
      partial = longer;
    }
    return partial;
  }

  private boolean agrees(IntList chosen) {
    for (int term = 0; term < terms.size(); term++) {
      int from = frontier.indexOf(term);
      for (Map.Entry<Operation, Integer> result : terms.resultsOf(term).entrySet()) {
        int to = frontier.indexOf(terms.find(result.getValue()));
        if (to >= 0 && to < chosen.size() && terms.find(term) == term && from < chosen.size()) {
          boolean fits =
              from >= 0
                  ? known.apply(result.getKey(), chosen.getInt(from)) == chosen.getInt(to)
                  : known.isOf(result.getKey().to(), chosen.getInt(to));
          if (!fits) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** The copy that a path leads to from a copy of the element. It must end in a known one. */
  int choice(IntList copy, Seq<Operation> path) {
    int term = 0;
    int step = 0;
    while (known.isOpen(elements.getInt(term))) {
      term = terms.apply(path.get(step++), term);
    }
    int chosen = copy.getInt(frontier.indexOf(term));
    for (Operation operation : path.drop(step)) {
      chosen = known.apply(operation, chosen);
    }
    return chosen;
  }

  /** The choices of a copy's result under an operation, where that result is open too. */
  IntList restrict(IntList copy, Operation operation, Unfolding result) {
    return IntArrayList.wrap(
        Mapping.map(
            result.frontier.toIntArray(),
            term -> choice(copy, result.ways.get(term).prepend(operation))));
  }
}
