package dev.poim.systems;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.rules.exploration.Trace;
import dev.poim.rules.rewriting.Derivation;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import io.vavr.collection.Seq;

/** Steps and traces by the categorical definition. */
final class NaiveSpace {
  private NaiveSpace() {}

  static Seq<Structure<Element>> steps(SystemRule rule, Structure<Element> data) {
    var rewriter = rule.rewriter();
    return rewriter
        .matches(rule.spanRule(), data)
        .toSeq()
        .flatMap(match -> rewriter.occurrences(rule.spanRule(), match))
        .flatMap(occurrence -> rewriter.stepAt(rule.spanRule(), occurrence))
        .map(Derivation::result);
  }

  /** Takes each step again at its match, which must lie in the very graph before. */
  static void assertIsDerivation(
      RewritingSystem system, Trace<Structure<Element>, Homomorphism<Element>> trace) {
    Structure<Element> data = system.start().structure();
    assertThat(trace.start()).isEqualTo(data);
    for (var step : trace.steps()) {
      SystemRule rule = system.rule(step.rule());
      var occurrence = step.occurrences().single();
      assertThat(rule.rewriter().matches(rule.spanRule(), data)).contains(occurrence.match());
      data = rule.rewriter().stepAt(rule.spanRule(), occurrence).get().result();
      assertThat(step.result()).isEqualTo(data);
    }
  }
}
