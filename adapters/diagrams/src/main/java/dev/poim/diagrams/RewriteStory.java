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
import org.jspecify.annotations.Nullable;

/** Tells DPO, SPO, SqPO and MPOC-PO steps: one after another, or each from the same data. */
final class RewriteStory<A, S extends Structure<A>> {
  private final StructureCategory<A, S> category;
  private final Style<A> style;
  private final boolean isSequence;

  /** The names in the graph that the next step is likely to start from. */
  private @Nullable Names<A> latest;

  RewriteStory(StructureCategory<A, S> category, Style<A> style, boolean isSequence) {
    this.category = category;
    this.style = style;
    this.isSequence = isSequence;
  }

  Story tell(Seq<Application<S, Homomorphism<A>>> steps, long total) {
    String unit = isSequence ? "Step" : "Match";
    String summary =
        Story.count(
                total,
                unit.toLowerCase(Locale.ROOT),
                isSequence ? "steps" : "matches, each applied to the data by itself")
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
                        .formatted(unit, index + 1, total, Story.spell(step.semantics())),
                    step)));
  }

  private Story.View view(String title, Application<S, Homomorphism<A>> application) {
    var outcome = application.derive();
    Scene<A, S> scene =
        new Scene<>(
            category,
            outcome.swap().toOption(),
            isSequence ? Staging.Stage.STEPS : Staging.Stage.MATCHES);
    Span<S, Homomorphism<A>> span =
        outcome.map(Derivation::rule).getOrElse(application.instance().span());
    Homomorphism<A> match = application.instance().match();
    S data = category.target(match);
    Names<A> inData = latest == null ? Names.ofData(style, data) : latest.then(data);
    latest = inData;
    Names<A> inLeft = Names.ofRule(style, span.leftFoot());
    Names<A> inInterface = inLeft.then(span.apex());
    Names<A> inRight = inInterface.then(span.rightFoot());
    S read = application.instance().category().image(span.left()).object();
    S kept = application.instance().category().image(span.right()).object();
    scene.rule(
        "L",
        "before",
        span.leftFoot(),
        inLeft,
        Tones.unless(Kind.DELETED, read::hasElement, read::contains));
    scene.rule("I", "what stays", span.apex(), inInterface, Tones.none());
    scene.rule(
        "R",
        "after",
        span.rightFoot(),
        inRight,
        Tones.unless(Kind.NEW, kept::hasElement, kept::contains));
    Seq<Fact<A>> matched = scene.shown(0).map(match::applyToFact);
    Seq<Fact<A>> focus =
        outcome.map(step -> scene.withLosses(data, matched, step.context())).getOrElse(matched);
    Seq<Fact<A>> shown = scene.closed(data, scene.around(data, focus));
    var change =
        outcome.map(
            step -> new Change<>(step, inData, inRight, shown, scene.shown(1), scene.shown(2)));
    scene.data(
        "G", "the data", data, shown, inData, change.map(Change::deleted).getOrElse(Tones.none()));
    scene.arrow("l", 1, 0, span.left());
    scene.arrow("r", 1, 2, span.right());
    scene.arrow("m", 0, 3, match);
    if (outcome.isLeft()) {
      scene.missing("D", "the step is obstructed");
      scene.missing("H", "so there is no result");
      return scene.view(
          title,
          Vector.of("The rule cannot apply: " + inData.reword(outcome.getLeft().toString()) + "."),
          Story.Shape.SQUARES);
    }
    Derivation<S, Homomorphism<A>> step = outcome.get();
    Change<A, S> made = change.get();
    scene.data(
        "D", "after deleting", step.context(), made.contextFacts, made.inContext, made.cloned());
    scene.data("H", "the result", step.result(), made.resultFacts, made.inResult, made.created());
    scene.arrow("k", 1, 4, step.k());
    scene.arrow("n", 2, 5, step.n());
    scene.arrow("d", 4, 3, step.d());
    scene.arrow("h", 4, 5, step.h());
    latest = isSequence ? made.inResult : inData;
    return scene.view(title, made.notes(), Story.Shape.SQUARES);
  }
}
