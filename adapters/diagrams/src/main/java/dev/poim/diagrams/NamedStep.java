package dev.poim.diagrams;

import dev.poim.rules.rewriting.Derivation;

/**
 * One step of a run.
 *
 * @param rule what the rule is called
 * @param derivation its diagram
 */
public record NamedStep<O, M>(String rule, Derivation<O, M> derivation) {}
