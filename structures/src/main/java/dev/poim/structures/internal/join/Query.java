package dev.poim.structures.internal.join;

import com.google.common.primitives.Ints;
import dev.poim.structures.Relation;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import dev.poim.structures.internal.store.UnionFind;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** A conjunction of atoms over numbered slots, with side conditions. It is built, then planned. */
public final class Query {
  /** A slot that the join must fill. */
  public static final int FREE = -2;

  /** A slot that is filled anew before each run. */
  public static final int PARAMETER = -3;

  private static final double WORTH_PLANNING = 200;
  private static final double STEPS_A_SORTED_ROW = 10;

  /** A row of the table must hold the values of these slots. */
  static final class Atom {
    final Table table;
    final int[] slots;

    Atom(Table table, int[] slots) {
      this.table = table.settled();
      this.slots = slots;
    }

    /** Its columns, in a stable order of a rank of their slots. */
    int[] columnsBy(IntUnaryOperator rank) {
      int[] columns = new int[slots.length];
      for (int column = 0; column < columns.length; column++) {
        int place = column;
        for (;
            place > 0
                && rank.applyAsInt(slots[columns[place - 1]]) > rank.applyAsInt(slots[column]);
            place--) {
          columns[place] = columns[place - 1];
        }
        columns[place] = column;
      }
      return columns;
    }
  }

  final int[] values;
  final List<Atom> atoms = new ArrayList<>();
  final List<Guard> guards = new ArrayList<>();

  /**
   * Starts with no atom.
   *
   * @param values for each slot an id, {@link #FREE} or {@link #PARAMETER}. {@link Ids#NONE} stands
   *     for a constant that the data lacks
   */
  public Query(int[] values) {
    this.values = values;
  }

  /** A fact of a pattern, with the position of each of its elements among the pattern's. */
  public static final class Requirement {
    public final int relation;
    public final int[] slots;

    Requirement(int relation, int[] slots) {
      this.relation = relation;
      this.slots = slots;
    }
  }

  /** The search for morphisms, with one slot for each element of the pattern, in their order. */
  public static <A> Query of(Store<A> pattern, Store<A> data, Fixed<A> fixed) {
    return of(pattern, requirements(pattern), data, fixed);
  }

  /** The search for some of a pattern's facts. An element that is in none of them gets no value. */
  public static <A> Query of(
      Store<A> pattern, List<Requirement> facts, Store<A> data, Fixed<A> fixed) {

    int[] values = new int[pattern.elements().length];
    Arrays.fill(values, Ids.NONE);
    Query query = new Query(values);
    for (Requirement fact : facts) {
      query.require(data.table(fact.relation), fact.slots);
      for (int slot : fact.slots) {
        int id = pattern.elements()[slot];
        values[slot] =
            fixed.contains(pattern.dictionary(), id)
                ? data.dictionary().translate(pattern.dictionary(), id)
                : FREE;
      }
    }
    return query;
  }

  /**
   * Semi-naive evaluation, for data that has only grown: the i-th search reads fact i from what is
   * new, and those before it from what is old.
   */
  public static <A> List<Query> since(
      Store<A> pattern, Store<A> older, Store<A> data, Fixed<A> fixed) {
    List<Requirement> facts = requirements(pattern);
    Query whole = of(pattern, facts, data, fixed);
    List<Query> queries = new ArrayList<>();
    for (int newest = 0; newest < facts.size(); newest++) {
      Atom atom = whole.atoms.get(newest);
      int[] columns = whole.constantsFirst(atom);
      Table added =
          data.table(facts.get(newest).relation)
              .since(
                  older.table(facts.get(newest).relation),
                  columns,
                  Mapping.map(columns, column -> whole.values[atom.slots[column]]),
                  whole.constantsOf(atom));
      if (added.size() > 0) {
        Query query = new Query(whole.values.clone());
        for (int index = 0; index < facts.size(); index++) {
          Requirement fact = facts.get(index);
          query.require(
              index == newest ? added : (index < newest ? older : data).table(fact.relation),
              fact.slots);
        }
        queries.add(query);
      }
    }
    return queries;
  }

  /** The facts of a pattern, but for the sorts that its other facts imply. */
  public static List<Requirement> requirements(Store<?> pattern) {
    Seq<Relation> relations = pattern.signature().relations();
    IntPredicate isPlainSort =
        index -> relations.get(index).isSort() && relations.get(index).arity() == 1;
    boolean hasSorts = relations.exists(Relation::isSort);
    List<Requirement> all = new ArrayList<>();
    Set<Map.Entry<String, Integer>> implied = new HashSet<>();
    for (int index = 0; index < relations.size(); index++) {
      Run facts = pattern.table(index).rows();
      for (int row = 0; row < facts.size(); row++) {
        int[] slots = Mapping.map(facts.row(row), pattern::position);
        all.add(new Requirement(index, slots));
        if (hasSorts && !isPlainSort.test(index)) {
          relations
              .get(index)
              .columns()
              .forEachWithIndex((sort, column) -> implied.add(Map.entry(sort, slots[column])));
        }
      }
    }
    all.removeIf(
        fact ->
            isPlainSort.test(fact.relation)
                && implied.contains(Map.entry(relations.get(fact.relation).name(), fact.slots[0])));
    return all;
  }

