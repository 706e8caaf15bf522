package dev.poim.cypher;

import dev.poim.category.ObstructedException;
import dev.poim.cypher.internal.rules.CospanRules;
import dev.poim.cypher.internal.rules.CreateImage;
import dev.poim.cypher.internal.rules.UpdateRules;
import dev.poim.cypher.internal.run.Pipeline;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Statement;
import dev.poim.cypher.internal.writing.Snapshots;
import dev.poim.properties.PropertyGraph;
import dev.poim.rules.Calculus;
import dev.poim.rules.Rule;
import dev.poim.rules.rewriting.Application;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.rules.rewriting.Strategy;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Multirelation;
import dev.poim.structures.io.InputException;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Value;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A parsed query, ready to run any number of times. A run fails with an {@link InputException} on a
 * value of the wrong type, and with an {@link ObstructedException} where a write cannot apply.
 */
public final class CypherQuery {
  /**
   * What an update leaves.
   *
   * @param graph the whole graph afterwards
   * @param table the rows of its last RETURN, if it ends in one
   */
  public record Updated(PropertyGraph graph, Option<Multirelation<Object>> table) {}

  private final String name;
  private final Seq<Statement> statements;
  private final Option<String> warning;

  CypherQuery(String name, Seq<Statement> statements, Option<String> warning) {
    this.warning = warning;
    this.name = name;
    this.statements = statements;
  }

  /** What its text holds that is skipped, such as the creation of an index. */
  public Option<String> warning() {
    return warning;
  }

  /** Does it end in RETURN? */
  public boolean returnsTable() {
    return statements.last().columns().isDefined();
  }

  /** Does it have CREATE, MERGE, SET, REMOVE or DELETE? */
  public boolean writes() {
    return clauses().exists(Statement::writes);
  }

  /**
   * Is it one statement whose only writes are CREATE clauses at its end, so that it has an image?
   */
  public boolean returnsGraph() {
    return statements.size() == 1
        && clauses().last() instanceof Clause.Create create
        && !create.readsItself()
        && !clauses().init().exists(Statement::writes);
  }

  private Seq<Clause> clauses() {
    return statements.flatMap(Statement::branches).flatMap(branch -> branch);
  }

  /** The rows of MATCH … RETURN, by the direct calculus. */
  public Multirelation<Object> select(PropertyGraph data) {
    return select(data, Calculus.DIRECT);
  }

  /**
   * The rows of MATCH … RETURN. A cell is what {@link Value#get} gives, a list, a map or an {@link
   * Item}; a null inside a list or map is Java's null.
   */
  public Multirelation<Object> select(PropertyGraph data, Calculus calculus) {
    if (writes() || statements.size() > 1) {
      throw returnsGraph()
          ? new InputException(name, "it returns a graph; use construct")
          : notAQuery();
    }
    return run(data, calculus).table().get();
  }

  /** The full image of MATCH … CREATE, by the direct calculus. */
  public PropertyGraph construct(PropertyGraph data) {
    return construct(data, Calculus.DIRECT);
  }

  /**
   * The full image of MATCH … CREATE: what it creates and the nodes that this touches, with their
   * labels and properties.
   */
  public PropertyGraph construct(PropertyGraph data, Calculus calculus) {
    if (!returnsGraph()) {
      throw returnsTable() && !writes()
          ? new InputException(name, "it returns a table; use select")
          : notAQuery();
    }
    return CreateImage.of(name, statements.head(), data, calculus);
  }

  /**
   * The cospans of MATCH … CREATE, for each statement. An undirected edge gives one for each
   * direction.
   *
   * @throws InputException naming what keeps a statement from being such rules
   */
  public Seq<Rule<PropertyGraph, Homomorphism<Element>>> rules() {
    return rules(false);
  }

  /**
   * The same, to explain a MATCH that ends in any clause: unless that is CREATE, the template is
   * what it reads.
   */
  public Seq<Rule<PropertyGraph, Homomorphism<Element>>> patterns() {
    return rules(true);
  }

  /**
   * MATCH with SET, REMOVE, CREATE and DELETE as rewriting rules, for an analysis. A step of one of
   * them is what the update does for one row.
   *
   * @throws InputException naming what keeps a statement from being such rules
   */
  public Seq<SpanRule<PropertyGraph, Homomorphism<Element>>> updateRules() {
    return statements.flatMap(statement -> UpdateRules.of(name, statement));
  }

