package dev.poim.structures.internal.chase;

import dev.poim.structures.Signature;
import dev.poim.structures.internal.store.Interruption;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * The order in which rules are closed: each group of rules that feed each other comes after all
 * that feed it (Apt, Blair and Walker, 1988). A merge feeds whatever holds an element of its sort.
 * Where that alone closes a cycle through a negation, the merge is left out of the order, as it may
 * never happen.
 *
 * <p>A rule that makes elements also asks whether its conclusion is true. So it waits for the plain
 * rules that can make it true, unless that too closes a cycle through a negation.
 */
public final class Strata {
  /** The numbers of the rules, stratum by stratum. */
  public final List<IntArrayList> order = new ArrayList<>();

  /** One for each rule that denies what follows from it. */
  public final List<String> warnings = new ArrayList<>();

  private final List<Footprint> rules;
  private final Signature signature;

  public Strata(List<Footprint> rules, Signature signature) {
    this.rules = rules;
    this.signature = signature;
    for (IntArrayList group :
        components(new IntArrayList(IntStream.range(0, rules.size()).toArray()), this::feeds)) {
      boolean denies = group.intStream().anyMatch(rule -> isFed(group, rules.get(rule).denied()));
      order.addAll(denies ? components(group, this::createsFor) : List.of(group));
    }
    putSparingRulesFirst();
    for (IntArrayList stratum : order) {
      stratum.forEach((int rule) -> warnOf(rules.get(rule), stratum));
    }
  }

  private void putSparingRulesFirst() {
    List<IntArrayList> strata = List.copyOf(order);
    IntArrayList all = new IntArrayList(IntStream.range(0, rules.size()).toArray());
    if (!anyPair(all, all, this::spares)) {
      return;
    }
    Precedence precedence =
        new Precedence(
            strata.size(),
            (from, to) -> from < to && anyPair(strata.get(from), strata.get(to), this::feeds));
    BitSet[] awaited = new BitSet[strata.size()];
    for (int reader = 0; reader < awaited.length; reader++) {
      awaited[reader] = new BitSet();
      for (int writer = 0; writer < reader; writer++) {
        awaited[reader].set(
            writer, anyPair(strata.get(writer), strata.get(reader), this::isAwaitedBy));
      }
    }
    for (int maker = 0; maker < strata.size(); maker++) {
      Interruption.check();
      for (int plain = 0; plain < strata.size(); plain++) {
        if (!precedence.leads(plain, maker)
            && anyPair(strata.get(plain), strata.get(maker), this::spares)) {
          BitSet cycle = precedence.between(maker, plain);
          if (cycle.stream().noneMatch(reader -> awaited[reader].intersects(cycle))) {
            precedence.add(plain, maker);
          }
        }
      }
    }
    order.clear();
    for (IntArrayList group : precedence.components()) {
      order.add(
          IntArrayList.toList(
              group.intStream().flatMap(one -> strata.get(one).intStream()).sorted()));
    }
  }

  /**
   * The rules that run while a stratum is closed. To its own come the later plain rules that may
   * spare it an element, if all that they must wait for is done.
   */
  public IntArrayList running(int stratum) {
    IntArrayList own = order.get(stratum);
    IntArrayList running = own.clone();
    if (own.intStream().noneMatch(rule -> rules.get(rule).makesElements())) {
      return running;
    }
    IntArrayList open = rulesOf(stratum, order.size());
    for (int next = 0; next < running.size(); next++) {
      Footprint reader = rules.get(running.getInt(next));
      for (int rule : open) {
        Footprint writer = rules.get(rule);
        if (!writer.makesElements()
            && (next < own.size() ? spares(writer, reader) : feeds(writer, reader))
            && !running.contains(rule)
            && !anyPair(open, IntArrayList.of(rule), this::isAwaitedBy)) {
          running.add(rule);
        }
      }
    }
    return running;
  }

  private IntArrayList rulesOf(int fromStratum, int toStratum) {
    return IntArrayList.toList(
        order.subList(fromStratum, toStratum).stream().flatMapToInt(IntArrayList::intStream));
  }

  private boolean anyPair(
      IntArrayList writers, IntArrayList readers, BiPredicate<Footprint, Footprint> test) {
    for (int i = 0; i < writers.size(); i++) {
      for (int j = 0; j < readers.size(); j++) {
        if (test.test(rules.get(writers.getInt(i)), rules.get(readers.getInt(j)))) {
          return true;
        }
      }
    }
    return false;
  }

  private void warnOf(Footprint rule, IntArrayList stratum) {
    for (int other : stratum) {
      for (Shape shape : rules.get(other).creates(rule.denied())) {
        warnings.add(
            "the rules cannot be stratified: %s negates or counts %s, which %s; the result may depend on their order"
                .formatted(
                    rule.name(),
                    signature.relations().get(shape.relation()).name(),
                    rules.get(other).equals(rule)
                        ? "it creates itself"
                        : rules.get(other).name() + " creates from its results"));
        return;
      }
    }
  }

  /** May some rules change one of some facts? */
  public boolean isFed(IntArrayList writers, List<Shape> read) {
    return writers.intStream().anyMatch(writer -> rules.get(writer).changes(read, signature));
  }

  /** May the merges of some rules change what a stratum before a given one reads? */
  public boolean feedsBack(IntArrayList writers, int stratum) {
    return anyPair(writers, rulesOf(0, stratum), this::mergesFor);
  }

  /** Does a rule negate or count what the merges of some rules may change? */
  public boolean deniesWhatIsMerged(int rule, IntArrayList writers) {
    return anyPair(
        writers,
        IntArrayList.of(rule),
        (writer, reader) -> writer.mergesIn(reader.denied(), signature));
  }

  /** Does it tell apart what they may merge? */
  public boolean comparesWhatIsMerged(int rule, IntArrayList writers) {
    return anyPair(
        writers, IntArrayList.of(rule), (writer, reader) -> writer.confuses(reader, signature));
  }

  private boolean feeds(Footprint writer, Footprint reader) {
    return writer.feeds(reader, signature);
  }

  private boolean spares(Footprint writer, Footprint maker) {
    return writer.spares(maker, signature);
  }

  private boolean isAwaitedBy(Footprint writer, Footprint reader) {
    return writer.isAwaitedBy(reader, signature);
  }

  private boolean createsFor(Footprint writer, Footprint reader) {
    return writer.creates(reader.matched()).isDefined()
        || writer.creates(reader.consulted()).isDefined();
  }

  private boolean mergesFor(Footprint writer, Footprint reader) {
    return writer.mergesIn(reader.matched(), signature)
        || writer.mergesIn(reader.consulted(), signature);
  }

  private List<IntArrayList> components(
      IntArrayList among, BiPredicate<Footprint, Footprint> leads) {
    return new Precedence(
            among.size(),
            (from, to) -> leads.test(rules.get(among.getInt(from)), rules.get(among.getInt(to))))
        .components().stream()
            .map(group -> IntArrayList.toList(group.intStream().map(among::getInt)))
            .toList();
  }
}
