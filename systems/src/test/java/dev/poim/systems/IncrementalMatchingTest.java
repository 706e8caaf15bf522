package dev.poim.systems;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.rules.rewriting.Derivation;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class IncrementalMatchingTest {
  private static final String STIRRING =
      """
      semantics sqpo
      rule link { match { N(x) N(y) } create { e(x, y) a(y) } }
      rule cut { match { e(x, y) } delete { e(x, y) } create { E(k, y, x) } }
      rule drop { match { b(x) } delete { N(x) } }
      rule glue { match { e(x, y) } where x != y merge x, y }
      rule copy { match { a(x) } delete { a(x) } clone x as y create { b(y) } }
      rule raise { match { w(x, n) } delete { w(x, n) } create { w(x, (n + 1) % 3) } }
      """;

  @Test
  void theChangesOfARandomRunKeepTheMatchesAsAFreshSearchFindsThem() {
    int changes = 0;
    for (int seed = 0; seed < 90; seed++) {
      RandomRules random = new RandomRules(seed);
      String text = random.pattern();
      var system = Systems.parse(STIRRING + text);
      var pattern = system.rule("q");
      var rewriter = pattern.rewriter();
      var category = rewriter.category();
      List<Derivation<Structure<Element>, Homomorphism<Element>>> steps = new ArrayList<>();
      Graph start = system.parseGraph(random.graph(5, 12));
      system
          .running()
          .from(start)
          .seed(seed)
          .maxSteps(8)
          .generic()
          .observedBy((rule, step) -> steps.add(step))
          .from(start.structure());
      for (var step : steps) {
        var change = rewriter.matchChange(pattern.spanRule(), step);
        var before = rewriter.matches(pattern.spanRule(), step.data()).toSeq();
        var after = rewriter.matches(pattern.spanRule(), step.result()).toSeq();
        var surviving =
            category
                .matches(pattern.spanRule().pattern(), step.context())
                .toSeq()
                .filter(
                    match ->
                        before.contains(category.andThen(match, step.d()))
                            && after.contains(category.andThen(match, step.h())));
        assertThat(change.vanished().asJava())
            .as(text)
            .containsExactlyInAnyOrderElementsOf(
                before.removeAll(surviving.map(match -> category.andThen(match, step.d()))));
        assertThat(change.appeared().asJava())
            .as(text)
            .containsExactlyInAnyOrderElementsOf(
                after.removeAll(surviving.map(match -> category.andThen(match, step.h()))));
        changes += change.vanished().size() + change.appeared().size();
      }
    }
    assertThat(changes).isGreaterThan(100);
  }

  @Test
  void aDeletionCanBringAMatchAbout() {
    var system =
        Systems.parse(
            "graph start { e(p, q) e(q, r) } rule prune { match { e(x, y) } unless { e(y, z) } delete { N(y) } }");
    var prune = system.rule("prune");
    var step =
        prune
            .rewriter()
            .step(prune.spanRule(), prune.matches(system.start()).get(0).morphism())
            .get();
    var change = prune.rewriter().matchChange(prune.spanRule(), step);
    assertThat(change.vanished().mkString()).isEqualTo("{x -> q, y -> r}");
    assertThat(change.appeared().mkString()).isEqualTo("{x -> p, y -> q}");
  }
}
