package dev.poim.sparql;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Suppliers;
import com.google.common.base.Throwables;
import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.sparql.internal.write.BlankLabels;
import dev.poim.sparql.internal.write.RowWriter;
import dev.poim.sparql.internal.write.TermText;
import dev.poim.structures.Multirelation;
import dev.poim.structures.internal.files.Tables;
import dev.poim.structures.internal.files.XmlText;
import dev.poim.structures.io.TableFormat;
import dev.poim.structures.io.UnwritableException;
import dev.poim.triples.Blank;
import dev.poim.triples.Term;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.output.WriterOutputStream;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.resultset.ResultsWriter;
import org.apache.jena.sys.JenaSystem;

/** Writes the answers of SELECT and ASK in the W3C's result formats, or as a table for people. */
public final class SparqlResults {

  private SparqlResults() {}

  /**
   * Writes a table. The writer is flushed and left open.
   *
   * @param prefixes shorten the IRIs of {@link TableFormat#TEXT}
   * @throws UnwritableException if XML is asked for and cannot hold a character
   */
  public static void write(
      Multirelation<Term> table, TableFormat format, Map<String, String> prefixes, Writer out)
      throws IOException {
    Supplier<Set<Term>> labelled =
        Suppliers.memoize(
            () ->
                cells(table)
                    .filter(term -> term instanceof Blank && Term.attributes().numberOf(term) < 0)
                    .collect(Collectors.toSet()));
    BlankLabels labels = new BlankLabels(term -> labelled.get().contains(term));
    switch (format) {
      case TEXT -> Tables.writeAligned(table, TermText.abbreviated(prefixes, labels)::of, out);
      case CSV, VERBATIM_CSV, TSV, JSON ->
          writeRows(table, new RowWriter(format, table.columns(), labels, out));
      case XML -> {
        cells(table).forEach(term -> XmlText.check("XML", term.toString()));
        throughJena(
            out,
            bytes ->
                ResultsWriter.create()
                    .lang(ResultSetLang.RS_XML)
                    .build()
                    .write(bytes, Nodes.rowSet(table)));
      }
    }
    out.flush();
  }

  /** Writes the answer of an ASK. */
  public static void write(boolean answer, TableFormat format, Writer out) throws IOException {
    switch (format) {
      case TEXT -> out.write(answer + "\n");
      case CSV, VERBATIM_CSV -> out.write("_askResult\r\n" + answer + "\r\n");
      case TSV -> out.write("?_askResult\n" + answer + "\n");
      case JSON ->
          throughJena(
              out,
              bytes ->
                  ResultsWriter.create().lang(ResultSetLang.RS_JSON).build().write(bytes, answer));
      case XML ->
          throughJena(
              out,
              bytes ->
                  ResultsWriter.create().lang(ResultSetLang.RS_XML).build().write(bytes, answer));
    }
    out.flush();
  }

  private static Stream<Term> cells(Multirelation<Term> table) {
    return table.rows().stream().flatMap(row -> row.toJavaStream().flatMap(Option::toJavaStream));
  }

  private static void writeRows(Multirelation<Term> table, RowWriter rows) throws IOException {
    try {
      rows.writeRows(
          table.size(), (row, column) -> table.get(row, column).map(rows::spell).getOrNull());
    } catch (UncheckedIOException unwritten) {
      throw unwritten.getCause();
    }
    rows.finish();
  }

  private static void throughJena(Writer out, Consumer<OutputStream> write) throws IOException {
    JenaSystem.init();
    OutputStream bytes = WriterOutputStream.builder().setWriter(out).setCharset(UTF_8).get();
    try {
      write.accept(bytes);
    } catch (RuntimeException failure) {
      Throwables.throwIfInstanceOf(Throwables.getRootCause(failure), IOException.class);
      throw failure;
    }
    bytes.flush();
  }
}
