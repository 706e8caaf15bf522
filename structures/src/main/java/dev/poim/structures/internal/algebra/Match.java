package dev.poim.structures.internal.algebra;

import com.google.common.collect.ImmutableList;
import dev.poim.structures.internal.join.BlockSearch;
import dev.poim.structures.internal.join.Plan;
import dev.poim.structures.internal.join.Query;
import dev.poim.structures.internal.join.Solutions;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Table;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A basic pattern with its conditions, which the matcher finds. Rows that are handed down become
 * its parameters.
 */
final class Match extends Operator {
  /**
   * A search that is expected to reach its limit within so many steps is not worth planning in
   * bulk.
   */
  private static final double FEW_STEPS = 3_000;

  /** Keeping a row for a hash join costs about so many steps of a search. */
  private static final double STEPS_A_KEPT_ROW = 8;

  /** A row of a relation must hold some terms: variables and, as their complements, elements. */
  static final class Atom {
    final String name;
    final Table table;
    final int[] terms;

    Atom(String name, Table table, int[] terms) {
      this.name = name;
      this.table = table;
      this.terms = terms;
    }
  }

  final List<Atom> atoms;
  final List<Formula> conditions;

  /**
   * The variable of each slot. They stand as the atoms name them, which breaks ties in favour of
   * the first index. The slots of the constants follow.
   */
  private final int[] variables;

  private final Int2IntOpenHashMap slotOfVariable = new Int2IntOpenHashMap(4);

  private final Map<VariableSet, Plan> quickPlans = new HashMap<>(0);

  Match(Algebra<?> algebra, List<Atom> atoms, List<Formula> conditions, VariableSet variables) {
    super(algebra, variables, variables, variables);
    this.atoms = atoms;
    this.conditions = conditions;
    IntArrayList inOrder = new IntArrayList();
    for (Atom atom : atoms) {
      for (int term : atom.terms) {
        if (term >= 0 && !slotOfVariable.containsKey(term)) {
          slotOfVariable.put(term, inOrder.size());
          inOrder.add(term);
        }
      }
    }
    this.variables = inOrder.toIntArray();
  }

  private int slotOf(int variable) {
    return slotOfVariable.get(variable);
  }

  private int[] slotsOf(int[] some) {
    return Mapping.map(some, this::slotOf);
  }

  private Query query(VariableSet given) {
    IntArrayList values = new IntArrayList();
    for (int variable : variables) {
      values.add(given.contains(variable) ? Query.PARAMETER : Query.FREE);
    }
    int[][] slots = new int[atoms.size()][];
    for (int index = 0; index < slots.length; index++) {
      slots[index] = atoms.get(index).terms.clone();
      for (int column = 0; column < slots[index].length; column++) {
        int term = slots[index][column];
        slots[index][column] = term >= 0 ? slotOf(term) : values.size();
        if (term < 0) {
          values.add(~term);
        }
      }
    }
    Query query = new Query(values.toIntArray());
    for (int index = 0; index < slots.length; index++) {
      query.require(atoms.get(index).table, slots[index]);
    }
    for (Formula condition : conditions) {
      query.guard(condition.asGuard(slotsOf(condition.variables)));
    }
    return query;
  }

  private synchronized Plan quickPlan(VariableSet given) {
    return quickPlans.computeIfAbsent(given.and(certain), relevant -> query(relevant).plan());
  }

  @Override
  double estimate(VariableSet given) {
    return quickPlan(given).solutions() * Math.pow(SELECTIVITY, conditions.size());
  }

  /**
   * A search for each row loses to one search and a hash join where many rows would repeat the same
   * work.
   */
  @Override
  boolean accepts(Flow in, Demand demand) {
    if (!in.possible.meets(certain)) {
      return demand.mayStop() && !demand.ignoresRepeats();
    }
    Plan alone = quickPlan(VariableSet.NONE);
    return atoms.size() == 1
        || demand.mayStop()
        || in.rows * quickPlan(in.possible).cost()
            < 2
                * (alone.cost()
                    + STEPS_A_KEPT_ROW * alone.solutions()
                    + in.rows * (2 + rowsFor(in.possible)));
  }

  @Override
  Flow pipe(Flow in, Demand demand) {
    return in.isUnit()
        ? scan(in, demand)
        : in.byBoundness(certain, joined(in, demand), rows -> lookUp(rows, demand));
  }

  /** The slots for which one witness is not enough. */
  private BitSet toVisit(int[] wanted, Demand demand) {
    BitSet slots = new BitSet();
    if (demand.repeats() == BlockSearch.Repeats.LISTED) {
      slots.set(0, variables.length);
    } else if (!demand.ignoresRepeats()) {
      BitSet seen = new BitSet();
      for (Atom atom : atoms) {
        for (int slot : slotsOf(VariableSet.of(atom.terms).toArray())) {
          slots.set(slot, seen.get(slot));
          seen.set(slot);
        }
      }
    }
    for (int variable : wanted) {
      slots.set(slotOf(variable));
    }
    return slots;
  }

