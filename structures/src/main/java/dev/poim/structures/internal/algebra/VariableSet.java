package dev.poim.structures.internal.algebra;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable set of variables. */
public final class VariableSet {
  static final VariableSet NONE = new VariableSet(new long[0]);

  /** The last word is never zero. */
  private final long[] words;

  private VariableSet(long[] words) {
    int length = words.length;
    while (length > 0 && words[length - 1] == 0) {
      length--;
    }
    this.words = length == words.length ? words : Arrays.copyOf(words, length);
  }

  /** The variables among some terms. */
  static VariableSet of(int... terms) {
    int most = -1;
    for (int term : terms) {
      most = Math.max(most, term);
    }
    long[] words = new long[(most + Long.SIZE) / Long.SIZE];
    for (int term : terms) {
      if (term >= 0) {
        words[term / Long.SIZE] |= 1L << term;
      }
    }
    return new VariableSet(words);
  }

  public boolean contains(int variable) {
    return variable >= 0
        && variable / Long.SIZE < words.length
        && (words[variable / Long.SIZE] & 1L << variable) != 0;
  }

  boolean containsAll(VariableSet other) {
    for (int word = 0; word < other.words.length; word++) {
      if (word >= words.length || (other.words[word] & ~words[word]) != 0) {
        return false;
      }
    }
    return true;
  }

  boolean meets(VariableSet other) {
    for (int word = 0; word < Math.min(words.length, other.words.length); word++) {
      if ((words[word] & other.words[word]) != 0) {
        return true;
      }
    }
    return false;
  }

  boolean isEmpty() {
    return words.length == 0;
  }

  VariableSet plus(VariableSet other) {
    if (containsAll(other)) {
      return this;
    }
    long[] all = Arrays.copyOf(words, Math.max(words.length, other.words.length));
    for (int word = 0; word < other.words.length; word++) {
      all[word] |= other.words[word];
    }
    return new VariableSet(all);
  }

  VariableSet plus(int... terms) {
    return plus(of(terms));
  }

  VariableSet minus(VariableSet other) {
    if (!meets(other)) {
      return this;
    }
    long[] rest = words.clone();
    for (int word = 0; word < Math.min(words.length, other.words.length); word++) {
      rest[word] &= ~other.words[word];
    }
    return new VariableSet(rest);
  }

  VariableSet and(VariableSet other) {
    return other.containsAll(this) ? this : minus(minus(other));
  }

  /** The variables in increasing order. */
  public int[] toArray() {
    int count = 0;
    for (long word : words) {
      count += Long.bitCount(word);
    }
    int[] variables = new int[count];
    for (int word = 0, at = 0; word < words.length; word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        variables[at++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    return variables;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VariableSet that && Arrays.equals(words, that.words);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(words);
  }
}
