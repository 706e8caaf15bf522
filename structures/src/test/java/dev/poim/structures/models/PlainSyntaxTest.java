package dev.poim.structures.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.io.InputException;
import dev.poim.testing.Mutations;
import java.io.IOException;
import java.io.StringWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainSyntaxTest {
  private static final DataModel MODEL =
      () ->
          Signature.builder("toy")
              .values("V")
              .sort("N")
              .sort("E", "N", "N")
              .partialFunction("tag", "N", "V")
              .relation("where", "N")
              .descriptions("tag")
              .build();
  private static final PlainSyntax<Structure<Element>> SYNTAX = MODEL.syntax();
  private static final String RULE =
      "model toy match { E(e, x, y) tag(x, v) } where v > 1.5, x != y unless { E(f, y, z) where z = x } injective delete { E(e, x, y) } create { tag(y, [\"a\\n\", date(\"2020-01-02\")]) }";

  @Property(seed = "1")
  void writingThenReadingChangesNothing(
      @ForAll String name, @ForAll String text, @ForAll long integer, @ForAll double number)
      throws IOException {
    var graph =
        MODEL.category().empty().toBuilder()
            .add("tag", Local.named("n" + name), Value.of(text))
            .add(
                "tag",
                Local.numbered(0),
                Value.of(
                    List.of(
                        integer,
                        number,
                        Double.NaN,
                        Double.NEGATIVE_INFINITY,
                        true,
                        LocalDate.ofEpochDay(integer % 9_000_000),
                        text)))
            .add("tag", Local.named("_0"), new Symbol(text))
            .add("where", Local.named("true"))
            .build();
    StringWriter out = new StringWriter();
    SYNTAX.write(graph, out);
    assertThat(MODEL.category().isomorphism(SYNTAX.graph(out.toString()), graph).isRight())
        .as(out.toString())
        .isTrue();
  }

  @Property(seed = "2", tries = 3000)
  void aMutatedRuleGivesAResultOrACleanError(@ForAll long seed) {
    Throwable failure = catchThrowable(() -> SYNTAX.update(Mutations.of(RULE, seed)));
    assertThat(failure == null || failure instanceof InputException).as("%s", failure).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "N(a)~M(b)|line 2, column 1: toy has no relation M",
        "N(a, b)|takes 1 arguments",
        "tag(a, 1)~~tag(a, 2)|line 3, column 1: tag(a, 1) and tag(a, 2) cannot both hold",
        "tag(a, \"x)|not closed",
        "tag(a, 99999999999999999999)|64 bits",
        "tag(a, date(\"2021-02-29\"))|no date",
        "model other|a file of other"
      })
  void aFaultNamesItsPlace(String text, String message) {
    assertThatThrownBy(() -> SYNTAX.graph(text.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "where v > 1|2",
        "where 2.0 = v|1",
        "where v != 2|3",
        "where v <= \"z\"|1",
        "provided { E(e, x, y) }|2",
        "unless { E(e, x, y) unless { tag(y, w) where w > v } }|3"
      })
  void conditionsSelectMatches(String condition, long count) {
    var data =
        SYNTAX.graph(
            "tag(a, 1) tag(b, 2) tag(c, 2.5) tag(d, \"s\") E(e, a, b) E(f, c, b) # comment");
    var rule = SYNTAX.query("match { tag(x, v) } " + condition);
    assertThat(MODEL.category().matches(rule.diagram().leftFoot(), data, rule.condition()).count())
        .isEqualTo(count);
  }

  @Test
  void aRuleThatCannotMeanAnythingIsRefused() {
    assertThatThrownBy(() -> SYNTAX.query(RULE)).hasMessageContaining("cannot delete");
    assertThatThrownBy(
            () -> SYNTAX.update("match { E(e, x, y) } delete { N(x) } create { E(f, x, y) }"))
        .hasMessageContaining("E(f, x, y) holds an element that is deleted");
    assertThatThrownBy(() -> SYNTAX.update("match { N(x) } where y = 1"))
        .hasMessageContaining("y is in no fact");
    assertThatThrownBy(() -> SYNTAX.update("match {}" + "unless {".repeat(100_000)))
        .hasMessageContaining("limit of 100");
  }

  @Test
  void theEscapesOfJsonAreRead() {
    assertThat(Value.parse("[\"a\\/b\\f\"]").get()).isEqualTo(List.of("a/b\f"));
  }

  @Test
  void conditionsMayStandInsideThePattern() {
    DataModel model = () -> Signature.builder("d").sort("N").relation("e", "N", "N").build();
    var rule = model.syntax().query("match { e(x, y) where x != y } unless { e(y, x) }");
    var data = model.syntax().graph("e(a, a) e(a, b) e(b, c) e(c, b)");
    assertThat(model.category().matches(rule.diagram().leftFoot(), data, rule.condition()).count())
        .isOne();
  }

  @Test
  void aDeletedElementTakesItsMatchedFactsAlong() {
    assertThat(SYNTAX.update("match { E(e, x, y) tag(x, 1) } delete { N(x) }").after())
        .isEqualTo(SYNTAX.graph("N(y)"));
  }

  @Test
  void aNameThatCreateMakesByAccidentIsWarnedOf() {
    List<String> warnings = new ArrayList<>();
    var syntax = SYNTAX.withWarnings(warnings::add);
    syntax.update("match { tag(x, num) N(y) } create { tag(y, num) N(z) }");
    assertThat(warnings).isEmpty();
    syntax.update("match { tag(x, num) N(y) } create { tag(y, nun) }");
    syntax.update("match { N(x) } unless { E(e, x, y) } create { N(y) }");
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("line 1", "nun stands for a value", "did you mean num?");
    assertThat(warnings.get(1)).contains("y is a variable of a condition");
  }
}
