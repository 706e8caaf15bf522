package dev.poim.systems;

import dev.poim.category.LimitExceededException;
import dev.poim.category.ObstructedException;
import dev.poim.structures.CompleteChase;
import dev.poim.structures.Structure;
import dev.poim.structures.internal.text.Suggestions;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.migration.ModelMapping;
import dev.poim.structures.migration.SignatureMap;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import dev.poim.systems.internal.meaning.Chases;
import dev.poim.systems.internal.meaning.DefinedRule;
import dev.poim.systems.internal.meaning.Definitions;
import dev.poim.systems.internal.meaning.Vocabulary;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;

/**
 * A whole experiment: data models, graphs, rules and programs, as a {@code .poim} file has them. It
 * is immutable. Reading checks all of it, and fails with an {@link InputException} that shows the
 * line and the cause.
 */
public final class RewritingSystem {
  final Definitions definitions;

  private RewritingSystem(Definitions definitions) {
    this.definitions = definitions;
  }

  /** The system in a string. What it imports lies in the working folder. */
  public static RewritingSystem parse(String text) {
    return read(Source.ofText("system", text));
  }

  /** The system in a file. */
  public static RewritingSystem read(Path file) {
    return read(Source.of(file));
  }

  /** The system in a source. It may name the models that {@link ServiceLoader} finds. */
  public static RewritingSystem read(Source source) {
    return new RewritingSystem(
        new Definitions(source, () -> Vector.ofAll(ServiceLoader.load(DataModel.class))));
  }

  /** The system in a source, which may name these models. */
  public static RewritingSystem read(Source source, Iterable<DataModel> models) {
    return new RewritingSystem(new Definitions(source, () -> Vector.ofAll(models)));
  }

  /** What the text has that is allowed, but probably not meant. */
  public List<String> warnings() {
    return List.copyOf(definitions.warnings);
  }

  /** Its models, in the order of the text. Each gives its category, and samples for the laws. */
  public List<DataModel> models() {
    return definitions.models.values().stream().map(vocabulary -> vocabulary.model).toList();
  }

  /** The names of its graphs. */
  public List<String> graphNames() {
    return List.copyOf(definitions.graphs.keySet());
  }

  /** The names of its programs. */
  public List<String> programNames() {
    return List.copyOf(definitions.programs.keySet());
  }

  /** The name of the graph to start from: that of the line {@code start NAME}, or {@code start}. */
  public String startName() {
    return definitions.start;
  }

  /** The graph to start from. */
  public Graph start() {
    return graph(startName());
  }

  /**
   * The graph of a name.
   *
   * @throws InputException if there is none
   */
  public Graph graph(String name) {
    return new Graph(find(definitions.graphs, "graph", name));
  }

  /**
   * Some facts of one of its models, as a graph.
   *
   * @throws InputException if they are of another model
   */
  public Graph graph(Structure<Element> facts) {
    return new Graph(modelOf(facts).graph(facts));
  }

  /** The graph in a file of facts, such as {@link Graph#write} makes. */
  public Graph readGraph(Source facts) {
    return new Graph(definitions.graph(facts));
  }

  /** The graph of some facts, such as {@code e(a, b) e(b, c)}. */
  public Graph parseGraph(String facts) {
    return readGraph(Source.ofText("graph", facts));
  }

  /** Its rules, without its patterns. */
  public List<SystemRule> rules() {
    return definitions.rules.values().stream()
        .filter(rule -> !rule.text().isPattern())
        .map(SystemRule::new)
        .toList();
  }

  /** Its patterns: the rules that only match. */
  public List<SystemRule> patterns() {
    return definitions.rules.values().stream()
        .filter(rule -> rule.text().isPattern())
        .map(SystemRule::new)
        .toList();
  }

  /**
   * The rule or the pattern of a name.
   *
   * @throws InputException if there is none
   */
  public SystemRule rule(String name) {
    return new SystemRule(find(definitions.rules, "rule or pattern", name));
  }