  private Flow scan(Flow unit, Demand demand) {
    VariableSet kept = certain.and(demand.needed());
    int[] wanted = kept.toArray();
    if (wanted.length == 0 && demand.repeats() == BlockSearch.Repeats.WEIGHED) {
      Flow.Shape shape = joined(unit, demand);
      return unit.restart(
          shape,
          unit.next(shape, () -> "count the matches of " + this),
          () -> Columns.counted(quickPlan(VariableSet.NONE).count()));
    }
    BitSet toVisit = toVisit(wanted, demand);
    Plan quick = demand.limit() == Demand.NO_LIMIT ? null : query(VariableSet.NONE).plan(toVisit);
    boolean isShort =
        quick != null
            && quick.cost() * Math.min(1, (double) demand.limit() / quick.witnessed(toVisit))
                < FEW_STEPS;
    Plan plan =
        quick != null && isShort
            ? quick
            : query(VariableSet.NONE)
                .planInBulk(
                    toVisit,
                    demand.ignoresRepeats() && wanted.length == 1 ? slotOf(wanted[0]) : -1);
    Flow.Shape shape =
        new Flow.Shape(
            kept,
            kept,
            expected(plan, demand.ignoresRepeats() ? plan.witnessed(toVisit) : plan.solutions()));
    return unit.restart(
        shape,
        unit.next(shape, () -> describe(plan)),
        () -> {
          int[] cuts =
              isShort || (wanted.length == 0 && demand.ignoresRepeats())
                  ? new int[] {0, Ids.END}
                  : plan.cuts();
          return new Flow.Source() {
            @Override
            public int parts() {
              return cuts.length - 1;
            }

            @Override
            public IntConsumer worker(Consumer<Block> next) {
              Block out = new Block();
              BlockSearch search =
                  new BlockSearch(
                      plan,
                      slotsOf(wanted),
                      demand.repeats(),
                      isShort ? 0 : 1,
                      (columns, origins, weights, rows) -> {
                        for (int i = 0; i < wanted.length; i++) {
                          out.set(wanted[i], columns[i]);
                        }
                        out.size = rows;
                        out.weights = weights;
                        next.accept(out);
                      });
              return part -> search.run(cuts[part], cuts[part + 1]);
            }
          };
        });
  }

  /** A sample has met the conditions already. */
  private double expected(Plan plan, double rows) {
    return plan.isSampled() ? rows : rows * Math.pow(SELECTIVITY, conditions.size());
  }

  private Flow lookUp(Flow in, Demand demand) {
    int[] given = certain.and(in.certain).toArray();
    int[] wanted = certain.and(demand.needed()).minus(in.certain).toArray();
    int[] parameters = slotsOf(given);
    Plan plan =
        demand.repeats() == BlockSearch.Repeats.LISTED
            ? quickPlan(in.certain)
            : query(in.certain).plan(toVisit(wanted, demand));
    return in.then(
        joined(in, demand),
        () ->
            describe(plan)
                + (given.length == 0 ? ", for each row" : ", for each " + algebra.names(given)),
        next -> {
          Emitter out = new Emitter(in.possible.and(demand.needed()), next);
          Block[] current = new Block[1];
          BlockSearch search =
              new BlockSearch(
                  plan,
                  slotsOf(wanted),
                  demand.repeats(),
                  Math.min(in.rows, (double) demand.limit()),
                  (columns, origins, weights, rows) -> {
                    for (int i = 0; i < wanted.length; i++) {
                      out.out.set(wanted[i], columns[i]);
                    }
                    out.emit(current[0], origins, weights, rows);
                  });
          return block -> {
            current[0] = block;
            search.run(parameters, block.columns(given), block.size);
          };
        });
  }

  /** The different values of some variables, which the matcher sorts as it goes. */
  Flow distinctRows(Flow unit, VariableSet kept) {
    int[] wanted = kept.toArray();
    Query query = query(VariableSet.NONE);
    List<int[]> patterns = List.of(slotsOf(wanted));
    Plan plan = Solutions.planForSets(query, patterns);
    Flow.Shape shape = new Flow.Shape(kept, kept, expected(plan, plan.solutions()));
    return unit.restart(
        shape,
        unit.next(shape, () -> describe(plan) + "; distinct " + algebra.names(wanted)),
        () -> Columns.of(wanted, Solutions.sets(plan, patterns).get(0)));
  }

  private String describe(Plan plan) {
    return "match "
        + this
        + (plan.order().length < 2
            ? ""
            : ", in the order "
                + algebra.names(Mapping.map(plan.order(), slot -> variables[slot])));
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    for (Atom atom : atoms) {
      text.add(atom.name + "(" + algebra.names(atom.terms) + ")");
    }
    for (Formula condition : conditions) {
      text.add("where " + condition.text.get());
    }
    return text.toString();
  }

  @Override
  @Nullable Operator push(Formula condition) {
    return condition.patterns.isEmpty() && certain.containsAll(condition.mentioned)
        ? new Match(
            algebra,
            atoms,
            ImmutableList.<Formula>builder().addAll(conditions).add(condition).build(),
            certain)
        : null;
  }

  @Override
  VariableSet sensitive() {
    return VariableSet.NONE;
  }

  @Override
  Match asMatch() {
    return this;
  }
}
