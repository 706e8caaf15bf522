package dev.poim.structures;

import com.google.common.collect.Lists;
import dev.poim.structures.internal.chase.ProofLog;
import dev.poim.structures.internal.working.ChaseRun;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Why something holds in a chase: it is in the data, or a rule gives it from older premises. The
 * premises are the facts of the rule's pattern; its conditions are not among them.
 */
public final class Proof<A> {
  /** The relation of the conclusion that two elements are one. */
  public static final String SAME = "=";

  /** The relation of a contradiction. It has no arguments. */
  public static final String CONTRADICTION = "⊥";

  private final ChaseRun<A> run;
  private final ProofLog.Step step;
  private final Predicate<Fact<A>> isHidden;

  Proof(ChaseRun<A> run, ProofLog.Step step, Predicate<Fact<A>> isHidden) {
    this.run = run;
    this.step = step;
    this.isHidden = isHidden;
  }

  /** A fact of the model, or one of {@link #SAME} or {@link #CONTRADICTION}. */
  public Fact<A> conclusion() {
    return run.conclusion(step, SAME, CONTRADICTION);
  }

  /** The rule's name, or a reason such as {@code equality}; none for a fact of the data. */
  public Option<String> rule() {
    return Option.of(step.rule);
  }

  /** The proofs of what it follows from. Several conclusions may share one. */
  public Seq<Proof<A>> premises() {
    List<Proof<A>> shown = new ArrayList<>();
    Set<ProofLog.Step> seen = new HashSet<>();
    Deque<ProofLog.Step> open = new ArrayDeque<>(step.premises);
    while (!open.isEmpty()) {
      Proof<A> next = new Proof<>(run, open.pop(), isHidden);
      if (!seen.add(next.step)) {
        continue;
      }
      if (isHidden.test(next.conclusion())) {
        Lists.reverse(next.step.premises).forEach(open::push);
      } else {
        shown.add(next);
      }
    }
    return Vector.ofAll(shown);
  }

  /** It and all that it rests on, each once, the nearest first. */
  public Seq<Proof<A>> steps() {
    List<Proof<A>> all = new ArrayList<>(List.of(this));
    Set<Proof<A>> seen = new HashSet<>(all);
    for (int next = 0; next < all.size(); next++) {
      all.get(next).premises().filter(seen::add).forEach(all::add);
    }
    return Vector.ofAll(all);
  }

  /** A numbered line for each of its {@link #steps}. */
  public Seq<String> lines(
      Function<? super Fact<A>, String> facts, Function<? super A, String> elements) {
    Seq<Proof<A>> all = steps();
    Map<Proof<A>, Integer> numbers = new HashMap<>();
    all.forEach(proof -> numbers.put(proof, numbers.size() + 1));
    return all.map(
        proof -> {
          Fact<A> fact = proof.conclusion();
          Seq<Proof<A>> premises = proof.premises();
          return "%d. %s   %s%s"
              .formatted(
                  numbers.get(proof),
                  switch (fact.relation()) {
                    case SAME -> fact.arguments().map(elements).mkString(" = ");
                    case CONTRADICTION -> "contradiction";
                    default -> facts.apply(fact);
                  },
                  proof.rule().map(name -> "by " + name).getOrElse("in the data"),
                  premises.isEmpty()
                      ? ""
                      : premises.map(numbers::get).mkString(", from ", " and ", ""));
        });
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Proof<?> that && step == that.step;
  }

  @Override
  public int hashCode() {
    return step.hashCode();
  }

  /** Its lines. */
  @Override
  public String toString() {
    return lines(Fact::toString, String::valueOf).mkString("\n");
  }
}
