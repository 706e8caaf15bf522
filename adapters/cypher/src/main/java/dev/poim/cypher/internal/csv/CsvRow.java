package dev.poim.cypher.internal.csv;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import dev.poim.cypher.internal.csv.CsvHeader.Role;
import dev.poim.cypher.internal.reading.GraphDraft;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A node or an edge, as one record says it. */
record CsvRow(
    Map<Role, String> ids,
    List<String> labels,
    Map<String, Object> properties,
    GraphDraft.Place place) {
  static CsvRow of(CsvHeader header, List<String> cells, GraphDraft.Place place) {
    CsvRow row =
        new CsvRow(new EnumMap<>(Role.class), new ArrayList<>(), new LinkedHashMap<>(), place);
    boolean isEdge = header.isEdge(cells);
    for (int i = 0; i < Math.min(header.columns().size(), cells.size()); i++) {
      CsvHeader.Column column = header.columns().get(i);
      String cell = cells.get(i);
      switch (column.role()) {
        case ID, START_ID, END_ID -> {
          cell = cell.strip();
          checkArgument(
              !cell.isEmpty() || isEdge == (column.role() == Role.ID),
              "%s is empty",
              column.title());
          if (!cell.isEmpty()) {
            row.ids.put(column.role(), cell);
          }
          row.labels.addAll(column.labels());
        }
        case LABEL, TYPE ->
            Splitter.on(isEdge ? "\0" : header.isApoc() ? ":" : ";")
                .trimResults()
                .omitEmptyStrings()
                .split(cell)
                .forEach(row.labels::add);
        case ATTRIBUTES -> row.properties.putAll(LineFields.attributes(cell));
        case EMPTY -> checkArgument(cell.isBlank(), "column %s has a value but no name", i + 1);
        default -> {}
      }
      if (!column.name().isEmpty() && !cell.isEmpty()) {
        row.store(column, cell);
      }
    }
    return row;
  }

  private void store(CsvHeader.Column column, String cell) {
    try {
      properties.put(column.name(), column.reader().apply(cell));
    } catch (IllegalArgumentException bad) {
      checkArgument(cell.isBlank(), "%s: %s", column.title(), bad.getMessage());
    }
  }

  boolean isEdge() {
    return ids.containsKey(Role.START_ID);
  }
}
