package dev.poim.laws;

import java.util.function.Consumer;

/** A named statement about whatever diagram a trial draws. */
record Equation<O, M>(String name, Consumer<Trial<O, M>> statement) {}
