package dev.poim.structures.internal.working;

import com.google.common.collect.ObjectArrays;
import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Facts that are added and removed in place, with an undo log. A change is coded as twice its
 * relation, plus one for an addition.
 */
public final class WorkingGraph<A> {
  private static final int MADE = -1;
  private static final int GONE = -2;
  private static final int CHECK_INTERRUPT_EVERY = 1 << 14;

  public final Signature signature;
  public final Elements<A> elements;
  public final Tuples[] tables;
  final History<A> history;

  /** For each code, the queues that are told of such a change. */
  private final ChangeQueue[][] listeners;

  /** An entry is its values, then its code. */
  private final IntArrayList undo = new IntArrayList();

  /** For each open transaction, the length of the log and the next number. */
  private final IntArrayList marks = new IntArrayList();

  private final int[] scratch;
  private long size;
  private long nextCheck;

  /** How many rows have been looked at. It stands for time, and is the same on every run. */
  long work;

  /** The sum of what was read ahead, which keeps those reads from being optimised away. */
  int readAhead;

  /** How many facts have been added or removed. */
  long changes;

  WorkingGraph(Store<A> start, Fixed<A> fixed) {
    signature = start.signature();
    elements = new Elements<>(start, fixed);
    tables =
        signature
            .relations()
            .map(relation -> Tuples.indexed(relation.arity(), relation.keyLength()))
            .toJavaArray(Tuples[]::new);
    listeners = new ChangeQueue[2 * tables.length][0];
    scratch = new int[signature.relations().map(Relation::arity).max().getOrElse(0)];
    size = start.size();
    for (int relation = 0; relation < tables.length; relation++) {
      Run rows = start.table(relation).rows();
      int[] cells = start.layout().positionsOf(rows.cells());
      tables[relation].reserve(rows.size());
      // A scan takes the latest row first, so this makes it follow the order of the facts.
      for (int row = rows.size() - 1; row >= 0; row--) {
        for (int column = 0; column < rows.arity(); column++) {
          scratch[column] = cells[column * rows.size() + row];
        }
        tables[relation].add(scratch, 0);
      }
      tables[relation].endLoading();
    }
    history = new History<>(this, start);
  }

  public long size() {
    return size;
  }

  /** Does some rule keep its matches from step to step? */
  public boolean keepsMatches() {
    return Arrays.stream(listeners).anyMatch(queues -> queues.length > 0);
  }

  void tick() {
    if (++work >= nextCheck) {
      nextCheck = work + CHECK_INTERRUPT_EVERY;
      Interruption.check();
    }
  }

  /**
   * Reads what a step at some elements will need, so that the processor waits for all of it at
   * once.
   */
  void warm(IntArrayList upcoming) {
    for (int relation = 0; relation < tables.length; relation++) {
      if (listeners[2 * relation].length + listeners[2 * relation + 1].length > 0) {
        readAhead += tables[relation].warm(upcoming.elements(), upcoming.size());
      }
    }
  }

  /** Adds the row at an offset of an array, unless a row has its key. */
  public void add(int relation, int[] values, int offset) {
    Tuples table = tables[relation];
    System.arraycopy(values, offset, scratch, 0, table.arity);
    if (table.find(scratch) == Tuples.NONE) {
      insert(relation, true);
    }
  }

  private void insert(int relation, boolean isLogged) {
    tables[relation].add(scratch, 0);
    size++;
    announce(2 * relation + 1, scratch, 0, isLogged);
  }

  public void remove(int relation, int row) {
    delete(relation, row, true);
  }

  private void delete(int relation, int row, boolean isLogged) {
    announce(2 * relation, tables[relation].cells, row, isLogged);
    tables[relation].remove(row);
    size--;
  }

  private void announce(int code, int[] values, int offset, boolean isLogged) {
    int arity = tables[code / 2].arity;
    changes++;
    if (isLogged && !marks.isEmpty()) {
      for (int column = 0; column < arity; column++) {
        undo.add(values[offset + column]);
      }
      undo.add(code);
    }
    for (ChangeQueue queue : listeners[code]) {
      queue.add(code, values, offset, arity);
    }
    history.record(code, values, offset, arity);
  }

