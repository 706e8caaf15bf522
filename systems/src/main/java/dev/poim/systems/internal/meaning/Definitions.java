package dev.poim.systems.internal.meaning;

import dev.poim.structures.Fact;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.migration.ModelMapping;
import dev.poim.structures.migration.SignatureMap;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import dev.poim.systems.internal.syntax.Declaration;
import dev.poim.systems.internal.syntax.FactList;
import dev.poim.systems.internal.syntax.FileParser;
import dev.poim.systems.internal.syntax.ModelLine;
import dev.poim.systems.internal.syntax.Name;
import dev.poim.systems.internal.syntax.Term;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * All that a system declares, by name and in the order of the text. Everything is checked when it
 * is read.
 */
public final class Definitions {
  public final String name;
  public final Map<String, Vocabulary> models = new LinkedHashMap<>();
  public final Map<String, Structure<Element>> graphs = new LinkedHashMap<>();

  /** The name of the graph to start from, which need not exist. */
  public final String start;

  /** The rules and the patterns. */
  public final Map<String, DefinedRule> rules = new LinkedHashMap<>();

  public final Map<String, Declaration.Program> programs;
  public final Map<String, Declaration.Check> checks;
  public final Map<String, ModelMapping<Element>> mappings = new LinkedHashMap<>();
  public final Map<String, SignatureMap<Element>> functors = new LinkedHashMap<>();

  /** The patterns whose matches are inconsistencies. */
  public final Set<String> constraints;

  public final boolean isomorphism;
  public final List<String> warnings = new ArrayList<>();

  private final Map<String, Declaration.Path> paths;
  private final Map<Vocabulary, Patterns> patterns = new HashMap<>();

  /** The installed models are asked for only if the text names one. */
  public Definitions(Source source, Supplier<Seq<DataModel>> installed) {
    this.name = source.name();
    Seq<Declaration> all = Imports.read(source);
    declareModels(Signatures.only(all, Declaration.Model.class), installed);
    if (models.isEmpty()) {
      throw new InputException(
          name,
          "this declares no model; start it with model NAME { … }, or name one such as model propertyGraphs");
    }
    isomorphism =
        byName(all, Declaration.Isomorphism.class).values().stream()
            .allMatch(Declaration.Isomorphism::isOn);
    paths = byName(all, Declaration.Path.class);
    programs = byName(all, Declaration.Program.class);
    checks = byName(all, Declaration.Check.class);
    constraints = byName(all, Declaration.Constraint.class).keySet();
    Option<Name> stated =
        Option.of(byName(all, Declaration.Start.class).get("start")).map(Declaration.Start::graph);
    start = stated.map(Name::text).getOrElse("start");
    byName(all, Declaration.Graph.class)
        .forEach(
            (named, graph) ->
                graphs.put(
                    named,
                    modelOf(graph.name(), graph.model(), relationsOf(graph.facts()))
                        .graph(graph.facts())));
    for (Name missing : stated.filter(named -> !graphs.containsKey(named.text()))) {
      throw missing.unknown("graph", graphs.keySet());
    }
    for (Declaration.Path path : paths.values()) {
      if (models.values().stream().anyMatch(model -> model.names().contains(path.name().text()))) {
        throw path.name().place().fault(path.name() + " is a relation already");
      }
    }
    byName(all, Declaration.Rule.class)
        .forEach(
            (named, rule) ->
                rules.put(
                    named,
                    DefinedRule.of(
                        patterns(
                            modelOf(
                                rule.name(),
                                rule.model(),
                                rule.body().relations().map(Name::text).removeAll(paths.keySet()))),
                        rule,
                        warnings::add)));
    programs.values().forEach(this::checkProgram);
    checks.values().forEach(check -> checkFormula(check.formula()));
    byName(all, Declaration.Mapping.class)
        .forEach((named, mapping) -> mappings.put(named, Mappings.of(this, mapping)));
    byName(all, Declaration.Functor.class)
        .forEach((named, functor) -> functors.put(named, Mappings.of(this, functor)));
  }

  private void declareModels(Seq<Declaration.Model> declared, Supplier<Seq<DataModel>> installed) {
    byName(declared.filter(model -> model.lines().isDefined()), Declaration.Model.class)
        .forEach(
            (named, model) -> {
              Signature signature = Signatures.of(model.name(), model.lines().get());
              models.put(
                  named,
                  new Vocabulary(
                      () -> signature,
                      Signatures.only(model.lines().get(), ModelLine.Combining.class)));
            });
    for (Name wanted :
        declared
            .map(Declaration.Model::name)
            .reject(named -> models.containsKey(named.text()))
            .distinctBy(Name::text)) {
      Seq<DataModel> known = installed.get();
      models.put(
          wanted.text(),
          new Vocabulary(
              known
                  .find(model -> model.signature().name().equals(wanted.text()))
                  .getOrElseThrow(
                      () ->
                          wanted.unknown(
                              "model",
                              known
                                  .map(model -> model.signature().name())
                                  .appendAll(models.keySet())))));
    }
  }

