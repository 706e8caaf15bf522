package dev.poim.cli.internal.loading;

import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.data.Data;
import dev.poim.cli.internal.data.ModelData;
import dev.poim.cli.internal.data.PropertyData;
import dev.poim.cli.internal.data.RdfData;
import dev.poim.sparql.Rdf;
import dev.poim.structures.Structure;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import dev.poim.systems.Graph;
import dev.poim.systems.RewritingSystem;
import dev.poim.triples.Dataset;
import dev.poim.triples.RdfModel;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Map;

/** The graph that a system starts from, and the way back from its graphs to data. */
public record SystemData(Graph graph, Map<String, String> prefixes) {
  public static SystemData of(Graph graph) {
    return new SystemData(graph, Map.of());
  }

  /** Some data as a graph of a system, which must have its model. */
  public static SystemData of(RewritingSystem system, Data data) {
    Seq<String> models = Vector.ofAll(system.models()).map(model -> model.signature().name());
    String model = data instanceof RdfData ? "rdf" : data.model();
    if (data instanceof RdfData rdf && models.contains(model)) {
      return new SystemData(
          system.graph(RdfModel.fromRdf(rdf.document().dataset())), rdf.document().prefixes());
    }
    if (models.contains(model)) {
      return of(
          system.graph(
              data instanceof PropertyData properties
                  ? properties.graph()
                  : ((ModelData) data).graph()));
    }
    throw new UsageException(
        "the data is of the model %s, but the system is about %s; for such data, start it with 'model %s'"
            .formatted(model, models.mkString(" and "), model));
  }

  /** A graph of any of the system's models, as it is written. */
  public Data written(Structure<Element> result) {
    return dataOf(result, prefixes);
  }

  static Data dataOf(Structure<Element> facts) {
    return dataOf(facts, Map.of());
  }

  private static Data dataOf(Structure<Element> facts, Map<String, String> prefixes) {
    if (facts.signature().equals(new RdfModel().signature())) {
      Dataset all;
      try {
        all = RdfModel.toRdf(facts);
      } catch (IllegalArgumentException noTerm) {
        throw new UsageException("this is no RDF: " + noTerm.getMessage());
      }
      Dataset wellFormed = Rdf.wellFormed(all);
      return RdfData.of(wellFormed, prefixes).dropping(all.size() - wellFormed.size());
    }
    DataModel model = facts::signature;
    return facts.signature().equals(PropertyData.CATEGORY.signature())
        ? new PropertyData(PropertyData.CATEGORY.object(facts))
        : new ModelData(model.category(), facts);
  }
}
