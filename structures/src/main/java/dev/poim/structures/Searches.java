package dev.poim.structures;

import dev.poim.category.Condition;
import dev.poim.category.MatchMode;
import dev.poim.category.Matches;
import dev.poim.structures.internal.join.Guard;
import dev.poim.structures.internal.join.Modes;
import dev.poim.structures.internal.join.Query;
import dev.poim.structures.internal.join.Subquery;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import java.util.List;

/** The searches of a category beyond its plain matches. */
final class Searches {
  private static final int FEW_FACTS = 64;

  private Searches() {}

  static <A> Matches<Homomorphism<A>> extensions(
      Membership<A> members, Homomorphism<A> a, Homomorphism<A> match) {
    Arrow<A> extension = members.arrow(a);
    Store<A> data = match.arrow.target();
    int[] values =
        Mapping.map(
            extension.source().elements(),
            members.match(match, extension.source(), data).mapping());
    return new JoinMatches<>(
        extension.target(),
        data,
        members.fixed,
        () -> new Subquery<>(extension, data, members.fixed, List.of()).at(values).toJavaList());
  }

  static <A> Matches<Homomorphism<A>> since(
      Membership<A> members,
      Store<A> pattern,
      Arrow<A> growth,
      Condition<Homomorphism<A>> condition) {
    Store<A> older = growth.source();
    Store<A> data = growth.target();
    // After a merge nothing is known; and where much is new, telling it apart costs more than it
    // saves.
    if (growth.mapping().size() > 0 || data.size() - older.size() > FEW_FACTS + older.size() / 2) {
      return JoinMatches.of(pattern, data, members, condition);
    }
    return new JoinMatches<>(
        pattern,
        data,
        members.fixed,
        () -> {
          List<Guard> guards = new Guards<>(pattern, data, members).compileAll(condition);
          List<Query> queries = Query.since(pattern, older, data, members.fixed);
          queries.forEach(query -> guards.forEach(query::guard));
          return queries;
        });
  }

  static <A> boolean isOfMode(Arrow<A> match, MatchMode mode) {
    return Guard.all(Modes.guards(match.source(), mode))
        .newTest()
        .test(Mapping.map(match.source().elements(), match.mapping()));
  }
}
