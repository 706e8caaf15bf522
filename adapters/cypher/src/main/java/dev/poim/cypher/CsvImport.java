package dev.poim.cypher;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.base.Throwables;
import com.google.common.collect.Iterables;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphBuilder;
import dev.poim.properties.PropertyGraphs;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.Text;
import dev.poim.structures.models.Local;
import io.vavr.control.Option;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * Reads tables of nodes and edges into one graph. The headers are those of {@code neo4j-admin
 * import} ({@code id:ID(Space)}, {@code :LABEL}, {@code :START_ID}, {@code age:int}, {@code
 * tags:string[]}) or of Gremlin ({@code ~id}, {@code ~label}, {@code ~from}, {@code ~to}). An empty
 * cell is no property. Tables may come in any order; a fault is an {@link InputException} with its
 * file and line. It is not safe for use by two threads.
 */
public final class CsvImport {
  private final Consumer<String> warnings;
  private final PropertyGraphBuilder graph = PropertyGraphs.SINGLE_VALUED.builder();
  private final Set<String> nodes = new HashSet<>();

  /** The ends that no node has been seen for yet, each with the fault to report if none comes. */
  private final Map<String, Supplier<InputException>> awaited = new LinkedHashMap<>();

  private CsvImport(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Starts an import, which reports the lines that it skips above a header. */
  public static CsvImport create(Consumer<String> warnings) {
    return new CsvImport(warnings);
  }

  /** Does a text start with a header of nodes or edges? */
  public static boolean hasHeader(String head) {
    return CsvHeader.isIn(head);
  }

  /** Reads nodes or edges, as the header tells. */
  public CsvImport table(Source source) {
    return read(Option.none(), List.of(), List.of(source));
  }

  /** Reads nodes that all get some labels. Only the first source has a header. */
  public CsvImport nodes(List<String> labels, List<Source> sources) {
    return read(Option.some(false), labels, sources);
  }

  /** Reads edges, of a type unless their row gives one. Only the first source has a header. */
  public CsvImport relationships(Option<String> type, List<Source> sources) {
    return read(Option.some(true), type.toJavaList(), sources);
  }

  /**
   * The graph.
   *
   * @throws InputException if an edge names a node that no table has
   */
  public PropertyGraph build() {
    awaited
        .values()
        .forEach(
            fault -> {
              throw fault.get();
            });
    return graph.build();
  }

  private CsvImport read(Option<Boolean> edges, List<String> labels, List<Source> sources) {
    CsvHeader header = null;
    char separator = ',';
    for (Source source : sources) {
      long line = 0;
      try (Text text = source.open()) {
        CsvHeader.Layout layout =
            header == null ? CsvHeader.layout(text.head()) : new CsvHeader.Layout(0, separator);
        separator = layout.separator();
        CSVParser parser =
            CSVParser.parse(
                below(text, layout.skipped()),
                CSVFormat.RFC4180.builder().setDelimiter(separator).get());
        line = layout.skipped() + 1L;
        for (Iterator<CSVRecord> records = parser.iterator();
            records.hasNext();
            line = layout.skipped() + parser.getCurrentLineNumber() + 1) {
          List<String> cells = records.next().toList();
          if (header == null) {
            header = CsvHeader.of(cells);
            checkKind(header, edges);
          } else if (!cells.stream().allMatch(String::isBlank)) {
            row(header, cells, labels, source.name(), line);
          }
        }
        checkArgument(header != null, "it has no header");
      } catch (IllegalArgumentException | IOException | UncheckedIOException bad) {
        throw new InputException(
            source.name(),
            line,
            0,
            String.valueOf(
                (bad instanceof UncheckedIOException ? Throwables.getRootCause(bad) : bad)
                    .getMessage()));
      }
    }
    return this;
  }

  private Reader below(Text text, int skipped) throws IOException {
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

  private static void checkKind(CsvHeader header, Option<Boolean> edges) {
    boolean hasEnds = header.has(CsvHeader.Role.START_ID);
    checkArgument(
        !edges.contains(!hasEnds),
        hasEnds
            ? "this is a header of edges, not of nodes"
            : "a header of edges needs :START_ID and :END_ID, or ~from and ~to");
    checkArgument(
        edges.isDefined()
            || hasEnds
            || header.has(CsvHeader.Role.ID)
            || header.has(CsvHeader.Role.LABEL),
        "the header has no :ID, :START_ID, ~id or ~from; to read each row as a node, use --nodes");
  }

  private void row(
      CsvHeader header, List<String> cells, List<String> givenLabels, String source, long line) {
    int width = header.columns().size();
    checkArgument(
        cells.size()
                >= width
                    - header
                        .columns()
                        .reverse()
                        .prefixLength(column -> column.role() == CsvHeader.Role.EMPTY)
            && cells.stream().skip(width).allMatch(String::isBlank),
        "the row has %s cells, and the header %s",
        cells.size(),
        width);
    boolean isEdge = header.has(CsvHeader.Role.START_ID);
    Map<CsvHeader.Role, String> ids = new EnumMap<>(CsvHeader.Role.class);
    Map<String, Object> properties = new LinkedHashMap<>();
    List<String> labels = new ArrayList<>(givenLabels);
    for (int i = 0; i < Math.min(width, cells.size()); i++) {
      CsvHeader.Column column = header.columns().get(i);
      String cell = cells.get(i);
      switch (column.role()) {
        case ID, START_ID, END_ID -> {
          cell = cell.strip();
          checkArgument(
              !cell.isEmpty() || (isEdge && column.role() == CsvHeader.Role.ID),
              "%s is empty",
              column.title());
          ids.put(
              column.role(),
              column.space().isEmpty() && !cell.contains(":") ? cell : column.space() + ":" + cell);
        }
        case LABEL, TYPE ->
            Splitter.on(isEdge ? "\0" : ";")
                .trimResults()
                .omitEmptyStrings()
                .split(cell)
                .forEach(labels::add);
        case EMPTY -> checkArgument(cell.isBlank(), "column %s has a value but no name", i + 1);
        default -> {}
      }
      if (!column.name().isEmpty() && !cell.isEmpty()) {
        property(column, cell, properties);
      }
    }
    if (isEdge) {
      edge(ids, labels, source, line);
    } else {
      node(ids.get(CsvHeader.Role.ID), labels);
    }
    properties.forEach(graph::property);
  }

  private static void property(
      CsvHeader.Column column, String cell, Map<String, Object> properties) {
    try {
      properties.put(column.name(), column.reader().apply(cell));
    } catch (IllegalArgumentException bad) {
      checkArgument(cell.isBlank(), "%s: %s", column.title(), bad.getMessage());
    }
  }

  private void node(@Nullable String id, List<String> labels) {
    checkArgument(id == null || nodes.add(id), "two nodes have the id %s", id);
    awaited.remove(id);
    graph.node(id == null ? graph.fresh() : Local.named(id), labels.toArray(String[]::new));
  }

  private void edge(Map<CsvHeader.Role, String> ids, List<String> types, String source, long line) {
    checkArgument(
        !types.isEmpty(),
        "the edge has no type; add a :TYPE column, or use --relationships TYPE=FILE");
    List<String> ends =
        List.of(
            requireNonNull(ids.get(CsvHeader.Role.START_ID)),
            requireNonNull(ids.get(CsvHeader.Role.END_ID)));
    for (String id : ends) {
      if (!nodes.contains(id)) {
        awaited.putIfAbsent(
            id, () -> new InputException(source, line, 0, "the edge names the missing node " + id));
      }
    }
    graph.edge(ends.get(0), Iterables.getLast(types), ends.get(1));
  }
}
