package dev.poim.cli.internal.loading;

import dev.poim.category.ObstructedException;
import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.data.Data;
import dev.poim.cli.internal.data.ModelData;
import dev.poim.cli.internal.data.PropertyData;
import dev.poim.cli.internal.data.RdfData;
import dev.poim.cypher.CsvImport;
import dev.poim.cypher.CypherScripts;
import dev.poim.cypher.GraphFormat;
import dev.poim.sparql.RdfDocument;
import dev.poim.sparql.RdfFormat;
import dev.poim.sparql.RdfReader;
import dev.poim.structures.Structure;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.Text;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.PlainSyntax;
import dev.poim.systems.RewritingSystem;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads the data files of one command into one graph. Each file keeps its blanks and nodes to
 * itself, but tables share their ids.
 */
public final class Loader {
  private final Function<String, Source> sources;
  private final Function<String, Option<DataModel>> models;
  private final Supplier<RdfReader> rdfReader;
  private final Option<String> syntax;
  private final Console console;
  private final Map<String, Data> parts = new LinkedHashMap<>();
  private @Nullable CsvImport tables;
  private @Nullable RewritingSystem system;

  public Loader(
      Function<String, Source> sources,
      Function<String, Option<DataModel>> models,
      Supplier<RdfReader> rdfReader,
      Option<String> syntax,
      Console console) {
    this.rdfReader = rdfReader;
    this.sources = sources;
    this.models = models;
    this.syntax = syntax;
    this.console = console;
  }

  /** Also reads the facts of a system's own models, which need not name their model. */
  public Loader forSystem(RewritingSystem owner) {
    system = owner;
    return this;
  }

  public CsvImport tables() {
    if (tables == null) {
      tables = CsvImport.create(console::warn);
    }
    return tables;
  }

  public Source source(String file) {
    return console.progress().reading(sources.apply(file));
  }

  public Loader add(String file) {
    try (Text text = source(file).open()) {
      if (system != null && isFactsOf(system, text)) {
        add(file, SystemData.dataOf(system.readGraph(text.asSource()).structure()));
        return this;
      }
      Option<FormatDetection.Kind> kind =
          syntax.map(FormatDetection::named).getOrElse(() -> detected(text));
      if (kind.contains(FormatDetection.Kind.CSV)) {
        tables().table(text.asSource());
      } else if (kind.contains(FormatDetection.Kind.EDGE_LIST)) {
        tables().edgeList(text.asSource());
      } else {
        add(file, read(text, kind));
      }
    }
    return this;
  }

  private boolean isFactsOf(RewritingSystem owner, Text text) {
    Option<String> stated = PlainSyntax.modelOf(text.head());
    String name =
        syntax
            .filter(given -> !given.equals("facts"))
            .orElse(stated)
            .getOrElse(text.source().extension());
    boolean isOwn =
        owner.models().stream().anyMatch(model -> model.signature().name().equalsIgnoreCase(name));
    return stated.isDefined()
        ? isOwn
        : (isOwn && FormatDetection.named(name).isEmpty())
            || syntax.map("facts"::equals).getOrElse(() -> FormatDetection.isBareFacts(text));
  }

  /** A model that the extension names comes before a guess. */
  private Option<FormatDetection.Kind> detected(Text text) {
    Option<FormatDetection.Kind> kind = FormatDetection.ofData(text);
    if (kind.isDefined() || models.apply(text.source().extension()).isDefined()) {
      return kind;
    }
    UnreadFormats.checkName(text);
    CsvImport.refuseAdjacency(text, console::warn);
    UnreadFormats.checkSif(text);
    return Option.when(CsvImport.isEdgeList(text.head()), FormatDetection.Kind.EDGE_LIST);
  }

  public void addNamedGraph(String file) {
    Source source = source(file);
    RdfDocument document = rdf().read(source);
    if (!document.dataset().names().isEmpty()) {
      throw new InputException(file, "it has named graphs of its own; pass it with --data");
    }
    add(
        file,
        RdfData.of(
            Dataset.category().empty().plus(new Iri(source.baseIri()), document.graph().triples()),
            document.prefixes()));
  }

