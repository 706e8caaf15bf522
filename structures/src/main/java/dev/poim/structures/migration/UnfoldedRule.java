package dev.poim.structures.migration;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import dev.poim.category.Condition;
import dev.poim.structures.ComputedTest;
import dev.poim.structures.Expression;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Presentation;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.ValueTest;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One rule of a composite: copies of the first mapping's patterns, glued as a choice demands, with
 * a template of the second.
 */
final class UnfoldedRule<A> {
  private final StructureCategory<A, Structure<A>> source;
  private final MappingRule<A> second;
  private final Unfolder.Choice<A> choice;
  private final Map<List<Object>, A> variables = new HashMap<>();
  private Map<A, A> glued = Map.of();

  /** Has all of the second rule been said in the source's terms? */
  private boolean isExpressible = true;

  UnfoldedRule(
      StructureCategory<A, Structure<A>> source, MappingRule<A> second, Unfolder.Choice<A> choice) {
    this.source = source;
    this.second = second;
    this.choice = choice;
  }

  /** Adds it unless it never matches, and tells whether it could be written. */
  boolean addTo(List<MappingRule<A>> rules) {
    for (Presentation.Presented<A, Structure<A>> pattern : glue()) {
      glued = pattern.names();
      Seq<Condition<Homomorphism<A>>> conditions =
          Vector.range(0, choice.makers().size())
              .flatMap(this::conditionOf)
              .appendAll(
                  choice
                      .equations()
                      .reject(UnfoldedRule::isPlain)
                      .map(pair -> same(resolve(pair.get(0)), resolve(pair.get(1)))))
              .appendAll(translate(second.condition()).conjuncts());
      Map<A, MappingTerm<A>> meanings = new LinkedHashMap<>();
      second
          .meanings()
          .forEach((element, term) -> meanings.put(element, substitute(Terms.prefixed(term, "2"))));
      Seq<String> names = choice.makers().map(maker -> maker.rule().name()).distinct();
      rules.add(
          new MappingRule<>(
              second.name() + (names.isEmpty() ? "" : names.mkString(" after ", " and ", "")),
              pattern.object(),
              new Condition.All<>(conditions),
              second.template(),
              meanings));
    }
    return isExpressible;
  }

  private static boolean isPlain(Seq<? extends Unfolder.Placed<?>> equation) {
    return equation.forAll(side -> side.term() instanceof MappingTerm.Matched);
  }

  private Option<Presentation.Presented<A, Structure<A>>> glue() {
    Presentation<A, Structure<A>> all = Presentation.in(source);
    choice
        .makers()
        .forEachWithIndex(
            (maker, copy) ->
                all.addAll(
                    Vector.ofAll(maker.rule().pattern().facts())
                        .map(
                            fact ->
                                new Fact<>(
                                    fact.relation(),
                                    fact.arguments().map(element -> variable(copy, element))))));
    for (Seq<Unfolder.Placed<A>> pair : choice.equations().filter(UnfoldedRule::isPlain)) {
      Seq<A> sides =
          pair.map(side -> variable(side.copy(), ((MappingTerm.Matched<A>) side.term()).element()));
      all.identify(sides.get(0), sides.get(1));
    }
    try {
      return all.complete().toOption();
    } catch (IllegalArgumentException ofTwoSorts) {
      return Option.none();
    }
  }

  private A variable(int copy, A element) {
    return source.isFixed(element)
        ? element
        : variables.computeIfAbsent(
            List.of(copy, element),
            key -> source.empty().attributes().numbered(0, variables.size()));
  }

  /** An element of a copy, in the glued pattern. */
  private A inPattern(int copy, A element) {
    A variable = variable(copy, element);
    return glued.getOrDefault(variable, variable);
  }

  /** From a match of the glued pattern to that of one copy. */
  private Function<Homomorphism<A>, Homomorphism<A>> restriction(int copy) {
    Structure<A> pattern = choice.makers().get(copy).rule().pattern();
    Map<A, A> inside = Maps.toMap(pattern.elements(), element -> inPattern(copy, element));
    return match ->
        source.morphism(
            pattern, match.target(), element -> match.apply(requireNonNull(inside.get(element))));
  }

