package dev.poim.cypher;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterables;
import dev.poim.cypher.internal.csv.CsvHeader;
import dev.poim.cypher.internal.csv.CsvRecords;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphBuilder;
import dev.poim.properties.PropertyGraphs;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.Text;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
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

  /** The ends that no node has been seen for yet, each with the first edge that names it. */
  private final Map<String, Place> awaited = new LinkedHashMap<>();

  private record Place(String source, long line) {}

  /**
   * Some rows of a table.
   *
   * @param graph what they say, with the ends of its edges as bare nodes
   * @param awaited those ends, each with the first line that names it
   */
  public record Part(PropertyGraph graph, Map<Element, Long> awaited) {}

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

  /**
   * Reads a table that is too large for memory, some rows at a time. The caller checks ids across
   * the parts.
   *
   * @param names the labels of its nodes, or the type of its edges
   */
  public static Iterator<Part> inParts(Text text, List<String> names, int rows) {
    CsvRecords records = new CsvRecords(text, null, warning -> {});
    return new AbstractIterator<>() {
      @Override
      protected @Nullable Part computeNext() {
        CsvImport part = create(warning -> {});
        return part.take(
                    records, Option.some(records.header.has(CsvHeader.Role.START_ID)), names, rows)
                == 0
            ? endOfData()
            : new Part(
                part.graph.build(),
                part.awaited.entrySet().stream()
                    .collect(
                        Collectors.toMap(
                            end -> Local.named(end.getKey()), end -> end.getValue().line())));
      }
    };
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
    awaited.forEach(
        (id, place) -> {
          throw new InputException(
              place.source(), place.line(), 0, "the edge names the missing node " + id);
        });
    return graph.build();
  }

  private CsvImport read(Option<Boolean> edges, List<String> labels, List<Source> sources) {
    CsvRecords records = null;
    for (Source source : sources) {
      try (Text text = source.open()) {
        records = new CsvRecords(text, records, warnings);
        take(records, edges, labels, Integer.MAX_VALUE);
      }
    }
    return this;
  }

  /** Reads up to some records, and tells how many there were. */
  private int take(CsvRecords records, Option<Boolean> edges, List<String> labels, int most) {
    return records.placed(
        () -> {
          checkKind(records.header, edges);
          int taken = 0;
          for (; taken < most; taken++) {
            Option<List<String>> cells = records.next();
            if (cells.isEmpty()) {
              break;
            }
            row(records.header, cells.get(), labels, records.source, records.line());
          }
          return taken;
        });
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
        awaited.putIfAbsent(id, new Place(source, line));
      }
    }
    graph.edge(ends.get(0), requireNonNull(Iterables.getLast(types)), ends.get(1));
  }
}
