package dev.poim.diagrams;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import dev.poim.category.Obstruction;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Relation;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Collects the objects and arrows of one view. Of a large object it keeps the facts that matter.
 */
final class Scene<A, S extends Structure<A>> {
  /**
   * An object with no more facts than this, not counting descriptions and plain sorts, is drawn
   * whole.
   */
  private static final int SMALL = 10;

  /** Facts around a match that are drawn too, unless descriptions make each element large. */
  private static final int CONTEXT = 3;

  private static final int MOST_FACTS = 80;
  private static final int MOST_DESCRIPTIONS = 8;

  private final StructureCategory<A, S> category;
  private final Style<A> style;
  private final Set<Object> conflicts;
  private final List<Story.Panel> panels = new ArrayList<>();
  private final List<Seq<Fact<A>>> shown = new ArrayList<>();
  private final List<Story.Arrow> arrows = new ArrayList<>();

  Scene(StructureCategory<A, S> category, Style<A> style, Option<Obstruction> obstruction) {
    this.category = category;
    this.style = style;
    this.conflicts = Vector.ofAll(obstruction).flatMap(Obstruction::elements).toJavaSet();
  }

  /** The first facts of an object, those between elements first. */
  Seq<Fact<A>> first(S object) {
    return object
        .signature()
        .relations()
        .sortBy(this::isMinor)
        .flatMap(
            relation -> Vector.ofAll(Iterables.limit(object.facts(relation.name()), MOST_FACTS)))
        .take(MOST_FACTS);
  }

  /** Some facts, those of the obstruction, and a few that touch them. */
  @SuppressWarnings("unchecked") // The category's obstructions name its attributes.
  Seq<Fact<A>> around(S object, Seq<Fact<A>> focus) {
    if (object
                .signature()
                .relations()
                .filter(relation -> !isMinor(relation))
                .map(relation -> object.facts(relation.name()).size())
                .sum()
                .longValue()
            <= SMALL
        && object.size() <= MOST_FACTS) {
      return first(object);
    }
    Set<A> near =
        focus
            .flatMap(
                fact ->
                    fact.arguments()
                        .removeAt(fact.arguments().size() == 3 ? 1 : 0)
                        .prepend(fact.get(0)))
            .toJavaSet(LinkedHashSet::new);
    Seq<Fact<A>> blamed =
        Vector.ofAll(conflicts)
            .sortBy(Object::toString)
            .flatMap(element -> object.factsWith((A) element, MOST_FACTS))
            .filter(fact -> conflicts.containsAll(fact.arguments().asJava()))
            .distinct()
            .take(SMALL);
    Seq<Fact<A>> context =
        Vector.ofAll(near)
            .take(SMALL)
            .flatMap(element -> object.factsWith(element, MOST_FACTS))
            .distinct()
            .filter(
                fact ->
                    !isMinor(object.signature().relation(fact.relation()))
                        && !focus.contains(fact)
                        && !blamed.contains(fact)
                        && (near.contains(fact.get(0)) || !category.isFixed(fact.get(0))));
    Seq<Fact<A>> chosen =
        focus
            .appendAll(blamed)
            .appendAll(
                focus.isEmpty()
                    ? first(object).take(SMALL / 2)
                    : context.take(object.signature().descriptions().isEmpty() ? CONTEXT : 0));
    return chosen.appendAll(
        chosen
            .flatMap(Fact::arguments)
            .distinct()
            .flatMap(
                element ->
                    object
                        .signature()
                        .descriptions()
                        .flatMap(
                            relation ->
                                Iterables.limit(
                                    object.facts(relation.name(), List.of(element)),
                                    MOST_DESCRIPTIONS))));
  }

  private boolean isMinor(Relation relation) {
    return (relation.isSort() && relation.arity() == 1)
        || category.signature().descriptions().contains(relation);
  }

  /** An object of a rule. What fails the two tests is drawn as new. */
  void rule(
      String name, String caption, S object, Predicate<A> isOld, Predicate<Fact<A>> wasThere) {
    add(name, caption, object, first(object), true, isOld, wasThere);
  }

  /** Part of an object of the data. */
  void data(
      String name,
      String caption,
      S object,
      Seq<Fact<A>> facts,
      Predicate<A> isOld,
      Predicate<Fact<A>> wasThere) {
    add(name, caption, object, facts, false, isOld, wasThere);
  }

  private void add(
      String name,
      String caption,
      S object,
      Seq<Fact<A>> wanted,
      boolean inRule,
      Predicate<A> isOld,
      Predicate<Fact<A>> wasThere) {
    Seq<Fact<A>> facts =
        Vector.ofAll(
            category.source(category.partWith(object, wanted.filter(object::contains))).facts());
    Function<A, Kind> kinds =
        element ->
            category.isFixed(element)
                ? Kind.CONSTANT
                : !isOld.test(element) ? Kind.NEW : inRule ? Kind.VARIABLE : Kind.BLANK;
    shown.add(facts);
    panels.add(
        new Story.Panel(
            name,
            caption
                + (facts.size() < object.size()
                    ? " ("
                        + Story.count(object.size() - facts.size(), "fact", "facts")
                        + " left out)"
                    : ""),
            new Painter<>(object.signature(), style, inRule, kinds, wasThere.negate(), conflicts)
                .paint(facts),
            facts.map(fact -> style.spell(fact, object.signature(), inRule))));
  }

  /** The place of an object that does not exist. */
  void missing(String name, String why) {
    shown.add(Vector.empty());
    panels.add(new Story.Panel(name, why, new Picture(List.of(), List.of()), Vector.empty()));
  }

  Seq<Fact<A>> shown(int panel) {
    return shown.get(panel);
  }

  void arrow(String name, int from, int to, Homomorphism<A> morphism) {
    Map<Object, Object> images = new HashMap<>();
    for (Fact<A> fact : shown.get(from)) {
      images.put(fact, morphism.applyToFact(fact));
      fact.arguments().forEach(element -> images.put(element, morphism.apply(element)));
    }
    arrows.add(new Story.Arrow(name, from, to, images));
  }

  Story.View view(String title, Seq<String> notes, Story.Shape shape) {
    return Story.View.of(title, notes, shape, Vector.ofAll(panels), Vector.ofAll(arrows));
  }

  /** Where a match sends the movable elements of its pattern. */
  String describe(Homomorphism<A> match) {
    Seq<A> movable =
        Vector.ofAll(
            Iterables.limit(
                Iterables.filter(match.source().elements(), element -> !category.isFixed(element)),
                MOST_FACTS));
    return movable.isEmpty()
        ? "The pattern has no variable."
        : movable
            .map(
                element ->
                    style.spell(element, true)
                        + " → "
                        + Ascii.truncate(
                            style.spell(match.apply(element), false), MOST_FACTS, "..."))
            .mkString(",  ");
  }
}
