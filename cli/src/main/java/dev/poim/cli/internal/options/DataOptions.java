package dev.poim.cli.internal.options;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.data.Data;
import dev.poim.cli.internal.loading.Loader;
import io.vavr.collection.Vector;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which files make up the data. */
public final class DataOptions {
  @Option(
      names = "--data",
      paramLabel = "F",
      arity = "1..*",
      order = 1,
      description = "A data file; - is standard input. Repeatable.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--namedgraph",
      paramLabel = "F",
      arity = "1..*",
      order = 2,
      description = "A named graph, whose name is the file's IRI. Repeatable.")
  private List<String> namedGraphs = new ArrayList<>();

  @Option(
      names = "--nodes",
      paramLabel = "[LABELS=]F",
      arity = "1..*",
      order = 3,
      description = "A CSV file of nodes, with labels as in A:B. Repeatable.")
  private List<String> nodes = new ArrayList<>();

  @Option(
      names = "--relationships",
      paramLabel = "[TYPE=]F",
      arity = "1..*",
      order = 4,
      description = "A CSV file of edges. Repeatable.")
  private List<String> relationships = new ArrayList<>();

  @Mixin public final ReadOptions reading = new ReadOptions();

  public boolean isEmpty() {
    return files.isEmpty() && !hasMoreThanFiles();
  }

  /** The one file of {@code --data}, if nothing else is named. */
  public io.vavr.control.Option<String> onlyFile() {
    return Vector.ofAll(files).singleOption().filter(file -> !hasMoreThanFiles());
  }

  List<String> files() {
    return files;
  }

  boolean hasMoreThanFiles() {
    return !namedGraphs.isEmpty() || !nodes.isEmpty() || !relationships.isEmpty();
  }

  public Data load(Console console) {
    return load(reading.loader(console));
  }

  Data load(Loader loader) {
    files.forEach(loader::add);
    namedGraphs.forEach(loader::addNamedGraph);
    for (Table table : nodes()) {
      loader.tables().nodes(table.names(), Lists.transform(table.files(), loader::source));
    }
    for (Table table : relationships()) {
      loader
          .tables()
          .relationships(
              Vector.ofAll(table.names()).headOption(),
              Lists.transform(table.files(), loader::source));
    }
    return loader.finish();
  }

  public List<Table> nodes() {
    return Lists.transform(nodes, argument -> Table.of(argument, ":"));
  }

  List<Table> relationships() {
    return Lists.transform(relationships, argument -> Table.of(argument, "="));
  }

  /** Labels or a type, and files. A path that exists is taken whole, whatever it holds. */
  public record Table(List<String> names, List<String> files) {
    static Table of(String argument, String separator) {
      int equals = Files.exists(Path.of(argument)) ? -1 : argument.indexOf('=');
      String paths = argument.substring(equals + 1);
      return new Table(
          Splitter.on(separator)
              .omitEmptyStrings()
              .splitToList(argument.substring(0, Math.max(0, equals))),
          Files.exists(Path.of(paths)) ? List.of(paths) : Splitter.on(',').splitToList(paths));
    }
  }
}
