package dev.poim.rules.analysis;

import dev.poim.category.CanonicalForms;
import dev.poim.category.Condition;
import dev.poim.category.Obstruction;
import dev.poim.category.PoimCategory;
import dev.poim.category.RuleSchema;
import dev.poim.category.Span;
import dev.poim.category.outline.AnalysableCategory;
import dev.poim.category.outline.Outline;
import dev.poim.category.outline.Outlining;
import dev.poim.category.outline.Reading;
import dev.poim.category.outline.Truth;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.EnumSet;
import java.util.Set;

/** What can be told from diagrams alone, in a model without values. */
record Diagrammatic<O, M>(AnalysableCategory<O, M> category) implements Outlining<O, M> {
  @Override
  public Outline<O, M> outline(Span<O, M> span) {
    return new OfSpan<>(category, span);
  }

  @Override
  public Option<Outline<O, M>> outline(RuleSchema<O, M> schema) {
    return Option.none();
  }

  @Override
  public Option<RuleSchema<O, M>> withParameters(Span<O, M> span) {
    return Option.none();
  }

  @Override
  public Option<Seq<Reading<M>>> readings(O pattern, Condition.Test<M> test) {
    return Option.when(test.isLocal(), Vector.empty());
  }

  @Override
  public Truth truth(Condition<M> leaf, M match) {
    return leaf instanceof Condition.OfMode
        ? Truth.of(category.satisfies(match, leaf))
        : Truth.UNKNOWN;
  }

  @Override
  public boolean hasUnknowns(O object) {
    return false;
  }

  @Override
  public boolean isAmbiguous(O object, O fact) {
    return false;
  }

  /** {@inheritDoc} Where the object is fixed, a new element is one that a second copy doubles. */
  @Override
  public Option<M> alsoHolding(O object, O fact) {
    PoimCategory<O, M> fixing = category.alsoFixing(object);
    return fixing
        .coproduct(Vector.of(object, fact))
        .toOption()
        .filter(
            once ->
                fixing
                    .coproduct(Vector.of(object, fact, fact))
                    .exists(twice -> category.size(twice.object()) == category.size(once.object())))
        .map(once -> once.injection(0));
  }

  @Override
  public Seq<M> contexts(O object) {
    return Vector.empty();
  }

  @Override
  @SuppressWarnings("unchecked") // A category has one object type and one morphism type.
  public CanonicalForms<O, M> pinning(M part) {
    if (category.alsoFixing(category.image(part).object()) instanceof CanonicalForms<?, ?> forms) {
      return (CanonicalForms<O, M>) forms;
    }
    throw new UnsupportedOperationException(
        "confluence needs alsoFixing to give a category with canonical forms");
  }

  @Override
  public M anchors(O object) {
    return category.identity(object);
  }

  private record OfSpan<O, M>(AnalysableCategory<O, M> category, Span<O, M> span)
      implements Outline<O, M> {
    @Override
    public Set<Trait> traits() {
      return category.isEmbedding(span.left()) && category.isEmbedding(span.right())
          ? Set.of()
          : EnumSet.of(Trait.MERGES, Trait.CLONES, Trait.SPREADS);
    }

    @Override
    public M unreplaced() {
      return category.identity(span.leftFoot());
    }

    @Override
    public M firm() {
      return category.image(span.left()).embedding();
    }

    @Override
    public M steady() {
      return category.identity(span.rightFoot());
    }

    @Override
    public Option<Seq<Reading<M>>> readings() {
      return Option.some(Vector.empty());
    }

    @Override
    public Seq<Outline<O, M>> inner() {
      return Vector.empty();
    }

    @Override
    public Either<Obstruction, RuleSchema.Instance<O, M>> at(M match) {
      return forward(match).map(Filled::instance);
    }

    @Override
    public Either<Obstruction, Filled<O, M>> forward(M match) {
      return Either.right(
          new Filled<>(
              new RuleSchema.Instance<>(category, span, match),
              category.identity(span.rightFoot())));
    }

    @Override
    public Either<Obstruction, Filled<O, M>> backward(M comatch) {
      return new OfSpan<>(category, Span.of(category, span.right(), span.left())).forward(comatch);
    }
  }
}