  public void require(Table table, int[] slots) {
    atoms.add(new Atom(table, slots));
  }

  /** Adds a side condition. */
  public void guard(Guard guard) {
    guards.add(guard);
  }

  public void parameter(int slot) {
    values[slot] = PARAMETER;
  }

  /** A plan that is quick to make, for a search that may stop early or that has parameters. */
  public Plan plan() {
    return plan(allSlots());
  }

  /** The same, for when only some slots are needed. */
  public Plan plan(BitSet needed) {
    return new Plan(this, new VariableOrder(this, estimates(), -1, needed).order(), needed);
  }

  /** A plan for visiting all the solutions. A heavy one is chosen on a sample. */
  public Plan planInBulk() {
    return planInBulk(allSlots(), -1);
  }

  /**
   * The same, for when only some slots are needed, and the result had best come sorted by one of
   * them, or -1.
   */
  public Plan planInBulk(BitSet needed, int leading) {
    List<Estimate> estimates = estimates();
    CostedOrder guess = new VariableOrder(this, estimates, -1, needed).order();
    boolean mayLead =
        leading >= 0 && values[leading] == FREE && guess.cost(needed) > WORTH_PLANNING;
    boolean samples =
        SampledOrder.suits(this, guess, mayLead && guess.slots[0] != leading ? leading : -1);
    CostedOrder best = samples ? SampledOrder.of(this, guess, -1) : guess;
    if (mayLead && best.slots[0] != leading) {
      CostedOrder led =
          samples
              ? SampledOrder.of(this, guess, leading)
              : new VariableOrder(this, estimates, leading, needed).order();
      best =
          led.cost(needed) <= best.cost(needed) + STEPS_A_SORTED_ROW * best.results(needed)
              ? led
              : best;
    }
    return new Plan(this, best, needed);
  }

  private BitSet allSlots() {
    BitSet all = new BitSet();
    all.set(0, values.length);
    return all;
  }

  private List<Estimate> estimates() {
    List<Estimate> estimates = new ArrayList<>(atoms.size());
    for (Atom atom : atoms) {
      estimates.add(new Estimate(this, atom));
    }
    return estimates;
  }

  /** Do the atoms lead from one free slot to another? */
  public boolean connects(int slot, int other) {
    return around(slot).get(other);
  }

  /** The free slots that the atoms lead to from one. */
  private BitSet around(int slot) {
    UnionFind parts = new UnionFind(values.length);
    for (Atom atom : atoms) {
      int[] free = Arrays.stream(atom.slots).filter(one -> !isConstant(one)).toArray();
      Arrays.stream(free).forEach(one -> parts.union(free[0], one));
    }
    BitSet around = new BitSet();
    for (int other = 0; other < values.length; other++) {
      around.set(other, !isConstant(other) && parts.find(other) == parts.find(slot));
    }
    return around;
  }

  /** The values that the atoms and the guards around a slot allow it. There is no parameter. */
  public int[] candidates(int slot) {
    if (isConstant(slot)) {
      return new int[] {values[slot]};
    }
    BitSet around = around(slot);
    Query part = new Query(values.clone());
    Arrays.setAll(
        part.values, other -> around.get(other) || isConstant(other) ? values[other] : Ids.NONE);
    atoms.stream()
        .filter(atom -> Arrays.stream(atom.slots).anyMatch(around::get))
        .forEach(part.atoms::add);
    guards.stream()
        .filter(
            guard -> Arrays.stream(guard.slots).allMatch(one -> around.get(one) || isConstant(one)))
        .forEach(part.guards::add);
    return Solutions.sets(part, List.of(new int[] {slot})).get(0).cells();
  }

  /** Is there no parameter? */
  boolean isClosed() {
    return !Ints.contains(values, PARAMETER);
  }

  int[] constantsFirst(Atom atom) {
    return atom.columnsBy(slot -> isConstant(slot) ? 0 : 1);
  }

  /** How many columns of an atom hold a constant. */
  int constantsOf(Atom atom) {
    int count = 0;
    for (int slot : atom.slots) {
      count += isConstant(slot) ? 1 : 0;
    }
    return count;
  }

  public boolean isConstant(int slot) {
    return values[slot] != FREE && values[slot] != PARAMETER;
  }
}
