package dev.poim.cli;

import dev.poim.sparql.Answer;
import dev.poim.sparql.RdfDocument;
import dev.poim.sparql.SparqlResults;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Map;

/** SPARQL's answers as results. */
final class SparqlAnswers {
  private SparqlAnswers() {}

  static Result toResult(Answer answer, Map<String, String> prefixes) {
    if (answer instanceof Answer.Graph graph) {
      return new RdfData(RdfDocument.of(graph.graph(), prefixes), illFormed(graph.illFormed()));
    }
    if (answer instanceof Answer.Table table) {
      return new TableResult(
          table.table().size(),
          (format, out) -> SparqlResults.write(table.table(), format, prefixes, out));
    }
    boolean holds = ((Answer.Truth) answer).holds();
    return new TableResult(holds ? 1 : 0, (format, out) -> SparqlResults.write(holds, format, out));
  }

  static Seq<String> illFormed(long count) {
    return count == 0
        ? Vector.empty()
        : Vector.of(
            "dropped %d ill-formed triple%s: RDF allows no literal as a subject, and only an IRI as a predicate"
                .formatted(count, count == 1 ? "" : "s"));
  }
}
