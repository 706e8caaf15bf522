package dev.poim.systems;

import static dev.poim.systems.Systems.assertLike;
import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When a chase makes elements, and when it warns that the order of its rules matters. */
class ChaseOrderTest {
  private static final String SUCCESSOR = "rule make { match { a(x) } create { e(x, y) b(y) } }";

  /** In every order of the rules. */
  private static void assertClosure(String start, String closed, String... rules) {
    for (Seq<String> order : Vector.of(rules).permutations()) {
      RewritingSystem system = Systems.parse(order.mkString(" "));
      Graph graph = system.parseGraph(start);
      var closure = system.chase(graph).withMaxSize(100).run(graph.structure());
      assertLike(system, system.graph(closure.result()), closed);
      assertThat(closure.warnings()).isEmpty();
    }
  }

  private static Seq<String> warnings(String rules, String start) {
    RewritingSystem system = Systems.parse(rules);
    Graph graph = system.parseGraph(start);
    return system.chase(graph).run(graph.structure()).warnings();
  }

  @Test
  void aPlainRuleThatReadsWhatAnotherMakesStillGoesFirst() {
    assertClosure(
        "a(m) e(m, n)",
        "a(m) e(m, n) b(n)",
        SUCCESSOR,
        "rule plain { match { e(x, y) } create { b(y) } }");
  }

  @Test
  void aChaseEndsThatWouldDivergeIfElementsCameFirst() {
    assertClosure(
        "a(m) e(m, m)",
        "a(m) e(m, m) v(m, 1) b(m)",
        "rule make { match { a(x) } create { e(x, y) a(y) b(y) } }",
        "rule first { match { e(x, y) } create { v(y, 1) } }",
        "rule second { match { v(x, 1) } create { b(x) } }");
  }

  @Test
  void aPlainRuleWithConditionsGoesFirstToo() {
    assertClosure(
        "a(m) e(m, n) v(m, 1)",
        "a(m) e(m, n) v(m, 1) w(m, 1) b(n)",
        SUCCESSOR,
        "rule plain { match { N(y) } provided { e(x, y) } unless { w(y, 1) } create { b(y) } }",
        "rule early { match { v(x, 1) } create { w(x, 1) } }");
  }

  @Test
  void aPlainRuleGoesFirstThoughItMustRunAgainAfterANegation() {
    assertClosure(
        "a(m) e(m, n) v(n, 1)",
        "a(m) e(m, n) v(n, 1) b(n)",
        SUCCESSOR,
        "rule late { match { N(x) } unless { e(x, y) } unless { e(y, x) } create { v(x, 1) } }",
        "rule plain { match { v(x, 1) } create { b(x) } }");
  }

  @Test
  void aNegationStillWaitsForTheElementsThatItDenies() {
    assertClosure(
        "a(m)",
        "a(m) e(m, n) b(n)",
        SUCCESSOR,
        "rule late { match { a(x) } unless { e(x, y) } create { b(x) } }");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "where x != y",
        "where not x = y",
        "injective",
        "where if(x = y, false, true)",
        "provided { N(x) where x != y }"
      })
  void aMergeOfWhatATestToldApartIsReported(String test) {
    assertThat(
            warnings(
                "rule r { match { e(x, y) } %s create { p(x, y) a(x) } } rule s { match { p(x, y) } merge x, y }"
                    .formatted(test),
                "e(m, n)"))
        .singleElement()
        .asString()
        .contains("r tells elements apart");
  }

  @Test
  void soIsAMergeWithAConstantOrOfWhatAnInnerRuleToldApart() {
    String merging = " rule s { match { a(x) e(x, y) } merge x, y }";
    assertThat(
            warnings(
                "rule r { match { e(x, y) } where x != :k create { a(x) } }" + merging, "e(m, :k)"))
        .hasSize(1);
    assertThat(
            warnings(
                "rule r { match { N(x) } each { match { e(x, y) } where x != y create { a(x) } } }"
                    + merging,
                "e(m, n)"))
        .hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rule r { match { e(x, y) e(x, z) } where y != z merge y, z }",
        "rule r { match { e(x, y) e(x, z) } injective merge y, z }",
        "rule r { match { e(x, y) } where x != y create { p(x, y) } }",
        "rule r { match { e(x, y) } where x != y create { a(x) } } rule s { match { e(x, y) e(x, z) } merge y, z }",
        "rule r { match { e(x, y) e(x, z) } where x = x create { a(x) } merge y, z }"
      })
  void aMergeThatUndoesNoTestIsNot(String rules) {
    assertThat(warnings(rules, "e(k, m) e(k, n)")).isEmpty();
  }
}
