package dev.poim.structures.internal.text;

import com.google.common.base.Suppliers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.Supplier;

/** A named text, whose lines are found when a message first needs one. */
final class Lines {
  final String name;
  final String text;
  private final Supplier<int[]> starts = Suppliers.memoize(this::findStarts);

  Lines(String name, String text) {
    this.name = name;
    this.text = text;
  }

  private int[] findStarts() {
    IntArrayList found = IntArrayList.of(0);
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) == '\n' || (text.charAt(at) == '\r' && !text.startsWith("\n", at + 1))) {
        found.add(at + 1);
      }
    }
    return found.toIntArray();
  }

  /** The line of an offset, from 1. */
  int numberAt(int offset) {
    int found = Arrays.binarySearch(starts.get(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  int startAt(int offset) {
    return starts.get()[numberAt(offset) - 1];
  }
}
