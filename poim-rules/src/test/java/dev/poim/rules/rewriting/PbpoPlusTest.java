package dev.poim.rules.rewriting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.category.Condition;
import dev.poim.category.MatchMode;
import dev.poim.category.Span;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With the right types, PBPO+ takes exactly the steps of DPO and of SqPO at injective matches. */
class PbpoPlusTest {
  private static final DataModel GRAPHS =
      () -> Signature.builder("graphs").sort("N").sort("E", "N", "N").build();
  private static final StructureCategory<Element, Structure<Element>> CATEGORY = GRAPHS.category();
  private static final Element REST = Local.named("rest");

  private static Structure<Element> graph(String text) {
    return GRAPHS.syntax().graph(text);
  }

  /** A name with a prime goes where the name without it does. */
  private static Homomorphism<Element> folding(Structure<Element> from, Structure<Element> to) {
    return CATEGORY.morphism(
        from, to, element -> Local.named(((Local) element).name().get().replace("'", "")));
  }

  private static Seq<Element> nodes(Structure<Element> graph) {
    return Vector.ofAll(graph.facts("N")).map(fact -> fact.get(0));
  }

  /** A graph with a node for the context, and any edges among that and some of its own nodes. */
  private static Structure<Element> open(Structure<Element> graph, Seq<Element> nodes) {
    Structure.Builder<Element> type = graph.toBuilder();
    for (var ends : nodes.append(REST).crossProduct()) {
      type.add(
          "E",
          Local.named(((Local) ends._1).name().get() + ">" + ((Local) ends._2).name().get()),
          ends._1,
          ends._2);
    }
    return type.build();
  }

  private static Structure<Element> form(Structure<Element> graph) {
    return CATEGORY.target(CATEGORY.canonicalForm(graph).forward());
  }

  private static Structure<Element> random(Random random) {
    return graph(
        "N(a) N(b) "
            + Vector.tabulate(
                    random.nextInt(5),
                    i ->
                        "E(e%d, %c, %c)"
                            .formatted(i, 'a' + random.nextInt(3), 'a' + random.nextInt(3)))
                .mkString(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "DPO | E(e, x, y) | N(x) | E(f, x, x)",
        "DPO | E(e, x, y) | N(x) N(y) | E(f, y, x)",
        "DPO | N(x) N(y) | N(y) | E(f, y, z)",
        "SQPO | E(e, x, y) | N(x) | E(f, x, x)",
        "SQPO | N(x) | N(x) N(`x'`) | E(f, x, `x'`)",
        "SQPO | E(e, x, y) | N(x) N(`x'`) | N(x) N(`x'`)"
      })
  void itSimulates(Semantics semantics, String before, String between, String after) {
    Structure<Element> left = graph(before);
    Structure<Element> kept = graph(between);
    var span = Span.of(CATEGORY, folding(kept, left), CATEGORY.inclusion(kept, graph(after)));
    // Under DPO the context may touch only what is kept.
    Structure<Element> leftType = open(left, nodes(semantics == Semantics.DPO ? kept : left));
    Structure<Element> keptType = open(kept, nodes(kept));
    var rule =
        PbpoPlus.of(
            CATEGORY,
            span,
            CATEGORY.inclusion(left, leftType),
            CATEGORY.inclusion(kept, keptType),
            folding(keptType, leftType));
    Random random = new Random(1);
    int steps = 0;
    for (int tries = 0; tries < 20; tries++) {
      Structure<Element> data = random(random);
      var expected =
          CATEGORY
              .matches(left, data, Condition.mode(MatchMode.INJECTIVE))
              .toSeq()
              .flatMap(match -> semantics.derive(CATEGORY, span, match))
              .map(step -> List.of(step.m(), form(step.result())));
      assertThat(
              rule.matches(data)
                  .toSeq()
                  .map(at -> List.of(at.match(), form(rule.step(at).get().derivation().result())))
                  .asJava())
          .containsExactlyInAnyOrderElementsOf(expected);
      steps += expected.size();
    }
    assertThat(steps).isPositive();
  }

  @Test
  void aMatchIsNotStrongIfMoreThanItsImageHasThePatternsType() {
    Structure<Element> node = graph("N(x)");
    var same = CATEGORY.identity(node);
    var rule = PbpoPlus.of(CATEGORY, Span.of(CATEGORY, same, same), same, same, same);
    Structure<Element> two = graph("N(x) N(`x'`)");
    assertThat(rule.matches(node).count()).isOne();
    assertThat(rule.matches(two).count()).isZero();
    assertThat(
            rule.step(new PbpoPlus.StrongMatch<>(CATEGORY.inclusion(node, two), folding(two, node)))
                .getLeft()
                .toString())
        .contains("not strong");
    assertThatThrownBy(
            () ->
                PbpoPlus.of(
                    CATEGORY,
                    Span.of(CATEGORY, same, same),
                    same,
                    CATEGORY.inclusion(node, two),
                    folding(two, node)))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
