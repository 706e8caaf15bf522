package dev.poim.systems.naive;

import dev.poim.systems.naive.NaiveMatcher.Match;
import dev.poim.systems.naive.Syntax.Atom;
import dev.poim.systems.naive.Syntax.Body;
import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A rule or an inner rule at one match.
 *
 * @param variables for each name, one that no other copy has, but for those inside this one
 * @param listed what it and the rules around it say to delete
 */
record Copy(
    Body body,
    Match match,
    Map<Object, Object> variables,
    Seq<Atom> listed,
    Seq<Atom> deletedOutside,
    boolean isFree) {
  private static final int MOST_WAYS = 200;
  private static final AtomicLong NAMES = new AtomicLong();

  /** The steps are too many to list. */
  static final class TooMany extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  static String freshName() {
    return "new" + NAMES.incrementAndGet();
  }

  /** For each match of a rule, the copies of each way to make its choices. */
  static Seq<Seq<Seq<Copy>>> ways(NaiveMatcher matcher, Body body) {
    return matcher
        .extensions(Match.EMPTY, body.match())
        .map(match -> of(body, match).ways(matcher));
  }

  static Copy of(Body body, Match match) {
    return new Copy(body, match, HashMap.empty(), Vector.empty(), Vector.empty(), false)
        .inside(body, match, false);
  }

  Copy inside(Body body, Match match, boolean isFree) {
    Seq<Object> names =
        match
            .pattern()
            .appendAll(body.created())
            .flatMap(Atom::cells)
            .appendAll(body.clones().map(Tuple2::_2))
            .filter(Syntax::isName);
    return new Copy(
        body,
        match,
        variables.merge(names.toMap(name -> name, name -> freshName())),
        listed.appendAll(body.deleted().removeAll(body.created())),
        going(),
        isFree);
  }

  private Seq<Seq<Copy>> ways(NaiveMatcher matcher) {
    Seq<Seq<Seq<Copy>>> factors = Vector.of(Vector.of(Vector.of(this)));
    for (Syntax.Inner inner : body.inner()) {
      Seq<Seq<Seq<Copy>>> options =
          matcher
              .extensions(match, inner.body().match())
              .map(found -> inside(inner.body(), found, !inner.holdsChoice()).ways(matcher));
      factors = factors.append(inner.isChoice() ? options.flatMap(ways -> ways) : product(options));
    }
    return product(factors);
  }

  /** One way from each factor, joined. */
  static Seq<Seq<Copy>> product(Seq<Seq<Seq<Copy>>> factors) {
    Seq<Seq<Copy>> ways = Vector.of(Vector.empty());
    for (Seq<Seq<Copy>> factor : factors) {
      ways = ways.flatMap(way -> factor.map(way::appendAll));
      if (ways.size() > MOST_WAYS || ways.exists(way -> way.size() > MOST_WAYS)) {
        throw new TooMany();
      }
    }
    return ways;
  }

  /** An element takes along the facts that the pattern has on it. A fact that is created stays. */
  private Seq<Atom> going() {
    Seq<Atom> going = listed;
    for (int level = 0; level < 2; level++) {
      Seq<Object> gone = going.filter(Atom::isSort).map(atom -> atom.cells().head());
      going = going.appendAll(match.pattern().filter(atom -> atom.cells().exists(gone::contains)));
    }
    return going.distinct();
  }

  /** What no copy around it deletes already. */
  Seq<Atom> deleted() {
    return going().removeAll(deletedOutside);
  }

  /** A fact as this copy writes it. */
  Atom written(Atom atom) {
    return new Atom(atom.relation(), atom.cells().map(cell -> variables.getOrElse(cell, cell)));
  }

  /** The element of the graph, or the new one, that a name stands for. */
  Object element(Object cell) {
    return match.images().get(cell).getOrElse(variables.getOrElse(cell, cell));
  }

  Atom image(Atom atom) {
    return new Atom(atom.relation(), atom.cells().map(this::element));
  }

  Seq<Atom> created(NaiveMatcher matcher) {
    return body.created()
        .map(
            atom ->
                new Atom(
                    atom.relation(),
                    atom.cells()
                        .map(
                            cell ->
                                Syntax.isName(cell) ? element(cell) : matcher.value(cell, match))))
        .flatMap(Atom::expanded);
  }

  Seq<Seq<Object>> merges() {
    return body.merges().map(pair -> Vector.of(element(pair._1), element(pair._2)));
  }

  Seq<Seq<Object>> clones() {
    return body.clones().map(pair -> Vector.of(element(pair._1), element(pair._2)));
  }
}
