package dev.poim.structures.internal.algebra;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An immutable expression of the algebra. Its value is a multiset of rows, each of which binds some
 * variables. Two rows join if they agree wherever both bind a variable, as in SPARQL. A variable is
 * hidden only by {@link #project}, {@link #distinct} and {@link #group}, and must not be used
 * outside what hides it.
 *
 * <p>The value is defined from the leaves up. Rows are handed down into an operator only where that
 * cannot change it.
 */
public abstract class Operator {
  /** The share of the rows that a condition is expected to keep. */
  static final double SELECTIVITY = 0.5;

  final Algebra<?> algebra;
  final VariableSet certain;
  final VariableSet possible;

  /** Every variable that occurs in it. */
  final VariableSet mentioned;

  private final Map<VariableSet, Double> estimates = new HashMap<>(0);

  Operator(Algebra<?> algebra, VariableSet certain, VariableSet possible, VariableSet mentioned) {
    this.algebra = algebra;
    this.certain = certain;
    this.possible = possible;
    this.mentioned = mentioned.plus(possible);
  }

  /** The variables that every row binds. */
  public final VariableSet certain() {
    return certain;
  }

  /** The variables that some row may bind. */
  public final VariableSet possible() {
    return possible;
  }

  public final Operator join(Operator other) {
    return algebra.join(List.of(this, other));
  }

  /**
   * Each row joined with those of {@code other} under some conditions or, if there is none, as it
   * is.
   */
  public final Operator leftJoin(Operator other, List<Formula> conditions) {
    return LeftJoin.of(this, other, conditions);
  }

  /** The rows that join with no row of {@code other} with which they share a bound variable. */
  public final Operator minus(Operator other) {
    return new Minus(this, other);
  }

  /**
   * Each row joined with the value of {@code other} in which the variables that the row binds are
   * constants.
   */
  public final Operator lateral(Operator other) {
    return new Lateral(this, other);
  }

  /** The rows for which a condition holds. It is tested as early as it can be. */
  public final Operator where(Formula condition) {
    Operator pushed = condition.calls == Formula.Calls.EACH_ROW ? null : push(condition);
    return pushed == null ? new Filter(this, condition) : pushed;
  }

  /**
   * Each row joined with the binding of a variable to a value. Where there is no value, the row
   * stays as it is.
   */
  public final Operator extend(int variable, Formula value) {
    return new Extend(this, variable, value, -1);
  }

  /** The same, for the value of another variable. */
  public final Operator copy(int from, int to) {
    return new Extend(
        this,
        to,
        algebra.formula(
            () -> algebra.name(from),
            new int[] {from},
            Formula.Calls.CHEAP,
            () -> cells -> cells[0]),
        from);
  }

  /** Each row with each of the rows that a language makes from it, for some new variables. */
  public final Operator expand(
      Supplier<String> text, int[] read, int[] made, Supplier<Expansion> expansion) {
    return new Expand(this, text, read, made, expansion);
  }

  public final Operator project(int... variables) {
    return new Project(this, VariableSet.of(variables));
  }

  /** The projection on some variables, with each row once. Of equal rows the first stays. */
  public final Operator distinct(int... variables) {
    return new Distinct(this, VariableSet.of(variables));
  }

  /**
   * One row for each value of some keys, in the order in which those come. With no key there is
   * always one row.
   */
  public final Operator group(int[] keys, List<Aggregate> aggregates) {
    return Group.of(this, keys, aggregates);
  }

  /**
   * The rows in order; equal ones stay in theirs. A projection, an extension, a left join or a
   * slice keeps that order.
   */
  public final Operator orderBy(List<SortKey<?>> keys) {
    return new Order(this, keys);
  }

  /**
   * Up to {@code limit} rows, after the first {@code offset}. No more are computed than it takes.
   */
  public final Operator slice(long offset, long limit) {
    return new Slice(this, offset, limit);
  }

  /**
   * Plans the join of some rows with this value. The rows must have kept all that is {@link
   * #mentioned} here.
   */
  final Flow joinTo(Flow in, Demand demand) {
    return in.isUnit() || accepts(in, demand) ? pipe(in, demand) : HashJoin.of(in, this, demand);
  }

  /** The expected number of rows for each row that binds some variables. */
  final synchronized double rowsFor(VariableSet given) {
    VariableSet relevant = given.and(mentioned);
    Double known = estimates.get(relevant);
    if (known == null) {
      known = estimate(relevant);
      estimates.put(relevant, known);
    }
    return known;
  }

  /** The shape of the join of some rows with this value. */
  final Flow.Shape joined(Flow in, Demand demand) {
    return in.shape().plus(certain, possible).keeping(demand.needed()).times(rowsFor(in.possible));
  }

  /**
   * Would {@code inner} hide from the reader of some variables that the rows handed down bind them
   * too?
   */
  static boolean hides(Operator inner, VariableSet read, Flow in, Demand demand) {
    return inner.certain.containsAll(in.possible.and(read).minus(demand.correlated()));
  }

  /**
   * Does a condition see the same in a row of a part as in the rows of the whole that come from it?
   */
  final boolean seesAllIn(Operator part, Formula condition) {
    return part.certain.containsAll(condition.mentioned.and(possible));
  }

  /**
   * May these rows be handed down, and should they be? If not, only rows with no other variables
   * than correlated ones are.
   */
  abstract boolean accepts(Flow in, Demand demand);

  abstract Flow pipe(Flow in, Demand demand);

  abstract double estimate(VariableSet given);

  /** The same with a condition inside, or null if it can go no deeper. */
  @Nullable Operator push(Formula condition) {
    return null;
  }

  /** The variables for which it may matter whether they are constants or are joined afterwards. */
  VariableSet sensitive() {
    return mentioned;
  }

  /** The basic pattern that it is, but for a projection. */
  @Nullable Match asMatch() {
    return null;
  }

  /** Do its rows come in the order of an {@link #orderBy}? */
  public boolean isOrdered() {
    return false;
  }
}
