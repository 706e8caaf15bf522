package dev.poim.structures.internal.packed;

import java.util.Arrays;

/**
 * Gives a set of facts its canonical bytes. Where the pinned elements have symmetries, it takes the
 * mirror image whose shapes have the least sum of hashes, and labels only that.
 */
final class Canonizer {
  final Encoder encoder;
  private final LocalShapes<?> shapes;
  private final Sketch sketch;
  private final Labeller labeller;

  /** For each symmetry, the sum for the settled facts, and for the present ones. */
  private long[] settledSums = new long[0];

  private long[] sums = new long[0];
  private boolean[] isCounted = new boolean[0];

  Canonizer(LocalShapes<?> shapes) {
    this.shapes = shapes;
    this.sketch = new Sketch(shapes.stride);
    this.labeller = new Labeller(sketch);
    this.encoder = new Encoder(sketch);
  }

  /** Settles the facts that the next calls of {@link #encode} will see with some toggled. */
  void settle(FactSet facts) {
    facts.settle();
    int count = shapes.symmetries();
    if (count != sums.length) {
      settledSums = new long[count];
      sums = new long[count];
    }
    Arrays.fill(settledSums, 0);
    for (int index = 0; index < facts.size() && count > 1; index++) {
      add(settledSums, facts.cells[index * facts.stride], 1);
    }
  }

  private void add(long[] totals, int shape, long sign) {
    long[] hashes = shapes.mirroredHashes(shape);
    for (int symmetry = 0; symmetry < totals.length; symmetry++) {
      totals[symmetry] += sign * hashes[symmetry];
    }
  }

  void encode(FactSet facts) {
    if (sums.length <= 1) {
      write(facts, 0);
      return;
    }
    sumUp(facts);
    int least = 0;
    for (int symmetry = 1; symmetry < sums.length; symmetry++) {
      least = sums[symmetry] < sums[least] ? symmetry : least;
    }
    write(facts, least);
    if (sketch.vertices > 0) {
      breakTies(facts, least);
    }
  }

  private void sumUp(FactSet facts) {
    System.arraycopy(settledSums, 0, sums, 0, sums.length);
    if (isCounted.length < facts.size()) {
      isCounted = new boolean[2 * facts.size()];
    }
    for (int nth = 0; nth < facts.toggles(); nth++) {
      int index = facts.toggled(nth);
      if (facts.isChanged(index) && !isCounted[index]) {
        isCounted[index] = true;
        add(sums, facts.cells[index * facts.stride], facts.has(index) ? 1 : -1);
      }
    }
    for (int nth = 0; nth < facts.toggles(); nth++) {
      isCounted[facts.toggled(nth)] = false;
    }
  }

  /** Images with the same shapes may still differ in what fills their holes. */
  private void breakTies(FactSet facts, int first) {
    int best = first;
    long bestHash = encoder.hash;
    for (int symmetry = first + 1; symmetry < sums.length; symmetry++) {
      if (sums[symmetry] == sums[first]) {
        write(facts, symmetry);
        best = encoder.hash < bestHash ? symmetry : best;
        bestHash = Math.min(bestHash, encoder.hash);
      }
    }
    if (encoder.hash != bestHash) {
      write(facts, best);
    }
  }

  private void write(FactSet facts, int symmetry) {
    sketch.read(facts, shapes, symmetry);
    encoder.write(labeller.label());
  }
}
