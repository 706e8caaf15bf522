package dev.poim.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Lists;
import dev.poim.sparql.JenaGraphs;
import dev.poim.sparql.Rdf;
import dev.poim.triples.Blank;
import dev.poim.triples.Iri;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.TripleGraphs;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.Random;
import org.jgrapht.Graphs;
import org.jgrapht.alg.isomorphism.VF2GraphIsomorphismInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/**
 * Isomorphism of graphs of blanks. The peers run only on a small ring. On 50,000 nodes Jena takes
 * over a minute, and JGraphT fails.
 */
final class Symmetries {
  private static final Term NEXT = new Iri("urn:next");

  private Symmetries() {}

  static void run(Bench bench) throws Exception {
    int size = Math.max(20, bench.size() / 20 / 4 * 4);
    int side = (int) Math.sqrt(size);
    int small = Math.min(400, size);
    Bench.table("Isomorphism, in ms, best (first)", "Graphs", "POIM", "Jena", "JGraphT (VF2)");
    compare(
        bench,
        "A ring of " + small + " and its shuffled copy",
        rings(small, small),
        rings(small, small),
        true);
    compare(
        bench,
        "A ring of " + size + " and its shuffled copy",
        rings(size, size),
        rings(size, size),
        false);
    compare(
        bench,
        "A ring of " + size + " and two rings",
        rings(size, size),
        rings(size, size / 2),
        false);
    compare(bench, size / 4 + " identical components", rings(size, 4), rings(size, 4), false);
    Seq<int[]> grid =
        Vector.range(0, side * side)
            .flatMap(
                i ->
                    Vector.of(i % side + 1 < side ? i + 1 : -1, i + side)
                        .filter(j -> j >= 0 && j < side * side)
                        .flatMap(j -> List.of(new int[] {i, j}, new int[] {j, i})));
    compare(bench, "An undirected grid of " + side + " by " + side, grid, grid, false);
    var list = Rdf.parse("[] <urn:items> (" + "1 ".repeat(size) + ") .");
    var copy = TripleGraph.of(Lists.reverse(list.triples()));
    Bench.row(
        "An RDF list of " + size + " equal items",
        time(
            bench,
            list,
            TripleGraphs.data().target(TripleGraphs.data().renameApart(copy, list).forward())),
        "",
        "");
  }

  private static Seq<int[]> rings(int size, int length) {
    return Vector.tabulate(size, i -> new int[] {i, i - i % length + (i + 1) % length});
  }

  private static TripleGraph<Term> shuffled(Seq<int[]> edges, long seed) {
    int[] names = Social.shuffled(edges.size() + 1, new Random(seed));
    return TripleGraph.of(
        edges
            .sortBy(edge -> names[edge[0]])
            .map(
                edge ->
                    Triple.of(
                        Blank.labelled("b" + names[edge[0]]),
                        NEXT,
                        Blank.labelled("b" + names[edge[1]]))));
  }

  private static Bench.Timing time(Bench bench, TripleGraph<Term> first, TripleGraph<Term> second)
      throws Exception {
    return bench.time(() -> TripleGraphs.data().isomorphism(first, second).isRight() ? 1 : 0);
  }

  private static void compare(
      Bench bench, String title, Seq<int[]> one, Seq<int[]> other, boolean withPeers)
      throws Exception {
    var first = shuffled(one, 1);
    var second = shuffled(other, 2);
    Bench.Timing ours = time(bench, first, second);
    checkState(
        (ours.results() == 1) != title.endsWith("two rings"), "a wrong answer on: %s", title);
    Bench peers = new Bench(bench.size(), withPeers && bench.withPeers(), bench.folder());
    var jenas = List.of(JenaGraphs.toGraph(first), JenaGraphs.toGraph(second));
    var plain = List.of(plain(first), plain(second));
    Bench.row(
        title,
        ours,
        peers.peer(title, ours, () -> jenas.get(0).isIsomorphicWith(jenas.get(1)) ? 1 : 0),
        peers.peer(
            title,
            ours,
            () ->
                new VF2GraphIsomorphismInspector<>(plain.get(0), plain.get(1)).isomorphismExists()
                    ? 1
                    : 0));
  }

  private static DefaultDirectedGraph<Term, DefaultEdge> plain(TripleGraph<Term> triples) {
    var graph = new DefaultDirectedGraph<Term, DefaultEdge>(DefaultEdge.class);
    triples
        .triples()
        .forEach(triple -> Graphs.addEdgeWithVertices(graph, triple.subject(), triple.object()));
    return graph;
  }
}
