package dev.poim.category;

/**
 * The two arrows that complete l and m to a square.
 *
 * <pre>
 *   L &lt;--l-- I
 *  m|        |k
 *   G &lt;--d-- D
 * </pre>
 *
 * @param k I → D
 * @param d D → G
 */
public record Complement<M>(M k, M d) {}
