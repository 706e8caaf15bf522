package dev.poim.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import dev.poim.category.LimitExceededException;
import dev.poim.category.ObstructedException;
import dev.poim.structures.io.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code poim spark}, and the main class of the jar for {@code spark-submit}. */
@Command(
    name = "poim spark",
    sortOptions = false,
    usageHelpWidth = 100,
    description = "Run a query, or a saturation, on Apache Spark.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  poim spark --master 'local[2]' --data triples/ --query cards.rq --output result",
      "  poim spark --master spark://host:7077 --data g.nt.gz --query reach.rq --saturate --output closed"
    })
public final class SparkCommand {
  private static final int BAD_INPUT = 2;
  private static final int LIMIT = 3;
  private static final int DEFECT = 70;

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "The cluster, unless spark-submit names it.")
  private @Nullable String master;

  @Option(
      names = "--conf",
      paramLabel = "KEY=VALUE",
      description = "A setting of Spark. Repeatable.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Stop with exit code 3 after this long.")
  private double timeout = Double.POSITIVE_INFINITY;

  @Option(
      names = {"--help", "-h"},
      usageHelp = true,
      description = "Show this help.")
  private boolean help;

  @Mixin private final SparkJob job = new SparkJob();

  private SparkCommand() {}

  /** Runs the command, and exits with its code unless that is zero. */
  public static void main(String[] args) {
    int code =
        run(
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            args);
    if (code != 0) {
      System.exit(code);
    }
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    SparkCommand command = new SparkCommand();
    CommandLine line = new CommandLine(command).setExpandAtFiles(false);
    try {
      line.parseArgs(args);
      if (command.help) {
        line.usage(out);
      } else {
        command.run(err);
      }
      return 0;
    } catch (Exception failure) {
      // Scala throws checked exceptions that it does not declare.
      return report(failure, err);
    }
  }

  private void run(PrintWriter err)
      throws ExecutionException, TimeoutException, InterruptedException {
    Consumer<SparkSession> work = job.compile(err);
    boolean isOwn = SparkSession.getDefaultSession().isEmpty();
    SparkSession spark = SparkSession.builder().config(configuration()).getOrCreate();
    FutureTask<Boolean> task = new FutureTask<>(() -> work.accept(spark), true);
    Thread worker = new Thread(task, "poim");
    worker.setDaemon(true);
    worker.start();
    try {
      task.get((long) (timeout * 1_000), TimeUnit.MILLISECONDS);
    } finally {
      if (isOwn) {
        spark.stop();
      }
    }
  }

  private SparkConf configuration() {
    SparkConf conf = new SparkConf().setIfMissing("spark.app.name", "poim");
    settings.forEach(conf::set);
    String chosen = master == null ? conf.get("spark.master", "") : master;
    if (chosen.isEmpty() || !(timeout > 0)) {
      throw new UnsupportedOperationException(
          chosen.isEmpty()
              ? "name the cluster, as in --master 'local[2]'"
              : "--timeout needs a positive number of seconds");
    }
    if (chosen.startsWith("local")) {
      Map.of(
              "spark.driver.host",
              "127.0.0.1",
              "spark.driver.bindAddress",
              "127.0.0.1",
              "spark.ui.enabled",
              "false",
              "spark.sql.shuffle.partitions",
              "16")
          .forEach(conf::setIfMissing);
    } else if (System.getProperty("poim.spark.jar") != null) {
      conf.setIfMissing("spark.jars", System.getProperty("poim.spark.jar"));
    }
    return conf.setMaster(chosen);
  }

  private static int report(Exception failure, PrintWriter err) {
    for (Throwable cause : Lists.reverse(Throwables.getCausalChain(failure))) {
      boolean isLimit =
          cause instanceof LimitExceededException
              || cause instanceof OutOfMemoryError
              || (cause instanceof TimeoutException && cause.equals(failure));
      if (isLimit
          || cause instanceof InputException
          || cause instanceof UnsupportedOperationException
          || cause instanceof ObstructedException
          || cause instanceof CommandLine.ParameterException) {
        err.println(
            "error: "
                + (cause instanceof TimeoutException
                    ? "the time limit was reached; raise it with --timeout"
                    : cause instanceof OutOfMemoryError
                        ? "out of memory; raise JAVA_OPTS=-Xmx or spark.executor.memory"
                        : cause.getMessage()));
        return isLimit ? LIMIT : BAD_INPUT;
      }
    }
    Throwable root = Throwables.getRootCause(failure);
    if (root instanceof SparkException || root instanceof IOException) {
      err.println("error: " + root.getMessage());
      return BAD_INPUT;
    }
    err.println(
        "error: this is a defect in poim; please report it\n"
            + Throwables.getStackTraceAsString(failure));
    return DEFECT;
  }
}
