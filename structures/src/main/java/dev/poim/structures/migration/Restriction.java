package dev.poim.structures.migration;

import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Relation;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.internal.terms.Operations.Operation;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Δ of one structure, with the way from its elements to the original ones and back. */
final class Restriction<A> {
  final Structure<A> result;

  private final SignatureImages images;
  private final StructureCategory<A, Structure<A>> source;
  private final Structure<A> data;
  private final Structure.Builder<A> supply;

  /**
   * For each sort, its elements by their originals. Sorts that may share an element share a map.
   */
  private final Map<String, Map<A, A>> copies = new HashMap<>();

  private final Map<A, A> originals = new HashMap<>();

  Restriction(
      SignatureImages images, StructureCategory<A, Structure<A>> source, Structure<A> data) {
    this.images = images;
    this.source = source;
    this.data = data;
    this.supply = data.toBuilder();
    Seq<String> sorts = images.source.relations().filter(Relation::isSort).map(Relation::name);
    sorts.forEach(sort -> share(sort, new HashMap<>(), sorts));
    Structure.Builder<A> facts = source.empty().toBuilder();
    images
        .source
        .relations()
        .forEachWithIndex(
            (relation, index) -> {
              Seq<Seq<Operation>> paths =
                  Vector.ofAll(images.paths.entrySet())
                      .filter(path -> path.getKey().relation() == index)
                      .map(Map.Entry::getValue);
              for (Fact<A> fact :
                  data.facts(
                      images.of(
                          relation.isDefining() ? relation.columns().head() : relation.name()))) {
                Seq<A> row =
                    relation.isDefining()
                        ? paths.map(path -> follow(path, fact.get(0))).prepend(fact.get(0))
                        : fact.arguments();
                facts.add(new Fact<>(relation.name(), relation.columns().zipWith(row, this::copy)));
              }
            });
    this.result = facts.build();
  }

  private void share(String sort, Map<A, A> elements, Seq<String> sorts) {
    if (copies.putIfAbsent(sort, elements) == null) {
      sorts
          .filter(other -> images.source.overlap(sort, other))
          .forEach(other -> share(other, elements, sorts));
    }
  }

  private A follow(Seq<Operation> path, A start) {
    return path.foldLeft(
        start,
        (element, step) ->
            data.facts(images.target.relations().get(step.relation()).name(), List.of(element))
                .get(0)
                .get(step.column()));
  }

  private A copy(String sort, A element) {
    Map<A, A> known = copies.get(sort);
    return known == null
        ? element
        : known.computeIfAbsent(
            element,
            key -> {
              A copy = originals.containsKey(element) ? supply.fresh() : element;
              originals.put(copy, element);
              return copy;
            });
  }

  A original(A element) {
    return originals.getOrDefault(element, element);
  }

  /**
   * The arrow into the result that sends each element to the copy, for its sort, of an original.
   */
  Homomorphism<A> arrowFrom(Structure<A> object, Function<A, A> original) {
    return source.morphism(
        object,
        result,
        element ->
            copy(MappingRule.sortOf(object, element).getOrElse(""), original.apply(element)));
  }
}
