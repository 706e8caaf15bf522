package dev.poim.systems;

import static dev.poim.systems.Systems.assertLike;
import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.rules.rewriting.Outcome;
import dev.poim.rules.rewriting.Semantics;
import io.vavr.control.Option;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a step does where two parts of a rule meet, with the right results written out. */
class OneMeaningTest {
  private static String times(int count, IntFunction<String> facts) {
    return IntStream.range(0, count).mapToObj(facts).collect(Collectors.joining(" "));
  }

  /** By the definition and in place. */
  private static void assertStep(String rule, String before, String after) {
    RewritingSystem system =
        Systems.parse(rule + " graph start { %s } program main { r }".formatted(before));
    SystemRule r = system.rule("r");
    var defined = NaiveSpace.steps(r, system.start().structure());
    Outcome<Graph> run = system.running().outcome();
    assertThat(defined.isEmpty()).isEqualTo(after == null);
    assertThat(run.result().isEmpty()).isEqualTo(after == null);
    if (after != null) {
      assertLike(system, system.graph(defined.head()), after);
      assertLike(system, run.last(), after);
    }
  }

  @Test
  void aCreatedFactStaysThoughAMergeMakesItOneThatIsReadAndDeleted() {
    assertStep(
        "rule r semantics spo { match { b(z) a(x) a(y) } delete { b(z) a(y) } create { a(z) } merge x, z }",
        "a(n) b(n)",
        "a(n)");
  }

  @ParameterizedTest
  @CsvSource({"DPO,", "SQPO,", "MPOC_PO,'v(n, 1)'", "SPO,N(n)"})
  void aDeletedAndAKeptFactMeetAlsoWhereTheyDifferOnlyInValues(Semantics semantics, String after) {
    for (String kept : new String[] {"v(x, j)", "v(x, 1)"}) {
      assertStep(
          "rule r semantics %s { match { %s v(x, k) } delete { v(x, k) } }"
              .formatted(semantics, kept),
          "v(n, 1)",
          after);
    }
  }

  @Test
  void aFactThatIsDeletedAndCreatedStaysAlsoForAnInnerRule() {
    assertStep(
        "rule r { match { a(x) } delete { a(x) } create { a(x) } one { match { a(z) } } }",
        "a(n)",
        "a(n)");
  }

  @Test
  void aCloneLeavesTheIdentificationCheckOn() {
    assertStep(
        "rule r { match { a(x) a(y) b(z) } delete { a(y) } clone z as k }", "a(m) b(n)", null);
  }

  @Test
  void aCopyGoesWithoutAFactThatThePatternDoesNotMention() {
    assertStep(
        "rule r { match { a(x) } clone x as k delete { b(k) } }", "a(n) b(n)", "a(n) b(n) a(k)");
  }

  @Test
  void mpocKeepsAFactThatIsDeletedAndKeptWhetherOrNotAnEachHasCopies() {
    assertStep(
        "rule r semantics mpoc_po { match { a(x) a(y) } delete { a(y) } each { match { b(z) } delete { b(z) } } }",
        "a(n) b(n)",
        "a(n)");
  }

