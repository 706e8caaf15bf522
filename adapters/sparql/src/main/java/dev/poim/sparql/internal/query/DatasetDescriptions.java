package dev.poim.sparql.internal.query;

import com.google.common.collect.Lists;
import dev.poim.structures.Fact;
import dev.poim.structures.Structure;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The datasets that FROM, USING and WITH describe. */
public final class DatasetDescriptions {
  private DatasetDescriptions() {}

  /** A name is a graph of the data if there is one; otherwise {@code missing} gives the graph. */
  public static Dataset of(
      Dataset data, Seq<Term> defaults, Seq<Term> named, Function<Iri, Dataset> missing) {
    Set<Term> known = data.names().toJavaSet();
    // An empty part of the data, so that a new blank here is new for all of the data.
    Structure.Builder<Term> own =
        Dataset.category().intersection(data, Dataset.category().empty()).toBuilder();
    List<Dataset> files = new ArrayList<>();
    for (Map.Entry<Term, Option<Term>> part :
        defaults
            .distinct()
            .map(name -> Map.entry(name, Option.<Term>none()))
            .appendAll(named.distinct().map(name -> Map.entry(name, Option.some(name))))) {
      if (known.contains(part.getKey())) {
        own.addAll(facts(data.triples(part.getKey()), part.getValue()));
      } else {
        files.add(
            Dataset.of(
                Dataset.builder()
                    .addAll(
                        facts(
                            missing.apply((Iri) part.getKey()).defaultGraph().triples(),
                            part.getValue()))
                    .build()));
      }
      part.getValue().forEach(name -> own.add(Dataset.GRAPH, name));
    }
    return Dataset.category()
        .coproduct(Vector.ofAll(files).prepend(Dataset.of(own.build())))
        .get()
        .object();
  }

  /** Some triples, as the facts of a named graph or of the default one. */
  public static List<Fact<Term>> facts(List<Triple<Term>> triples, Option<Term> graph) {
    return Lists.transform(
        triples,
        triple ->
            new Fact<>(
                graph.isEmpty() ? Dataset.TRIPLE : Dataset.QUAD,
                triple.attributes().prependAll(graph)));
  }
}
