package dev.poim.structures.internal.iso;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A record of the splits of one refinement, which does not depend on names. Of several branches
 * only those with the least trace matter, so a refinement stops once it falls behind its rival.
 */
final class RefinementTrace {
  private final IntArrayList events = new IntArrayList();
  private final @Nullable IntArrayList rival;
  private int comparison;

  RefinementTrace(@Nullable RefinementTrace rival) {
    this.rival = rival == null ? null : rival.events;
    this.comparison = rival == null ? -1 : 0;
  }

  void add(int event) {
    if (comparison == 0 && rival != null) {
      comparison =
          events.size() == rival.size() ? 1 : Integer.compare(event, rival.getInt(events.size()));
    }
    events.add(event);
  }

  boolean isBehind() {
    return comparison > 0;
  }

  /** Once the refinement has ended: is this the lesser trace? */
  boolean isAhead() {
    return comparison < 0 || (comparison == 0 && rival != null && events.size() < rival.size());
  }
}
