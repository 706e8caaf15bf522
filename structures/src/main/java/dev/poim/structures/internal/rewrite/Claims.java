package dev.poim.structures.internal.rewrite;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/**
 * What the strict copies of a rule keep and delete, by their variables. The identification
 * condition is about those: in the span, two variables with one value have become one element.
 */
final class Claims {
  /** A fact, by its variables or by its images. */
  private record Key(int relation, IntList cells) {}

  /** A fact of a script in one copy, with its elements in the span and in the data. */
  record Claim(Script.Atom atom, IntArrayList names, IntArrayList images) {
    /** Equal for two facts that are one in the span. */
    List<?> asNamed() {
      return List.of(atom.relation(), names);
    }

    private Key image() {
      return new Key(atom.relation(), images);
    }
  }

  private final Map<Key, Claim> kept = new LinkedHashMap<>();
  private final Map<Key, Claim> deleted = new LinkedHashMap<>();
  private final Set<Key> created = new HashSet<>();
  private final IntOpenHashSet deletedVariables = new IntOpenHashSet();

  /** The variable of each slot in the copy at hand. */
  private final int[] variables;

  private int nextVariable;

  Claims(Script<?> script) {
    variables = new int[script.slots.size()];
    for (; nextVariable < variables.length; nextVariable++) {
      variables[nextVariable] = nextVariable;
    }
  }

  /** Adds a copy, after its outer one. */
  void add(Script.Part<?> part, int[] names, IntUnaryOperator match) {
    part.own.forEach((int slot) -> variables[slot] = nextVariable++);
    part.deletedSlots.forEach((int slot) -> deletedVariables.add(variables[slot]));
    part.kept.forEach(atom -> kept.put(key(atom), claim(atom, names, match)));
    part.deleted.forEach(atom -> deleted.put(key(atom), claim(atom, names, match)));
    part.created.forEach(atom -> created.add(key(atom)));
  }

  private Key key(Script.Atom atom) {
    return new Key(atom.relation(), map(atom.slots(), slot -> variables[slot]));
  }

  private static Claim claim(Script.Atom atom, int[] names, IntUnaryOperator match) {
    IntArrayList row = map(atom.slots(), slot -> names[slot]);
    return new Claim(atom, row, map(row, match));
  }

  private static IntArrayList map(IntList cells, IntUnaryOperator function) {
    return IntArrayList.toList(cells.intStream().map(function));
  }

  /**
   * Sorts the facts by what becomes of them. A kept fact that the rule creates again, or that an
   * inner rule deletes or leaves to dangle, is in no conflict.
   */
  Sorted sort() {
    Set<Key> going = deleted.values().stream().map(Claim::image).collect(Collectors.toSet());
    Sorted sorted = Sorted.empty();
    kept.forEach(
        (key, claim) -> {
          if (!going.contains(claim.image())
              || key.cells.intStream().anyMatch(deletedVariables::contains)) {
            sorted.kept.add(claim);
          } else if (!deleted.containsKey(key) && !created.contains(key)) {
            sorted.keptThoughDeleted.add(claim);
          }
        });
    Set<Key> staying =
        sorted.keptThoughDeleted.stream().map(Claim::image).collect(Collectors.toSet());
    for (Claim claim : deleted.values()) {
      (staying.contains(claim.image()) ? sorted.deletedThoughKept : sorted.deleted).add(claim);
    }
    return sorted;
  }

  /** The last two are the sides of the identification conflicts. */
  record Sorted(
      List<Claim> kept,
      List<Claim> deleted,
      List<Claim> keptThoughDeleted,
      List<Claim> deletedThoughKept) {
    private static Sorted empty() {
      return new Sorted(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }
  }
}
