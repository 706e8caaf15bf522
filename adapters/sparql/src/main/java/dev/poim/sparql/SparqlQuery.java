package dev.poim.sparql;

import com.google.common.collect.ImmutableSortedMap;
import dev.poim.rules.Calculus;
import dev.poim.rules.Poim;
import dev.poim.rules.Rule;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.triples.ConstructQuery;
import dev.poim.triples.Dataset;
import dev.poim.triples.SelectQuery;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.TripleGraphs;
import dev.poim.triples.Variable;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Map;
import java.util.function.Function;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpTable;

/** A parsed query, ready to run any number of times. */
public final class SparqlQuery {
  private final String name;
  private final org.apache.jena.query.Query query;
  private final TripleGraph<Term> pattern;

  SparqlQuery(Source source, Map<String, String> prefixes) {
    name = source.name();
    query = SparqlSyntax.parseQuery(source, prefixes);
    if (query.isDescribeType() || query.hasDatasetDescription()) {
      throw new InputException(
          name, (query.isDescribeType() ? "DESCRIBE" : "FROM") + " is not supported");
    }
    Op op = Algebra.compile(query);
    pattern = TripleGraph.of(triplesOf(op instanceof OpProject project ? project.getSubOp() : op));
  }

  private Seq<Triple<Term>> triplesOf(Op op) {
    if (op instanceof OpBGP basic) {
      return Vector.ofAll(basic.getPattern()).map(Nodes::toTriple);
    }
    if (op instanceof OpJoin join) {
      return triplesOf(join.getLeft()).appendAll(triplesOf(join.getRight()));
    }
    if (op instanceof OpTable table && table.isJoinIdentity()) {
      return Vector.empty();
    }
    throw new InputException(
        name, "only basic graph patterns are supported, and this query uses " + op.getName());
  }

  /** The prefixes that the query declares. */
  public Map<String, String> prefixes() {
    return ImmutableSortedMap.copyOf(query.getPrefixMapping().getNsPrefixMap());
  }

  /** Is its answer a graph? */
  public boolean returnsGraph() {
    return query.isConstructType();
  }

  /** Runs the query. */
  public Answer run(Dataset data, Calculus calculus) {
    var poim = Poim.in(TripleGraphs.queries());
    Function<ConstructQuery, TripleGraph<Term>> result =
        basic -> poim.result(Rule.of(basic.cospan()), data.defaultGraph(), calculus).get();
    if (query.isConstructType()) {
      TripleGraph<Term> all = result.apply(asConstruct());
      TripleGraph<Term> wellFormed = Rdf.wellFormed(all);
      return new Answer.Graph(wellFormed, all.size() - wellFormed.size());
    }
    if (query.isAskType()) {
      return new Answer.Truth(
          !TripleGraphs.queries().matches(pattern, data.defaultGraph()).isEmpty());
    }
    SelectQuery select = asSelect();
    return new Answer.Table(select.table(result.apply(select.asConstruct())));
  }

  ConstructQuery asConstruct() {
    if (!query.isConstructType()) {
      throw new InputException(name, "this is not a CONSTRUCT query");
    }
    return ConstructQuery.of(
        pattern,
        TripleGraph.of(
            Vector.ofAll(query.getConstructTemplate().getTriples())
                .map(Nodes::toTriple)
                .filter(
                    triple ->
                        triple
                            .attributes()
                            .forAll(
                                term -> !(term instanceof Variable) || pattern.hasElement(term)))));
  }

  SelectQuery asSelect() {
    if (!query.isSelectType()) {
      throw new InputException(name, "this is not a SELECT query");
    }
    return new SelectQuery(pattern, Vector.ofAll(query.getResultVars()).map(Variable::named));
  }
}
