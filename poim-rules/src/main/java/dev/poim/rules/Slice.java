package dev.poim.rules;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import dev.poim.category.Condition;
import dev.poim.category.Coproduct;
import dev.poim.category.Image;
import dev.poim.category.Isomorphism;
import dev.poim.category.MatchMode;
import dev.poim.category.Matches;
import dev.poim.category.Obstruction;
import dev.poim.category.PoimCategory;
import dev.poim.category.Pushout;
import dev.poim.category.Samples;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;

/**
 * The objects of any model, typed by a schema T. An object of the slice is a morphism X → T, and a
 * morphism keeps types. Each construction is the model's own, with the typing carried along.
 */
public sealed class Slice<O, M> implements PoimCategory<M, Slice.Arrow<M>> permits RewritingSlice {
  /**
   * A morphism that keeps types; {@link Slice#arrow} checks that it does.
   *
   * @param from the typing of its source
   * @param morphism the morphism of the model
   * @param to the typing of its target
   */
  public record Arrow<M>(M from, M morphism, M to) {}

  private final PoimCategory<O, M> model;
  final PoimCategory<O, M> typings;
  final O schema;

  Slice(PoimCategory<O, M> model, PoimCategory<O, M> typings, O schema) {
    this.model = model;
    this.typings = typings;
    this.schema = schema;
  }

  /** The slice of a category over one of its objects. */
  public static <O, M> Slice<O, M> over(PoimCategory<O, M> model, O schema) {
    return over(model, model, schema);
  }

  /**
   * A slice whose typings may move what the model's morphisms fix, so that a value can be sent to
   * its type.
   *
   * @param typings the same objects as {@code model}, with fewer elements fixed
   */
  public static <O, M> Slice<O, M> over(
      PoimCategory<O, M> model, PoimCategory<O, M> typings, O schema) {
    return new Slice<>(model, typings, schema);
  }

  /** The ways to type an object; none if it does not fit the schema. */
  public Matches<M> typings(O object) {
    return typings.matches(object, schema);
  }

  /**
   * A morphism of the model between two typed objects.
   *
   * @throws IllegalArgumentException unless it keeps types
   */
  public Arrow<M> arrow(M from, M morphism, M to) {
    checkArgument(
        typings.target(to).equals(schema) && typings.andThen(morphism, to).equals(from),
        "%s does not keep types",
        morphism);
    return new Arrow<>(from, morphism, to);
  }

  /** A rule of the model, typed by a typing of its K. Its conditions do not look at types. */
  public Rule<M, Arrow<M>> typed(Rule<O, M> rule, M typingOfK) {
    return Rule.of(
            this, into(rule.cospan().left(), typingOfK), into(rule.cospan().right(), typingOfK))
        .named(rule.name())
        .when(blind(rule.condition()));
  }

  /** A condition of the model, as one that does not look at types. */
  Condition<Arrow<M>> blind(Condition<M> condition) {
    return condition.conjuncts().isEmpty()
        ? Condition.always()
        : Condition.test(
            condition.toString(), match -> model.satisfies(match.morphism(), condition));
  }

  /** The object under a typing. */
  public O untyped(M typing) {
    return typings.source(typing);
  }

  /** Samples of the slice from those of the model, to check its laws. */
  public Samples<M, Arrow<M>> samples(Samples<O, M> samples) {
    return new SliceSamples<>(this, model, samples);
  }

  static <M> void checkComposable(Arrow<M> f, Arrow<M> g) {
    checkArgument(
        f.to().equals(g.from()),
        "the second morphism does not start where the first ends: the first ends in %s, and the second starts from %s",
        f.to(),
        g.from());
  }

  Arrow<M> into(M morphism, M to) {
    return new Arrow<>(typings.andThen(morphism, to), morphism, to);
  }

  @Override
  public M source(Arrow<M> f) {
    return f.from();
  }

  @Override
  public M target(Arrow<M> f) {
    return f.to();
  }

  @Override
  public Arrow<M> identity(M typing) {
    return new Arrow<>(typing, model.identity(untyped(typing)), typing);
  }

  @Override
  public Arrow<M> andThen(Arrow<M> f, Arrow<M> g) {
    checkComposable(f, g);
    return new Arrow<>(f.from(), model.andThen(f.morphism(), g.morphism()), g.to());
  }

