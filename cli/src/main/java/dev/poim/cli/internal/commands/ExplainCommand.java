package dev.poim.cli.internal.commands;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.ExitCode;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.data.Data;
import dev.poim.cli.internal.languages.Program;
import dev.poim.cli.internal.languages.SparqlProgram;
import dev.poim.cli.internal.loading.SystemData;
import dev.poim.cli.internal.options.ChaseOptions;
import dev.poim.cli.internal.options.DataOptions;
import dev.poim.cli.internal.options.PictureOptions;
import dev.poim.cli.internal.options.QueryOptions;
import dev.poim.cli.internal.options.RunOptions;
import dev.poim.cli.internal.options.SemanticsOption;
import dev.poim.cli.internal.options.SystemOptions;
import dev.poim.diagrams.Explanation;
import dev.poim.diagrams.SystemPictures;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.StateSpace;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.models.Element;
import dev.poim.systems.RewritingSystem;
import dev.poim.triples.Dataset;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraph;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "explain",
    description = "Show how a result or a run comes about, as text, a page or a picture.",
    footer = {
      "  poim explain examples/systems/petri.poim --output petri.html",
      "  poim explain --data people.ttl --query cards.rq --output cards.html",
      "  poim explain --data ontology.ttl --rules rdfs --fact ':ann a :Person'",
      "  poim explain --plugins plugins --data light.petri --query fire.rule --states 50 --output states.svg"
    })
final class ExplainCommand extends Subcommand {
  private static final long DEFAULT_STEPS = 30;

  @Mixin private final SystemOptions input = new SystemOptions();
  @Mixin private final RunOptions running = new RunOptions();
  @Mixin private final QueryOptions queries = new QueryOptions();
  @Mixin private final ChaseOptions chase = new ChaseOptions();
  @Mixin private final SemanticsOption semantics = new SemanticsOption();

  @Option(
      names = "--fact",
      paramLabel = "TEXT",
      order = 14,
      description =
          "Saturate, and show the proof of this fact, written as in the data's own syntax.")
  private @Nullable String fact;

  @Option(
      names = "--result",
      paramLabel = "TEXT",
      order = 14,
      description = "Draw only the matches that produce this fact of the query's result.")
  private @Nullable String result;

  @Option(
      names = "--states",
      paramLabel = "N",
      order = 15,
      description = "Show the state space of the rules, up to N states.")
  private @Nullable Integer states;

  @Option(
      names = "--matches",
      paramLabel = "N",
      order = 40,
      description = "Draw up to N matches. The default is 12.")
  private int matches = 12;

  @Mixin private final PictureOptions picture = new PictureOptions();

  @Override
  int run(Console console) throws IOException {
    if (matches < 1 || (states != null && states < 1)) {
      throw new UsageException("--matches and --states need positive numbers");
    }
    if (Stream.of(fact, result, states).filter(Objects::nonNull).count() > 1) {
      throw new UsageException("give only one of --fact, --result and --states");
    }
    if (chase.ruleSet != null && fact == null) {
      throw new UsageException("with --rules, name the fact to prove with --fact");
    }
    PictureOptions.Destination destination = picture.open(console);
    if (input.isGiven() || running.isGiven()) {
      destination.write(ofSystem(console));
      return ExitCode.DONE;
    }
    DataOptions data = input.data;
    Program<?, ?> program =
        fact == null && states == null
            ? queries.one(data.reading, console)
            : queries.all(data.reading, console, chase.ruleSet);
    Data loaded = data.load(console);
    console.progress().working("explaining");
    if (fact != null && chase.isComplete()) {
      destination.write(
          destination.render(prove(program, loaded, Source.ofText("--fact", fact), console)));
      return ExitCode.DONE;
    }
    Supplier<String> derivation =
        () ->
            destination.render(
                explain(program, loaded)
                    .withPrefixes(program.prefixes(loaded))
                    .withMatches(matches));
    boolean wantsPlan =
        destination.isText() && Stream.of(fact, result, states).allMatch(Objects::isNull);
    destination.write(
        wantsPlan ? withPlan(derivation, program.plan(loaded).getOrNull()) : derivation.get());
    return ExitCode.DONE;
  }

  /** Any query has a plan, but only one that is plain rules has POIM steps to show before it. */
  private static String withPlan(Supplier<String> derivation, @Nullable String plan) {
    try {
      return plan == null ? derivation.get() : derivation.get() + "\nPlan\n" + plan;
    } catch (InputException notRules) {
      if (plan == null) {
        throw notRules;
      }
      return "Plan\n" + plan;
    }
  }

  /** The rules and, if there is a graph to start from, a run. */
  private Explanation<Element> ofSystem(Console console) {
    RewritingSystem system = input.read(console);
    if (queries.isGiven()
        || chase.ruleSet != null
        || result != null
        || states != null
        || semantics.get().isDefined()) {
      throw new UsageException(
          "a system has its own rules and semantics, so it goes with none of --query, -e, --rules, --result, --states and --semantics; for its states, see 'poim explore'");
    }
    if (fact != null) {
      return Saturating.of(system, input.start(system, console), List.of(), chase)
          .prove(console, system.readGraph(Source.ofText("--fact", fact)).structure());
    }
    Seq<Explanation<Element>> parts = Vector.of(SystemPictures.ofRules(system));
    if (input.hasStart(system) || running.isGiven()) {
      SystemData start = input.start(system, console);
      parts = parts.append(SystemPictures.ofRun(running.of(system, start.graph(), DEFAULT_STEPS)));
    }
    console.progress().working("explaining");
    return Explanation.together(input.name(), "", parts);
  }

  private <A, S extends Structure<A>> Explanation<?> prove(
      Program<A, S> program, Data loaded, Source facts, Console console) {
    ChaseOptions.refuseTables(program);
    if (chase.isOwl() && program instanceof SparqlProgram sparql) {
      TripleGraph<Term> asked = sparql.facts(Saturating.withOwlPrefixes(loaded), facts);
      Saturating<Term, Dataset> owl = Saturating.owl(sparql, loaded, chase, asked);
      return owl.prove(console, Dataset.of(asked)).withPrefixes(owl.prefixes());
    }
    return Saturating.stratified(
            new Program.RuleSet<>(program.target(loaded), program.rules(loaded)), Map.of(), chase)
        .prove(console, program.facts(loaded, facts))
        .withPrefixes(program.prefixes(loaded));
  }

  private <A, S extends Structure<A>> Explanation<A> explain(Program<A, S> program, Data loaded) {
    StructureCategory<A, S> category = program.target(loaded).category();
    S graph = program.target(loaded).graph();
    if (fact != null) {
      return Explanation.ofProof(
          category,
          chase.saturate(program, loaded),
          program.facts(loaded, Source.ofText("--fact", fact)));
    }
    if (result != null) {
      return program.adorn(
          Explanation.ofResult(
              category,
              program.images(loaded),
              program.patterns(loaded),
              graph,
              program.facts(loaded, Source.ofText("--result", result))));
    }
    if (states != null) {
      return Explanation.ofStates(
          category,
          StateSpace.explore(
              category,
              semantics.get().getOrElse(Semantics.DPO),
              program.spanRules(loaded),
              graph,
              states,
              Integer.MAX_VALUE));
    }
    return program
        .explainUpdate(loaded, semantics.get())
        .getOrElse(
            () ->
                program.adorn(
                    Explanation.ofQuery(
                        category, program.images(loaded), program.patterns(loaded), graph)));
  }
}
