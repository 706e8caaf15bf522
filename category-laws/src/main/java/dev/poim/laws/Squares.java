package dev.poim.laws;

import dev.poim.category.Complement;
import dev.poim.category.InnerRule;
import dev.poim.category.LimitExceededException;
import dev.poim.category.NestedSchema;
import dev.poim.category.Obstruction;
import dev.poim.category.Occurrence;
import dev.poim.category.Pullback;
import dev.poim.category.Pushout;
import dev.poim.category.RewritingCategory;
import dev.poim.category.RuleSchema;
import dev.poim.category.RuleSchema.Instance;
import dev.poim.category.Span;
import dev.poim.category.inplace.Recipe.Deleting;
import dev.poim.category.inplace.SettlingSchema;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;

/** The steps of a rule under the four semantics, straight from their squares. */
record Squares<O, M>(
    RewritingCategory<O, M> category,
    Either<Span<O, M>, RuleSchema<O, M>> rule,
    Deleting deleting) {
  private static final int MOST_WAYS = 64;

  private Seq<InnerRule<M>> inner() {
    return rule.getOrNull() instanceof NestedSchema<O, M> nested ? nested.inner() : Vector.empty();
  }

  /** Each way to make the choices of the inner rules. */
  Seq<Occurrence<M>> occurrences(M match) {
    return occurrences(inner(), match);
  }

  private Seq<Occurrence<M>> occurrences(Seq<InnerRule<M>> rules, M match) {
    return product(rules.map(inside -> copies(inside, match)))
        .map(all -> new Occurrence<>(match, all));
  }

  private Seq<Seq<Occurrence<M>>> copies(InnerRule<M> inside, M match) {
    Seq<Seq<Occurrence<M>>> options =
        category
            .extensions(inside.extension(), match)
            .toSeq()
            .filter(extension -> category.satisfies(extension, inside.condition()))
            .map(extension -> occurrences(inside.inner(), extension));
    return inside.quantifier() == InnerRule.Quantifier.EACH
        ? product(options)
        : options.flatMap(ways -> ways).map(Vector::of);
  }

  private static <T> Seq<Seq<T>> product(Seq<Seq<T>> factors) {
    Seq<Seq<T>> all = Vector.of(Vector.empty());
    for (Seq<T> factor : factors) {
      all = all.flatMap(start -> factor.map(start::append));
      if (all.size() > MOST_WAYS) {
        throw new LimitExceededException("brute force is limited to " + MOST_WAYS + " choices");
      }
    }
    return all;
  }

  private static <M> Occurrence<M> withoutFreeCopies(Seq<InnerRule<M>> rules, Occurrence<M> all) {
    return new Occurrence<>(
        all.match(),
        rules.zipWith(
            all.inner(),
            (inside, copies) ->
                copies
                    .filter(copy -> inside.hasChoice())
                    .map(copy -> withoutFreeCopies(inside.inner(), copy))));
  }

  Either<Obstruction, O> step(Occurrence<M> occurrence) {
    return instance(occurrence).flatMap(this::take);
  }

  private Either<Obstruction, Instance<O, M>> instance(Occurrence<M> occurrence) {
    O data = category.target(occurrence.match());
    Seq<Occurrence<M>> one = Vector.of(occurrence);
    if (rule.isLeft()) {
      return Either.right(new Instance<>(category, rule.getLeft(), occurrence.match()));
    }
    SettlingSchema<O, M> schema = (SettlingSchema<O, M>) rule.get();
    Occurrence<M> strict = withoutFreeCopies(inner(), occurrence);
    if (deleting == Deleting.FORCED) {
      return schema.settled(data, one, deleting, /* isParallel= */ false);
    }
    // Nothing dangles within the image of a match, so only an identification can obstruct it there.
    return strict.equals(occurrence)
        ? schema.amalgamate(data, one)
        : schema
            .deletions(data, Vector.of(strict))
            .flatMap(
                left ->
                    take(
                        new Instance<>(
                            left.category(),
                            left.span(),
                            left.category().image(left.match()).cover())))
            .flatMap(apart -> schema.settled(data, one, deleting, /* isParallel= */ false));
  }

  private Either<Obstruction, O> take(Instance<O, M> instance) {
    RewritingCategory<O, M> in = instance.category();
    M l = instance.span().left();
    M r = instance.span().right();
    M m = instance.match();
    Either<Obstruction, Complement<M>> complement =
        switch (deleting) {
          case MINIMAL -> in.minimalPushoutComplement(l, m);
          case EXACT ->
              in.minimalPushoutComplement(l, m)
                  .filterOrElse(
                      square -> in.corestrict(in.pullback(m, square.d()).first(), l).isDefined(),
                      square -> Obstruction.of("the square is no pullback"));
          case IN_CONTEXT -> in.finalPullbackComplement(l, m);
          case FORCED -> Either.left(Obstruction.of("the left arrow is no embedding"));
        };
    return deleting == Deleting.FORCED && in.isEmbedding(l)
        ? forced(in, l, r, m)
        : complement.flatMap(square -> in.pushout(r, square.k())).map(Pushout::object);
  }

  /** What the match deletes of I goes from R too. */
  private Either<Obstruction, O> forced(RewritingCategory<O, M> in, M l, M r, M m) {
    M rest = in.remainder(l, m).embedding();
    M kept = in.andThen(l, m);
    return in.corestrict(kept, rest)
        .map(k -> in.pushout(r, k).map(Pushout::object))
        .getOrElse(
            () -> {
              Pullback<O, M> smaller =
                  in.pullback(r, in.remainder(in.pullback(kept, rest).first(), r).embedding());
              return forced(in, in.andThen(smaller.first(), l), smaller.second(), m);
            });
  }
}
