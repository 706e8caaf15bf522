package dev.poim.structures;

import dev.poim.category.Choices;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Set;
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
  private Seq<Fact<A>> facts;

  /** The elements that have been made, whose facts may not be written yet. */
  private Seq<Fact<A>> members;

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
    this.members = sortFacts(facts);
  }

  /**
   * Takes some steps.
   *
   * @param freely give functions a result only on new elements, so that no gluing can conflict
   */
  Structure<A> grow(int steps, boolean freely) {
    Seq<Relation> relations = signature.relations().filter(relation -> !relation.isTotalFunction());
    for (int step = 0; step < steps && !relations.isEmpty(); step++) {
      Relation relation = choices.among(relations);
      Seq<Fact<A>> before = facts;
      if (!relation.isSort()) {
        addFact(relation, freely);
      } else if (!isFull() || relation.arity() > 1) {
        create(relation.name());
      }
      if (!signature.equations().isEmpty()) {
        facts = glued(before).getOrElse(before);
        members = sortFacts(facts);
      }
    }
    // Built afresh half the time, so that the laws also meet structures that share no dictionary.
    return (choices.below(2) == 0 ? start.toBuilder() : Structure.builder(signature, attributes))
        .addAll(facts)
        .build();
  }

  /** The facts with the equations enforced, unless that changes what there was before. */
  private Option<Seq<Fact<A>>> glued(Seq<Fact<A>> before) {
    Set<A> old = before.flatMap(Fact::arguments).toJavaSet();
    try {
      return Presentation.in(category)
          .addAll(facts)
          .complete()
          .toOption()
          .filter(
              presented ->
                  old.stream().allMatch(element -> element.equals(presented.names().get(element))))
          .<Seq<Fact<A>>>map(presented -> Vector.ofAll(presented.object().facts()))
          .filter(after -> after.removeAll(before).forAll(fact -> leavesFree(fact, old)));
    } catch (IllegalArgumentException twoSorts) {
      return Option.none();
    }
  }

  private boolean leavesFree(Fact<A> fact, Set<A> old) {
    Relation relation = signature.relation(fact.relation());
    return !(relation.isFunctional() || relation.isSort())
        || !old.containsAll(fact.arguments().take(relation.keyLength()).asJava());
  }

  private Seq<Fact<A>> sortFacts(Seq<Fact<A>> all) {
    return all.filter(fact -> signature.relation(fact.relation()).isSort());
  }

  private boolean isFull() {
    return members.distinctBy(fact -> fact.get(0)).size() >= ENOUGH_ELEMENTS;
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
      return choices.among(valuesOf(category, values, sort));
    }
    Seq<A> known = members.filter(fact -> fact.relation().equals(sort)).map(fact -> fact.get(0));
    return known.isEmpty() || (!isFull() && choices.below(3) == 2)
        ? create(sort)
        : choices.among(known);
  }

  /** A variable could be matched to a value of another type, so a typed column gets constants. */
  static <A> Seq<A> valuesOf(StructureCategory<A, ?> category, Seq<A> values, String sort) {
    Seq<A> admitted = values.filter(value -> category.signature().admits(sort, value));
    return admitted.size() == values.size() ? values : admitted.filter(category::isFixed);
  }

  private A create(String sort) {
    A element =
        Stream.iterate(0, number -> number + 1)
            .map(number -> attributes.numbered(0, number))
            .filter(
                name ->
                    !members.exists(fact -> fact.get(0).equals(name))
                        && !values.contains(name)
                        && !start.hasElement(name)
                        && !category.isFixed(name))
            .findFirst()
            .orElseThrow();
    members =
        members.appendAll(
            signature
                .supersorts(sort)
                .append(sort)
                .map(own -> new Fact<>(own, Vector.of(element))));
    for (Relation relation : signature.relations()) {
      if (relation.isDefining() && signature.isA(sort, relation.columns().head())) {
        Fact<A> fact =
            new Fact<>(relation.name(), relation.columns().tail().map(this::pick).prepend(element));
        facts = facts.append(fact);
      }
    }
    return element;
  }
}
