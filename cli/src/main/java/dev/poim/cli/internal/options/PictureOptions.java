package dev.poim.cli.internal.options;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.diagrams.DiagramFormat;
import dev.poim.diagrams.Explanation;
import dev.poim.structures.internal.files.OutputFile;
import dev.poim.structures.io.Source;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where an explanation goes. */
public final class PictureOptions {
  @Option(
      names = "--view",
      paramLabel = "N",
      order = 41,
      description = "Which view a picture shows, from 1. A number past the last picks the last.")
  private int view = 1;

  @Option(
      names = {"--output", "-o"},
      paramLabel = "X",
      order = 51,
      description = "Write to X: .html, .svg, .dot, .tex or .txt.")
  private @Nullable String output;

  /** A checked place, and the format that its name implies. */
  public static final class Destination {
    private final @Nullable OutputFile file;
    private final DiagramFormat format;
    private final int view;
    private final Console console;

    private Destination(
        @Nullable OutputFile file, DiagramFormat format, int view, Console console) {
      this.file = file;
      this.format = format;
      this.view = view;
      this.console = console;
    }

    public boolean isText() {
      return format == DiagramFormat.TEXT;
    }

    public void write(Explanation<?> explanation) throws IOException {
      write(render(explanation));
    }

    public String render(Explanation<?> explanation) {
      return explanation.withView(view).render(format);
    }

    public void write(String text) throws IOException {
      if (file == null || file.isStandardOutput()) {
        console.out().write(text);
      } else {
        file.write(out -> out.write(text));
      }
    }
  }

  /** Is a file named? */
  public boolean isGiven() {
    return output != null;
  }

  /** Checks the options, so that a mistake in them shows before the work is done. */
  public Destination open(Console console) {
    return open(output, view, console);
  }

  /** The same for a file that another option names; none is standard output. */
  public static Destination open(@Nullable String name, int view, Console console) {
    if (view < 1) {
      throw new UsageException("--view needs a positive number");
    }
    OutputFile file = name == null || name.equals("-") ? null : new OutputFile(name);
    DiagramFormat format =
        file == null || file.isNamelessStream()
            ? DiagramFormat.TEXT
            : DiagramFormat.named(Source.extensionOf(file.name()))
                .getOrElseThrow(
                    () ->
                        new UsageException(name + " must end in .html, .svg, .dot, .tex or .txt"));
    return new Destination(file, format, view, console);
  }
}
