package dev.poim.structures.internal.working;

import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The matches of one rule for one purpose: searched for each time, or kept, whichever has been
 * cheaper.
 */
final class MatchSource {
  private final WorkingGraph<?> graph;
  private final Frame root;
  private final Supplier<Triggers> triggers;
  private final int[] registers;
  private final @Nullable ToDoubleFunction<int[]> weight;
  private final CostBalance balance = new CostBalance();
  private final Search listing;
  private @Nullable KeptMatches kept;
  private long counted;

  MatchSource(
      WorkingGraph<?> graph,
      Frame root,
      Supplier<Triggers> triggers,
      int[] registers,
      @Nullable ToDoubleFunction<int[]> weight) {
    this.graph = graph;
    this.root = root;
    this.triggers = triggers;
    this.registers = registers;
    this.weight = weight;
    this.listing = Search.in(graph, root, root.own);
  }

  /**
   * Starts to count work. It gives the kept matches, up to date, or null if they are to be searched
   * for.
   */
  @Nullable KeptMatches open() {
    counted = graph.work;
    boolean isDue = balance.isInDebt() && balance.isDue(leastListing());
    if (kept != null && (isDue || !kept.update())) {
      giveUp(kept);
    } else if (kept == null && isDue) {
      KeptMatches listed = new KeptMatches(graph, root, triggers.get(), registers, weight);
      kept = listed;
      boolean fits = listed.start(listing);
      balance.startKeeping(graph.work - counted);
      if (!fits) {
        giveUp(listed);
      }
      counted = graph.work;
    }
    return kept;
  }

  /** The kept matches, as they were last opened. */
  @Nullable KeptMatches resume() {
    counted = graph.work;
    return kept;
  }

  /** Ends a stretch of work, which may have served a use. */
  void close(boolean wasUsed) {
    balance.spend(graph.work - counted);
    if (wasUsed) {
      balance.use();
    }
  }

  /** A search starts from the smallest relation. */
  private long leastListing() {
    long least = graph.size();
    for (int i = 0; i < root.atoms.size(); i++) {
      least = Math.min(least, root.atoms.get(i).table.size());
    }
    return least;
  }

  private void giveUp(KeptMatches matches) {
    matches.stop();
    kept = null;
    balance.stopKeeping();
    counted = graph.work;
  }
}
