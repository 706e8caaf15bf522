package dev.poim.sparql.internal.query;

import com.google.common.collect.Maps;
import dev.poim.rules.Calculus;
import dev.poim.rules.Poim;
import dev.poim.rules.Rule;
import dev.poim.sparql.internal.rules.Branch;
import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.sparql.internal.terms.WellFormedness;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.triples.Blank;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.Term;
import dev.poim.triples.TermSet;
import dev.poim.triples.Variable;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;

/**
 * Instantiates templates by POIM steps. A solution that leaves variables unbound is a match of the
 * sub-rule that it does bind.
 */
public final class Templates {
  private final StructureCategory<Term, Structure<Term>> category;
  private final Structure<Term> data;
  private final Seq<Branch> branches;
  private final Calculus calculus;

  private Templates(Structure<Term> data, Seq<Branch> branches, Calculus calculus) {
    this.category = StructureCategory.of(data.signature(), Term.attributes(), TermSet.I);
    this.data = data;
    this.branches = branches;
    this.calculus = calculus;
  }

  /**
   * Prepares for templates over the variables of some facts. Where the clause is no rules, its
   * solutions become facts: the rows that bind the same variables are one relation, and so the
   * matches of one pattern.
   */
  public static Templates over(
      WhereClause where, Seq<Fact<Term>> facts, Dataset data, Calculus calculus) {
    if (where.branches().isRight()) {
      return new Templates(data, where.branches().get(), calculus);
    }
    Seq<Var> columns = variables(facts);
    boolean makesBlanks = hasBlank(facts);
    List<Branch> kinds = new ArrayList<>();
    WhereClause.Solutions solutions = where.solutions(columns, data, calculus);
    Structure<Term> rows =
        solutions.algebra.facts(
            solutions.rows,
            solutions.columns,
            makesBlanks,
            facts.flatMap(Fact::arguments).filter(Term::isIdentifier),
            bound -> {
              bound.forEach(
                  some ->
                      kinds.add(
                          kind(
                              kinds.size(),
                              Vector.ofAll(some.stream().mapToObj(columns::get)),
                              makesBlanks)));
              return signature(data.signature(), kinds);
            });
    return new Templates(rows, Vector.ofAll(kinds), calculus);
  }

  private static Branch kind(int index, Seq<Var> bound, boolean keepsRepeats) {
    Seq<Term> cells = bound.map(Nodes::toTerm);
    Fact<Term> row =
        new Fact<>(
            "solution" + index,
            keepsRepeats || bound.isEmpty() ? cells.append(Variable.named("the row")) : cells);
    return new Branch(Vector.of(row), Maps.toMap(bound, Nodes::toTerm), Vector.empty(), false);
  }

  private static Signature signature(Signature datasets, List<Branch> kinds) {
    String term = datasets.valueSorts().head();
    Signature.Builder signature = Signature.builder("datasets with solutions").values(term);
    BiConsumer<String, Integer> declare =
        (name, arity) ->
            signature.relation(name, Collections.nCopies(arity, term).toArray(String[]::new));
    datasets.relations().forEach(relation -> declare.accept(relation.name(), relation.arity()));
    kinds.forEach(
        kind ->
            declare.accept(kind.facts().head().relation(), kind.facts().head().arguments().size()));
    return signature.build();
  }

  /** The variables of a template. */
  public static Seq<Var> variables(Seq<Fact<Term>> template) {
    return template
        .flatMap(Fact::arguments)
        .filter(Variable.class::isInstance)
        .distinct()
        .map(variable -> Var.alloc(((Variable) variable).name()));
  }

  private static boolean hasBlank(Seq<Fact<Term>> template) {
    return template.exists(fact -> fact.arguments().exists(Blank.class::isInstance));
  }

  /** The image of a template over all the solutions, ill-formed triples included. */
  public Dataset image(Seq<Fact<Term>> template) {
    return Dataset.of(
        image(
                category,
                branches.map(branch -> branch.rule(category, template)),
                template,
                data,
                calculus)
            .under(Dataset.category().signature()));
  }

  /**
   * The results of the rules of one template, glued. With no new blank to keep apart, that is their
   * union.
   */
  public static <S extends Structure<Term>> S image(
      StructureCategory<Term, S> category,
      Seq<Rule<S, Homomorphism<Term>>> rules,
      Seq<Fact<Term>> template,
      S data,
      Calculus calculus) {
    Seq<S> images = rules.map(rule -> Poim.in(category).result(rule, data, calculus).get());
    return images.isEmpty()
        ? category.empty()
        : images.size() == 1 || !hasBlank(template)
            ? images.reduceLeft(category::union)
            : category.alsoFixing(data).coproduct(images).get().object();
  }

  /** Can the image have a triple that is not RDF, though the data has none? */
  public static boolean mayBeIllFormed(Seq<Fact<Term>> template, WhereClause where) {
    return where
        .branches()
        .forAll(
            all ->
                all.exists(
                    branch -> !branch.boundPart(template).forAll(fact -> isRdf(fact, branch))));
  }

  private static boolean isRdf(Fact<Term> fact, Branch branch) {
    Seq<Term> nodes = branch.facts().flatMap(read -> read.arguments().init());
    Seq<Term> predicates = branch.facts().map(read -> read.arguments().init().last());
    Term predicate = fact.arguments().init().last();
    return (predicate instanceof Iri || predicates.contains(predicate))
        && fact.arguments()
            .dropRight(2)
            .forAll(
                term ->
                    WellFormedness.isNode(term)
                        || (term instanceof Variable && nodes.contains(term)));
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
