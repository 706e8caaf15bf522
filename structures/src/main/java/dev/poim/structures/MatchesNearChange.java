package dev.poim.structures;

import dev.poim.category.Condition;
import dev.poim.category.MatchChange;
import dev.poim.category.Span;
import dev.poim.structures.internal.colimit.Embeddings;
import dev.poim.structures.internal.join.Query;
import dev.poim.structures.internal.join.Solutions;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Incremental matching. A match can only be affected if a changed fact takes part in it, or in a
 * match of a pattern in its condition, before or after the step. So each of those patterns is
 * joined with the changed facts.
 */
final class MatchesNearChange<A, S extends Structure<A>> {
  private final StructureCategory<A, S> category;
  private final Store<A> pattern;

  /** G, D and H, whose ids agree. */
  private final List<Store<A>> states;

  private final Run[] changed;
  private final Set<IntArrayList> affected = new LinkedHashSet<>();

  private MatchesNearChange(
      StructureCategory<A, S> category, Store<A> pattern, Arrow<A> d, Arrow<A> h) {
    this.category = category;
    this.pattern = pattern;
    this.states = List.of(d.target(), d.source(), h.target());
    Rows[] rows = d.source().newRows();
    addChanges(d, rows);
    addChanges(h, rows);
    this.changed = Arrays.stream(rows).map(Rows::toRun).toArray(Run[]::new);
  }

  static <A, S extends Structure<A>> MatchChange<Homomorphism<A>> of(
      StructureCategory<A, S> category,
      S pattern,
      Condition<Homomorphism<A>> condition,
      Span<S, Homomorphism<A>> step) {
    Store<A> store = category.members.store(pattern);
    Arrow<A> d = category.members.arrow(step.left());
    Arrow<A> h = category.members.arrow(step.right()).from(d.source());
    if (store.size() == 0
        || !agree(d.source(), d.target())
        || !agree(d.source(), h.target())
        || !agree(d.target(), h.target())) {
      return MatchChange.of(category, pattern, condition, step);
    }
    MatchesNearChange<A, S> near = new MatchesNearChange<>(category, store, d, h);
    near.join(Arrow.inclusion(store, store), Store.empty(store.signature(), store.dictionary()));
    return !near.follow(Arrow.inclusion(store, store), condition)
        ? MatchChange.of(category, pattern, condition, step)
        : MatchChange.among(
            category,
            step,
            near.matchesIn(0, condition),
            near.matchesIn(1, Condition.always()),
            near.matchesIn(2, condition),
            condition);
  }

  private static <A> boolean agree(Store<A> first, Store<A> second) {
    return first.dictionary().isPrefixOf(second.dictionary())
        || second.dictionary().isPrefixOf(first.dictionary());
  }

  /** The facts that only one end has, and those that hold an element which is moved. */
  private static <A> void addChanges(Arrow<A> arrow, Rows[] rows) {
    for (int relation = 0; relation < rows.length; relation++) {
      rows[relation].addAll(
          arrow.source().table(relation).beyond(arrow.target().table(relation)), id -> id);
      rows[relation].addAll(
          arrow.target().table(relation).beyond(arrow.source().table(relation)), id -> id);
    }
    for (int entry = 0; entry < arrow.mapping().size(); entry++) {
      for (boolean isValue : arrow.moves(entry) ? List.of(false, true) : List.<Boolean>of()) {
        arrow
            .source()
            .forEachHolding(
                arrow.mapping().key(entry), isValue, (relation, row) -> rows[relation].add(row));
      }
    }
  }

  /**
   * Looks into a condition on the target of an arrow from the pattern, and tells whether it could.
   */
  private boolean follow(Arrow<A> into, Condition<Homomorphism<A>> condition) {
    return condition
        .conjuncts()
        .forAll(
            part -> {
              if (part instanceof Condition.Not<Homomorphism<A>> not) {
                return follow(into, not.inner());
              }
              if (part instanceof Condition.Exists<Homomorphism<A>> exists) {
                return follow(extend(into, exists.extension()), exists.inner());
              }
              if (part instanceof ComputedTest<A> test) {
                return follow(into, test.expression());
              }
              return part instanceof PathTest<A> path
                  ? isUntouched(path)
                  : !(part instanceof Condition.Test<Homomorphism<A>> test) || test.isLocal();
            });
  }

  private boolean follow(Arrow<A> into, Expression<A> expression) {
    if (expression instanceof Expression.Count<A> count) {
      return follow(extend(into, count.extension()), count.condition());
    }
    if (expression instanceof Expression.Aggregate<A> aggregate) {
      Arrow<A> larger = extend(into, aggregate.extension());
      return follow(larger, aggregate.condition()) && follow(larger, aggregate.term());
    }
    return expression instanceof Expression.Call<A> call
        ? call.arguments().forAll(argument -> follow(into, argument))
        : expression instanceof Expression.ImageOf;
  }

  /** A change anywhere may cut or join a path. */
  private boolean isUntouched(PathTest<A> path) {
    return path.steps()
        .forAll(
            step ->
                step.condition().conjuncts().isEmpty()
                    && Query.requirements(step.pattern().store()).stream()
                        .allMatch(fact -> changed[fact.relation].size() == 0));
  }

  private Arrow<A> extend(Arrow<A> into, Homomorphism<A> extension) {
    Arrow<A> arrow = category.members.arrow(extension);
    Arrow<A> larger = into.andThen(arrow);
    join(larger, Embeddings.image(arrow));
    return larger;
  }

  /**
   * Adds the matches of the pattern under those of a larger one that use a changed fact beyond some
   * known ones.
   */
  private void join(Arrow<A> into, Store<A> known) {
    Store<A> larger = into.target();
    int[] slots = into.mapping().imagePositions(pattern, larger);
    for (Query.Requirement fact : Query.requirements(larger)) {
      if (changed[fact.relation].size() > 0
          && !known
              .table(fact.relation)
              .contains(Mapping.map(fact.slots, slot -> larger.elements()[slot]))) {
        for (Store<A> state : states) {
          Query query = Query.of(larger, state, category.members.fixed);
          query.require(Table.of(changed[fact.relation]), fact.slots);
          Solutions.sets(query, List.of(slots))
              .get(0)
              .forEach(row -> affected.add(IntArrayList.wrap(row)));
        }
      }
    }
  }

  private Seq<Homomorphism<A>> matchesIn(int state, Condition<Homomorphism<A>> condition) {
    Store<A> data = states.get(state);
    return Vector.ofAll(affected)
        .map(images -> Mapping.on(pattern, images.elements()))
        .filter(mapping -> pattern.findMissingFrom(data, mapping).isEmpty())
        .map(mapping -> category.members.morphism(new Arrow<>(pattern, data, mapping)))
        .filter(match -> category.satisfies(match, condition));
  }
}
