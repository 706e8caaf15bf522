package dev.poim.structures;

/**
 * The least substructure that a structure maps into. It is unique up to isomorphism; for RDF it is
 * the lean graph.
 *
 * @param object the core
 * @param retraction folds the structure onto the core, and leaves the core as it is
 * @param inclusion the core as part of the structure
 */
public record Core<S, A>(S object, Homomorphism<A> retraction, Homomorphism<A> inclusion) {}
