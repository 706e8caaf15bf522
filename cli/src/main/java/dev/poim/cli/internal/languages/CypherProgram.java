package dev.poim.cli.internal.languages;

import com.google.common.collect.Maps;
import dev.poim.category.PoimCategory;
import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.data.Data;
import dev.poim.cli.internal.data.Format;
import dev.poim.cli.internal.data.PropertyData;
import dev.poim.cli.internal.data.Result;
import dev.poim.cli.internal.data.TableResult;
import dev.poim.cypher.Cypher;
import dev.poim.cypher.CypherQuery;
import dev.poim.cypher.CypherResults;
import dev.poim.cypher.CypherScripts;
import dev.poim.diagrams.Explanation;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphs;
import dev.poim.rules.Calculus;
import dev.poim.rules.Rule;
import dev.poim.rules.rewriting.Application;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Multirelation;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.ExampleValues;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Cypher queries and updates. */
public final class CypherProgram implements Program<Element, PropertyGraph> {
  private final Seq<CypherQuery> texts;

  public CypherProgram(
      Seq<Source> sources, Map<String, String> parameters, Consumer<String> warnings) {
    Map<String, Object> values = Maps.transformValues(parameters, CypherProgram::parameter);
    this.texts = sources.map(source -> Cypher.query(source, values));
    texts.flatMap(CypherQuery::warning).forEach(warnings);
  }

  private static Object parameter(String text) {
    try {
      return Cypher.literal(text);
    } catch (InputException noLiteral) {
      return text;
    }
  }

  @Override
  public Format.Shape shape() {
    return texts.head().returnsTable() ? Format.Shape.TABLE : Format.Shape.GRAPH;
  }

  @Override
  public Result query(Data data, Calculus calculus) {
    if (shape() == Format.Shape.GRAPH) {
      return new PropertyData(texts.head().construct(target(data).graph(), calculus));
    }
    Multirelation<Object> table = texts.head().select(target(data).graph(), calculus);
    return new TableResult(table.size(), (format, out) -> CypherResults.write(table, format, out));
  }

  @Override
  public Data update(Data data, Calculus calculus, Option<Semantics> semantics, Console console) {
    Program.refuseSemantics(semantics, "Cypher");
    if (!texts.head().writes()) {
      throw new UsageException("this query changes nothing; run it with 'poim query'");
    }
    if (calculus != Calculus.DIRECT) {
      throw new UsageException(
          "a Cypher update is a DPO or SPO step, so only --calculus direct applies");
    }
    CypherQuery.Updated updated = texts.head().update(target(data).graph());
    updated
        .table()
        .forEach(
            table ->
                console.warn(
                    "'poim update' writes the graph, not the " + table.size() + " rows of RETURN"));
    return new PropertyData(updated.graph());
  }

  @Override
  public Data.Typed<Element, PropertyGraph> target(Data data) {
    return data.as(
            PropertyData.class, "Cypher", () -> new PropertyData(PropertyData.CATEGORY.empty()))
        .typed();
  }

  @Override
  public Seq<Rule<PropertyGraph, Homomorphism<Element>>> rules(Data data) {
    return texts.flatMap(CypherQuery::rules);
  }

  @Override
  public Seq<SpanRule<PropertyGraph, Homomorphism<Element>>> updateRules(Data data) {
    return texts.flatMap(CypherQuery::updateRules);
  }

  @Override
  public boolean returnsTable() {
    return texts.exists(CypherQuery::returnsTable);
  }

  @Override
  public PoimCategory<PropertyGraph, Homomorphism<Element>> images(Data data) {
    return PropertyGraphs.SINGLE_VALUED.withFullImages();
  }

  @Override
  public Option<Explanation<Element>> explainUpdate(Data data, Option<Semantics> semantics) {
    if (!texts.head().writes() || texts.head().returnsGraph()) {
      return Option.none();
    }
    var steps =
        texts
            .head()
            .steps(target(data).graph())
            .map(step -> new Application<>(semantics.getOrElse(step.semantics()), step.instance()));
    // An update that takes no step is explained by its pattern.
    return Option.when(
        steps.exists(
            step ->
                !step.instance().span().leftFoot().isEmpty()
                    || !step.instance().span().rightFoot().isEmpty()),
        () -> Explanation.ofSteps(PropertyData.CATEGORY, steps));
  }

  @Override
  public Option<String> plan(Data data) {
    return Option.some(texts.head().plan(target(data).graph()));
  }

  @Override
  public Explanation<Element> adorn(Explanation<Element> query) {
    return query.withNames(texts.head().names());
  }

  @Override
  public PropertyGraph facts(Data data, Source text) {
    String script = "CREATE " + text.read().replaceFirst("(?i)^\\s*create\\s*", "");
    return CypherScripts.read(Source.ofText(text.name() + ", read as " + script, script));
  }

  @Override
  public Seq<Rule<PropertyGraph, Homomorphism<Element>>> patterns(Data data) {
    return texts.flatMap(CypherQuery::patterns);
  }

  @Override
  public Function<PropertyGraph, Seq<Homomorphism<Element>>> examples(Data data) {
    return ExampleValues.in(target(data).category());
  }
}
