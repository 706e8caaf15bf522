package dev.poim.category;

/** A category that can search for morphisms. */
public interface Matching<O, M> extends Category<O, M> {
  /** Every morphism from {@code pattern} to {@code data}, once. Nothing is searched until asked. */
  Matches<M> matches(O pattern, O data);
}
