package dev.poim.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.cypher.CsvImport;
import dev.poim.cypher.Cypher;
import dev.poim.cypher.RdfTranslation;
import dev.poim.spark.internal.files.Folders;
import dev.poim.sparql.Rdf;
import dev.poim.structures.io.Source;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The command {@code poim spark}. */
@Tag("heavy")
class SparkCommandTest extends OnSpark {

  private static String command(int code, Object... args) {
    StringWriter err = new StringWriter();
    assertThat(
            SparkCommand.run(
                new PrintWriter(err),
                new PrintWriter(err),
                Vector.of(args)
                    .map(String::valueOf)
                    .appendAll(List.of("--master", "local[2,3]"))
                    .toJavaArray(String[]::new)))
        .as("%s", err)
        .isEqualTo(code);
    return err.toString();
  }

  @Test
  void theCommandScopesBlanksKeepsMultiplicitiesAndOverwritesNothing() throws IOException {
    Path data = Files.createDirectory(folder.resolve("the [data] #1"));
    file("the [data] #1/a.nt", "_:b <urn:p> \"=1\\t\\\"\" .\n_:b <urn:p> \"=1\\t\\\"\" .\n");
    try (OutputStream packed =
        new GZIPOutputStream(Files.newOutputStream(data.resolve("b.nt.gz")))) {
      packed.write("_:b <urn:p> \"=1\\t\\\"\" .\n".getBytes(UTF_8));
    }
    Path out = folder.resolve("out");
    assertThat(
            command(
                0,
                "--data",
                data,
                "-e",
                "CONSTRUCT { ?s ?p ?o . ?o ?p ?s } { ?s ?p ?o }",
                "--output",
                out))
        .contains("dropped 2 ill-formed");
    assertThat(Rdf.parse(parts(out)).size()).isEqualTo(2);
    assertThat(command(2, "--data", data, "-e", "SELECT ?o { ?s ?p ?o }", "--output", out))
        .contains("--overwrite");
    assertThat(
            command(
                2, "--data", data, "-e", "SELECT ?o { ?s ?p ?o }", "--output", data, "--overwrite"))
        .contains("not the output of a job");
    command(
        0, "--data", data, "-e", "SELECT ?o ?none { ?s ?p ?o }", "--output", out, "--overwrite");
    assertThat(parts(out).lines().filter(line -> !line.equals("?o\t?none")))
        .containsExactly("\"=1\\t\\\"\"\t", "\"=1\\t\\\"\"\t");
    command(
        0,
        "--data",
        data,
        "-e",
        "SELECT ?none { ?s ?p ?o }",
        "--output",
        out,
        "--overwrite",
        "--results",
        "csv");
    assertThat(parts(out).lines().filter(line -> !line.equals("none"))).hasSize(2);
  }

  @Test
  void badInputIsNamedAndLeavesNoOutput() throws IOException {
    Path bad = file("bad.nt", "<urn:a> <urn:p> <urn:b> .\n\n<urn:a> oops .\n");
    assertThat(
            command(
                2,
                "--data",
                bad,
                "-e",
                "CONSTRUCT WHERE { ?s ?p ?o }",
                "--output",
                folder.resolve("out")))
        .contains("bad.nt: line 3", "oops");
    assertThat(
            command(
                2,
                "--data",
                bad,
                "-e",
                "SELECT * { ?s ?p ?o OPTIONAL { ?o ?p ?s } }",
                "--output",
                folder.resolve("out")))
        .contains("OPTIONAL");
    try (Stream<Path> left = Files.list(folder)) {
      assertThat(left).containsExactly(bad);
    }
  }

  @Test
  void cypherRunsOnTablesAndNamesAMissingNode() throws IOException {
    Path nodes = file("n.csv", "id:ID,tags:string[],note\na,x;y,\"two\nlines\"\nb,,\nc,,\n");
    Path edges = file("e.csv", ":START_ID,:END_ID,w:int\na,b,1\na,b,1\nb,c,\nc,c,5\n");
    String query = "MATCH (x:P)-[r:T]-(y) WHERE NOT (y)-->(y) CREATE (x)-[:U {w: r.w}]->(y)";
    command(
        0,
        "--nodes",
        "P=" + nodes,
        "--relationships",
        "T=" + edges,
        "-e",
        query,
        "--output",
        folder.resolve("out"));
    var graph =
        CsvImport.create(warning -> {})
            .nodes(List.of("P"), List.of(Source.of(nodes)))
            .relationships(Option.some("T"), List.of(Source.of(edges)))
            .build();
    assertAlike(
        TRIPLES,
        Rdf.parse(parts(folder.resolve("out"))),
        RdfTranslation.toRdf(Cypher.query(query).construct(graph)),
        query);
    assertThat(
            command(
                2,
                "--nodes",
                nodes,
                "--relationships",
                "T=" + file("f.csv", ":START_ID,:END_ID\na,z\n"),
                "-e",
                query,
                "--output",
                folder.resolve("other")))
        .contains("f.csv: line 2: the edge names the missing node z");
  }

  @Test
  void aPathMayHoldAnEqualsSignAndTablesMayBeCompressed() throws IOException {
    Path part = Files.createDirectories(folder.resolve("year=2020/c0=x"));
    Map<String, String> tables =
        Map.of("a.csv.gz", "id:ID\na\n", "b.csv.bz2", "id:ID\nb\n", "c.csv.deflate", "id:ID\nc\n");
    for (String name : tables.keySet()) {
      try (OutputStream out =
          new CompressionCodecFactory(new org.apache.hadoop.conf.Configuration())
              .getCodec(new org.apache.hadoop.fs.Path(name))
              .createOutputStream(Files.newOutputStream(part.resolve(name)))) {
        out.write(tables.get(name).getBytes(UTF_8));
      }
    }
    Path edges = file("k=v.csv", ":START_ID,:END_ID\na,b\nb,c\n");
    Path out = folder.resolve("out=1");
    command(
        0,
        "--nodes",
        part,
        "--relationships",
        "T=" + edges,
        "-e",
        "MATCH (x)-[:T]->()-[:T]->(z) CREATE (x)-[:U]->(z)",
        "--output",
        out);
    assertThat(parts(out)).contains("\"a\"", "\"c\"").doesNotContain("\"b\"");

    Files.writeString(
        Files.createDirectories(folder.resolve("rdf/value=1")).resolve("d.nt"),
        "<urn:a> <urn:p> <urn:b> .\n");
    command(
        0,
        "--data",
        folder.resolve("rdf"),
        "-e",
        "CONSTRUCT { ?o ?p ?s } { ?s ?p ?o }",
        "--saturate",
        "--output",
        folder.resolve("c0=2"));
    assertThat(parts(folder.resolve("c0=2")).lines()).hasSize(2);
  }

  @Test
  void theOldOutputStaysWhenTheNewCannotTakeItsPlace() throws IOException {
    Path out = Files.createDirectory(folder.resolve("out"));
    file("out/_SUCCESS", "");
    file("out/part-0", "old");
    assertThatThrownBy(() -> Folders.write(spark, out.toString(), true, leavesNoDraft -> {}))
        .hasMessageContaining("cannot be put in its place");
    assertThat(parts(out)).isEqualTo("old");
    assertThat(folder.toFile().list()).containsExactly("out");
  }
}
