package dev.poim.diagrams;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import dev.poim.category.Coproduct;
import dev.poim.category.Cospan;
import dev.poim.category.Obstruction;
import dev.poim.category.PoimCategory;
import dev.poim.rules.Calculus;
import dev.poim.rules.Poim;
import dev.poim.rules.Rule;
import dev.poim.rules.Step;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.SearchOrder;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Tells how a query's result comes about. */
record QueryStory<A, S extends Structure<A>>(
    StructureCategory<A, S> category,
    PoimCategory<S, Homomorphism<A>> images,
    S data,
    Style<A> style) {
  private static final int MOST_COUNTED = 30;

  Story tell(Seq<Rule<S, Homomorphism<A>>> rules) {
    var poim = Poim.in(images);
    Seq<Long> counts = rules.map(rule -> poim.matches(rule, data).count());
    long total = counts.sum().longValue();
    if (total == 0) {
      return unmatched(rules.head().pattern());
    }
    Seq<String> summary =
        rules
            .zipWithIndex()
            .flatMap(
                rule ->
                    plan(rule._1.pattern())
                        .prependAll(
                            rules.size() == 1
                                ? List.of()
                                : List.of(
                                    "Alternative "
                                        + (rule._2 + 1)
                                        + ": "
                                        + Story.count(counts.get(rule._2), "match", "matches")
                                        + ".")));
    var whole = result(rules);
    Seq<Map.Entry<Rule<S, Homomorphism<A>>, Homomorphism<A>>> matches =
        rules
            .flatMap(
                rule ->
                    Vector.ofAll(Iterables.limit(poim.matches(rule, data), style.matches()))
                        .map(match -> Map.entry(rule, match)))
            .take(style.matches());
    var steps = matches.map(found -> poim.step(found.getKey(), found.getValue()));
    Seq<Story.View> views =
        matches.zipWithIndex(
            (found, index) ->
                step(
                    "Match " + (index + 1) + " of " + String.format(Locale.ROOT, "%,d", total),
                    found.getKey(),
                    found.getValue(),
                    steps.get(index)));
    String outcome =
        Story.count(total, "match", "matches")
            + whole.fold(
                why -> ". The rule cannot apply: " + style.shorten(why.toString()),
                result ->
                    (total == 1 ? " gives " : " give ")
                        + Story.count(result.size(), "fact", "facts"))
            + "."
            + (matches.size() < total
                ? " The first " + matches.size() + " are drawn; the others are left out."
                : "");
    Option<Seq<S>> locals =
        Either.sequenceRight(steps).map(all -> all.map(Step::result)).toOption();
    return new Story(
        Style.visible(rules.head().name().replaceFirst("^(-e|query|rule)$", "A query")),
        summary.prepend(outcome),
        locals.map(results -> glued(views, results, matches.size() < total)).getOrElse(views));
  }

  Either<Obstruction, S> result(Seq<Rule<S, Homomorphism<A>>> rules) {
    return Either.sequenceRight(
            rules.map(rule -> Poim.in(images).result(rule, data, Calculus.DIRECT)))
        .flatMap(
            parts ->
                parts.size() == 1
                    ? Either.right(parts.head())
                    : category.alsoFixing(data).coproduct(parts).map(Coproduct::object));
  }

  private Seq<String> plan(S pattern) {
    SearchOrder<A> order = category.searchOrder(pattern, data);
    return order
        .facts()
        .take(MOST_COUNTED)
        .zipWithIndex(
            (fact, index) ->
                "  "
                    + style.spell(fact, data.signature(), true)
                    + "   leaves "
                    + Story.count(order.matchesOfFirst(index + 1), "match", "matches"))
        .prepend(
            "Join order: "
                + (order.elements().isEmpty()
                    ? "nothing to bind"
                    : order
                        .elements()
                        .take(MOST_COUNTED)
                        .map(element -> style.spell(element, true))
                        .mkString(", ")));
  }

  Story unmatched(S pattern) {
    return unmatched(
        pattern,
        "The pattern has "
            + Story.count(category.matches(pattern, data).count(), "match", "matches")
            + ", but the condition rejects all.");
  }

  /** {@code otherwise} is the reason if the pattern itself does match. */
  Story unmatched(S pattern, String otherwise) {
    Option<Fact<A>> culprit = category.searchOrder(pattern, data).unmatched();
    String why =
        culprit
            .map(
                fact ->
                    "No match is left once "
                        + style.spell(fact, data.signature(), true)
                        + " is required.")
            .getOrElse(otherwise);
    Scene<A, S> scene =
        new Scene<>(
            category,
            style,
            culprit.map(fact -> Obstruction.of(why, fact.arguments().toJavaArray())));
    scene.rule("L", "the pattern", pattern, element -> true, fact -> true);
    Scene<A, S> plain = new Scene<>(category, style, Option.none());
    plain.data(
        "G", "the data", data, plain.around(data, Vector.empty()), element -> true, fact -> true);
    Seq<Story.Panel> panels =
        Vector.of(scene, plain)
            .flatMap(each -> each.view("", Vector.empty(), Story.Shape.GALLERY).panels());
    return new Story(
        "No match",
        plan(pattern).prepend("0 matches."),
        Vector.of(
            Story.View.of(
                "No match", Vector.of(why), Story.Shape.GALLERY, panels, Vector.empty())));
  }

  private Story.View step(
      String title,
      Rule<S, Homomorphism<A>> rule,
      Homomorphism<A> match,
      Either<Obstruction, Step<S, Homomorphism<A>>> outcome) {
    Scene<A, S> scene = new Scene<>(category, style, outcome.swap().toOption());
    Cospan<S, Homomorphism<A>> cospan = rule.cospan();
    S known = category.image(cospan.left()).object();
    scene.rule("L", "the pattern", rule.pattern(), element -> true, fact -> true);
    scene.rule("K", "both", cospan.apex(), known::hasElement, known::contains);
    scene.rule(
        "R",
        "the template",
        rule.template(),
        element -> known.hasElement(cospan.right().apply(element)),
        fact -> known.contains(cospan.right().applyToFact(fact)));
    scene.data(
        "G",
        "the data",
        data,
        scene.around(data, scene.shown(0).map(match::applyToFact)),
        element -> true,
        fact -> true);
    scene.arrow("l", 0, 1, cospan.left());
    scene.arrow("r", 2, 1, cospan.right());
    scene.arrow("m", 0, 3, match);
    if (outcome.isLeft()) {
      scene.missing("D", "there is no pushout");
      scene.missing("H", "so there is no image");
    }
    for (Step<S, Homomorphism<A>> step : outcome) {
      scene.data(
          "D",
          "the pushout",
          step.rewritten(),
          scene
              .shown(3)
              .map(step.g()::applyToFact)
              .appendAll(scene.shown(1).map(step.n()::applyToFact)),
          data::hasElement,
          data::contains);
      scene.data(
          "H",
          "the image",
          step.result(),
          scene.first(step.result()),
          data::hasElement,
          data::contains);
      scene.arrow("n", 1, 4, step.n());
      scene.arrow("p", 2, 5, step.p());
      scene.arrow("g", 3, 4, step.g());
      scene.arrow("h", 5, 4, step.h());
    }
    return scene.view(
        title,
        Vector.of(scene.describe(match))
            .appendAll(
                style.isForText()
                    ? style.introduce(
                        Vector.ofAll(rule.pattern().elements()).map(match::apply), data)
                    : List.of())
            .appendAll(
                outcome
                    .swap()
                    .map(why -> "The rule cannot apply: " + style.shorten(why.toString()) + ".")),
        Story.Shape.SQUARES);
  }

  /** The views of the matches, which now know where their facts end up, and then the gluing. */
  private Seq<Story.View> glued(Seq<Story.View> views, Seq<S> locals, boolean isPartial) {
    var gluing = category.alsoFixing(data).coproduct(locals);
    Scene<A, S> scene = new Scene<>(category, style, gluing.swap().toOption());
    locals.forEachWithIndex(
        (local, index) ->
            scene.data(
                "H" + (index + 1),
                "of match " + (index + 1),
                local,
                scene.first(local),
                data::hasElement,
                data::contains));
    if (gluing.isLeft()) {
      scene.missing("H", "the local results cannot be glued");
      return views.append(
          scene.view(
              "The gluing",
              Vector.of(
                  "The rule cannot apply: " + style.shorten(gluing.getLeft().toString()) + "."),
              Story.Shape.GALLERY));
    }
    Coproduct<S, Homomorphism<A>> sum = gluing.get();
    Map<Object, Seq<Integer>> origins = new HashMap<>();
    Seq<Fact<A>> facts =
        Vector.range(0, locals.size())
            .flatMap(
                index ->
                    scene
                        .shown(index)
                        .map(sum.injection(index)::applyToFact)
                        .map(
                            fact -> {
                              origins.merge(fact, Vector.of(index), Seq::appendAll);
                              return fact;
                            }));
    scene.data(
        "H",
        isPartial ? "the part of the result that these matches give" : "the result",
        sum.object(),
        facts,
        data::hasElement,
        data::contains);
    Vector.range(0, locals.size())
        .forEach(index -> scene.arrow("", index, locals.size(), sum.injection(index)));
    Story.View last =
        scene.view(
            "The local results, glued into H",
            Vector.of(
                "They are glued along the elements of the data; what each match makes stays its own."),
            Story.Shape.GALLERY);
    Seq<Seq<String>> table =
        style
            .table()
            .map(read -> read.apply(sum.object()))
            .map(
                rows ->
                    Vector.ofAll(rows.rows())
                        .<Seq<String>>map(
                            row ->
                                row.map(
                                    cell ->
                                        cell.map(
                                                value ->
                                                    Ascii.truncate(
                                                        style.spell(value, false), 200, "..."))
                                            .getOrElse("")))
                        .prepend(rows.columns()))
            .getOrElse(Vector.empty());
    return views
        .zipWithIndex(
            (view, index) ->
                view.withOrigins(
                    Map.copyOf(
                        Maps.toMap(
                            scene.shown(index),
                            fact ->
                                origins.getOrDefault(
                                    sum.injection(index).applyToFact(fact), Vector.empty())))))
        .append(
            new Story.View(
                last.title(),
                last.notes(),
                last.shape(),
                last.panels(),
                last.arrows(),
                table,
                origins));
  }
}
