package dev.poim.triples;

import com.google.common.base.Splitter;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/** Graphs from a terse notation: {@code "?x p _:b, a p b"}. */
final class Graphs {
  static final Seq<Term> TERMS = Vector.of("_:b", "a", "_:c", "?x", "p").map(Graphs::term);

  private Graphs() {}

  static Term term(String text) {
    return text.startsWith("?")
        ? Variable.named(text.substring(1))
        : text.startsWith("_:") ? Blank.labelled(text.substring(2)) : new Iri(text);
  }

  static TripleGraph<Term> graph(String text) {
    return TripleGraph.of(
        Vector.ofAll(Splitter.on(',').trimResults().omitEmptyStrings().split(text))
            .map(triple -> Vector.ofAll(Splitter.on(' ').split(triple)).map(Graphs::term))
            .map(terms -> Triple.of(terms.get(0), terms.get(1), terms.get(2))));
  }
}
