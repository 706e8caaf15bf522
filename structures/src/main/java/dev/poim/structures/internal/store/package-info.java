/**
 * Structures and their morphisms as sorted columns of ints. Read it in this order:
 *
 * <ol>
 *   <li>Elements as ints: {@code Ids}, then {@code Dictionary} with its {@code Listing}s.
 *   <li>One relation: {@code Rows} are sorted into a {@code Run}, and a {@code Table} lays edits
 *       over a run.
 *   <li>A structure: {@code Store}, made by a {@code StoreBuilder}.
 *   <li>A morphism: {@code Mapping}, {@code Arrow}, and the {@code Fixed} elements.
 *   <li>What is derived for speed: {@code Indexes}, {@code Directory}, {@code Positions}, {@code
 *       FactPositions}.
 * </ol>
 *
 * <p>The rest are sorts, merges and small collections, each of which can be read alone.
 */
@NullMarked
package dev.poim.structures.internal.store;

import org.jspecify.annotations.NullMarked;
