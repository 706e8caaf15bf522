package dev.poim.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Iterables;
import dev.poim.rules.Calculus;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Joins, OPTIONAL and grouping against DuckDB, which has a table of integers for each predicate,
 * and stores its result in a table.
 */
final class Relational {
  private record Twin(String name, String sparql, String sql) {}

  private static final List<Twin> QUERIES =
      List.of(
          new Twin(
              "Star",
              "SELECT * { ?x :name ?n ; :age ?a ; :city ?c }",
              "SELECT s, n.o n, a.o a, c.o c FROM name n JOIN age a USING (s) JOIN city c USING (s)"),
          new Twin(
              "Two-step path",
              "SELECT * { ?x :knows ?y . ?y :knows ?z }",
              "SELECT a.s x, a.o y, b.o z FROM knows a JOIN knows b ON a.o = b.s"),
          new Twin(
              "Its distinct ends",
              "SELECT DISTINCT ?x ?z { ?x :knows ?y . ?y :knows ?z }",
              "SELECT DISTINCT a.s, b.o FROM knows a JOIN knows b ON a.o = b.s"),
          new Twin(
              "Snowflake",
              "SELECT * { ?x :knows ?y . ?y :age ?a ; :city ?c . ?c :country ?k }",
              "SELECT k.s x, k.o y, a.o a, c.o c, n.o k FROM knows k JOIN age a ON k.o = a.s JOIN city c ON k.o = c.s JOIN country n ON c.o = n.s"),
          new Twin(
              "Friends in one city",
              "SELECT * { ?x :knows ?y ; :city ?c . ?y :city ?c }",
              "SELECT k.s x, k.o y, a.o c FROM knows k JOIN city a ON k.s = a.s JOIN city b ON k.o = b.s AND a.o = b.o"),
          new Twin(
              "Triangle",
              "SELECT * { ?x :knows ?y . ?y :knows ?z . ?z :knows ?x }",
              "SELECT a.s x, b.s y, c.s z FROM knows a JOIN knows b ON a.o = b.s JOIN knows c ON b.o = c.s AND c.o = a.s"),
          new Twin(
              "Four-cycle",
              "SELECT * { ?x :knows ?y . ?y :knows ?z . ?z :knows ?w . ?w :knows ?x }",
              "SELECT a.s x, b.s y, c.s z, d.s w FROM knows a JOIN knows b ON a.o = b.s JOIN knows c ON b.o = c.s JOIN knows d ON c.o = d.s AND d.o = a.s"),
          new Twin(
              "Four-cycle over two relations",
              "SELECT * { ?x :knows ?y . ?y :knows ?z . ?x :likes ?p . ?z :likes ?p }",
              "SELECT a.s x, b.s y, b.o z, l.o p FROM knows a JOIN knows b ON a.o = b.s JOIN likes l ON l.s = a.s JOIN likes m ON m.s = b.o AND m.o = l.o"),
          new Twin(
              "OPTIONAL",
              "SELECT * { ?x :name ?n OPTIONAL { ?x :email ?e } }",
              "SELECT s, n.o n, e.o e FROM name n LEFT JOIN email e USING (s)"),
          new Twin(
              "OPTIONAL after a join",
              "SELECT * { ?x :knows ?y OPTIONAL { ?y :likes ?p } }",
              "SELECT k.s x, k.o y, l.o p FROM knows k LEFT JOIN likes l ON k.o = l.s"),
          new Twin(
              "MINUS on two variables",
              "SELECT * { ?x :knows ?y MINUS { ?y :knows ?x } }",
              "SELECT * FROM knows a ANTI JOIN knows b ON a.s = b.o AND a.o = b.s"),
          new Twin(
              "GROUP BY",
              "SELECT ?c (COUNT(*) AS ?n) (SUM(?a) AS ?sum) { ?x :city ?c ; :age ?a } GROUP BY ?c",
              "SELECT c.o, count(*), sum(a.o) FROM city c JOIN age a USING (s) GROUP BY c.o"),
          new Twin(
              "Count over a path",
              "SELECT ?x (COUNT(?z) AS ?n) { ?x :knows ?y . ?y :knows ?z } GROUP BY ?x",
              "SELECT a.s, count(*) FROM knows a JOIN knows b ON a.o = b.s GROUP BY a.s"),
          new Twin(
              "Two keys",
              "SELECT ?c ?d (COUNT(*) AS ?n) { ?x :knows ?y ; :city ?c . ?y :city ?d } GROUP BY ?c ?d",
              "SELECT a.o c, b.o d, count(*) FROM knows k JOIN city a ON k.s = a.s JOIN city b ON k.o = b.s GROUP BY ALL"),
          new Twin(
              "COUNT DISTINCT",
              "SELECT ?c (COUNT(DISTINCT ?p) AS ?n) { ?x :city ?c ; :likes ?p } GROUP BY ?c",
              "SELECT c.o, count(DISTINCT l.o) FROM city c JOIN likes l USING (s) GROUP BY c.o"),
          new Twin(
              "Top ten",
              "SELECT ?y (COUNT(?x) AS ?n) { ?x :knows ?y } GROUP BY ?y ORDER BY DESC(?n) LIMIT 10",
              "SELECT o, count(*) n FROM knows GROUP BY o ORDER BY n DESC LIMIT 10"));

