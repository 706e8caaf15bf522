package dev.poim.laws;

import dev.poim.category.Adjunction;
import dev.poim.category.Samples;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** The laws of an {@link Adjunction}, tried on seeded random objects and judged by brute force. */
public final class AdjunctionLaws<O, M, P, N> {
  private static final CounterexampleSearch SEARCH = new CounterexampleSearch(100, 1910_07519L);

  private final Adjunction<O, M, P, N> adjunction;
  private final Samples<O, M> first;
  private final Samples<P, N> second;

  private AdjunctionLaws(
      Adjunction<O, M, P, N> adjunction, Samples<O, M> first, Samples<P, N> second) {
    this.adjunction = adjunction;
    this.first = first;
    this.second = second;
  }

  /** The laws of an adjunction, with samples of its two categories. */
  public static <O, M, P, N> AdjunctionLaws<O, M, P, N> of(
      Adjunction<O, M, P, N> adjunction, Samples<O, M> first, Samples<P, N> second) {
    return new AdjunctionLaws<>(adjunction, first, second);
  }

  /** Each law by itself, to report them one by one. */
  public Seq<Law> all() {
    return Vector.of(
            new Equation<P, N>(
                "adjunction: the right adjoint keeps identities and composites", this::isFunctor),
            new Equation<P, N>(
                "adjunction: the unit turns the arrows LX → Y into the arrows X → RY, one to one",
                this::isBijection))
        .map(
            equation ->
                new Law(
                    equation.name(),
                    SEARCH,
                    choices -> new Trial<>(adjunction.second(), second, choices).run(equation)));
  }

  /**
   * Checks every law.
   *
   * @throws AssertionError with a small counterexample to the first law that fails
   */
  public void check() {
    all().forEach(Law::check);
  }

  private void isFunctor(Trial<P, N> trial) {
    P y = trial.let("Y", trial.object());
    N f = trial.arrow("f", y, "Y'");
    N g = trial.arrow("g", adjunction.second().target(f), "Y''");
    trial.require(
        adjunction
            .rightArrow(adjunction.second().identity(y))
            .equals(adjunction.first().identity(adjunction.right(y))),
        "R moves the identity");
    trial.require(
        adjunction
            .rightArrow(adjunction.second().andThen(f, g))
            .equals(adjunction.first().andThen(adjunction.rightArrow(f), adjunction.rightArrow(g))),
        "R of the composite is not the composite");
  }

  private void isBijection(Trial<P, N> trial) {
    O x = trial.let("X", first.object(trial.choices()));
    Option<Adjunction.Free<M, P>> free = adjunction.left(x).toOption();
    P y =
        trial.let(
            "Y",
            free.isEmpty() || trial.choices().below(2) == 0
                ? trial.object()
                : adjunction
                    .second()
                    .target(trial.arrowFrom(trial.let("LX", free.get().object()))));
    Seq<M> transposed =
        Vector.ofAll(free)
            .flatMap(
                made ->
                    trial
                        .morphisms(made.object(), y)
                        .map(
                            arrow ->
                                adjunction
                                    .first()
                                    .andThen(made.unit(), adjunction.rightArrow(arrow))));
    Seq<M> all = first.morphisms(x, trial.let("RY", adjunction.right(y)));
    trial.require(
        transposed.distinct().size() == transposed.size(),
        "two arrows LX → Y give one arrow X → RY");
    trial.require(
        transposed.toJavaSet().equals(all.toJavaSet()),
        "there are %d arrows LX → Y, but %d arrows X → RY"
            .formatted(transposed.size(), all.size()));
  }
}
