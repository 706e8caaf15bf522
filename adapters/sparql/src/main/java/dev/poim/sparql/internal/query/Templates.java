package dev.poim.sparql.internal.query;

import com.google.common.collect.Maps;
import dev.poim.rules.Calculus;
import dev.poim.rules.Poim;
import dev.poim.rules.Rule;
import dev.poim.sparql.internal.rules.Branch;
import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Multirelation;
import dev.poim.structures.Structure;
import dev.poim.triples.Blank;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.RelationalGraph;
import dev.poim.triples.Term;
import dev.poim.triples.Variable;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;

/**
 * Instantiates templates by POIM steps. A solution that leaves variables unbound is a match of the
 * sub-rule that it does bind.
 */
public final class Templates {
  private final Dataset data;
  private final Seq<Branch> branches;
  private final Calculus calculus;

  private Templates(Dataset data, Seq<Branch> branches, Calculus calculus) {
    this.data = data;
    this.branches = branches;
    this.calculus = calculus;
  }

  /** Prepares for templates over the variables of some facts. */
  public static Templates over(
      WhereClause where, Seq<Fact<Term>> facts, Dataset data, Calculus calculus) {
    if (where.branches().isRight()) {
      return new Templates(data, where.branches().get(), calculus);
    }
    Seq<Var> columns =
        facts
            .flatMap(Fact::arguments)
            .filter(Variable.class::isInstance)
            .distinct()
            .map(variable -> Var.alloc(((Variable) variable).name()));
    return relational(where.table(columns, data, calculus), columns, data, calculus);
  }

  /**
   * Any solutions, as a relational graph. The rows that bind the same variables are the matches of
   * one pattern.
   */
  private static Templates relational(
      Multirelation<Term> table, Seq<Var> columns, Dataset data, Calculus calculus) {
    Structure.Builder<Term> graph = Dataset.builder();
    int firstRow =
        Math.max(
            Term.attributes().numberOf(data.toBuilder().fresh()),
            1
                + table.rows().stream()
                    .flatMap(row -> row.flatMap(cell -> cell).toJavaStream())
                    .mapToInt(Term.attributes()::numberOf)
                    .max()
                    .orElse(0));
    Map<Seq<Var>, Integer> kinds = new LinkedHashMap<>();
    int number = firstRow;
    for (Seq<Option<Term>> cells : table.rows()) {
      Arq.checkInterrupt();
      Seq<Var> bound =
          columns
              .zipWith(cells, (column, cell) -> cell.map(value -> column))
              .flatMap(column -> column);
      graph.addAll(
          row(
              Term.attributes().numbered(0, number++),
              kinds.computeIfAbsent(bound, unused -> kinds.size()),
              cells.flatMap(cell -> cell)));
    }
    return new Templates(
        Dataset.of(graph.build()),
        Vector.ofAll(kinds.entrySet())
            .map(
                kind ->
                    new Branch(
                        row(
                            Variable.named("the row"),
                            kind.getValue(),
                            kind.getKey().map(Nodes::toTerm)),
                        Maps.toMap(kind.getKey(), Nodes::toTerm),
                        Vector.empty(),
                        false)),
        calculus);
  }

  private static Seq<Fact<Term>> row(Term row, int kind, Seq<Term> cells) {
    return cells
        .append(row)
        .zipWithIndex(
            (cell, column) ->
                new Fact<>(
                    Dataset.TRIPLE,
                    Vector.of(row, RelationalGraph.column(kind + "." + column), cell)));
  }

  /** The image of a template over all the solutions, ill-formed triples included. */
  public Dataset image(Seq<Fact<Term>> template) {
    return image(branches.map(branch -> branch.rule(Dataset.category(), template)), data, calculus);
  }

  public static Dataset image(
      Seq<Rule<Dataset, Homomorphism<Term>>> rules, Dataset data, Calculus calculus) {
    var category = Dataset.category();
    Seq<Dataset> images = rules.map(rule -> Poim.in(category).result(rule, data, calculus).get());
    return images.size() == 1
        ? images.head()
        : category.alsoFixing(data).coproduct(images).get().object();
  }

  /** Can the image have a triple that is not RDF, though the data has none? */
  public static boolean mayBeIllFormed(Seq<Fact<Term>> template, WhereClause where) {
    return where.branches().isLeft()
        || where
            .branches()
            .get()
            .exists(
                branch ->
                    branch
                        .boundPart(template)
                        .exists(
                            fact ->
                                IntStream.range(1, fact.arguments().size())
                                    .anyMatch(
                                        fromEnd -> {
                                          Term term = fact.arguments().reverse().get(fromEnd);
                                          return !(term instanceof Variable
                                              ? branch
                                                  .facts()
                                                  .exists(
                                                      read ->
                                                          read.arguments()
                                                              .reverse()
                                                              .slice(1, fromEnd == 1 ? 2 : 4)
                                                              .contains(term))
                                              : term instanceof Iri
                                                  || (term instanceof Blank && fromEnd > 1));
                                        })));
  }

  /** The facts of a template. Its blanks get labels that no pattern has. */
  public static Seq<Fact<Term>> facts(List<Quad> quads, Option<Node> defaultGraph) {
    Map<Node, Term> blanks = new HashMap<>();
    return Vector.ofAll(quads)
        .map(
            quad ->
                Nodes.toFact(
                    quad.isTriple() || quad.isDefaultGraph()
                        ? defaultGraph
                        : Option.some(quad.getGraph()),
                    quad.asTriple(),
                    node ->
                        node.isBlank() || Var.isBlankNodeVar(node)
                            ? blanks.computeIfAbsent(
                                node, unused -> Blank.labelled("new" + (blanks.size() + 1)))
                            : Nodes.toTerm(node)));
  }
}
