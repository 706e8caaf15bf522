package dev.poim.cypher.internal.csv;

import dev.poim.cypher.internal.reading.Report;
import dev.poim.cypher.internal.reading.UntypedColumn;
import java.util.LinkedHashMap;
import java.util.Map;

/** Finds which of a plain table's untyped columns are numbers, from a first pass over its rows. */
final class ColumnTypes {
  private final Map<String, UntypedColumn> columns = new LinkedHashMap<>();

  ColumnTypes(CsvRecords records) {
    CsvHeader header = records.header;
    // A node table that types some columns follows neo4j-admin, where the others are text.
    if (header.has(CsvHeader.Role.START_ID)
        || header.columns().stream()
            .allMatch(column -> column.isUntyped() || column.name().isEmpty())) {
      header.columns().stream()
          .filter(CsvHeader.Column::isUntyped)
          .forEach(
              column -> columns.put(column.name(), new UntypedColumn(records.separator() == ';')));
    }
  }

  void see(CsvRow row) {
    columns.forEach(
        (name, column) -> column.see(row.properties().getOrDefault(name, "").toString()));
  }

  boolean isNumbers(String name) {
    return columns.containsKey(name) && columns.get(name).isNumbers();
  }

  void explain(Report report) {
    columns.forEach((name, column) -> column.explain(name, report));
  }

  Map<String, Object> properties(CsvRow row) {
    Map<String, Object> properties = new LinkedHashMap<>(row.properties());
    columns.forEach(
        (name, column) ->
            properties.computeIfPresent(
                name,
                (key, cell) ->
                    column.isNumbers() && cell.toString().isBlank()
                        ? null
                        : column.read(cell.toString())));
    return properties;
  }
}
