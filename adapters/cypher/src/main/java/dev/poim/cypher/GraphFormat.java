package dev.poim.cypher;

import dev.poim.cypher.internal.dot.DotReader;
import dev.poim.cypher.internal.gexf.GexfReader;
import dev.poim.cypher.internal.gml.GmlReader;
import dev.poim.cypher.internal.graphml.GraphMlReader;
import dev.poim.cypher.internal.reading.Report;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.Text;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * The formats in which tools that draw and analyse networks save a whole graph. Nodes and edges
 * keep their {@linkplain dev.poim.properties.ElementIds ids}. An undirected edge goes from its
 * source to its target. Reading opens nothing but the given source.
 */
public enum GraphFormat {
  /** GraphML, which {@link GraphMl} also writes. */
  GRAPHML,
  /** The Graph Modelling Language. */
  GML,
  /** Gephi's GEXF. */
  GEXF,
  /** The language of Graphviz. */
  DOT;

  /** The graph in a file. */
  public PropertyGraph read(Path file) {
    return read(Source.of(file), warning -> {});
  }

  /**
   * The graph in a source.
   *
   * @param warnings hears of data that is left out, and of values that stay text
   * @throws dev.poim.structures.io.InputException naming the line and the cause
   */
  public PropertyGraph read(Source source, Consumer<String> warnings) {
    Report report = new Report(source.name(), warnings);
    try (Text text = source.open()) {
      return switch (this) {
        case GRAPHML -> GraphMlReader.read(text, report);
        case GML -> GmlReader.read(text, report);
        case GEXF -> GexfReader.read(text, report);
        case DOT -> DotReader.read(text, report);
      };
    }
  }
}
