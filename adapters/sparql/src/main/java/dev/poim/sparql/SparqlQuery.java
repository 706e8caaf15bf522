package dev.poim.sparql;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Lists;
import dev.poim.rules.Calculus;
import dev.poim.rules.Rule;
import dev.poim.sparql.internal.query.DatasetDescriptions;
import dev.poim.sparql.internal.query.Templates;
import dev.poim.sparql.internal.query.WhereClause;
import dev.poim.sparql.internal.rules.Branch;
import dev.poim.sparql.internal.rules.BranchCompiler;
import dev.poim.sparql.internal.syntax.Safety;
import dev.poim.sparql.internal.syntax.SparqlSyntax;
import dev.poim.sparql.internal.syntax.Translation;
import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.sparql.internal.write.BlankLabels;
import dev.poim.sparql.internal.write.RowWriter;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Multirelation;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.TableFormat;
import dev.poim.triples.Blank;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.RelationalGraph;
import dev.poim.triples.SelectQuery;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.TripleGraphs;
import dev.poim.triples.Variable;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.sparql.core.Var;

/**
 * A parsed query, ready to run any number of times. It is compiled to the engine's algebra, and its
 * template is instantiated by POIM steps.
 */
public final class SparqlQuery {
  private final String name;
  private final org.apache.jena.query.Query query;
  private final WhereClause where;
  private final Seq<Fact<Term>> template;
  private final Seq<Var> projected;
  private final boolean mayBeIllFormed;
  private final Supplier<Either<String, Seq<Rule<Dataset, Homomorphism<Term>>>>> compiled;

  SparqlQuery(Source source, Map<String, String> prefixes) {
    name = source.name();
    query = SparqlSyntax.parseQuery(source, prefixes);

    where = SparqlSyntax.guarded(name, () -> new WhereClause(name, Translation.of(query)));
    template =
        query.isConstructType()
            ? Templates.facts(query.getConstructTemplate().getQuads(), Option.none())
            : Vector.empty();
    projected = query.isAskType() ? Vector.empty() : Vector.ofAll(query.getProjectVars());
    mayBeIllFormed = Templates.mayBeIllFormed(template, where);
    compiled =
        Suppliers.memoize(
            () ->
                where
                    .branches()
                    .map(
                        branches ->
                            branches.map(branch -> branch.rule(Dataset.category(), template))));
  }

  /** The prefixes that the query declares. */
  public Map<String, String> prefixes() {
    return ImmutableSortedMap.copyOf(query.getPrefixMapping().getNsPrefixMap());
  }

  /** Is it a CONSTRUCT or a DESCRIBE? */
  public boolean returnsGraph() {
    return query.isConstructType() || query.isDescribeType();
  }

  /** The columns of a SELECT; none for any other query. */
  public Option<Seq<String>> columns() {
    return Option.when(query.isSelectType(), () -> Vector.ofAll(query.getResultVars()));
  }

  /** What is legal but likely a slip: the variables of the result that nothing binds. */
  public Seq<String> warnings() {
    Seq<String> wanted =
        columns()
            .getOrElse(
                () ->
                    template
                        .flatMap(Fact::arguments)
                        .filter(Variable.class::isInstance)
                        .map(variable -> ((Variable) variable).name()));
    return wanted
        .distinct()
        .filter(variable -> !where.mentions(Var.alloc(variable)))
        .map(variable -> name + ": ?" + variable + " is bound nowhere in the query");
  }

  /**
   * The graph of a CONSTRUCT or a DESCRIBE, by the direct calculus.
   *
   * @throws InputException if it is another kind of query
   */
  public TripleGraph<Term> construct(TripleGraph<Term> data) {
    return as(Answer.Graph.class, returnsGraph(), "a CONSTRUCT", data).graph();
  }

  /** The table of a SELECT, likewise. */
  public Multirelation<Term> select(TripleGraph<Term> data) {
    return as(Answer.Table.class, query.isSelectType(), "a SELECT", data).table();
  }

  /** The answer of an ASK, likewise. */
  public boolean ask(TripleGraph<Term> data) {
    return as(Answer.Truth.class, query.isAskType(), "an ASK", data).holds();
  }

  private <T extends Answer> T as(
      Class<T> kind, boolean fits, String wanted, TripleGraph<Term> data) {
    if (!fits) {
      throw new InputException(name, "this is not " + wanted);
    }
    return kind.cast(run(Dataset.of(data), Calculus.DIRECT));
  }

  /**
   * Runs the query. FROM picks graphs of the data, or else reads local files.
   *
   * @throws InputException if FROM names neither, or the calculus cannot serve the query
   */
  public Answer run(Dataset data, Calculus calculus) {
    return SparqlSyntax.guarded(name, () -> answer(described(data), calculus));
  }

  /**
   * Runs a SELECT, and writes its rows as {@link SparqlResults} does. In CSV, TSV and JSON they are
   * written as they are found, so the table need not fit in memory.
   *
   * @return the number of rows
   * @throws InputException as {@link #run} does, and if it is another kind of query
   */
  public long write(
      Dataset data, Calculus calculus, TableFormat format, Map<String, String> prefixes, Writer out)
      throws IOException {
    if (!query.isSelectType()) {
      throw new InputException(name, "this is not a SELECT");
    }
    if (!RowWriter.streams(format)) {
      Multirelation<Term> table = ((Answer.Table) run(data, calculus)).table();
      SparqlResults.write(table, format, prefixes, out);
      return table.size();
    }
    Dataset described = described(data);
    RowWriter rows =
        new RowWriter(format, columns().get(), new BlankLabels(described::hasElement), out);
    try {
      long count =
          SparqlSyntax.guarded(name, () -> where.write(projected, described, calculus, rows));
      rows.finish();
      out.flush();
      return count;
    } catch (UncheckedIOException unwritten) {
      throw unwritten.getCause();
    }
  }

