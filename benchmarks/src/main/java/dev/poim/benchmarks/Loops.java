package dev.poim.benchmarks;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The three heavy queries as loops over arrays of ints. Each returns how many distinct pairs it has
 * written.
 */
final class Loops {
  private final int[][] out;
  private final int[][] in;

  Loops(Social graph) {
    out = graph.friends;
    List<IntArrayList> sources = Stream.generate(IntArrayList::new).limit(out.length).toList();
    IntStream.range(0, out.length)
        .forEach(x -> Arrays.stream(out[x]).forEach(y -> sources.get(y).add(x)));
    in = sources.stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
  }

  /**
   * The pairs two steps apart from which x can be reached again in {@code back} steps, or all of
   * them for none.
   */
  int pairs(int back) {
    IntArrayList pairs = new IntArrayList();
    int[] written = new int[out.length];
    int[] closes = new int[out.length];
    for (int x = 0; x < out.length; x++) {
      int stamp = x + 1;
      for (int i = 0; back > 0 && i < in[x].length; i++) {
        closes[in[x][i]] = stamp;
      }
      for (int y : out[x]) {
        for (int z : out[y]) {
          if ((back != 1 || closes[z] == stamp) && written[z] != stamp) {
            written[z] = stamp;
            if (back < 2 || anyMarked(out[z], closes, stamp)) {
              pairs.add(x);
              pairs.add(z);
            }
          }
        }
      }
    }
    return pairs.size() / 2;
  }

  private static boolean anyMarked(int[] people, int[] marks, int stamp) {
    for (int person : people) {
      if (marks[person] == stamp) {
        return true;
      }
    }
    return false;
  }
}
