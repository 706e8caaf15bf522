package dev.poim.rules.simulation;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The sums of some counts and of their squares, over runs. They are exact, so the order of the runs
 * does not show.
 */
final class Moments {
  private final BigInteger[] sums;
  private final BigInteger[] squares;
  private int runs;

  Moments(int size) {
    sums = new BigInteger[size];
    Arrays.fill(sums, BigInteger.ZERO);
    squares = sums.clone();
  }

  synchronized void add(long[] counts) {
    runs++;
    for (int i = 0; i < counts.length; i++) {
      BigInteger count = BigInteger.valueOf(counts[i]);
      sums[i] = sums[i].add(count);
      squares[i] = squares[i].add(count.multiply(count));
    }
  }

  synchronized int runs() {
    return runs;
  }

  synchronized double mean(int index) {
    return sums[index].doubleValue() / runs;
  }

  synchronized double deviation(int index) {
    return runs < 2
        ? 0
        : Math.sqrt(
            squares[index]
                    .multiply(BigInteger.valueOf(runs))
                    .subtract(sums[index].pow(2))
                    .doubleValue()
                / runs
                / (runs - 1));
  }
}
