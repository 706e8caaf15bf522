package dev.poim.cli.internal.commands;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.ExitCode;
import dev.poim.cli.internal.console.Stopping;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.exploring.Report;
import dev.poim.cli.internal.exploring.SearchOutput;
import dev.poim.cli.internal.exploring.Subject;
import dev.poim.cli.internal.exploring.SubjectOptions;
import dev.poim.rules.exploration.Ending;
import dev.poim.rules.exploration.Exploration;
import dev.poim.rules.exploration.SearchProgress;
import dev.poim.rules.exploration.Truth;
import dev.poim.rules.rewriting.Explorer;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import io.vavr.collection.Seq;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "explore",
    description = "Search all the states of a rewriting system, and decide its checks.",
    footer = {
      "  poim explore examples/systems/philosophers.poim --output deadlock.html",
      "  poim explore examples/systems/ferryman.poim --check 'AG EF across'",
      "  poim explore --data seats.ttl --query book.ru cancel.ru --pattern full.rq --check 'EF full'"
    })
final class ExploreCommand extends Subcommand {
  /** The share of a time limit that the search takes, so that there is time to report. */
  private static final double SEARCHING = 0.8;

  @Mixin private final SubjectOptions input = new SubjectOptions();
  @Mixin private final SearchOutput output = new SearchOutput();

  @Option(
      names = "--max-states",
      paramLabel = "N",
      order = 20,
      description = "Keep up to N states. The default is ten million.")
  private int maxStates = 10_000_000;

  @Option(
      names = "--max-depth",
      paramLabel = "N",
      order = 21,
      description = "Keep only the states within N steps.")
  private int maxDepth = Integer.MAX_VALUE;

  @Option(names = "--all", order = 22, description = "Go on when every check is decided.")
  private boolean isExhaustive;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 23,
      description = "Use up to N threads. The result is the same.")
  private int threads =
      Integer.getInteger("poim.threads", Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--time",
      order = 60,
      description = "Print the load and search times, and the memory, to standard error.")
  private boolean time;

  @Override
  int run(Console console) throws IOException {
    if (maxStates < 1 || threads < 1 || maxDepth < 0) {
      throw new UsageException(
          "--max-states and --threads need positive numbers, and --max-depth cannot be negative");
    }
    long begun = System.nanoTime();
    output.open();
    return explore(input.read(console), begun, console);
  }

  private <A, S extends Structure<A>> int explore(
      Subject<A, S> subject, long begun, Console console) throws IOException {
    long loaded = System.nanoTime();
    Consumer<Supplier<String>> status = console.progress().telling("exploring");
    Explorer<S, Homomorphism<A>> explorer =
        subject
            .explorer()
            .withMaxStates(maxStates)
            .withMaxDepth(maxDepth)
            .withThreads(threads)
            .withProgress(progress -> status.accept(() -> describe(progress)));
    for (Duration limit : timeout()) {
      explorer =
          explorer.withTimeLimit(
              Duration.ofNanos((long) (SEARCHING * (limit.toNanos() - (loaded - begun)))));
    }
    Explorer<S, Homomorphism<A>> search =
        (isExhaustive || output.isWholeGraph() ? explorer.exhaustive() : explorer)
            .stoppingAtInterrupt();
    Exploration<S, Homomorphism<A>> found =
        console.stopping().keeping(() -> search.from(subject.start()));
    if (time) {
      console.say(
          String.format(
              Locale.ROOT,
              "load: %.1f ms\nsearch: %.1f ms, %d bytes a state",
              (loaded - begun) / 1e6,
              (System.nanoTime() - loaded) / 1e6,
              found.bytes() / found.states()));
    }
    console.progress().working("checking");
    Seq<Truth> truths = found.checks().map(found::truth);
    new Report<>(subject, console.out()).write(found);
    console.out().flush();
    output.write(subject, found, console);
    boolean isCutShort =
        found.ending() != Ending.COMPLETE
            && (truths.isEmpty() || truths.contains(Truth.UNKNOWN) || output.isWholeGraph());
    if (found.ending() != Ending.COMPLETE) {
      console.say((isCutShort ? "error: " : "note: ") + describe(found.ending(), console));
    }
    return truths.contains(Truth.FAILS) ? ExitCode.NO : isCutShort ? ExitCode.LIMIT : ExitCode.DONE;
  }

  private static String describe(SearchProgress progress) {
    return String.format(
        Locale.ROOT,
        "%,d states, %,d in the queue, %,d MiB",
        progress.states(),
        progress.queue(),
        progress.bytes() >> 20);
  }

  private String describe(Ending ending, Console console) {
    String partial = ", so the counts are of a part; ";
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return switch (ending) {
      case DECIDED, COMPLETE -> "every check was decided early" + partial + "--all goes on";
      case STATES ->
          "the limit of %d states was reached%sraise it with --max-states"
              .formatted(maxStates, partial);
      case DEPTH ->
          "the limit of %d steps was reached%sraise it with --max-depth"
              .formatted(maxDepth, partial);
      case TIME ->
          console
              .stopping()
              .reason()
              .getOrElse(
                  new Stopping.Reason("the time limit was reached", "; raise it with --timeout"))
              .with(", so the counts are of a part");
      case MEMORY ->
          "the heap of %d MiB is full%sraise it, as in JAVA_OPTS=-Xmx%dm"
              .formatted(megabytes, partial, 4 * megabytes);
    };
  }
}
