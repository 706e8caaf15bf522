package dev.poim.diagrams;

import dev.poim.category.Condition;
import dev.poim.category.Cospan;
import dev.poim.category.Obstruction;
import dev.poim.category.PoimCategory;
import dev.poim.rules.Rule;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.ValueTest;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;

/** Tells a query, for the matches alone that produce one fact of its result. */
record ResultStory<A, S extends Structure<A>>(
    StructureCategory<A, S> category,
    PoimCategory<S, Homomorphism<A>> images,
    S data,
    Style<A> style) {
  Story tell(Seq<Rule<S, Homomorphism<A>>> rules, S pattern) {
    QueryStory<A, S> query = new QueryStory<>(category, images, data, style);
    Either<Obstruction, S> result = query.result(rules);
    if (result.isLeft() || pattern.isEmpty()) {
      return query.tell(rules);
    }
    Question<A, S> question = new Question<>(category, pattern, result.get());
    Option<Homomorphism<A>> found = question.find();
    if (found.isEmpty()) {
      return question.absent("result", style);
    }
    Signature signature = category.signature();
    Fact<A> fact =
        found
            .get()
            .applyToFact(
                Vector.ofAll(pattern.facts())
                    .maxBy(
                        candidate ->
                            signature
                                    .descriptions()
                                    .contains(signature.relation(candidate.relation()))
                                ? 0
                                : candidate.arguments().size())
                    .get());
    Story told = query.tell(rules.map(rule -> rule.when(producing(rule.cospan(), fact))));
    return new Story(
        "Why " + Names.ofData(style, result.get()).spell(fact),
        told.summary().prependAll(question.guesses(found.get(), style)),
        told.views());
  }

  /**
   * Some fact of the template becomes this one. A new element of the template stands for any that
   * the data lacks.
   */
  private Condition<Homomorphism<A>> producing(Cospan<S, Homomorphism<A>> rule, Fact<A> fact) {
    Condition<Homomorphism<A>> never = Condition.<Homomorphism<A>>always().negate();
    return Vector.ofAll(rule.rightFoot().facts(fact.relation()))
        .map(rule.right()::applyToFact)
        .map(
            written ->
                written
                    .arguments()
                    .zipWith(
                        fact.arguments(),
                        (element, wanted) ->
                            Vector.ofAll(rule.leftFoot().elements())
                                .find(original -> rule.left().apply(original).equals(element))
                                .map(
                                    original ->
                                        ValueTest.of(
                                            original + " is " + wanted, original, wanted::equals))
                                .getOrElse(
                                    () ->
                                        (category.isFixed(element)
                                                ? element.equals(wanted)
                                                : !category.isFixed(wanted)
                                                    && !data.hasElement(wanted))
                                            ? Condition.always()
                                            : never))
                    .reduce(Condition::and))
        .fold(never, Condition::or);
  }
}
