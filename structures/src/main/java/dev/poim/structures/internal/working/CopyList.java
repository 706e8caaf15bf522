package dev.poim.structures.internal.working;

import dev.poim.category.InnerRule;
import dev.poim.category.Occurrence;
import dev.poim.structures.Homomorphism;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The matches of one or more occurrences, each inner one after its outer one. A copy is the number
 * of its rule, then the images of that rule's pattern.
 */
final class CopyList {
  /** A rule or an inner rule. They are numbered in the order in which they are written. */
  static final class Level {
    final int number;
    final Frame frame;
    final Search search;
    final boolean isChoice;

    /** Must its copies meet the identification condition? */
    final boolean isStrict;

    final List<Level> inner = new ArrayList<>();

    Level(int number, Frame frame, Search search, boolean isChoice, boolean isStrict) {
      this.number = number;
      this.frame = frame;
      this.search = search;
      this.isChoice = isChoice;
      this.isStrict = isStrict;
    }

    boolean holdsChoice() {
      for (int i = 0; i < inner.size(); i++) {
        if (inner.get(i).isStrict) {
          return true;
        }
      }
      return false;
    }
  }

  final List<Level> levels = new ArrayList<>();
  final IntArrayList copies = new IntArrayList();

  /** The choices of the last occurrence, in the order in which they were met. */
  private final IntArrayList choices = new IntArrayList();

  private int nextChoice;

  <A> CopyList(PatternCompiler<A> compiler, Frame root, Seq<InnerRule<Homomorphism<A>>> inner) {
    add(compiler, root, inner, false, true);
  }

  private <A> Level add(
      PatternCompiler<A> compiler,
      Frame frame,
      Seq<InnerRule<Homomorphism<A>>> inner,
      boolean isChoice,
      boolean isStrict) {
    Level level = new Level(levels.size(), frame, compiler.search(frame), isChoice, isStrict);
    levels.add(level);
    for (InnerRule<Homomorphism<A>> rule : inner) {
      level.inner.add(
          add(
              compiler,
              compiler.extend(frame, rule.extension(), rule.condition(), Frame.Sign.EITHER),
              rule.inner(),
              rule.quantifier() == InnerRule.Quantifier.ONE,
              rule.hasChoice()));
    }
    return level;
  }

  boolean hasChoices() {
    return levels.get(0).holdsChoice();
  }

  /** Has the match in the registers an occurrence? */
  boolean isPossible(int[] registers) {
    return isPossible(levels.get(0), registers);
  }

  private static boolean isPossible(Level level, int[] registers) {
    for (int i = 0; i < level.inner.size(); i++) {
      Level inner = level.inner.get(i);
      if (inner.isStrict
          && inner.isChoice
              != inner.search.run(registers, found -> isPossible(inner, found) == inner.isChoice)) {
        return false;
      }
    }
    return true;
  }

  /** How many it has. */
  double count(int[] registers) {
    return count(levels.get(0), registers);
  }

  private static double count(Level level, int[] registers) {
    double[] total = {1, 0};
    for (Level inner : level.inner) {
      if (inner.isChoice && !inner.holdsChoice()) {
        total[0] *= (double) inner.search.count(registers);
      } else if (inner.isStrict) {
        total[1] = inner.isChoice ? 0 : 1;
        inner.search.run(
            registers,
            found -> {
              total[1] =
                  inner.isChoice ? total[1] + count(inner, found) : total[1] * count(inner, found);
              return false;
            });
        total[0] *= total[1];
      }
    }
    return Math.min(total[0], Double.MAX_VALUE / 1e12);
  }

  /** Adds the first occurrence of a match that has one. */
  void addFirst(int[] registers) {
    choices.clear();
    nextChoice = 0;
    addCopies(levels.get(0), registers, null);
  }

  /** Lists only the occurrence after the last, if there is one. */
  boolean moveOn(int[] registers) {
    while (!choices.isEmpty()) {
      choices.add(choices.popInt() + 1);
      int last = choices.size();
      copies.clear();
      nextChoice = 0;
      if (addCopies(levels.get(0), registers, null)) {
        return true;
      }
      choices.size(last - 1);
    }
    return false;
  }

  /** Adds any occurrence of a match that has one, each with the same chance. */
  void addRandom(int[] registers, RandomGenerator random) {
    addCopies(levels.get(0), registers, random);
  }

  private boolean addCopies(Level level, int[] registers, @Nullable RandomGenerator random) {
    copies.add(level.number);
    for (int slot : level.frame.slots) {
      copies.add(registers[slot]);
    }
    for (int i = 0; i < level.inner.size(); i++) {
      Level inner = level.inner.get(i);
      if (inner.isChoice
          ? !(choose(inner, registers, random) && addCopies(inner, registers, random))
          : inner.search.run(registers, found -> !addCopies(inner, found, random))) {
        return false;
      }
    }
    return true;
  }

  private boolean choose(Level level, int[] registers, @Nullable RandomGenerator random) {
    if (random == null) {
      choices.size(Math.max(choices.size(), nextChoice + 1));
      int[] left = {choices.getInt(nextChoice++)};
      return level.search.run(registers, found -> isPossible(level, found) && left[0]-- == 0);
    }
    if (!level.holdsChoice()) {
      level.search.choose(registers, random);
      return true;
    }
    Reservoir reservoir = new Reservoir(random);
    level.search.run(registers, found -> reservoir.offer(found, count(level, found)));
    return reservoir.restore(registers);
  }

  /** The occurrences that some copies make up. */
  <M> Seq<Occurrence<M>> occurrences(int[] listed, BiFunction<Level, int[], M> match) {
    return new Reading<>(listed, match).all(levels.get(0));
  }

  private static final class Reading<M> {
    private final int[] listed;
    private final BiFunction<Level, int[], M> match;
    private int at;

    Reading(int[] listed, BiFunction<Level, int[], M> match) {
      this.listed = listed;
      this.match = match;
    }

    Seq<Occurrence<M>> all(Level level) {
      List<Occurrence<M>> found = new ArrayList<>();
      while (at < listed.length && listed[at] == level.number) {
        at += 1 + level.frame.slots.length;
        M own = match.apply(level, Arrays.copyOfRange(listed, at - level.frame.slots.length, at));
        found.add(new Occurrence<>(own, Vector.ofAll(level.inner).map(this::all)));
      }
      return Vector.ofAll(found);
    }
  }
}
