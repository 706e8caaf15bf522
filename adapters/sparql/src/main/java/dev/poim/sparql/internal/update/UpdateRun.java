package dev.poim.sparql.internal.update;

import com.google.common.collect.Iterables;
import dev.poim.category.Span;
import dev.poim.rules.Calculus;
import dev.poim.rules.rewriting.MpocPo;
import dev.poim.sparql.Rdf;
import dev.poim.sparql.SparqlUpdate;
import dev.poim.sparql.internal.query.DatasetDescriptions;
import dev.poim.sparql.internal.query.Templates;
import dev.poim.sparql.internal.syntax.Safety;
import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.sparql.internal.terms.WellFormedness;
import dev.poim.structures.Fact;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.triples.Blank;
import dev.poim.triples.Dataset;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import dev.poim.triples.Variable;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.List;
import org.apache.jena.sparql.modify.request.Target;
import org.apache.jena.sparql.modify.request.UpdateAdd;
import org.apache.jena.sparql.modify.request.UpdateBinaryOp;
import org.apache.jena.sparql.modify.request.UpdateClear;
import org.apache.jena.sparql.modify.request.UpdateCreate;
import org.apache.jena.sparql.modify.request.UpdateDropClear;
import org.apache.jena.sparql.modify.request.UpdateLoad;
import org.apache.jena.sparql.modify.request.UpdateMove;
import org.apache.jena.update.Update;

/** A dataset while an update request is applied to it. */
public final class UpdateRun {
  private final String source;
  private Dataset data;
  private long illFormed;

  public UpdateRun(String source, Dataset data) {
    this.source = source;
    this.data = data;
  }

  public Dataset current() {
    return data;
  }

  /** A graph that has triples needs no declaration, and a file would give it none. */
  public SparqlUpdate.Updated result() {
    step(
        datasetOf(
            Vector.ofAll(data.facts(Dataset.GRAPH))
                .filter(graph -> !data.triples(graph.get(0)).isEmpty())),
        datasetOf(List.of()));
    return new SparqlUpdate.Updated(data, illFormed);
  }

  public void modify(Modification change, Calculus calculus) {
    Templates templates =
        Templates.over(
            change.where(),
            change.deleted().appendAll(change.inserted()),
            change.view(data),
            calculus);
    Dataset inserted =
        change.inserted().isEmpty() ? datasetOf(List.of()) : templates.image(change.inserted());
    Dataset wellFormed = WellFormedness.filter(inserted);
    illFormed += inserted.size() - wellFormed.size();
    step(
        change.deleted().isEmpty() ? datasetOf(List.of()) : templates.image(change.deleted()),
        wellFormed);
  }

  /** What an operation leaves at each of its solutions by itself. */
  public static Seq<Dataset> atEachSolution(String source, Modification change, Dataset data) {
    Seq<Fact<Term>> both = change.deleted().appendAll(change.inserted());
    Seq<Term> terms = both.flatMap(Fact::arguments).distinct();
    Seq<Term> variables = terms.filter(Variable.class::isInstance);
    var supply = data.toBuilder();
    var blanks =
        terms
            .filter(Blank.class::isInstance)
            .toLinkedMap(blank -> blank, blank -> Option.some(supply.fresh()));
    return Vector.ofAll(
            change
                .where()
                .table(Templates.variables(both), change.view(data), Calculus.DIRECT)
                .rows())
        .map(
            row -> {
              var values = blanks.merge(variables.zip(row).toMap(pair -> pair));
              UpdateRun run = new UpdateRun(source, data);
              run.step(
                  datasetOf(instance(change.deleted(), values)),
                  WellFormedness.filter(datasetOf(instance(change.inserted(), values))));
              return run.result().dataset();
            });
  }

  /** A triple with an unbound variable is left out. */
  private static Seq<Fact<Term>> instance(
      Seq<Fact<Term>> template, Map<Term, Option<Term>> values) {
    return template.flatMap(
        fact ->
            Option.traverse(fact.arguments(), term -> values.getOrElse(term, Option.some(term)))
                .map(arguments -> new Fact<>(fact.relation(), arguments)));
  }

