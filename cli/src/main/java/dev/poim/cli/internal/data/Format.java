package dev.poim.cli.internal.data;

import com.google.common.collect.ImmutableSet;
import dev.poim.structures.io.TableFormat;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Locale;

/** The names that {@code --results} takes, with the file extensions that imply them. */
public enum Format {
  TTL(Shape.GRAPH, "turtle", "n3"),
  NT(Shape.GRAPH, "ntriples", "n-triples"),
  NQ(Shape.GRAPH, "nquads", "n-quads"),
  TRIG(Shape.GRAPH),
  JSONLD(Shape.GRAPH, "json-ld", "json"),
  RDFXML(Shape.GRAPH, "rdf", "owl", "rdf/xml", "xml"),
  CYPHER(Shape.GRAPH, "cql"),
  GRAPHML(Shape.GRAPH),
  FACTS(Shape.GRAPH),
  TEXT(Shape.TABLE, "txt"),
  CSV(Shape.TABLE),
  TSV(Shape.TABLE),
  JSON(Shape.TABLE, "srj"),
  XML(Shape.TABLE, "srx");

  /** A boolean is written in the formats of a table. */
  public enum Shape {
    GRAPH,
    TABLE
  }

  private final Shape shape;
  private final ImmutableSet<String> aliases;

  Format(Shape shape, String... aliases) {
    this.shape = shape;
    this.aliases = ImmutableSet.copyOf(aliases);
  }

  public static Seq<Format> of(Shape shape) {
    return Vector.of(values()).filter(format -> format.shape == shape);
  }

  public static Option<Format> named(String name, Shape shape) {
    String lower = name.toLowerCase(Locale.ROOT);
    return of(shape)
        .find(format -> format.toString().equals(lower) || format.aliases.contains(lower));
  }

  TableFormat asTable(boolean verbatim) {
    return this == CSV && verbatim ? TableFormat.VERBATIM_CSV : TableFormat.valueOf(name());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
