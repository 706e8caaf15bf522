package dev.poim.sparql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.rules.rewriting.Strategy;
import dev.poim.structures.Structure;
import dev.poim.triples.Blank;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraphs;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** RDF graphs and updates under the rewriting semantics. */
class RdfRewritingTest {
  private static final String PREFIX = "PREFIX : <urn:x:> ";

  @Test
  void anUpdateIsARuleUnderEverySemantics() {
    var rule =
        SpanRule.of(
            Sparql.update(
                    PREFIX
                        + "DELETE { ?s :p ?o } INSERT { ?o :q ?s } WHERE { ?s :p ?o FILTER(!isLiteral(?o)) }",
                    Map.of())
                .rule());
    for (Semantics semantics : Semantics.values()) {
      assertThat(
              Rewriter.in(TripleGraphs.queries(), semantics)
                  .run(
                      Strategy.once(rule).repeat(5),
                      Rdf.parse(PREFIX + ":a :p _:b, 1 . _:b :p :c ."))
                  .get())
          .isEqualTo(Rdf.parse(PREFIX + ":a :p 1 . _:b :q :a . :c :q _:b ."));
    }
  }

  @Test
  void aBlankIsClonedWhereTermsAreNodesAndDeletedWhereNothingElseHoldsIt() {
    var nodes = TripleGraphs.withNodes();
    Function<String, Structure<Term>> lifted =
        turtle -> Rdf.parse(PREFIX + turtle).under(nodes.signature());
    var two = lifted.apply("_:x :p :a . _:y :p :a .");
    var clone =
        SpanRule.of(
            nodes,
            nodes.morphism(
                two, lifted.apply("_:x :p :a ."), Map.of(Blank.labelled("y"), Blank.labelled("x"))),
            nodes.identity(two));
    var cloned =
        Rewriter.in(nodes, Semantics.SQPO)
            .run(Strategy.once(clone), lifted.apply("_:b :p :a ; :q 1 ."))
            .get();
    assertThat(
            nodes
                .isomorphism(cloned, lifted.apply("_:b :p :a ; :q 1 . _:c :p :a ; :q 1 ."))
                .isRight())
        .isTrue();

    var triples = TripleGraphs.queries();
    var delete =
        Strategy.once(
            SpanRule.of(
                triples
                    .edit(Rdf.parse(PREFIX + "_:x :p :a ."), triples.empty())
                    .deleting(Blank.labelled("x"))));
    assertThat(
            Rewriter.in(triples, Semantics.MPOC_PO)
                .run(
                    delete.repeat(9),
                    Rdf.parse(PREFIX + "_:b :p :a ; :q 1 . _:c :p :a . :d :p :a ."))
                .get())
        .isEqualTo(Rdf.parse(PREFIX + "_:b :p :a ; :q 1 . :d :p :a ."));
  }
}
