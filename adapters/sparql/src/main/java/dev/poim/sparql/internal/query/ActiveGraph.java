package dev.poim.sparql.internal.query;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.structures.internal.algebra.Algebra;
import dev.poim.structures.internal.algebra.Formula;
import dev.poim.structures.internal.algebra.Operator;
import dev.poim.structures.internal.algebra.Path;
import dev.poim.triples.Dataset;
import dev.poim.triples.Term;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_NegPropSet;
import org.apache.jena.sparql.path.P_Path0;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.P_ZeroOrMore1;
import org.apache.jena.sparql.path.P_ZeroOrOne;

/**
 * The graph that a pattern reads, the default one or that of a term, and the triples and paths in
 * it.
 */
final class ActiveGraph {
  private final Algebra<Term> algebra;

  /** The term of its name; none for the default graph. */
  private final int[] name;

  ActiveGraph(Algebra<Term> algebra, int... name) {
    this.algebra = algebra;
    this.name = name;
  }

  Operator triple(int subject, int predicate, int object) {
    return name.length == 0
        ? algebra.atom(Dataset.TRIPLE, subject, predicate, object)
        : algebra.atom(Dataset.QUAD, name[0], subject, predicate, object);
  }

  /** A property path between two terms, as section 18.2.2.4 translates it. */
  Operator path(int from, org.apache.jena.sparql.path.Path path, int to) {
    if (path instanceof P_Path0 link) {
      int predicate = algebra.constant(Nodes.toTerm(link.getNode()));
      return link.isForward() ? triple(from, predicate, to) : triple(to, predicate, from);
    }
    if (path instanceof P_Inverse inverse) {
      return path(to, inverse.getSubPath(), from);
    }
    if (path instanceof P_Seq sequence) {
      int between = algebra.variable("?_between");
      return path(from, sequence.getLeft(), between).join(path(between, sequence.getRight(), to));
    }
    if (path instanceof P_Alt alternative) {
      return algebra.union(
          List.of(path(from, alternative.getLeft(), to), path(from, alternative.getRight(), to)));
    }
    if (path instanceof P_NegPropSet negated) {
      List<Operator> directions = new ArrayList<>();
      if (!negated.getFwdNodes().isEmpty() || negated.getBwdNodes().isEmpty()) {
        directions.add(anyBut(from, negated.getFwdNodes(), to));
      }
      if (!negated.getBwdNodes().isEmpty()) {
        directions.add(anyBut(to, negated.getBwdNodes(), from));
      }
      return algebra.union(directions);
    }
    int source = algebra.variable("?_from");
    int target = algebra.variable("?_to");
    Path.Length length =
        path instanceof P_ZeroOrOne
            ? Path.Length.ZERO_OR_ONE
            : path instanceof P_ZeroOrMore1 ? Path.Length.ZERO_OR_MORE : Path.Length.ONE_OR_MORE;
    IntFunction<Operator> nodes = this::nodes;
    return algebra.reach(
        from,
        new Path(
            path(source, ((P_Path1) path).getSubPath(), target),
            source,
            target,
            length,
            Option.when(mayStay(path), nodes)),
        to);
  }

  /** Does it match with no step at all? */
  private static boolean mayStay(org.apache.jena.sparql.path.Path path) {
    return path instanceof P_ZeroOrOne
        || path instanceof P_ZeroOrMore1
        || (path instanceof P_Path1 unary && mayStay(unary.getSubPath()))
        || (path instanceof P_Seq sequence
            && mayStay(sequence.getLeft())
            && mayStay(sequence.getRight()))
        || (path instanceof P_Alt alternative
            && (mayStay(alternative.getLeft()) || mayStay(alternative.getRight())));
  }

  /** The subjects and the objects, perhaps repeated. */
  private Operator nodes(int node) {
    int predicate = algebra.variable("?_predicate");
    int other = algebra.variable("?_other");
    return algebra.union(List.of(triple(node, predicate, other), triple(other, predicate, node)));
  }

  private Operator anyBut(int from, List<Node> excluded, int to) {
    int predicate = algebra.variable("?_predicate");
    int[] numbers =
        excluded.stream().map(Nodes::toTerm).mapToInt(algebra.elements()::encode).toArray();
    return triple(from, predicate, to)
        .where(
            algebra.formula(
                () -> "?_predicate is not in " + Lists.transform(excluded, Nodes::toTerm),
                new int[] {predicate},
                Formula.Calls.CHEAP,
                () -> cells -> Ints.contains(numbers, cells[0]) ? Formula.FALSE : Formula.TRUE));
  }
}
