package dev.poim.cypher.internal.csv;

import dev.poim.cypher.internal.reading.GraphDraft;
import dev.poim.cypher.internal.reading.Report;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Text;
import io.vavr.control.Option;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The records of one file, below its header. Each is as wide as that. */
public final class CsvRecords {
  private static final int LONGEST_CELLS_IN_A_RECORD = 4;

  final Report report;
  final CsvHeader header;

  private final CsvLayout layout;
  private final boolean continues;
  private final BufferedReader lines;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;

  /** The lines, from the current record's on, with a backslash before a quote. */
  private final NavigableSet<Long> escapes = new TreeSet<>();

  /** The lines that were read past the CSV parser. */
  private long taken;

  /** Roughly the characters that were read for the current record. */
  private long recordLength;

  /** Where the current record starts. */
  private long line;

  /** A file that continues an earlier one has no header of its own. */
  public CsvRecords(
      Text text, Expected expected, @Nullable CsvRecords earlier, Consumer<String> warnings) {
    report = new Report(text.source().name(), warnings);
    continues = earlier != null;
    layout = earlier == null ? CsvLayout.of(text.head(), expected) : earlier.layout;
    lines = new BufferedReader(new Watch(text));
    try {
      parser =
          CSVParser.parse(
              lines,
              CSVFormat.RFC4180
                  .builder()
                  .setDelimiter(layout.separator())
                  .setIgnoreSurroundingSpaces(layout.trims())
                  .get());
    } catch (IOException failure) {
      throw InputException.of(report.source(), failure);
    }
    records = parser.iterator();
    header = earlier != null ? earlier.header : placed(() -> readHeader(expected));
  }

  private CsvHeader readHeader(Expected expected) {
    while (taken < layout.skipped()) {
      String title = nextLine().getOrElse("");
      if (isWorthAWarning(title)) {
        report.warn(
            taken,
            layout.hasHeader()
                ? "skipped this line above the header"
                : "skipped this line above the edges");
      }
    }
    if (layout.hasHeader()) {
      return CsvHeader.of(
          nextFilled().getOrElseThrow(() -> new IllegalArgumentException("it has no header")),
          expected,
          report,
          line);
    }
    line = taken + 1;
    if (layout.isGuess()) {
      report.warn(
          line,
          "this line is no header, so the columns are taken as "
              + String.join(", ", layout.titles()));
    }
    return CsvHeader.of(layout.titles(), Expected.EDGE_LIST, report, line);
  }

  /** Edge lists have comments, and one of them may be their header. */
  private boolean isWorthAWarning(String skipped) {
    boolean isComment =
        layout.hasHeader()
            ? isByLine() && CsvLayout.isComment(skipped)
            : isPlainComment(skipped) || layout.titles().stream().allMatch(skipped::contains);
    return !isComment && !CsvLayout.isEmpty(skipped) && !skipped.startsWith("sep=");
  }

  GraphDraft.Place place() {
    return new GraphDraft.Place(report, line);
  }

  char separator() {
    return layout.separator();
  }

  boolean continuesEarlier() {
    return continues;
  }

  void forEachRow(Consumer<CsvRow> reader) {
    forEachRow(Integer.MAX_VALUE, reader);
  }

  /** Hands over up to some rows, and tells how many there were. */
  int forEachRow(int most, Consumer<CsvRow> reader) {
    return placed(
        () -> {
          int count = 0;
          while (count < most
              && next()
                  .peek(cells -> reader.accept(CsvRow.of(header, cells, place())))
                  .isDefined()) {
            count++;
          }
          return count;
        });
  }

  private Option<List<String>> next() {
    Option<List<String>> cells = nextFilled();
    for (; layout.hasHeader() && cells.exists(header::isRepeatedBy); cells = nextFilled()) {
      report.warn(line, "skipped this line, which repeats the header");
    }
    return cells.peek(this::check);
  }

