package dev.poim.structures.internal.algebra;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.poim.category.Condition;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Multirelation;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.internal.join.BlockSearch;
import dev.poim.structures.internal.join.Guard;
import dev.poim.structures.internal.join.Query;
import dev.poim.structures.internal.store.IdSet;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One run of a query on a structure: its variables, its leaves and its results. A term is a
 * variable or, as {@link #constant} gives it, an element. Build the operators on one thread. The
 * results are the same, in the same order, on any number of threads.
 */
public final class Algebra<A> {
  final Store<A> data;
  private final Structure<A> structure;
  private final Elements<A> elements;
  private final Function<? super A, String> spelling;
  private final List<String> names = new ArrayList<>();
  private final Map<Integer, Existence> patterns = new HashMap<>(0);
  private boolean needsOneThread;
  private boolean isExplaining;

  /** {@code spelling} writes an element in a plan. */
  public Algebra(Structure<A> data, Function<? super A, String> spelling) {
    this.structure = data;
    this.data = StructureAccess.get().store(data);
    this.elements = new Elements<>(this.data);
    this.spelling = spelling;
  }

  public Elements<A> elements() {
    return elements;
  }

  /** A new variable. Its name is only for plans. */
  public synchronized int variable(String name) {
    names.add(name);
    return names.size() - 1;
  }

  /** The term of an attribute. */
  public int constant(A attribute) {
    return ~elements.encode(attribute);
  }

  /** The one row that binds nothing. */
  public Operator unit() {
    return values(new int[0], new int[0][], 1);
  }

  /** Some rows, as a column of element numbers for each variable. It takes over the arrays. */
  public Operator values(int[] variables, int[][] columns, int rows) {
    return new Values(this, new Columns(variables, columns, rows));
  }

  /** The facts of a relation that fit some terms. A join of these is one search of the matcher. */
  public Operator atom(String relation, int... terms) {
    return atom(relation, data.table(indexOf(relation)), terms);
  }

  /** The same for the rows of a view. */
  public Operator atom(View view, int... terms) {
    String among = view.among().stream().map(id -> name(~id)).sorted().collect(joining("|"));
    return atom(
        view.relation()
            + (terms[view.column()] < 0 ? "" : among)
            + (view.swapped().isEmpty() ? "" : " either way"),
        data.derived(view, () -> view.of(data.table(indexOf(view.relation())))),
        terms);
  }

  /** The same for the rows of any table of the data's elements. */
  public Operator atom(String name, Table table, int... terms) {
    return new Match(
        this, List.of(new Match.Atom(name, table, terms)), List.of(), VariableSet.of(terms));
  }

  /** A statistic of the data, which is kept with its indexes for later runs. */
  public <T> T remembered(Object key, Supplier<T> compute) {
    return data.derived(key, compute);
  }

  /**
   * The matches of a pattern under a condition. {@code variables} gives each movable element a
   * variable of its own.
   */
  public Operator matches(
      StructureCategory<A, ?> category,
      Structure<A> pattern,
      Condition<Homomorphism<A>> condition,
      ToIntFunction<A> variables) {
    int[] terms =
        pattern.elements().stream()
            .mapToInt(
                element ->
                    category.isFixed(element) ? constant(element) : variables.applyAsInt(element))
            .toArray();
    List<Operator> atoms = new ArrayList<>();
    for (Query.Requirement fact : Query.requirements(StructureAccess.get().store(pattern))) {
      atoms.add(
          atom(
              data.signature().relations().get(fact.relation).name(),
              Mapping.map(fact.slots, slot -> terms[slot])));
    }
    Operator all = join(atoms);
    for (Guard guard : StructureAccess.get().guards(category, pattern, structure, condition)) {
      int[] slots = Arrays.stream(guard.slots()).filter(slot -> terms[slot] >= 0).toArray();
      int[] read = Mapping.map(slots, slot -> terms[slot]);
      all =
          all.where(
              formula(
                  () -> "a condition on " + names(read) + " holds",
                  read,
                  Formula.Calls.CHEAP,
                  () -> {
                    Predicate<int[]> test = guard.newTest();
                    int[] values =
                        Mapping.map(
                            terms, term -> term >= 0 || elements.isLocal(~term) ? Ids.NONE : ~term);
                    return cells -> {
                      for (int i = 0; i < slots.length; i++) {
                        values[slots[i]] = cells[i];
                      }
                      return test.test(values) ? Formula.TRUE : Formula.FALSE;
                    };
                  }));
    }
    return all;
  }

  public Operator join(List<Operator> parts) {
    return InnerJoin.of(this, parts);
  }

  public Operator union(List<Operator> parts) {
    return parts.isEmpty() ? values(new int[0], new int[0][], 0) : Union.of(parts);
  }

  /** The pairs of values of two terms that a path connects, each once. */
  public Operator reach(int from, Path path, int to) {
    return new Reach(path, from, to);
  }

  /**
   * A variable for formulas to read. It is {@link Formula#TRUE} where a pattern has a row once the
   * variables that the current row binds are constants in it, and else {@link Formula#FALSE}.
   */
  public int exists(Operator pattern) {
    int variable = variable("EXISTS " + (patterns.size() + 1));
    patterns.put(variable, new Existence(variable, variable("the row"), pattern));
    return variable;
  }

  /**
   * A function of the cells of some variables, which may be unbound. Each thread asks for its own,
   * so it may keep state.
   */
  public Formula formula(
      Supplier<String> text,
      int[] variables,
      Formula.Calls calls,
      Supplier<ToIntFunction<int[]>> function) {
    List<Existence> asked = new ArrayList<>(0);
    for (int variable : variables) {
      if (patterns.containsKey(variable)) {
        asked.add(patterns.get(variable));
      }
    }
    if (calls == Formula.Calls.EACH_ROW) {
      needsOneThread = true;
    }
    return new Formula(text, variables, asked, calls, function);
  }

  /** The condition that two variables are bound to one element. It can join two patterns. */
  public Formula same(int first, int second) {
    Formula same =
        formula(
            () -> name(first) + " is " + name(second),
            new int[] {first, second},
            Formula.Calls.CHEAP,
            () ->
                cells ->
                    cells[0] == cells[1] && cells[0] != Elements.UNBOUND
                        ? Formula.TRUE
                        : Formula.FALSE);
    same.isSameness = true;
    return same;
  }

  /**
   * Does every element in a column of the data pass a test? It tests each once, and builds no
   * index.
   */
  public boolean allIn(String relation, int column, IntPredicate test) {
    Run rows = data.table(indexOf(relation)).rows();
    int[] cells = rows.cells();
    IdSet seen = new IdSet();
    int last = Ids.NONE;
    for (int cell = column * rows.size(), end = cell + rows.size(); cell < end; cell++) {
      if (cells[cell] != last && seen.add(cells[cell]) && !test.test(cells[cell])) {
        return false;
      }
      last = cells[cell];
    }
    return true;
  }

  private int indexOf(String relation) {
    return data.signature().relations().indexOf(data.signature().relation(relation));
  }

  /**
   * Plans a query in which the given variables are constants. Each thread gets its own from the
   * result. Unless it {@code counts}, a row may come less often than it occurs.
   */
  public Supplier<PreparedQuery> prepare(
      Operator query, int[] given, int[] wanted, boolean counts) {
    VariableSet known = VariableSet.of(given);
    Flow flow =
        query.joinTo(
            Flow.unit(this).given(new Flow.Shape(known, known, 1)),
            new Demand(
                VariableSet.of(wanted),
                counts ? BlockSearch.Repeats.WEIGHED : BlockSearch.Repeats.IGNORED,
                Demand.NO_LIMIT,
                true,
                known,
                VariableSet.NONE));
    return () -> new PreparedQuery(flow, given, wanted);
  }

  /**
   * A function of the cells of some variables whose result is an attribute, or null for none. Where
   * that only goes to the output, it is not looked up, and two equal results may have different
   * numbers.
   */
  public Formula attribute(
      Supplier<String> text,
      int[] variables,
      Formula.Calls calls,
      Supplier<Function<int[], @Nullable A>> function) {
    Function<Supplier<ToIntFunction<A>>, Formula> numberedBy =
        numbering ->
            formula(
                text,
                variables,
                calls,
                () -> {
                  Function<int[], @Nullable A> compute = function.get();
                  ToIntFunction<A> number = numbering.get();
                  return cells -> {
                    A result = compute.apply(cells);
                    return result == null ? Elements.UNBOUND : number.applyAsInt(result);
                  };
                });
    Formula exact = numberedBy.apply(() -> elements::encode);
    // Only a result that is remembered for each argument is sure not to pile up.
    return calls == Formula.Calls.REMEMBERED && variables.length == 1
        ? exact.shownAs(numberedBy.apply(elements::newShelf))
        : exact;
  }

  /** Is there a row? */
  public boolean holds(Operator query) {
    boolean[] found = new boolean[1];
    Stop.readWhile(
        plan(query.slice(0, 1), new int[0], BlockSearch.Repeats.IGNORED),
        block -> {
          found[0] = true;
          return false;
        });
    return found[0];
  }

  /**
   * All the rows, at four bytes a cell. A cell is decoded when it is read, and must then be an
   * attribute.
   */
  public Multirelation<A> table(Operator query, Seq<String> columns, int[] variables) {
    return Results.table(
        plan(query, variables, BlockSearch.Repeats.LISTED, true), columns, variables, elements);
  }

  /**
   * Gives the rows to a reader as they are found, on this thread. It may throw, to stop the work.
   */
  public void stream(Operator query, int[] variables, RowReader reader) {
    Exchange.run(
        plan(query, variables, BlockSearch.Repeats.LISTED, true),
        block -> reader.read(block.columns(variables), block.size));
  }

  /**
   * Takes some rows, as a column for each variable. It must neither change the arrays nor keep
   * them.
   */
  @FunctionalInterface
  public interface RowReader {
    void read(int[][] columns, int rows);
  }

  /**
   * The rows as facts, for rules to match. The structure has the data's numbering, and one relation
   * for each set of the variables that some row binds.
   *
   * @param keepsRepeats should each fact end in a new element, so that equal rows stay apart? One
   *     that binds nothing always does
   * @param constants those of the rules. They are numbered now, so that all the results share one
   *     numbering
   * @param signature gets those sets, as indexes of the variables, and must end in a relation for
   *     each
   */
  public Structure<A> facts(
      Operator query,
      int[] variables,
      boolean keepsRepeats,
      Iterable<A> constants,
      Function<List<BitSet>, Signature> signature) {
    Flow rows =
        plan(
            query,
            variables,
            keepsRepeats ? BlockSearch.Repeats.LISTED : BlockSearch.Repeats.IGNORED,
            true);
    return StructureAccess.get()
        .structure(
            Results.facts(rows, variables, keepsRepeats, constants, signature, data, elements));
  }

  /**
   * Runs a query on one thread, and tells its steps with the rows that each was expected to give
   * and gave.
   */
  public String explain(Operator query, int[] variables) {
    isExplaining = true;
    try {
      Flow rows = plan(query, variables, BlockSearch.Repeats.LISTED);
      Flow result =
          rows.then(
              rows.shape(),
              () -> variables.length == 0 ? "result" : "result " + names(variables),
              next -> next);
      Exchange.run(result, block -> {});
      return requireNonNull(result.step).explain();
    } finally {
      isExplaining = false;
    }
  }

  private Flow plan(Operator query, int[] variables, BlockSearch.Repeats repeats) {
    return plan(query, variables, repeats, false);
  }

  private Flow plan(Operator query, int[] variables, BlockSearch.Repeats repeats, boolean isShown) {
    Interruption.check();
    return query.joinTo(
        Flow.unit(this),
        new Demand(
            VariableSet.of(variables),
            repeats,
            Demand.NO_LIMIT,
            false,
            VariableSet.NONE,
            isShown ? VariableSet.of(variables) : VariableSet.NONE));
  }

  boolean isExplaining() {
    return isExplaining;
  }

  boolean mayShare() {
    return !needsOneThread && !isExplaining;
  }

  /** A term, as a plan writes it. */
  public synchronized String name(int term) {
    return term >= 0 ? names.get(term) : spelling.apply(elements.decode(~term));
  }

  String names(int[] terms) {
    return Arrays.stream(terms).mapToObj(this::name).collect(joining(", "));
  }
}
