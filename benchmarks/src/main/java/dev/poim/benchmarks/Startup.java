package dev.poim.benchmarks;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.poim.sparql.Rdf;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.exec.QueryExec;

/** A small query as a whole process, against the same in a Jena program. */
public final class Startup {
  private Startup() {}

  /** The Jena program. Its arguments are the data and the query. */
  public static void main(String[] args) {
    Graph data = RDFParser.source(args[0]).toGraph();
    try (QueryExec run = QueryExec.graph(data).query(QueryFactory.read(args[1])).build()) {
      RDFDataMgr.write(System.out, run.construct(), Lang.TURTLE);
    }
  }

  static void run(Bench bench) throws Exception {
    Path root = Path.of(System.getProperty("poim.root", "."));
    Path home = root.resolve("cli/target/poim");
    String data = root + "/examples/data/people.ttl";
    String query = root + "/examples/data/cards.rq";
    String classes =
        Path.of(Startup.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            + File.pathSeparator
            + home
            + "/lib/*";
    Bench.Timing ours =
        bench.time(() -> triples(home + "/bin/poim", "query", "--data", data, "--query", query));
    var jena =
        bench.peer(
            "Jena",
            ours,
            () ->
                triples(
                    Launch.java(System.getProperty("java.home")),
                    "-cp",
                    classes,
                    Startup.class.getName(),
                    data,
                    query));
    Bench.table("A small query, whole process, in ms, best (first)", "POIM", "Jena", "Jena / POIM");
    Bench.row(ours, jena, Bench.ratio(ours, List.of(jena)));
  }

  private static long triples(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    checkState(process.waitFor() == 0, "%s failed", command[0]);
    return Rdf.parse(printed).size();
  }
}