  /**
   * Finds the solutions by the direct calculus, and tells the steps of the plan, each with its
   * estimated and its real number of rows. The text is for people, and may change.
   */
  public String plan(Dataset data) {
    return SparqlSyntax.guarded(
        name,
        () ->
            where.plan(
                query.isConstructType() ? Templates.variables(template) : projected,
                query.isAskType(),
                described(data),
                prefixes()));
  }

  private Dataset described(Dataset data) {
    return !query.hasDatasetDescription()
        ? data
        : DatasetDescriptions.of(
            data,
            Vector.ofAll(query.getGraphURIs()).map(Iri::new),
            Vector.ofAll(query.getNamedGraphURIs()).map(Iri::new),
            iri -> Rdf.reader().read(Safety.localFile(name, "FROM", iri.value())).dataset());
  }

  private Answer answer(Dataset data, Calculus calculus) {
    if (query.isAskType()) {
      return new Answer.Truth(where.holds(data, calculus));
    }
    if (query.isConstructType()) {
      TripleGraph<Term> all =
          compiled
              .get()
              .map(rules -> Templates.image(Dataset.category(), rules, template, data, calculus))
              .getOrElse(() -> Templates.over(where, template, data, calculus).image(template))
              .defaultGraph();
      TripleGraph<Term> wellFormed = mayBeIllFormed ? Rdf.wellFormed(all) : all;
      return new Answer.Graph(wellFormed, all.size() - wellFormed.size());
    }
    Multirelation<Term> table = where.table(projected, data, calculus);
    return query.isSelectType()
        ? new Answer.Table(table)
        : new Answer.Graph(describe(table, data.defaultGraph()), 0);
  }

  /** The triples of each resource and, in turn, of the blanks that they lead to. */
  private TripleGraph<Term> describe(Multirelation<Term> table, TripleGraph<Term> graph) {
    Set<Term> seen = new LinkedHashSet<>(Lists.transform(query.getResultURIs(), Nodes::toTerm));
    table.rows().forEach(row -> row.forEach(cell -> cell.forEach(seen::add)));
    List<Triple<Term>> found = new ArrayList<>();
    for (Deque<Term> waiting = new ArrayDeque<>(seen); !waiting.isEmpty(); ) {
      for (Triple<Term> triple : graph.about(waiting.remove())) {
        found.add(triple);
        if (triple.object() instanceof Blank && seen.add(triple.object())) {
          waiting.add(triple.object());
        }
      }
    }
    return TripleGraph.of(found);
  }

  /**
   * The rules of a CONSTRUCT, one for each alternative of its UNIONs, with FILTER and EXISTS as
   * their conditions. Those of a SELECT have the template Gr(S).
   *
   * @throws InputException naming what keeps the query from being such rules
   */
  public Seq<Rule<TripleGraph<Term>, Homomorphism<Term>>> rules() {
    return branches()
        .map(
            branch ->
                branch
                    .rule(
                        TripleGraphs.queries(),
                        query.isConstructType()
                            ? template
                            : Vector.ofAll(
                                RelationalGraph.template(
                                        projected
                                            .filter(branch.bound()::containsKey)
                                            .map(column -> Variable.named(column.getName())))
                                    .facts()))
                    .named(name));
  }

  /**
   * The rules of a CONSTRUCT over a whole dataset: GRAPH reads the named graphs, and the template
   * writes the default one.
   *
   * @throws InputException naming what keeps the query from being such rules
   */
  public Seq<Rule<Dataset, Homomorphism<Term>>> datasetRules() {
    if (!query.isConstructType()) {
      throw new InputException(name, "this is not a CONSTRUCT");
    }
    return branches(Either::right)
        .map(branch -> branch.rule(Dataset.category(), template).named(name));
  }

  private Seq<Branch> branches() {
    return branches(BranchCompiler::inDefaultGraph);
  }

  private Seq<Branch> branches(Function<Seq<Branch>, Either<String, Seq<Branch>>> check) {
    String other =
        query.hasDatasetDescription() ? "FROM" : query.isDescribeType() ? "DESCRIBE" : "";
    return (other.isEmpty() ? where.selected() : Either.<String, Seq<Branch>>left(other))
        .flatMap(check)
        .getOrElseThrow(
            why ->
                new InputException(
                    name,
                    "this is not a plain rule, since it has "
                        + why
                        + "; a rule may have basic patterns, FILTER, UNION and EXISTS"));
  }

  Rule<TripleGraph<Term>, Homomorphism<Term>> asConstruct() {
    if (!query.isConstructType() || branches().size() > 1) {
      throw new InputException(
          name,
          "this is not one CONSTRUCT rule; Sparql.query takes any query, and its rules() are one for each alternative of a UNION");
    }
    return rules().head();
  }

  SelectQuery asSelect() {
    if (!query.isSelectType() || branches().size() > 1 || branches().head().hasTests()) {
      throw new InputException(name, "this is not a basic SELECT; Sparql.query takes any query");
    }
    return new SelectQuery(
        branches().head().pattern(TripleGraphs.queries()), columns().get().map(Variable::named));
  }
}
