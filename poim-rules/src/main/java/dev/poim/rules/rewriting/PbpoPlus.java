package dev.poim.rules.rewriting;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.FluentIterable;
import dev.poim.category.Complement;
import dev.poim.category.Coproduct;
import dev.poim.category.Images;
import dev.poim.category.Matches;
import dev.poim.category.Obstruction;
import dev.poim.category.Pullback;
import dev.poim.category.RewritingCategory;
import dev.poim.category.Span;
import io.vavr.collection.Vector;
import io.vavr.control.Either;

/**
 * A rule of PBPO+ (Overbeek, Endrullis and Rosset, 2021). Its types L' and I' say what may surround
 * a match, and what becomes of that: a step can delete, copy or redirect a context of any size. It
 * is immutable.
 *
 * <pre>
 *     L &lt;---l--- I ---r--&gt; R
 *    m|    PB    |u   PO   |
 *     G &lt;------- D ------&gt; H
 *    α|    PB    |
 *     L' &lt;--l'-- I'               m ; α = t, and α sends nothing but m(L) into t(L)
 * </pre>
 */
public final class PbpoPlus<O, M> {
  /**
   * A strong match.
   *
   * @param match the embedding m: L → G
   * @param adherence α: G → L', which gives every part of G its place around the pattern
   */
  public record StrongMatch<M>(M match, M adherence) {}

  /**
   * A step with its whole diagram.
   *
   * @param adherence α
   * @param pullback the lower square
   * @param derivation the two upper squares, with the result H
   */
  public record TypedStep<O, M>(
      M adherence, Pullback<O, M> pullback, Derivation<O, M> derivation) {}

  private final RewritingCategory<O, M> category;
  private final Span<O, M> span;
  private final M typing;
  private final M keptTyping;
  private final M typeArrow;

  private PbpoPlus(
      RewritingCategory<O, M> category, Span<O, M> span, M typing, M keptTyping, M typeArrow) {
    this.category = category;
    this.span = span;
    this.typing = typing;
    this.keptTyping = keptTyping;
    this.typeArrow = typeArrow;
  }

  /**
   * The rule of a span and its types.
   *
   * @param typing the embedding t: L → L'
   * @param keptTyping I → I'
   * @param typeArrow l': I' → L'
   * @throws IllegalArgumentException unless t is an embedding, and l is its pullback of l'
   */
  public static <O, M> PbpoPlus<O, M> of(
      RewritingCategory<O, M> category, Span<O, M> span, M typing, M keptTyping, M typeArrow) {
    checkArgument(
        category.isEmbedding(typing),
        "the pattern must be embedded in its type, but %s is no embedding",
        typing);
    checkArgument(
        isInvertible(
            category, category.pullback(typing, typeArrow).mediate(span.left(), keptTyping)),
        "%s is not all that the type of the interface has over the pattern",
        span.apex());
    return new PbpoPlus<>(category, span, typing, keptTyping, typeArrow);
  }

  private static <O, M> boolean isInvertible(Images<O, M> category, M f) {
    return category.isEmbedding(f)
        && category.corestrict(category.identity(category.target(f)), f).isDefined();
  }

  /**
   * The strong matches in an object, found as they are asked for. What lies wholly outside a match
   * is typed first, so that the search never tries to send it into the pattern.
   */
  public Matches<StrongMatch<M>> matches(O data) {
    M outsideType = outside(typing);
    return Matches.of(
        FluentIterable.from(category.matches(span.leftFoot(), data))
            .filter(category::isEmbedding)
            .transformAndConcat(match -> adherences(match, outsideType))
            .filter(this::isStrong));
  }

  /** The greatest part of an arrow's target that has nothing of its image. */
  private M outside(M f) {
    return category
        .remainder(
            category.coproduct(Vector.empty()).get().copair(category.source(f), Vector.empty()), f)
        .embedding();
  }

  private Iterable<StrongMatch<M>> adherences(M match, M outsideType) {
    M context = outside(match);
    Coproduct<O, M> both =
        category.coproduct(Vector.of(span.leftFoot(), category.source(context))).get();
    M known = both.copair(category.target(match), Vector.of(match, context));
    return FluentIterable.from(
            category.matches(category.source(context), category.source(outsideType)))
        .transform(
            types ->
                both.copair(
                    category.target(typing),
                    Vector.of(typing, category.andThen(types, outsideType))))
        .transformAndConcat(types -> category.extensions(known, types))
        .transform(adherence -> new StrongMatch<>(match, adherence));
  }

  private boolean isStrong(StrongMatch<M> at) {
    return category.andThen(at.match, at.adherence).equals(typing)
        && isInvertible(
            category,
            category
                .pullback(at.adherence, typing)
                .mediate(at.match, category.identity(span.leftFoot())));
  }

  /** The step at a match. It costs a pullback and a pushout of the size of G. */
  public Either<Obstruction, TypedStep<O, M>> step(StrongMatch<M> at) {
    if (!isStrong(at)) {
      return Either.left(
          Obstruction.of(
              "the match is not strong: the type of the pattern must be given to its image, and to nothing else"));
    }
    Pullback<O, M> square = category.pullback(at.adherence, typeArrow);
    M u = square.mediate(category.andThen(span.left(), at.match), keptTyping);
    return Derivation.glue(category, span, at.match, new Complement<>(u, square.first()))
        .map(derivation -> new TypedStep<>(at.adherence, square, derivation));
  }
}
