package dev.poim.structures.internal.chase;

import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a rule reads and writes.
 *
 * @param matched the facts of its pattern
 * @param consulted those that its conditions, expressions and inner rules read
 * @param denied those of them that can stop it or change what it makes, as under a negation or a
 *     count
 * @param improving those of both kinds that are of a function which keeps its least result
 * @param compared the sorts whose elements it may tell apart, as {@code !=} does
 * @param merged the sorts whose elements it may merge
 */
public record Footprint(
    String name,
    List<Shape> matched,
    List<Shape> consulted,
    List<Shape> denied,
    List<Shape> improving,
    Set<String> compared,
    List<Shape> created,
    Set<String> merged,
    boolean makesElements) {

  /** The first of some facts that it may create. */
  Option<Shape> creates(List<Shape> read) {
    return Option.ofOptional(
        read.stream().filter(shape -> created.stream().anyMatch(shape::meets)).findFirst());
  }

  /** May its merges change one of some facts? */
  boolean mergesIn(List<Shape> read, Signature signature) {
    return !merged.isEmpty()
        && read.stream()
            .anyMatch(
                shape ->
                    signature
                        .relations()
                        .get(shape.relation())
                        .columns()
                        .exists(
                            column ->
                                merged.stream().anyMatch(sort -> signature.overlap(sort, column))));
  }

  /** May it create or change one of some facts? */
  boolean changes(List<Shape> read, Signature signature) {
    return creates(read).isDefined() || mergesIn(read, signature);
  }

  /** May it change anything that another rule reads? */
  boolean feeds(Footprint reader, Signature signature) {
    return changes(reader.matched, signature) || changes(reader.consulted, signature);
  }

  /** May it merge what another rule tells apart? */
  boolean confuses(Footprint reader, Signature signature) {
    return reader.compared.stream()
        .anyMatch(sort -> merged.stream().anyMatch(own -> signature.overlap(own, sort)));
  }

  /** Could another rule conclude something wrong, if it fired before this one is done? */
  boolean isAwaitedBy(Footprint reader, Signature signature) {
    return changes(reader.denied, signature)
        || changes(reader.improving, signature)
        || confuses(reader, signature);
  }

  /** Is it a plain rule that may make true what another would make elements for? */
  boolean spares(Footprint maker, Signature signature) {
    return !makesElements && maker.makesElements && changes(maker.created, signature);
  }

  /** The sorts whose elements are merged when some are, since a function has one result. */
  public static Set<String> underFunctions(Set<String> sorts, Signature signature) {
    Set<String> all = new HashSet<>(sorts);
    for (int known = 0; known != all.size(); ) {
      known = all.size();
      for (Relation function : signature.relations().filter(Relation::isFunctional)) {
        if (function
            .columns()
            .take(function.keyLength())
            .exists(key -> all.stream().anyMatch(sort -> signature.overlap(sort, key)))) {
          function
              .columns()
              .drop(function.keyLength())
              .removeAll(signature.valueSorts())
              .forEach(all::add);
        }
      }
    }
    return all;
  }
}
