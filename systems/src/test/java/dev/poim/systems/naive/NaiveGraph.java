package dev.poim.systems.naive;

import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Value;
import dev.poim.systems.naive.Syntax.Atom;
import io.vavr.Tuple;
import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A set of facts. */
record NaiveGraph(Set<Atom> facts) {
  private static final int MOST_BRANCHES = 12;

  static NaiveGraph of(Iterable<Atom> facts) {
    return new NaiveGraph(LinkedHashSet.ofAll(Vector.ofAll(facts).flatMap(Atom::expanded)));
  }

  /** Without its {@link Padding}. */
  static NaiveGraph of(Structure<Element> graph) {
    List<Atom> facts = new ArrayList<>();
    var isPadding = Padding.in(graph);
    for (var fact : graph.facts()) {
      if (!isPadding.test(fact)) {
        facts.add(
            new Atom(
                fact.relation(),
                fact.arguments()
                    .map(one -> one instanceof Value value ? value.get() : one.toString())));
      }
    }
    return new NaiveGraph(LinkedHashSet.ofAll(facts));
  }

  Seq<Object> names() {
    return facts.toVector().flatMap(Atom::cells).filter(Syntax::isName).distinct();
  }

  NaiveGraph renamed(UnaryOperator<Object> renaming) {
    return new NaiveGraph(facts.map(fact -> new Atom(fact.relation(), fact.cells().map(renaming))));
  }

  /** A graph with some elements merged, and where each element has gone. */
  record Glued(NaiveGraph graph, UnaryOperator<Object> renaming) {}

  /** Merges some pairs, and the results of each function. None if two constants meet. */
  Option<Glued> glued(Seq<Seq<Object>> pairs) {
    Option<Seq<Object>> next =
        pairs.find(pair -> !pair.get(0).equals(pair.get(1))).orElse(this::twoResults);
    if (next.isEmpty()) {
      return Option.some(new Glued(this, cell -> cell));
    }
    Seq<Object> pair = next.get().sortBy(Syntax::isName);
    if (!Syntax.isName(pair.get(1))) {
      return Option.none();
    }
    UnaryOperator<Object> merging = cell -> cell.equals(pair.get(1)) ? pair.get(0) : cell;
    return renamed(merging)
        .glued(pairs.map(other -> other.map(merging)))
        .map(rest -> new Glued(rest.graph, cell -> rest.renaming.apply(merging.apply(cell))));
  }

  private Option<Seq<Object>> twoResults() {
    for (var rivals :
        facts
            .toVector()
            .filter(fact -> "Ewpg".contains(fact.relation()))
            .groupBy(fact -> Tuple.of(fact.relation(), fact.cells().head()))
            .values()
            .filter(group -> group.size() > 1)) {
      return rivals
          .get(0)
          .cells()
          .zip(rivals.get(1).cells())
          .find(cells -> !cells._1.equals(cells._2))
          .map(cells -> Vector.of(cells._1, cells._2));
    }
    return Option.none();
  }

  /** Equal for two graphs just if they are isomorphic. */
  String canonical() {
    Seq<Set<Atom>> parts = Vector.empty();
    for (Atom fact : facts) {
      Seq<Object> own = fact.cells().filter(Syntax::isName);
      var split =
          parts.partition(part -> part.exists(other -> other.cells().exists(own::contains)));
      parts = split._2.append(split._1.foldLeft(LinkedHashSet.of(fact), LinkedHashSet::addAll));
    }
    return parts
        .map(NaiveGraph::new)
        .map(part -> part.least(part.names().toLinkedMap(name -> name, name -> 0), 1))
        .sorted()
        .mkString(" | ");
  }

  /** The least spelling, over the numberings that refine some colours. */
  private String least(Map<Object, Integer> given, int branches) {
    if (branches > MOST_BRANCHES) {
      throw new Copy.TooMany();
    }
    Map<Object, Integer> colours = refined(given);
    var tied =
        colours
            .keySet()
            .toVector()
            .groupBy(name -> colours.getOrElse(name, 0))
            .filter((colour, group) -> group.size() > 1);
    if (tied.isEmpty()) {
      return spelled(facts, colours).mkString(" ");
    }
    Seq<Object> options =
        tied.minBy(group -> group._1)
            .get()
            ._2
            .distinctBy(
                (one, other) ->
                    areTwins(one, other) ? 0 : one.toString().compareTo(other.toString()));
    return options.map(name -> least(colours.put(name, -1), branches * options.size())).min().get();
  }

  private boolean areTwins(Object one, Object other) {
    return renamed(cell -> cell.equals(one) ? other : cell.equals(other) ? one : cell).equals(this);
  }

  private Map<Object, Integer> refined(Map<Object, Integer> colours) {
    Map<Object, String> views =
        colours.map(
            (name, colour) ->
                Tuple.of(
                    name,
                    colour
                        + spelled(
                                facts.filter(fact -> fact.cells().contains(name)),
                                colours.put(name, -2))
                            .mkString()));
    Seq<String> order = views.values().distinct().sorted();
    Map<Object, Integer> finer = views.mapValues(order::indexOf);
    return order.size() == colours.values().distinct().size() ? finer : refined(finer);
  }

  private static Seq<String> spelled(Set<Atom> some, Map<Object, Integer> colours) {
    return some.toVector()
        .map(
            fact ->
                fact.relation()
                    + fact.cells()
                        .map(
                            cell ->
                                colours
                                    .get(cell)
                                    .map(colour -> "#" + colour)
                                    .getOrElse(cell::toString))
                        .mkString("(", ",", ")"))
        .sorted();
  }

  @Override
  public String toString() {
    return facts.mkString(" ");
  }
}
