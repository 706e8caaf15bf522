package dev.poim.systems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.rules.Rule;
import dev.poim.rules.saturation.Chase;
import dev.poim.structures.Fact;
import dev.poim.structures.Inconsistency;
import dev.poim.structures.Presentation;
import dev.poim.structures.io.InputException;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Value;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SaturationTest {
  private static final String MODEL =
      "model m { sort N  relation e(N, N)  relation a(N)  relation b(N)  relation c(N)  partial f(N): N  partial name(N): string  partial n(N): int  partial d(N): int min  partial top(N): int max  relation w(N, N, int) }";

  private static RewritingSystem system(String text) {
    return RewritingSystem.parse(MODEL + text);
  }

  private static List<String> closed(String text, String relation) {
    RewritingSystem system = system(text);
    return system.saturate(system.start()).facts(relation).stream().map(Fact::toString).toList();
  }

  private static RewritingSystem example(String name) {
    return RewritingSystem.read(Examples.path(name));
  }

  @Test
  void aSumOfEightTermsHas255ClassesAnd6050Additions() {
    Graph graph = example("e-graph").run();

    assertThat(graph.facts("Class")).hasSize(255);
    assertThat(graph.facts("add")).hasSize(6050);
  }

  @Test
  void mergesAreClosedUnderFunctions() {
    assertThat(
            closed(
                "graph start { e(p, q) f(p, r) f(q, s) f(r, t) f(s, u) a(u) } rule glue { match { e(x, y) } merge x, y }",
                "f"))
        .containsExactlyInAnyOrder("f(p, r)", "f(r, t)");
  }

  @Test
  void twoConstantsThatMeetAreAConflictWithAProof() {
    RewritingSystem system =
        system(
            "graph start { e(p, q) name(p, \"P\") name(q, \"Q\") } rule glue { match { e(x, y) } merge x, y }");
    Inconsistency<Element> found =
        system.chase(system.start()).result(system.start().structure()).getLeft();

    assertThat(found.obstruction().elements())
        .containsExactlyInAnyOrder(Value.of("P"), Value.of("Q"));
    assertThat(found.proof().toString())
        .contains(
            "by glue",
            "e(p, q)   in the data",
            "name(p, \"P\")   in the data",
            "name(q, \"Q\")   in the data");
  }

  @Test
  void negationAndCountsWaitInEveryOrderOfTheRules() {
    Seq<String> rules =
        Vector.of(
            "rule reach { match { a(x) e(x, y) } create { a(y) } }",
            "rule lost { match { N(x) unless { a(x) } } create { b(x) } }",
            "rule tally { match { c(x) } create { n(x, count { b(y) }) } }",
            "rule own { match { b(x) } create { f(x, x) } }");
    for (Seq<String> order : rules.permutations()) {
      String text = "graph start { a(p) c(p) e(p, q) e(q, r) e(s, t) }" + order.mkString();

      assertThat(closed(text, "n")).containsExactly("n(p, 2)");
    }
  }

  @Test
  void aCycleThroughNegationIsReportedButAGuardIsNot() {
    String program = "program main { saturate { r, s } }";

    assertThat(
            system(
                    "rule r { match { N(x) unless { a(x) } } create { b(x) } } rule s { match { N(x) unless { b(x) } } create { a(x) } }"
                        + program)
                .warnings())
        .hasSize(2)
        .allMatch(warning -> warning.contains("cannot be stratified"));
    assertThat(
            system(
                    "rule r { match { a(x) unless { b(x) } } create { b(x) } } rule s { match { b(x) unless { e(x, y) } } create { e(x, z) } }"
                        + program)
                .warnings())
        .isEmpty();
  }

  @Test
  void shortestPathsAgreeWithRelaxingEveryEdge() {
    Random random = new Random(3);
    for (int trial = 0; trial < 10; trial++) {
      Seq<int[]> roads =
          Vector.fill(
              40, () -> new int[] {random.nextInt(12), random.nextInt(12), random.nextInt(20)});
      Map<Integer, Integer> best = new HashMap<>(Map.of(0, 0));
      for (int round = 0; round < 12; round++) {
        roads
            .filter(road -> best.containsKey(road[0]))
            .forEach(road -> best.merge(road[1], best.get(road[0]) + road[2], Math::min));
      }
      String text =
          roads
                  .map(road -> "w(t%d, t%d, %d)".formatted(road[0], road[1], road[2]))
                  .mkString("graph start { d(t0, 0) ", " ", "}")
              + "rule report { match { d(x, k) } create { n(x, k) } } rule go { match { d(x, k) w(x, y, j) } create { d(y, k + j) } }";

      assertThat(closed(text, "n"))
          .containsExactlyInAnyOrderElementsOf(
              Vector.ofAll(best.entrySet())
                  .map(town -> "n(t%d, %d)".formatted(town.getKey(), town.getValue())));
    }
  }

  @Test
  void aTransitiveRuleMayMakeAnotherRelationTransitive() {
    RewritingSystem system =
        RewritingSystem.parse(
            """
            model m { relation t(value, value, value) }
            graph start {
              t(:is, :is, :transitive) t(:in, :is, :order) t(:order, :is, :transitive)
              t(:a, :in, :b) t(:b, :in, :c)
            }
            rule r { match { t(p, :is, :transitive) t(x, p, y) t(y, p, z) } create { t(x, p, z) } }""");
    assertThat(system.saturate(system.start()).facts("t").stream().map(Fact::toString))
        .hasSize(7)
        .contains("t(:a, :in, :c)");
  }

  @Test
  void maxKeepsTheGreatest() {
    assertThat(
            closed(
                "graph start { w(p, p, 3) w(p, p, 9) w(p, p, 4) } rule r { match { w(x, y, k) } create { top(x, k) } }",
                "top"))
        .containsExactly("top(p, 9)");
  }

  @Test
  void aConstraintEndsEvenAChaseThatWouldNot() {
    RewritingSystem system =
        system(
            "graph start { a(p) } rule grow { match { a(x) } create { e(x, y) a(y) } } constraint short { match { e(x, y) e(y, z) } }");

    assertThatThrownBy(() -> system.saturate(system.start()))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContainingAll("short", "by grow", "a(p)   in the data");
  }

  @Test
  void innerRulesShareWhatTheOuterMakesAndASecondRunAddsNothing() {
    RewritingSystem system =
        system(
            "graph start { a(p) a(q) e(p, r) e(p, s) e(q, t) } rule hub { match { a(x) } create { b(h) } each { match { e(x, y) } create { w(h, y, 0) } } }");
    Graph once = system.saturate(system.start());

    assertThat(once.facts("b")).hasSize(2);
    assertThat(once.facts("w")).hasSize(3);
    assertThat(system.saturate(once)).isEqualTo(once);
  }

  @Test
  void aRuleThatDeletesIsRefusedAtItsPlace() {
    assertThatThrownBy(
            () ->
                system("rule r { match { a(x) } delete { a(x) } } program main { saturate { r } }"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("r deletes");
  }

  @Test
  void agreesWithTheChaseByPushoutsOnRandomRules() {
    Random random = new Random(5);
    List<String> patterns =
        List.of(
            "e(x, y) e(y, z)",
            "e(x, y) a(z)",
            "f(x, y) e(y, z)",
            "e(x, y) e(x, z) b(x)",
            "e(z, y) f(x, z) provided { a(y) }");
    List<String> effects =
        List.of(
            "create { e(x, z) }",
            "create { a(y) }",
            "create { b(z) e(z, x) }",
            "create { f(y, x) }",
            "merge y, z");
    for (int trial = 0; trial < 30; trial++) {
      Seq<Integer> chosen = Vector.fill(3, () -> random.nextInt(effects.size()));
      RewritingSystem system =
          system(
              Vector.fill(6, () -> "e(v%d, v%d)".formatted(random.nextInt(7), random.nextInt(7)))
                      .mkString("graph start { a(v0) b(v1) f(v2, v3) f(v4, v5) ", " ", "}")
                  + chosen
                      .zipWithIndex(
                          (effect, i) ->
                              "rule r%d { match { %s } %s }"
                                  .formatted(
                                      i,
                                      patterns.get(random.nextInt(patterns.size())),
                                      effects.get(effect)))
                      .mkString());
      var category = system.models().get(0).category();
      var rules =
          Vector.ofAll(system.rules())
              .zipWith(
                  chosen,
                  (rule, effect) -> {
                    var edit = rule.defined.edit();
                    var after =
                        Presentation.in(category)
                            .addAll(edit.after().facts())
                            .identify(Local.named("y"), Local.named(effect == 4 ? "z" : "y"))
                            .complete()
                            .get();
                    return Rule.of(
                            category,
                            category.morphism(edit.pattern(), after.object(), after.names()::get),
                            category.identity(after.object()))
                        .when(edit.condition());
                  });

      assertThat(
              system
                  .saturate(system.start())
                  .isIsomorphicTo(
                      system.graph(
                          Chase.of(category, rules).run(system.start().structure()).result())))
          .as("trial " + trial)
          .isTrue();
    }
  }
}
