package dev.poim.structures.internal.working;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The matches of one rule for one purpose: searched for each time, or kept, whichever has been
 * cheaper.
 */
final class MatchSource<C extends Candidates> {
  private final WorkingGraph<?> graph;
  private final Frame root;
  private final Supplier<KeptMatches<C>> keeping;
  private final CostBalance balance = new CostBalance();
  private final Search listing;
  private @Nullable KeptMatches<C> kept;
  private long counted;

  MatchSource(WorkingGraph<?> graph, Frame root, Supplier<KeptMatches<C>> keeping) {
    this.graph = graph;
    this.root = root;
    this.keeping = keeping;
    this.listing = Search.in(graph, root, root.own);
  }

  /**
   * Starts to count work. It gives the kept matches, up to date, or null if they are to be searched
   * for.
   */
  @Nullable KeptMatches<C> open() {
    counted = graph.work;
    boolean isDue = balance.isInDebt() && balance.isDue(leastListing());
    if (kept != null && (isDue || !kept.update())) {
      giveUp(kept);
    } else if (kept == null && isDue) {
      KeptMatches<C> listed = keeping.get();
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
  @Nullable KeptMatches<C> resume() {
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

  private void giveUp(KeptMatches<C> matches) {
    matches.stop();
    kept = null;
    balance.stopKeeping();
    counted = graph.work;
  }
}
