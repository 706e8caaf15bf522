package dev.poim.sparql;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.rules.Calculus;
import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.structures.io.TableFormat;
import dev.poim.triples.Dataset;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.resultset.ResultsCompare;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The rows of a SELECT go to the writer as they are found. */
class StreamingTest {
  private static final Dataset DATA =
      Dataset.of(
          Rdf.parse(
              "_:s <urn:p> 1, 'a\"\\\\\\n\\u0001\\U0001F600', '=x'@en, [], <urn:o> . <urn:o> <urn:q> 2.0 ."));
  private static final SparqlQuery QUERY =
      Sparql.query("SELECT * { ?s <urn:p> ?o OPTIONAL { ?o ?q ?v } }");

  private static String streamed(TableFormat format) throws IOException {
    StringWriter text = new StringWriter();
    assertThat(QUERY.write(DATA, Calculus.DIRECT, format, Map.of(), text)).isEqualTo(5);
    return text.toString();
  }

  @ParameterizedTest
  @EnumSource(names = "XML", mode = EnumSource.Mode.EXCLUDE)
  void theBytesAreThoseOfTheWholeTable(TableFormat format) throws IOException {
    StringWriter whole = new StringWriter();
    SparqlResults.write(QUERY.select(DATA.defaultGraph()), format, Map.of(), whole);
    assertThat(streamed(format)).isEqualTo(whole.toString());
  }

  @Test
  void jenaReadsTheJson() throws IOException {
    var read =
        ResultSetMgr.read(
            new ByteArrayInputStream(streamed(TableFormat.JSON).getBytes(UTF_8)),
            ResultSetLang.RS_JSON);
    assertThat(
            ResultsCompare.equalsByTerm(
                RowSet.adapt(read), Nodes.rowSet(QUERY.select(DATA.defaultGraph()))))
        .isTrue();
  }

  @Test
  void aWriterThatFailsStopsAResultThatWouldNeverEnd() {
    SparqlQuery endless =
        Sparql.query(
            "SELECT * { "
                + IntStream.range(0, 40)
                    .mapToObj(i -> "_:s <urn:p> ?o" + i + " . ")
                    .collect(joining())
                + "}");
    Writer full =
        new StringWriter() {
          @Override
          public void write(char[] text, int offset, int length) {
            throw new UncheckedIOException(new IOException("no room"));
          }
        };
    assertThatThrownBy(() -> endless.write(DATA, Calculus.DIRECT, TableFormat.TSV, Map.of(), full))
        .isInstanceOf(IOException.class)
        .hasMessage("no room");
  }
}
