package dev.poim.structures.internal.join;

import dev.poim.structures.internal.store.IdSet;
import dev.poim.structures.internal.store.PairMemo;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A test on the values of a join, which is run as soon as the slots that it reads are filled. */
public final class Guard {
  final int[] slots;
  private final Supplier<Predicate<int[]>> test;

  /** Each join gets a test of its own, so a test may keep state. */
  public Guard(int[] slots, Supplier<Predicate<int[]>> test) {
    this.slots = slots;
    this.test = test;
  }

  public int[] slots() {
    return slots.clone();
  }

  public static Guard same(int first, int second) {
    return new Guard(new int[] {first, second}, () -> values -> values[first] == values[second]);
  }

  /** A costly test on one slot, run once for each value. */
  public static Guard remembering(int slot, Predicate<int[]> test) {
    return new Guard(
        new int[] {slot},
        () -> {
          IdSet asked = new IdSet();
          IdSet passed = new IdSet();
          return values -> {
            int id = values[slot];
            if (asked.add(id) && test.test(values)) {
              passed.add(id);
            }
            return passed.contains(id);
          };
        });
  }

  /** A costly test on two slots, which keeps its recent answers. */
  public static Guard remembering(int first, int second, Predicate<int[]> test) {
    return new Guard(
        new int[] {first, second},
        () -> {
          PairMemo answers = new PairMemo(first, second, values -> test.test(values) ? 1 : 0);
          return values -> answers.apply(values) == 1;
        });
  }

  public static Guard all(List<Guard> guards) {
    if (guards.size() == 1) {
      return guards.get(0);
    }
    return new Guard(
        guards.stream().flatMapToInt(guard -> Arrays.stream(guard.slots)).distinct().toArray(),
        () -> {
          List<Predicate<int[]>> tests = guards.stream().map(Guard::newTest).toList();
          return values -> {
            for (int i = 0; i < tests.size(); i++) {
              if (!tests.get(i).test(values)) {
                return false;
              }
            }
            return true;
          };
        });
  }

  public Guard negate() {
    return new Guard(slots, () -> newTest().negate());
  }

  public Predicate<int[]> newTest() {
    return test.get();
  }
}
