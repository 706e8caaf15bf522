package dev.poim.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Maps;
import dev.poim.rules.Calculus;
import dev.poim.sparql.Answer;
import dev.poim.sparql.Rdf;
import dev.poim.sparql.RdfDocument;
import dev.poim.sparql.RdfFormat;
import dev.poim.sparql.Sparql;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraph;
import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFWriter;

/** Loading, memory and writing. */
final class Storage {
  private Storage() {}

  static void load(Bench bench) throws Exception {
    Path file = Social.file(bench, bench.size());
    Engines.loadOurs(Social.file(bench, 100));
    Bench.table(
        "Loading N-Triples with indexes, in ms, best (first)",
        "Engine",
        "Time",
        "Against POIM",
        "Bytes a triple",
        "After all the queries");
    Bench.Timing ours = bench.time(() -> Engines.loadOurs(file).size());
    Bench.row(
        "POIM",
        ours,
        "",
        retained(() -> Engines.loadOurs(file)) / ours.results(),
        retained(
                () -> {
                  Dataset data = Engines.loadOurs(file);

                  for (Shape shape : Shape.SOCIAL) {
                    Engines.ours(data, shape.construct(), Calculus.DIRECT).call();
                  }
                  return data;
                })
            / ours.results());
    for (Bench.Timing jena : bench.peer("Jena", ours, () -> Engines.loadJena(file).size())) {
      Bench.row(
          "Jena",
          jena,
          jena.best() / ours.best(),
          retained(() -> Engines.loadJena(file)) / ours.results(),
          "");
    }
    for (Bench.Timing rdf4j : bench.peer("RDF4J", ours, () -> Engines.loadRdf4j(file).size())) {
      Bench.row(
          "RDF4J",
          rdf4j,
          rdf4j.best() / ours.best(),
          retained(() -> Engines.loadRdf4j(file)) / ours.results(),
          "");
    }
  }

  private static double retained(Callable<?> loading) throws Exception {
    long before = usedHeap();
    Object loaded = loading.call();
    try {
      return (double) (usedHeap() - before);
    } finally {
      Reference.reachabilityFence(loaded);
    }
  }

  private static long usedHeap() {
    System.gc();
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  static void write(Bench bench) throws Exception {
    TripleGraph<Term> result =
        ((Answer.Graph)
                Sparql.query(Shape.PATH.construct(), Map.of())
                    .run(Engines.loadOurs(Social.file(bench, bench.size())), Calculus.DIRECT))
            .graph();
    Map<Term, Node> nodes =
        Maps.toMap(result.elements(), term -> NodeFactory.createURI(((Iri) term).value()));
    var triples =
        result.triples().stream()
            .map(
                triple ->
                    org.apache.jena.graph.Triple.create(
                        nodes.get(triple.subject()),
                        nodes.get(triple.predicate()),
                        nodes.get(triple.object())))
            .toList();
    Bench.table(
        "Writing the path's " + result.size() + " triples, in ms, best (first)",
        "Format",
        "POIM",
        "Jena's streaming writer",
        "Jena / POIM");
    for (RdfFormat format : List.of(RdfFormat.N_TRIPLES, RdfFormat.TURTLE)) {
      Bench.Timing ours =
          bench.time(
              () -> {
                Rdf.write(
                    RdfDocument.of(result, Map.of("", Social.NAMESPACE)),
                    format,
                    new BufferedWriter(
                        new OutputStreamWriter(OutputStream.nullOutputStream(), UTF_8), 1 << 16));
                return result.size();
              });
      var jena =
          bench.peer(
              "Jena",
              ours,
              () -> {
                StreamRDF out =
                    StreamRDFWriter.getWriterStream(
                        OutputStream.nullOutputStream(),
                        format == RdfFormat.TURTLE ? Lang.TURTLE : Lang.NTRIPLES);
                out.start();
                out.prefix("", Social.NAMESPACE);
                triples.forEach(out::triple);
                out.finish();
                return triples.size();
              });
      Bench.row(format, ours, jena, Bench.ratio(ours, List.of(jena)));
    }
  }
}
