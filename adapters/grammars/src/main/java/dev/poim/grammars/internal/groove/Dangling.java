package dev.poim.grammars.internal.groove;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/**
 * GROOVE's dangling condition. Unlike that of the double pushout, it lets attributes go with their
 * node, and comes without an identification condition.
 */
final class Dangling {
  private Dangling() {}

  /** Forbids every edge at a deleted node but those that the rule has there. */
  static void forbid(Level level, Scope scope, Schema schema, Conjunction into) {
    for (Level.Node node : level.nodes) {
      if (node.role != Role.ERASER) {
        continue;
      }
      Seq<Fact> own =
          Vector.ofAll(level.edges)
              .filter(edge -> edge.ends().contains(node))
              .flatMap(edge -> Option.of(scope.facts.get(edge)));
      String other = scope.fresh("other");
      String label = scope.fresh("label");
      Seq<Conjunction> strays =
          schema
              .relations()
              .filter(key -> key.sort() == Sort.NODE)
              .reject(key -> key.label().kind() == Label.Kind.TYPE && schema.types.isExplicit())
              .flatMap(
                  key ->
                      Vector.of(schema.fact(key.label(), label, Sort.NODE, node.name, other))
                          .appendAll(
                              Option.when(
                                  !schema.isUnary(key.label(), Sort.NODE),
                                  () ->
                                      schema.fact(
                                          key.label(), label, Sort.NODE, other, node.name))))
              .removeAll(own)
              .map(stray -> unlike(stray, own));
      if (!strays.isEmpty()) {
        into.guards.add(Conjunction.either("unless", strays));
      }
    }
  }

  private static Conjunction unlike(Fact stray, Seq<Fact> own) {
    Conjunction all = new Conjunction();
    all.facts.add(stray);
    for (Fact fact : own.filter(fact -> fact.relation().equals(stray.relation()))) {
      all.tests.add(
          stray
              .arguments()
              .zip(fact.arguments())
              .reject(pair -> pair._1.equals(pair._2))
              .map(pair -> pair._1 + " != " + pair._2)
              .mkString(" or "));
    }
    return all;
  }
}
