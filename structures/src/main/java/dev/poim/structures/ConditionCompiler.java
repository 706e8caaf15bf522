package dev.poim.structures;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import dev.poim.category.Condition;
import dev.poim.structures.internal.join.Guard;
import dev.poim.structures.internal.join.Modes;
import dev.poim.structures.internal.join.Query;
import dev.poim.structures.internal.join.Subquery;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Compiles the conditions on one pattern into tests that the join runs as early as it can. */
final class ConditionCompiler<A> {
  private final Store<A> pattern;
  private final Store<A> data;
  private final Membership<A> members;

  ConditionCompiler(Store<A> pattern, Store<A> data, Membership<A> members) {
    this.pattern = pattern;
    this.data = data;
    this.members = members;
  }

  Query addTo(Query query, Condition<Homomorphism<A>> condition) {
    compileAll(condition).forEach(query::guard);
    return query;
  }

  List<Guard> compileAll(Condition<Homomorphism<A>> condition) {
    List<Guard> guards = new ArrayList<>();
    for (Condition<Homomorphism<A>> part : condition.conjuncts()) {
      if (part instanceof Condition.OfMode<Homomorphism<A>> of) {
        guards.addAll(Modes.guards(pattern, of.mode()));
      } else if (part instanceof Condition.Not<Homomorphism<A>> not) {
        guards.add(Guard.all(compileAll(not.inner())).negate());
      } else if (part instanceof Condition.Exists<Homomorphism<A>> exists) {
        guards.add(exists(members.arrow(exists.extension()), exists.inner()));
      } else if (part instanceof ValueTest<A> test) {
        guards.add(onValues(test));
      } else if (part instanceof PathTest<A> path) {
        guards.add(onPath(path));
      } else {
        guards.add(onWholeMatch((Condition.Test<Homomorphism<A>>) part));
      }
    }
    return guards;
  }

  int slotOf(A element) {
    int id = pattern.find(element);
    checkArgument(id != Ids.NONE, "%s is not in the pattern", element);
    return pattern.position(id);
  }

  private Guard onValues(ValueTest<A> test) {
    int[] slots = Ints.toArray(test.elements().map(this::slotOf).asJava());
    if (test.isSameness()) {
      return Guard.same(slots[0], slots[1]);
    }
    Predicate<int[]> decoded =
        values -> {
          List<A> images = new ArrayList<>(slots.length);
          for (int slot : slots) {
            images.add(data.dictionary().decode(values[slot]));
          }
          return test.predicate().test(images);
        };
    return slots.length == 1
        ? Guard.remembering(slots[0], decoded)
        : new Guard(slots, () -> decoded);
  }

  private Guard onPath(PathTest<A> path) {
    int from = slotOf(path.from());
    int to = slotOf(path.to());
    return new Guard(
        new int[] {from, to},
        () -> {
          Reachability<A> paths = new Reachability<>(path, data, members);
          return values -> paths.test(values[from], values[to]);
        });
  }

  private Guard onWholeMatch(Condition.Test<Homomorphism<A>> test) {
    return new Guard(
        IntStream.range(0, pattern.elements().length).toArray(),
        () ->
            values ->
                test.holds(
                    members.morphism(
                        new Arrow<>(pattern, data, Mapping.on(pattern, values.clone())))));
  }

  private Guard exists(Arrow<A> extension, Condition<Homomorphism<A>> inner) {
    checkArgument(
        extension.source().equals(pattern),
        "the condition extends %s, which is not the pattern",
        new Structure<>(extension.source()));
    return new Subquery<>(
            extension.from(pattern),
            data,
            members.fixed,
            new ConditionCompiler<>(extension.target(), data, members).compileAll(inner))
        .asGuard();
  }
}
