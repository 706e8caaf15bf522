package dev.poim.cypher.internal.csv;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.poim.cypher.internal.csv.CsvHeader.Role;
import dev.poim.cypher.internal.reading.GraphDraft;
import dev.poim.properties.ElementIds;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.models.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Rows into one graph. Those under a marked header go in at once; plain tables wait for the rest.
 */
public final class TableImport {
  private final GraphDraft graph = new GraphDraft();
  private final PlainTables plain = new PlainTables(graph, id -> node("", id));

  /**
   * {@code P:1} may be the id 1 in the space P, or an id in none. The first seen gets the plain
   * name.
   */
  private final Map<String, String> firstSpaces = new HashMap<>();

  /** Set for a part of a table, whose names must agree with those of parts that it never sees. */
  private final boolean isPart;

  TableImport(boolean isPart) {
    this.isPart = isPart;
  }

  public TableImport() {
    this(false);
  }

  GraphDraft draft() {
    return graph;
  }

  /** Reads all the records, whose nodes get some labels, or whose edges a type. */
  public void read(CsvRecords records, Expected expected, List<String> names) {
    if (records.header.isMarked()) {
      take(records, names, Integer.MAX_VALUE);
    } else {
      plain.add(records, expected, names);
    }
  }

  /** Reads up to some records under a marked header, and tells how many there were. */
  int take(CsvRecords records, List<String> names, int most) {
    return records.forEachRow(most, row -> add(row, records.header, names));
  }

  private void add(CsvRow row, CsvHeader header, List<String> names) {
    List<String> labels = Lists.newArrayList(Iterables.concat(names, row.labels()));
    if (!row.isEdge()) {
      graph.node(
          header.has(Role.ID) ? node(header, row, Role.ID) : graph.another(null),
          labels,
          row.properties(),
          row.place());
      return;
    }
    checkArgument(
        !labels.isEmpty(),
        "the edge has no type; add a :TYPE column, or use --relationships TYPE=FILE");
    graph.edge(
        new GraphDraft.Edge(
            row.ids().get(Role.ID),
            node(header, row, Role.START_ID),
            requireNonNull(Iterables.getLast(labels)),
            node(header, row, Role.END_ID),
            row.properties()),
        row.place());
  }

  private Element node(CsvHeader header, CsvRow row, Role role) {
    return node(header.column(role).space(), requireNonNull(row.ids().get(role)));
  }

  private Element node(String space, String id) {
    String whole = space.isEmpty() ? id : space + ":" + id;
    boolean isFirst =
        !whole.contains(":")
            || (isPart
                ? !space.isEmpty()
                : firstSpaces.computeIfAbsent(whole, unused -> space).equals(space));
    return isFirst ? ElementIds.element(whole) : ElementIds.element(whole, "in " + space);
  }

  public PropertyGraph build() {
    plain.finish();
    return graph.build();
  }
}
