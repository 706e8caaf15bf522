package dev.poim.cli.internal.options;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.loading.InstalledModels;
import dev.poim.cli.internal.loading.Loader;
import dev.poim.structures.io.Source;
import dev.poim.structures.models.DataModel;
import io.vavr.collection.Seq;
import java.nio.charset.Charset;
import java.nio.file.Path;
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
          "The format of the data, where its name and content mislead: ttl, nt, nq, trig, jsonld, rdfxml, graphml, cypher, csv, or a model's name.")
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

  public io.vavr.control.Option<DataModel> model(String name, Console console) {
    if (models == null) {
      models = InstalledModels.find(plugins, console);
    }
    return models.find(model -> model.signature().name().equalsIgnoreCase(name));
  }

  public Loader loader(Console console) {
    return new Loader(
        file -> source(file, console),
        name -> model(name, console),
        io.vavr.control.Option.of(syntax),
        console);
  }
}
