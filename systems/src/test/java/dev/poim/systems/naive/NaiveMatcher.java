package dev.poim.systems.naive;

import dev.poim.systems.naive.Syntax.Atom;
import dev.poim.systems.naive.Syntax.Block;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.Iterator;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** Matches by trying each fact for each atom. */
final class NaiveMatcher {
  private final NaiveGraph graph;
  private int searchesLeft = 5000;

  NaiveMatcher(NaiveGraph graph) {
    this.graph = graph;
  }

  /**
   * A match.
   *
   * @param pattern with the facts of the patterns around it
   */
  record Match(Seq<Atom> pattern, Map<Object, Object> images) {
    static final Match EMPTY = new Match(Vector.empty(), HashMap.empty());

    Object image(Object cell) {
      return images.getOrElse(cell, cell);
    }
  }

  Seq<Match> extensions(Match outer, Block block) {
    Seq<Atom> pattern = outer.pattern.appendAll(block.atoms().flatMap(Atom::expanded)).distinct();
    return homomorphisms(block.atoms(), outer.images)
        .map(images -> new Match(pattern, images))
        .filter(match -> block.guards().forAll(guard -> holds(guard, match)))
        .toVector();
  }

  Iterator<Map<Object, Object>> homomorphisms(Seq<Atom> atoms, Map<Object, Object> images) {
    if (searchesLeft-- == 0) {
      throw new Copy.TooMany();
    }
    return atoms.isEmpty()
        ? Iterator.of(images)
        : graph
            .facts()
            .iterator()
            .flatMap(fact -> bind(atoms.head(), fact, images))
            .flatMap(more -> homomorphisms(atoms.tail(), more));
  }

  private static Option<Map<Object, Object>> bind(Atom atom, Atom fact, Map<Object, Object> given) {
    if (!atom.relation().equals(fact.relation())) {
      return Option.none();
    }
    Map<Object, Object> images = given;
    for (var cells : atom.cells().zip(fact.cells())) {
      if (Syntax.isName(cells._1) && !images.containsKey(cells._1)) {
        images = images.put(cells);
      } else if (!images.getOrElse(cells._1, cells._1).equals(cells._2)) {
        return Option.none();
      }
    }
    return Option.some(images);
  }

  private boolean holds(Syntax.Guard guard, Match match) {
    if (guard instanceof Syntax.Exists exists) {
      return extensions(match, exists.block()).isEmpty() != exists.isWanted();
    }
    if (guard instanceof Syntax.Path path) {
      return reached(successors(HashSet.of(match.image(path.from()))))
              .contains(match.image(path.to()))
          == path.isWanted();
    }
    if (guard instanceof Syntax.Comparison test) {
      Object left = value(test.left(), match);
      Object right = value(test.right(), match);
      return test.operator().equals("<")
          ? (Long) left < (Long) right
          : left.equals(right) == test.operator().equals("=");
    }
    Seq<Object> apart =
        match
            .pattern
            .filter(Atom::isSort)
            .map(atom -> atom.cells().head())
            .orElse(match.pattern.flatMap(Atom::cells))
            .distinct();
    return apart.map(match::image).distinct().size() == apart.size();
  }

  private Set<Object> successors(Set<Object> nodes) {
    return graph
        .facts()
        .filter(fact -> fact.relation().equals("e") && nodes.contains(fact.cells().head()))
        .map(fact -> fact.cells().last());
  }

  private Set<Object> reached(Set<Object> nodes) {
    return nodes.containsAll(successors(nodes)) ? nodes : reached(nodes.addAll(successors(nodes)));
  }

  Object value(Object cell, Match match) {
    if (cell instanceof Syntax.Successor successor) {
      return ((Long) value(successor.value(), match) + 1) % 3;
    }
    return cell instanceof Syntax.Count count
        ? (Object) (extensions(match, count.block()).size() % 3L)
        : match.image(cell);
  }
}
