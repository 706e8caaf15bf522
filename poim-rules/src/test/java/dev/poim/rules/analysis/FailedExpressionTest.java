package dev.poim.rules.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.category.LimitExceededException;
import dev.poim.rules.analysis.Confluence.Answer;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.ValueTest;
import dev.poim.structures.io.InputException;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.ExampleValues;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Value;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An analysis passes over values on which an expression has no result, and over nothing else. */
class FailedExpressionTest {
  private static final DataModel MODEL =
      () -> Signature.builder("m").values("V").relation("c", "V").relation("d", "V").build();
  private static final StructureCategory<Element, Structure<Element>> CATEGORY = MODEL.category();
  private static final CriticalPairs<Structure<Element>, Homomorphism<Element>> PAIRS =
      CriticalPairs.in(CATEGORY, Semantics.DPO);
  private static final Element N = Local.named("n");
  private static final SpanRule<Structure<Element>, Homomorphism<Element>> DROP =
      SpanRule.of(MODEL.syntax().update("match { c(1) } delete { c(1) }"));

  static List<RuntimeException> noFailureOfAnExpression() {
    return List.of(
        new IllegalStateException("a defect"),
        new IllegalArgumentException("a defect"),
        new NullPointerException("a defect"),
        new ClassCastException("a defect"),
        new CancellationException(),
        new LimitExceededException("a limit"));
  }

  static List<RuntimeException> failures() {
    return List.of(new InputException("r", "overflow"), new ArithmeticException("/ by zero"));
  }

  private static SpanRule<Structure<Element>, Homomorphism<Element>> computing(
      UnaryOperator<Element> function) {
    return SpanRule.of(
        CATEGORY
            .edit(MODEL.syntax().graph("c(n)"), MODEL.syntax().graph("d(k)"))
            .computing(Local.named("k"), match -> function.apply(match.apply(N))));
  }

  private static Answer confluenceWhereAnExpressionThrows(RuntimeException thrown) {
    var rule =
        computing(
            value -> {
              throw thrown;
            });
    return Confluence.of(PAIRS)
        .withExamples(ExampleValues.in(CATEGORY))
        .check(List.of(rule, DROP))
        .answer();
  }

  private static List<Boolean> exactnessWhereATestThrows(RuntimeException thrown) {
    var rule =
        SpanRule.of(MODEL.syntax().update("match { c(n) }"))
            .when(
                ValueTest.of(
                    "it throws",
                    N,
                    value -> {
                      throw thrown;
                    }));
    return PAIRS.conflicts(DROP, rule).map(CriticalPair::isExact).asJava();
  }

  @ParameterizedTest
  @MethodSource("noFailureOfAnExpression")
  void aDefectACancellationAndALimitGetThrough(RuntimeException thrown) {
    assertThatThrownBy(() -> confluenceWhereAnExpressionThrows(thrown)).isSameAs(thrown);
    assertThatThrownBy(() -> exactnessWhereATestThrows(thrown)).isSameAs(thrown);
  }

  @ParameterizedTest
  @MethodSource("failures")
  void aFailureLeavesTheQuestionOpen(RuntimeException thrown) {
    assertThat(confluenceWhereAnExpressionThrows(thrown)).isEqualTo(Answer.UNKNOWN);
    assertThat(exactnessWhereATestThrows(thrown)).containsExactly(false);
  }

  @Test
  void codeThatTakesAnUnknownForAValueIsTriedWhereThereIsOne() {
    var rule = computing(value -> Value.of((Long) ((Value) value).get() + 1));
    assertThat(Confluence.of(PAIRS).check(List.of(rule, DROP)).answer()).isEqualTo(Answer.NO);
  }
}
