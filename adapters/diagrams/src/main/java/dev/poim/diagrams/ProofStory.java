package dev.poim.diagrams;

import dev.poim.rules.saturation.Saturation;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells why a saturation holds some facts. A fact that is used twice is drawn once. */
final class ProofStory<A, S extends Structure<A>> {
  private static final int MOST_FACTS = 60;

  private final StructureCategory<A, S> category;
  private final Saturation<S, Homomorphism<A>> saturation;
  private final Style<A> style;
  private final List<Homomorphism<A>> parts = new ArrayList<>();
  private final Map<S, Integer> numbers = new HashMap<>();

  ProofStory(
      StructureCategory<A, S> category, Saturation<S, Homomorphism<A>> saturation, Style<A> style) {
    this.category = category;
    this.saturation = saturation;
    this.style = style;
  }

  Story tell(S pattern) {
    Question<A, S> question = new Question<>(category, pattern, saturation.result());
    Option<Homomorphism<A>> found = question.find();
    if (found.isEmpty() || pattern.isEmpty()) {
      return question.absent("closure", style);
    }
    Seq<Homomorphism<A>> asked =
        category
            .facts(pattern)
            .map(part -> category.image(category.andThen(part, found.get())).embedding());
    Seq<Homomorphism<A>> largest =
        asked.filter(
            part ->
                !asked.exists(
                    other ->
                        other.source().size() > part.source().size()
                            && other.source().containsAll(part.source())));
    // The other facts that are asked for only pick out the elements.
    Seq<Homomorphism<A>> derived = largest.filter(part -> saturation.origin(part).isDefined());
    (derived.isEmpty() ? largest : derived).forEach(this::number);
    Names<A> names = Names.ofData(style, saturation.result());
    List<Picture.Node> nodes = new ArrayList<>();
    List<Picture.Edge> edges = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (int next = 0; next < parts.size(); next++) {
      var origin = saturation.origin(parts.get(next));
      boolean isCut = origin.isDefined() && parts.size() >= MOST_FACTS;
      Seq<Integer> premises =
          isCut
              ? Vector.empty()
              : Vector.ofAll(origin).flatMap(firing -> firing.premises().map(this::number));
      String reason =
          origin
              .map(
                  firing ->
                      "by "
                          + Style.visible(firing.rule().name())
                          + (isCut ? " (proof left out)" : ""))
              .getOrElse("in the data");
      Fact<A> fact = mainFact(parts.get(next).source());
      Seq<String> text =
          category.signature().relations().size() == 1
              ? fact.arguments().map(names::spell)
              : Vector.of(names.spell(fact));
      nodes.add(
          new Picture.Node(
              Picture.Mark.of(
                  next, origin.isDefined() ? Kind.NEW : Kind.CONSTANT, text.append(reason))));
      lines.add(
          "%d. %s   %s%s"
              .formatted(
                  next + 1,
                  names.spell(fact),
                  reason,
                  premises.isEmpty()
                      ? ""
                      : premises.map(number -> number + 1).mkString(", from ", " and ", "")));
      for (int premise : premises) {
        edges.add(
            new Picture.Edge(premise, next, Picture.Mark.of(next, Kind.CONSTANT, Vector.empty())));
      }
    }
    Story.Panel tree =
        new Story.Panel(
            "Proof",
            "each fact follows from those that point at it",
            new Picture(nodes, edges),
            Vector.ofAll(lines));
    String summary =
        "The closure has "
            + Story.count(saturation.result().size(), "fact", "facts")
            + ", after "
            + Story.count(saturation.rounds(), "round", "rounds")
            + ".";
    return new Story(
        "Saturation",
        question.guesses(found.get(), style).append(summary),
        Vector.of(
            Story.View.of(
                "Why " + names.spell(mainFact(parts.get(0).source())),
                style.introduce(
                    Vector.ofAll(parts).flatMap(part -> part.source().elements()), names),
                Story.Shape.GALLERY,
                Vector.of(tree),
                Vector.empty())));
  }

  private int number(Homomorphism<A> part) {
    return numbers.computeIfAbsent(
        category.source(part),
        unused -> {
          parts.add(part);
          return parts.size() - 1;
        });
  }

  /** The fact that needs all the others of its part. */
  private Fact<A> mainFact(Structure<A> part) {
    return Vector.ofAll(part.facts())
        .maxBy(fact -> category.partWith(category.object(part), List.of(fact)).source().size())
        .get();
  }
}
