package dev.poim.benchmarks;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Map;

/** Queries with more than a basic pattern, against Jena and RDF4J. */
final class Everyday {
  private static final Map<String, String> QUERIES =
      ImmutableMap.<String, String>builder()
          .put("OPTIONAL", "SELECT ?x ?n ?e { ?x :name ?n OPTIONAL { ?x :email ?e } }")
          .put(
              "GROUP BY",
              "SELECT ?c (COUNT(*) AS ?n) (AVG(?a) AS ?mean) { ?x :city ?c ; :age ?a } GROUP BY ?c")
          .put(
              "Top ten by a count",
              "SELECT ?y (COUNT(?x) AS ?n) { ?x :knows ?y } GROUP BY ?y ORDER BY DESC(?n) LIMIT 10")
          .put(
              "Top ten by two values",
              "SELECT ?n ?a { ?x :name ?n ; :age ?a } ORDER BY DESC(?a) ?n LIMIT 10")
          .put("ORDER BY", "SELECT ?x ?n { ?x :name ?n } ORDER BY ?n")
          .put("Path", "SELECT ?x ?boss { ?x :manager+ ?boss }")
          .put("MINUS", "SELECT ?x { ?x :age 30 MINUS { ?x :age 30 ; :email ?e } }")
          .put("NOT EXISTS", "SELECT ?x ?y { ?x :knows ?y FILTER NOT EXISTS { ?y :knows ?x } }")
          .put("BIND a number", "SELECT ?x ?months { ?x :age ?a BIND(12 * ?a AS ?months) }")
          .put(
              "BIND a string",
              "SELECT ?x ?label { ?x :name ?n BIND(CONCAT('Dr ', UCASE(?n)) AS ?label) }")
          .put(
              "VALUES",
              "SELECT ?x ?n { VALUES ?c { :city0 :city1 :city5 } ?x :city ?c ; :name ?n }")
          .put(
              "Subquery",
              "SELECT ?n ?k { { SELECT ?x (COUNT(*) AS ?k) { ?x :likes ?p } GROUP BY ?x } ?x :name ?n }")
          .put(
              "CONSTRUCT with OPTIONAL",
              "CONSTRUCT { ?x :label ?n ; :contact ?e } { ?x :name ?n OPTIONAL { ?x :email ?e } }")
          .buildOrThrow();

  private Everyday() {}

  static void run(Bench bench) throws Exception {
    for (Network network : bench.networks()) {
      try (Contest contest = new Contest(bench, network.file(bench))) {
        contest.table(
            "Everyday queries, " + network,
            Maps.transformValues(QUERIES, text -> Shape.PREFIXES + text),
            false);
      }
    }
  }
}
