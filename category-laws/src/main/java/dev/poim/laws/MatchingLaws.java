package dev.poim.laws;

import dev.poim.category.Matches;
import dev.poim.category.Matching;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Set;

/** The matcher finds what brute force finds. */
record MatchingLaws<O, M>(Matching<O, M> category) {
  Seq<Equation<O, M>> equations() {
    return Vector.of(
        law(
            "matching: every match is a morphism",
            (trial, found, all) -> requireWithin(trial, found.toSeq(), all, "m is no morphism")),
        law(
            "matching: every morphism is a match",
            (trial, found, all) -> requireWithin(trial, all, found.toSeq(), "the matcher skips m")),
        law(
            "matching: no match comes twice",
            (trial, found, all) ->
                trial.require(
                    found.toSeq().distinct().size() == found.toSeq().size(),
                    "a match is repeated")),
        law(
            "matching: every way to read the matches agrees",
            (trial, found, all) -> requireConsistent(trial, found)));
  }

  private interface Statement<O, M> {
    void check(Trial<O, M> trial, Matches<M> found, Seq<M> all);
  }

  private Equation<O, M> law(String name, Statement<O, M> statement) {
    return new Equation<>(
        name,
        trial -> {
          O pattern = trial.let("pattern", trial.object());
          O data =
              trial.let(
                  "data",
                  trial.choices().below(3) == 0
                      ? trial.object()
                      : category.target(trial.arrowFrom(pattern)));
          statement.check(trial, category.matches(pattern, data), trial.morphisms(pattern, data));
        });
  }

  private void requireWithin(Trial<O, M> trial, Seq<M> some, Seq<M> others, String otherwise) {
    Set<M> known = others.toJavaSet();
    some.forEach(m -> trial.require(known.contains(trial.let("m", m)), otherwise));
  }

  private void requireConsistent(Trial<O, M> trial, Matches<M> found) {
    Seq<M> listed = found.toSeq();
    trial.require(
        listed.equals(found.toSeq()), "a second traversal gives other matches or another order");
    trial.require(found.count() == listed.size(), "count() is not the number of matches");
    trial.require(found.isEmpty() == listed.isEmpty(), "isEmpty() is wrong");
    trial.require(found.first().equals(listed.headOption()), "first() is not the first match");
  }
}
