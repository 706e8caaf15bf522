package dev.poim.sparql;

import com.google.common.collect.ImmutableSortedMap;
import dev.poim.rules.Calculus;
import dev.poim.rules.Rule;
import dev.poim.rules.rewriting.Strategy;
import dev.poim.sparql.internal.query.Templates;
import dev.poim.sparql.internal.rules.Branch;
import dev.poim.sparql.internal.rules.BranchCompiler;
import dev.poim.sparql.internal.syntax.SparqlSyntax;
import dev.poim.sparql.internal.update.Modification;
import dev.poim.sparql.internal.update.UpdateRun;
import dev.poim.structures.Edit;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.triples.Dataset;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.TripleGraphs;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.jena.sparql.modify.request.UpdateLoad;
import org.apache.jena.update.Update;
import org.apache.jena.update.UpdateRequest;

/**
 * A parsed update request. Each operation is one MPOC-PO step over all its solutions: the two
 * templates are instantiated by POIM, and the step's span goes from the one image to the other.
 */
public final class SparqlUpdate {
  /**
   * What an update leaves.
   *
   * @param dataset the whole dataset afterwards
   * @param illFormed how many triples were not inserted because they are not RDF
   */
  public record Updated(Dataset dataset, long illFormed) {}

  private final String name;
  private final Map<String, String> prefixes;
  private final Seq<Update> operations;

  SparqlUpdate(Source source, Map<String, String> given) {
    UpdateRequest request = SparqlSyntax.parseUpdate(source, given);
    name = source.name();
    prefixes = ImmutableSortedMap.copyOf(request.getPrefixMapping().getNsPrefixMap());
    operations = Vector.ofAll(request.getOperations());
    SparqlSyntax.guarded(name, () -> operations.map(operation -> Modification.of(name, operation)));
  }

  /** The prefixes that the request declares. */
  public Map<String, String> prefixes() {
    return prefixes;
  }

  /**
   * Applies the request to a graph, by the direct calculus, and gives the default graph afterwards.
   */
  public TripleGraph<Term> apply(TripleGraph<Term> data) {
    return run(Dataset.of(data), Calculus.DIRECT).dataset().defaultGraph();
  }

  /**
   * Applies the request. The data is left as it is.
   *
   * @throws InputException if an operation without SILENT fails, or LOAD names anything but a local
   *     file
   */
  public Updated run(Dataset data, Calculus calculus) {
    return SparqlSyntax.guarded(
        name,
        () -> {
          UpdateRun rewriting = new UpdateRun(name, data);
          operations.forEach(
              operation ->
                  Modification.of(name, operation)
                      .peek(change -> rewriting.modify(change, calculus))
                      .onEmpty(() -> rewriting.manage(operation)));
          return rewriting.result();
        });
  }

  /**
   * Applies the request as {@link #run} does, and tells the plan of each WHERE as {@link
   * SparqlQuery#plan} does.
   */
  public String plan(Dataset data) {
    return SparqlSyntax.guarded(
        name,
        () -> {
          UpdateRun run = new UpdateRun(name, data);
          StringBuilder plans = new StringBuilder();
          operations.forEachWithIndex(
              (operation, index) -> {
                plans.append(operations.size() == 1 ? "" : "Operation " + (index + 1) + "\n");
                Modification.of(name, operation)
                    .peek(
                        change -> {
                          plans.append(
                              change
                                  .where()
                                  .plan(
                                      Templates.variables(
                                          change.deleted().appendAll(change.inserted())),
                                      false,
                                      change.view(run.current()),
                                      prefixes));
                          run.modify(change, Calculus.DIRECT);
                        })
                    .onEmpty(
                        () -> {
                          plans.append("It acts on whole graphs.\n");
                          run.manage(operation);
                        });
              });
          return plans.toString();
        });
  }

  /**
   * Each operation as a strategy of one step, which deletes and inserts for one solution. An
   * explorer tries every solution.
   *
   * @param label what the steps are called; several operations add their numbers
   * @throws InputException if an operation acts on whole graphs
   */
  public Seq<Strategy<Dataset, Homomorphism<Term>>> bySolution(String label) {
    return operations.zipWithIndex(
        (operation, index) -> {
          Modification change =
              Modification.of(name, operation)
                  .getOrElseThrow(() -> notARule("an operation on whole graphs"));
          return Strategy.anyResult(
              operations.size() == 1 ? label : label + "_" + (index + 1),
              data ->
                  SparqlSyntax.guarded(name, () -> UpdateRun.atEachSolution(name, change, data)));
        });
  }

