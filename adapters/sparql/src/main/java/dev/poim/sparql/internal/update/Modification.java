package dev.poim.sparql.internal.update;

import com.google.common.collect.Multimaps;
import dev.poim.sparql.internal.query.DatasetDescriptions;
import dev.poim.sparql.internal.query.Templates;
import dev.poim.sparql.internal.query.WhereClause;
import dev.poim.sparql.internal.syntax.Safety;
import dev.poim.sparql.internal.syntax.Translation;
import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.structures.Fact;
import dev.poim.triples.Dataset;
import dev.poim.triples.Term;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.modify.request.UpdateData;
import org.apache.jena.sparql.modify.request.UpdateDataInsert;
import org.apache.jena.sparql.modify.request.UpdateDeleteWhere;
import org.apache.jena.sparql.modify.request.UpdateLoad;
import org.apache.jena.sparql.modify.request.UpdateModify;
import org.apache.jena.update.Update;

/**
 * Any of the operations that delete and insert triples, in their common form.
 *
 * @param defaults the graphs that WHERE takes as its default graph, if not the dataset's own
 * @param keepsNamed does WHERE see all the named graphs, as under WITH?
 */
public record Modification(
    WhereClause where,
    Seq<Fact<Term>> deleted,
    Seq<Fact<Term>> inserted,
    Seq<Term> defaults,
    Seq<Term> named,
    boolean keepsNamed) {
  public static Option<Modification> of(String source, Update operation) {
    Seq<Term> none = Vector.empty();
    if (operation instanceof UpdateData data) {
      Seq<Fact<Term>> facts = Templates.facts(data.getQuads(), Option.none());
      boolean inserts = data instanceof UpdateDataInsert;
      return Option.some(
          new Modification(
              new WhereClause(source, OpTable.unit()),
              inserts ? Vector.empty() : facts,
              inserts ? facts : Vector.empty(),
              none,
              none,
              true));
    }
    if (operation instanceof UpdateDeleteWhere delete) {
      Op pattern =
          Vector.ofAll(Multimaps.index(delete.getQuads(), Quad::getGraph).asMap().entrySet())
              .<Op>map(
                  graph -> {
                    Op basic =
                        new OpBGP(
                            BasicPattern.wrap(
                                graph.getValue().stream().map(Quad::asTriple).toList()));
                    return Quad.isDefaultGraph(graph.getKey())
                        ? basic
                        : new OpGraph(graph.getKey(), basic);
                  })
              .fold(OpTable.unit(), OpJoin::create);
      return Option.some(
          new Modification(
              new WhereClause(source, pattern),
              Templates.facts(delete.getQuads(), Option.none()),
              Vector.empty(),
              none,
              none,
              true));
    }
    if (operation instanceof UpdateModify modify) {
      Option<Node> with = Option.of(modify.getWithIRI());
      boolean using = !modify.getUsing().isEmpty() || !modify.getUsingNamed().isEmpty();
      return Option.some(
          new Modification(
              new WhereClause(source, Translation.of(modify.getWherePattern())),
              Templates.facts(modify.getDeleteQuads(), with),
              Templates.facts(modify.getInsertQuads(), with),
              Vector.ofAll(using ? modify.getUsing() : with).map(Nodes::toTerm),
              Vector.ofAll(modify.getUsingNamed()).map(Nodes::toTerm),
              !using));
    }
    if (operation instanceof UpdateLoad load
        && !load.isSilent()
        && !load.getSource().startsWith("file:")) {
      Safety.localFile(source, "LOAD", load.getSource());
    }
    return Option.none();
  }

  /** The dataset that WHERE sees. */
  public Dataset view(Dataset data) {
    return defaults.isEmpty() && keepsNamed
        ? data
        : DatasetDescriptions.of(
            data,
            defaults,
            keepsNamed ? data.names() : named,
            absent -> Dataset.category().empty());
  }
}
