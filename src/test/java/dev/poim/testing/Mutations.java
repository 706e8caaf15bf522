package dev.poim.testing;

import java.util.Random;

/** Damages a text a little, as a slip of the hand or a broken transfer would. */
public final class Mutations {
  private Mutations() {}

  public static String of(String text, long seed) {
    Random random = new Random(seed);
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0 && damaged.length() > 1; edits--) {
      int at = random.nextInt(damaged.length());
      int from = random.nextInt(text.length());
      switch (random.nextInt(8)) {
        case 0 -> damaged.setLength(at + 1);
        case 1, 2 -> damaged.delete(at, at + 1 + random.nextInt(4));
        case 3, 4 ->
            damaged.insert(at, text, from, Math.min(text.length(), from + 1 + random.nextInt(12)));
        case 5 -> damaged.setCharAt(at, (char) random.nextInt(256));
        default -> damaged.setCharAt(at, text.charAt(from));
      }
    }
    return damaged.toString();
  }
}
