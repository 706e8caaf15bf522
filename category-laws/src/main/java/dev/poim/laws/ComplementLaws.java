package dev.poim.laws;

import com.google.common.collect.Multimaps;
import dev.poim.category.Complement;
import dev.poim.category.Obstruction;
import dev.poim.category.Pullback;
import dev.poim.category.Pushout;
import dev.poim.category.RewritingCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.function.Predicate;

/** The squares that deletion makes have their universal properties. */
record ComplementLaws<O, M>(RewritingCategory<O, M> category) {
  private static final int MOST_PROBES = 20;

  Seq<Equation<O, M>> equations() {
    return Vector.of(
        new Equation<>("pushout complement: its square is a pushout", this::isPushout),
        new Equation<>(
            "pushout complement: it exists where a pushout was taken, and is the least",
            this::isLeast),
        new Equation<>(
            "pullback complement: its square is a pullback, and is final", this::isFinal),
        new Equation<>(
            "remainder: it is the greatest part that avoids what is deleted", this::isGreatest));
  }

  private M embedding(Trial<O, M> trial) {
    M l = trial.let("l", trial.extension(trial.let("I", trial.object())));
    trial.let("L", category.target(l));
    return l;
  }

  private void isPushout(Trial<O, M> trial) {
    M l = embedding(trial);
    M m = trial.arrow("m", category.target(l), "G");
    category
        .minimalPushoutComplement(l, m)
        .forEach(complement -> requirePushout(trial, l, m, complement));
  }

  private void requirePushout(Trial<O, M> trial, M l, M m, Complement<M> complement) {
    requireSquare(trial, l, m, complement);
    trial.require(
        isIso(trial.existing(category.pushout(l, complement.k())).mediate(m, complement.d())),
        "gluing L back in does not give G");
  }

  private void requireSquare(Trial<O, M> trial, M l, M m, Complement<M> complement) {
    O d = trial.let("D", category.source(complement.d()));
    trial.requireMorphism("k", complement.k(), category.source(l), d);
    trial.require(
        category.andThen(l, m).equals(category.andThen(complement.k(), complement.d())),
        "l ; m is not k ; d");
  }

  private void isLeast(Trial<O, M> trial) {
    M l = embedding(trial);
    Pushout<O, M> square =
        trial.existing(category.pushout(l, trial.arrow("some k", category.source(l), "some D")));
    trial.let("G", square.object());
    Complement<M> complement =
        trial.existing(category.minimalPushoutComplement(l, trial.let("m", square.first())));
    requirePushout(trial, l, square.first(), complement);
    trial.require(
        !category.isEmbedding(square.second())
            || category.corestrict(complement.d(), square.second()).isDefined(),
        "D is not within some D");
  }

  private void isFinal(Trial<O, M> trial) {
    M l =
        trial.choices().below(2) == 0
            ? embedding(trial)
            : trial.arrow("l", trial.let("I", trial.object()), "L");
    O pattern = category.target(l);
    M m =
        trial.let(
            "m",
            trial.choices().below(2) == 0 ? trial.extension(pattern) : trial.arrowFrom(pattern));
    O data = trial.let("G", category.target(m));
    Either<Obstruction, Complement<M>> result = category.finalPullbackComplement(l, m);
    if (category.isEmbedding(l) && category.isEmbedding(m)) {
      trial.existing(result);
    }
    for (Complement<M> complement : result) {
      requireSquare(trial, l, m, complement);
      trial.require(
          isIso(category.pullback(m, complement.d()).mediate(l, complement.k())),
          "the square is no pullback");
      O x =
          trial.let(
              "X", trial.choices().among(Vector.of(trial.object(), data, category.source(l))));
      Seq<M> probes = trial.morphisms(x, data);
      if (probes.size() > MOST_PROBES) {
        return;
      }
      var byImage =
          Multimaps.index(
              trial.morphisms(x, category.source(complement.d())),
              u -> category.andThen(u, complement.d()));
      for (M y : probes) {
        Pullback<O, M> other = category.pullback(m, trial.let("X -> G", y));
        Seq<M> over = Vector.ofAll(byImage.get(y));
        for (M h :
            trial
                .morphisms(other.object(), category.source(l))
                .filter(h -> category.andThen(h, l).equals(other.first()))) {
          trial.require(
              over.count(
                      u ->
                          category
                              .andThen(other.second(), u)
                              .equals(category.andThen(h, complement.k())))
                  == 1,
              "another pullback complement does not map to it in exactly one way");
        }
      }
    }
  }

  private void isGreatest(Trial<O, M> trial) {
    M l = embedding(trial);
    M m = trial.arrow("m", category.target(l), "G");
    M rest = category.remainder(l, m).embedding();
    Predicate<M> avoids =
        part -> category.corestrict(category.pullback(m, part).first(), l).isDefined();
    trial.let("D", category.source(rest));
    trial.require(avoids.test(rest), "something deleted is left");
    for (M y :
        trial.morphisms(trial.let("X", trial.object()), category.target(m)).take(MOST_PROBES)) {
      trial.require(
          avoids.test(trial.let("X -> G", y)) == category.corestrict(y, rest).isDefined(),
          "too much is deleted");
    }
  }

  private boolean isIso(M f) {
    return category.isEmbedding(f)
        && category.corestrict(category.identity(category.target(f)), f).isDefined();
  }
}