  private void check(List<String> cells) {
    cells.forEach(cell -> report.checkLength(line, cell.length()));
    int width = header.columns().size();
    if (cells.size() < header.namedWidth()
        || !cells.stream().skip(width).allMatch(String::isBlank)) {
      throw malformed(
          (layout.hasHeader()
                  ? "the row has %s cells, and the header %s"
                  : "the row has %s cells, and the first row %s; a row is one edge, and an adjacency list is not read")
              .formatted(cells.size(), width));
    }
    if (!layout.trims()
        && cells.size() > 1
        && cells.stream().skip(1).allMatch(cell -> cell.isEmpty() || cell.startsWith(" "))
        && cells.stream().skip(1).anyMatch(cell -> !cell.isBlank())) {
      report.warnOnce(
          line, "the spaces after the separators are kept in text, since the first line has none");
    }
  }

  private Option<List<String>> nextFilled() {
    while (true) {
      line = taken + parser.getCurrentLineNumber() + 1;
      escapes.headSet(line).clear();
      recordLength = 0;
      Option<List<String>> cells = isByLine() ? nextLine().map(this::fields) : nextRecord();
      if (cells.isEmpty()
          || !(cells.get().stream().allMatch(String::isBlank) || isSkippedComment(cells.get()))) {
        return cells;
      }
    }
  }

  private boolean isByLine() {
    return layout.separator() == ' '
        || layout.hasTuples()
        || layout.titles().contains(CsvLayout.ATTRIBUTES);
  }

  private List<String> fields(String text) {
    List<String> fields = LineFields.split(text, layout.separator());
    if (!CsvLayout.isComment(text) && fields.stream().anyMatch(field -> field.startsWith("\""))) {
      throw malformed("a quote is not closed");
    }
    if (layout.hasTuples()
        && !CsvLayout.isComment(text)
        && fields.stream().limit(2).anyMatch(name -> name.matches("\\([^)]*+"))) {
      throw malformed("a tuple is not closed");
    }
    return isPlainComment(text) ? List.of() : fields;
  }

  /** Under a CSV header nothing is a comment, since a name may start with #. */
  private boolean isSkippedComment(List<String> cells) {
    boolean isComment = (!layout.hasHeader() || isByLine()) && CsvLayout.isComment(cells.get(0));
    if (isComment && !isPlainComment(cells.get(0))) {
      report.warnOnce(line, "a line that starts with # or % is skipped as a comment");
    }
    return isComment;
  }

  /** It cannot be an edge from a name like a hashtag. */
  private static boolean isPlainComment(String text) {
    return CsvLayout.isComment(text)
        && (text.length() == 1 || "#% \t".indexOf(text.charAt(1)) >= 0);
  }

  private Option<String> nextLine() {
    try {
      taken++;
      return Option.of(lines.readLine());
    } catch (IOException failure) {
      throw InputException.of(report.source(), failure);
    }
  }

  private Option<List<String>> nextRecord() {
    try {
      return records.hasNext() ? Option.some(records.next().toList()) : Option.none();
    } catch (UncheckedIOException bad) {
      throw malformed(
          String.valueOf(bad.getMessage()).contains("EOF")
              ? "a quote is not closed"
              : "there is text after a closing quote; inside quotes, write a quote as \"\"");
    }
  }

  private InputException malformed(String cause) {
    Long escape = escapes.ceiling(line);
    return escape == null || escape > Math.max(line, taken + parser.getCurrentLineNumber())
        ? report.fault(line, cause)
        : report.fault(
            escape,
            "a quote is escaped with a backslash, which CSV does not allow; write \\\" as \"\"");
  }

  /** Blames the current record for a failure. */
  private <T> T placed(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (IllegalArgumentException bad) {
      throw report.fault(line, String.valueOf(bad.getMessage()));
    }
  }

  /** Watches the characters on their way to the parser. */
  private final class Watch extends FilterReader {
    private long current = 1;
    private char previous;

    Watch(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      // A cell that never ends is stopped before it fills the memory.
      recordLength += count;
      report.checkLength(line, recordLength / LONGEST_CELLS_IN_A_RECORD);
      for (int i = offset; i < offset + count; previous = into[i++]) {
        if (into[i] == '\r' || (into[i] == '\n' && previous != '\r')) {
          current++;
        } else if (into[i] == '"' && previous == '\\') {
          escapes.add(current);
        }
      }
      return count;
    }
  }
}
