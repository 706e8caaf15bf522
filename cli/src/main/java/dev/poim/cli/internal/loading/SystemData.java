package dev.poim.cli.internal.loading;

import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.data.Data;
import dev.poim.cli.internal.data.ModelData;
import dev.poim.cli.internal.data.PropertyData;
import dev.poim.cli.internal.data.RdfData;
import dev.poim.structures.Structure;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import dev.poim.systems.Graph;
import dev.poim.systems.RewritingSystem;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/** The graph that a system starts from, and the way back from its graphs to data. */
public record SystemData(Graph graph) {
  public static SystemData of(Graph graph) {
    return new SystemData(graph);
  }

  /** Some data as a graph of a system, which must have its model. */
  public static SystemData of(RewritingSystem system, Data data) {
    Seq<String> models = Vector.ofAll(system.models()).map(model -> model.signature().name());
    if (!(data instanceof RdfData) && models.contains(data.model())) {
      return of(
          system.graph(
              data instanceof PropertyData properties
                  ? properties.graph()
                  : ((ModelData) data).graph()));
    }
    throw new UsageException(
        "the data is of the model %s, but the system is about %s; for such data, start it with 'model %s'"
            .formatted(data.model(), models.mkString(" and "), data.model()));
  }

  /** A graph of any of the system's models, as it is written. */
  public Data written(Structure<Element> result) {
    return dataOf(result);
  }

  static Data dataOf(Structure<Element> facts) {
    DataModel model = facts::signature;
    return facts.signature().equals(PropertyData.CATEGORY.signature())
        ? new PropertyData(PropertyData.CATEGORY.object(facts))
        : new ModelData(model.category(), facts);
  }
}
