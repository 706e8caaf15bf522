package dev.poim.diagrams;

import com.google.common.collect.Iterables;
import dev.poim.rules.rewriting.Derivation;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Set;

/** Follows the part of G that is drawn through one step, to D and H. */
final class Change<A, S extends Structure<A>> {
  private static final int MOST_COPIES = 12;
  private static final int MOST_NAMED = 200;

  final Names<A> inData;
  final Names<A> inContext;
  final Names<A> inResult;
  final Seq<Fact<A>> contextFacts;
  final Seq<Fact<A>> resultFacts;

  private final Derivation<S, Homomorphism<A>> step;
  private final Seq<A> copies;
  private final Set<A> old;
  private final Set<Fact<A>> kept;

  /** It follows some facts of G, of the rule's I and of its R. */
  Change(
      Derivation<S, Homomorphism<A>> step,
      Names<A> inData,
      Names<A> inRule,
      Seq<Fact<A>> ofData,
      Seq<Fact<A>> ofInterface,
      Seq<Fact<A>> ofTemplate) {
    this.step = step;
    this.inData = inData;
    S context = step.context();
    copies = Vector.ofAll(Iterables.limit(step.d().moved().keySet(), MOST_COPIES));
    inContext = inData.then(context);
    copies.forEach(copy -> inContext.made(copy, inData.spell(step.d().apply(copy)) + "'"));
    contextFacts =
        ofData
            .appendAll(ofInterface.map(step.k()::applyToFact))
            .appendAll(copies.flatMap(copy -> context.factsWith(copy, MOST_COPIES)))
            .filter(context::contains)
            .distinct();
    inResult = inContext.then(step.result());
    Seq<A> staying = contextFacts.flatMap(Fact::arguments).distinct();
    for (A element : staying) {
      A image = step.h().apply(element);
      if (!context.hasElement(image) || !step.h().apply(image).equals(image)) {
        inResult.carry(image, inContext.of(element));
      }
    }
    for (A variable : Iterables.limit(step.rule().rightFoot().elements(), MOST_NAMED)) {
      A image = step.n().apply(variable);
      if (!inRule.isAnonymous(variable) && !context.hasElement(image)) {
        inResult.made(image, inRule.spell(variable));
      }
    }
    resultFacts =
        contextFacts
            .map(step.h()::applyToFact)
            .appendAll(ofTemplate.map(step.n()::applyToFact))
            .distinct();
    old = staying.filter(step.data()::hasElement).map(step.h()::apply).toJavaSet();
    kept = contextFacts.filter(step.data()::contains).map(step.h()::applyToFact).toJavaSet();
  }

  /** In G. */
  Tones<A> deleted() {
    return Tones.unless(Kind.DELETED, step.context()::hasElement, step.context()::contains);
  }

  /** In D. */
  Tones<A> cloned() {
    return Tones.unless(Kind.NEW, step.data()::hasElement, step.data()::contains);
  }

  /** In H. */
  Tones<A> created() {
    return Tones.unless(
        Kind.NEW,
        element ->
            old.contains(element)
                || (step.context().hasElement(element) && step.data().hasElement(element)),
        fact ->
            kept.contains(fact) || (step.context().contains(fact) && step.data().contains(fact)));
  }

  /** What no colour shows. */
  Seq<String> notes() {
    return copies
        .filter(copy -> !step.data().hasElement(copy))
        .map(
            copy ->
                "%s is a copy of %s."
                    .formatted(inContext.spell(copy), inData.spell(step.d().apply(copy))))
        .appendAll(
            contextFacts
                .flatMap(Fact::arguments)
                .distinct()
                .filter(
                    element -> !inContext.of(element).equals(inResult.of(step.h().apply(element))))
                .map(
                    element ->
                        "%s is merged into %s."
                            .formatted(
                                inContext.spell(element), inResult.spell(step.h().apply(element)))))
        .take(MOST_COPIES);
  }
}