  /** The span L ← ∅ → R, where the data's blanks are fixed, so that R can speak of them. */
  private void step(Dataset deleted, Dataset inserted) {
    var category = Dataset.category().alsoFixing(data);
    Dataset pattern = category.intersection(deleted, data);
    Dataset nothing = category.empty();
    data =
        MpocPo.derive(
                category,
                Span.of(
                    category,
                    category.inclusion(nothing, pattern),
                    category.inclusion(nothing, inserted)),
                category.inclusion(pattern, data))
            .get()
            .result();
  }

  /** LOAD, CREATE, CLEAR, DROP, ADD, COPY and MOVE. */
  public void manage(Update operation) {
    if (operation instanceof UpdateLoad load) {
      load(load);
    } else if (operation instanceof UpdateCreate create) {
      Term name = Nodes.toTerm(create.getGraph());
      if (data.names().contains(name) && !create.isSilent()) {
        throw new InputException(source, "CREATE: the graph " + name + " is there already");
      }
      step(datasetOf(List.of()), datasetOf(declarations(Vector.of(Option.some(name)))));
    } else if (operation instanceof UpdateDropClear clear) {
      Seq<Option<Term>> graphs = existing(clear.getTarget(), clear.isSilent());
      step(
          whole(graphs),
          datasetOf(clear instanceof UpdateClear ? declarations(graphs) : List.of()));
    } else {
      UpdateBinaryOp transfer = (UpdateBinaryOp) operation;
      Option<Term> to = nameOf(transfer.getDest());
      for (Option<Term> from : existing(transfer.getSrc(), transfer.isSilent()).remove(to)) {
        Seq<Option<Term>> emptied =
            transfer instanceof UpdateAdd
                ? Vector.empty()
                : transfer instanceof UpdateMove ? Vector.of(from, to) : Vector.of(to);
        step(
            whole(emptied),
            datasetOf(
                Iterables.concat(
                    DatasetDescriptions.facts(triples(from), to), declarations(Vector.of(to)))));
      }
    }
  }

  private void load(UpdateLoad load) {
    try {
      Source file = Safety.localFile(source, "LOAD", load.getSource());
      Dataset read = Rdf.reader().read(file).dataset();
      if (load.getDest() != null && !read.names().isEmpty()) {
        throw new InputException(
            file.name(), "it has named graphs, so it cannot be loaded INTO one");
      }
      Dataset placed =
          load.getDest() == null
              ? read
              : datasetOf(
                  DatasetDescriptions.facts(
                      read.defaultGraph().triples(), Option.some(Nodes.toTerm(load.getDest()))));
      step(
          datasetOf(List.of()),
          Dataset.category().target(Dataset.category().renameApart(placed, data).forward()));
    } catch (InputException unreadable) {
      if (!load.isSilent()) {
        throw unreadable;
      }
    }
  }

  private Seq<Option<Term>> existing(Target target, boolean silent) {
    Seq<Option<Term>> all = data.names().map(Option::some).prepend(Option.none());
    Seq<Option<Term>> found =
        target.isAll()
            ? all
            : target.isAllNamed() ? all.tail() : all.filter(nameOf(target)::equals);
    if (found.isEmpty() && target.isOneNamedGraph() && !silent) {
      throw new InputException(
          source, "there is no graph " + nameOf(target).get() + "; add SILENT to go on without it");
    }
    return found;
  }

  private static Option<Term> nameOf(Target target) {
    return Option.of(target.getGraph()).map(Nodes::toTerm);
  }

  private List<Triple<Term>> triples(Option<Term> graph) {
    return graph.map(data::triples).getOrElse(() -> data.defaultGraph().triples());
  }

  private Dataset whole(Seq<Option<Term>> graphs) {
    return datasetOf(
        Iterables.concat(
            graphs
                .map(graph -> DatasetDescriptions.facts(triples(graph), graph))
                .append(declarations(graphs))));
  }

  private static List<Fact<Term>> declarations(Seq<Option<Term>> graphs) {
    return graphs
        .flatMap(graph -> graph)
        .map(name -> new Fact<>(Dataset.GRAPH, Vector.of(name)))
        .asJava();
  }

  private static Dataset datasetOf(Iterable<Fact<Term>> facts) {
    return Dataset.of(Dataset.builder().addAll(facts).build());
  }
}
