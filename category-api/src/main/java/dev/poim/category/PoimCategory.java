package dev.poim.category;

/** The capabilities that the paper's calculi need, under one name. */
public interface PoimCategory<O, M>
    extends Coproducts<O, M>, Pushouts<O, M>, Images<O, M>, Matching<O, M>, Fixing<O, M> {}
