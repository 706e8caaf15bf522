package dev.poim.diagrams;

import dev.poim.structures.Closure;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Inconsistency;
import dev.poim.structures.Proof;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Tells why the complete chase holds some facts, or has no result. */
record ClosureStory<A, S extends Structure<A>>(StructureCategory<A, S> category, Style<A> style) {
  private static final int MOST_DRAWN = 60;

  Story tell(Closure<A, S> closure, S pattern) {
    Function<Fact<A>, Fact<A>> standing =
        fact -> new Fact<>(fact.relation(), fact.arguments().map(closure::representative));
    Seq<Fact<A>> asked = Vector.ofAll(pattern.facts());
    Question<A, S> question =
        new Question<>(
            category,
            category.object(category.empty().toBuilder().addAll(asked.map(standing)).build()),
            closure.result());
    Option<Homomorphism<A>> found = question.find();
    if (found.isEmpty() || pattern.isEmpty()) {
      return question.absent("closure", style);
    }
    Seq<Proof<A>> proofs =
        asked.flatMap(
            fact ->
                closure.proof(
                    closure.holds(fact) ? fact : found.get().applyToFact(standing.apply(fact))));
    Seq<Proof<A>> derived = proofs.filter(proof -> proof.rule().isDefined());
    return new Story(
        "Saturation",
        question
            .guesses(found.get(), style)
            .append(
                "The closure has %s, after %s."
                    .formatted(
                        Story.count(closure.result().size(), "fact", "facts"),
                        Story.count(closure.rounds(), "round", "rounds"))),
        (derived.isEmpty() ? proofs : derived)
            .map(proof -> view("Why " + spell(proof.conclusion()), proof)));
  }

  Story tell(Inconsistency<A> found) {
    return new Story(
        "Inconsistency",
        Vector.of("Found by " + Style.visible(found.rule()) + "."),
        Vector.of(view("Why there is no closure", found.proof())));
  }

  private Story.View view(String title, Proof<A> proof) {
    Seq<Proof<A>> drawn = proof.steps().take(MOST_DRAWN);
    List<Picture.Node> nodes = new ArrayList<>();
    List<Picture.Edge> edges = new ArrayList<>();
    drawn.forEachWithIndex(
        (step, index) -> {
          nodes.add(
              new Picture.Node(
                  Picture.Mark.of(
                      index,
                      step.rule().isDefined() ? Kind.NEW : Kind.CONSTANT,
                      Vector.of(
                          spell(step.conclusion()),
                          step.rule()
                              .map(name -> "by " + Style.visible(name))
                              .getOrElse("in the data")))));
          step.premises()
              .map(drawn::indexOf)
              .filter(premise -> premise >= 0)
              .forEach(
                  premise ->
                      edges.add(
                          new Picture.Edge(
                              premise,
                              index,
                              Picture.Mark.of(index, Kind.CONSTANT, Vector.empty()))));
        });
    return Story.View.of(
        title,
        Vector.empty(),
        Story.Shape.GALLERY,
        Vector.of(
            new Story.Panel(
                "Proof",
                "each fact follows from those that point at it",
                new Picture(nodes, edges),
                proof
                    .lines(this::spell, element -> style.spell(element, false))
                    .map(Style::visible))),
        Vector.empty());
  }

  private String spell(Fact<A> fact) {
    Seq<String> arguments = fact.arguments().map(element -> style.spell(element, false));
    return switch (fact.relation()) {
      case Proof.SAME -> arguments.mkString(" = ");
      case Proof.CONTRADICTION -> "contradiction";
      case "triple" -> arguments.mkString(" ");
      default -> Style.spell(fact.relation(), arguments, category.signature());
    };
  }
}
