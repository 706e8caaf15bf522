package dev.poim.category;

/**
 * A rule's diagram with its application condition, as a model's syntax gives them.
 *
 * @param diagram the objects and arrows
 * @param condition on matches of the diagram's pattern
 */
public record Conditional<D, M>(D diagram, Condition<M> condition) {}
