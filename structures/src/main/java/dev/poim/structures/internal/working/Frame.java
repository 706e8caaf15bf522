package dev.poim.structures.internal.working;

import dev.poim.structures.internal.store.Store;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A pattern over registers: its own facts and conditions, beyond those of the pattern around it. A
 * constant has a register too.
 */
final class Frame {
  /** A fact, with a register for each column. */
  static final class Atom {
    final int relation;
    final Tuples table;
    final int[] slots;

    /** How many leading columns determine the rest. */
    final int keyLength;

    Atom(int relation, Tuples table, int[] slots, int keyLength) {
      this.relation = relation;
      this.table = table;
      this.slots = slots;
      this.keyLength = keyLength;
    }
  }

  /** A condition, which is tested as soon as the registers that it reads are filled. */
  record Check(BitSet reads, Predicate<int[]> test) {}

  /** What a new fact of a frame can do to a match of the outermost one. */
  enum Sign {
    ALLOWS,
    FORBIDS,
    EITHER;

    Sign negated() {
      return this == ALLOWS ? FORBIDS : this == FORBIDS ? ALLOWS : EITHER;
    }
  }

  final Store<?> pattern;
  final @Nullable Frame outer;
  final Sign sign;

  /** The register of each element of the pattern, in their order. */
  final int[] slots;

  /** The registers that a search in this frame fills. */
  final BitSet own = new BitSet();

  final List<Atom> atoms = new ArrayList<>();
  final List<Check> checks = new ArrayList<>();

  /** The checks that are paths, which can also list the values of one end. */
  final Map<Check, PathSearch> paths = new HashMap<>();

  Frame(Store<?> pattern, @Nullable Frame outer, Sign sign) {
    this.pattern = pattern;
    this.outer = outer;
    this.sign = sign;
    this.slots = new int[pattern.elements().length];
  }

  static BitSet setOf(int... slots) {
    BitSet set = new BitSet();
    Arrays.stream(slots).forEach(set::set);
    return set;
  }

  /** The registers from outside that its facts and conditions read. */
  BitSet reads() {
    BitSet reads = new BitSet();
    atoms.forEach(atom -> reads.or(setOf(atom.slots)));
    checks.forEach(check -> reads.or(check.reads));
    reads.andNot(own);
    return reads;
  }
}
