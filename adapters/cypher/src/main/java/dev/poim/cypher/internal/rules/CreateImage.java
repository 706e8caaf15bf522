package dev.poim.cypher.internal.rules;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.poim.category.Condition;
import dev.poim.category.ObstructedException;
import dev.poim.cypher.internal.plan.PatternCompiler;
import dev.poim.cypher.internal.run.Pipeline;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Statement;
import dev.poim.cypher.internal.update.CreateStep;
import dev.poim.cypher.internal.values.Failure;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphBuilder;
import dev.poim.properties.PropertyGraphs;
import dev.poim.rules.Calculus;
import dev.poim.rules.Poim;
import dev.poim.rules.Rule;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Symbol;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The image of a query that ends in CREATE: what its template makes, and the nodes that this
 * touches.
 */
public final class CreateImage {
  private static final Element ROW = Local.named("row");

  private CreateImage() {}

  /** By plain rules if it is such, and short enough for one join. Otherwise by its rows. */
  public static PropertyGraph of(
      String source, Statement statement, PropertyGraph data, Calculus calculus) {
    Pipeline pipeline = new Pipeline(source, data, Calculus.DIRECT);
    if (statement.branches().head().head() instanceof Clause.Match match
        && match.edges().size() > PatternCompiler.MOST_EDGES_OF_A_JOIN) {
      return ofRows(pipeline, statement, calculus);
    }
    return CospanRules.of(source, statement, false)
        .fold(
            notPlain -> ofRows(pipeline, statement, calculus),
            rules -> image(rules, pipeline.graph(), calculus));
  }

  /** The images of some rules, glued along the data. */
  private static PropertyGraph image(
      Seq<Rule<PropertyGraph, Homomorphism<Element>>> rules,
      PropertyGraph data,
      Calculus calculus) {
    var poim = Poim.in(PropertyGraphs.SINGLE_VALUED.withFullImages());
    Seq<PropertyGraph> images =
        rules.map(
            rule -> poim.result(rule, data, calculus).getOrElseThrow(ObstructedException::new));
    return images.size() == 1
        ? images.head()
        : PatternVariants.CATEGORY.alsoFixing(data).coproduct(images).get().object();
  }

  /**
   * For clauses that are no basic pattern. Their rows are added to the data as a relational graph,
   * which is then the pattern of the template. Rows with different nulls have different templates.
   */
  private static PropertyGraph ofRows(Pipeline pipeline, Statement statement, Calculus calculus) {
    Seq<Clause> clauses = statement.branches().head();
    Clause.Create create = (Clause.Create) clauses.last();
    CreateStep creation = new CreateStep(pipeline.execution, create);
    PropertyGraph data = pipeline.execution.graph();
    String tag =
        Stream.iterate("row", name -> name + "'")
            .filter(name -> !data.hasElement(new Symbol(name)))
            .findFirst()
            .orElseThrow();
    PropertyGraphBuilder table = data.extend();
    Map<List<List<String>>, Long> kinds = new LinkedHashMap<>();
    pipeline.run(
        statement,
        clauses.init(),
        create.reads(),
        row -> {
          try {
            List<Map<String, Element>> properties =
                creation.propertiesAt(row).stream()
                    .<Map<String, Element>>map(ImmutableMap::copyOf)
                    .toList();
            long kind =
                kinds.computeIfAbsent(
                    properties.stream().map(map -> List.copyOf(map.keySet())).toList(),
                    keys -> (long) kinds.size());
            addRow(
                table,
                table.fresh(),
                tag,
                kind,
                properties,
                create.old().map(slot -> creation.oldNode(row[slot]).id()));
          } catch (Failure failure) {
            throw pipeline.execution.fault(create.line(), failure);
          }
        });
    return image(
        Vector.ofAll(kinds.entrySet())
            .map(
                kind -> {
                  List<Map<String, Element>> variables =
                      IntStream.range(0, kind.getKey().size())
                          .<Map<String, Element>>mapToObj(
                              owner ->
                                  Maps.toMap(
                                      kind.getKey().get(owner),
                                      key -> Local.named(owner + "." + key)))
                          .toList();
                  PropertyGraphBuilder pattern = PropertyGraphs.SINGLE_VALUED.builder();
                  create.old().forEach(slot -> pattern.node(PatternVariants.element(slot)));
                  addRow(
                      pattern,
                      ROW,
                      tag,
                      kind.getValue(),
                      variables,
                      create.old().map(PatternVariants::element));
                  List<Fact<Element>> template = new ArrayList<>();
                  CreateStep.template(create, PatternVariants::element, variables, template::add);
                  return CospanRules.rule(
                      new PatternVariants.Variant(pattern.build(), Condition.always()), template);
                }),
        table.build(),
        calculus);
  }

  private static void addRow(
      PropertyGraphBuilder graph,
      Element row,
      String tag,
      long kind,
      List<Map<String, Element>> properties,
      Seq<Element> nodes) {
    graph.node(row).property(tag, kind);
    for (int owner = 0; owner < properties.size(); owner++) {
      for (Map.Entry<String, Element> cell : properties.get(owner).entrySet()) {
        graph.property(owner + "." + cell.getKey(), cell.getValue());
      }
    }
    nodes.forEachWithIndex(
        (node, column) ->
            graph.edge(graph.fresh(), row, new Symbol(Integer.toString(column)), node));
  }
}
