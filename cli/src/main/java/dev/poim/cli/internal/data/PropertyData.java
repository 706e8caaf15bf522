package dev.poim.cli.internal.data;

import com.google.common.collect.ImmutableMap;
import dev.poim.cypher.CypherScripts;
import dev.poim.cypher.GraphMl;
import dev.poim.cypher.RdfTranslation;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphs;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.PlainSyntax;
import dev.poim.triples.Dataset;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;

/** A property graph. */
public record PropertyData(PropertyGraph graph) implements Data {
  public static final StructureCategory<Element, PropertyGraph> CATEGORY =
      PropertyGraphs.SINGLE_VALUED.category();

  private static final Map<String, String> PREFIXES =
      ImmutableMap.of(
          "rdf",
          "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
          "xsd",
          "http://www.w3.org/2001/XMLSchema#");

  @Override
  public Typed<Element, PropertyGraph> typed() {
    return new Typed<>(CATEGORY, graph, PropertyData::new);
  }

  /** Its nodes and edges. */
  @Override
  public long size() {
    return (long) graph.nodes().size() + graph.edges().size();
  }

  @Override
  public Format defaultFormat() {
    return Format.CYPHER;
  }

  @Override
  public void write(Format format, boolean verbatim, Writer out) throws IOException {
    switch (format) {
      case CYPHER -> CypherScripts.write(graph, out);
      case GRAPHML -> GraphMl.write(graph, out);
      case FACTS -> PlainSyntax.of(CATEGORY).write(graph, out);
      default ->
          RdfData.of(Dataset.of(RdfTranslation.toRdf(graph)), PREFIXES)
              .write(format, verbatim, out);
    }
  }
}
