package dev.poim.structures.internal.working;

import static java.util.Objects.requireNonNull;

import dev.poim.category.LimitExceededException;
import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.internal.algebra.Unmerged;
import dev.poim.structures.internal.chase.Classes;
import dev.poim.structures.internal.chase.Contradiction;
import dev.poim.structures.internal.chase.Equality;
import dev.poim.structures.internal.chase.ProofLog;
import dev.poim.structures.internal.chase.Shape;
import dev.poim.structures.internal.chase.Task;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.IdSet;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A working graph that only grows, and whose elements merge, as in an e-graph. A merge joins two
 * classes at once, but the rows change only when the graph is {@link #settle}d (Willsey et al.,
 * 2021), so a search may add and merge as it goes.
 */
final class ChaseGraph<A> {
  private static final int ALWAYS_WAITING = 1 << 20;

  final WorkingGraph<A> working;
  final Classes classes = new Classes();
  final @Nullable ProofLog log;

  /** Those of the signature, and then those that rules keep for themselves. */
  final List<ChaseTable> tables = new ArrayList<>();

  /** The elements that rules name. They stand for their classes where they can. */
  final IdSet named = new IdSet();

  final Equality equality;

  /** The rule whose turn it is. */
  String rule = "the data";

  long merges;

  /**
   * The merges that the order of the strata does not foresee: of values, and of what rules name.
   */
  long surprises;

  /** The merges since the last settling that were known already. */
  long repeats;

  private final Task<A> task;
  private final Unmerged<A> values;
  private final Signature signature;
  private final List<@Nullable Comparator<? super A>> orders = new ArrayList<>();
  private final BitSet typed = new BitSet();
  private final IntArrayList losers = new IntArrayList();
  private final List<Improvement> improvements = new ArrayList<>();
  private final long room;
  private long size;

  /** A lesser result of a function, which is to take the place of the present one. */
  private static final class Improvement {
    final ChaseTable table;
    final int[] row;
    final ProofLog.@Nullable Step why;

    Improvement(ChaseTable table, int[] row, ProofLog.@Nullable Step why) {
      this.table = table;
      this.row = row;
      this.why = why;
    }
  }

  ChaseGraph(Task<A> task, Store<A> start, Fixed<A> fixed, @Nullable ProofLog log) {
    this.task = task;
    this.working = new WorkingGraph<>(start, fixed);
    this.signature = start.signature();
    this.log = log;
    this.size = start.size();
    this.room = Math.max(size, task.maxSize());
    signature
        .relations()
        .forEachWithIndex(
            (relation, index) -> {
              tables.add(new ChaseTable(index, working.tables[index], relation.keyLength()));
              orders.add(task.orders().get(relation.name()));
              typed.set(index, signature.isTyped(relation));
            });
    this.values = task.equality().map(Task.Equating::values).getOrElse(Unmerged::none);
    this.equality =
        task.equality()
            .map(Task.Equating::fact)
            .map(
                fact ->
                    new Equality(
                        signature.relations().indexOf(signature.relation(fact.relation())),
                        fact.arguments()
                            .map(one -> fixed.contains(one) ? working.elements.of(one) : Shape.ANY)
                            .asJava(),
                        element -> values.contains().test(attribute(element))))
            .getOrElse(Equality.NONE);
  }

  long size() {
    return size;
  }

  /** It grows with each change, also with one that waits for the graph to be settled. */
  long progress() {
    return working.changes + improvements.size();
  }

  /** A match that waits takes the room of a fact. */
  void checkWaiting(int matches) {
    if (matches > Math.max(room, ALWAYS_WAITING)) {
      throw new LimitExceededException(
          "%s has more matches waiting than the limit of %d facts".formatted(rule, task.maxSize()));
    }
  }

  /** A table that follows the merges, and is no part of the result. */
  ChaseTable privateTable(ChaseTable like) {
    ChaseTable table =
        new ChaseTable(
            like.relation, Tuples.indexed(like.all.arity, like.keyLength), like.keyLength);
    tables.add(table);
    return table;
  }

  boolean isOrdered(int relation) {
    return orders.get(relation) != null;
  }

