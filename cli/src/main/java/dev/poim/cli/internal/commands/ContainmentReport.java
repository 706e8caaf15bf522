package dev.poim.cli.internal.commands;

import dev.poim.cli.internal.data.Data;
import dev.poim.cli.internal.languages.SparqlProgram;
import dev.poim.rules.Rule;
import dev.poim.rules.analysis.Containment;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.io.InputException;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.TripleGraphs;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Says which of some CONSTRUCT queries is contained in which, and what each can do without. */
final class ContainmentReport {
  private final StructureCategory<Term, TripleGraph<Term>> category = TripleGraphs.queries();
  private final Map<String, Seq<Rule<TripleGraph<Term>, Homomorphism<Term>>>> queries =
      new LinkedHashMap<>();

  ContainmentReport(Map<String, SparqlProgram> programs, Data data) {
    programs.forEach(
        (name, program) -> {
          if (program.returnsTable()) {
            throw new InputException(
                name, "a SELECT or an ASK cannot be analysed; give updates, or CONSTRUCT queries");
          }
          queries.put(name, program.rules(data));
          if (program.rules(data).exists(rule -> !rule.condition().conjuncts().isEmpty())) {
            throw new InputException(
                name,
                "containment is decided for basic patterns and their unions, but this has a FILTER or another condition");
          }
        });
  }

  void write(Writer out) throws IOException {
    for (var first : queries.entrySet()) {
      for (var second : queries.entrySet()) {
        if (!first.getKey().equals(second.getKey())) {
          var failure =
              first
                  .getValue()
                  .map(rule -> Containment.of(category, rule, second.getValue()))
                  .find(one -> !one.holds());
          out.write(
              "%s is %scontained in %s\n"
                  .formatted(first.getKey(), failure.isEmpty() ? "" : "not ", second.getKey()));
          for (var example : failure) {
            TripleGraph<Term> graph =
                category.target(
                    SparqlProgram.frozen(
                        example.data(), known(first.getValue().appendAll(second.getValue()))));
            out.write(
                graph.isEmpty()
                    ? "  the empty graph shows it\n"
                    : "  this graph shows it:\n" + triples(graph));
          }
        }
      }
    }
    for (var query : queries.entrySet()) {
      var rules = query.getValue();
      var needed =
          rules.foldRight(
              rules,
              (rule, rest) ->
                  rest.size() > 1 && Containment.of(category, rule, rest.remove(rule)).holds()
                      ? rest.remove(rule)
                      : rest);
      var least = needed.map(rule -> Containment.minimise(category, rule));
      out.write(
          query.getKey()
              + (least.equals(rules)
                  ? " is minimal\n"
                  : " can be shortened to" + (least.size() > 1 ? " the union of" : "") + "\n"));
      for (var rule : least.equals(rules) ? least.take(0) : least) {
        TripleGraph<Term> template = category.image(rule.cospan().right()).object();
        out.write(
            "  CONSTRUCT {\n%s  } WHERE {\n%s  }\n"
                .formatted(triples(template), triples(rule.pattern())));
      }
    }
  }

  private static Set<Term> known(Seq<Rule<TripleGraph<Term>, Homomorphism<Term>>> rules) {
    return rules.flatMap(rule -> rule.cospan().apex().elements()).toJavaSet();
  }

  private static String triples(TripleGraph<Term> graph) {
    return Vector.ofAll(graph.facts())
        .map(fact -> fact.arguments().map(Term::toString).mkString("    ", " ", " .\n"))
        .mkString();
  }
}