  private void add(String file, Data data) {
    parts.put(parts.containsKey(file) ? file + " (" + parts.size() + ")" : file, data);
  }

  private RdfReader rdf() {
    return syntax.flatMap(RdfFormat::named).map(rdfReader.get()::withFormat).getOrElse(rdfReader);
  }

  private Data read(Text text, Option<FormatDetection.Kind> kind) {
    for (GraphFormat format :
        kind.flatMap(
            known ->
                Vector.of(GraphFormat.values()).find(each -> each.name().equals(known.name())))) {
      return new PropertyData(format.read(text.asSource(), console::warn));
    }
    if (kind.contains(FormatDetection.Kind.CYPHER)) {
      return new PropertyData(CypherScripts.read(text.asSource(), console::warn));
    }
    String name =
        syntax
            .filter(given -> kind.isEmpty())
            .orElse(() -> PlainSyntax.modelOf(text.head()))
            .getOrElse(text.source().extension());
    for (DataModel model :
        kind.contains(FormatDetection.Kind.RDF) ? Option.<DataModel>none() : models.apply(name)) {
      Structure<Element> graph = model.syntax().graph(text.asSource());
      return graph.signature().equals(PropertyData.CATEGORY.signature())
          ? new PropertyData(PropertyData.CATEGORY.object(graph))
          : new ModelData(model.category(), graph);
    }
    if (kind.contains(FormatDetection.Kind.FACTS) || (kind.isEmpty() && syntax.isDefined())) {
      throw new InputException(
          text.source().name(),
          "there is no format or model named '"
              + name
              + "'; see 'poim models', and add plug-ins with --plugins DIR");
    }
    if (kind.isEmpty() && !FormatDetection.mayBeRdf(text)) {
      throw new InputException(
          text.source().name(),
          "neither its name nor its start tells its format; see --syntax and --plugins");
    }
    try {
      return new RdfData(rdf().read(text.asSource()), Vector.empty());
    } catch (InputException notRdf) {
      if (kind.isEmpty()) {
        console.warn(
            text.source().name()
                + " was taken for RDF, since neither its name nor its start tells its format; see --syntax and --plugins");
      }
      throw notRdf;
    }
  }

  public Data finish() {
    if (tables != null) {
      add("the tables", new PropertyData(tables.build()));
    }
    Seq<Map.Entry<String, Data>> all = Vector.ofAll(parts.entrySet());
    if (all.forAll(part -> part.getValue() instanceof RdfData)) {
      return new RdfData(
          RdfDocument.merge(all.map(part -> ((RdfData) part.getValue()).document())),
          Vector.empty());
    }
    for (Map.Entry<String, Data> other :
        all.filter(part -> !part.getValue().model().equals(all.head().getValue().model()))) {
      throw new UsageException(
          "%s and %s are of different data models; translate one with 'poim convert'"
              .formatted(all.head().getKey(), other.getKey()));
    }
    return all.size() == 1
        ? all.head().getValue()
        : sum(all.head().getValue().typed(), keptApart(all));
  }

  private Seq<Data> keptApart(Seq<Map.Entry<String, Data>> all) {
    SharedNames shared = new SharedNames(console::warn);
    all.forEach(part -> shared.see(part.getKey(), part.getValue()));
    return all.map(Map.Entry::getValue).map(new NodesApart()::next);
  }

  private static <A, S extends Structure<A>> Data sum(Data.Typed<A, S> first, Seq<Data> all) {
    return first
        .rewrap()
        .apply(
            first
                .category()
                .coproduct(all.map(part -> sameModel(first, part)))
                .getOrElseThrow(ObstructedException::new)
                .object());
  }

  /** The graph of some data that is of a known model. */
  @SuppressWarnings("unchecked") // The category checks the model.
  public static <A, S extends Structure<A>> S sameModel(Data.Typed<A, S> known, Data other) {
    return known.category().object((Structure<A>) other.typed().graph());
  }
}