  /** A stochastic simulation, to be given its start, its runs or a seed. */
  public SystemSimulation simulating() {
    return new SystemSimulation(this, Option.none(), 1, 0);
  }

  /** A run, to be given its program, its start, a seed or a limit. */
  public SystemRun running() {
    return new SystemRun(this);
  }

  /**
   * The last graph of the program {@code main} from the graph {@code start}; with no such program,
   * of steps until no rule applies.
   *
   * @throws RunFailedException if the program fails
   * @throws LimitExceededException after 100 million steps
   */
  public Graph run() {
    return running().result();
  }

  /** A search of all that its rules, or its program, can derive, which decides its checks. */
  public SystemExplorer exploring() {
    return new SystemExplorer(this);
  }

  /**
   * The chase of some rules and constraints; with no name, of all those of a graph's model.
   *
   * @throws InputException if one is unknown or of another model, or deletes or clones
   */
  public CompleteChase<Element, Structure<Element>> chase(Graph graph, String... names) {
    Vocabulary model = modelOf(graph.structure());
    Seq<DefinedRule> chosen =
        names.length > 0
            ? Vector.of(names).map(name -> find(definitions.rules, "rule or constraint", name))
            : Vector.ofAll(definitions.rules.values())
                .filter(
                    rule ->
                        rule.vocabulary() == model
                            && (!rule.text().isPattern()
                                || definitions.constraints.contains(rule.text().name().text())));
    for (DefinedRule other : chosen.filter(rule -> rule.vocabulary() != model)) {
      throw other
          .text()
          .name()
          .place()
          .fault(other.text().name() + " is no rule of " + model.signature.name());
    }
    return Chases.of(
        definitions,
        model,
        chosen.map(rule -> rule.text().name()),
        name -> find(definitions.rules, "rule", name.text()));
  }

  /**
   * A graph, closed under all the rules of its model.
   *
   * @throws RunFailedException with a proof, if a constraint has a match or two constants would be
   *     merged
   */
  public Graph saturate(Graph graph) {
    return new Graph(
        chase(graph)
            .result(graph.structure())
            .getOrElseThrow(found -> new RunFailedException(Chases.withProof(found).toString()))
            .result());
  }

  /** The names of its mappings. */
  public List<String> mappingNames() {
    return List.copyOf(definitions.mappings.keySet());
  }

  /**
   * The mapping of a name, which can be traced and composed.
   *
   * @throws InputException if there is none
   */
  public ModelMapping<Element> mapping(String name) {
    return find(definitions.mappings, "mapping", name);
  }

  /**
   * What a mapping makes of a graph.
   *
   * @throws ObstructedException if a function would have two results
   */
  public Graph migrate(String mapping, Graph graph) {
    return new Graph(mapping(mapping).run(graph.structure()).result());
  }

  /**
   * The map of signatures of a name, with its Δ and Σ.
   *
   * @throws InputException if there is none
   */
  public SignatureMap<Element> functor(String name) {
    return find(definitions.functors, "functor", name);
  }

  Vocabulary modelOf(Structure<Element> facts) {
    return definitions
        .modelOf(facts)
        .getOrElseThrow(
            () ->
                new InputException(
                    definitions.name,
                    "the graph is of the model %s, but this has %s"
                        .formatted(
                            facts.signature().name(),
                            String.join(" and ", definitions.models.keySet()))));
  }

  <T> T find(Map<String, T> declared, String kind, String name) {
    T found = declared.get(name);
    if (found == null) {
      String near = Suggestions.among(name, declared.keySet());
      throw new InputException(
          definitions.name,
          "there is no %s %s%s"
              .formatted(
                  kind,
                  name,
                  !near.isEmpty() || declared.isEmpty()
                      ? near
                      : "; it has " + String.join(", ", declared.keySet())));
    }
    return found;
  }
}
