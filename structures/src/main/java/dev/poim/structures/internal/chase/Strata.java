package dev.poim.structures.internal.chase;

import dev.poim.structures.Signature;
import dev.poim.structures.internal.store.Interruption;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * The order in which rules are closed: each group of rules that feed each other comes after all
 * that feed it (Apt, Blair and Walker, 1988). A merge feeds whatever holds an element of its sort.
 * Where that alone closes a cycle through a negation, the merge is left out of the order, as it may
 * never happen.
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
    for (IntArrayList stratum : order) {
      stratum.forEach((int rule) -> warnOf(rules.get(rule), stratum));
    }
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
    return writers
        .intStream()
        .mapToObj(rules::get)
        .anyMatch(writer -> writer.creates(read).isDefined() || writer.mergesIn(read, signature));
  }

  /** May the merges of a stratum change what an earlier one reads? */
  public boolean feedsBack(int stratum) {
    return order.subList(0, stratum).stream()
        .flatMapToInt(IntArrayList::intStream)
        .anyMatch(
            reader ->
                order
                    .get(stratum)
                    .intStream()
                    .anyMatch(writer -> mergesFor(rules.get(writer), rules.get(reader))));
  }

  /** Those of some rules that negate or count what the merges of a stratum may change. */
  public List<String> upsetBy(int stratum) {
    return order.subList(0, stratum + 1).stream()
        .flatMapToInt(IntArrayList::intStream)
        .mapToObj(rules::get)
        .filter(
            reader ->
                order
                    .get(stratum)
                    .intStream()
                    .anyMatch(writer -> rules.get(writer).mergesIn(reader.denied(), signature)))
        .map(Footprint::name)
        .toList();
  }

  private boolean feeds(Footprint writer, Footprint reader) {
    return createsFor(writer, reader) || mergesFor(writer, reader);
  }

  private boolean createsFor(Footprint writer, Footprint reader) {
    return writer.creates(reader.matched()).isDefined()
        || writer.creates(reader.consulted()).isDefined();
  }

  private boolean mergesFor(Footprint writer, Footprint reader) {
    return writer.mergesIn(reader.matched(), signature)
        || writer.mergesIn(reader.consulted(), signature);
  }

  /**
   * Two rules are in one component when the same rules lead to them, and a later one has more such.
   */
  private List<IntArrayList> components(
      IntArrayList among, BiPredicate<Footprint, Footprint> leads) {
    BitSet[] sources = new BitSet[among.size()];
    for (int reader = 0; reader < sources.length; reader++) {
      Interruption.check();
      sources[reader] = new BitSet();
      for (int writer = 0; writer < sources.length; writer++) {
        sources[reader].set(
            writer,
            writer == reader
                || leads.test(rules.get(among.getInt(writer)), rules.get(among.getInt(reader))));
      }
    }
    for (int between = 0; between < sources.length; between++) {
      for (BitSet own : sources) {
        if (own.get(between)) {
          own.or(sources[between]);
        }
      }
    }
    Map<BitSet, IntArrayList> groups = new LinkedHashMap<>();
    for (int rule = 0; rule < sources.length; rule++) {
      groups.computeIfAbsent(sources[rule], key -> new IntArrayList()).add(among.getInt(rule));
    }
    return groups.entrySet().stream()
        .sorted(Comparator.comparingInt(group -> group.getKey().cardinality()))
        .map(Map.Entry::getValue)
        .toList();
  }
}
