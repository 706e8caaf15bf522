package dev.poim.cypher;

import dev.poim.cypher.internal.csv.Adjacency;
import dev.poim.cypher.internal.csv.CsvLayout;
import dev.poim.cypher.internal.csv.CsvRecords;
import dev.poim.cypher.internal.csv.Expected;
import dev.poim.cypher.internal.csv.TableImport;
import dev.poim.cypher.internal.csv.TableParts;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.Text;
import dev.poim.structures.models.Element;
import io.vavr.control.Option;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Reads tables of nodes and edges into one graph. The headers are those of {@code neo4j-admin
 * import} ({@code id:ID(Space)}, {@code :LABEL}, {@code :START_ID}, {@code age:int}, {@code
 * tags:string[]}) or of Gremlin ({@code ~id}, {@code ~label}, {@code ~from}, {@code ~to}), or plain
 * ones ({@code id}, {@code source}, {@code target}). An edge list makes the nodes that no table
 * has. An empty cell is no property. Tables may come in any order; a fault is an {@link
 * InputException} with its file and line. It is not safe for use by two threads.
 */
public final class CsvImport {
  private final Consumer<String> warnings;
  private final TableImport tables = new TableImport();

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

  /** Starts an import, which reports what it skips, guesses or leaves as text. */
  public static CsvImport create(Consumer<String> warnings) {
    return new CsvImport(warnings);
  }

  /** Does a text start with a header of nodes or edges? */
  public static boolean hasHeader(String head) {
    return CsvLayout.hasKnownHeader(head);
  }

  /** Does a text start as an edge list with no header: two names a line, and perhaps numbers? */
  public static boolean isEdgeList(String head) {
    return CsvLayout.isBareEdgeList(head);
  }

  /**
   * Refuses a text that starts as an adjacency list or matrix, and warns where it may be one. It
   * consumes nothing. {@link #table} does this itself, while {@link #edgeList} and {@link
   * #relationships} refuse only what cannot be a list of edges.
   */
  public static void refuseAdjacency(Text text, Consumer<String> warnings) {
    Adjacency.refuse(text, Expected.ANYTHING, warnings);
  }

  /**
   * Reads a table that is too large for memory, some rows at a time. The caller checks ids across
   * the parts, so an edge list, which makes its own nodes, is refused.
   *
   * @param names the labels of its nodes, or the type of its edges
   */
  public static Iterator<Part> inParts(Text text, List<String> names, int rows) {
    return new TableParts(text, names, rows);
  }

  /** Reads nodes or edges, as the header tells. */
  public CsvImport table(Source source) {
    return read(Expected.ANYTHING, List.of(), List.of(source));
  }

  /**
   * Reads edges whose first line is an edge too, unless it has names such as {@code source} and
   * {@code target}.
   */
  public CsvImport edgeList(Source source) {
    return read(Expected.EDGE_LIST, List.of(), List.of(source));
  }

  /** Reads nodes that all get some labels. Only the first source has a header. */
  public CsvImport nodes(List<String> labels, List<Source> sources) {
    return read(Expected.NODES, labels, sources);
  }

  /** Reads edges, of a type unless their row gives one. Only the first source has a header. */
  public CsvImport relationships(Option<String> type, List<Source> sources) {
    return read(Expected.EDGES, type.toJavaList(), sources);
  }

  /**
   * The graph.
   *
   * @throws InputException if an edge names a node that no table has, or a table tells neither
   *     nodes nor edges
   */
  public PropertyGraph build() {
    return tables.build();
  }

  private CsvImport read(Expected expected, List<String> names, List<Source> sources) {
    CsvRecords records = null;
    for (Source source : sources) {
      try (Text text = source.open()) {
        if (records == null) {
          Adjacency.refuse(text, expected, warnings);
        }
        records = new CsvRecords(text, expected, records, warnings);
        tables.read(records, expected, names);
      }
    }
    return this;
  }
}