  private Seq<Rule<PropertyGraph, Homomorphism<Element>>> rules(boolean asPattern) {
    return statements
        .zipWithIndex()
        .flatMap(
            numbered ->
                CospanRules.of(name, numbered._1, asPattern)
                    .getOrElseThrow(
                        why ->
                            new InputException(
                                name,
                                numbered._1.branches().head().head().line(),
                                0,
                                "this is not a plain rule, MATCH … CREATE, since it has " + why))
                    .map(
                        rule ->
                            rule.named(
                                statements.size() == 1
                                    ? name
                                    : name + ", statement " + (numbered._2 + 1))));
  }

  /**
   * For the elements of the {@link #patterns} of one statement, the names that its text gives them.
   */
  public Map<Element, String> names() {
    return CospanRules.names(statements.head(), patterns());
  }

  /**
   * Runs all the statements. Each writing clause is one step over all its rows: DETACH DELETE under
   * SPO, and the rest under DPO.
   */
  public Updated update(PropertyGraph data) {
    return run(data, Calculus.DIRECT);
  }

  /** The rewriting steps that {@link #update} takes, up to and including one that is obstructed. */
  public Seq<Application<PropertyGraph, Homomorphism<Element>>> steps(PropertyGraph data) {
    List<Application<PropertyGraph, Homomorphism<Element>>> steps = new ArrayList<>();
    Pipeline pipeline = new Pipeline(name, data, Calculus.DIRECT);
    pipeline.observe(steps::add);
    try {
      statements.forEach(statement -> pipeline.run(statement, row -> {}));
    } catch (ObstructedException stopped) {
      if (steps.isEmpty() || steps.get(steps.size() - 1).derive().isRight()) {
        throw stopped;
      }
    }
    return Vector.ofAll(steps);
  }

  /**
   * Runs the statements, and tells the steps of their plans, with the rows that each was expected
   * to give and gave. The text is for people, and may change.
   */
  public String plan(PropertyGraph data) {
    StringBuilder text = new StringBuilder();
    Pipeline pipeline = new Pipeline(name, data, Calculus.DIRECT);
    pipeline.explainTo(text::append);
    try {
      statements.forEach(statement -> pipeline.run(statement, row -> {}));
    } catch (ObstructedException stopped) {
      text.append("That write is obstructed: ").append(stopped.getMessage()).append('\n');
    }
    return text.toString();
  }

  /**
   * Each statement as a strategy of one step, which goes on with one of the rows that come to its
   * first write. An explorer tries every row; one whose write is obstructed gives no step.
   *
   * @param label what the steps are called; several statements add their numbers
   * @throws InputException if a statement changes nothing
   */
  public Seq<Strategy<PropertyGraph, Homomorphism<Element>>> byRow(String label) {
    return statements.zipWithIndex(
        (statement, index) -> {
          if (!statement.branches().flatMap(branch -> branch).exists(Statement::writes)) {
            throw new InputException(name, "this is no rule, since it changes nothing");
          }
          return Strategy.anyResult(
              statements.size() == 1 ? label : label + "_" + (index + 1),
              data -> resultsByRow(statement, data));
        });
  }

  private List<PropertyGraph> resultsByRow(Statement statement, PropertyGraph data) {
    List<PropertyGraph> results = new ArrayList<>();
    for (int row = 0, rows = 1; row < rows; row++) {
      Pipeline pipeline = new Pipeline(name, data, Calculus.DIRECT);
      pipeline.choose(row);
      try {
        pipeline.run(statement, unused -> {});
        if (row < pipeline.choices()) {
          results.add(pipeline.graph());
        }
      } catch (ObstructedException noStep) {
        // As for any rule, a match that cannot be applied is no transition.
      }
      rows = pipeline.choices();
    }
    return results;
  }

  private Updated run(PropertyGraph data, Calculus calculus) {
    Pipeline pipeline = new Pipeline(name, data, calculus);
    statements.init().forEach(statement -> pipeline.run(statement, row -> {}));
    Option<Seq<String>> columns = statements.last().columns();
    Multirelation.Builder<Object> table = Multirelation.builder(columns.getOrElse(Vector.empty()));
    pipeline.run(
        statements.last(),
        row ->
            table.addRow(
                Vector.ofAll(row)
                    .map(cell -> Option.of(Snapshots.of(cell, pipeline.functions())))));
    return new Updated(pipeline.graph(), columns.map(unused -> table.build()));
  }

  private InputException notAQuery() {
    return new InputException(
        name,
        "a query is one statement that ends in RETURN and writes nothing, or ends in its only CREATE; run anything else as an update");
  }
}
