package dev.poim.structures.internal.iso;

import static java.util.Objects.requireNonNull;

import dev.poim.structures.internal.store.UnionFind;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Individualises each element of the smallest cell in turn, and keeps the least outcome. A branch
 * is skipped when an automorphism maps it to one already searched, and a single probe is usually
 * enough to find that automorphism.
 */
final class BranchSearch extends LabellingSearch {
  private final Incidence graph;
  private final Partition partition;
  private final boolean probe;
  private final Refiner refiner;
  private final int[] candidates;
  private final UnionFind orbits;

  /** By the vertex that stands for the orbit. */
  private final BitSet searched = new BitSet();

  private int tried;
  private @Nullable Labelling best;
  private @Nullable RefinementTrace bestTrace;

  /** The branch being probed, which is searched in full if the probe tells nothing. */
  private @Nullable Partition probed;

  BranchSearch(Incidence graph, Partition partition, boolean probe) {
    this.graph = graph;
    this.partition = partition;
    this.probe = probe;
    this.refiner = new Refiner(graph);
    this.orbits = new UnionFind(graph.size());
    int cell =
        Collections.min(
            partition.cellsBefore(graph.elements), Comparator.comparingInt(partition::size));
    this.candidates =
        Arrays.copyOfRange(partition.order, cell, probe ? cell + 1 : partition.end[cell]);
  }

  @Override
  @Nullable LabellingSearch next() {
    if (probed != null) {
      LabellingSearch full = LabellingSearch.of(graph, probed, false);
      probed = null;
      return full;
    }
    while (tried < candidates.length) {
      int vertex = candidates[tried++];
      if (searched.get(orbits.find(vertex))) {
        continue;
      }
      searched.set(orbits.find(vertex));
      Partition branch = new Partition(partition);
      RefinementTrace trace = new RefinementTrace(bestTrace);
      refiner.refine(branch, IntArrayList.of(branch.individualise(vertex)), trace);
      if (trace.isAhead()) {
        best = null;
        bestTrace = trace;
        return LabellingSearch.of(graph, branch, probe);
      }
      if (!trace.isBehind()) {
        probed = branch;
        return LabellingSearch.of(graph, new Partition(branch), true);
      }
    }
    return null;
  }

  @Override
  void accept(Labelling found) {
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      join(vertex, found.orbits.find(vertex));
    }
    if (best != null && found.compareTo(best) == 0) {
      for (int label = 0; label < graph.size(); label++) {
        join(found.order[label], best.order[label]);
      }
      probed = null;
    } else if (probed == null && (best == null || found.compareTo(best) < 0)) {
      best = found;
    }
  }

  private void join(int first, int second) {
    boolean done = searched.get(orbits.find(first)) || searched.get(orbits.find(second));
    orbits.union(first, second);
    if (done) {
      searched.set(orbits.find(first));
    }
  }

  @Override
  Labelling result() {
    return new Labelling(graph, requireNonNull(best).order, orbits);
  }
}
