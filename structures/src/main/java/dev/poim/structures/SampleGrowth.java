package dev.poim.structures;

import dev.poim.category.Choices;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Adds a few random facts to a structure, and keeps it well formed. */
final class SampleGrowth<A> {
  /** Beyond this many movable elements a new one is made only where a fact cannot do without. */
  private static final int ENOUGH_ELEMENTS = 4;

  private final StructureCategory<A, ?> category;
  private final Signature signature;
  private final Attributes<A> attributes;
  private final Seq<A> values;
  private final Structure<A> start;
  private final Choices choices;
  private final Map<A, String> sorts = new LinkedHashMap<>();
  private Seq<Fact<A>> facts;

  SampleGrowth(
      StructureCategory<A, ?> category,
      Attributes<A> attributes,
      Seq<A> values,
      Structure<A> start,
      Choices choices) {
    this.category = category;
    this.signature = category.signature();
    this.attributes = attributes;
    this.values = values;
    this.start = start;
    this.choices = choices;
    this.facts = Vector.ofAll(start.facts());
    facts
        .filter(fact -> signature.relation(fact.relation()).isSort())
        .forEach(fact -> sorts.put(fact.get(0), fact.relation()));
  }

  /**
   * Takes some steps.
   *
   * @param freely give functions a result only on new elements, so that no gluing can conflict
   */
  Structure<A> grow(int steps, boolean freely) {
    Seq<Relation> relations = signature.relations().filter(relation -> !relation.isTotalFunction());
    for (int step = 0; step < steps; step++) {
      Relation relation = choices.among(relations);
      if (!relation.isSort()) {
        addFact(relation, freely);
      } else if (sorts.size() < ENOUGH_ELEMENTS || relation.arity() > 1) {
        create(relation.name());
      }
    }
    // Built afresh half the time, so that the laws also meet structures that share no dictionary.
    return (choices.below(2) == 0 ? start.toBuilder() : Structure.builder(signature, attributes))
        .addAll(facts)
        .build();
  }

  private void addFact(Relation relation, boolean freely) {
    Seq<A> arguments = relation.columns().map(this::pick);
    Seq<A> key = arguments.take(relation.keyLength());
    Seq<Seq<A>> keys =
        facts
            .filter(fact -> fact.relation().equals(relation.name()))
            .map(fact -> fact.arguments().take(key.size()));
    boolean isFree =
        key.exists(
            element ->
                !category.isFixed(element)
                    && !start.hasElement(element)
                    && !keys.exists(other -> other.contains(element)));
    if (!relation.isFunctional() || (freely ? isFree : !keys.contains(key))) {
      facts = facts.append(new Fact<>(relation.name(), arguments));
    }
  }

  private A pick(String sort) {
    if (signature.valueSorts().contains(sort)) {
      return choices.among(values);
    }
    Seq<A> known = Vector.ofAll(sorts.keySet()).filter(element -> sort.equals(sorts.get(element)));
    return known.isEmpty() || (sorts.size() < ENOUGH_ELEMENTS && choices.below(3) == 2)
        ? create(sort)
        : choices.among(known);
  }

  private A create(String sort) {
    A element =
        Stream.iterate(0, number -> number + 1)
            .map(number -> attributes.numbered(0, number))
            .filter(
                name ->
                    !sorts.containsKey(name)
                        && !values.contains(name)
                        && !start.hasElement(name)
                        && !category.isFixed(name))
            .findFirst()
            .orElseThrow();
    sorts.put(element, sort);
    for (Relation relation : signature.relations()) {
      if (relation.isDefining() && relation.columns().head().equals(sort)) {
        Fact<A> fact =
            new Fact<>(relation.name(), relation.columns().tail().map(this::pick).prepend(element));
        facts = facts.append(fact);
      }
    }
    return element;
  }
}
