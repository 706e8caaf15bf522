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

  /** The same in a run, whose two objects have more room than the six of a diagram. */
  private static final int SMALL_IN_A_RUN = 50;

  private static final int MOST_FACTS = 80;
  private static final int MOST_VARIABLES = 24;
  private static final int MOST_DESCRIPTIONS = 8;

  private final StructureCategory<A, S> category;
  private final Staging.Stage stage;
  private final Set<Object> conflicts;
  private final List<Story.Panel> panels = new ArrayList<>();
  private final List<Seq<Fact<A>>> shown = new ArrayList<>();
  private final List<Seq<String>> changes = new ArrayList<>();
  private final List<Story.Arrow> arrows = new ArrayList<>();

  Scene(StructureCategory<A, S> category, Option<Obstruction> obstruction, Staging.Stage stage) {
    this.category = category;
    this.stage = stage;
    this.conflicts = Vector.ofAll(obstruction).flatMap(Obstruction::elements).toJavaSet();
  }

  /** The first facts of an object, those between elements first. */
  Seq<Fact<A>> first(S object) {
    return first(object, MOST_FACTS);
  }

  /** As many as a run shows. */
  Seq<Fact<A>> most(S object) {
    return first(object, 2 * MOST_FACTS);
  }

  private Seq<Fact<A>> first(S object, int most) {
    return object
        .signature()
        .relations()
        .sortBy(this::isMinor)
        .flatMap(relation -> Vector.ofAll(Iterables.limit(object.facts(relation.name()), most)))
        .take(most);
  }

  /** All the facts of a graph of a run, if they fit. */
  Option<Seq<Fact<A>>> whole(S object) {
    return Option.when(
        majorFacts(object) <= SMALL_IN_A_RUN && object.size() <= 2 * MOST_FACTS,
        () -> most(object));
  }

  private long majorFacts(S object) {
    return object
        .signature()
        .relations()
        .reject(this::isMinor)
        .map(relation -> object.facts(relation.name()).size())
        .sum()
        .longValue();
  }

  /** Some facts, and a few of those that go with the elements that a step takes from them. */
  Seq<Fact<A>> withLosses(S data, Seq<Fact<A>> facts, S context) {
    return facts.appendAll(
        facts
            .flatMap(Fact::arguments)
            .distinct()
            .filter(element -> !category.isFixed(element) && !context.hasElement(element))
            .take(SMALL)
            .flatMap(element -> data.factsWith(element, MOST_FACTS))
            .reject(
                fact -> facts.contains(fact) || isMinor(data.signature().relation(fact.relation())))
            .distinct()
            .take(SMALL / 2));
  }

  /** Some facts, those of the obstruction, and a few that touch them. */
  @SuppressWarnings("unchecked") // The category's obstructions name its attributes.
  Seq<Fact<A>> around(S object, Seq<Fact<A>> focus) {
    if (majorFacts(object) <= SMALL && object.size() <= MOST_FACTS) {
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

  /** Some facts of an object, with those that they need. */
  Seq<Fact<A>> closed(S object, Seq<Fact<A>> wanted) {
    return Vector.ofAll(
        category.source(category.partWith(object, wanted.filter(object::contains))).facts());
  }

  /** An object of a rule. */
  void rule(String name, String caption, S object, Names<A> names, Tones<A> tones) {
    add(name, caption, closed(object, first(object)), names, tones, true);
  }

  /** Part of an object of the data. */
  void data(
      String name, String caption, S object, Seq<Fact<A>> facts, Names<A> names, Tones<A> tones) {
    add(name, caption, closed(object, facts), names, tones, false);
  }

  private void add(
      String name,
      String caption,
      Seq<Fact<A>> facts,
      Names<A> names,
      Tones<A> tones,
      boolean inRule) {
    Function<A, Painter.Look> looks =
        element ->
            new Painter.Look(
                names.of(element),
                category.isFixed(element)
                    ? Kind.CONSTANT
                    : tones
                        .ofElement()
                        .apply(element)
                        .getOrElse(inRule ? Kind.VARIABLE : Kind.BLANK),
                conflicts.contains(element),
                "",
                Vector.empty());
    Seq<Painter.Entry<A>> entries =
        facts.map(
            fact ->
                new Painter.Entry<>(
                    fact,
                    tones.ofFact().apply(fact),
                    "",
                    conflicts.containsAll(fact.arguments().asJava())));
    shown.add(facts);
    changes.add(
        entries
            .filter(entry -> entry.tone().exists(tone -> tone != Kind.KEPT))
            .map(entry -> entry.signed(names.spell(entry.fact()))));
    panels.add(
        new Story.Panel(
            name,
            caption + Story.leftOut(names.object().size() - facts.size()),
            new Painter<>(category.signature(), looks, /* inRule= */ false).add(entries).picture(),
            facts.map(names::spell),
            inRule ? Staging.Stage.RULE : stage));
  }

  /** As text, each object so far lists only what it loses or gains. */
  void listOnlyChanges() {
    for (int i = 0; i < panels.size(); i++) {
      Story.Panel panel = panels.get(i);
      panels.set(
          i,
          new Story.Panel(
              panel.name(), panel.caption(), panel.picture(), changes.get(i), panel.stage()));
    }
  }

  /** The place of an object that does not exist. */
  void missing(String name, String why) {
    shown.add(Vector.empty());
    changes.add(Vector.empty());
    panels.add(new Story.Panel(name, why, new Picture(List.of(), List.of()), Vector.empty()));
  }

  Seq<Fact<A>> shown(int panel) {
    return shown.get(panel);
  }

  void arrow(String name, int from, int to, Homomorphism<A> morphism) {
    arrow(name, from, to, shown.get(from), morphism);
  }

  /** The partial map that a morphism is on a part of the first object. */
  void track(int from, int to, S part, Homomorphism<A> morphism) {
    arrow("", from, to, shown.get(from).filter(part::contains), morphism);
  }

  private void arrow(String name, int from, int to, Seq<Fact<A>> facts, Homomorphism<A> morphism) {
    Map<Object, Object> images = new HashMap<>();
    for (Fact<A> fact : facts) {
      images.put(fact, morphism.applyToFact(fact));
      fact.arguments().forEach(element -> images.put(element, morphism.apply(element)));
    }
    arrows.add(new Story.Arrow(name, from, to, images));
  }

  Story.View view(String title, Seq<String> notes, Story.Shape shape) {
    return Story.View.of(title, notes, shape, Vector.ofAll(panels), Vector.ofAll(arrows));
  }

  /** Where a match sends the variables of its pattern; if none has a name, where it lies. */
  String describe(Homomorphism<A> match, Names<A> inRule, Names<A> inData) {
    Seq<A> movable =
        Vector.ofAll(
            Iterables.limit(
                Iterables.filter(match.source().elements(), element -> !category.isFixed(element)),
                MOST_FACTS));
    Function<A, String> image =
        element -> Ascii.truncate(inData.spell(match.apply(element)), MOST_FACTS, "...");
    Seq<A> named = movable.reject(inRule::isAnonymous);
    if (!named.isEmpty()) {
      return named
          .map(element -> inRule.spell(element) + " → " + image.apply(element))
          .mkString(",  ");
    }
    Seq<String> images = movable.map(image).distinct();
    return images.isEmpty()
        ? "The pattern has no variable."
        : images
            .take(MOST_VARIABLES)
            .mkString("At ", ", ", images.size() > MOST_VARIABLES ? " and more." : ".");
  }
}
