package dev.poim.cli.internal.startup;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.poim.cli.internal.commands.PoimCommand;
import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.ExitCode;
import io.vavr.collection.Vector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs some typical commands, so that {@code bin/prepare} can archive the classes that they load.
 */
final class ClassArchiveWorkload {
  private static final String TURTLE =
      "@prefix : <http://example.org/> . :a :p 1, 'x'@en, [ :p :b ] .";
  private static final String CYPHER = "CREATE (:A {k: 1})-[:T]->({s: 'x'})";

  private static final String SYSTEM =
      """
      model m { sort N  relation e(N, N)  relation at(N) }
      graph start { e(a, b) e(b, c) e(c, a) at(a) }
      rule grow { match { at(x) e(x, y) } unless { at(y) } delete { e(x, y) } create { at(y) N(z) } }
      check ends { EF deadlock }
      """;

  private ClassArchiveWorkload() {}

  public static void main(String[] args) throws IOException {
    call(SYSTEM, Vector.of("explore", "-"));
    call(SYSTEM, Vector.of("run", "-"));
    Path folder = Files.createTempDirectory("poim-prepare");
    try {
      call("", Vector.of("explore", SampleGrammar.writeIn(folder).toString(), "--time"));
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
    run(
        TURTLE,
        "query",
        "-e",
        "PREFIX : <http://example.org/> CONSTRUCT { ?s :q [], ?o } { ?s :p ?o }");
    run(
        TURTLE,
        "query",
        "-e",
        "SELECT * { ?s ?p ?o FILTER(?o != 1) OPTIONAL { ?o ?p ?z } } ORDER BY ?s");
    run(
        "<urn:a> <urn:p> \"x\" .",
        "query",
        "--syntax",
        "nt",
        "--results",
        "csv",
        "-e",
        "SELECT ?s { ?s ?p ?o }");
    run(
        TURTLE,
        "update",
        "--results",
        "nt",
        "-e",
        "DELETE { ?s ?p 1 } INSERT { ?s ?p 2 } WHERE { ?s ?p 1 }");
    run(CYPHER, "query", "-e", "MATCH (a:A)-->(b) WHERE a.k > 0 RETURN b.s, count(*) ORDER BY b.s");
    run(
        CYPHER,
        "update",
        "--results",
        "graphml",
        "-e",
        "MATCH (a)-->(b) SET a.k = 2 CREATE (b)-[:U]->(a)");
  }

  private static void run(String data, String... args) {
    call(data, Vector.of(args).appendAll(List.of("--data", "-")));
  }

  private static void call(String data, Vector<String> args) {
    StringWriter errors = new StringWriter();
    Console console =
        new Console(
            new ByteArrayInputStream(data.getBytes(UTF_8)), Writer.nullWriter(), errors, false);
    checkState(
        PoimCommand.run(console, args.toJavaArray(String[]::new)) == ExitCode.DONE, "%s", errors);
  }
}
