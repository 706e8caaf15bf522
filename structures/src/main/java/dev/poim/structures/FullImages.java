package dev.poim.structures;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.category.Condition;
import dev.poim.category.Coproduct;
import dev.poim.category.Cospan;
import dev.poim.category.Evaluator;
import dev.poim.category.Image;
import dev.poim.category.Isomorphism;
import dev.poim.category.Isomorphisms;
import dev.poim.category.MatchMode;
import dev.poim.category.Matches;
import dev.poim.category.Obstruction;
import dev.poim.category.PoimCategory;
import dev.poim.category.Pushout;
import dev.poim.structures.internal.colimit.Embeddings;
import dev.poim.structures.internal.colimit.Instantiation;
import dev.poim.structures.internal.colimit.Parts;
import dev.poim.structures.internal.store.Arrow;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import io.vavr.control.Option;

/** A category of structures whose images also keep the facts that describe their elements. */
record FullImages<A, S extends Structure<A>>(StructureCategory<A, S> exact)
    implements PoimCategory<S, Homomorphism<A>>,
        Isomorphisms<S, Homomorphism<A>>,
        Evaluator<S, Homomorphism<A>> {
  @Override
  public Image<S, Homomorphism<A>> image(Homomorphism<A> f) {
    Arrow<A> arrow = exact.members.arrow(f);
    return exact.factor(this, arrow, Parts.described(Embeddings.image(arrow), arrow.target()));
  }

  @Override
  public boolean isEmbedding(Homomorphism<A> f) {
    return exact.isEmbedding(f) && image(f).object().size() == f.source().size();
  }

  @Override
  public Option<Homomorphism<A>> corestrict(Homomorphism<A> f, Homomorphism<A> embedding) {
    checkArgument(isEmbedding(embedding), "%s is not a full embedding", embedding);
    return exact.corestrict(f, embedding);
  }

  @Override
  public Either<Obstruction, S> evaluate(
      Cospan<S, Homomorphism<A>> rule, S data, Matches<Homomorphism<A>> matches) {
    return DirectCalculus.run(
            exact.members, rule.left(), rule.right(), data, matches, Instantiation.Goal.FULL_IMAGE)
        .map(made -> exact.object(made.target()));
  }

  @Override
  public PoimCategory<S, Homomorphism<A>> alsoFixing(S object) {
    return new FullImages<>(exact.alsoFixing(object));
  }

  @Override
  public S source(Homomorphism<A> f) {
    return exact.source(f);
  }

  @Override
  public S target(Homomorphism<A> f) {
    return exact.target(f);
  }

  @Override
  public Homomorphism<A> identity(S object) {
    return exact.identity(object);
  }

  @Override
  public Homomorphism<A> andThen(Homomorphism<A> f, Homomorphism<A> g) {
    return exact.andThen(f, g);
  }

  @Override
  public Either<Obstruction, Coproduct<S, Homomorphism<A>>> coproduct(Seq<S> parts) {
    return exact.coproduct(parts);
  }

  @Override
  public Either<Obstruction, Pushout<S, Homomorphism<A>>> pushout(
      Homomorphism<A> f, Homomorphism<A> g) {
    return exact.pushout(f, g);
  }

  @Override
  public Matches<Homomorphism<A>> matches(S pattern, S data) {
    return exact.matches(pattern, data);
  }

  @Override
  public Matches<Homomorphism<A>> matches(S pattern, S data, Condition<Homomorphism<A>> condition) {
    return exact.matches(pattern, data, condition);
  }

  @Override
  public Matches<Homomorphism<A>> extensions(Homomorphism<A> a, Homomorphism<A> match) {
    return exact.extensions(a, match);
  }

  @Override
  public boolean isOfMode(Homomorphism<A> match, MatchMode mode) {
    return exact.isOfMode(match, mode);
  }

  @Override
  public Isomorphism<Homomorphism<A>> renameApart(S object, S other) {
    return exact.renameApart(object, other);
  }

  @Override
  public Either<Obstruction, Isomorphism<Homomorphism<A>>> isomorphism(S first, S second) {
    return exact.isomorphism(first, second);
  }
}