  private Relational() {}

  static void run(Bench bench) throws Exception {
    for (Network network : bench.networks()) {
      Dataset data = Engines.loadOurs(network.file(bench));
      Bench.table(
          "Against DuckDB, %s, %,d triples, in ms, best (first)".formatted(network, data.size()),
          "Query",
          "Results",
          "POIM",
          "DuckDB",
          "DuckDB / POIM");
      try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
          Statement duck = connection.createStatement()) {
        load(data, bench, duck);
        List<Option<Double>> ratios = new ArrayList<>();
        for (Twin query : Iterables.filter(QUERIES, twin -> bench.includes(twin.name))) {
          System.gc();
          Bench.Timing ours =
              bench.time(Engines.ours(data, Shape.PREFIXES + query.sparql, Calculus.DIRECT));
          Option<Bench.Timing> theirs =
              bench.withPeers() ? Option.some(time(query, ours, bench, duck)) : Option.none();
          ratios.add(Bench.ratio(ours, List.of(theirs)));
          Bench.row(query.name, ours.results(), ours, theirs, Bench.ratio(ours, List.of(theirs)));
        }
        Bench.row("Geometric mean", "", "", "", Bench.geometricMean(ratios));
      }
    }
  }

  private static Bench.Timing time(Twin query, Bench.Timing ours, Bench bench, Statement duck)
      throws Exception {
    Bench.Timing timing =
        bench.time(() -> duck.executeUpdate("CREATE OR REPLACE TEMP TABLE result AS " + query.sql));
    try (ResultSet count = duck.executeQuery("SELECT count(*) FROM result")) {
      checkState(count.next());
      Bench.agree("DuckDB, " + query.name, ours, new Bench.Timing(0, 0, 0, count.getLong(1)));
    }
    return timing;
  }

  /** A number stands for itself, and any other term for its place in the data. */
  private static void load(Dataset data, Bench bench, Statement duck)
      throws IOException, SQLException {
    Map<Term, Integer> numbers = new HashMap<>();
    data.elements()
        .forEach(
            term ->
                numbers.put(
                    term,
                    term instanceof Literal literal && !literal.isString()
                        ? Integer.parseInt(literal.lexicalForm())
                        : numbers.size()));
    Map<String, StringBuilder> tables = new TreeMap<>();
    for (var triple : data.defaultGraph().triples()) {
      String predicate = ((Iri) triple.predicate()).value();
      if (predicate.startsWith(Social.NAMESPACE)) {
        tables
            .computeIfAbsent(
                predicate.substring(Social.NAMESPACE.length()), name -> new StringBuilder())
            .append(numbers.get(triple.subject()))
            .append(',')
            .append(numbers.get(triple.object()))
            .append('\n');
      }
    }
    duck.execute("SET autoinstall_known_extensions = false");
    for (Map.Entry<String, StringBuilder> table : tables.entrySet()) {
      String file =
          Files.writeString(bench.folder().resolve("table.csv"), table.getValue())
              .toString()
              .replace("'", "''");
      duck.execute(
          "CREATE TABLE %s AS FROM read_csv('%s', header = false, columns = {s: 'INTEGER', o: 'INTEGER'})"
              .formatted(table.getKey(), file));
    }
    duck.execute("ANALYZE");
  }
}
