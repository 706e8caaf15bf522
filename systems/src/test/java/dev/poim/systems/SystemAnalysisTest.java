package dev.poim.systems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.category.LimitExceededException;
import dev.poim.rules.analysis.Composition;
import dev.poim.rules.analysis.Confluence.Answer;
import dev.poim.rules.rewriting.Semantics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemAnalysisTest {
  private static final String MODEL =
      "model m { sort N sort E(src: N, tgt: N) sort L(at: N) relation a(N) relation b(N) relation c(N) relation d(N) partial v(N): int }\n";

  private static SystemAnalysis analysis(String rules) {
    return SystemAnalysis.of(RewritingSystem.parse(MODEL + rules));
  }

  private static List<String> counts(SystemAnalysis analysis) {
    return analysis.counts().stream()
        .map(
            count ->
                "%s %s %s %s%d"
                    .formatted(
                        count.kind(),
                        count.first(),
                        count.second(),
                        count.isExact() ? "" : "<=",
                        count.count()))
        .toList();
  }

  private static String turning(String from, String to) {
    return "rule %s { match { %s(x) } delete { %s(x) } create { %s(x) } }\n"
        .formatted(from + to, from, from, to);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "match { a(x) } delete { a(x) } | match { a(y) } | delete-use r s 1",
        "match { a(x) } delete { a(x) } | match { N(y) } unless { a(y) } | delete-forbid r s 1",
        "match { N(x) } create { a(x) } | match { N(y) } unless { a(y) } | produce-forbid r s 1",
        "match { N(x) } create { a(x) } | match { a(y) } | produce-use r s 1",
        "match { N(x) } create { L(l, x) } | match { N(y) } delete { N(y) } | produce-dangling r s 1",
        "match { L(l, x) } delete { L(l, x) } | match { N(y) } delete { N(y) } | remove-dangling r s 1",
        "match { v(x, n) } delete { v(x, n) } create { v(x, n + 1) } | match { v(y, k) } | change-use r s 1",
        "match { v(x, n) } delete { v(x, n) } create { v(x, n + 1) } | match { v(y, k) where k > 3 } | change-use r s <=1",
        "match { N(x) } create { v(x, 1) } | match { N(y) } create { v(y, 2) } | produce-forbid r s 1",
        "match { N(x) } create { a(x) } | match { N(y) } each { match { a(y) } create { b(y) } } | produce-forbid r s <=1",
        "match { E(e, x, y) } delete { E(e, x, y) } | match { E+(p, q) } | delete-use r s <=1"
      })
  void eachKindIsFoundAndSaysWhetherItIsExact(String first, String second, String row) {
    assertThat(counts(analysis("rule r { %s } rule s { %s }".formatted(first, second))))
        .contains(row);
  }

  private static SystemAnalysis ofFunctions(String rules) {
    return SystemAnalysis.of(
        RewritingSystem.parse(
            "model m { sort N sort A extends N sort B(to: N) extends N relation p(N) relation q(N)"
                + " relation e(N, N) relation c(int) relation d(int) partial w(N): int"
                + " partial f(int): int partial next(N): N }\n"
                + rules));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a variable result | match { c(n) N(x) } create { w(x, n) } | match { N(x) } create { w(x, 0) } | produce-forbid
          a computed result | match { c(n) N(x) } create { w(x, n + 1) } | match { N(x) } create { w(x, 0) } | produce-forbid
          a changed result | match { w(x, n) } delete { w(x, n) } create { w(x, n % 3) } | match { q(x) } create { w(x, 1) } | produce-forbid
          a deleted result | match { w(x, n) } delete { w(x, n) } | match { c(n) N(x) } create { w(x, n) } | delete-forbid
          a result that keeps two elements apart | match { p(x) } create { w(x, 1) } | match { e(x, y) } create { next(x, y) } | produce-forbid
          two results that become one | match { next(x, a) next(y, b) e(u, v) } delete { next(x, a) next(y, b) } create { next(x, u) next(y, v) } | match { p(x) q(y) where x != y } | produce-forbid
          a subsort whose field is there | match { e(x, y) } create { B(x, y) } | match { p(x) q(y) } injective | produce-forbid
          a fact that a clone copies | match { q(x) } create { p(x) } | match { N(x) } clone x as k | produce-forbid
          a fact that a clone would have copied | match { p(x) } delete { p(x) } | match { N(x) } clone x as k | delete-use
          a result that cannot be cloned | match { p(x) } create { next(z, x) } | match { N(x) } clone x as k | produce-forbid
          a fact on a constant | match { c(1) } create { p(:k) } | match { q(:k) } delete { N(:k) } | produce-dangling
          a constant that was there | match { c(1) } create { p(:k) } | match { p(x) q(x) } | produce-use
          a fact that is made anew | match { p(x) p(y) q(y) where x = y } delete { p(y) q(y) } create { p(x) } | match { p(u) } unless { q(u) } | produce-use
          deleted values that must be equal | match { f(k, 0) f(1, n) } delete { f(k, 0) f(1, n) } create { c(k) d(n) } | match { c(1) } | produce-use
          """)
  void findsTheEffectOf(String name, String first, String second, String kind) {
    assertThat(
            counts(ofFunctions("rule r { %s } rule s { %s }".formatted(first, second)).minimal()))
        .anyMatch(row -> row.startsWith(kind + " r s"));
  }

  @Test
  void findsTheEffectOfDeletedElementsThatMustBeOne() {
    String rules =
        """
        rule r semantics spo { match { p(x) q(y) where x = y } delete { N(x) N(y) } create { c(1) } }
        rule s { match { c(n) } }
        """;
    assertThat(counts(ofFunctions(rules))).anyMatch(row -> row.startsWith("produce-use r s"));
  }

  @Test
  void findsASortThatIsNewBesideOneThatIsNot() {
    RewritingSystem system =
        RewritingSystem.parse(
            """
            model m { sort N sort A extends N sort B extends N sort C extends A, B relation q(A) }
            rule r { match { N(x) } create { C(x) } }
            rule s { match { B(y) q(y) } }
            """);
    assertThat(counts(SystemAnalysis.of(system)))
        .anyMatch(row -> row.startsWith("produce-use r s"));
  }

  @Test
  void aCloneIgnoresWhatItCannotCopy() {
    String rules =
        "rule r { match { c(n) } delete { c(n) } create { d(n) } } rule s { match { N(x) } clone x as k }";
    assertThat(counts(ofFunctions(rules).minimal())).noneMatch(row -> row.contains(" r s "));
  }

  @Test
  void aChoiceAmongResultsIsNotConfluentButASingleResultIs() {
    assertThat(
            ofFunctions("rule r { match { c(n) N(x) } create { w(x, n) } }").confluence().answer())
        .isEqualTo(Answer.NO);
    assertThat(ofFunctions("rule r { match { w(x, n) } create { c(n) } }").confluence().answer())
        .isEqualTo(Answer.YES);
    assertThat(ofFunctions("rule r { match { p(x) } create { w(x, 1) } }").confluence().answer())
        .isEqualTo(Answer.YES);
  }

  @Test
  void aDivisionByZeroInOneExampleDoesNotHideAnother() {
    String rules =
        """
        rule divide { match { a(x) v(x, n) } delete { a(x) v(x, n) } create { v(x, 6 / (n - 1)) } }
        rule drop { match { a(x) } delete { a(x) } }
        """;
    assertThat(analysis(rules).confluence().answer()).isEqualTo(Answer.NO);
  }

  @Test
  void differentConstantsDoNotMeet() {
    assertThat(
            counts(
                analysis(
                    "rule r { match { v(x, 1) } delete { v(x, 1) } } rule s { match { v(y, 2) } }")))
        .containsExactly("delete-use r r 1");
  }

  @Test
  void injectiveAndMinimalLeavePairsOut() {
    SystemAnalysis all = analysis("rule r { match { a(x) b(y) } delete { a(x) } }");
    // The partitions of x, y and y', where the injective ones keep x apart.
    assertThat(counts(all)).containsExactly("delete-use r r 5");
    assertThat(counts(all.injective())).containsExactly("delete-use r r 2");
    assertThat(counts(all.minimal())).containsExactly("delete-use r r 1");
    assertThatThrownBy(() -> all.maxOverlaps(2).counts())
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void aDiamondIsConfluentAndHalfOfItIsNot() {
    String half = turning("a", "b") + turning("a", "c") + turning("b", "d");
    assertThat(analysis(half + turning("c", "d")).confluence().answer()).isEqualTo(Answer.YES);
    assertThat(analysis(half).confluence().answer()).isEqualTo(Answer.NO);
  }

  @Test
  void aJoinThatSwapsTwoNodesIsNotEnough() {
    RewritingSystem system =
        RewritingSystem.parse(
            MODEL
                + """
                rule left { match { E(e, x, y) } delete { E(e, x, y) } create { L(l, x) } }
                rule right { match { E(e, x, y) } delete { E(e, x, y) } create { L(l, y) } }
                """);
    Graph pair = system.parseGraph("E(e, p, q)");
    List<Graph> results =
        system.rules().stream().map(rule -> rule.apply(rule.matches(pair).get(0))).toList();
    assertThat(results.get(0).isIsomorphicTo(results.get(1))).isTrue();
    SystemAnalysis.Verdict verdict = SystemAnalysis.of(system).confluence();
    assertThat(verdict.answer()).isEqualTo(Answer.NO);
    assertThat(verdict.counterexample().get(0).size()).isGreaterThan(pair.size());
  }

  @Test
  void creatingAFactThatIsThereRacesWithDeletingIt() {
    SystemAnalysis race =
        analysis(turning("a", "b") + "rule drop { match { b(x) c(x) } delete { b(x) c(x) } }");
    assertThat(counts(race))
        .noneMatch(row -> row.contains("ab drop") && !row.startsWith("produce-use"));
    assertThat(race.confluence().answer()).isEqualTo(Answer.NO);
  }

  @Test
  void withNoEndAndNoJoinTheAnswerIsUnknown() {
    String growing =
        turning("a", "b") + turning("a", "c") + "rule grow { match { b(x) } create { L(l, x) } }";
    assertThat(analysis(growing).maxStates(20).confluence().answer()).isEqualTo(Answer.UNKNOWN);
  }

  @Test
  void aCounterexampleHasRealValues() {
    String rules =
        """
        rule twice { match { a(x) v(x, n) } delete { a(x) v(x, n) } create { v(x, n * 3) } }
        rule more { match { b(x) v(x, n) } delete { b(x) v(x, n) } create { v(x, n + 1) } }
        """;
    assertThat(analysis(rules).confluence().counterexample())
        .extracting(graph -> graph.facts("v").get(0).get(1).toString())
        .containsExactly("1", "3", "2");
  }

  @Test
  void aRuleThatComputesCannotBeComposed() {
    RewritingSystem system =
        RewritingSystem.parse(
            MODEL + "rule r { match { v(x, n) } delete { v(x, n) } create { v(x, n + 1) } }");
    var rule = system.rule("r").spanRule();
    assertThatThrownBy(
            () -> Composition.of(system.models().get(0).category(), Semantics.DPO, rule, rule))
        .hasMessageContaining("r cannot be composed");
  }
}
