package dev.poim.cli.internal.options;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.loading.SystemData;
import dev.poim.cli.internal.loading.SystemFiles;
import dev.poim.structures.io.InputException;
import dev.poim.systems.Graph;
import dev.poim.systems.RewritingSystem;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A rewriting system, and the graph that it starts from. */
public final class SystemOptions {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "SYSTEM",
      description =
          "A rewriting system, such as a .poim file, a .gps folder or a .ggx file; - is standard input.")
  private @Nullable String file;

  @Option(
      names = "--start",
      paramLabel = "NAME",
      order = 0,
      description = "Start from this graph of the system. The default is start.")
  private @Nullable String start;

  @Mixin public final DataOptions data;

  public SystemOptions() {
    this.data = new DataOptions();
  }

  /** For a command that has the options of data already, and declares the other two itself. */
  public SystemOptions(@Nullable String file, @Nullable String start, DataOptions data) {
    this.file = file;
    this.start = start;
    this.data = data;
  }

  /** Is a system named? */
  public boolean isGiven() {
    return file != null || start != null;
  }

  /** Reads the system, and prints its warnings. */
  public RewritingSystem read(Console console) {
    return SystemFiles.read(
        data.reading.source(file(), console),
        io.vavr.control.Option.of(start),
        () -> data.reading.models(console).iterator(),
        console);
  }

  /** Is there a graph to start from, in the system or in the options? */
  public boolean hasStart(RewritingSystem system) {
    return start != null || !data.isEmpty() || system.graphNames().contains(system.startName());
  }

  /** The graph to start from, and the way to write one like it. */
  public SystemData start(RewritingSystem system, Console console) {
    if (data.isEmpty()) {
      if (!hasStart(system)) {
        throw new InputException(
            file(),
            "there is no graph start; give one with --data F"
                + (system.graphNames().isEmpty()
                    ? ""
                    : ", or --start and one of " + String.join(", ", system.graphNames())));
      }
      Graph graph = start == null ? system.start() : system.graph(start);
      return SystemData.of(graph);
    }
    if (start != null) {
      throw new UsageException("give only one of --start and --data");
    }
    return SystemData.of(system, data.load(data.reading.loader(console).forSystem(system)));
  }

  /** The name of the system's file, without its folder. */
  public String name() {
    return String.valueOf(Path.of(file()).getFileName());
  }

  private String file() {
    if (file == null) {
      throw new UsageException("name the system's file first, right after the command");
    }
    return file;
  }
}
