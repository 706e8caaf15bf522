package dev.poim.cli.internal.data;

import dev.poim.cli.internal.console.UsageException;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import java.util.function.Function;
import java.util.function.Supplier;

/** A graph of any model, as input or as a result. */
public sealed interface Data extends Result permits RdfData, PropertyData, ModelData {
  /** A structure with its category. */
  record Typed<A, S extends Structure<A>>(
      StructureCategory<A, S> category, S graph, Function<S, Data> rewrap) {}

  Typed<?, ?> typed();

  /** The model's name, for messages. */
  default String model() {
    return typed().category().signature().name();
  }

  @Override
  default long size() {
    return typed().graph().size();
  }

  /** This data as the kind that something needs. No data at all is the empty graph of any kind. */
  default <T extends Data> T as(Class<T> kind, String user, Supplier<T> empty) {
    if (kind.isInstance(this)) {
      return kind.cast(this);
    }
    if (size() == 0) {
      return empty.get();
    }
    throw new UsageException(
        "%s cannot run on %s%s"
            .formatted(
                user,
                this instanceof RdfData ? "RDF" : model(),
                this instanceof ModelData ? "" : "; translate the data with 'poim convert'"));
  }
}
