package dev.poim.cypher;

import dev.poim.cypher.internal.graphml.GraphMlWriter;
import dev.poim.cypher.internal.writing.Snapshots;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.internal.files.OutputFile;
import dev.poim.structures.io.Source;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Graphs as GraphML, as TinkerPop, APOC, Gephi, yEd, NetworkX and graph-tool write it. Nodes and
 * edges keep their {@linkplain dev.poim.properties.ElementIds ids}. Reading opens nothing but the
 * given source.
 */
public final class GraphMl {
  private GraphMl() {}

  /** The graph in a file. */
  public static PropertyGraph read(Path file) {
    return read(Source.of(file), warning -> {});
  }

  /**
   * The graph in a source.
   *
   * @param warnings hears of data that is no part of a property graph, such as a drawing program's
   *     shapes
   * @throws dev.poim.structures.io.InputException naming the line and the cause
   */
  public static PropertyGraph read(Source source, Consumer<String> warnings) {
    return GraphFormat.GRAPHML.read(source, warnings);
  }

  /**
   * Writes a file. It appears whole or not at all; one that cannot be written is an {@link
   * dev.poim.structures.io.InputException}.
   */
  public static void write(PropertyGraph graph, Path file) {
    new OutputFile(file).write(out -> write(graph, out));
  }

  /**
   * Writes a graph, with dates and lists as literals under a marked key. The writer is flushed and
   * left open.
   *
   * @throws dev.poim.structures.io.UnwritableException before writing anything, if XML cannot hold
   *     a character, a key has several values or the graph has variables
   */
  public static void write(PropertyGraph graph, Writer out) throws IOException {
    new GraphMlWriter(Snapshots.writable(graph, "GraphML")).write(out);
    out.flush();
  }
}
