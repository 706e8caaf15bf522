package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimeLimitTest extends WithFiles {
  @Test
  void aTimeLimitIsExitCode3AndLeavesTheOutputAlone() throws IOException {
    Path output = file("out.ttl", "before");
    String product =
        IntStream.range(0, 18)
            .mapToObj(i -> "?s%d ?p%d ?o%d".formatted(i, i, i))
            .collect(Collectors.joining(" . "));
    poim(
            "query",
            "--data",
            PEOPLE,
            "-e",
            "CONSTRUCT { %s } { %s }".formatted(product, product),
            "--timeout",
            "0.5",
            "--output",
            output)
        .assertFails(3, "0.5 s", "--timeout");
    assertThat(output).hasContent("before");
  }

  @Test
  void aTimeLimitStopsEachKindOfWork() throws IOException {
    Path data =
        file(
            "d.ttl",
            IntStream.range(0, 300)
                .mapToObj(i -> "<urn:%d> <urn:p> %d .".formatted(i, i))
                .collect(joining("\n")));
    poim(
            "query",
            "--data",
            data,
            "-e",
            "SELECT (SUM(?a + ?b + ?c + ?d) AS ?n) { [] ?p ?a . [] ?p ?b . [] ?p ?c . [] ?p ?d }",
            "--timeout",
            0.5)
        .assertFails(3, "--timeout");
    poim(
            "query",
            "-e",
            "UNWIND range(1, 999999999) AS a UNWIND range(1, 999999) AS b RETURN sum(a)",
            "--timeout",
            0.5)
        .assertFails(3, "--timeout");
    poim(
            "saturate",
            "--data",
            data,
            "-e",
            "CONSTRUCT { [] <urn:p> ?x } { ?x <urn:p> ?y }",
            "--timeout",
            0.5)
        .assertFails(3, "--timeout");
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("poim") && thread.isAlive());
  }
}
