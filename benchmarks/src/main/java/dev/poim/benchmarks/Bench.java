package dev.poim.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;

/** The settings of a run, its stopwatch and its report. */
record Bench(int size, boolean withPeers, Path folder) {
  static final int FIRST_RUNS = 5;

  /** After so many seconds a peer's first run of a query is stopped, and counts as having ended. */
  static final int GIVES_UP = 20;

  private static final int LEAST_RUNS = 3;

  /**
   * The system property {@code poim.only} picks the queries and the data sets whose names it finds.
   */
  private static final Pattern ONLY = Pattern.compile(System.getProperty("poim.only", ""));

  /** Work that has gone on for this many times the usual is warm, however few its runs. */
  private static final int PATIENCE = 6;

  /**
   * The first run, the best of the first five and the best, in milliseconds, and the size of the
   * result.
   */
  record Timing(double cold, double early, double best, long results) {
    Timing atFirst() {
      return new Timing(cold, early, early, results);
    }

    @Override
    public String toString() {
      return results < 0 ? "over " + number(best) : number(best) + " (" + number(cold) + ")";
    }
  }

  /**
   * Repeats for three seconds at a million triples, and for less on less. Slow work gets three runs
   * if they start within 18 seconds. The system property {@code poim.millis} replaces the three
   * seconds. Every engine is timed like this.
   */
  Timing time(Callable<? extends Number> work) throws Exception {
    long begin = System.nanoTime();
    long usual = Long.getLong("poim.millis", 3_000) * Math.min(size, 1_000_000);
    double cold = 0;
    double early = 0;
    double best = Double.MAX_VALUE;
    long results = 0;
    for (int run = 0;
        run == 0 || System.nanoTime() - begin < (run < LEAST_RUNS ? PATIENCE : 1) * usual;
        run++) {
      long start = System.nanoTime();
      results = work.call().longValue();
      best = Math.min(best, (System.nanoTime() - start) / 1e6);
      cold = run == 0 ? best : cold;
      early = run < FIRST_RUNS ? best : early;
    }
    return new Timing(cold, early, best, results);
  }

  boolean includes(String query) {
    return ONLY.matcher(query).find();
  }

  /** Those of some choices that are picked, or else all. */
  <T> List<T> picked(List<T> choices) {
    List<T> picked = choices.stream().filter(choice -> includes(choice.toString())).toList();
    return picked.isEmpty() ? choices : picked;
  }

  List<Network> networks() {
    return picked(List.of(Network.values()));
  }

  /** Times a peer, whose result must be as large as ours; none if the peers are left out. */
  Option<Timing> peer(String what, Timing ours, Callable<? extends Number> work) throws Exception {
    if (!withPeers) {
      return Option.none();
    }
    try {
      Timing theirs = time(work);
      agree(what, ours, theirs);
      return Option.some(theirs);
    } catch (TimeoutException late) {
      return Option.some(new Timing(1e3 * GIVES_UP, 1e3 * GIVES_UP, 1e3 * GIVES_UP, -1));
    }
  }

  static void agree(String what, Timing ours, Timing theirs) {
    checkState(
        ours.results() == theirs.results(),
        "%s: %s results against our %s",
        what,
        theirs.results(),
        ours.results());
  }

  /** How many times longer the quickest of some peers takes. */
  static Option<Double> ratio(Timing ours, List<Option<Timing>> peers) {
    return Vector.ofAll(peers).flatMap(peer -> peer).map(peer -> peer.best() / ours.best()).min();
  }

  static Option<Double> geometricMean(List<Option<Double>> ratios) {
    return Vector.ofAll(ratios).flatMap(ratio -> ratio).map(Math::log).average().map(Math::exp);
  }

  static void table(String title, String... columns) {
    System.out.println("\n" + title + "\n");
    row((Object[]) columns);
    System.out.println("|---".repeat(columns.length) + "|");
  }

  static void row(Object... cells) {
    System.out.println(Vector.of(cells).map(Bench::text).mkString("| ", " | ", " |"));
  }

  private static String text(Object cell) {
    return cell instanceof Option<?> maybe
        ? maybe.map(Bench::text).getOrElse("")
        : cell instanceof Double value
            ? number(value)
            : cell instanceof Number count
                ? String.format(Locale.ROOT, "%,d", count.longValue())
                : cell.toString();
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, value >= 100 ? "%,.0f" : value >= 1 ? "%.1f" : "%.2g", value);
  }

  /** Outside data, if it lies beside the checkout. */
  static Option<Path> shared(String name) {
    Path path =
        Path.of(System.getProperty("poim.root", "."))
            .toAbsolutePath()
            .normalize()
            .resolveSibling("shared")
            .resolve(name);
    if (!Files.exists(path)) {
      System.out.println("\nSkipped: this needs ../shared/" + name);
    }
    return Option.when(Files.exists(path), path);
  }
}
