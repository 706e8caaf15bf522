package dev.poim.diagrams;

import dev.poim.category.Span;
import dev.poim.rules.rewriting.Application;
import dev.poim.rules.rewriting.Derivation;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Locale;

/** Tells DPO, SPO, SqPO and MPOC-PO steps. */
record RewriteStory<A, S extends Structure<A>>(StructureCategory<A, S> category, Style<A> style) {
  Story tell(String unit, Seq<Application<S, Homomorphism<A>>> steps, long total) {
    String summary =
        Story.count(
                total,
                unit.toLowerCase(Locale.ROOT),
                unit.equals("Match") ? "matches, each applied to the data by itself" : "steps")
            + "."
            + (steps.size() < total
                ? " The first " + steps.size() + " are drawn; the others are left out."
                : "");
    return new Story(
        "Rewriting",
        Vector.of(summary),
        steps.zipWithIndex(
            (step, index) ->
                view(
                    "%s %d of %d, under %s"
                        .formatted(
                            unit,
                            index + 1,
                            total,
                            step.semantics().name().replace("SQ", "Sq").replace('_', '-')),
                    step)));
  }

  private Story.View view(String title, Application<S, Homomorphism<A>> application) {
    var outcome = application.derive();
    Scene<A, S> scene = new Scene<>(category, style, outcome.swap().toOption());
    Span<S, Homomorphism<A>> span =
        outcome.map(Derivation::rule).getOrElse(application.instance().span());
    Homomorphism<A> match = application.instance().match();
    S data = category.target(match);
    S kept = application.instance().category().image(span.right()).object();
    scene.rule("L", "before", span.leftFoot(), element -> true, fact -> true);
    scene.rule("I", "what stays", span.apex(), element -> true, fact -> true);
    scene.rule("R", "after", span.rightFoot(), kept::hasElement, kept::contains);
    scene.data(
        "G",
        "the data",
        data,
        scene.around(data, scene.shown(0).map(match::applyToFact)),
        element -> true,
        fact -> true);
    scene.arrow("l", 1, 0, span.left());
    scene.arrow("r", 1, 2, span.right());
    scene.arrow("m", 0, 3, match);
    if (outcome.isLeft()) {
      scene.missing("D", "the step is obstructed");
      scene.missing("H", "so there is no result");
    }
    for (Derivation<S, Homomorphism<A>> step : outcome) {
      S context = step.context();
      Seq<Fact<A>> clones =
          Vector.ofAll(step.d().moved().keySet())
              .take(style.matches())
              .flatMap(clone -> context.factsWith(clone, style.matches()));
      scene.data(
          "D",
          "after deleting",
          context,
          scene.shown(3).appendAll(scene.shown(1).map(step.k()::applyToFact)).appendAll(clones),
          data::hasElement,
          data::contains);
      scene.data(
          "H",
          "the result",
          step.result(),
          scene
              .shown(4)
              .map(step.h()::applyToFact)
              .appendAll(scene.shown(2).map(step.n()::applyToFact)),
          element -> context.hasElement(element) && data.hasElement(element),
          context::contains);
      scene.arrow("k", 1, 4, step.k());
      scene.arrow("n", 2, 5, step.n());
      scene.arrow("d", 4, 3, step.d());
      scene.arrow("h", 4, 5, step.h());
    }
    return scene.view(
        title,
        Vector.ofAll(outcome.swap())
            .map(why -> "The rule cannot apply: " + style.shorten(why.toString()) + "."),
        Story.Shape.SQUARES);
  }
}