  /** Does a function that keeps its least result have one that is no greater than that of a row? */
  boolean subsumes(ChaseTable table, int[] row) {
    int found = table.all.find(row);
    return found != Tuples.NONE
        && requireNonNull(orders.get(table.relation))
                .compare(
                    attribute(table.all.cells[found + table.keyLength]),
                    attribute(row[table.keyLength]))
            <= 0;
  }

  private A attribute(int element) {
    return working.elements.attribute(element);
  }

  /** Merges what the data says is equal. */
  void equateData() {
    if (equality == Equality.NONE) {
      return;
    }
    ChaseTable table = tables.get(equality.shape.relation());
    for (int index = 0; index < table.all.size(); index++) {
      int[] row = table.cellsOf(table.all.row(index));
      if (equality.joinsTwo(table.relation, row)) {
        equate(row, log == null ? null : log.of(table.relation, row));
      }
    }
  }

  /** Adds a fact for the log's present reason, and gives its row if it is new. */
  int add(ChaseTable table, int[] row) {
    if (equality.isOfTwo(table.relation, row)) {
      if (!equality.joinsTwo(table.relation, row)) {
        checkValues(table, row);
      } else if (!equate(row, conclude(table, row))) {
        return Tuples.NONE;
      }
    }
    int found = table.all.find(row);
    if (found == Tuples.NONE) {
      return insert(table, row, conclude(table, row));
    }
    for (int column = table.keyLength; column < row.length; column++) {
      if (table.all.cells[found + column] != row[column]) {
        reconcile(table, table.cellsOf(found), row, conclude(table, row));
        break;
      }
    }
    return Tuples.NONE;
  }

  private void checkValues(ChaseTable table, int[] row) {
    List<A> ends = Arrays.stream(equality.ends(row)).mapToObj(this::attribute).toList();
    if (values.differ().test(ends.get(0), ends.get(1))) {
      ProofLog.Step why = conclude(table, row);
      throw new Contradiction(
          values.constraint(),
          "the constraint %s is violated: %s makes the different values %s and %s the same"
              .formatted(values.constraint(), rule, ends.get(0), ends.get(1)),
          ends,
          why == null
              ? null
              : ProofLog.step(ProofLog.FALSE, new int[0], values.constraint(), List.of(why)));
    }
  }

  private ProofLog.@Nullable Step conclude(ChaseTable table, int[] row) {
    return log == null ? null : log.conclude(table.relation, row);
  }

  private int insert(ChaseTable table, int[] row, ProofLog.@Nullable Step why) {
    if (++size > room) {
      throw new LimitExceededException(
          "%s takes the graph beyond the limit of %d facts".formatted(rule, task.maxSize()));
    }
    if (log != null && why != null) {
      log.keep(why);
    }
    if (typed.get(table.relation)) {
      checkTypes(table, row, why);
    }
    working.changes++;
    return table.insert(row);
  }

  private void checkTypes(ChaseTable table, int[] row, ProofLog.@Nullable Step why) {
    Relation relation = signature.relations().get(table.relation);
    for (int column = 0; column < row.length; column++) {
      String sort = relation.columns().get(column);
      if (!signature.admits(sort, attribute(row[column]))) {
        throw contradiction(
            "%s is no %s, as %s needs".formatted(attribute(row[column]), sort, relation),
            why,
            row[column]);
      }
    }
    for (int index = 0; relation.isSort() && index < working.tables.length; index++) {
      Relation other = signature.relations().get(index);
      if (other.isSort()
          && working.tables[index].count(0, row[0]) > 0
          && !signature.overlap(relation.name(), other.name())) {
        throw contradiction(
            "%s would be of both sorts %s and %s"
                .formatted(attribute(row[0]), other.name(), relation.name()),
            why,
            row[0]);
      }
    }
  }

  private Contradiction contradiction(String reason, ProofLog.@Nullable Step why, int... elements) {
    return new Contradiction(
        rule,
        rule + ": " + reason,
        Arrays.stream(elements).mapToObj(this::attribute).toList(),
        why == null ? null : ProofLog.step(ProofLog.FALSE, new int[0], reason, List.of(why)));
  }

