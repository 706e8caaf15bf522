package dev.poim.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.poim.rules.Rule;
import dev.poim.structures.Homomorphism;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.Variable;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Closes a graph with clingo's grounder, which is all of clingo that rules without negation need.
 */
final class Clingo {
  private final Map<Term, Integer> numbers = new HashMap<>();

  private Clingo() {}

  /** The time less that of reading the data. None if {@code gringo} is not installed. */
  static Option<Bench.Timing> time(
      Bench bench,
      String title,
      Bench.Timing ours,
      Seq<Rule<TripleGraph<Term>, Homomorphism<Term>>> rules,
      TripleGraph<Term> data)
      throws Exception {
    boolean isInstalled =
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getenv().getOrDefault("PATH", ""))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "gringo")));
    if (!bench.withPeers() || !isInstalled) {
      return Option.none();
    }
    Clingo clingo = new Clingo();
    Path facts =
        Files.write(
            bench.folder().resolve("facts.lp"),
            Iterables.concat(
                List.of("#show."),
                Lists.transform(data.triples(), triple -> clingo.atom(triple) + ".")));
    Path program =
        Files.write(
            bench.folder().resolve("rules.lp"),
            rules.flatMap(
                rule ->
                    Vector.ofAll(rule.template().triples())
                        .map(
                            head ->
                                clingo.atom(head)
                                    + Vector.ofAll(rule.pattern().triples())
                                        .map(clingo::atom)
                                        .mkString(
                                            rule.pattern().isEmpty() ? "" : " :- ", ", ", "."))));
    Bench.Timing reading = bench.time(() -> ground(facts.toString()));
    Bench.Timing whole = bench.time(() -> ground(facts.toString(), program.toString()));
    Bench.agree(title, ours, whole);
    return Option.some(
        new Bench.Timing(
            whole.cold() - reading.best(),
            whole.early() - reading.best(),
            whole.best() - reading.best(),
            whole.results()));
  }

  /** It writes each fact as one rule, a line that starts with 1. */
  private static long ground(String... files) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(Lists.asList("gringo", files))
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (BufferedReader lines = process.inputReader(StandardCharsets.US_ASCII)) {
      long facts = lines.lines().filter(line -> line.startsWith("1 ")).count();
      checkState(process.waitFor() == 0, "gringo failed");
      return facts;
    }
  }

  private String atom(Triple<Term> triple) {
    return triple
        .attributes()
        .map(
            term ->
                (term instanceof Variable ? "V" : "")
                    + numbers.computeIfAbsent(term, key -> numbers.size()))
        .mkString("t(", ",", ")");
  }
}
