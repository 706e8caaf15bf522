package dev.poim.cli.internal.options;

import dev.poim.category.LimitExceededException;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.data.Data;
import dev.poim.cli.internal.languages.Program;
import dev.poim.rules.Rule;
import dev.poim.rules.saturation.Chase;
import dev.poim.rules.saturation.Saturation;
import dev.poim.structures.Closure;
import dev.poim.structures.CompleteChase;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Inconsistency;
import dev.poim.structures.Structure;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The built-in rules and the limits of a saturation. */
public final class ChaseOptions {
  @Option(
      names = "--rules",
      completionCandidates = Completions.RuleSets.class,
      paramLabel = "rdfs|owl-rl",
      order = 13,
      description = "Add the rules of RDFS or of OWL 2 RL.")
  public @Nullable String ruleSet;

  @Option(
      names = "--stratified",
      order = 14,
      description =
          "Let a rule that negates wait for those that it depends on, as a system and owl-rl always do.")
  private boolean isStratified;

  @Option(
      names = "--max-rounds",
      paramLabel = "N",
      order = 32,
      description =
          "Stop with exit code 3 if more rounds than this change the graph. The default is 10000; where stratified, 10000000 a stratum.")
  private @Nullable Integer maxRounds;

  @Option(
      names = "--max-size",
      paramLabel = "N",
      order = 33,
      description =
          "Stop with exit code 3 if the graph grows beyond N facts. The default is 100000000.")
  long maxSize = 100_000_000;

  public <A, S extends Structure<A>> Saturation<S, Homomorphism<A>> saturate(
      Program<A, S> program, Data data) {
    return saturate(new Program.RuleSet<>(program.target(data), rules(program, data)));
  }

  /** The data, closed under the program's rules. */
  public Data close(Program<?, ?> program, Data data) {
    refuseTables(program);
    return close(program.ruleSet(data));
  }

  private <A, S extends Structure<A>> Data close(Program.RuleSet<A, S> rules) {
    return rules.target().rewrap().apply(saturate(rules).result());
  }

  private <A, S extends Structure<A>> Saturation<S, Homomorphism<A>> saturate(
      Program.RuleSet<A, S> rules) {
    Chase<S, Homomorphism<A>> chase = Chase.of(rules.target().category(), rules.rules());
    return limited(
        () ->
            (maxRounds == null ? chase : chase.withMaxRounds(maxRounds))
                .withMaxSize(maxSize)
                .run(rules.target().graph()));
  }

  public <A, S extends Structure<A>> Seq<Rule<S, Homomorphism<A>>> rules(
      Program<A, S> program, Data data) {
    refuseTables(program);
    return program.rules(data);
  }

  public boolean isOwl() {
    return "owl-rl".equalsIgnoreCase(ruleSet);
  }

  /** Do they ask for the complete chase? */
  public boolean isComplete() {
    return isStratified || isOwl();
  }

  public long maxSize() {
    return maxSize;
  }

  public <A, S extends Structure<A>> Either<Inconsistency<A>, Closure<A, S>> run(
      CompleteChase<A, S> chase, S graph) {
    return limited(
        () ->
            (maxRounds == null ? chase : chase.withMaxRounds(maxRounds))
                .withMaxSize(maxSize)
                .result(graph));
  }

  public static void refuseTables(Program<?, ?> program) {
    if (program.returnsTable()) {
      throw new UsageException(
          "a query that returns rows or a boolean is no rule; use CONSTRUCT, INSERT or CREATE");
    }
  }

  <T> T limited(Supplier<T> run) {
    if ((maxRounds != null && maxRounds < 0) || maxSize < 0) {
      throw new UsageException("--max-rounds and --max-size cannot be negative");
    }
    try {
      return run.get();
    } catch (LimitExceededException reached) {
      throw new LimitExceededException(
          reached.getMessage()
              + "; if the rules do end, raise "
              + (String.valueOf(reached.getMessage()).endsWith("rounds")
                  ? "--max-rounds"
                  : "--max-size"));
    }
  }
}
