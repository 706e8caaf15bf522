package dev.poim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hostile sizes under a small heap. */
@DisabledOnOs(OS.WINDOWS)
class LimitsIT {
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "d.ttl~<urn:a> <urn:p> ~[ <urn:p> ~1000000~limit of 5000",
        "d.ttl~<urn:a> <urn:p> \"~aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa~5000000~limit of",
        "d.nt~<urn:a> <urn:p> \"~aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa~5000000~limit of",
        "d.jsonld~{\"urn:p\":~{\"urn:p\":~1000000~limit of",
        "d.cypher~CREATE ({k:~[~1000000~limit of 100",
        "d.csv~:ID,text~aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa~5000000~limit of",
        "d.graphml~<graphml><graph><node id=\"a\"><data key=\"k\">~aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa~5000000~limit of",
        "q.rq~ASK~{~1000000~limit of 200",
        "q.rq~ASK {~?s ?p ?o .~20000~limit of 10000"
      })
  void inputBeyondALimitIsRefused(
      String name, String start, String unit, int times, String message, @TempDir Path folder)
      throws Exception {
    // Gzip members may follow each other, so the bulk is packed only once.
    byte[] thousand = packed(unit.repeat(1000));
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      out.write(packed(start));
      for (int i = 0; i < times / 1000; i++) {
        out.write(thousand);
      }
      out.write(packed("}"));
    }
    Shell.in(folder)
        .run(
            "JAVA_OPTS=\"$JAVA_OPTS -Xmx256m\" ./poim "
                + (name.endsWith(".rq") ? "query --query " : "convert --data ")
                + name)
        .assertFails(3, name, message);
  }

  private static byte[] packed(String text) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var gzip = new GZIPOutputStream(bytes)) {
      gzip.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