  @Test
  void anEdgeThatIsItsNodesOwnLoopCannotBeDeletedByAFreeCopy() {
    RewritingSystem system =
        RewritingSystem.parse(
            """
            model g { sort V  sort E(src: V)  function loop(V): E  equation src(loop(v)) = v }
            graph start { E(l, v) E(k, v) loop(v, l) }
            rule r { each { match { E(e, x) } delete { E(e) } } }
            """);
    assertThat(NaiveSpace.steps(system.rule("r"), system.start().structure())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"DPO,", "MPOC_PO,", "SQPO,N(b)", "SPO,N(b)"})
  void anElementWhoseSubsortsFieldIsDeletedOnlyLeavesThatSubsort(
      Semantics semantics, String after) {
    for (String field : new String[] {"b", "c"}) {
      RewritingSystem system =
          RewritingSystem.parse(
              """
              model m { sort N  sort B(to: N) extends N  relation p(N) }
              graph start { B(b, c) B(c, %s) p(c) }
              rule r semantics %s { match { p(x) } delete { N(x) } }
              """
                  .formatted(field, semantics));
      var defined =
          NaiveSpace.steps(system.rule("r"), system.start().structure()).map(system::graph);
      assertThat(defined).isEqualTo(Option.of(after).map(system::parseGraph).toVector());
      assertThat(system.running().program("r").outcome().result())
          .containsExactlyElementsOf(defined);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "sort Unused"})
  void injectiveKeepsTheValuesOfAPatternWithoutSortsApart(String sort) {
    RewritingSystem system =
        RewritingSystem.parse(
            "model m { %s relation c(int) } graph start { c(1) c(2) } pattern two { match { c(a) c(b) } injective }"
                .formatted(sort));
    assertThat(system.rule("two").count(system.start())).isEqualTo(2);
  }

  @Test
  void injectiveLetsTwoElementsHaveOneAttribute() {
    RewritingSystem system =
        Systems.parse(
            "graph start { w(m, 1) w(n, 1) } pattern two { match { w(x, j) w(y, k) } injective }");
    assertThat(system.rule("two").count(system.start())).isEqualTo(2);
  }

  @Test
  void withASeedAllTossesEachCoin() {
    RewritingSystem system =
        Systems.parse(
            "graph start { v(sides, 0) v(sides, 1) %s }".formatted(times(1000, "a(c%d)"::formatted))
                + "rule toss { match { a(x) } one { match { v(d, k) } create { w(x, k) } } }"
                + "pattern heads { match { w(x, 1) } } program main { all toss }");
    // Five standard deviations.
    assertThat(system.rule("heads").count(system.running().seed(1).result())).isBetween(420L, 580L);
    assertThat(system.running().seed(1).result())
        .isEqualTo(system.running().seed(1).result())
        .isNotEqualTo(system.running().seed(2).result());
    assertThat(system.rule("heads").count(system.run())).isIn(0L, 1000L);
  }

  private static final String PRUNING =
      "rule r { match { a(x) } one { match { e(x, y) } delete { e(x, y) N(y) } } } program main { all r }";

  private static String hubs() {
    return times(
        60,
        "a(h%1$d) e(h%1$d, held%1$d) b(held%1$d) e(h%1$d, one%1$d) e(h%1$d, two%1$d) e(h%1$d, kept%1$d) b(kept%1$d)"
            ::formatted);
  }

  @Test
  void allFindsTheChoicesThatAreNotObstructedAmongFarTooManyWays() {
    RewritingSystem system = Systems.parse(PRUNING + "graph start { %s }".formatted(hubs()));
    assertThat(system.run().facts("e")).hasSize(180);
    assertThat(system.running().seed(1).result().facts("e")).hasSize(180);
  }

  @Test
  void allFailsAtOnceWhereOneOfManyMatchesHasNoChoiceThatApplies() {
    RewritingSystem system =
        Systems.parse(
            PRUNING + "graph start { %s a(z) e(z, z1) e(z, z2) b(z1) b(z2) }".formatted(hubs()));
    assertThat(system.running().outcome().ending()).isEqualTo(Outcome.Ending.FAILED);
    assertThat(system.running().seed(1).outcome().failures().mkString()).contains("dangling");
  }

  private static RewritingSystem tossing(String effect, String facts) {
    return Systems.parse(
        "rule toss { match { b(z) } %s each { match { a(x) } one { match { v(d, k) } create { w(x, k) } } } }"
                .formatted(effect)
            + "program main { all toss } graph start { b(g) v(sides, 0) v(sides, 1) %s %s }"
                .formatted(times(40, "a(c%d)"::formatted), facts));
  }

