package dev.poim.triples;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.structures.Multirelation;
import io.vavr.collection.Seq;

/**
 * A basic select query (L, S). A variable of S that L lacks gives a column of nulls.
 *
 * @param pattern L
 * @param variables S, in the order of the columns
 */
public record SelectQuery(TripleGraph<Term> pattern, Seq<Variable> variables) {
  /** Refuses a variable that is selected twice. */
  public SelectQuery {
    checkArgument(
        variables.distinct().size() == variables.size(),
        "a variable is selected twice in %s",
        variables);
  }

  /** The associated construct query (L, Gr(S)). */
  public ConstructQuery asConstruct() {
    return ConstructQuery.of(
        pattern, RelationalGraph.template(variables.filter(pattern::hasElement)));
  }

  /** Rel(H), for the result H of {@link #asConstruct()}. */
  public Multirelation<Term> table(TripleGraph<Term> result) {
    return RelationalGraph.toMultirelation(result, variables.map(Variable::name));
  }
}
