package dev.poim.cli.internal.commands;

import com.google.common.collect.ImmutableMap;
import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.ExitCode;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.data.Data;
import dev.poim.cli.internal.data.MergedResult;
import dev.poim.cli.internal.data.RdfData;
import dev.poim.cli.internal.data.Result;
import dev.poim.cli.internal.languages.Program;
import dev.poim.cli.internal.languages.SparqlProgram;
import dev.poim.cli.internal.loading.SystemData;
import dev.poim.cli.internal.options.ChaseOptions;
import dev.poim.diagrams.DiagramFormat;
import dev.poim.diagrams.Explanation;
import dev.poim.rules.Rule;
import dev.poim.sparql.OwlRl;
import dev.poim.sparql.RdfDocument;
import dev.poim.structures.Closure;
import dev.poim.structures.CompleteChase;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Inconsistency;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import dev.poim.systems.RewritingSystem;
import dev.poim.triples.Dataset;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import dev.poim.triples.TripleGraph;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The complete chase of one graph, as {@code saturate} and {@code explain} run it. */
record Saturating<A, S extends Structure<A>>(
    CompleteChase<A, S> chase,
    Data.Typed<A, S> target,
    Map<String, String> prefixes,
    ChaseOptions options,
    Function<Closure<A, S>, Seq<String>> warnings) {
  private static final Map<String, String> OWL_PREFIXES =
      ImmutableMap.of(
          "rdf",
          "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
          "rdfs",
          "http://www.w3.org/2000/01/rdf-schema#",
          "owl",
          "http://www.w3.org/2002/07/owl#");

  /** Ends a command whose graph has no closure. */
  static final class Refuted extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final String proof;

    Refuted(String reason, String proof) {
      super(reason);
      this.proof = proof;
    }

    int report(Console console) throws IOException {
      console.out().write(proof);
      console.out().flush();
      console.say("error: the graph is inconsistent: " + getMessage());
      return ExitCode.NO;
    }
  }

  static Saturating<Element, Structure<Element>> of(
      RewritingSystem system, SystemData start, List<String> rules, ChaseOptions options) {
    Structure<Element> graph = start.graph().structure();
    DataModel model = graph::signature;
    return new Saturating<>(
        system.chase(start.graph(), rules.toArray(String[]::new)),
        new Data.Typed<>(model.category(), graph, start::written),
        Map.of(),
        options,
        Closure::warnings);
  }

  static Saturating<?, ?> of(Program<?, ?> program, Data data, ChaseOptions options) {
    ChaseOptions.refuseTables(program);
    return options.isOwl()
        ? owl((SparqlProgram) program, data, options, TripleGraph.of())
        : stratified(program.ruleSet(data), program.prefixes(data), options);
  }

  static <A, S extends Structure<A>> Saturating<A, S> stratified(
      Program.RuleSet<A, S> rules, Map<String, String> prefixes, ChaseOptions options) {
    return new Saturating<>(
        rules
            .rules()
            .foldLeft(
                CompleteChase.in(rules.target().category()),
                (all, rule) -> all.rule(rule.name(), rule.cospan().left(), rule.condition())),
        rules.target(),
        prefixes,
        options,
        Closure::warnings);
  }

  /** The facts that are {@code asked} for are found under any spelling of their literals. */
  static Saturating<Term, Dataset> owl(
      SparqlProgram program, Data data, ChaseOptions options, TripleGraph<Term> asked) {
    Data prefixed = withOwlPrefixes(data);
    Program.RuleSet<Term, Dataset> rules = program.ruleSet(prefixed);
    return new Saturating<>(
        OwlRl.chase(
            rules.rules().appendAll(Vector.ofAll(asked.triples()).map(Saturating::lookingFor))),
        rules.target(),
        program.prefixes(prefixed),
        options,
        closed ->
            closed.warnings().appendAll(OwlRl.undecided(closed).take(1).map(Saturating::doubt)));
  }

  private static Rule<Dataset, Homomorphism<Term>> lookingFor(Triple<Term> triple) {
    StructureCategory<Term, Dataset> category = Dataset.category();
    Dataset pattern = Dataset.of(TripleGraph.of(List.of(triple)));
    return Rule.of(
        category, category.identity(pattern), category.inclusion(category.empty(), pattern));
  }

  private static String doubt(Triple<Term> same) {
    return "the graph may be inconsistent: %s and %s must be the same value, but OWL 2 RL cannot compare literals that are ill-typed or of other datatypes than its own; they are kept apart"
        .formatted(same.subject(), same.object());
  }

  static Data withOwlPrefixes(Data data) {
    RdfDocument document = data.as(RdfData.class, "OWL", RdfData::empty).document();
    Map<String, String> prefixes = new LinkedHashMap<>(document.prefixes());
    OWL_PREFIXES.forEach(prefixes::putIfAbsent);
    return RdfData.of(document.dataset(), prefixes);
  }

  private Either<Inconsistency<A>, Closure<A, S>> run(Console console) {
    return UsageException.ifRefused(
        () ->
            options
                .run(chase, target.graph())
                .peek(closed -> warnings.apply(closed).forEach(console::warn)));
  }

  /** With {@code spellsOut}, merged names are all written. */
  Result close(Console console, boolean spellsOut) {
    Closure<A, S> closure =
        run(console)
            .getOrElseThrow(
                found ->
                    new Refuted(
                        found.toString(),
                        Explanation.ofInconsistency(target.category(), found)
                            .withPrefixes(prefixes)
                            .render(DiagramFormat.TEXT)));
    return spellsOut
        ? new MergedResult<>(closure, target.rewrap(), options.maxSize())
        : target.rewrap().apply(closure.result());
  }

  /** The proof of some facts or, if there is no closure, of that. */
  Explanation<A> prove(Console console, S facts) {
    return run(console)
        .fold(
            found -> Explanation.ofInconsistency(target.category(), found),
            closed -> Explanation.ofProof(target.category(), closed, facts));
  }
}
