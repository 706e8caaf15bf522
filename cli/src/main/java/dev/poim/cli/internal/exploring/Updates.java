package dev.poim.cli.internal.exploring;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.data.Data;
import dev.poim.cli.internal.data.PropertyData;
import dev.poim.cli.internal.data.RdfData;
import dev.poim.cli.internal.languages.PlainProgram;
import dev.poim.cli.internal.loading.FormatDetection;
import dev.poim.cypher.Cypher;
import dev.poim.cypher.CypherQuery;
import dev.poim.properties.PropertyGraph;
import dev.poim.rules.Calculus;
import dev.poim.rules.exploration.Formula;
import dev.poim.rules.rewriting.Explorer;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.Strategy;
import dev.poim.sparql.Answer;
import dev.poim.sparql.Sparql;
import dev.poim.sparql.SparqlQuery;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.Text;
import dev.poim.structures.models.Element;
import dev.poim.systems.Formulas;
import dev.poim.triples.Dataset;
import dev.poim.triples.Term;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Data whose rules are updates in SPARQL, Cypher or the plain syntax, and whose patterns are
 * queries. Each is named after its file.
 *
 * @param checks their names and formulas
 */
record Updates(Seq<Text> rules, Seq<Text> patterns, Seq<Tuple2<String, String>> checks) {
  Subject<?, ?> on(Data data, Console console) {
    Seq<FormatDetection.Kind> languages =
        rules.appendAll(patterns).map(FormatDetection::ofQuery).distinct();
    if (languages.size() != 1) {
      throw new UsageException("the rules and the patterns must all be in one language");
    }
    return switch (languages.head()) {
      case CYPHER -> cypher(data);
      case FACTS -> plain(data, console);
      default -> sparql(data);
    };
  }

  private Subject<Term, Dataset> sparql(Data data) {
    RdfData rdf = data.as(RdfData.class, "SPARQL", RdfData::empty);
    return subject(
        Dataset.category(),
        rdf.document().dataset(),
        source -> Sparql.update(source).bySolution(nameOf(source)),
        source -> {
          SparqlQuery query = Sparql.query(source);
          if (query.returnsGraph()) {
            throw new InputException(source.name(), "a pattern is an ASK or a SELECT");
          }
          return Formula.test(
              state -> {
                Answer answer = query.run(state, Calculus.DIRECT);
                return answer instanceof Answer.Table table
                    ? table.table().size() > 0
                    : ((Answer.Truth) answer).holds();
              });
        },
        rdf.document().prefixes());
  }

  private Subject<Element, PropertyGraph> cypher(Data data) {
    PropertyGraph start =
        data.as(PropertyData.class, "Cypher", () -> new PropertyData(PropertyData.CATEGORY.empty()))
            .graph();
    return subject(
        PropertyData.CATEGORY,
        PropertyData.CATEGORY.object(start),
        source -> Cypher.query(source, Map.of()).byRow(nameOf(source)),
        source -> {
          CypherQuery query = Cypher.query(source, Map.of());
          return Formula.test(state -> query.select(state).size() > 0);
        },
        Map.of());
  }

  private Subject<Element, Structure<Element>> plain(Data data, Console console) {
    var target = new PlainProgram(Vector.empty(), console).target(data);
    return subject(
        target.category(),
        target.graph(),
        source ->
            new PlainProgram(Vector.of(source), console)
                .spanRules(data)
                .map(rule -> Strategy.once(rule.named(nameOf(source)))),
        source ->
            Formula.matches(new PlainProgram(Vector.of(source), console).spanRules(data).head()),
        Map.of());
  }

  private <A, S extends Structure<A>> Subject<A, S> subject(
      StructureCategory<A, S> category,
      S start,
      Function<Source, Seq<Strategy<S, Homomorphism<A>>>> rule,
      Function<Source, Formula<S, Homomorphism<A>>> pattern,
      Map<String, String> prefixes) {
    Map<String, Formula<S, Homomorphism<A>>> atoms = new HashMap<>();
    for (Source source : patterns.map(Text::asSource)) {
      if (atoms.put(nameOf(source), pattern.apply(source)) != null) {
        throw new UsageException("two patterns are called " + nameOf(source));
      }
    }
    Explorer<S, Homomorphism<A>> explorer =
        Explorer.of(
            Rewriter.in(category, Semantics.DPO),
            Strategy.randomChoice(rules.map(Text::asSource).flatMap(rule)).repeat(Long.MAX_VALUE));
    return new Subject<>(
        category,
        checks.foldLeft(
            explorer,
            (sofar, check) ->
                sofar.checking(
                    check._1, Formulas.parse(Source.ofText("--check", check._2), atoms))),
        start,
        step -> "",
        prefixes);
  }

  private static String nameOf(Source source) {
    return source.name().replaceAll("(?s).*[/\\\\]|\\.[^/\\\\]*$", "");
  }
}
