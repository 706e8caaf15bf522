package dev.poim.cypher.internal.csv;

import com.google.common.base.Throwables;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Text;
import io.vavr.control.Option;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The records of one CSV file, below its header. */
public final class CsvRecords {
  public final String source;
  public final CsvHeader header;
  public final char separator;

  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private final int skipped;
  private final Consumer<String> warnings;

  /** Where the current record starts. */
  private long line;

  /** A file that continues an earlier one has no header of its own. */
  public CsvRecords(Text text, @Nullable CsvRecords earlier, Consumer<String> warnings) {
    CsvHeader.Layout layout =
        earlier == null
            ? CsvHeader.layout(text.head())
            : new CsvHeader.Layout(0, earlier.separator);
    this.warnings = warnings;
    source = text.source().name();
    separator = layout.separator();
    skipped = layout.skipped();
    try {
      parser =
          CSVParser.parse(
              below(text, skipped, warnings),
              CSVFormat.RFC4180.builder().setDelimiter(separator).get());
    } catch (IOException failure) {
      throw InputException.of(source, failure);
    }
    records = parser.iterator();
    header =
        earlier != null
            ? earlier.header
            : placed(
                () ->
                    CsvHeader.of(
                        nextFilled()
                            .getOrElseThrow(
                                () -> new IllegalArgumentException("it has no header"))));
  }

  private static Reader below(Text text, int skipped, Consumer<String> warnings)
      throws IOException {
    BufferedReader lines = new BufferedReader(text);
    for (int line = 1; line <= skipped; line++) {
      String title = lines.readLine();
      if (!CsvHeader.isEmpty(title) && !title.startsWith("sep=")) {
        warnings.accept(
            InputException.describe(
                text.source().name(), line, 0, "skipped this line above the header"));
      }
    }
    return lines;
  }

  public long line() {
    return line;
  }

  /** The next record of data. */
  public Option<List<String>> next() {
    Option<List<String>> cells = nextFilled();
    for (; cells.exists(header::isRepeatedBy); cells = nextFilled()) {
      warnings.accept(
          InputException.describe(source, line, 0, "skipped this line, which repeats the header"));
    }
    return cells;
  }

  private Option<List<String>> nextFilled() {
    while (true) {
      line = skipped + parser.getCurrentLineNumber() + 1;
      if (!records.hasNext()) {
        return Option.none();
      }
      List<String> cells = records.next().toList();
      if (!cells.stream().allMatch(String::isBlank)) {
        return Option.some(cells);
      }
    }
  }

  /** Blames the current record for a failure. */
  public <T> T placed(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (IllegalArgumentException | UncheckedIOException bad) {
      throw new InputException(
          source,
          line,
          0,
          String.valueOf(
              (bad instanceof UncheckedIOException ? Throwables.getRootCause(bad) : bad)
                  .getMessage()));
    }
  }
}
