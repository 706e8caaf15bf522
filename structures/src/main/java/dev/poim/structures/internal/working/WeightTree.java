package dev.poim.structures.internal.working;

import java.util.random.RandomGenerator;

/**
 * Numbered weights, with their sum. Each inner sum is added up anew, so no rounding error builds
 * up.
 */
final class WeightTree {
  private double[] sums = new double[2];

  double total() {
    return sums[1];
  }

  double get(int number) {
    return sums[sums.length / 2 + number];
  }

  void set(int number, double weight) {
    while (number >= sums.length / 2) {
      double[] larger = new double[2 * sums.length];
      System.arraycopy(sums, sums.length / 2, larger, sums.length, sums.length / 2);
      for (int node = sums.length - 1; node > 0; node--) {
        larger[node] = larger[2 * node] + larger[2 * node + 1];
      }
      sums = larger;
    }
    sums[sums.length / 2 + number] = weight;
    for (int node = (sums.length / 2 + number) / 2; node > 0; node /= 2) {
      sums[node] = sums[2 * node] + sums[2 * node + 1];
    }
  }

  /** A number, with a chance in proportion to its weight. The total must be above zero. */
  int draw(RandomGenerator random) {
    double left = random.nextDouble() * total();
    int node = 1;
    while (node < sums.length / 2) {
      node *= 2;
      if (left >= sums[node] && sums[node + 1] > 0) {
        left -= sums[node++];
      }
    }
    return node - sums.length / 2;
  }
}
