package dev.poim.structures.internal.files;

import dev.poim.structures.Multirelation;
import dev.poim.structures.internal.store.Interruption;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Writes a {@link Multirelation} as plain text. A null is an empty cell. */
public final class Tables {
  /** Spreadsheets skip leading white space before they look for a formula. */
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+\\-@]");

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final int WIDEST_PADDING = 120;

  private Tables() {}

  /** The text, behind an apostrophe if a spreadsheet would run it as a formula. */
  public static String neutralise(String text) {
    return FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches() ? "'" + text : text;
  }

  /**
   * Writes RFC 4180 records under a header. An empty string is quoted, which tells it from null.
   */
  public static <A> void writeCsv(
      Multirelation<A> table,
      UnaryOperator<String> header,
      Function<? super A, String> cell,
      Writer out)
      throws IOException {
    writeSeparated(
        table,
        name -> quoted(header.apply(name)),
        value -> quoted(cell.apply(value)),
        ",",
        "\r\n",
        out);
  }

  /** Writes tab-separated lines under a header. The two functions must escape tabs and breaks. */
  public static <A> void writeTsv(
      Multirelation<A> table,
      UnaryOperator<String> header,
      Function<? super A, String> cell,
      Writer out)
      throws IOException {
    writeSeparated(table, header, cell, "\t", "\n", out);
  }

  private static <A> void writeSeparated(
      Multirelation<A> table,
      UnaryOperator<String> header,
      Function<? super A, String> cell,
      String separator,
      String end,
      Writer out)
      throws IOException {
    out.write(table.columns().map(header).mkString("", separator, end));
    int width = table.columns().size();
    for (int row = 0; row < table.size(); row++) {
      for (int column = 0; column < width; column++) {
        out.write(column == 0 ? "" : separator);
        out.write(text(table, row, column, cell));
      }
      out.write(end);
    }
  }

  /** A cell of CSV. An empty string is quoted, which tells it from null. */
  public static String quoted(String text) {
    boolean plain =
        !text.isEmpty()
            && text.chars()
                .noneMatch(
                    c -> c == ',' || c == '"' || c == '\n' || c == '\r' || c == ';' || c == '\t');
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  /** Writes a ruled table for people. It renders each cell twice, to hold no text in memory. */
  public static <A> void writeAligned(
      Multirelation<A> table, Function<? super A, String> cell, Writer out) throws IOException {
    int[] widths = table.columns().toJavaStream().mapToInt(Tables::width).toArray();
    for (int row = 0; row < table.size(); row++) {
      Interruption.check();
      for (int column = 0; column < widths.length; column++) {
        widths[column] =
            Math.max(
                widths[column], Math.min(WIDEST_PADDING, width(text(table, row, column, cell))));
      }
    }
    int total = Arrays.stream(widths).sum() + 3 * widths.length + 1;
    out.write("-".repeat(total) + "\n");
    writeLine(table.columns()::get, widths, out);
    out.write("=".repeat(total) + "\n");
    for (int row = 0; row < table.size(); row++) {
      int current = row;
      writeLine(column -> text(table, current, column, cell), widths, out);
    }
    out.write("-".repeat(total) + "\n");
  }

  private static void writeLine(IntFunction<String> cells, int[] widths, Writer out)
      throws IOException {
    for (int column = 0; column < widths.length; column++) {
      String text = cells.apply(column);
      out.write("| " + text + " ".repeat(Math.max(0, widths[column] - width(text)) + 1));
    }
    out.write("|\n");
  }

  private static <A> String text(
      Multirelation<A> table, int row, int column, Function<? super A, String> cell) {
    Option<A> value = table.get(row, column);
    return value.isEmpty() ? "" : cell.apply(value.get());
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