  @Override
  public Either<Obstruction, Coproduct<M, Arrow<M>>> coproduct(Seq<M> parts) {
    return model
        .coproduct(parts.map(this::untyped))
        .flatMap(
            sum ->
                descend(sum.object(), sum.injections(), parts)
                    .map(
                        typing ->
                            Coproduct.of(
                                this,
                                parts,
                                typing,
                                index ->
                                    new Arrow<>(parts.get(index), sum.injection(index), typing),
                                (target, legs) ->
                                    new Arrow<>(
                                        typing,
                                        sum.copair(untyped(target), legs.map(Arrow::morphism)),
                                        target))));
  }

  @Override
  public Either<Obstruction, Pushout<M, Arrow<M>>> pushout(Arrow<M> f, Arrow<M> g) {
    checkArgument(
        f.from().equals(g.from()),
        "the two morphisms of a span must start from the same object, not from %s and %s",
        f.from(),
        g.from());
    return model
        .pushout(f.morphism(), g.morphism())
        .flatMap(
            square ->
                descend(
                        square.object(),
                        Vector.of(square.first(), square.second()),
                        Vector.of(f.to(), g.to()))
                    .map(
                        typing ->
                            Pushout.of(
                                this,
                                f,
                                g,
                                new Arrow<>(f.to(), square.first(), typing),
                                new Arrow<>(g.to(), square.second(), typing),
                                (b, c) ->
                                    new Arrow<>(
                                        typing,
                                        square.mediate(b.morphism(), c.morphism()),
                                        b.to()))));
  }

  /**
   * The typing of a colimit. Its mediating map cannot give it, since a typing may move fixed
   * elements. So the colimit is glued to the schema, which comes out unchanged exactly if the parts
   * agree on their types.
   */
  private Either<Obstruction, M> descend(O colimit, Seq<M> legs, Seq<M> parts) {
    return typings
        .coproduct(parts.map(this::untyped))
        .flatMap(sum -> typings.pushout(sum.copair(colimit, legs), sum.copair(schema, parts)))
        .flatMap(
            glued ->
                Option.some(glued.second())
                    .filter(typings::isEmbedding)
                    .flatMap(unchanged -> typings.corestrict(glued.first(), unchanged))
                    .toEither(
                        () ->
                            Obstruction.of("an element would have two types: " + glued.second())));
  }

  @Override
  public Image<M, Arrow<M>> image(Arrow<M> f) {
    Image<O, M> image = model.image(f.morphism());
    Arrow<M> embedding = into(image.embedding(), f.to());
    return Image.of(this, new Arrow<>(f.from(), image.cover(), embedding.from()), embedding);
  }

  @Override
  public boolean isEmbedding(Arrow<M> f) {
    return model.isEmbedding(f.morphism());
  }

  @Override
  public Option<Arrow<M>> corestrict(Arrow<M> f, Arrow<M> embedding) {
    return model
        .corestrict(f.morphism(), embedding.morphism())
        .map(inside -> new Arrow<>(f.from(), inside, embedding.from()));
  }

  /** {@inheritDoc} These are the model's matches, less those that change a type. */
  @Override
  public Matches<Arrow<M>> matches(M pattern, M data) {
    Iterable<M> typed =
        Iterables.filter(
            model.matches(untyped(pattern), untyped(data)),
            match -> typings.andThen(match, data).equals(pattern));
    return Matches.of(Iterables.transform(typed, match -> new Arrow<>(pattern, match, data)));
  }

  @Override
  public boolean isOfMode(Arrow<M> match, MatchMode mode) {
    return model.isOfMode(match.morphism(), mode);
  }

  @Override
  public Slice<O, M> alsoFixing(M object) {
    return new Slice<>(model.alsoFixing(untyped(object)), typings, schema);
  }

  @Override
  public Isomorphism<Arrow<M>> renameApart(M object, M other) {
    Isomorphism<M> renaming = model.renameApart(untyped(object), untyped(other));
    Arrow<M> backward = into(renaming.backward(), object);
    return new Isomorphism<>(new Arrow<>(object, renaming.forward(), backward.from()), backward);
  }
}
