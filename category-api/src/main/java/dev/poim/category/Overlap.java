package dev.poim.category;

import io.vavr.collection.Seq;

/**
 * Two objects laid over each other: every fact of X comes from one of them.
 *
 * <pre>
 *   A --first--&gt; X &lt;--second-- B
 * </pre>
 *
 * @param first A → X
 * @param second B → X
 * @param contacts for each fact of A that meets B as {@link Overlapping#meetingBeyond} demands, the
 *     embedding of the least part of A that holds it
 */
public record Overlap<M>(M first, M second, Seq<M> contacts) {}
