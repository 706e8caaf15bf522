package dev.poim.systems.naive;

import dev.poim.rules.rewriting.Semantics;
import dev.poim.structures.io.InputException;
import dev.poim.systems.RewritingSystem;
import dev.poim.systems.naive.Syntax.Atom;
import dev.poim.systems.naive.Syntax.Block;
import dev.poim.systems.naive.Syntax.Body;
import dev.poim.systems.naive.Syntax.Guard;
import dev.poim.systems.naive.Syntax.Rule;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * Seeded rules and graphs. Each system keeps to a few relations, so that its facts often meet. The
 * first letter of a variable tells its sort: x for a node, y for an edge and k for a number.
 */
final class RandomSystems {
  /** What a rule may do. */
  enum Kind {
    ANY,
    /** It only adds and merges, and reads nothing under a negation. */
    POSITIVE,
    /** The same, and it makes no element. */
    PLAIN,
    /** It may negate and count, but creates only what no rule reads. */
    LAST
  }

  private final SplittableRandom random;
  private final boolean isFenced;
  private final Syntax.Model model;
  private final Seq<String> relations;
  private Kind kind = Kind.ANY;
  private boolean mayClone;
  private int names;

  /** Where it is fenced, its rules match no {@link Padding}. */
  RandomSystems(long seed, boolean isFenced) {
    this.random = new SplittableRandom(seed);
    this.isFenced = isFenced;
    this.model = new Syntax.Model(oneIn(5), oneIn(3));
    Seq<String> all = Vector.of("a", "a", "b", "e", "e", "E", "v", "v", "c", "w", "p", "g");
    this.relations =
        several(2 + random.nextInt(3), () -> among(all))
            .appendAll(several(model.hasSubsort() ? 1 : 0, () -> "S"));
  }

  boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  private <T> T among(Seq<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private static <T> Seq<T> several(int count, Supplier<T> one) {
    return Vector.fill(count, one);
  }

  private Object number() {
    return (long) random.nextInt(3);
  }

  private Atom atom(
      String relation, Supplier<Object> node, Supplier<Object> edge, Supplier<Object> value) {
    return switch (relation) {
      case "E" -> Atom.of("E", edge.get(), node.get(), node.get());
      case "e", "p" -> Atom.of(relation, node.get(), node.get());
      case "v", "w", "tally" -> Atom.of(relation, node.get(), value.get());
      case "c" -> Atom.of("c", value.get());
      case "g" -> Atom.of("g", value.get(), value.get());
      default -> Atom.of(relation, node.get());
    };
  }

  private static boolean sharesKey(Atom one, Atom other) {
    return "wpg".contains(one.relation())
        && one.relation().equals(other.relation())
        && one.cells().head().equals(other.cells().head());
  }

  NaiveGraph graph() {
    int nodes = 1 + random.nextInt(4);
    Seq<Atom> facts = Vector.empty();
    for (int left = 3 + random.nextInt(6); left > 0; left--) {
      Atom fact =
          atom(
              among(relations),
              () -> oneIn(20) ? ":k" + random.nextInt(2) : "n" + random.nextInt(nodes),
              () -> "edge" + names++,
              this::number);
      facts = facts.exists(other -> sharesKey(fact, other)) ? facts : facts.append(fact);
    }
    return NaiveGraph.of(facts);
  }

  /** One that can be read. Others give a function two results, or build on what they delete. */
  Rule rule(String name, Semantics semantics, Kind wanted) {
    kind = wanted;
    while (true) {
      mayClone = semantics == Semantics.SQPO && kind == Kind.ANY && oneIn(2);
      Rule rule = new Rule(name, model, semantics, body(Vector.empty(), Vector.empty(), 0));
      try {
        RewritingSystem.parse(model + rule.toString());
        return rule;
      } catch (InputException refused) {
        // The next one may do.
      }
    }
  }

  private static Seq<Object> variables(Seq<Atom> atoms, String initial) {
    return atoms
        .flatMap(Atom::cells)
        .filter(cell -> cell instanceof String name && name.startsWith(initial))
        .distinct();
  }

  /** No two facts of a pattern have one key, since reading would glue their results. */
  private Block block(Seq<Atom> outer, int size, int depth) {
    Seq<Atom> all = outer;
    while (all.size() < outer.size() + size) {
      Seq<Object> nodes = variables(all, "x");
      Seq<Object> values = variables(all, "k");
      Atom atom =
          atom(
              oneIn(8) ? "N" : among(relations),
              () -> oneIn(40) ? ":k0" : nodes.isEmpty() || oneIn(2) ? "x" + names++ : among(nodes),
              () -> "y" + names++,
              () ->
                  oneIn(6)
                      ? number()
                      : values.isEmpty() || !oneIn(4) ? "k" + names++ : among(values));
      all = all.exists(other -> sharesKey(atom, other)) ? all : all.append(atom);
    }
    String fences =
        variables(all, "x").removeAll(variables(outer, "x")).map(Padding::fenceOfNode).mkString()
            + variables(all, "k")
                .removeAll(variables(outer, "k"))
                .map(Padding::fenceOfValue)
                .mkString();
    return new Block(all.drop(outer.size()), guards(all, depth), isFenced ? fences : "");
  }

  private Seq<Guard> guards(Seq<Atom> pattern, int depth) {
    Seq<Object> nodes = variables(pattern, "x");
    Seq<Object> values = variables(pattern, "k");
    boolean mayNegate = kind == Kind.ANY || kind == Kind.LAST;
    int choice = depth > 1 ? -1 : random.nextInt(14 + 6 * depth);
    if (choice == 0 || choice == 1) {
      return Vector.of(
          new Syntax.Exists(
              !mayNegate || oneIn(3), block(pattern, 1 + random.nextInt(2), depth + 1)));
    }
    if (choice == 2 && mayNegate) {
      return Vector.of(new Syntax.Comparison(count(pattern), "<", 2L));
    }
    if (choice == 3 && !nodes.isEmpty()) {
      return Vector.of(
          oneIn(2)
              ? new Syntax.Path(!mayNegate || oneIn(2), among(nodes), among(nodes))
              : new Syntax.Comparison(among(nodes), oneIn(4) ? "=" : "!=", among(nodes)));
    }
    if (choice == 4 && !values.isEmpty()) {
      return Vector.of(
          new Syntax.Comparison(
              among(values), among(Vector.of("=", "!=", "<")), among(values.append(1L))));
    }
    return choice == 5 ? Vector.of(new Syntax.Injective()) : Vector.empty();
  }

  private Object count(Seq<Atom> pattern) {
    return new Syntax.Count(block(pattern, 1, 2));
  }

  private Body body(Seq<Atom> outer, Seq<Atom> outerCreated, int depth) {
    Block match = block(outer, 1 + random.nextInt(depth == 0 ? 3 : 2), 0);
    Seq<Atom> pattern = outer.appendAll(match.atoms());
    Seq<Object> nodes = variables(pattern, "x");
    Seq<Atom> deleted =
        kind != Kind.ANY
            ? Vector.empty()
            : match
                .atoms()
                .filter(atom -> oneIn(3))
                .appendAll(outer.filter(atom -> oneIn(10)))
                .appendAll(nodes.filter(node -> oneIn(10)).map(node -> Atom.of("N", node)));
    Seq<Tuple2<Object, Object>> clones =
        several(
            mayClone && !nodes.isEmpty() && oneIn(2) ? 1 : 0,
            () -> Tuple.of(among(nodes), "copy" + names++));
    Seq<Object> usable =
        nodes.appendAll(clones.map(Tuple2::_2)).appendAll(variables(outerCreated, "made"));
    boolean nests = depth < 2 && oneIn(3 + 2 * depth);
    Seq<Atom> created =
        several(random.nextInt(3) + (kind == Kind.ANY ? 0 : 1), () -> created(pattern, usable))
            .reject(atom -> isGluedWhenRead(atom, pattern.removeAll(deleted)))
            .reject(atom -> kind == Kind.LAST && usable.isEmpty())
            .reject(atom -> nests && deleted.contains(atom) && sharesKey(atom, atom));
    Seq<Object> mergeable = oneIn(4) && !mayClone ? variables(pattern, "y") : usable;
    return new Body(
        match,
        deleted,
        created,
        several(
            kind != Kind.LAST && mergeable.size() > 1 && oneIn(4) ? 1 : 0,
            () -> Tuple.of(among(mergeable), among(mergeable))),
        clones,
        clones
            .filter(pair -> oneIn(2))
            .map(pair -> oneIn(2) ? Atom.of("a", pair._2) : Atom.of("e", pair._2, among(nodes))),
        several(
            nests ? 1 + random.nextInt(2) : 0,
            () ->
                new Syntax.Inner(
                    oneIn(2), body(pattern, outerCreated.appendAll(created), depth + 1))));
  }

  private static boolean isGluedWhenRead(Atom created, Seq<Atom> kept) {
    return kept.exists(atom -> sharesKey(created, atom) && !atom.equals(created));
  }

  private Atom created(Seq<Atom> pattern, Seq<Object> nodes) {
    Seq<Object> values = variables(pattern, "k");
    boolean mayMake = kind == Kind.ANY || kind == Kind.POSITIVE;
    Seq<String> options =
        kind == Kind.LAST
            ? Vector.of("top", "tally")
            : relations
                .remove("S")
                .filter(relation -> mayMake || !relation.equals("E"))
                .append("a");
    String relation = among(options);
    return atom(
        relation,
        () ->
            mayMake && (nodes.isEmpty() || (oneIn(5) && !relation.equals("p")))
                ? "made" + names++
                : among(nodes.orElse(Vector.of(":k0"))),
        () -> "fresh" + names++,
        () ->
            oneIn(6) && (kind == Kind.ANY || kind == Kind.LAST)
                ? count(pattern)
                : values.isEmpty() || oneIn(5)
                    ? number()
                    : oneIn(3) ? new Syntax.Successor(among(values)) : among(values));
  }
}
