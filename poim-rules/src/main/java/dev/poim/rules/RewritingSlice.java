package dev.poim.rules;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import dev.poim.category.Complement;
import dev.poim.category.Condition;
import dev.poim.category.Obstruction;
import dev.poim.category.PoimCategory;
import dev.poim.category.Pullback;
import dev.poim.category.RewritingCategory;
import dev.poim.category.RuleSchema;
import dev.poim.category.Span;
import dev.poim.rules.rewriting.SpanRule;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;

/**
 * A slice of a model that can delete, so typed objects are rewritten under all four semantics. What
 * a pullback or a complement makes maps into a typed object, and takes its types from there.
 */
public final class RewritingSlice<O, M> extends Slice<O, M>
    implements RewritingCategory<M, Slice.Arrow<M>> {
  private final RewritingCategory<O, M> model;

  private RewritingSlice(RewritingCategory<O, M> model, PoimCategory<O, M> typings, O schema) {
    super(model, typings, schema);
    this.model = model;
  }

  /** The slice of a category over one of its objects. */
  public static <O, M> RewritingSlice<O, M> of(RewritingCategory<O, M> model, O schema) {
    return of(model, model, schema);
  }

  /**
   * A slice whose typings may send a value to its type.
   *
   * @param typings the same objects as {@code model}, with fewer elements fixed
   */
  public static <O, M> RewritingSlice<O, M> of(
      RewritingCategory<O, M> model, PoimCategory<O, M> typings, O schema) {
    return new RewritingSlice<>(model, typings, schema);
  }

  /**
   * A span of the model, typed by typings of its L and its R. Its conditions do not look at types.
   *
   * @throws IllegalArgumentException if the rule is a schema, or the two typings differ on I
   */
  public SpanRule<M, Arrow<M>> typed(SpanRule<O, M> rule, M typingOfL, M typingOfR) {
    checkArgument(
        rule.body().isLeft(), "%s has no R of its own; give only a typing of its pattern", rule);
    Span<O, M> span = rule.body().getLeft();
    Arrow<M> left = into(span.left(), typingOfL);
    return like(rule, SpanRule.of(this, left, arrow(left.from(), span.right(), typingOfR)));
  }

  /**
   * A rule of the model, typed by a typing of its pattern. What it creates gets the types that the
   * schema leaves for it; a step is obstructed where there are none, or several.
   *
   * @throws IllegalArgumentException if it has inner rules; nest typed spans in an {@link
   *     dev.poim.rules.rewriting.Amalgam}
   */
  public SpanRule<M, Arrow<M>> typed(SpanRule<O, M> rule, M typingOfL) {
    checkArgument(
        rule.inner().isEmpty(), "%s has inner rules; nest typed spans in an Amalgam", rule);
    checkArgument(
        untyped(typingOfL).equals(rule.pattern()),
        "%s is no typing of the pattern of %s",
        typingOfL,
        rule);
    return like(
        rule,
        SpanRule.of(
            new RuleSchema<M, Arrow<M>>() {
              @Override
              public M pattern() {
                return typingOfL;
              }

              @Override
              public Condition<Arrow<M>> condition() {
                return Condition.always();
              }

              @Override
              public Either<Obstruction, Instance<M, Arrow<M>>> at(M data, Seq<Arrow<M>> matches) {
                Seq<M> untyped = matches.map(Arrow::morphism);
                return rule.instance(model, untyped(data), untyped)
                    .flatMap(instance -> typed(instance, data));
              }
            }));
  }

  private Either<Obstruction, RuleSchema.Instance<M, Arrow<M>>> typed(
      RuleSchema.Instance<O, M> instance, M data) {
    RewritingSlice<O, M> slice = new RewritingSlice<>(instance.category(), typings, schema);
    Arrow<M> match = into(instance.match(), data);
    Arrow<M> left = into(instance.span().left(), match.from());
    M right = instance.span().right();
    Seq<M> ways = Vector.ofAll(Iterables.limit(typings.extensions(right, left.from()), 2));
    return ways.size() == 1
        ? Either.right(
            new RuleSchema.Instance<>(slice, Span.of(slice, left, into(right, ways.head())), match))
        : Either.left(
            Obstruction.of(
                "the schema has %s for %s"
                    .formatted(
                        ways.isEmpty() ? "no types" : "several typings", model.target(right))));
  }

  private SpanRule<M, Arrow<M>> like(SpanRule<O, M> rule, SpanRule<M, Arrow<M>> typed) {
    SpanRule<M, Arrow<M>> guarded = typed.named(rule.name()).when(blind(rule.condition()));
    return rule.semantics().map(guarded::under).getOrElse(guarded);
  }

  @Override
  public Pullback<M, Arrow<M>> pullback(Arrow<M> f, Arrow<M> g) {
    checkArgument(
        f.to().equals(g.to()),
        "the two morphisms of a cospan must end in the same object, not in %s and %s",
        f.to(),
        g.to());
    Pullback<O, M> square = model.pullback(f.morphism(), g.morphism());
    Arrow<M> first = into(square.first(), f.from());
    return Pullback.of(
        this,
        f,
        g,
        first,
        new Arrow<>(first.from(), square.second(), g.from()),
        (b, c) -> new Arrow<>(b.from(), square.mediate(b.morphism(), c.morphism()), first.from()));
  }

  @Override
  public Either<Obstruction, Complement<Arrow<M>>> minimalPushoutComplement(
      Arrow<M> l, Arrow<M> match) {
    checkComposable(l, match);
    return model
        .minimalPushoutComplement(l.morphism(), match.morphism())
        .map(square -> typed(square, l, match));
  }

  @Override
  public Either<Obstruction, Complement<Arrow<M>>> finalPullbackComplement(
      Arrow<M> l, Arrow<M> match) {
    checkComposable(l, match);
    return model
        .finalPullbackComplement(l.morphism(), match.morphism())
        .map(square -> typed(square, l, match));
  }

  private Complement<Arrow<M>> typed(Complement<M> square, Arrow<M> l, Arrow<M> match) {
    Arrow<M> d = into(square.d(), match.to());
    return new Complement<>(new Arrow<>(l.from(), square.k(), d.from()), d);
  }

  @Override
  public Remainder<Arrow<M>> remainder(Arrow<M> l, Arrow<M> match) {
    checkComposable(l, match);
    Remainder<M> rest = model.remainder(l.morphism(), match.morphism());
    return new Remainder<>(into(rest.embedding(), match.to()), rest.dangling());
  }
}
