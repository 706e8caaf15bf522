package dev.poim.sparql.internal.write;

import com.google.common.base.Splitter;
import dev.poim.structures.internal.files.Tables;
import dev.poim.structures.io.TableFormat;
import dev.poim.triples.Blank;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import io.vavr.collection.Seq;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.jspecify.annotations.Nullable;

/** Writes solutions as CSV, TSV or JSON, a row at a time. */
public final class RowWriter {
  private static final Set<String> INFINITIES = Set.of("-INF", "+INF");

  /** The texts of so many recent terms are kept. */
  private static final int KEPT = 1 << 17;

  /** The text of a cell, as {@link #spell} gives it; null if it is unbound. */
  public interface Cells {
    @Nullable String get(int row, int column);
  }

  private final TableFormat format;
  private final List<String> columns;
  private final BlankLabels labels;
  private final TermText turtle;
  private final TextBuffer out;
  private boolean hasRows;

  /** Starts with the header. */
  public RowWriter(TableFormat format, Seq<String> columns, BlankLabels labels, Writer out)
      throws IOException {
    this.format = format;
    this.columns = columns.map(name -> "        " + json(name) + ": ").toJavaList();
    this.labels = labels;
    this.turtle = TermText.abbreviated(Map.of(), labels);
    this.out = new TextBuffer(out);
    this.out.add(
        switch (format) {
          case JSON ->
              "{ \"head\": {\n    \"vars\": [ "
                  + columns.map(RowWriter::json).mkString(" , ")
                  + " ]\n  } ,\n  \"results\": {\n    \"bindings\": [\n";
          case TSV -> columns.map(name -> "?" + name).mkString("", "\t", "\n");
          default -> columns.map(Tables::quoted).mkString("", ",", "\r\n");
        });
  }

  /**
   * Can the format be written with no look at the later rows? Text needs their widths, and XML may
   * have to refuse a character.
   */
  public static boolean streams(TableFormat format) {
    return format != TableFormat.TEXT && format != TableFormat.XML;
  }

  public String spell(Term term) {
    return switch (format) {
      case JSON -> json(term);
      case TSV -> turtle.of(term);
      default ->
          Tables.quoted(
              format == TableFormat.VERBATIM_CSV || isInfinity(term)
                  ? plain(term)
                  : Tables.neutralise(plain(term)));
    };
  }

  /** Spells numbered terms, and keeps the recent texts. */
  public IntFunction<String> remembering(IntFunction<Term> terms) {
    int[] numbers = new int[KEPT];
    String[] texts = new String[KEPT];
    return number -> {
      int place = number & (KEPT - 1);
      if (texts[place] == null || numbers[place] != number) {
        numbers[place] = number;
        texts[place] = spell(terms.apply(number));
      }
      return texts[place];
    };
  }

  /** A failure to write is an {@link UncheckedIOException}. */
  public void writeRows(int rows, Cells cells) {
    try {
      for (int row = 0; row < rows; row++) {
        if (format == TableFormat.JSON) {
          writeObject(row, cells);
        } else {
          writeLine(row, cells);
        }
        hasRows = true;
      }
    } catch (IOException unwritten) {
      throw new UncheckedIOException(unwritten);
    }
  }

  private void writeLine(int row, Cells cells) throws IOException {
    for (int column = 0; column < columns.size(); column++) {
      String text = cells.get(row, column);
      out.add(column == 0 ? "" : format == TableFormat.TSV ? "\t" : ",")
          .add(text == null ? "" : text);
    }
    out.add(format == TableFormat.TSV ? "\n" : "\r\n");
  }

  private void writeObject(int row, Cells cells) throws IOException {
    out.add(hasRows ? " ,\n      {" : "      {");
    String separator = "\n";
    for (int column = 0; column < columns.size(); column++) {
      String text = cells.get(row, column);
      if (text != null) {
        out.add(separator).add(columns.get(column)).add(text);
        separator = " ,\n";
      }
    }
    out.add("\n      }");
  }

  public void finish() throws IOException {
    out.add(format != TableFormat.JSON ? "" : (hasRows ? "\n" : "") + "    ]\n  }\n}\n").drain();
  }

  private String plain(Term term) {
    return term instanceof Literal literal
        ? literal.lexicalForm()
        : term instanceof Blank blank ? "_:" + labels.of(blank) : ((Iri) term).value();
  }

  private static boolean isInfinity(Term term) {
    return term instanceof Literal literal
        && INFINITIES.contains(literal.lexicalForm())
        && (literal.datatype().equals(XSDDatatype.XSDdouble.getURI())
            || literal.datatype().equals(XSDDatatype.XSDfloat.getURI()));
  }

  private String json(Term term) {
    if (!(term instanceof Literal literal)) {
      return term instanceof Blank blank
          ? "{ \"type\": \"bnode\" , \"value\": " + json(labels.of(blank)) + " }"
          : "{ \"type\": \"uri\" , \"value\": " + json(plain(term)) + " }";
    }
    List<String> tag = Splitter.on("--").splitToList(literal.language());
    String kind =
        literal.isString()
            ? ""
            : literal.language().isEmpty()
                ? "\"datatype\": " + json(literal.datatype()) + " , "
                : "\"xml:lang\": "
                    + json(tag.get(0))
                    + " , "
                    + (tag.size() > 1 ? "\"its:dir\": " + json(tag.get(1)) + " , " : "");
    return "{ \"type\": \"literal\" , " + kind + "\"value\": " + json(literal.lexicalForm()) + " }";
  }

  /** The escapes of N-Triples are all JSON's too. */
  private static String json(String text) {
    return TermText.inFull(Literal.of(text));
  }
}
