package dev.poim.structures.internal.text;

import io.vavr.collection.Vector;
import java.util.Locale;

/** Finds the name that was probably meant. */
public final class Suggestions {
  private static final int LONGEST = 100;

  private Suggestions() {}

  /** As in {@code ; did you mean num?}, or nothing if no name is near. */
  public static String among(String typed, Iterable<String> names) {
    return Vector.ofAll(names)
        .filter(
            name -> name.length() <= LONGEST && typed.length() <= LONGEST && !name.equals(typed))
        .minBy((String name) -> distance(typed, name))
        .filter(name -> distance(typed, name) <= Math.max(1, typed.length() / 3))
        .map(name -> "; did you mean " + name + "?")
        .getOrElse("");
  }

  /** How many letters must be added, dropped, changed or swapped, whatever their case. */
  private static int distance(String first, String second) {
    String one = first.toLowerCase(Locale.ROOT);
    String other = second.toLowerCase(Locale.ROOT);
    int[][] cost = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        cost[i][j] =
            i == 0 || j == 0
                ? i + j
                : Math.min(
                    Math.min(cost[i - 1][j], cost[i][j - 1]) + 1,
                    cost[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1));
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[one.length()][other.length()];
  }
}
