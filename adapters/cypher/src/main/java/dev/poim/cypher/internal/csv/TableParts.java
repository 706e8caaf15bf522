package dev.poim.cypher.internal.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.poim.cypher.CsvImport;
import dev.poim.cypher.internal.reading.GraphDraft;
import dev.poim.properties.ElementIds;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.Text;
import dev.poim.structures.models.Element;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One table, some rows at a time. */
public final class TableParts extends AbstractIterator<CsvImport.Part> {
  private final List<String> names;
  private final int rows;
  private final CsvRecords records;

  /** For a plain table: its columns' types, and the copy that is read after they were found. */
  private final Option<ColumnTypes> types;

  private final Option<FileChannel> copy;

  public TableParts(Text text, List<String> names, int rows) {
    this.names = names;
    this.rows = rows;
    if (CsvLayout.isMarked(text.head())) {
      types = Option.none();
      copy = Option.none();
      records = new CsvRecords(text, Expected.ANYTHING, null, warning -> {});
      return;
    }
    String name = text.source().name();
    if (CsvLayout.namesEnds(text.head())) {
      throw new InputException(
          name,
          "an edge list cannot be read in parts; give it the header :START_ID,:END_ID, and its nodes a table");
    }
    try {
      FileChannel spool =
          FileChannel.open(Files.createTempFile("poim", ".csv"), READ, WRITE, DELETE_ON_CLOSE);
      try {
        Writer out = Channels.newWriter(spool, UTF_8);
        text.transferTo(out);
        out.flush();
        CsvRecords first = rewound(name, spool);
        types = Option.some(new ColumnTypes(first));
        first.forEachRow(types.get()::see);
        records = rewound(name, spool);
        copy = Option.some(spool);
      } catch (IOException | RuntimeException failure) {
        spool.close();
        throw failure;
      }
    } catch (IOException failure) {
      throw InputException.of(name, failure);
    }
  }

  private static CsvRecords rewound(String name, FileChannel spool) throws IOException {
    return new CsvRecords(
        Source.of(name, Channels.newInputStream(spool.position(0))).open(),
        Expected.NODES,
        null,
        warning -> {});
  }

  @Override
  protected CsvImport.@Nullable Part computeNext() {
    TableImport part = new TableImport(true);
    GraphDraft graph = part.draft();
    int taken =
        types.isEmpty()
            ? part.take(records, names, rows)
            : records.forEachRow(rows, row -> addPlain(row, graph));
    if (taken == 0) {
      closeCopy();
      return endOfData();
    }
    return new CsvImport.Part(
        graph.buildPart(scope(records.place())),
        ImmutableMap.copyOf(Maps.transformValues(graph.awaited(), GraphDraft.Place::line)));
  }

  private void addPlain(CsvRow row, GraphDraft graph) {
    List<String> titles = records.header.titles();
    Option<String> id =
        ColumnNames.id(titles)
            .flatMap(column -> Option.of(row.properties().get(titles.get(column))))
            .map(cell -> cell.toString().strip())
            .filter(cell -> !cell.isEmpty());
    graph.node(
        id.<Element>map(name -> ElementIds.element(name, scope(row.place())))
            .getOrElse(() -> graph.another(null)),
        names,
        types.get().properties(row),
        row.place());
  }

  private static String scope(GraphDraft.Place place) {
    return place.file().source() + ":" + place.line();
  }

  private void closeCopy() {
    try {
      for (FileChannel spool : copy) {
        spool.close();
      }
    } catch (IOException failure) {
      throw InputException.of(records.report.source(), failure);
    }
  }
}
