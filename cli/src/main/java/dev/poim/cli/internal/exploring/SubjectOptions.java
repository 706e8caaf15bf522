package dev.poim.cli.internal.exploring;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.options.SystemOptions;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.Text;
import dev.poim.structures.models.DataModel;
import dev.poim.systems.Graph;
import dev.poim.systems.RewritingSystem;
import dev.poim.systems.SystemExplorer;
import io.vavr.Tuple;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What is to be explored and checked: a system, or data with updates as its rules. */
public final class SubjectOptions {
  @Mixin private final SystemOptions input = new SystemOptions();

  @Option(
      names = "--program",
      paramLabel = "NAME",
      order = 9,
      description =
          "Follow this program. The default is main, or else any rule of the highest priority.")
  private @Nullable String program;

  @Option(
      names = "--query",
      paramLabel = "Q",
      arity = "1..*",
      order = 10,
      description =
          "With no system: a SPARQL or Cypher update, or a plain rule. Each solution is a step.")
  private List<String> files = new ArrayList<>();

  @Option(names = "-e", paramLabel = "TEXT", order = 11, description = "The update itself.")
  private List<String> texts = new ArrayList<>();

  @Option(
      names = "--pattern",
      paramLabel = "Q",
      arity = "1..*",
      order = 12,
      description =
          "With --query: a query that checks may name, as its file is called. It holds where it has a result.")
  private List<String> patterns = new ArrayList<>();

  @Option(
      names = "--check",
      paramLabel = "FORMULA",
      order = 15,
      description = "Also check this CTL formula; NAME: before it names it. Repeatable.")
  private List<String> checks = new ArrayList<>();

  @Option(
      names = "--isomorphism",
      paramLabel = "on|off",
      order = 16,
      description = "With off, the elements of the start graph cannot change places in a state.")
  private @Nullable Switch isomorphism;

  private enum Switch {
    ON,
    OFF
  }

  public Subject<?, ?> read(Console console) {
    if (files.isEmpty() && texts.isEmpty() && patterns.isEmpty()) {
      return ofSystem(console);
    }
    if (input.isGiven() || program != null || (files.isEmpty() && texts.isEmpty())) {
      throw new UsageException(
          "give a system with its programs and patterns, or --query with --pattern, but not both");
    }
    Function<String, Text> open =
        file -> console.closing(input.data.reading.source(file, console).open());
    Subject<?, ?> subject =
        new Updates(
                Vector.ofAll(files)
                    .map(open)
                    .appendAll(
                        Vector.ofAll(texts)
                            .zipWithIndex(
                                (text, index) ->
                                    console.closing(
                                        Source.ofText("e" + (index + 1), text).open()))),
                Vector.ofAll(patterns).map(open),
                Vector.ofAll(checks).map(check -> Tuple.of(nameOf(check), formulaOf(check))))
            .on(input.data.load(console), console);
    return isomorphism == Switch.OFF ? subject.keepingNames() : subject;
  }

  private Subject<?, ?> ofSystem(Console console) {
    RewritingSystem system = input.read(console);
    Graph start = input.start(system, console).graph();
    SystemExplorer explorer = system.exploring().from(start);
    explorer = program == null ? explorer : explorer.program(program);
    explorer = isomorphism == null ? explorer : explorer.isomorphism(isomorphism == Switch.ON);
    for (String check : checks) {
      explorer = explorer.checking(nameOf(check), formulaOf(check));
    }
    DataModel model = start.structure()::signature;
    return new Subject<>(
        model.category(),
        explorer.generic(),
        start.structure(),
        step -> system.rule(step.rule()).match(step.occurrences().head().match()).toString(),
        Map.of());
  }

  private static String nameOf(String check) {
    return (check.contains(":") ? check.substring(0, check.indexOf(':')) : check).strip();
  }

  private static String formulaOf(String check) {
    return check.substring(check.indexOf(':') + 1);
  }
}
