package dev.poim.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Runs suites and prints Markdown tables. The arguments are a size, suite names, and {@code alone}
 * to leave the peers out.
 */
public final class Benchmarks {
  private interface Suite {
    void run(Bench bench) throws Exception;
  }

  private static final Map<String, Suite> SUITES =
      ImmutableMap.<String, Suite>builder()
          .put("load", Storage::load)
          .put("queries", Queries::social)
          .put("everyday", Everyday::run)
          .put("duckdb", Relational::run)
          .put("real", Queries::real)
          .put("engine", Engine::run)
          .put("write", Storage::write)
          .put("lsqb", Lsqb::run)
          .put("closure", Closures::run)
          .put("ontology", Closures::ontology)
          .put("migration", Migrations::run)
          .put("isomorphism", Symmetries::run)
          .put("rewriting", Rewrites::run)
          .put("steps", LongRuns::run)
          .put("analysis", Analyses::run)
          .put("explore", StateSpaces::run)
          .put("startup", Startup::run)
          .buildOrThrow();

  private Benchmarks() {}

  /** Runs the named suites, or all, at a million triples unless a number is given. */
  public static void main(String[] args) throws Exception {
    List<String> words = List.of(args);
    List<String> named = words.stream().filter(word -> !word.matches("\\d+|alone")).toList();
    checkArgument(SUITES.keySet().containsAll(named), "the suites are %s", SUITES.keySet());
    Path folder = Files.createTempDirectory("poim-benchmarks");
    try {
      Bench bench =
          new Bench(
              words.stream()
                  .filter(word -> word.matches("\\d+"))
                  .map(Integer::valueOf)
                  .findFirst()
                  .orElse(1_000_000),
              !words.contains("alone"),
              folder);
      for (String name : named.isEmpty() ? SUITES.keySet() : named) {
        requireNonNull(SUITES.get(name)).run(bench);
      }
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }
}
