package dev.poim.structures.internal.working;

import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Booleans;
import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.internal.store.IdSet;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The rows that a step deletes and creates. It adds what follows from them: the facts that go with
 * a deleted element, and the merges that functions demand. The graph keeps its rows until {@link
 * #commit}.
 */
final class Change<A> {
  private final WorkingGraph<A> graph;
  private final Relation[] relations;
  private final boolean[] belongs;
  private final boolean[] isTyped;
  final boolean hasSubsorts;
  private final int[] sorts;

  /** For each sort, pairs of a relation and a column that can hold its elements. */
  private final int[][] holders;

  /** Pairs of a relation and a row, which is marked. */
  private final IntArrayList deleted = new IntArrayList();

  /** Each is a relation, then the values. */
  private final IntArrayList created = new IntArrayList();

  /** Pairs of an element and its sort. */
  private final IntArrayList gone = new IntArrayList();

  private final IdSet isGone = new IdSet();
  private final IntArrayList made = new IntArrayList();
  private final IntArrayList merges = new IntArrayList();
  private Int2IntOpenHashMap winners = new Int2IntOpenHashMap(0);
  private final IntArrayList losers = new IntArrayList();
  private final int[] row;
  private int firstNumber;
  private int functional;

  /** After {@link Verdict#BLOCKED}, an element that must lose a fact first. */
  int obstacle;

  Change(WorkingGraph<A> graph) {
    Signature signature = graph.signature;
    this.graph = graph;
    this.relations = signature.relations().toJavaArray(Relation[]::new);
    this.belongs =
        Booleans.toArray(
            signature
                .relations()
                .map(
                    relation ->
                        relation.isDefining() || signature.descriptions().contains(relation))
                .asJava());
    this.isTyped = Booleans.toArray(signature.relations().map(signature::isTyped).asJava());
    this.hasSubsorts =
        signature.relations().exists(relation -> !signature.supersorts(relation.name()).isEmpty());
    this.sorts =
        IntStream.range(0, relations.length).filter(index -> relations[index].isSort()).toArray();
    this.holders = new int[relations.length][];
    this.row = new int[signature.relations().map(Relation::arity).max().getOrElse(0)];
  }

  void start() {
    firstNumber = graph.elements.nextNumber;
  }

  int firstNumber() {
    return firstNumber;
  }

  boolean isMember(int element) {
    return sortOf(element) >= 0;
  }

  private int sortOf(int element) {
    for (int sort : sorts) {
      if (graph.tables[sort].count(0, element) > 0) {
        return sort;
      }
    }
    return -1;
  }

  int make(int kind) {
    made.add(graph.elements.make(kind));
    return made.topInt();
  }

  void delete(int relation, int found) {
    if (graph.tables[relation].mark(found)) {
      deleted.add(relation);
      deleted.add(found);
    }
  }

  void deleteElement(int element, int sort) {
    if (isGone.add(element)) {
      gone.add(element);
      gone.add(sort);
    }
  }

  void create(int relation, int[] values, int[] slots) {
    created.add(relation);
    for (int slot : slots) {
      created.add(values[slot]);
    }
    functional += relations[relation].isFunctional() ? 1 : 0;
  }

  void merge(int first, int second) {
    merges.add(first);
    merges.add(second);
  }

  private int[] holdersOf(int sort) {
    if (holders[sort] == null) {
      IntArrayList found = new IntArrayList();
      for (int relation = 0; relation < relations.length; relation++) {
        for (int column = 0; column < relations[relation].arity(); column++) {
          if (graph.signature.overlap(
              relations[relation].columns().get(column), relations[sort].name())) {
            graph.tables[relation].link(column);
            found.add(relation);
            found.add(column);
          }
        }
      }
      holders[sort] = found.toIntArray();
    }
    return holders[sort];
  }

  /**
   * Adds what follows.
   *
   * @param takesBelongings do its subsorts and descriptions go with an element, under any
   *     semantics?
   */
  Verdict complete(boolean takesBelongings, boolean deletesDangling) {
    Verdict verdict =
        gone.isEmpty() ? Verdict.READY : deleteDependents(takesBelongings, deletesDangling);
    for (int at = 0;
        verdict == Verdict.READY && at < created.size();
        at += 1 + relations[created.getInt(at)].arity()) {
      verdict = isSound(created.getInt(at), at + 1) ? verdict : Verdict.UNDECIDED;
    }
    for (boolean isOpen = functional > 0 || !merges.isEmpty();
        isOpen && verdict == Verdict.READY;
        isOpen = !merges.isEmpty()) {
      verdict = merges.isEmpty() ? Verdict.READY : glue();
      verdict = verdict == Verdict.READY ? compareKeys() : verdict;
    }
    return verdict;
  }

  private Verdict deleteDependents(boolean takesBelongings, boolean deletesDangling) {
    // Otherwise an element may leave one sort and stay in another.
    if (hasSubsorts && !takesBelongings) {
      return Verdict.UNDECIDED;
    }
    for (int i = 0; takesBelongings && i < gone.size(); i += 2) {
      int[] columns = holdersOf(gone.getInt(i + 1));
      for (int j = 0; j < columns.length; j += 2) {
        Tuples table = graph.tables[columns[j]];
        for (int found =
                belongs[columns[j]] && columns[j + 1] == 0
                    ? table.first(0, gone.getInt(i))
                    : Tuples.NONE;
            found != Tuples.NONE;
            found = table.next(found, 0)) {
          delete(columns[j], found);
        }
      }
    }
    for (int i = 0; i < gone.size(); i += 2) {
      int[] columns = holdersOf(gone.getInt(i + 1));
      for (int j = 0; j < columns.length; j += 2) {
        Tuples table = graph.tables[columns[j]];
        Relation relation = relations[columns[j]];
        for (int found = table.first(columns[j + 1], gone.getInt(i));
            found != Tuples.NONE;
            found = table.next(found, columns[j + 1])) {
          graph.tick();
          if (table.isMarked(found)) {
            continue;
          }
          if (!deletesDangling) {
            obstacle = gone.getInt(i);
            return Verdict.BLOCKED;
          }
          if (relation.isDefining() && !isGone.contains(table.cells[found])) {
            if (hasSubsorts) {
              return Verdict.UNDECIDED;
            }
            deleteElement(table.cells[found], sortOf(table.cells[found]));
          }
          delete(columns[j], found);
        }
      }
    }
    return Verdict.READY;
  }

  /** Does a new row hold nothing that is deleted, and no value of the wrong type? */
  private boolean isSound(int relation, int at) {
    for (int column = 0;
        column < graph.tables[relation].arity && (isTyped[relation] || !gone.isEmpty());
        column++) {
      int element = created.getInt(at + column);
      if (isGone.contains(element)
          || (isTyped[relation]
              && isValue(relation, column)
              && !graph.signature.admits(
                  relations[relation].columns().get(column), graph.elements.attribute(element)))) {
        return false;
      }
    }
    return true;
  }

  private boolean isValue(int relation, int column) {
    return graph.signature.valueSorts().contains(relations[relation].columns().get(column));
  }

  private int find(int element) {
    int root = element;
    while (winners.containsKey(root)) {
      root = winners.get(root);
    }
    while (element != root) {
      element = winners.put(element, root);
    }
    return root;
  }

  /**
   * A fixed element stands for its class, and else the oldest does. The rows of the others are made
   * again.
   */
  private Verdict glue() {
    while (!merges.isEmpty()) {
      int one = find(merges.popInt());
      int other = find(merges.popInt());
      if (one == other && !isGone.contains(one)) {
        continue;
      }
      if (hasSubsorts
          || isGone.contains(one)
          || isGone.contains(other)
          || !isNode(one)
          || !isNode(other)) {
        return Verdict.UNDECIDED;
      }
      Elements<A> elements = graph.elements;
      if (elements.isFixed(one) && elements.isFixed(other)) {
        return Verdict.OBSTRUCTED;
      }
      int loser =
          elements.isFixed(one)
                  || (!elements.isFixed(other) && elements.idOf(one) < elements.idOf(other))
              ? other
              : one;
      winners.put(loser, one + other - loser);
      losers.add(loser);
      int[] columns = isMember(loser) ? holdersOf(sortOf(loser)) : IntArrays.EMPTY_ARRAY;
      for (int j = 0; j < columns.length; j += 2) {
        withdraw(columns[j], columns[j + 1], loser);
      }
    }
    for (int at = 0; at < created.size(); ) {
      for (int end = at + 1 + relations[created.getInt(at++)].arity(); at < end; at++) {
        created.set(at, find(created.getInt(at)));
      }
    }
    return Verdict.READY;
  }

  private boolean isNode(int element) {
    return isMember(element) || made.contains(element);
  }

  private void withdraw(int relation, int column, int element) {
    Tuples table = graph.tables[relation];
    for (int found = table.first(column, element);
        found != Tuples.NONE;
        found = table.next(found, column)) {
      graph.tick();
      if (!table.isMarked(found)) {
        delete(relation, found);
        created.add(relation);
        created.addElements(created.size(), table.cells, found, table.arity);
        functional += relations[relation].isFunctional() ? 1 : 0;
      }
    }
  }

  /** Asks for the results of a function to be merged, wherever it would have two for one key. */
  private Verdict compareKeys() {
    Map<IntList, Integer> earlier = functional > 2 ? new HashMap<>() : null;
    int[] cells = created.elements();
    int previous = -1;
    for (int at = 0; at < created.size(); at += 1 + relations[cells[at]].arity()) {
      int relation = cells[at];
      if (!relations[relation].isFunctional()) {
        continue;
      }
      Tuples table = graph.tables[relation];
      int key = 1 + relations[relation].keyLength();
      System.arraycopy(cells, at + 1, row, 0, table.arity);
      int found = table.find(row);
      if (found != Tuples.NONE
          && !table.isMarked(found)
          && !identify(relation, table.cells, found)) {
        obstacle = row[0];
        return losers.isEmpty() && merges.isEmpty() ? Verdict.BLOCKED : Verdict.OBSTRUCTED;
      }
      int rival =
          earlier == null
              ? previous
              : requireNonNullElse(earlier.putIfAbsent(new IntArrayList(cells, at, key), at), -1);
      if (rival >= 0
          && cells[rival] == relation
          && Arrays.equals(cells, rival, rival + key, cells, at, at + key)
          && !identify(relation, cells, rival + 1)) {
        return Verdict.OBSTRUCTED;
      }
      previous = at;
    }
    return Verdict.READY;
  }

  /** Merges the results of {@link #row} with those at an offset, unless two are fixed. */
  private boolean identify(int relation, int[] cells, int offset) {
    for (int column = relations[relation].keyLength();
        column < relations[relation].arity();
        column++) {
      int other = cells[offset + column];
      if (other != row[column]) {
        if (graph.elements.isFixed(other) && graph.elements.isFixed(row[column])) {
          return false;
        }
        merge(other, row[column]);
      }
    }
    return true;
  }

  void commit() {
    for (int i = 0; i < made.size(); i++) {
      graph.made(made.getInt(i));
    }
    for (int i = 0; i < deleted.size(); i += 2) {
      graph.remove(deleted.getInt(i), deleted.getInt(i + 1));
    }
    for (int at = 0; at < created.size(); at += 1 + graph.tables[created.getInt(at)].arity) {
      graph.add(created.getInt(at), created.elements(), at + 1);
    }
    for (int i = 0; i < gone.size(); i += 2) {
      graph.gone(gone.getInt(i));
    }
    for (int i = 0; i < losers.size(); i++) {
      graph.gone(losers.getInt(i));
    }
    clear();
  }

  void abandon() {
    for (int i = 0; i < deleted.size(); i += 2) {
      graph.tables[deleted.getInt(i)].unmark(deleted.getInt(i + 1));
    }
    for (int i = made.size() - 1; i >= 0; i--) {
      graph.elements.release(made.getInt(i));
    }
    graph.elements.nextNumber = firstNumber;
    clear();
  }

  private void clear() {
    for (int i = 0; i < gone.size(); i += 2) {
      isGone.remove(gone.getInt(i));
    }
    deleted.clear();
    created.clear();
    gone.clear();
    made.clear();
    merges.clear();
    losers.clear();
    winners = winners.isEmpty() ? winners : new Int2IntOpenHashMap(0);
    functional = 0;
  }
}