  /** Notes that {@link Elements#make} gave an element which facts now hold. */
  public void made(int element) {
    if (!marks.isEmpty()) {
      undo.add(element);
      undo.add(MADE);
    }
  }

  /** Notes that an element of a sort has lost all its facts. */
  public void gone(int element) {
    if (marks.isEmpty()) {
      elements.release(element);
    } else {
      undo.add(element);
      undo.add(GONE);
    }
  }

  void listen(int code, ChangeQueue queue) {
    if (!Arrays.asList(listeners[code]).contains(queue)) {
      listeners[code] = ObjectArrays.concat(listeners[code], queue);
    }
  }

  void stopListening(ChangeQueue queue) {
    Arrays.setAll(
        listeners,
        code ->
            Arrays.stream(listeners[code])
                .filter(other -> other != queue)
                .toArray(ChangeQueue[]::new));
  }

  /** Takes the row at an offset of an array. */
  public interface ChangeVisitor {
    void visit(int relation, int[] values, int offset);
  }

  /** Visits each row that the open transactions have added or removed, as often as they have. */
  public void forEachChange(ChangeVisitor visitor) {
    int[] log = undo.elements();
    for (int at = undo.size(); at > 0; ) {
      int code = log[--at];
      at -= code < 0 ? 1 : tables[code / 2].arity;
      if (code >= 0) {
        visitor.visit(code / 2, log, at);
      }
    }
  }

  public void begin() {
    marks.add(undo.size());
    marks.add(elements.nextNumber);
  }

  public void commit() {
    marks.size(marks.size() - 2);
    while (marks.isEmpty() && !undo.isEmpty()) {
      int code = undo.popInt();
      if (code == GONE) {
        elements.release(undo.topInt());
      }
      undo.size(undo.size() - (code < 0 ? 1 : tables[code / 2].arity));
    }
  }

  public void rollback() {
    elements.nextNumber = Math.max(marks.popInt(), elements.leastNextNumber);
    for (int mark = marks.popInt(); undo.size() > mark; ) {
      int code = undo.popInt();
      for (int column = (code < 0 ? 1 : tables[code / 2].arity) - 1; column >= 0; column--) {
        scratch[column] = undo.popInt();
      }
      if (code == MADE) {
        elements.release(scratch[0]);
      } else if (code >= 0 && code % 2 == 0) {
        insert(code / 2, false);
      } else if (code >= 0) {
        delete(code / 2, tables[code / 2].find(scratch), false);
      }
    }
  }

  /**
   * Takes on the facts of a store. Where that was derived from the current one, it costs their
   * difference.
   */
  void replace(Store<A> next) {
    Store<A> now = history.now().get();
    boolean isDerived = now.dictionary().isPrefixOf(next.dictionary());
    if (isDerived) {
      elements.adopt(next.dictionary());
    }
    IntUnaryOperator element =
        isDerived ? elements::ofId : id -> elements.of(next.dictionary().decode(id));
    // An interrupt can come only while the differences are found, so it leaves the graph whole.
    Run[] going = new Run[tables.length];
    Run[] coming = new Run[tables.length];
    for (int relation = 0; relation < tables.length; relation++) {
      Table before = now.table(relation);
      Table after = next.table(relation);
      going[relation] = isDerived ? before.beyond(after) : before.rows();
      coming[relation] = isDerived ? after.beyond(before) : after.rows();
    }
    for (int index = 0; index < tables.length; index++) {
      int relation = index;
      going[relation].forEach(
          row -> remove(relation, tables[relation].find(Mapping.map(row, elements::ofId))));
      coming[relation].forEach(row -> add(relation, Mapping.map(row, element), 0));
    }
    elements.nextNumber = Math.max(elements.nextNumber, next.nextNumber());
    if (isDerived) {
      history.restart(next);
    }
  }
}
