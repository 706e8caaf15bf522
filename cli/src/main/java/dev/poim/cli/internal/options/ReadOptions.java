package dev.poim.cli.internal.options;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.loading.InstalledModels;
import dev.poim.cli.internal.loading.Loader;
import dev.poim.sparql.Rdf;
import dev.poim.sparql.RdfReader;
import dev.poim.structures.io.Source;
import dev.poim.structures.models.DataModel;
import io.vavr.collection.Seq;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How input files are read. */
public final class ReadOptions {
  @Option(
      names = "--syntax",
      completionCandidates = Completions.Syntaxes.class,
      paramLabel = "FORMAT",
      order = 20,
      description =
          "The format of the data, where its name and content mislead: ttl, nt, nq, trig, jsonld, rdfxml, graphml, gexf, gml, dot, cypher, csv, edgelist, or a model's name.")
  private @Nullable String syntax;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 21,
      description =
          "The encoding of input that does not declare its own, such as windows-1252. The default is UTF-8.")
  private @Nullable String encoding;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      order = 22,
      description = "A folder of jars with further data models.")
  private @Nullable Path plugins;

  @Option(
      names = "--context",
      paramLabel = "IRI=FILE",
      order = 23,
      description = "Read the JSON-LD context of this IRI from a local file. Repeatable.")
  private List<String> contexts = new ArrayList<>();

  private @Nullable Seq<DataModel> models;

  public Source source(String name, Console console) {
    Source source = console.source(name);
    try {
      return encoding == null ? source : source.withEncoding(Charset.forName(encoding));
    } catch (IllegalArgumentException unknown) {
      throw new UsageException(
          "--encoding " + encoding + " is not known; try UTF-8, windows-1252 or ISO-8859-1");
    }
  }

  /** The installed models, with the plug-ins. */
  public Seq<DataModel> models(Console console) {
    if (models == null) {
      models = InstalledModels.find(plugins, console);
    }
    return models;
  }

  public io.vavr.control.Option<DataModel> model(String name, Console console) {
    return models(console).find(model -> model.signature().name().equalsIgnoreCase(name));
  }

  public Loader loader(Console console) {
    return new Loader(
        file -> source(file, console),
        name -> model(name, console),
        () -> rdf(console),
        io.vavr.control.Option.of(syntax),
        console);
  }

  /**
   * A reader of RDF that knows the contexts. Both an IRI and a path may hold an {@code =}, so the
   * file that exists decides.
   */
  private RdfReader rdf(Console console) {
    RdfReader reader = Rdf.reader().withWarnings(console::warn);
    for (String context : contexts) {
      int equals =
          IntStream.range(1, context.length() - 1)
              .filter(
                  at -> context.charAt(at) == '=' && new File(context.substring(at + 1)).exists())
              .findFirst()
              .orElse(context.lastIndexOf('='));
      if (equals < 1 || equals == context.length() - 1) {
        throw new UsageException(
            "--context takes IRI=FILE, as in --context https://schema.org=context.jsonld");
      }
      reader =
          reader.withContext(
              context.substring(0, equals), source(context.substring(equals + 1), console));
    }
    return reader;
  }
}
