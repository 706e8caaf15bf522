package dev.poim.cli.internal.commands;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import dev.poim.category.LimitExceededException;
import dev.poim.category.MatchMode;
import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.ExitCode;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.data.Data;
import dev.poim.cli.internal.data.Format;
import dev.poim.cli.internal.languages.Program;
import dev.poim.cli.internal.languages.SparqlProgram;
import dev.poim.cli.internal.options.OutputOptions;
import dev.poim.cli.internal.options.QueryOptions;
import dev.poim.cli.internal.options.SystemOptions;
import dev.poim.rules.analysis.Confluence;
import dev.poim.rules.analysis.CriticalPairs;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.internal.files.OutputFile;
import dev.poim.structures.io.Source;
import dev.poim.systems.RewritingSystem;
import dev.poim.systems.SystemAnalysis;
import dev.poim.systems.SystemRule;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "analyse",
    aliases = "analyze",
    description = "Find which rules can disable or enable which, and whether they are confluent.",
    footer = {
      "  poim analyse examples/systems/vending.poim",
      "  poim analyse grammar.ggx --injective --minimal --output pairs.html",
      "  poim analyse --query pay.ru cancel.ru",
      "  poim analyse --query first.rq second.rq    (is one CONSTRUCT contained in the other?)"
    })
final class AnalyseCommand extends Subcommand {
  @Spec private @Nullable CommandSpec spec;
  @Mixin private final SystemOptions input = new SystemOptions();
  @Mixin private final QueryOptions queries = new QueryOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  @Option(names = "--injective", order = 20, description = "Only injective matches count.")
  private boolean injective;

  @Option(
      names = "--minimal",
      order = 21,
      description = "Only the smallest reasons: no pair that just glues more of another together.")
  private boolean minimal;

  @Option(
      names = "--max-states",
      paramLabel = "N",
      order = 22,
      description = "Look for a join among N graphs on each side of a pair. The default is 250.")
  private int maxStates = 250;

  @Option(
      names = "--max-overlaps",
      paramLabel = "N",
      order = 23,
      description = "Stop if two rules have more than N overlaps to judge. The default is 200000.")
  private long maxOverlaps = 200_000;

  @Override
  int run(Console console) throws IOException {
    if (input.isGiven() == queries.isGiven()) {
      throw new UsageException(
          "give either a system's file, or updates or CONSTRUCT queries with --query");
    }
    if (maxStates < 1 || maxOverlaps < 1) {
      throw new UsageException("--max-states and --max-overlaps take a number above zero");
    }
    AnalysisReport report = report(console);
    try {
      if (queries.isGiven()) {
        ofQueries(queries.each(input.data.reading, console), report, console);
      } else {
        ofSystem(input.read(console), report, console);
      }
    } catch (LimitExceededException tooMany) {
      throw new LimitExceededException(
          tooMany.getMessage() + "; try --injective or --minimal, or raise --max-overlaps");
    }
    return ExitCode.DONE;
  }

  private AnalysisReport report(Console console) {
    String name = requireNonNull(spec).findOption("--output").getValue();
    String results = spec.findOption("--results").getValue();
    if (name != null
        && results == null
        && List.of("html", "htm").contains(Source.extensionOf(name))) {
      return new AnalysisReport(console, Either.left(new OutputFile(name)), true);
    }
    boolean isForPeople =
        results == null || List.of("text", "none").contains(results.toLowerCase(Locale.ROOT));
    return new AnalysisReport(
        console,
        Either.right(output.open(Format.Shape.TABLE, input.data.reading, console)),
        isForPeople || (name != null && !name.equals("-")));
  }

  private void ofSystem(RewritingSystem system, AnalysisReport report, Console console)
      throws IOException {
    SystemAnalysis analysis =
        SystemAnalysis.of(system).maxStates(maxStates).maxOverlaps(maxOverlaps);
    analysis = injective ? analysis.injective() : analysis;
    analysis = minimal ? analysis.minimal() : analysis;
    Seq<SystemRule> rules = Vector.ofAll(system.rules());
    if (rules.isEmpty()) {
      console.warn("the system has no rule");
    } else if (rules.distinctBy(SystemRule::priority).size() > 1
        || !system.programNames().isEmpty()) {
      console.warn("each rule counts as free to apply, whatever the priorities and programs say");
    }
    report.write(
        rules.map(SystemRule::name),
        analysis.genericPairs(),
        analysis::genericConfluence,
        analysis::conflictsAreJoinable,
        Map.of());
  }

  @SuppressWarnings("unchecked") // They are all in one language.
  private <A, S extends Structure<A>> void ofQueries(
      Map<String, Program<?, ?>> programs, AnalysisReport report, Console console)
      throws IOException {
    Data data = input.data.load(console);
    if (programs.values().stream()
        .allMatch(program -> program instanceof SparqlProgram sparql && !sparql.isUpdate())) {
      if (injective
          || minimal
          || requireNonNull(spec).findOption("--output").getValue() != null
          || spec.findOption("--results").getValue() != null) {
        throw new UsageException(
            "containment is printed as text, and takes none of --injective, --minimal, --results and --output");
      }
      new ContainmentReport(
              Maps.transformValues(programs, program -> (SparqlProgram) program), data)
          .write(console.out());
      return;
    }
    Program<A, S> language = (Program<A, S>) programs.values().iterator().next();
    StructureCategory<A, S> category = language.target(data).category();
    Seq<SpanRule<S, Homomorphism<A>>> rules =
        Vector.ofAll(programs.entrySet())
            .flatMap(
                named ->
                    ((Program<A, S>) named.getValue())
                        .updateRules(data)
                        .map(rule -> rule.named(named.getKey())));
    CriticalPairs<S, Homomorphism<A>> pairs =
        CriticalPairs.in(category, Semantics.DPO).withLimit(maxOverlaps);
    pairs = injective ? pairs.matching(MatchMode.INJECTIVE) : pairs;
    Confluence<S, Homomorphism<A>> confluence =
        Confluence.of(pairs).withBound(maxStates).withExamples(language.examples(data));
    Map<String, String> prefixes = new LinkedHashMap<>();
    programs.values().forEach(program -> prefixes.putAll(program.prefixes(data)));
    report.write(
        Vector.ofAll(programs.keySet()),
        (minimal ? pairs.minimal() : pairs).among(rules),
        () -> confluence.check(rules),
        () -> confluence.checkConflictsOnly(rules).answer(),
        prefixes);
  }
}
