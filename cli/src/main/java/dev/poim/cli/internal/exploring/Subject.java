package dev.poim.cli.internal.exploring;

import dev.poim.rules.exploration.Trace;
import dev.poim.rules.rewriting.Explorer;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import java.util.Map;
import java.util.function.Function;

/**
 * What is explored, from a system or from updates.
 *
 * @param place spells where the one match of a step lies, in the names of its rule
 */
public record Subject<A, S extends Structure<A>>(
    StructureCategory<A, S> category,
    Explorer<S, Homomorphism<A>> explorer,
    S start,
    Function<Trace.Step<S, Homomorphism<A>>, String> place,
    Map<String, String> prefixes) {
  Subject<A, S> keepingNames() {
    return new Subject<>(category, explorer.keepingNames(), start, place, prefixes);
  }
}
