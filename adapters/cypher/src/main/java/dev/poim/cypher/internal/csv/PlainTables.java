package dev.poim.cypher.internal.csv;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.poim.cypher.internal.csv.CsvHeader.Role;
import dev.poim.cypher.internal.reading.GraphDraft;
import dev.poim.cypher.internal.reading.UntypedColumn;
import dev.poim.properties.ElementIds;
import dev.poim.structures.models.Element;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Edge lists, and the node tables beside them. They are kept until the last is read, since all the
 * values decide a column's type, and the edges decide which column names the nodes.
 */
final class PlainTables {
  private record Table(
      CsvHeader header,
      GraphDraft.Place start,
      boolean isGuess,
      List<String> names,
      ColumnTypes types,
      List<CsvRow> rows) {
    boolean isEdges() {
      return header.has(Role.START_ID);
    }

    List<String> columns() {
      return Lists.transform(header.columns(), CsvHeader.Column::name);
    }
  }

  private final GraphDraft graph;
  private final Function<String, Element> nodeNamed;
  private final List<Table> tables = new ArrayList<>();

  /** The names in edge lists, each with the first edge that has it. */
  private final Map<String, GraphDraft.Place> ends = new LinkedHashMap<>();

  PlainTables(GraphDraft graph, Function<String, Element> nodeNamed) {
    this.graph = graph;
    this.nodeNamed = nodeNamed;
  }

  void add(CsvRecords records, Expected expected, List<String> names) {
    boolean continues = !tables.isEmpty() && records.continuesEarlier();
    if (!continues) {
      tables.add(
          new Table(
              records.header,
              records.place(),
              expected == Expected.ANYTHING,
              names,
              new ColumnTypes(records),
              new ArrayList<>()));
    }
    Table table = tables.get(tables.size() - 1);
    records.forEachRow(
        row -> {
          table.types().see(row);
          table.rows().add(row);
          row.ids().values().forEach(end -> ends.putIfAbsent(end, row.place()));
        });
  }

  void finish() {
    Set<String> named = new HashSet<>(ends.keySet());
    graph.awaited().keySet().forEach(node -> ElementIds.of(node).forEach(named::add));
    List<Table> nodeTables = tables.stream().filter(table -> !table.isEdges()).toList();
    List<Option<String>> keys = nodeTables.stream().map(table -> keyOf(table, named)).toList();
    // Names have one type throughout, so that a query can compare them.
    boolean areNumbers =
        ends.keySet().stream().allMatch(name -> UntypedColumn.integer(name).isDefined());
    for (int i = 0; i < keys.size(); i++) {
      List<CsvRow> rows = nodeTables.get(i).rows();
      areNumbers &=
          keys.get(i)
              .forAll(
                  key ->
                      rows.stream()
                          .map(row -> cell(row, key))
                          .allMatch(
                              name -> name.isEmpty() || UntypedColumn.integer(name).isDefined()));
    }
    Function<String, Object> idValue = areNumbers ? Long::valueOf : name -> name;
    for (int i = 0; i < keys.size(); i++) {
      addNodes(nodeTables.get(i), keys.get(i), named, idValue);
    }
    addMissingNodes(idValue);
    tables.stream().filter(Table::isEdges).forEach(this::addEdges);
    tables.forEach(table -> table.types().explain(table.start().file()));
    tables.clear();
    ends.clear();
  }

  /** The column that names the most ends of edges, or else one called {@code id}. */
  private Option<String> keyOf(Table table, Set<String> named) {
    List<String> columns = table.columns();
    Function<String, Long> hits =
        key ->
            table.rows().stream()
                .map(row -> cell(row, key))
                .filter(named::contains)
                .distinct()
                .count();
    Option<String> best =
        Vector.ofAll(ColumnNames.keys(columns))
            .map(columns::get)
            .sortBy(key -> -hits.apply(key))
            .headOption()
            .filter(key -> hits.apply(key) > 0);
    Option<String> key = best.orElse(() -> ColumnNames.id(columns).map(columns::get));
    if (key.isEmpty() && table.isGuess()) {
      throw table
          .start()
          .file()
          .fault(
              table.start().line(),
              "the header has no :ID, :START_ID, ~id or ~from, and no names such as id, or source and target; to read each row as a node, use --nodes, or as an edge, --syntax edgelist; an adjacency matrix is not read");
    }
    return key;
  }

  private void addNodes(
      Table table, Option<String> key, Set<String> named, Function<String, Object> idValue) {
    for (CsvRow row : table.rows()) {
      String id = key.map(column -> cell(row, column)).getOrElse("");
      Map<String, Object> properties = table.types().properties(row);
      if (!id.isEmpty()
          && !ends.isEmpty()
          && (key.contains("id")
              ? table.header().titles().contains("id")
              : !table.columns().contains("id"))) {
        properties.put("id", idValue.apply(id));
      }
      // Rows may repeat an id that no edge has to choose by.
      graph.node(
          named.contains(id) ? nodeNamed.apply(id) : graph.another(id.isEmpty() ? null : id),
          table.names(),
          properties,
          row.place());
    }
  }

  private void addMissingNodes(Function<String, Object> idValue) {
    List<String> missing =
        ends.keySet().stream().filter(name -> !graph.has(nodeNamed.apply(name))).toList();
    if (!missing.isEmpty() && graph.hasNodes()) {
      GraphDraft.Place first = requireNonNull(ends.get(missing.get(0)));
      first
          .file()
          .warn(
              first.line(),
              "no node table has %s%s, so the edges make %s"
                  .formatted(
                      missing.get(0),
                      missing.size() == 1 ? "" : " and " + (missing.size() - 1) + " more",
                      missing.size() == 1 ? "that node" : "those nodes"));
    }
    missing.forEach(
        name ->
            graph.node(
                nodeNamed.apply(name),
                List.of(),
                Map.of("id", idValue.apply(name)),
                requireNonNull(ends.get(name))));
  }

  private void addEdges(Table table) {
    List<String> columns = table.columns();
    Option<String> id = ColumnNames.id(columns).map(columns::get);
    // Gephi's Type says only whether an edge is directed.
    List<String> typeColumns =
        ColumnNames.types(columns).stream()
            .map(columns::get)
            .filter(
                name ->
                    table.names().isEmpty()
                        && !table.types().isNumbers(name)
                        && !table.rows().stream()
                            .allMatch(
                                row ->
                                    cell(row, name).matches("(?i)((un)?directed|mixed|mutual)?")))
            .toList();
    for (CsvRow row : table.rows()) {
      String guessed =
          typeColumns.stream()
              .map(name -> cell(row, name))
              .filter(type -> !type.isEmpty())
              .findFirst()
              .orElse(GraphDraft.UNTYPED);
      graph.edge(
          new GraphDraft.Edge(
              id.map(name -> cell(row, name)).filter(text -> !text.isEmpty()).getOrNull(),
              nodeNamed.apply(requireNonNull(row.ids().get(Role.START_ID))),
              requireNonNull(
                  Iterables.getLast(Iterables.concat(table.names(), row.labels()), guessed)),
              nodeNamed.apply(requireNonNull(row.ids().get(Role.END_ID))),
              table.types().properties(row)),
          row.place());
    }
  }

  private static String cell(CsvRow row, String column) {
    return row.properties().getOrDefault(column, "").toString().strip();
  }
}