  /**
   * The one DELETE/INSERT operation as a rewriting rule, to apply under any semantics.
   *
   * @throws InputException unless its WHERE is one plain rule that holds all that it deletes
   */
  public Edit<Term, TripleGraph<Term>> rule() {
    Modification change =
        Option.when(operations.size() == 1, operations::head)
            .flatMap(operation -> Modification.of(name, operation))
            .getOrElseThrow(() -> notARule("more than one DELETE or INSERT operation"));
    Seq<Branch> branches =
        change
            .where()
            .branches()
            .flatMap(BranchCompiler::inDefaultGraph)
            .getOrElseThrow(this::notARule);
    Branch branch = branches.head();
    Seq<Fact<Term>> inserted = branch.boundPart(change.inserted());
    if (branches.size() > 1
        || !change.defaults().appendAll(change.named()).isEmpty()
        || inserted.exists(fact -> !fact.relation().equals(Dataset.TRIPLE))) {
      throw notARule("UNION or a named graph");
    }
    if (!branch.facts().containsAll(branch.boundPart(change.deleted()))) {
      throw notARule("a triple in DELETE that is not in WHERE");
    }
    var category = TripleGraphs.queries();
    TripleGraph<Term> before = branch.pattern(category);
    return category
        .edit(
            before,
            category.object(
                category.empty().toBuilder()
                    .addAll(branch.facts().removeAll(change.deleted()))
                    .addAll(inserted)
                    .build()))
        .when(branch.condition(category, before));
  }

  /**
   * The operations as POIM rules, for a chase.
   *
   * @throws InputException unless each only inserts, into the default graph, and its WHERE is plain
   *     rules
   */
  public Seq<Rule<TripleGraph<Term>, Homomorphism<Term>>> insertions() {
    return insertions(TripleGraphs.queries(), false);
  }

  /**
   * The same over a whole dataset, where GRAPH reads and writes the named graphs.
   *
   * @throws InputException unless each operation only inserts, and its WHERE is plain rules
   */
  public Seq<Rule<Dataset, Homomorphism<Term>>> datasetInsertions() {
    return insertions(Dataset.category(), true);
  }

  private <S extends Structure<Term>> Seq<Rule<S, Homomorphism<Term>>> insertions(
      StructureCategory<Term, S> category, boolean hasNamedGraphs) {
    List<Rule<S, Homomorphism<Term>>> rules = new ArrayList<>();
    for (int index = 0; index < operations.size(); index++) {
      Modification change =
          Modification.of(name, operations.get(index))
              .filter(
                  found ->
                      found.deleted().isEmpty()
                          && found.defaults().appendAll(found.named()).isEmpty())
              .filter(
                  found ->
                      hasNamedGraphs
                          || found
                              .inserted()
                              .forAll(fact -> fact.relation().equals(Dataset.TRIPLE)))
              .getOrElseThrow(
                  () ->
                      notARule(
                          "an operation that does more than insert"
                              + (hasNamedGraphs
                                  ? ", or WITH or USING"
                                  : " into the default graph")));
      Seq<Branch> branches =
          change
              .where()
              .branches()
              .flatMap(
                  all -> hasNamedGraphs ? Either.right(all) : BranchCompiler.inDefaultGraph(all))
              .getOrElseThrow(this::notARule);
      for (Branch branch : branches) {
        rules.add(
            branch
                .rule(category, change.inserted())
                .named(operations.size() == 1 ? name : name + ", operation " + (index + 1)));
      }
    }
    return Vector.ofAll(rules);
  }

  /**
   * What is legal but likely a slip: each LOAD SILENT that will be passed over, since it names no
   * local file.
   */
  public Seq<String> warnings() {
    return operations.flatMap(
        operation ->
            operation instanceof UpdateLoad load && !load.getSource().startsWith("file:")
                ? Option.some(
                    name
                        + ": LOAD SILENT <"
                        + load.getSource()
                        + "> is refused and passed over: a query opens no network connection")
                : Option.none());
  }

  private InputException notARule(String why) {
    return new InputException(name, "this is not a plain rule, since it has " + why);
  }
}