  /** Two rows have one key. */
  private void reconcile(ChaseTable table, int[] known, int[] row, ProofLog.@Nullable Step why) {
    if (isOrdered(table.relation)) {
      if (!subsumes(table, row)) {
        improvements.add(new Improvement(table, row.clone(), why));
      }
      return;
    }
    Relation function = signature.relations().get(table.relation);
    for (int column = table.keyLength; column < row.length; column++) {
      int[] pair = {known[column], row[column]};
      ProofLog.Step same =
          log == null || why == null
              ? null
              : ProofLog.step(
                  ProofLog.SAME,
                  pair,
                  "the single result of " + function.name(),
                  List.of(log.of(table.relation, known), why));
      if (merge(pair[0], pair[1], same)
          && signature.valueSorts().contains(function.columns().get(column))) {
        surprises++;
      }
    }
  }

  private boolean equate(int[] row, ProofLog.@Nullable Step why) {
    int[] pair = equality.ends(row);
    return join(
        pair[0],
        pair[1],
        why == null ? null : ProofLog.step(ProofLog.SAME, pair, ProofLog.EQUALITY, List.of(why)));
  }

  /** Tells whether the two were apart. Two constants are a contradiction. */
  boolean merge(int first, int second, ProofLog.@Nullable Step why) {
    int one = classes.find(first);
    int other = classes.find(second);
    if (one != other && working.elements.isFixed(one) && working.elements.isFixed(other)) {
      throw contradiction(
          "the constants %s and %s would be the same".formatted(attribute(one), attribute(other)),
          log == null || why == null ? null : log.between(why, one, other),
          one,
          other);
    }
    return join(first, second, why);
  }

  private boolean join(int first, int second, ProofLog.@Nullable Step why) {
    int one = classes.find(first);
    int other = classes.find(second);
    if (one == other) {
      repeats += first == second ? 0 : 1;
      return false;
    }
    int lead = Integer.compare(rank(one), rank(other));
    int winner = (lead != 0 ? lead > 0 : weight(one) >= weight(other)) ? one : other;
    int loser = one + other - winner;
    if (log != null && why != null) {
      log.merged(why, loser, winner);
    }
    classes.join(loser, winner);
    losers.add(loser);
    merges++;
    surprises += named.contains(loser) ? 1 : 0;
    working.changes++;
    return true;
  }

  private int rank(int element) {
    return equality.shape.cells().contains(element)
        ? 3
        : named.contains(element) ? 2 : working.elements.isFixed(element) ? 1 : 0;
  }

  /** The heavier class stays, so that few rows are rewritten and the paths of proofs are short. */
  private long weight(int element) {
    long rows = classes.size(element);
    for (Tuples table : working.tables) {
      for (int column = 0; column < table.arity; column++) {
        table.link(column);
        rows += table.count(column, element);
      }
    }
    return rows;
  }

  /**
   * Rewrites the rows of merged elements, which may merge more, and gives each function its least
   * result.
   */
  void settle() {
    while (!losers.isEmpty() || !improvements.isEmpty()) {
      while (!losers.isEmpty()) {
        int loser = losers.popInt();
        tables.forEach(table -> rewrite(table, loser));
      }
      List<Improvement> waiting = List.copyOf(improvements);
      improvements.clear();
      waiting.forEach(this::improve);
    }
    repeats = 0;
  }

  private void rewrite(ChaseTable table, int loser) {
    boolean isPrivate = table != tables.get(table.relation);
    for (int column = 0; column < table.all.arity; column++) {
      table.all.link(column);
      for (int row = table.all.first(column, loser);
          row != Tuples.NONE;
          row = table.all.first(column, loser)) {
        working.tick();
        int[] old = table.cellsOf(row);
        int[] renamed = Mapping.map(old, classes::find);
        table.remove(row);
        if (isPrivate) {
          addPrivately(table, renamed);
        } else {
          size--;
          if (log != null) {
            log.becauseOfRenaming(table.relation, old, renamed);
          }
          add(table, renamed);
        }
      }
    }
    working.changes++;
  }

  void addPrivately(ChaseTable table, int[] row) {
    if (table.all.find(row) == Tuples.NONE) {
      table.insert(row);
    }
  }

  private void improve(Improvement better) {
    int[] row = Mapping.map(better.row, classes::find);
    if (!subsumes(better.table, row)) {
      better.table.remove(better.table.all.find(row));
      size--;
      insert(
          better.table,
          row,
          log == null || better.why == null ? null : log.renamed(better.why, row));
    }
  }
}
