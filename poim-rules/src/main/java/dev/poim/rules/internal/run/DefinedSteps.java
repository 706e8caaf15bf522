package dev.poim.rules.internal.run;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.poim.category.InnerRule;
import dev.poim.category.Matches;
import dev.poim.category.Occurrence;
import dev.poim.category.Rate;
import dev.poim.category.inplace.Recipe;
import dev.poim.category.inplace.Steps;
import dev.poim.category.inplace.Workspace;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.SpanRule;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The steps of a rule by the definition: each is searched afresh, and is a whole diagram. */
final class DefinedSteps<O, M> implements Steps<O, M> {
  private static final int FEW = 64;

  private final Rewriter<O, M> rewriter;
  private final SpanRule<O, M> rule;
  private final Rate<M> rate;
  private final Recipe.Definition<O, M> definition;
  private final Workspace<O, M> workspace;
  private @Nullable M lastMatch;
  private Seq<Occurrence<M>> rated = Vector.empty();
  private double bound;

  DefinedSteps(
      Rewriter<O, M> rewriter,
      SpanRule<O, M> rule,
      Rate<M> rate,
      Recipe.Definition<O, M> definition,
      Workspace<O, M> workspace) {
    this.rewriter = rewriter;
    this.rule = rule;
    this.rate = rate;
    this.definition = definition;
    this.workspace = workspace;
  }

  private Matches<M> matches() {
    return rewriter.matches(rule, workspace.current());
  }

  private Iterable<Occurrence<M>> occurrences(Iterable<M> matches) {
    return Iterables.concat(
        Iterables.transform(matches, match -> rewriter.occurrences(rule, match)));
  }

  @Override
  public boolean hasMatch() {
    return !matches().isEmpty();
  }

  @Override
  public long countMatches() {
    return matches().count();
  }

  @Override
  public boolean takeAny() {
    return takeFirst(occurrences(nearLast()));
  }

  @Override
  public boolean takeRandom(RandomGenerator random) {
    if (!rule.inner().exists(InnerRule::hasChoice)
        && takeFirst(occurrences(matches().random(random)))) {
      return true;
    }
    List<Occurrence<M>> all = Lists.newArrayList(occurrences(matches()));
    for (int left = all.size(); left > 0; left--) {
      Collections.swap(all, random.nextInt(left), left - 1);
      if (take(all.get(left - 1))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean takeAll() {
    Seq<Occurrence<M>> all = firstOccurrences();
    return !all.isEmpty()
        && definition.parallelStep(workspace.current(), all).peek(workspace::replace).isRight();
  }

  /** Whether a step was taken, unless that cannot be told from a few matches. */
  Option<Boolean> takeAmongFew(boolean isParallel) {
    Seq<M> few = Vector.ofAll(Iterables.limit(nearLast(), isParallel ? FEW + 1 : 1));
    if (isParallel) {
      return Option.when(few.size() <= FEW, this::takeAll);
    }
    return few.isEmpty()
        ? Option.some(false)
        : Option.some(takeFirst(occurrences(few))).filter(done -> done);
  }

  private Matches<M> nearLast() {
    return lastMatch == null ? matches() : matches().startingNear(lastMatch);
  }

  Seq<Occurrence<M>> firstOccurrences() {
    Seq<M> all = matches().toSeq();
    return rule.inner().isEmpty()
        ? all.map(Occurrence::of)
        : all.flatMap(match -> Iterables.limit(rewriter.occurrences(rule, match), 1));
  }

  @Override
  public void forEach(Runnable visitor) {
    for (Occurrence<M> occurrence : occurrences(matches())) {
      workspace.begin();
      if (take(occurrence)) {
        visitor.run();
      }
      workspace.rollback();
    }
  }

  @Override
  public double rateBound() {
    rated = Vector.ofAll(occurrences(matches()));
    bound = rated.foldLeft(0.0, (sum, occurrence) -> sum + rate.at(occurrence.match()));
    return bound;
  }

  @Override
  public boolean fire(RandomGenerator random) {
    double left = random.nextDouble() * bound;
    for (Occurrence<M> occurrence : rated) {
      left -= rate.at(occurrence.match());
      if (left < 0) {
        return take(occurrence);
      }
    }
    return false;
  }

  private boolean takeFirst(Iterable<Occurrence<M>> occurrences) {
    return Iterables.any(occurrences, this::take);
  }

  private boolean take(Occurrence<M> occurrence) {
    Execution.checkInterrupt();
    lastMatch = occurrence.match();
    return definition.step(occurrence).peek(workspace::replace).isRight();
  }
}
