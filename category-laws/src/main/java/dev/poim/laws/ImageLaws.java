package dev.poim.laws;

import dev.poim.category.Image;
import dev.poim.category.Images;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/** The image is the least embedding that a morphism factors through. */
record ImageLaws<O, M>(Images<O, M> category) {
  Seq<Equation<O, M>> equations() {
    return Vector.of(
        new Equation<>("image: cover ; embedding is the morphism", this::factorization),
        new Equation<>(
            "image: it lies in every other embedding in exactly one way", this::universal),
        new Equation<>("image: an embedding is what is isomorphic to its image", this::embeddings));
  }

  private void factorization(Trial<O, M> trial) {
    O a = trial.let("A", trial.object());
    M f = trial.arrow("f", a, "B");
    Image<O, M> image = category.image(f);
    O object = trial.let("image", image.object());
    trial.requireMorphism("cover", image.cover(), a, object);
    trial.requireMorphism("embedding", image.embedding(), object, category.target(f));
    trial.require(category.isEmbedding(image.embedding()), "the second factor is no embedding");
    trial.require(
        category.andThen(image.cover(), image.embedding()).equals(f), "the factors do not give f");
  }

  private void universal(Trial<O, M> trial) {
    O a = trial.let("A", trial.object());
    M f = trial.arrow("f", a, "B");
    Image<O, M> image = category.image(f);
    O object = trial.let("image", image.object());
    O x = trial.probe(Vector.of(a, object, category.target(f)));
    Seq<M> fromA = trial.morphisms(a, x);
    Seq<M> fromImage = trial.morphisms(object, x);
    for (M e : trial.morphisms(x, category.target(f)).filter(category::isEmbedding)) {
      trial.let("embedding of X", e);
      Seq<M> factors = fromA.filter(u -> category.andThen(u, e).equals(f));
      trial.require(factors.size() <= 1, "the embedding is not mono");
      trial.require(
          category.corestrict(f, e).equals(factors.headOption()),
          "corestrict disagrees with brute force");
      if (!factors.isEmpty()) {
        trial.requireUnique(
            fromImage.filter(u -> category.andThen(u, e).equals(image.embedding())),
            () -> image.mediate(e));
      }
    }
  }

  private void embeddings(Trial<O, M> trial) {
    M f = trial.arrow("f", trial.let("A", trial.object()), "B");
    trial.require(
        category.isEmbedding(f) == trial.isInvertible(category.image(f).cover()),
        "isEmbedding(f) must say whether the cover of f is invertible");
  }
}
