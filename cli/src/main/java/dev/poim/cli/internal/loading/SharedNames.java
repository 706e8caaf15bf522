package dev.poim.cli.internal.loading;

import dev.poim.cli.internal.data.Data;
import dev.poim.cli.internal.data.ModelData;
import dev.poim.cli.internal.data.PropertyData;
import dev.poim.properties.ElementIds;
import dev.poim.structures.models.Element;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Warns where two files have one name, which a reader may take for one element. The ids of edges do
 * not count, since nothing refers to them.
 */
final class SharedNames {
  private final Consumer<String> warnings;
  private final Map<String, String> firstFiles = new HashMap<>();

  SharedNames(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  void see(String file, Data data) {
    Seq<String> names = namesIn(data);
    Seq<String> shared = names.filter(firstFiles::containsKey);
    for (String name : shared.headOption()) {
      warnings.accept(
          "%s and %s both have the name %s%s, which stands for another element in each; to join them, put them in one file"
              .formatted(
                  firstFiles.get(name),
                  file,
                  name,
                  shared.size() == 1 ? "" : " (and " + (shared.size() - 1) + " more)"));
    }
    names.forEach(name -> firstFiles.putIfAbsent(name, file));
  }

  private static Seq<String> namesIn(Data data) {
    Iterable<Element> elements =
        data instanceof PropertyData property
            ? property.graph().nodes()
            : ((ModelData) data).graph().elements();
    return Vector.ofAll(elements).flatMap(ElementIds::of).distinct();
  }
}
