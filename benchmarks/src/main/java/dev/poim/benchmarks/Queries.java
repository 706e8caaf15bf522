package dev.poim.benchmarks;

import com.google.common.collect.Maps;
import dev.poim.sparql.Rdf;
import dev.poim.sparql.RdfFormat;
import dev.poim.structures.io.Source;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** CONSTRUCT and SELECT against Jena and RDF4J. */
final class Queries {
  private static final List<Shape> REAL =
      List.of(
          new Shape(
              "Grandparents",
              "?a :grandparent ?c",
              "?a rdfs:subClassOf ?b . ?b rdfs:subClassOf ?c"),
          new Shape("Typed links", "?c ?p ?d", "?x a ?c ; ?p ?y . ?y a ?d"));

  /** On less data, the command's times are too short for its clock. */
  private static final int LEAST_FOR_FRESH = 100_000;

  private Queries() {}

  static void social(Bench bench) throws Exception {
    for (Network network : bench.networks()) {
      compare(
          bench,
          "Basic patterns, " + network,
          network.file(bench),
          Shape.SOCIAL,
          bench.size() >= LEAST_FOR_FRESH);
    }
  }

  static void real(Bench bench) throws Exception {
    for (String name :
        List.of("schemaorg/schemaorg-current-https.ttl", "obo-ro/ro.owl", "brick/soda_brick.ttl")) {
      for (Path source : Bench.shared("data/" + name)) {
        Path file = bench.folder().resolve("real.nt");
        try (Writer out = Files.newBufferedWriter(file)) {
          Rdf.write(Rdf.reader().read(Source.of(source)), RdfFormat.N_TRIPLES, out);
        }
        compare(
            new Bench(bench.size() / 5, bench.withPeers(), bench.folder()),
            name,
            file,
            REAL,
            false);
      }
    }
  }

  private static void compare(
      Bench bench, String title, Path file, List<Shape> shapes, boolean isFresh) throws Exception {
    Map<String, Shape> named = Maps.uniqueIndex(shapes, Shape::name);
    try (Contest contest = new Contest(bench, file)) {
      for (String form : bench.picked(List.of("CONSTRUCT", "SELECT"))) {
        boolean constructs = form.equals("CONSTRUCT");
        contest.table(
            title + ": " + form,
            Maps.transformValues(named, constructs ? Shape::construct : Shape::select),
            isFresh && constructs);
      }
    }
  }
}
