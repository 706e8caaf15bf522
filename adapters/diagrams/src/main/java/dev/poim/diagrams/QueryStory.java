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
import java.util.ArrayList;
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
    Names<A> inData = Names.ofData(style, data);
    List<Names<A>> inLocals = new ArrayList<>();
    Seq<Story.View> views =
        matches.zipWithIndex(
            (found, index) ->
                step(
                    "Match " + (index + 1) + " of " + String.format(Locale.ROOT, "%,d", total),
                    found.getKey(),
                    found.getValue(),
                    steps.get(index),
                    inData,
                    inLocals));
    String outcome =
        Story.count(total, "match", "matches")
            + whole.fold(
                why -> ". The rule cannot apply: " + inData.reword(why.toString()),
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
        locals
            .map(results -> glued(views, results, inData, inLocals, matches.size() < total))
            .getOrElse(views));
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
    Names<A> names = Names.ofRule(style, pattern);
    return order
        .facts()
        .take(MOST_COUNTED)
        .zipWithIndex(
            (fact, index) ->
                "  "
                    + names.spell(fact)
                    + "   leaves "
                    + Story.count(order.matchesOfFirst(index + 1), "match", "matches"))
        .prepend(
            "Join order: "
                + (order.elements().isEmpty()
                    ? "nothing to bind"
                    : order.elements().take(MOST_COUNTED).map(names::spell).mkString(", ")));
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
    Names<A> names = Names.ofRule(style, pattern);
    Option<Fact<A>> culprit = category.searchOrder(pattern, data).unmatched();
    String why =
        culprit
            .map(fact -> "No match is left once " + names.spell(fact) + " is required.")
            .getOrElse(otherwise);
    Scene<A, S> scene =
        new Scene<>(
            category,
            culprit.map(fact -> Obstruction.of(why, fact.arguments().toJavaArray())),
            Staging.Stage.ALONE);
    scene.rule("L", "the pattern", pattern, names, Tones.none());
    Scene<A, S> plain = new Scene<>(category, Option.none(), Staging.Stage.ALONE);
    plain.data(
        "G",
        "the data",
        data,
        plain.around(data, Vector.empty()),
        Names.ofData(style, data),
        Tones.none());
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
      Either<Obstruction, Step<S, Homomorphism<A>>> outcome,
      Names<A> inData,
      List<Names<A>> inLocals) {
    Scene<A, S> scene = new Scene<>(category, outcome.swap().toOption(), Staging.Stage.MATCHES);
    Cospan<S, Homomorphism<A>> cospan = rule.cospan();
    S known = category.image(cospan.left()).object();
    Names<A> inPattern = Names.ofRule(style, rule.pattern());
    Names<A> inBoth = inPattern.then(cospan.apex());
    Names<A> inTemplate = inBoth.then(rule.template());
    scene.rule("L", "the pattern", rule.pattern(), inPattern, Tones.none());
    scene.rule(
        "K",
        "both",
        cospan.apex(),
        inBoth,
        Tones.unless(Kind.NEW, known::hasElement, known::contains));
    scene.rule(
        "R",
        "the template",
        rule.template(),
        inTemplate,
        Tones.unless(
            Kind.NEW,
            element -> known.hasElement(cospan.right().apply(element)),
            fact -> known.contains(cospan.right().applyToFact(fact))));
    scene.data(
        "G",
        "the data",
        data,
        scene.around(data, scene.shown(0).map(match::applyToFact)),
        inData,
        Tones.none());
    scene.arrow("l", 0, 1, cospan.left());
    scene.arrow("r", 2, 1, cospan.right());
    scene.arrow("m", 0, 3, match);
    if (outcome.isLeft()) {
      scene.missing("D", "there is no pushout");
      scene.missing("H", "so there is no image");
    }
    for (Step<S, Homomorphism<A>> step : outcome) {
      Names<A> inPushout = inData.then(step.rewritten());
      for (A variable :
          scene
              .shown(1)
              .flatMap(Fact::arguments)
              .reject(known::hasElement)
              .reject(inBoth::isAnonymous)) {
        inPushout.made(step.n().apply(variable), inBoth.spell(variable));
      }
      Names<A> inImage = inPushout.then(step.result());
      inLocals.add(inImage);
      scene.data(
          "D",
          "the pushout",
          step.rewritten(),
          scene
              .shown(3)
              .map(step.g()::applyToFact)
              .appendAll(scene.shown(1).map(step.n()::applyToFact)),
          inPushout,
          created());
      scene.data("H", "the image", step.result(), scene.first(step.result()), inImage, created());
      scene.arrow("n", 1, 4, step.n());
      scene.arrow("p", 2, 5, step.p());
      scene.arrow("g", 3, 4, step.g());
      scene.arrow("h", 5, 4, step.h());
    }
    return scene.view(
        title,
        Vector.of(scene.describe(match, inPattern, inData))
            .appendAll(
                style.isForText()
                    ? style.introduce(
                        Vector.ofAll(rule.pattern().elements()).map(match::apply), inData)
                    : List.of())
            .appendAll(
                outcome
                    .swap()
                    .map(why -> "The rule cannot apply: " + inData.reword(why.toString()) + ".")),
        Story.Shape.SQUARES);
  }

  private Tones<A> created() {
    return Tones.unless(Kind.NEW, data::hasElement, data::contains);
  }

  /** The views of the matches, which now know where their facts end up, and then the gluing. */
  private Seq<Story.View> glued(
      Seq<Story.View> views,
      Seq<S> locals,
      Names<A> inData,
      List<Names<A>> inLocals,
      boolean isPartial) {
    var gluing = category.alsoFixing(data).coproduct(locals);
    Scene<A, S> scene = new Scene<>(category, gluing.swap().toOption(), Staging.Stage.ALONE);
    locals.forEachWithIndex(
        (local, index) ->
            scene.data(
                "H" + (index + 1),
                "of match " + (index + 1),
                local,
                scene.first(local),
                inLocals.get(index),
                created()));
    if (gluing.isLeft()) {
      scene.missing("H", "the local results cannot be glued");
      return views.append(
          scene.view(
              "The gluing",
              Vector.of(
                  "The rule cannot apply: " + inData.reword(gluing.getLeft().toString()) + "."),
              Story.Shape.GALLERY));
    }
    Coproduct<S, Homomorphism<A>> sum = gluing.get();
    Names<A> inSum = inData.then(sum.object());
    for (int index = 0; index < locals.size(); index++) {
      for (A element : scene.shown(index).flatMap(Fact::arguments)) {
        inSum.carry(sum.injection(index).apply(element), inLocals.get(index).of(element));
      }
    }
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
        inSum,
        created());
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
                                                    Ascii.truncate(inSum.spell(value), 200, "..."))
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
