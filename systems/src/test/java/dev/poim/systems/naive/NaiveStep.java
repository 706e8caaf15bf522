package dev.poim.systems.naive;

import static dev.poim.rules.rewriting.Semantics.DPO;
import static dev.poim.rules.rewriting.Semantics.MPOC_PO;
import static dev.poim.rules.rewriting.Semantics.SPO;

import dev.poim.systems.naive.NaiveGraph.Glued;
import dev.poim.systems.naive.Syntax.Atom;
import dev.poim.systems.naive.Syntax.Rule;
import io.vavr.Tuple;
import io.vavr.collection.HashSet;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** One step, as "What a step does" in docs/systems.md tells it. It draws no diagram. */
record NaiveStep(Rule rule, NaiveGraph graph, Seq<Copy> copies, boolean isParallel) {
  /** Every step of a rule, whether or not it is obstructed. */
  static Seq<NaiveStep> singly(Rule rule, NaiveGraph graph) {
    return Copy.ways(new NaiveMatcher(graph), rule.body())
        .flatMap(ways -> ways)
        .map(copies -> new NaiveStep(rule, graph, copies, false));
  }

  /** The same for {@code all}. */
  static Seq<NaiveStep> inParallel(Rule rule, NaiveGraph graph) {
    return Copy.product(Copy.ways(new NaiveMatcher(graph), rule.body()).reject(Seq::isEmpty))
        .reject(Seq::isEmpty)
        .map(copies -> new NaiveStep(rule, graph, copies, true));
  }

  static Seq<NaiveGraph> results(Seq<NaiveStep> steps) {
    return steps.flatMap(NaiveStep::take).map(Glued::graph);
  }

  private boolean refusesDangling() {
    return rule.semantics() == DPO || rule.semantics() == MPOC_PO;
  }

  /** None if it is obstructed. */
  Option<Glued> take() {
    Seq<Copy> strict =
        isParallel || rule.semantics() == SPO ? Vector.empty() : copies.reject(Copy::isFree);
    return strictlyDeleted(strict)
        .map(
            deleted ->
                deleted.addAll(
                    copies.removeAll(strict).flatMap(copy -> copy.deleted().map(copy::image))))
        .flatMap(this::after);
  }

  /** None at an identification conflict. */
  private Option<Set<Atom>> strictlyDeleted(Seq<Copy> strict) {
    Map<Atom, Atom> deleted =
        strict
            .flatMap(
                copy -> copy.deleted().map(atom -> Tuple.of(copy.written(atom), copy.image(atom))))
            .toMap(pair -> pair);
    Set<Object> goneVariables = heads(deleted.keySet());
    Seq<Atom> created = strict.flatMap(copy -> copy.body().created().map(copy::written));
    Seq<Atom> meeting =
        strict
            .flatMap(
                copy ->
                    copy.match()
                        .pattern()
                        .filter(
                            atom ->
                                !deleted.containsKey(copy.written(atom))
                                    && !created.contains(copy.written(atom))
                                    && !copy.written(atom).cells().exists(goneVariables::contains))
                        .map(copy::image))
            .filter(deleted::containsValue);
    Set<Object> gone = heads(deleted.values());
    boolean isRefused =
        meeting.exists(fact -> fact.isSort() || rule.semantics() != MPOC_PO)
            || (refusesDangling()
                && (gone.size() < goneVariables.size()
                    || gone.count(Syntax::isName) < goneVariables.count(Syntax::isName)))
            || builtOn(strict).exists(withDependents(gone, graph.facts())::contains);
    return Option.when(!isRefused, deleted.values().toSet().removeAll(meeting));
  }

  private static Set<Object> heads(Iterable<Atom> facts) {
    return HashSet.ofAll(facts).filter(Atom::isSort).map(fact -> fact.cells().head());
  }

  private static Set<Object> withDependents(Set<Object> gone, Iterable<Atom> facts) {
    return gone.addAll(
        heads(Vector.ofAll(facts).filter(fact -> fact.cells().exists(gone::contains))));
  }

  private Seq<Object> builtOn(Seq<Copy> some) {
    return some.flatMap(
        copy ->
            copy.created(new NaiveMatcher(graph))
                .map(Atom::cells)
                .appendAll(copy.merges())
                .appendAll(copy.clones())
                .flatMap(cells -> cells));
  }

  private Option<Glued> after(Set<Atom> deleted) {
    Set<Object> gone = heads(deleted);
    Set<Atom> rest =
        graph
            .facts()
            .removeAll(deleted)
            .reject(fact -> belongs(fact) && gone.contains(fact.cells().head()));
    if (refusesDangling()
        && rest.flatMap(Atom::cells).addAll(builtOn(copies)).exists(gone::contains)) {
      return Option.none();
    }
    Seq<Atom> created = copies.flatMap(copy -> copy.created(new NaiveMatcher(graph)));
    Set<Object> lost = lost(gone, rest.addAll(created));
    Option<Set<Atom>> cloned =
        Option.some(rest.reject(fact -> fact.cells().exists(lost::contains)));
    for (Seq<Object> pair :
        copies.flatMap(Copy::clones).reject(pair -> pair.exists(lost::contains))) {
      cloned = cloned.flatMap(facts -> cloning(facts, pair.get(0), pair.get(1)));
    }
    return cloned.flatMap(
        facts ->
            new NaiveGraph(
                    facts
                        .removeAll(copies.flatMap(copy -> copy.body().withheld().map(copy::image)))
                        .addAll(created.reject(fact -> fact.cells().exists(lost::contains))))
                .glued(copies.flatMap(Copy::merges).reject(pair -> pair.exists(lost::contains))));
  }

  private boolean belongs(Atom fact) {
    return fact.relation().equals("S") || (fact.relation().equals("v") && rule.model().describes());
  }

  private Set<Object> lost(Set<Object> gone, Set<Atom> facts) {
    Set<Object> more =
        withDependents(gone, facts)
            .addAll(
                copies
                    .flatMap(Copy::merges)
                    .filter(pair -> pair.exists(gone::contains))
                    .flatMap(pair -> pair))
            .addAll(
                copies
                    .flatMap(Copy::clones)
                    .filter(pair -> gone.contains(pair.head()))
                    .map(Seq::last));
    return more.size() == gone.size() ? gone : lost(more, facts);
  }

  /** Each fact on the original comes again, for each way to put the copy in its place. */
  private static Option<Set<Atom>> cloning(Set<Atom> facts, Object original, Object copy) {
    if (!Syntax.isName(original)
        || facts.exists(
            fact -> fact.relation().equals("p") && fact.cells().last().equals(original))) {
      return Option.none();
    }
    Set<Atom> all = facts;
    for (Atom fact : facts) {
      Seq<Seq<Object>> rows = Vector.of(Vector.empty());
      for (Object cell : fact.cells()) {
        Seq<Object> options = cell.equals(original) ? Vector.of(original, copy) : Vector.of(cell);
        rows = rows.flatMap(row -> options.map(row::append));
      }
      for (Seq<Object> row : rows.tail()) {
        boolean isDependent = fact.isSort() && !row.head().equals(copy);
        all =
            all.add(new Atom(fact.relation(), isDependent ? row.update(0, Copy.freshName()) : row));
      }
    }
    return Option.some(all);
  }
}
