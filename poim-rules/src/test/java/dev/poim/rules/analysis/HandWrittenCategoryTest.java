package dev.poim.rules.analysis;

import static dev.poim.rules.analysis.GradedSets.inclusion;
import static dev.poim.rules.analysis.GradedSets.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.category.MatchMode;
import dev.poim.laws.Law;
import dev.poim.laws.Laws;
import dev.poim.rules.analysis.Confluence.Answer;
import dev.poim.rules.analysis.CriticalPair.Kind;
import dev.poim.rules.analysis.GradedSets.Arrow;
import dev.poim.rules.analysis.GradedSets.Quirk;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.rules.rewriting.StateSpace;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.TreeMap;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The analysis and the laws, in a category that gives them no outlining. */
class HandWrittenCategoryTest {
  private static final int TRIES = Integer.getInteger("analysis.tries", 12);
  private static final GradedSets SETS = GradedSets.with(Quirk.NONE);
  private static final CriticalPairs<Map<String, Integer>, Arrow> DPO =
      CriticalPairs.in(SETS, Semantics.DPO);

  private static SpanRule<Map<String, Integer>, Arrow> rule(
      String before, String kept, String after) {
    return SpanRule.of(SETS, inclusion(set(kept), set(before)), inclusion(set(kept), set(after)))
        .named("%s => %s => %s".formatted(before, kept, after));
  }

  private static Law law(GradedSets category, String name) {
    return Laws.of(category, category).all().filter(law -> law.name().contains(name)).single();
  }

  @Test
  void aLawfulCategoryRaisesNoAlarm() {
    assertThatCode(() -> Laws.of(SETS, SETS).withTries(40).check()).doesNotThrowAnyException();
  }

  @Test
  void churchRosserTakesNoStepThatDpoRefuses() {
    var lower = rule("x1", "x0", "x0");
    Arrow match = inclusion(set("x1"), set("x2"));
    assertThat(SETS.minimalPushoutComplement(inclusion(set("x0"), set("x1")), match).isRight())
        .isTrue();
    assertThat(Rewriter.in(SETS, Semantics.DPO).step(lower, match).isLeft()).isTrue();
    var laws = Laws.of(SETS, SETS).withTries(2_000).all();
    assertThatCode(laws.filter(law -> law.name().contains("Church-Rosser")).single()::check)
        .doesNotThrowAnyException();
  }

  @Test
  void aFormThatGoesByTheOrderOfNamesIsCaught() {
    GradedSets faulty = GradedSets.with(Quirk.FORM_BY_NAME);
    assertThatThrownBy(law(faulty, "canonical form")::check).hasMessageContaining("Law broken");
  }

  @Test
  void whatIsCreatedOnAFixedElementMayDangle() {
    var raise = rule("T0", "", "A1");
    var drop = rule("A0 U0", "", "");
    assertThat(DPO.conflicts(raise, drop).map(CriticalPair::kind)).contains(Kind.PRODUCE_DANGLING);
    assertThat(Confluence.of(DPO).check(List.of(raise, drop)).answer()).isEqualTo(Answer.NO);
  }

  @Test
  void rulesThatUseUpDifferentFixedElementsAreConfluent() {
    var rules = List.of(rule("T0", "", "A1"), rule("U0", "", "B0"));
    assertThat(Confluence.of(DPO).check(rules).answer()).isEqualTo(Answer.YES);
  }

  @ParameterizedTest
  @EnumSource(names = {"NONE", "RENAMES"})
  void aJoinThatSwapsTwoElementsIsNoProofWhateverPushoutsCallThem(Quirk quirk) {
    var pairs =
        CriticalPairs.in(GradedSets.with(quirk), Semantics.DPO).matching(MatchMode.INJECTIVE);
    var rules = List.of(rule("T0 x0 y0", "x0 y0", "x1 y0"));
    assertThat(Confluence.of(pairs).check(rules).answer()).isNotEqualTo(Answer.YES);
  }

  @Test
  void anElementThatIsDeletedAndMadeAgainHasLostItsContext() {
    var rules = List.of(rule("T0 A0", "A0", "A0"), rule("T0 A0", "", "A0"));
    assertThat(StateSpace.explore(SETS, Semantics.SPO, rules, set("T0 A1"), 9, 9).deadlocks())
        .hasSize(2);
    assertThat(Confluence.of(CriticalPairs.in(SETS, Semantics.SPO)).check(rules).answer())
        .isNotEqualTo(Answer.YES);
  }

  private static SpanRule<Map<String, Integer>, Arrow> randomRule(Random random) {
    var kept = SETS.object(random::nextInt);
    var before = SETS.extension(kept, random::nextInt);
    var after = SETS.extension(kept, random::nextInt);
    return SpanRule.of(SETS, before, after)
        .named("%s => %s => %s".formatted(before.to(), kept, after.to()));
  }

  private static Seq<Map<String, Integer>> smallSets() {
    return Vector.rangeClosed(-1, 2)
        .crossProduct(3)
        .filter(grades -> grades.get(1) <= grades.get(2))
        .<Map<String, Integer>>map(
            grades ->
                TreeMap.ofEntries(Vector.of("A", "a", "b").zip(grades).filter(one -> one._2 >= 0)))
        .toVector();
  }

  @ParameterizedTest
  @EnumSource(Semantics.class)
  void randomRulesHaveNoEffectThatIsMissedAndNoFalseYes(Semantics semantics) {
    var rewriter = Rewriter.in(SETS, semantics);
    var pairs = CriticalPairs.in(SETS, semantics);
    Random random = new Random(semantics.name().hashCode());
    int effects = 0;
    for (int i = 0; i < TRIES; i++) {
      var first = randomRule(random);
      var second = randomRule(random);
      var rules = List.of(first, second);
      boolean disables = !pairs.conflicts(first, second).isEmpty();
      boolean enables = !pairs.dependencies(first, second).isEmpty();
      boolean isConfluent = Confluence.of(pairs).withBound(4).check(rules).answer() == Answer.YES;
      for (Map<String, Integer> start : smallSets()) {
        String story = "%s of %s in %s".formatted(semantics, rules, start);
        var before = applicable(rewriter, second, start);
        for (Arrow match : applicable(rewriter, first, start)) {
          var step = rewriter.step(first, match).get();
          var tracked =
              before.flatMap(
                  old -> SETS.corestrict(old, step.d()).map(kept -> SETS.andThen(kept, step.h())));
          var after = applicable(rewriter, second, step.result());
          int lasting = tracked.count(after::contains);
          assertThat(lasting == before.size() || disables).as("conflict, " + story).isTrue();
          assertThat(lasting == after.size() || enables).as("dependency, " + story).isTrue();
          effects += before.size() + after.size() - 2 * lasting;
        }
        if (isConfluent) {
          var space = StateSpace.explore(SETS, semantics, rules, start, 12, 3);
          assertThat(space.isComplete() && space.deadlocks().size() > 1).as(story).isFalse();
        }
      }
    }
    assertThat(effects).isPositive();
  }

  private static Seq<Arrow> applicable(
      Rewriter<Map<String, Integer>, Arrow> rewriter,
      SpanRule<Map<String, Integer>, Arrow> rule,
      Map<String, Integer> set) {
    return rewriter
        .matches(rule, set)
        .toSeq()
        .filter(match -> rewriter.step(rule, match).isRight());
  }
}
