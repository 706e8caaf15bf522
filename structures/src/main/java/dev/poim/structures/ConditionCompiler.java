package dev.poim.structures;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import dev.poim.category.Condition;
import dev.poim.structures.internal.colimit.Embeddings;
import dev.poim.structures.internal.join.Guard;
import dev.poim.structures.internal.join.Modes;
import dev.poim.structures.internal.join.Query;
import dev.poim.structures.internal.join.Subquery;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Compiles the conditions on one pattern into tests that the join runs as early as it can. */
final class ConditionCompiler<A> {
  /** To plan a search for each match costs about as much as to test this many candidates. */
  private static final int WORTH_A_PLAN = 1_000;

  private final Store<A> pattern;
  private final Store<A> data;
  private final Membership<A> members;

  ConditionCompiler(Store<A> pattern, Store<A> data, Membership<A> members) {
    this.pattern = pattern;
    this.data = data;
    this.members = members;
  }

  /** The query has no parameter. The paths come last, so that the tests narrow their ends. */
  Query addTo(Query query, Condition<Homomorphism<A>> condition) {
    List<PathTest<A>> paths = new ArrayList<>();
    for (Condition<Homomorphism<A>> part : condition.conjuncts()) {
      if (part instanceof PathTest<A> path) {
        paths.add(path);
      } else {
        compileAll(part).forEach(query::guard);
      }
    }
    for (PathTest<A> path : paths) {
      Reachability<A> ends = new Reachability<>(path, data, members);
      if (!PathAtoms.addTo(query, ends, slotOf(path.from()), slotOf(path.to()), data.size())) {
        query.guard(onPath(path));
      }
    }
    return query;
  }

  /** The search for the extensions of one match along an arrow to this pattern. */
  Option<Query> extending(Arrow<A> extension, int[] match, Condition<Homomorphism<A>> condition) {
    return new Subquery<>(extension, data, members.fixed, List.of())
        .at(match)
        .map(query -> addTo(query, condition));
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
    return switch (slots.length) {
      case 1 -> Guard.remembering(slots[0], decoded);
      case 2 -> Guard.remembering(slots[0], slots[1], decoded);
      default -> new Guard(slots, () -> decoded);
    };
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
    Arrow<A> own = extension.from(pattern);
    ConditionCompiler<A> larger = new ConditionCompiler<>(own.target(), data, members);
    if (data.size() > WORTH_A_PLAN && larger.leadsOut(Embeddings.image(own), inner)) {
      return new Guard(
          IntStream.range(0, pattern.elements().length).toArray(),
          () ->
              match ->
                  larger.extending(own, match, inner).exists(query -> query.plan().all().next()));
    }
    return new Subquery<>(own, data, members.fixed, larger.compileAll(inner)).asGuard();
  }

  /** Does a path lead from an element of a part of the pattern to one outside it, or back? */
  private boolean leadsOut(Store<A> part, Condition<Homomorphism<A>> condition) {
    return condition
        .conjuncts()
        .exists(
            conjunct ->
                conjunct instanceof PathTest<A> path
                    && (part.find(path.from()) == Ids.NONE) != (part.find(path.to()) == Ids.NONE));
  }
}