  @Test
  void allMakesTheChoicesOfAnEachOneByOne() {
    RewritingSystem system = tossing("", times(30, i -> "w(c%d, %d)".formatted(i, i % 2)));
    assertThat(system.run().facts("w")).hasSize(40);
    assertThat(system.running().seed(1).result().facts("w")).hasSize(40);
  }

  @Test
  void allFailsAtOnceWhereNoChoiceBearsOnItsObstruction() {
    assertThat(tossing("delete { N(z) }", "e(g, g)").running().outcome().ending())
        .isEqualTo(Outcome.Ending.FAILED);
    assertThat(
            tossing("delete { b(z) } create { s(z, \"new\") }", "s(g, \"old\")")
                .running()
                .seed(1)
                .outcome()
                .ending())
        .isEqualTo(Outcome.Ending.FAILED);
  }

  @Test
  void allFindsChoicesThatApplyOnlyTogether() {
    RewritingSystem system =
        Systems.parse(
            PRUNING
                + "graph start { a(g) a(h) e(g, m) e(g, shared) e(h, n) e(h, shared) b(m) b(n) }");
    assertLike(system, system.run(), "a(g) a(h) e(g, m) e(h, n) b(m) b(n)");
  }

  @ParameterizedTest
  @CsvSource({"2,DONE", "3,FAILED"})
  void allSettlesChoicesThatCompeteForAFunctionAmongManyThatDoNot(
      int rivals, Outcome.Ending ending) {
    RewritingSystem system =
        Systems.parse(
            "rule r { match { v(x, k) } one { match { e(x, y) } create { w(y, k) } } } program main { all r } graph start { %s %s }"
                .formatted(
                    times(
                        40,
                        "v(free%1$d, 0) e(free%1$d, left%1$d) e(free%1$d, right%1$d)"::formatted),
                    times(
                        rivals,
                        "v(rival%1$d, %1$d) e(rival%1$d, seat1) e(rival%1$d, seat2)"::formatted)));
    assertThat(system.running().outcome().ending()).isEqualTo(ending);
    assertThat(system.running().seed(3).outcome().ending()).isEqualTo(ending);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-k", "k * -1.0", "-0.0", "k / -2", "-2.0 % 1.0", "float(\"-0.0\")", "min(-k, 1)"})
  void aSystemHasOneZero(String zero) {
    RewritingSystem system =
        Systems.parse(
            "graph start { f(n, -0.0) } rule r { match { f(x, k) } delete { f(x, k) } create { f(x, %s) } }"
                .formatted(zero));
    assertThat(system.start()).isEqualTo(system.parseGraph("f(n, 0.0)"));
    assertThat(system.running().program("r").result()).isEqualTo(system.start());
    assertThat(system.exploring().result().states()).isEqualTo(1);
    assertThat(system.parseGraph("v(n, [-0.0]) v(n, [0.0])").facts("v")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"min, 1.0", "max, 2.0"})
  void notANumberLosesInEveryOrder(String extreme, String result) {
    for (String order : new String[] {"NaN, 1.0, 2.0", "1.0, NaN, 2.0", "2.0, 1.0, NaN"}) {
      RewritingSystem system =
          RewritingSystem.parse(
              """
              model m { sort N  relation v(N, float)  partial d(N): float %1$s  partial called(N): float  partial folded(N): float }
              graph start { %3$s }
              rule keep { match { v(x, k) } create { d(x, k) } }
              rule call { match { N(x) } create { called(x, %1$s(%2$s)) folded(x, %1$s(k) { v(x, k) }) } }
              """
                  .formatted(extreme, order, order.replaceAll("([^, ]+),?", "v(n, $1)")));
      assertThat(system.saturate(system.start()).toString())
          .contains(
              "d(n, %s)".formatted(result),
              "called(n, %s)".formatted(result),
              "folded(n, %s)".formatted(result));
    }
  }
}
