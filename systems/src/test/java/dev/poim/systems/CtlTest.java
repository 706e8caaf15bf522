package dev.poim.systems;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.rules.exploration.Truth;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Random;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

/** A token walks a random graph of places, which is thus its own state space. */
class CtlTest {
  private static final int SYSTEMS = Integer.getInteger("poim.tries", 80);

  private record Spelt(String text, IntPredicate holds) {}

  /** The naive checker: it follows every path that repeats no place. */
  private record Places(Seq<Seq<Integer>> next, Seq<Boolean> p, Seq<Boolean> q) {
    static Places of(Random random) {
      int size = 2 + random.nextInt(6);
      return new Places(
          Vector.fill(
              size,
              () ->
                  Vector.fill((random.nextInt(7) + 1) / 2, () -> random.nextInt(size)).distinct()),
          Vector.fill(size, () -> random.nextInt(4) > 0),
          Vector.fill(size, () -> random.nextInt(4) == 0));
    }

    String text() {
      return """
          model m { sort P  relation e(P, P)  relation at(P)  relation isP(P)  relation isQ(P)  partial id(P): int }
          rule go { match { at(x) e(x, y) } delete { at(x) } create { at(y) } }
          pattern p { match { at(x) isP(x) } }
          pattern q { match { at(x) isQ(x) } }
          """
          + next.zipWithIndex(
                  (targets, x) ->
                      "id(n%d, %d)".formatted(x, x)
                          + targets.map(y -> " e(n%d, n%d)".formatted(x, y)).mkString()
                          + (p.get(x) ? " isP(n" + x + ")" : "")
                          + (q.get(x) ? " isQ(n" + x + ")" : ""))
              .mkString("graph start { at(n0) ", " ", " }");
    }

    Seq<Integer> after(int x) {
      return next.get(x).isEmpty() ? Vector.of(x) : next.get(x);
    }

    boolean until(boolean all, IntPredicate f, IntPredicate g, int x, Seq<Integer> seen) {
      if (g.test(x) || !f.test(x) || seen.contains(x)) {
        return g.test(x);
      }
      Seq<Boolean> ways = after(x).map(y -> until(all, f, g, y, seen.append(x)));
      return all ? !ways.contains(false) : ways.contains(true);
    }

    boolean always(boolean all, IntPredicate f, int x, Seq<Integer> seen) {
      if (!f.test(x) || seen.contains(x)) {
        return f.test(x);
      }
      Seq<Boolean> ways = after(x).map(y -> always(all, f, y, seen.append(x)));
      return all ? !ways.contains(false) : ways.contains(true);
    }

    /** The fewest steps outside q to a deadlock, or to a place that was visited before. */
    int forever(int x, Seq<Integer> seen) {
      return q.get(x)
          ? 100
          : seen.contains(x) || next.get(x).isEmpty()
              ? 0
              : 1 + next.get(x).map(y -> forever(y, seen.append(x))).min().get();
    }

    int distanceToQ(int x, Seq<Integer> seen) {
      return q.get(x)
          ? 0
          : seen.contains(x)
              ? 100
              : 1 + after(x).map(y -> distanceToQ(y, seen.append(x))).min().get();
    }

    Spelt formula(Random random, int depth) {
      if (depth == 0) {
        return Vector.of(
                new Spelt("p", p::get),
                new Spelt("p", p::get),
                new Spelt("q", q::get),
                new Spelt("deadlock", x -> next.get(x).isEmpty()),
                new Spelt("true", x -> true),
                new Spelt("false", x -> false))
            .get(random.nextInt(6));
      }
      Spelt first = formula(random, depth - 1);
      Spelt second = formula(random, random.nextInt(depth));
      IntPredicate f = first.holds;
      IntPredicate g = second.holds;
      boolean all = random.nextBoolean();
      String path = all ? "A" : "E";
      Seq<Integer> none = Vector.empty();
      Spelt form =
          switch (random.nextInt(8)) {
            case 0 -> new Spelt("!%s", f.negate());
            case 1 -> new Spelt("(%s & %s)", f.and(g));
            case 2 -> new Spelt("(%s | %s)", f.or(g));
            case 3 -> new Spelt("(%s -> %s)", f.negate().or(g));
            case 4 ->
                new Spelt(
                    path + "X %s", x -> all ? after(x).forAll(f::test) : after(x).exists(f::test));
            case 5 -> new Spelt(path + "F %s", x -> until(all, y -> true, f, x, none));
            case 6 -> new Spelt(path + "G %s", x -> always(all, f, x, none));
            default -> new Spelt(path + "[%s U %s]", x -> until(all, f, g, x, none));
          };
      Seq<Boolean> table = Vector.tabulate(next.size(), form.holds::test);
      return new Spelt(form.text.formatted(first.text, second.text), table::get);
    }
  }

  @Test
  void itAgreesWithANaiveCheckerAndALimitOnlyMakesItUnsure() {
    int unsure = 0;
    for (int seed = 0; seed < SYSTEMS; seed++) {
      Random random = new Random(seed * 7919L);
      Places places = Places.of(random);
      Seq<Spelt> formulas = Vector.fill(12, () -> places.formula(random, 1 + random.nextInt(3)));
      RewritingSystem system =
          RewritingSystem.parse(
              places.text()
                  + formulas
                      .zipWithIndex((f, i) -> " check c%d { %s }".formatted(i, f.text))
                      .mkString());
      SystemExploration whole = system.exploring().result();
      SystemExploration part = system.exploring().maxStates(1 + random.nextInt(3)).result();
      for (int i = 0; i < formulas.size(); i++) {
        Truth expected = formulas.get(i).holds.test(0) ? Truth.HOLDS : Truth.FAILS;
        String what = formulas.get(i).text + " in " + places;
        assertThat(whole.truth("c" + i)).as(what).isEqualTo(expected);
        assertThat(part.truth("c" + i)).as(what).isIn(expected, Truth.UNKNOWN);
        unsure += part.truth("c" + i) == Truth.UNKNOWN ? 1 : 0;
        (i % 2 == 0 ? whole : part)
            .generic()
            .trace("c" + i)
            .forEach(trace -> NaiveSpace.assertIsDerivation(system, trace));
      }
    }
    assertThat(unsure).isBetween(SYSTEMS / 2, 4 * SYSTEMS);
  }

  @Test
  void pathsAndLassosAreTheShortest() {
    for (int seed = 0; seed < 2 * SYSTEMS; seed++) {
      Places places = Places.of(new Random(seed * 104_729L));
      RewritingSystem system =
          RewritingSystem.parse(places.text() + "check never { AG !q } check surely { AF q }");
      var found = system.exploring().result().generic();
      int distance = places.distanceToQ(0, Vector.empty());
      int forever = places.forever(0, Vector.empty());

      assertThat(found.trace("never").map(trace -> trace.steps().size()).getOrElse(100))
          .isEqualTo(Math.min(100, distance));
      assertThat(found.trace("surely").map(trace -> trace.steps().size()).getOrElse(100))
          .as("%s", places)
          .isEqualTo(Math.min(100, forever));
      for (var trace : found.trace("surely")) {
        var graphs = trace.steps().map(step -> step.result()).prepend(trace.start());
        assertThat(graphs).allMatch(graph -> system.rule("q").count(system.graph(graph)) == 0);
        assertThat(trace.isDeadlock())
            .isEqualTo(NaiveSpace.steps(system.rule("go"), trace.last()).isEmpty());
        assertThat(trace.isDeadlock() || graphs.get(trace.loop().get()).equals(trace.last()))
            .isTrue();
      }
    }
  }
}
