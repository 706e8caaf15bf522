package dev.poim.structures.internal.algebra;

import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An order on the cells of a variable.
 *
 * @param text for a plan
 * @param variable whose cells are compared
 * @param value what a cell is compared by. It is asked once for each element, and for {@link
 *     Elements#UNBOUND}
 * @param order a total order, in which different values may be equal
 * @param spelling a cheaper way to the same order, for the cells that it can spell
 */
public record SortKey<K>(
    Supplier<String> text,
    int variable,
    IntFunction<K> value,
    Comparator<K> order,
    Spelling spelling) {
  /** An order that only the values give. */
  public SortKey(Supplier<String> text, int variable, IntFunction<K> value, Comparator<K> order) {
    this(text, variable, value, order, new Spelling(cell -> null, false));
  }

  /**
   * Bytes whose unsigned order is that of the cells.
   *
   * @param bytes gives null for a cell that has none
   * @param isReversed do the greatest bytes come first?
   */
  public record Spelling(IntFunction<byte @Nullable []> bytes, boolean isReversed) {}
}
