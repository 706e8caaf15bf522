package dev.poim.rules.exploration;

/**
 * How far a search has come.
 *
 * @param states how many it has found
 * @param queue how many of those it has yet to take steps from
 * @param transitions how many it has found
 * @param bytes what its tables take
 */
public record SearchProgress(int states, int queue, long transitions, long bytes) {}
