package dev.poim.rules;

import com.google.common.collect.Iterables;
import dev.poim.category.Choices;
import dev.poim.category.PoimCategory;
import dev.poim.category.Samples;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/** Those samples of a model that fit a schema. */
record SliceSamples<O, M>(Slice<O, M> slice, PoimCategory<O, M> model, Samples<O, M> samples)
    implements Samples<M, Slice.Arrow<M>> {
  private static final int ATTEMPTS = 8;
  private static final int MOST_TYPINGS = 32;

  @Override
  public M object(Choices choices) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Seq<M> typings =
          Vector.ofAll(Iterables.limit(slice.typings(samples.object(choices)), MOST_TYPINGS));
      if (!typings.isEmpty()) {
        return choices.among(typings);
      }
    }
    return slice.coproduct(Vector.empty()).get().object();
  }

  @Override
  public Slice.Arrow<M> extension(M object, Choices choices) {
    M extension = samples.extension(slice.untyped(object), choices);
    Seq<Slice.Arrow<M>> typed =
        slice
            .typings(model.target(extension))
            .toSeq()
            .map(typing -> slice.into(extension, typing))
            .filter(arrow -> arrow.from().equals(object));
    return typed.isEmpty() ? slice.identity(object) : choices.among(typed);
  }

  @Override
  public Seq<Slice.Arrow<M>> morphisms(M source, M target) {
    return samples
        .morphisms(slice.untyped(source), slice.untyped(target))
        .map(morphism -> slice.into(morphism, target))
        .filter(arrow -> arrow.from().equals(source));
  }
}
