package dev.poim.cli.internal.languages;

import dev.poim.category.ObstructedException;
import dev.poim.category.PoimCategory;
import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.data.Data;
import dev.poim.cli.internal.data.Format;
import dev.poim.cli.internal.data.ModelData;
import dev.poim.cli.internal.data.PropertyData;
import dev.poim.cli.internal.data.Result;
import dev.poim.diagrams.Explanation;
import dev.poim.rules.Calculus;
import dev.poim.rules.Poim;
import dev.poim.rules.Rule;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.io.Source;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.ExampleValues;
import dev.poim.structures.models.PlainSyntax;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;

/** Rules in the plain syntax, which can be read only once the data has told its model. */
public final class PlainProgram implements Program<Element, Structure<Element>> {
  private final Seq<Source> texts;
  private final Console console;

  /** A rule may be read several times, and each warning is due once. */
  private final Set<String> warned = new HashSet<>();

  public PlainProgram(Seq<Source> sources, Console console) {
    this.console = console;
    this.texts = sources.map(source -> Source.ofText(source.name(), source.read()));
  }

  @Override
  public Format.Shape shape() {
    return Format.Shape.GRAPH;
  }

  @Override
  public Data.Typed<Element, Structure<Element>> target(Data data) {
    if (data instanceof PropertyData properties) {
      return new Data.Typed<>(
          PropertyData.CATEGORY.viewedAs(facts -> facts),
          properties.graph(),
          graph -> new PropertyData(PropertyData.CATEGORY.object(graph)));
    }
    if (data instanceof ModelData declared) {
      return declared.typed();
    }
    throw new UsageException(
        "a rule in the plain syntax needs --data of a declared model, or a property graph");
  }

  private PlainSyntax<Structure<Element>> syntax(Data data) {
    return PlainSyntax.of(target(data).category())
        .withWarnings(
            warning -> {
              if (warned.add(warning)) {
                console.warn(warning);
              }
            });
  }

  @Override
  public PoimCategory<Structure<Element>, Homomorphism<Element>> images(Data data) {
    return target(data).category().withFullImages();
  }

  @Override
  public Seq<Rule<Structure<Element>, Homomorphism<Element>>> rules(Data data) {
    return texts.map(text -> Rule.of(syntax(data).query(text)).named(text.name()));
  }

  @Override
  public Result query(Data data, Calculus calculus) {
    return target(data)
        .rewrap()
        .apply(
            Poim.in(images(data))
                .result(rules(data).head(), target(data).graph(), calculus)
                .getOrElseThrow(ObstructedException::new));
  }

  private Rewriter<Structure<Element>, Homomorphism<Element>> rewriter(
      Data data, Option<Semantics> semantics) {
    return Rewriter.in(target(data).category(), semantics.getOrElse(Semantics.DPO));
  }

  @Override
  public Data update(Data data, Calculus calculus, Option<Semantics> semantics, Console console) {
    if (calculus != Calculus.DIRECT) {
      throw new UsageException(
          "this update is one rewriting step, so only --calculus direct applies; see --semantics");
    }
    return target(data)
        .rewrap()
        .apply(
            rewriter(data, semantics)
                .parallelStep(SpanRule.of(syntax(data).update(texts.head())), target(data).graph())
                .getOrElseThrow(ObstructedException::new)
                .result());
  }

  @Override
  public Seq<SpanRule<Structure<Element>, Homomorphism<Element>>> spanRules(Data data) {
    return texts.map(text -> SpanRule.of(syntax(data).update(text)).named(text.name()));
  }

  @Override
  public Option<Explanation<Element>> explainUpdate(Data data, Option<Semantics> semantics) {
    return Option.when(
        semantics.isDefined() || syntax(data).update(texts.head()).deletes(),
        () ->
            Explanation.ofRewrite(
                target(data).category(),
                semantics.getOrElse(Semantics.DPO),
                spanRules(data).head(),
                target(data).graph()));
  }

  @Override
  public Structure<Element> facts(Data data, Source text) {
    return syntax(data).graph(text);
  }

  @Override
  public Function<Structure<Element>, Seq<Homomorphism<Element>>> examples(Data data) {
    return ExampleValues.in(target(data).category());
  }
}
