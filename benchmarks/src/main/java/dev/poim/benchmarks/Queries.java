package dev.poim.benchmarks;

import dev.poim.rules.Calculus;
import dev.poim.sparql.Rdf;
import dev.poim.sparql.RdfFormat;
import dev.poim.structures.io.Source;
import dev.poim.triples.Dataset;
import io.vavr.control.Option;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.eclipse.rdf4j.repository.sail.SailRepositoryConnection;

/** CONSTRUCT and SELECT against Jena and RDF4J. */
final class Queries {
  private static final List<Shape> REAL =
      List.of(
          new Shape(
              "Grandparents",
              "?a :grandparent ?c",
              "?a rdfs:subClassOf ?b . ?b rdfs:subClassOf ?c"),
          new Shape("Typed links", "?c ?p ?d", "?x a ?c ; ?p ?y . ?y a ?d"));

  private Queries() {}

  static void social(Bench bench) throws Exception {
    compare(
        bench,
        "Queries on " + bench.size() + " triples",
        Social.file(bench, bench.size()),
        Shape.SOCIAL);
  }

  static void real(Bench bench) throws Exception {
    for (String name :
        List.of("schemaorg/schemaorg-current-https.ttl", "obo-ro/ro.owl", "brick/soda_brick.ttl")) {
      for (Path source : Bench.shared("data/" + name)) {
        Path file = bench.folder().resolve("real.nt");
        try (Writer out = Files.newBufferedWriter(file)) {
          Rdf.write(Rdf.reader().read(Source.of(source)), RdfFormat.N_TRIPLES, out);
        }
        compare(new Bench(bench.size() / 5, bench.withPeers(), bench.folder()), name, file, REAL);
      }
    }
  }

  private static void compare(Bench bench, String title, Path file, List<Shape> shapes)
      throws Exception {
    Dataset data = Engines.loadOurs(file);
    Path theirs =
        bench.withPeers() ? file : Files.writeString(bench.folder().resolve("empty.nt"), "");
    Graph jena = Engines.loadJena(theirs);
    SailRepositoryConnection rdf4j = Engines.loadRdf4j(theirs);
    for (String form : List.of("CONSTRUCT", "SELECT")) {
      Bench.table(
          title + ": " + form + ", in ms, best (first)",
          "Query",
          "Results",
          "POIM",
          "Jena",
          "RDF4J",
          "Faster peer / POIM");
      List<Option<Double>> ratios = new ArrayList<>();
      for (Shape shape : shapes) {
        String text = form.equals("SELECT") ? shape.select() : shape.construct();
        System.gc();
        Bench.Timing ours = bench.time(Engines.ours(data, text, Calculus.DIRECT));
        var peers =
            List.of(
                bench.peer("Jena, " + text, ours, Engines.jena(jena, text)),
                bench.peer("RDF4J, " + text, ours, Engines.rdf4j(rdf4j, text)));
        ratios.add(Bench.ratio(ours, peers));
        Bench.row(
            shape.name(),
            ours.results(),
            ours,
            peers.get(0),
            peers.get(1),
            Bench.ratio(ours, peers));
      }
      Bench.row("Geometric mean", "", "", "", "", Bench.geometricMean(ratios));
    }
    Engines.close(rdf4j);
  }
}