  private static <T extends Declaration> Map<String, T> byName(
      Seq<? extends Declaration> all, Class<T> kind) {
    Map<String, T> found = new LinkedHashMap<>();
    for (T declaration : all.filter(kind::isInstance).map(kind::cast)) {
      T earlier = found.putIfAbsent(declaration.name().text(), declaration);
      if (earlier != null) {
        throw declaration
            .name()
            .place()
            .fault(
                "%s is declared twice, first at %s"
                    .formatted(declaration.name(), earlier.name().place()));
      }
    }
    return found;
  }

  public Patterns patterns(Vocabulary model) {
    return patterns.computeIfAbsent(model, key -> new Patterns(model, paths));
  }

  public Vocabulary model(Name named) {
    return Option.of(models.get(named.text()))
        .getOrElseThrow(() -> named.unknown("model", models.keySet()));
  }

  /** The model that a graph is of. */
  public Option<Vocabulary> modelOf(Structure<Element> graph) {
    return Vector.ofAll(models.values()).find(model -> model.signature.equals(graph.signature()));
  }

  private static Seq<String> relationsOf(FactList facts) {
    return Vector.ofAll(facts.facts().stream().map(Fact::relation).distinct());
  }

  /**
   * Unless it is stated, the model that knows the most of its relations; of several, that of the
   * start graph.
   */
  private Vocabulary modelOf(Name owner, Option<Name> stated, Seq<String> relations) {
    if (stated.isDefined()) {
      return model(stated.get());
    }
    Seq<Vocabulary> best =
        Vector.ofAll(models.values())
            .groupBy(model -> relations.count(model.names()::contains))
            .maxBy((Tuple2<Integer, Vector<Vocabulary>> group) -> group._1)
            .get()
            ._2;
    return best.size() == 1
        ? best.head()
        : Option.of(graphs.get(start))
            .flatMap(this::modelOf)
            .filter(best::contains)
            .getOrElseThrow(
                () ->
                    owner
                        .place()
                        .fault(
                            "%s fits several models; say which, as in %s of %s"
                                .formatted(owner, owner, best.head().signature.name())));
  }

  /** A file of facts, as a run writes them, or one with a graph {@code start}. */
  public Structure<Element> graph(Source source) {
    Seq<Declaration> all = FileParser.parse(source);
    Seq<Declaration.Graph> found = Signatures.only(all, Declaration.Graph.class);
    Option<Name> stated =
        Signatures.only(all, Declaration.Model.class).map(Declaration.Model::name).singleOption();
    if (found.isEmpty() && all.forAll(Declaration.Model.class::isInstance)) {
      return stated.map(this::model).getOrElse(models.values().iterator().next()).category.empty();
    }
    Declaration.Graph graph =
        found
            .singleOption()
            .orElse(found.find(one -> one.name().text().equals("start")))
            .getOrElseThrow(
                () ->
                    new InputException(
                        source.name(), "this holds no facts, and no graph called start"));
    return modelOf(graph.name(), graph.model().orElse(stated), relationsOf(graph.facts()))
        .graph(graph.facts());
  }

  private void checkProgram(Declaration.Program program) {
    if (rules.containsKey(program.name().text())) {
      throw program.name().place().fault(program.name() + " is a rule already");
    }
    List<InputException> faults = new ArrayList<>();
    for (Vocabulary model : models.values()) {
      try {
        new Programs(this, model, false).named(program.name());
        return;
      } catch (InputException fault) {
        faults.add(fault);
      }
    }
    throw faults.stream()
        .filter(fault -> !String.valueOf(fault.getMessage()).contains("but this runs on"))
        .findFirst()
        .orElse(faults.get(0));
  }

  private void checkFormula(Term formula) {
    if (formula instanceof Term.Call call) {
      call.arguments().forEach(this::checkFormula);
    } else if (formula instanceof Term.Variable atom
        && !rules.containsKey(atom.name().text())
        && !atom.name().text().equals("deadlock")) {
      throw atom.name().unknown("pattern", Vector.ofAll(rules.keySet()).append("deadlock"));
    }
  }
}
