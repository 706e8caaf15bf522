package dev.poim.laws;

import com.google.common.collect.Iterables;
import dev.poim.category.Cospan;
import dev.poim.category.Evaluator;
import dev.poim.category.Isomorphisms;
import dev.poim.category.Matches;
import dev.poim.category.PoimCategory;
import dev.poim.category.Pushout;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The paper's propositions on the high-level and low-level calculi, for any model. */
record CalculusLaws<O, M>(PoimCategory<O, M> category, Map<String, Evaluator<O, M>> calculi) {
  private static final int MOST_MATCHES = 12;

  /** Without an isomorphism test, results must stay small enough for brute force. */
  private static final int MOST_MATCHES_BY_BRUTE_FORCE = 2;

  Seq<Equation<O, M>> equations() {
    return Vector.of(
        new Equation<>(
            "calculi: " + String.join(", ", calculi.keySet()) + " agree up to isomorphism",
            this::agree));
  }

  private void agree(Trial<O, M> trial) {
    O shared = trial.object();
    Pushout<O, M> union =
        trial.existing(category.pushout(trial.extension(shared), trial.extension(shared)));
    Cospan<O, M> rule = trial.let("rule", Cospan.of(category, union.second(), union.first()));
    O data =
        trial.let(
            "G",
            trial.choices().below(4) == 3
                ? trial.object()
                : category.target(trial.arrowFrom(rule.leftFoot())));
    Matches<M> all = category.matches(rule.leftFoot(), data);
    int most = category instanceof Isomorphisms<?, ?> ? MOST_MATCHES : MOST_MATCHES_BY_BRUTE_FORCE;
    Matches<M> matches = all.count() <= most ? all : Matches.of(Iterables.limit(all, most));
    List<O> results = new ArrayList<>();
    calculi.forEach(
        (name, calculus) -> {
          O result = trial.let(name, trial.existing(calculus.evaluate(rule, data, matches)));
          trial.require(
              results.isEmpty() || areIsomorphic(trial, results.get(0), result),
              "the results are not isomorphic");
          results.add(result);
        });
  }

  @SuppressWarnings("unchecked") // A category has one object type and one morphism type.
  private boolean areIsomorphic(Trial<O, M> trial, O first, O second) {
    return category instanceof Isomorphisms<?, ?> test
        ? ((Isomorphisms<O, M>) test).isomorphism(first, second).isRight()
        : first.equals(second) || trial.areIsomorphic(first, second);
  }
}
