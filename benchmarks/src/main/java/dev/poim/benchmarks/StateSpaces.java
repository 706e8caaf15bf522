package dev.poim.benchmarks;

import static com.google.common.base.Preconditions.checkState;
import static java.util.stream.Collectors.joining;

import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.StateSpace;
import dev.poim.systems.RewritingSystem;
import dev.poim.systems.SystemRule;
import io.vavr.control.Option;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * State spaces, each in a new process as users run them. GROOVE runs too if {@code GROOVE_HOME}
 * names an installation; {@code GROOVE_JAVA_HOME} may name a newer JDK for it.
 */
final class StateSpaces {
  private static final int FULL_SIZE = 1_000_000;

  /** A grammar, its start at full size, and a small one. */
  private record Case(String grammar, String start, String smallStart) {}

  private static final List<Case> CASES =
      List.of(
          new Case("criticalpair/phil.gps", "start-8", ""),
          new Case("samples/append.gps", "append-4-list-8", "append-2-list-3"),
          new Case("samples/As-and-Bs-reg-exp-benchmark.gps", "start", ""),
          new Case("samples/car-platooning.gps", "start-07", ""));

  private StateSpaces() {}

  static void run(Bench bench) throws Exception {
    for (Path folder : Bench.shared("data/groove")) {
      grammars(bench, folder);
    }
    if (bench.includes("philosophers")) {
      philosophers(bench);
    }
  }

  private static void grammars(Bench bench, Path folder) throws Exception {
    Bench.table(
        "State spaces, in ms: the search as each tool times it, and the whole process",
        "Grammar",
        "States",
        "POIM",
        "GROOVE",
        "GROOVE / POIM",
        "POIM, whole",
        "GROOVE, whole",
        "GROOVE / POIM");
    List<Option<Double>> searches = new ArrayList<>();
    List<Option<Double>> wholes = new ArrayList<>();
    for (Case one : CASES) {
      String start = bench.size() >= FULL_SIZE ? one.start : one.smallStart;
      if (start.isEmpty() || !bench.includes(one.grammar)) {
        continue;
      }
      String grammar = withIsomorphism(folder.resolve(one.grammar), bench).toString();
      Launch ours = Launch.poim(List.of(), "explore", grammar, "--start", start);
      Option<Launch> theirs = groove(bench, grammar, start);
      checkState(
          theirs.forAll(ran -> ran.number("States:") == ours.number("states:")),
          "GROOVE finds other states in %s",
          one.grammar);
      Option<Double> search = theirs.map(ran -> ran.number("Time (ms):") / ours.number("search:"));
      Option<Double> whole = theirs.map(ran -> ran.whole() / ours.whole());
      searches.add(search);
      wholes.add(whole);
      Bench.row(
          one.grammar + ", " + start,
          (long) ours.number("states:"),
          ours.number("search:"),
          theirs.map(ran -> ran.number("Time (ms):")),
          search,
          ours.whole(),
          theirs.map(Launch::whole),
          whole);
    }
    Bench.row(
        "Geometric mean",
        "",
        "",
        "",
        Bench.geometricMean(searches),
        "",
        "",
        Bench.geometricMean(wholes));
  }

  /** GROOVE has no flag for this, so both tools get a copy with the property set. */
  private static Path withIsomorphism(Path grammar, Bench bench) throws IOException {
    Path copy = Files.createDirectory(bench.folder().resolve(grammar.getFileName()));
    try (Stream<Path> files = Files.list(grammar)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = copy.resolve(file.getFileName());
        if (file.endsWith("system.properties")) {
          Files.writeString(
              target,
              Files.readString(file).replace("checkIsomorphism=false", "checkIsomorphism=true"));
        } else {
          Files.copy(file, target);
        }
      }
    }
    return copy;
  }

  private static void philosophers(Bench bench) throws Exception {
    String model =
        """
        model table { sort Phil  sort Fork
          relation left(Phil, Fork)  relation right(Phil, Fork)  relation hold(Phil, Fork)
          relation think(Phil)  relation hungry(Phil)  relation hasLeft(Phil)  relation eat(Phil)  relation hasRight(Phil) }
        rule goHungry { match { think(p) } delete { think(p) } create { hungry(p) } }
        rule getLeft { match { hungry(p) left(p, f) } unless { hold(q, f) } delete { hungry(p) } create { hasLeft(p) hold(p, f) } }
        rule getRight { match { hasLeft(p) right(p, f) } unless { hold(q, f) } delete { hasLeft(p) } create { eat(p) hold(p, f) } }
        rule releaseLeft { match { eat(p) left(p, f) hold(p, f) } delete { eat(p) hold(p, f) } create { hasRight(p) } }
        rule releaseRight { match { hasRight(p) right(p, f) hold(p, f) } delete { hasRight(p) hold(p, f) } create { think(p) } }
        """;
    boolean isFull = bench.size() >= FULL_SIZE;
    int seats = isFull ? 9 : 5;
    RewritingSystem system = RewritingSystem.parse(model + table(seats));
    Bench.Timing inJava =
        bench.time(
            () ->
                StateSpace.explore(
                        system.models().get(0).category(),
                        Semantics.DPO,
                        system.rules().stream().map(SystemRule::spanRule).toList(),
                        system.start().structure(),
                        Integer.MAX_VALUE,
                        Integer.MAX_VALUE)
                    .states()
                    .size());
    Bench.table("Dining philosophers, in ms", "Work", "States", "POIM", "Bytes a state");
    Bench.row("StateSpace.explore of " + seats + ", best (first)", inJava.results(), inJava, "");
    if (isFull) {
      Path file = Files.writeString(bench.folder().resolve("twelve.poim"), model + table(12));
      Launch ran = Launch.poim(List.of("-Xmx2g"), "explore", file.toString());
      Bench.row(
          "poim explore of 12, in a heap of 2 GiB",
          (long) ran.number("states:"),
          ran.number("search:"),
          ran.number("ms,"));
    }
  }

  private static String table(int seats) {
    return IntStream.range(0, seats)
        .mapToObj(
            i ->
                "left(p%1$d, f%1$d) right(p%1$d, f%2$d) think(p%1$d)".formatted(i, (i + 1) % seats))
        .collect(joining(" ", "graph start { ", " }"));
  }

  private static Option<Launch> groove(Bench bench, String grammar, String start) throws Exception {
    String home = System.getenv("GROOVE_HOME");
    if (home == null || !bench.withPeers()) {
      return Option.none();
    }
    return Option.some(
        Launch.of(
            new ProcessBuilder(
                Launch.java(
                    System.getenv()
                        .getOrDefault("GROOVE_JAVA_HOME", System.getProperty("java.home"))),
                "-cp",
                home + "/bin/*" + File.pathSeparator + home + "/lib/*",
                "nl.utwente.groove.explore.Generator",
                grammar,
                start)));
  }
}
