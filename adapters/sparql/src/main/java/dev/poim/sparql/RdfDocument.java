package dev.poim.sparql;

import com.google.common.collect.ImmutableMap;
import dev.poim.triples.Dataset;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraph;
import io.vavr.collection.Seq;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What an RDF file holds.
 *
 * @param dataset its graphs
 * @param prefixes its namespaces by prefix, in the order of their declaration
 */
public record RdfDocument(Dataset dataset, Map<String, String> prefixes) {
  /** Copies the prefixes. */
  public RdfDocument {
    prefixes = ImmutableMap.copyOf(prefixes);
  }

  /** A document with a default graph only. */
  public static RdfDocument of(TripleGraph<Term> graph, Map<String, String> prefixes) {
    return new RdfDocument(Dataset.of(graph), prefixes);
  }

  /**
   * The RDF merge of some documents: their coproduct, so equal blank labels in two of them are two
   * blanks. Where they disagree on a prefix, the first wins.
   */
  public static RdfDocument merge(Seq<RdfDocument> documents) {
    if (documents.size() == 1) {
      return documents.head();
    }
    Map<String, String> prefixes = new LinkedHashMap<>();
    documents.forEach(document -> document.prefixes.forEach(prefixes::putIfAbsent));
    return new RdfDocument(
        Dataset.category().coproduct(documents.map(RdfDocument::dataset)).get().object(), prefixes);
  }

  /** The default graph. */
  public TripleGraph<Term> graph() {
    return dataset.defaultGraph();
  }
}
