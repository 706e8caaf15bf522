package dev.poim.structures.models;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Makes data of a pattern, by putting a value of the right type in for each of its variables. */
public final class ExampleValues {
  /** Small, large, zero and negative, so that most comparisons hold in one of the tries. */
  private static final int[] STARTS = {1, 1_000, 0, -10};

  private ExampleValues() {}

  /** Fits {@code Confluence.withExamples}: for a pattern, it gives a few arrows onto data. */
  public static <S extends Structure<Element>> Function<S, Seq<Homomorphism<Element>>> in(
      StructureCategory<Element, S> category) {
    return pattern ->
        Vector.ofAll(STARTS)
            .flatMap(
                start -> Vector.of(1, -1).flatMap(step -> filled(category, pattern, start, step)))
            .distinct();
  }

  private static <S extends Structure<Element>> Option<Homomorphism<Element>> filled(
      StructureCategory<Element, S> category, S pattern, int start, int step) {
    Signature signature = category.signature();
    SetMultimap<Element, String> columns = LinkedHashMultimap.create();
    for (Fact<Element> fact : pattern.facts()) {
      fact.arguments()
          .zip(signature.relation(fact.relation()).columns())
          .filter(cell -> !cell._1.isConstant() && signature.valueSorts().contains(cell._2))
          .forEach(cell -> columns.put(cell._1, cell._2));
    }
    Map<Element, Element> values = new HashMap<>();
    for (Element variable : columns.keySet()) {
      int number = start + step * values.size();
      Option<Value> value =
          Vector.<Object>of(
                  number,
                  (double) number,
                  "v" + number,
                  number % 2 != 0,
                  LocalDate.EPOCH.plusDays(number))
              .map(Value::of)
              .find(
                  one ->
                      columns.get(variable).stream().allMatch(sort -> signature.admits(sort, one)));
      if (value.isEmpty()) {
        return Option.none();
      }
      values.put(variable, value.get());
    }
    UnaryOperator<Element> put = element -> values.getOrDefault(element, element);
    Structure.Builder<Element> data = category.empty().toBuilder();
    pattern
        .facts()
        .forEach(fact -> data.add(new Fact<>(fact.relation(), fact.arguments().map(put))));
    try {
      return Option.some(category.morphism(pattern, category.object(data.build()), put));
    } catch (IllegalArgumentException twoResults) {
      return Option.none();
    }
  }
}
