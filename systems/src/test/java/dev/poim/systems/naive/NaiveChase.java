package dev.poim.systems.naive;

import dev.poim.systems.naive.NaiveGraph.Glued;
import dev.poim.systems.naive.NaiveMatcher.Match;
import dev.poim.systems.naive.Syntax.Atom;
import dev.poim.systems.naive.Syntax.Body;
import dev.poim.systems.naive.Syntax.Inner;
import dev.poim.systems.naive.Syntax.Rule;
import io.vavr.collection.HashMap;
import io.vavr.collection.Iterator;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** The chase of docs/saturation.md, one firing at a time. */
record NaiveChase(NaiveGraph graph, NaiveMatcher matcher) {
  private static final int LARGEST = 24;

  NaiveChase(NaiveGraph graph) {
    this(graph, new NaiveMatcher(graph));
  }

  /** Each time, it fires the first rule that has a conclusion to draw. None at an inconsistency. */
  static Option<NaiveGraph> close(NaiveGraph start, Seq<Rule> rules) {
    Option<NaiveGraph> now = Option.some(start);
    for (int firings = 0; now.isDefined(); firings++) {
      if (now.get().facts().size() > LARGEST || firings > LARGEST) {
        throw new Copy.TooMany();
      }
      NaiveChase chase = new NaiveChase(now.get());
      Option<Copy> open = chase.open(rules);
      if (open.isEmpty()) {
        break;
      }
      now = chase.fire(open.get());
    }
    return now;
  }

  /** A rule at a match where its conclusion is not yet true. */
  Option<Copy> open(Seq<Rule> rules) {
    return rules
        .iterator()
        .map(Rule::body)
        .flatMap(
            body ->
                matcher.extensions(Match.EMPTY, body.match()).map(match -> Copy.of(body, match)))
        .find(copy -> isPossible(copy) && !holds(copy, HashMap.empty()));
  }

  private Seq<Copy> options(Copy outer, Inner inner) {
    Body body = inner.body();
    return matcher
        .extensions(outer.match(), body.match())
        .map(match -> outer.inside(body, match, false))
        .filter(this::isPossible);
  }

  private boolean isPossible(Copy copy) {
    return copy.body()
        .inner()
        .forAll(inner -> !inner.isChoice() || !options(copy, inner).isEmpty());
  }

  private boolean holds(Copy copy, Map<Object, Object> witnesses) {
    Map<Object, Object> given = copy.match().images().values().toMap(one -> one, one -> one);
    Iterator<Map<Object, Object>> ways =
        matcher.homomorphisms(copy.created(matcher), witnesses.merge(given));
    return ways.exists(
        way ->
            copy.merges()
                    .forAll(pair -> pair.map(one -> way.getOrElse(one, one)).distinct().size() == 1)
                && copy.body()
                    .inner()
                    .forAll(
                        inner ->
                            inner.isChoice()
                                ? options(copy, inner).exists(option -> holds(option, way))
                                : options(copy, inner).forAll(option -> holds(option, way))));
  }

  private Seq<Copy> withInner(Copy copy) {
    return Vector.of(copy)
        .appendAll(
            copy.body()
                .inner()
                .flatMap(
                    inner -> inner.isChoice() ? options(copy, inner).take(1) : options(copy, inner))
                .flatMap(this::withInner));
  }

  private Option<NaiveGraph> fire(Copy root) {
    Seq<Copy> copies = withInner(root);
    Seq<Atom> created = copies.flatMap(copy -> copy.created(matcher));
    return new NaiveGraph(graph.facts().addAll(created))
        .glued(copies.flatMap(Copy::merges))
        .map(Glued::graph);
  }
}
