package dev.poim.rules.saturation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.category.LimitExceededException;
import dev.poim.rules.Calculus;
import dev.poim.rules.Poim;
import dev.poim.rules.Rule;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import io.vavr.collection.Vector;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ChaseTest {
  private static final DataModel MODEL =
      () ->
          Signature.builder("facts")
              .values("V")
              .sort("N")
              .sort("E", "N", "N")
              .relation("r", "V", "V")
              .relation("s", "V", "V")
              .partialFunction("f", "V", "V")
              .build();
  private static final StructureCategory<Element, Structure<Element>> CATEGORY = MODEL.category();
  private static final String TRANSITIVE = "match { r(x, y) r(y, z) } create { r(x, z) }";

  private static Structure<Element> graph(String text) {
    return MODEL.syntax().graph(text);
  }

  private static Chase<Structure<Element>, Homomorphism<Element>> chase(String... rules) {
    return Chase.of(
        CATEGORY,
        Vector.of(rules)
            .zipWithIndex(
                (text, index) -> Rule.of(MODEL.syntax().query(text)).named("rule" + index)));
  }

  private static Structure<Element> chain(int length) {
    return graph(
        IntStream.range(0, length)
            .mapToObj(i -> "r(%d, %d)".formatted(i, i + 1))
            .collect(joining()));
  }

  @Property(seed = "1", tries = 200)
  void semiNaiveEvaluationReachesTheNaiveFixpointAndEachFactHasAProof(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<String> atom =
        () ->
            "%c(%c, %c) "
                .formatted(
                    "rs".charAt(random.nextInt(2)),
                    "xyz".charAt(random.nextInt(3)),
                    "xyz".charAt(random.nextInt(3)));
    String[] texts =
        Stream.generate(
                () ->
                    "match { r(x, y) %c(y, z) } %s create { %s }"
                        .formatted(
                            "rs".charAt(random.nextInt(2)),
                            random.nextBoolean() ? "" : "provided {" + atom.get() + "}",
                            atom.get()))
            .limit(3)
            .toArray(String[]::new);
    var data =
        graph(
            Stream.generate(
                    () ->
                        "%c(%d, %d)"
                            .formatted(
                                "rs".charAt(random.nextInt(2)),
                                random.nextInt(6),
                                random.nextInt(6)))
                .limit(9)
                .collect(joining()));
    var naive = data;
    for (long size = -1; size < naive.size(); ) {
      size = naive.size();
      for (String text : texts) {
        naive =
            CATEGORY.union(
                naive,
                Poim.in(CATEGORY)
                    .result(Rule.of(MODEL.syntax().query(text)), naive, Calculus.HIGH)
                    .get());
      }
    }
    var saturation = chase(texts).result(data).get();
    assertThat(saturation.result()).isEqualTo(naive);
    CATEGORY.facts(saturation.result()).forEach(fact -> assertProved(saturation, data, fact, 0));
  }

  private static void assertProved(
      Saturation<Structure<Element>, Homomorphism<Element>> saturation,
      Structure<Element> data,
      Homomorphism<Element> fact,
      int depth) {
    assertThat(depth).isLessThan(80);
    var origin = saturation.origin(fact);
    assertThat(origin.isEmpty()).isEqualTo(data.containsAll(fact.source()));
    origin.forEach(
        firing -> {
          assertThat(CATEGORY.image(firing.comatch()).object().containsAll(fact.source())).isTrue();
          assertThat(firing.premises())
              .isNotEmpty()
              .allSatisfy(premise -> assertProved(saturation, data, premise, depth + 1));
        });
  }

  @Test
  void closuresOfALongChain() {
    var doubling = chase(TRANSITIVE).result(chain(256)).get();
    assertThat(doubling.result().size()).isEqualTo(256 * 257 / 2);
    assertThat(doubling.rounds()).isEqualTo(8);
    assertThat(
            chase(
                    "match { r(x, y) } create { s(x, y) }",
                    "match { s(x, y) r(y, z) } create { s(x, z) }")
                .result(chain(300))
                .get()
                .result()
                .facts("s"))
        .hasSize(300 * 301 / 2);
  }

  @Test
  void aRuleThatMakesElementsFiresOnlyWhereItIsNotSatisfied() {
    var data = graph("r(1, 2) r(1, 3) r(4, 5) s(4, 6)");
    var saturation = chase("match { r(x, y) } create { s(x, fresh) }").result(data).get();
    assertThat(saturation.result().size()).isEqualTo(5);
    CATEGORY.facts(saturation.result()).forEach(fact -> assertProved(saturation, data, fact, 0));
    var edges = graph("E(e, a, b) E(f, b, c) E(g, a, b) E(h, c, d)");
    var closed = chase("match { E(e, x, y) E(f, y, z) } create { E(g, x, z) }").result(edges).get();
    assertThat(closed.result().facts("E")).hasSize(7);
    CATEGORY.facts(closed.result()).forEach(fact -> assertProved(closed, edges, fact, 0));
  }

  @Test
  void aRuleMakesNoElementWhereLaterPlainRulesMakeItsConclusionTrue() {
    var rules =
        chase(
            "match { r(x, y) } create { s(x, fresh) }",
            "match { f(x, y) } create { s(y, x) }",
            "match { r(x, y) } create { f(y, x) }");
    var saturation = rules.result(graph("r(1, 2)")).get();
    assertThat(saturation.result()).isEqualTo(graph("r(1, 2) f(2, 1) s(1, 2)"));
    assertThat(saturation.rounds()).isOne();
  }

  @Test
  void aLimitNamesTheRuleThatDiverges() {
    var diverging =
        chase("match { s(x, y) } create { s(y, x) }", "match { r(x, y) } create { r(y, fresh) }");
    assertThatThrownBy(() -> diverging.withMaxRounds(5).result(chain(1)))
        .isInstanceOf(LimitExceededException.class)
        .hasMessage("rule1 still fires after the limit of 5 rounds");
    assertThatThrownBy(() -> diverging.withMaxSize(7).result(chain(1)))
        .hasMessage("rule1 takes the graph beyond the limit of 7 facts");
    assertThat(chase(TRANSITIVE).withMaxRounds(1).withMaxSize(3).result(chain(2)).get().rounds())
        .isOne();
  }

  @Test
  void aFunctionMergesOrObstructs() {
    var rule = chase("match { r(x, y) } create { f(x, y) }");
    assertThat(rule.result(graph("r(1, 2) r(1, v) s(v, v)")).get().result())
        .isEqualTo(graph("r(1, 2) f(1, 2) s(2, 2)"));
    assertThat(rule.result(graph("r(1, 2) r(1, 3)")).getLeft().toString())
        .startsWith("rule0: f(1)");
  }

  /** A match that "for all" rejects at first is accepted once another rule has caught up. */
  @Test
  void aConditionThatGrowthCanTurnIsJudgedAgainAtOldMatches() {
    var closed =
        chase(
                "match { r(x, x) } unless { r(x, y) unless { s(y, y) } } create { f(x, 0) }",
                "match { r(x, y) } create { s(y, y) }")
            .run(graph("r(1, 1) r(1, 2)"));
    assertThat(closed.result().facts("f")).hasSize(1);
  }

  @Test
  void theSizeLimitIsExactForARuleThatMakesNothingNew() {
    assertThat(chase(TRANSITIVE).withMaxSize(6).run(chain(3)).result().size()).isEqualTo(6);
    assertThatThrownBy(() -> chase(TRANSITIVE).withMaxSize(5).run(chain(3)))
        .hasMessageContaining("limit of 5 facts");
  }

  @Test
  void aPremiseIsNotListedBesideTheFactThatNeedsIt() {
    var closed = chase("match { E(e, x, y) } create { r(0, 0) }").run(graph("E(e, a, b)"));
    var origin = closed.origin(CATEGORY.inclusion(graph("r(0, 0)"), closed.result())).get();
    assertThat(origin.premises().map(Homomorphism::source)).containsExactly(graph("E(e, a, b)"));
  }

  @Test
  void limitsMayBeZeroButNotLess() {
    var idle = chase("match { r(x, y) } create { r(x, y) }");
    assertThat(idle.withMaxRounds(0).withMaxSize(0).run(chain(1)).result()).isEqualTo(chain(1));
    assertThatThrownBy(() -> idle.withMaxRounds(-1))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("negative");
  }
}
