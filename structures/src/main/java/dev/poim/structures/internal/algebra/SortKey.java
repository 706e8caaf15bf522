package dev.poim.structures.internal.algebra;

import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * An order on the cells of a variable.
 *
 * @param text for a plan
 * @param variable whose cells are compared
 * @param value what a cell is compared by. It is asked once for each element, and for {@link
 *     Elements#UNBOUND}
 * @param order a total order, in which different values may be equal
 */
public record SortKey<K>(
    Supplier<String> text, int variable, IntFunction<K> value, Comparator<K> order) {}
