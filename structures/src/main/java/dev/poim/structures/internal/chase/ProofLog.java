package dev.poim.structures.internal.chase;

import com.google.common.collect.Lists;
import dev.poim.structures.internal.store.Mapping;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The first reason for each fact and each merge of a chase. A fact that has none is in the data.
 */
public final class ProofLog {
  /** In place of a relation: the two elements of the row are one. */
  public static final int SAME = -1;

  /** In place of a relation: a contradiction. */
  public static final int FALSE = -2;

  /** The reason for putting an element in the place of one that it was merged with. */
  public static final String EQUALITY = "equality";

  /** A conclusion with its premises, which are all older. */
  public static final class Step {
    public final int relation;
    public final int[] row;
    public final @Nullable String rule;
    public final List<Step> premises;

    private Step(int relation, int[] row, @Nullable String rule, List<Step> premises) {
      this.relation = relation;
      this.row = row.clone();
      this.rule = rule;
      this.premises = premises;
    }
  }

  private final Map<Key, Step> facts = new HashMap<>();

  /** For each element that has lost its place, the step whose row leads to the one that took it. */
  private final Int2ObjectOpenHashMap<@Nullable Step> merges = new Int2ObjectOpenHashMap<>();

  private String rule = "";
  private Supplier<List<Step>> premises = List::of;

  /** Rows of small numbers collide under the hash of a list. */
  private record Key(int hash, IntArrayList cells) {
    static Key of(int relation, int[] row) {
      IntArrayList cells = new IntArrayList(row.length + 1);
      cells.addElements(0, row);
      cells.add(relation);
      int hash = relation;
      for (int cell : row) {
        hash = HashCommon.mix(hash + cell);
      }
      return new Key(hash, cells);
    }
  }

  /** Gives the reason for the conclusions that follow. */
  public void because(String rule, Supplier<List<Step>> premises) {
    this.rule = rule;
    this.premises = premises;
  }

  /** The reason for writing a known row with other members of the same classes. */
  public void becauseOfRenaming(int relation, int[] old, int[] row) {
    List<Step> steps = renamed(of(relation, old), row).premises;
    because(EQUALITY, () -> steps);
  }

  /** The step that gave a row that now holds, or else the way to it from what stands for it. */
  public Step prove(int relation, int[] row, Equality equality, Classes classes) {
    if (facts.containsKey(Key.of(relation, row))) {
      return of(relation, row);
    }
    if (equality.joinsTwo(relation, row)) {
      int[] ends = equality.ends(row);
      return step(relation, row, EQUALITY, path(ends[0], ends[1]));
    }
    return renamed(of(relation, Mapping.map(row, classes::find)), row);
  }

  public Step conclude(int relation, int... row) {
    return new Step(relation, row, rule, premises.get());
  }

  public static Step step(int relation, int[] row, String rule, List<Step> premises) {
    return new Step(relation, row, rule, premises);
  }

  public void keep(Step step) {
    facts.putIfAbsent(Key.of(step.relation, step.row), step);
  }

  public Step of(int relation, int[] row) {
    return facts.computeIfAbsent(
        Key.of(relation, row), key -> new Step(relation, row, null, List.of()));
  }

  /** Notes that the roots of the two elements of a step have been joined. */
  public void merged(Step why, int loser, int winner) {
    merges.put(loser, between(why, loser, winner));
  }

  /** From a step that says that two elements are one, the step that says so of their roots. */
  public Step between(Step why, int one, int other) {
    List<Step> chain = new ArrayList<>(List.of(why));
    chain.addAll(toRoot(why.row[0]));
    chain.addAll(toRoot(why.row[1]));
    int[] row = {one, other};
    return chain.size() == 1
        ? new Step(SAME, row, why.rule, why.premises)
        : new Step(SAME, row, EQUALITY, chain);
  }

  /** The merges that make two elements of a class one. */
  private List<Step> path(int one, int other) {
    List<Step> up = toRoot(one);
    List<Step> down = toRoot(other);
    while (!up.isEmpty() && !down.isEmpty() && up.get(up.size() - 1) == down.get(down.size() - 1)) {
      up.remove(up.size() - 1);
      down.remove(down.size() - 1);
    }
    up.addAll(Lists.reverse(down));
    return up;
  }

  private List<Step> toRoot(int element) {
    List<Step> chain = new ArrayList<>();
    for (Step step = merges.get(element); step != null; step = merges.get(step.row[1])) {
      chain.add(step);
    }
    return chain;
  }

  /** A known step, with other members of the same classes in its row. */
  public Step renamed(Step known, int[] row) {
    Set<Step> all = new LinkedHashSet<>(List.of(known));
    for (int column = 0; column < row.length; column++) {
      all.addAll(path(known.row[column], row[column]));
    }
    return all.size() == 1 ? known : new Step(known.relation, row, EQUALITY, List.copyOf(all));
  }
}
