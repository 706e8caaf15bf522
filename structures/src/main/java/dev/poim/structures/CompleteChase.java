package dev.poim.structures;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Ints;
import dev.poim.category.Condition;
import dev.poim.category.LimitExceededException;
import dev.poim.category.ObstructedException;
import dev.poim.structures.internal.algebra.Unmerged;
import dev.poim.structures.internal.chase.Contradiction;
import dev.poim.structures.internal.chase.ProofLog;
import dev.poim.structures.internal.chase.Task;
import dev.poim.structures.internal.rewrite.Actions;
import dev.poim.structures.internal.rewrite.Script;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import dev.poim.structures.internal.working.ChaseRun;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Closes a structure under rules that add facts, make elements and merge them. What follows from a
 * merge by the functions of the signature is merged too, as in an e-graph. A rule that makes
 * elements fires only where its conclusion is not yet true.
 *
 * <p>The rules are stratified: one that negates or counts facts waits for all the rules that can
 * change them. So, but for the {@link #warnings}, the result does not depend on their order, up to
 * the choice of new elements. It is immutable.
 */
public final class CompleteChase<A, S extends Structure<A>> {
  private static final int DEFAULT_ROUNDS = 10_000_000;
  private static final long DEFAULT_SIZE = 100_000_000;

  private final StructureCategory<A, S> category;
  private final Task<A> task;
  private final Seq<Fact<A>> hidden;

  private CompleteChase(StructureCategory<A, S> category, Task<A> task, Seq<Fact<A>> hidden) {
    checkArgument(task.maxRounds() >= 0 && task.maxSize() >= 0, "a limit cannot be negative");
    this.category = category;
    this.task = task;
    this.hidden = hidden;
  }

  /** A chase with no rules yet, limited to 10 million rounds in a stratum and 100 million facts. */
  public static <A, S extends Structure<A>> CompleteChase<A, S> in(
      StructureCategory<A, S> category) {
    return new CompleteChase<>(
        category,
        new Task<>(Vector.empty(), Map.of(), Option.none(), DEFAULT_ROUNDS, DEFAULT_SIZE),
        Vector.empty());
  }

  /**
   * Adds a rule, with its merges, expressions and inner rules. A function of its match may ask only
   * where the elements go.
   *
   * @throws IllegalArgumentException if it deletes or clones, or is of another category
   */
  public CompleteChase<A, S> rule(String name, Edit<A, S> edit) {
    Script<A> script =
        edit.scriptIn(category)
            .getOrElseThrow(
                () -> new IllegalArgumentException(name + " is a rule of another category"));
    for (Script.Part<A> part : script.parts) {
      checkArgument(
          part.deleted.isEmpty() && part.clones.isEmpty(),
          "a chase takes rules that only add and merge, but %s %s",
          name,
          part.clones.isEmpty() ? "deletes" : "clones");
    }
    return with(
        new Task.Clause<>(
            name,
            category.object(edit.pattern()),
            edit.condition(),
            script,
            edit.inner(),
            /* isConstraint= */ false));
  }

  /**
   * Adds the rule that pushes out along l: L → K where a condition holds. It merges what l does.
   */
  public CompleteChase<A, S> rule(
      String name, Homomorphism<A> l, Condition<Homomorphism<A>> condition) {
    S pattern = category.source(l);
    S apex = category.target(l);
    Structure.Builder<A> after = pattern.toBuilder();
    Map<A, A> names = new HashMap<>();
    List<Seq<A>> merges = new ArrayList<>();
    for (A element : pattern.elements()) {
      A image = l.apply(element);
      A first = names.computeIfAbsent(image, key -> category.isFixed(key) ? key : element);
      if (!first.equals(element)) {
        merges.add(Vector.of(first, element));
      }
    }
    Homomorphism<A> renaming = category.renameApart(apex, pattern).forward();
    Set<Fact<A>> known = Vector.ofAll(pattern.facts()).map(l::applyToFact).toJavaSet();
    for (Fact<A> fact : apex.facts()) {
      if (!known.contains(fact)) {
        after.add(
            new Fact<>(
                fact.relation(),
                fact.arguments()
                    .map(element -> names.getOrDefault(element, renaming.apply(element)))));
      }
    }
    Actions<A> actions =
        Vector.ofAll(merges)
            .foldLeft(
                Actions.of(pattern, after.build()),
                (all, pair) -> all.merging(pair.get(0), pair.get(1)));
    return with(
        new Task.Clause<>(
            name,
            pattern,
            condition,
            Script.of(actions, category::isFixed),
            Vector.empty(),
            /* isConstraint= */ false));
  }

  /** Adds a pattern whose match is an inconsistency. */
  public CompleteChase<A, S> constraint(
      String name, S pattern, Condition<Homomorphism<A>> condition) {
    return with(
        new Task.Clause<>(
            name,
            category.object(pattern),
            condition,
            Script.of(Actions.of(pattern, pattern), category::isFixed),
            Vector.empty(),
            /* isConstraint= */ true));
  }

  private CompleteChase<A, S> with(Task.Clause<A> clause) {
    return with(
        new Task<>(
            task.clauses().append(clause),
            task.orders(),
            task.equality(),
            task.maxRounds(),
            task.maxSize()));
  }

  private CompleteChase<A, S> with(Task<A> changed) {
    return new CompleteChase<>(category, changed, hidden);
  }

  /**
   * Lets a function keep the least of the results that it is given, where two would be a conflict.
   * A rule outside its stratum sees only the last.
   *
   * @throws IllegalArgumentException unless it is a partial function whose results are values
   */
  public CompleteChase<A, S> keepingLeast(String function, Comparator<? super A> order) {
    Relation declared = category.signature().relation(function);
    checkArgument(
        declared.isFunctional()
            && !declared.isDefining()
            && category.signature().valueSorts().contains(declared.columns().last()),
        "%s is no partial function whose results are values",
        declared);
    Map<String, Comparator<? super A>> orders = new HashMap<>(task.orders());
    orders.put(function, order);
    return with(
        new Task<>(task.clauses(), orders, task.equality(), task.maxRounds(), task.maxSize()));
  }

  /**
   * Takes each instance of a fact, such as {@code triple(?x, owl:sameAs, ?y)}, to say that its two
   * elements are names of one thing. They are merged even if they are constants.
   *
   * @throws IllegalArgumentException unless the fact is of a plain relation, and has two movable
   *     elements
   */
  public CompleteChase<A, S> equating(Fact<A> equality) {
    return equating(equality, Unmerged.none());
  }

  CompleteChase<A, S> equating(Fact<A> equality, Unmerged<A> values) {
    Relation declared = category.signature().relation(equality.relation());
    checkArgument(
        !declared.isFunctional()
            && declared.arity() == equality.arguments().size()
            && equality.arguments().reject(category::isFixed).size() == 2,
        "%s must be a fact of a plain relation, with two movable elements",
        equality);
    return with(
        new Task<>(
            task.clauses(),
            task.orders(),
            Option.some(new Task.Equating<>(equality, values)),
            task.maxRounds(),
            task.maxSize()));
  }

  /**
   * Leaves the facts that start like this one out of the result and out of proofs. They are the
   * rules' own notes.
   *
   * @param prefix a fact of a plain relation, with any number of its first arguments
   */
  public CompleteChase<A, S> hiding(Fact<A> prefix) {
    checkArgument(
        !category.signature().relation(prefix.relation()).isDefining(),
        "%s is a sort or a total function",
        prefix.relation());
    return new CompleteChase<>(category, task, hidden.append(prefix));
  }

  /** Allows each stratum this many rounds that change something. */
  public CompleteChase<A, S> withMaxRounds(int rounds) {
    return with(new Task<>(task.clauses(), task.orders(), task.equality(), rounds, task.maxSize()));
  }

  /** Allows the structure to grow to this many facts. */
  public CompleteChase<A, S> withMaxSize(long facts) {
    return with(
        new Task<>(task.clauses(), task.orders(), task.equality(), task.maxRounds(), facts));
  }

  /** The names of the rules, in the groups and the order in which they are closed. */
  public Seq<Seq<String>> strata() {
    return start(category.empty(), null).strata();
  }

  /**
   * Where the rules cannot be stratified. A run may find more, if it merges what a rule has
   * negated.
   *
   * @throws IllegalArgumentException as {@link #result} does
   */
  public Seq<String> warnings() {
    return start(category.empty(), null).warnings();
  }

  /**
   * The closure of a structure, or why it has none.
   *
   * @throws IllegalArgumentException if a pattern has more than 60 facts, or a test that may read
   *     anything
   * @throws LimitExceededException naming the limit and the rule that went beyond it
   */
  public Either<Inconsistency<A>, Closure<A, S>> result(S data) {
    ChaseRun<A> run = start(data, null);
    try {
      run.run();
    } catch (Contradiction found) {
      return Either.left(new Inconsistency<>(found, this::isHidden, () -> refute(data)));
    }
    Supplier<ChaseRun<A>> logged =
        Suppliers.memoize(
            () -> {
              ChaseRun<A> again = start(data, new ProofLog());
              again.run();
              return again;
            });
    return Either.right(
        new Closure<>(
            category,
            run,
            withoutHidden(run.result()),
            fact -> new Proof<>(logged.get(), logged.get().prove(fact), this::isHidden)));
  }

  /**
   * The same, where an inconsistency is not expected.
   *
   * @throws ObstructedException if there is one
   */
  public Closure<A, S> run(S data) {
    return result(data).getOrElseThrow(found -> new ObstructedException(found.obstruction()));
  }

  private ChaseRun<A> start(S data, @Nullable ProofLog log) {
    return new ChaseRun<>(
        task, new CategoryHost<>(category, category::object), category.members.store(data), log);
  }

  private Proof<A> refute(S data) {
    ChaseRun<A> again = start(data, new ProofLog());
    try {
      again.run();
    } catch (Contradiction found) {
      return new Proof<>(again, requireNonNull(found.step), this::isHidden);
    }
    throw new IllegalStateException("a condition gave another answer when the chase was run again");
  }

  private boolean isHidden(Fact<?> fact) {
    return hidden.exists(
        prefix ->
            prefix.relation().equals(fact.relation())
                && Seq.<Object>narrow(fact.arguments()).startsWith(prefix.arguments()));
  }

  private Store<A> withoutHidden(Store<A> closed) {
    return hidden.foldLeft(
        closed,
        (store, prefix) -> {
          int[] ids = Ints.toArray(prefix.arguments().map(store.dictionary()::find).asJava());
          return store.withTables(
              relation ->
                  relation != store.signature().indexOf(prefix.relation())
                      ? store.table(relation)
                      : Table.of(
                          store
                              .table(relation)
                              .rows()
                              .filter(
                                  row -> !Arrays.equals(row, 0, ids.length, ids, 0, ids.length))));
        });
  }
}
