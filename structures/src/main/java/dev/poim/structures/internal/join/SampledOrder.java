package dev.poim.structures.internal.join;

import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Orders the slots of a heavy join by trying orders on a {@link Sample}, which sees the hubs and
 * the correlations that averages hide. It is a beam search over the slots that tie atoms together;
 * the others only multiply, and follow.
 */
final class SampledOrder {
  private static final double WORTH_SAMPLING = 30_000;
  private static final int MOST_TYING = 12;
  private static final int MOST_SLOTS = 32;
  private static final int BEAM = 5;

  /** Planning should take about one step for this many of the join. */
  private static final int STEPS_A_DRAW = 400;

  private static final int FEWEST_DRAWS = 24;
  private static final int MOST_DRAWS = 256;

  private SampledOrder() {}

  /** Is there a choice to make, and enough work to pay for it? */
  static boolean suits(Query query, CostedOrder guess, int first) {
    if (guess.slots.length > MOST_SLOTS
        || guess.costOfFirst(guess.slots.length) < WORTH_SAMPLING
        || !query.isClosed()) {
      return false;
    }
    int tying = tying(query, guess, first).length;
    return tying >= 2 && tying <= MOST_TYING;
  }

  private static int[] tying(Query query, CostedOrder guess, int first) {
    IntArrayList tying = new IntArrayList();
    for (int slot : guess.slots) {
      int uses = 0;
      for (Query.Atom atom : query.atoms) {
        uses += Ints.contains(atom.slots, slot) ? 1 : 0;
      }
      for (Guard guard : query.guards) {
        uses += Ints.contains(guard.slots, slot) ? 1 : 0;
      }
      if (uses > 1 || slot == first) {
        tying.add(slot);
      }
    }
    return tying.toIntArray();
  }

  /**
   * The cheapest order that it finds, which starts with the slot {@code first} unless that is -1.
   */
  static CostedOrder of(Query query, CostedOrder guess, int first) {
    int[] tying = tying(query, guess, first);
    IntArrayList others = new IntArrayList(guess.slots);
    others.removeAll(IntArrayList.wrap(tying));
    double draws =
        guess.costOfFirst(guess.slots.length) / STEPS_A_DRAW / (tying.length * tying.length + 1);
    List<Sample> beam =
        List.of(
            new Sample(
                query,
                Ints.concat(tying, others.toIntArray()),
                (int) Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, draws))));
    for (int level = 0; level < tying.length; level++) {
      beam = widen(beam, level == 0 && first >= 0 ? new int[] {first} : tying);
      beam = level == 0 || beam.size() <= BEAM ? beam : beam.subList(0, BEAM);
    }
    Sample best = beam.get(0);
    for (int i = 0; i < others.size(); i++) {
      best = best.extend(others.getInt(i));
    }
    return best.order();
  }

  /** The cheapest way to each set of slots with one more, best first. Cross products wait. */
  private static List<Sample> widen(List<Sample> beam, int[] candidates) {
    Map<BitSet, Sample> best = new LinkedHashMap<>();
    for (Sample sample : beam) {
      boolean canConnect = false;
      for (int slot : candidates) {
        canConnect |= !sample.bound.get(slot) && sample.touches(slot);
      }
      for (int slot : candidates) {
        if (!sample.bound.get(slot) && (!canConnect || sample.touches(slot))) {
          Sample longer = sample.extend(slot);
          Sample known = best.get(longer.bound);
          if (known == null || longer.cost() < known.cost()) {
            best.put(longer.bound, longer);
          }
        }
      }
    }
    List<Sample> wider = new ArrayList<>(best.values());
    Collections.sort(wider);
    return wider;
  }
}
