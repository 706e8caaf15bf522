package dev.poim.structures.migration;

import com.google.common.collect.ImmutableMap;
import dev.poim.category.Condition;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Relation;
import dev.poim.structures.Structure;
import io.vavr.control.Option;
import java.util.List;
import java.util.Map;

/**
 * One rule of a {@link ModelMapping}: each match of the pattern gives a copy of the template.
 *
 * @param name for traces
 * @param pattern in the source model
 * @param condition on its matches
 * @param template in the target model
 * @param meanings what its movable elements stand for. One that is not listed is new for each match
 */
public record MappingRule<A>(
    String name,
    Structure<A> pattern,
    Condition<Homomorphism<A>> condition,
    Structure<A> template,
    Map<A, MappingTerm<A>> meanings) {
  /** Copies the meanings. */
  public MappingRule {
    meanings = ImmutableMap.copyOf(meanings);
  }

  /** A constant stands for itself. */
  MappingTerm<A> meaning(A element) {
    return meanings.getOrDefault(element, new MappingTerm.Matched<>(element));
  }

  /** The first sort that holds an element of a structure; none for a value. */
  static <A> Option<String> sortOf(Structure<A> structure, A element) {
    return structure
        .signature()
        .relations()
        .find(sort -> sort.isSort() && !structure.facts(sort.name(), List.of(element)).isEmpty())
        .map(Relation::name);
  }
}
