package dev.poim.rules.internal.explore;

import dev.poim.rules.exploration.Formula;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.BitSet;
import java.util.List;

/** Finds the path that shows why a formula is sure to be true, or false, where one path does. */
final class Evidence<O, M> {
  private final Ctl<O, M> checker;
  private final Paths paths;

  Evidence(Ctl<O, M> checker) {
    this.checker = checker;
    this.paths = new Paths(checker.transitions, checker.states);
  }

  /** None where the truth is one of all paths, or needs no step to be seen. */
  Option<Path> of(Formula<O, M> formula, boolean truth, int state) {
    if (formula instanceof Formula.Not<O, M> not) {
      return of(not.inner(), !truth, state);
    }
    if (formula instanceof Formula.And<O, M> and) {
      Vector<Option<Path>> reasons =
          Vector.of(and.left(), and.right())
              .filter(part -> checker.isKnownAt(state, part, truth))
              .map(part -> of(part, truth, state));
      // One false part is reason enough, so the shortest will do.
      return reasons.flatMap(reason -> reason).minBy(Path::steps);
    }
    if (!truth) {
      return Option.none();
    }
    if (formula instanceof Formula.ExistsNext<O, M> next) {
      int target = paths.successor(state, checker.where(next.inner(), true)::get);
      return Option.some(
          goOn(target < 0 ? Path.at(state) : new Path(List.of(state, target), -1), next.inner()));
    }
    if (formula instanceof Formula.ExistsUntil<O, M> until) {
      BitSet meanwhile = checker.where(until.meanwhile(), true);
      BitSet goal = checker.where(until.goal(), true);
      return Option.some(goOn(paths.shortest(state, meanwhile::get, goal::get), until.goal()));
    }
    return Option.when(
        formula instanceof Formula.ExistsGlobally,
        () -> paths.forever(state, checker.where(formula, true)));
  }

  private Path goOn(Path path, Formula<O, M> holdsThere) {
    return of(holdsThere, true, path.last()).map(path::then).getOrElse(path);
  }
}
