package dev.poim.structures;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import dev.poim.category.Condition;
import dev.poim.structures.internal.join.Join;
import dev.poim.structures.internal.join.Plan;
import dev.poim.structures.internal.join.Query;
import dev.poim.structures.internal.store.Store;
import io.vavr.collection.Seq;
import java.util.List;

/**
 * A search that is planned once and run many times, each time with other values for some elements
 * of the pattern. It serves a query language's nested loops. It is not safe for use by two threads.
 */
public final class PreparedSearch<A> {
  private final Store<A> data;
  private final Plan plan;
  private final int[] given;
  private final int[] wanted;
  private final Join join;

  private PreparedSearch(Store<A> data, Plan plan, int[] given, int[] wanted) {
    this.data = data;
    this.plan = plan;
    this.given = given;
    this.wanted = wanted;
    this.join = plan.all();
  }

  static <A> PreparedSearch<A> of(
      Store<A> pattern,
      Store<A> data,
      Membership<A> members,
      Condition<Homomorphism<A>> condition,
      Seq<A> given,
      Seq<A> wanted) {
    ConditionCompiler<A> guards = new ConditionCompiler<>(pattern, data, members);
    Query query = guards.addTo(Query.of(pattern, data, members.fixed), condition);
    for (A element : given) {
      checkArgument(!members.fixed.contains(element), "%s is fixed, so it takes no value", element);
      query.parameter(guards.slotOf(element));
    }
    return new PreparedSearch<>(
        data,
        query.plan(),
        Ints.toArray(given.map(guards::slotOf).asJava()),
        Ints.toArray(wanted.map(guards::slotOf).asJava()));
  }

  /** Another search with the same plan, which runs independently. */
  public PreparedSearch<A> copy() {
    return new PreparedSearch<>(data, plan, given, wanted);
  }

  /**
   * Starts over.
   *
   * @param values one for each given element, in their order
   */
  public void start(List<? extends A> values) {
    checkArgument(
        values.size() == given.length, "%s values for %s elements", values.size(), given.length);
    for (int i = 0; i < given.length; i++) {
      join.values()[given[i]] = data.dictionary().find(values.get(i));
    }
    join.restart();
  }

  /** Moves to the next match, if there is one. */
  public boolean next() {
    return join.next();
  }

  /** Where the current match sends the wanted element at this index. */
  public A get(int index) {
    return data.dictionary().decode(join.values()[wanted[index]]);
  }

  /**
   * Counts the matches instead of visiting them. Independent parts of the pattern are multiplied.
   */
  public long count() {
    return given.length == 0 ? plan.count() : join.count();
  }
}
