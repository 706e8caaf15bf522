package dev.poim.cli.internal.commands;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.data.TableResult;
import dev.poim.cli.internal.options.OutputOptions;
import dev.poim.cypher.CypherResults;
import dev.poim.diagrams.PairsPage;
import dev.poim.rules.analysis.Confluence;
import dev.poim.rules.analysis.CriticalPair;
import dev.poim.rules.analysis.PairCount;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Multirelation;
import dev.poim.structures.Structure;
import dev.poim.structures.internal.files.OutputFile;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Writes the table or the page of some critical pairs, and then the verdict on confluence.
 *
 * @param hasRoom may prose go to standard output? It must not follow CSV or JSON there
 */
record AnalysisReport(
    Console console, Either<OutputFile, OutputOptions.Destination> destination, boolean hasRoom) {
  <A, S extends Structure<A>> void write(
      Seq<String> rules,
      Seq<CriticalPair<S, Homomorphism<A>>> pairs,
      Supplier<Confluence.Verdict<S, Homomorphism<A>>> confluence,
      Supplier<Confluence.Answer> ofConflicts,
      Map<String, String> prefixes)
      throws IOException {
    Seq<PairCount> counts = PairCount.of(pairs);
    if (destination.isRight()) {
      Multirelation.Builder<Object> rows =
          Multirelation.builder(Vector.of("kind", "first", "second", "count"));
      counts.forEach(
          count ->
              rows.addRow(
                  Vector.<Object>of(
                          count.kind().toString(),
                          count.first(),
                          count.second(),
                          (long) count.count())
                      .map(Option::some)));
      Multirelation<Object> table = rows.build();
      destination
          .get()
          .write(
              new TableResult(
                  table.size(), (format, out) -> CypherResults.write(table, format, out)));
      console.out().flush();
    }
    for (PairCount count : counts.reject(PairCount::isExact)) {
      say(
          "over-approximation: %s of %s and %s may count pairs that cannot happen"
              .formatted(count.kind(), count.first(), count.second()));
    }
    console.progress().working("checking confluence");
    Confluence.Verdict<S, Homomorphism<A>> verdict = confluence.get();
    if (destination.isLeft()) {
      console.progress().working("drawing");
      String page = PairsPage.of(rules, pairs).withVerdict(verdict).withPrefixes(prefixes).toHtml();
      destination.getLeft().write(out -> out.write(page));
    }
    say("locally confluent: " + verdict.answer().name().toLowerCase(Locale.ROOT));
    say("  " + verdict.reason());
    for (Confluence.Fork<S, Homomorphism<A>> fork : verdict.counterexample()) {
      say("  from " + facts(fork.start()));
      say("  " + fork.first() + " gives " + facts(fork.firstResult()));
      say("  " + fork.second() + " gives " + facts(fork.secondResult()));
    }
    if (verdict.answer() == Confluence.Answer.NO && ofConflicts.get() == Confluence.Answer.YES) {
      say("critical pairs strictly confluent: yes");
      say(
          "  each conflict can be joined; only creating a fact that is there already breaks confluence");
    }
  }

  private static String facts(Structure<?> graph) {
    return graph.isEmpty() ? "{ }" : Vector.ofAll(graph.facts()).mkString("{ ", " ", " }");
  }

  private void say(String line) throws IOException {
    if (hasRoom) {
      console.out().write(line + "\n");
    } else {
      console.say(line);
    }
  }
}