  private Option<Condition<Homomorphism<A>>> conditionOf(int copy) {
    MappingRule<A> rule = choice.makers().get(copy).rule();
    Function<Homomorphism<A>, Homomorphism<A>> restriction = restriction(copy);
    return Option.when(
        !rule.condition().conjuncts().isEmpty(),
        () ->
            Condition.test(
                "the condition of " + rule.name(),
                match -> source.satisfies(restriction.apply(match), rule.condition())));
  }

  private MappingTerm<A> resolve(Unfolder.Placed<A> placed) {
    if (placed.term() instanceof MappingTerm.Skolem<A> skolem) {
      return new MappingTerm.Skolem<>(
          "1" + skolem.function(),
          skolem
              .arguments()
              .map(argument -> resolve(new Unfolder.Placed<>(placed.copy(), argument))));
    }
    if (placed.term() instanceof MappingTerm.Matched<A> matched) {
      return new MappingTerm.Matched<>(inPattern(placed.copy(), matched.element()));
    }
    Expression<A> expression = ((MappingTerm.Computed<A>) placed.term()).expression();
    return new MappingTerm.Computed<>(
        new Expression.OfMatch<>(restriction(placed.copy()).andThen(expression::at)));
  }

  /** An element of the second rule's pattern, or a constant. */
  private MappingTerm<A> termOf(A element) {
    return choice
        .bindings()
        .get(element)
        .map(this::resolve)
        .getOrElse(new MappingTerm.Matched<>(element));
  }

  private MappingTerm<A> substitute(MappingTerm<A> term) {
    if (term instanceof MappingTerm.Skolem<A> skolem) {
      return new MappingTerm.Skolem<>(skolem.function(), skolem.arguments().map(this::substitute));
    }
    return term instanceof MappingTerm.Matched<A> matched
        ? termOf(matched.element())
        : new MappingTerm.Computed<>(translate(((MappingTerm.Computed<A>) term).expression()));
  }

  private Expression<A> translate(Expression<A> expression) {
    if (expression instanceof Expression.Call<A> call) {
      return new Expression.Call<>(call.arguments().map(this::translate), call.function());
    }
    if (expression instanceof Expression.ImageOf<A> image) {
      MappingTerm<A> term = termOf(image.element());
      isExpressible &= !(term instanceof MappingTerm.Skolem);
      return new Expression.OfMatch<>(match -> Terms.at(term, match, source::isFixed));
    }
    isExpressible = false;
    return expression;
  }

  private Condition<Homomorphism<A>> same(MappingTerm<A> one, MappingTerm<A> other) {
    return Condition.test(
        "two terms are equal",
        match ->
            Terms.outline(one, leaf -> Terms.at(leaf, match, source::isFixed))
                .equals(Terms.outline(other, leaf -> Terms.at(leaf, match, source::isFixed))));
  }

  private Condition<Homomorphism<A>> translate(Condition<Homomorphism<A>> condition) {
    if (condition instanceof Condition.All<Homomorphism<A>> all) {
      return new Condition.All<>(all.parts().map(this::translate));
    }
    if (condition instanceof Condition.Not<Homomorphism<A>> not) {
      return translate(not.inner()).negate();
    }
    if (condition instanceof ValueTest<A> test && test.isSameness()) {
      return same(termOf(test.elements().get(0)), termOf(test.elements().get(1)));
    }
    if (condition instanceof ValueTest<A> test) {
      Seq<Expression<A>> values =
          test.elements().map(element -> translate(new Expression.ImageOf<>(element)));
      return Condition.test(
          test.description(),
          match -> test.predicate().test(values.map(value -> value.at(match)).asJava()));
    }
    if (condition instanceof ComputedTest<A> test) {
      Expression<A> value = translate(test.expression());
      return Condition.test(test.description(), match -> test.predicate().test(value.at(match)));
    }
    isExpressible = false;
    return condition;
  }
}
