package dev.poim.rules.saturation;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Suppliers;
import dev.poim.category.Saturable;
import dev.poim.rules.Rule;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** An object that is closed under some rules, and the way each of its facts came about. */
public final class Saturation<O, M> {
  /**
   * The firing that produced a fact.
   *
   * @param rule the rule
   * @param match L → result
   * @param comatch K → result, whose image holds the fact
   * @param premises the facts that the match reads, each as the embedding of a part of the result.
   *     All are older than the fact
   */
  public record Origin<O, M>(Rule<O, M> rule, M match, M comatch, Seq<M> premises) {}

  /** A turn of a rule, with the part of the result that there was before it. */
  private record Stage<O, M>(Rule<O, M> rule, M before) {}

  private final Chase<O, M> chase;
  private final Saturable<O, M> category;
  private final M fromData;
  private final int rounds;
  private final Supplier<List<Stage<O, M>>> stages = Suppliers.memoize(this::replay);

  Saturation(Chase<O, M> chase, M fromData, int rounds) {
    this.chase = chase;
    this.category = chase.category;
    this.fromData = fromData;
    this.rounds = rounds;
  }

  /** The closed object. */
  public O result() {
    return category.target(fromData);
  }

  /** The arrow from the data to the result: an embedding, unless a rule merged elements. */
  public M fromData() {
    return fromData;
  }

  /** How many rounds changed something. */
  public int rounds() {
    return rounds;
  }

  /**
   * Which rule and match produced a fact; none if the data had it. A chase keeps no history, so the
   * first call runs it again and keeps its stages. A later call costs a few searches.
   *
   * @param fact the embedding in the result of the least part that holds it
   * @throws IllegalArgumentException if it is more than one derived fact
   */
  public Option<Origin<O, M>> origin(M fact) {
    List<Stage<O, M>> all = stages.get();
    int lacking = -1;
    for (int holding = all.size(); holding - lacking > 1; ) {
      int middle = (lacking + holding) >>> 1;
      if (category.corestrict(fact, all.get(middle).before()).isDefined()) {
        holding = middle;
      } else {
        lacking = middle;
      }
    }
    return lacking < 0 ? Option.none() : Option.some(firing(all.get(lacking), fact));
  }

  private Origin<O, M> firing(Stage<O, M> stage, M fact) {
    Rule<O, M> rule = stage.rule();
    for (M conclusion : category.facts(rule.cospan().apex())) {
      for (M onto : category.matches(category.source(conclusion), category.source(fact))) {
        M placed = category.andThen(onto, fact);
        if (category.corestrict(fact, category.image(placed).embedding()).isEmpty()) {
          continue;
        }
        for (M comatch : category.extensions(conclusion, placed)) {
          M match = category.andThen(rule.cospan().left(), comatch);
          if (category
              .corestrict(match, stage.before())
              .exists(then -> category.satisfies(then, rule.condition()))) {
            return new Origin<>(rule, match, comatch, premises(match));
          }
        }
      }
    }
    throw new IllegalArgumentException(category.source(fact) + " is not one derived fact");
  }

  /** A fact that is only there to define an element of another is left out. */
  private Seq<M> premises(M match) {
    Seq<M> all =
        category
            .facts(category.source(match))
            .map(part -> category.image(category.andThen(part, match)).embedding())
            .distinctBy(category::source);
    return all.filter(
        part -> all.count(other -> category.corestrict(part, other).isDefined()) == 1);
  }

  private List<Stage<O, M>> replay() {
    List<Stage<O, M>> turns = new ArrayList<>();
    M again =
        new Rounds<>(chase, category.source(fromData))
            .run((rule, growth) -> turns.add(new Stage<>(rule, growth)))
            .get();
    checkState(
        category.target(again).equals(result()),
        "a condition gave another answer when the chase was run again");
    M toResult = category.identity(result());
    for (int i = turns.size() - 1; i >= 0; i--) {
      toResult = category.andThen(turns.get(i).before(), toResult);
      turns.set(i, new Stage<>(turns.get(i).rule(), category.image(toResult).embedding()));
    }
    return turns;
  }
}
