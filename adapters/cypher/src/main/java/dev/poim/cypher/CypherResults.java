package dev.poim.cypher;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import dev.poim.cypher.internal.graphml.GraphMlWriter;
import dev.poim.cypher.internal.writing.CypherText;
import dev.poim.properties.ElementIds;
import dev.poim.structures.Multirelation;
import dev.poim.structures.internal.files.Tables;
import dev.poim.structures.internal.files.XmlText;
import dev.poim.structures.io.TableFormat;
import dev.poim.structures.io.UnwritableException;
import dev.poim.structures.models.Element;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.Writer;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the rows of a Cypher query. */
public final class CypherResults {
  private CypherResults() {}

  /**
   * Writes a table. JSON is an object with {@code columns} and {@code rows}; XML has a {@code row}
   * of {@code cell}s for each. The writer is flushed and left open.
   *
   * @throws UnwritableException if XML is asked for and cannot hold a character
   */
  public static void write(Multirelation<Object> table, TableFormat format, Writer out)
      throws IOException {
    switch (format) {
      case TEXT -> Tables.writeAligned(table, CypherText::value, out);
      case CSV ->
          Tables.writeCsv(
              table,
              Tables::neutralise,
              cell -> cell instanceof String text ? Tables.neutralise(text) : plain(cell),
              out);
      case VERBATIM_CSV -> Tables.writeCsv(table, name -> name, CypherResults::plain, out);
      case TSV ->
          Tables.writeTsv(
              table,
              name -> Tables.neutralise(name.replaceAll("\\s+", " ")),
              CypherText::value,
              out);
      case JSON -> {
        out.write("{\"columns\": " + json(table.columns().asJava()) + ", \"rows\": [");
        String separator = "\n  ";
        for (Seq<Option<Object>> row : table.rows()) {
          out.write(separator + row.map(cell -> json(cell.getOrNull())).mkString("[", ", ", "]"));
          separator = ",\n  ";
        }
        out.write("\n]}\n");
      }
      case XML -> xml(table, out);
    }
    out.flush();
  }

  private static String plain(Object cell) {
    return cell instanceof String || cell instanceof LocalDate
        ? cell.toString()
        : CypherText.value(cell);
  }

  private static String json(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(CypherResults::json).collect(joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> json(entry.getKey()) + ": " + json(entry.getValue()))
          .collect(joining(", ", "{", "}"));
    }
    if (value instanceof Item.Node node) {
      return json(
          ImmutableMap.of(
              "id", id(node.id()), "labels", node.labels(), "properties", node.properties()));
    }
    if (value instanceof Item.Relationship edge) {
      return json(
          ImmutableMap.of(
              "id",
              id(edge.id()),
              "source",
              id(edge.source()),
              "type",
              edge.type(),
              "target",
              id(edge.target()),
              "properties",
              edge.properties()));
    }
    if (value instanceof Item.Path path) {
      return json(ImmutableMap.of("nodes", path.nodes(), "relationships", path.relationships()));
    }
    return CypherText.value(
        value instanceof LocalDate || (value instanceof Double number && !Double.isFinite(number))
            ? value.toString()
            : value);
  }

  private static String id(Element element) {
    return ElementIds.of(element).getOrElse(element::toString);
  }

  private static void xml(Multirelation<Object> table, Writer out) throws IOException {
    table.columns().forEach(name -> XmlText.check("XML", name));
    table
        .rows()
        .forEach(
            row -> row.forEach(cell -> cell.forEach(value -> XmlText.check("XML", plain(value)))));
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<results>\n");
    for (Seq<Option<Object>> row : table.rows()) {
      out.write(
          table
              .columns()
              .zipWith(
                  row,
                  (name, cell) ->
                      cell.map(
                              value ->
                                  "<cell name=\""
                                      + GraphMlWriter.escape(name)
                                      + "\">"
                                      + GraphMlWriter.escape(plain(value))
                                      + "</cell>")
                          .getOrElse(""))
              .mkString("  <row>", "", "</row>\n"));
    }
    out.write("</results>\n");
  }
}
