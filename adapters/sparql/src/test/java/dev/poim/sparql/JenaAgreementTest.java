package dev.poim.sparql;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterators;
import dev.poim.rules.Calculus;
import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.triples.Dataset;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.TripleGraphs;
import io.vavr.control.Option;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.ref.QueryEngineRef;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.exec.UpdateExec;
import org.apache.jena.sparql.modify.TemplateLib;
import org.apache.jena.sparql.resultset.ResultsCompare;

/** Jena's reference engine, on same-term graphs, is the oracle. */
class JenaAgreementTest {
  private static final String PREFIX = "PREFIX : <urn:x:> ";

  private record Generator(Random random) {
    String among(String... options) {
      return options[random.nextInt(options.length)];
    }

    String data() {
      Supplier<String> triple =
          () ->
              among(":a", ":b", "_:c")
                  + among(" :p ", " :q ")
                  + among(":a", ":b", "_:c", "1", "01", "2", "'s'")
                  + " . ";
      return Stream.generate(triple).limit(7).collect(joining())
          + ":g { "
          + triple.get()
          + triple.get()
          + "} :h { "
          + triple.get()
          + "}";
    }

    String variable() {
      return among("?x", "?y", "?z");
    }

    String triple() {
      return among(variable(), variable(), variable(), ":a")
          + among(" :p ", " :q ", " ?p ")
          + among(variable(), variable(), variable(), ":b", "1")
          + " . ";
    }

    String filter(int depth) {
      return depth > 0 && random.nextInt(3) == 0
          ? among("!(%s)", "(%s) && (%s)", "(%s) || (%s)")
              .formatted(filter(depth - 1), filter(depth - 1))
          : among(
              "?x != ?y",
              "?y = ?z",
              "sameTerm(?x, ?z)",
              "?y > 1",
              "BOUND(?z)",
              "isBlank(?x)",
              "NOT EXISTS { " + triple() + "}",
              "EXISTS { " + triple() + "FILTER(?x != ?z) }");
    }

    String group(int depth) {
      if (depth == 0) {
        return "{ " + triple() + among("", triple()) + "}";
      }
      String left = group(depth - 1);
      String right = group(random.nextInt(depth));
      return "{ "
          + left
          + among(
              right,
              "UNION " + right,
              "FILTER(" + filter(2) + ")",
              "FILTER(" + filter(2) + ")",
              "OPTIONAL " + right,
              "MINUS " + right,
              "GRAPH " + among(":g ", "?g ") + right,
              "?x :p+ ?z",
              "VALUES ?x { :a UNDEF }")
          + " }";
    }

    String template() {
      return triple() + among("", "[] :r ?x . ", "?z :r _:n . _:n :r ?y . ");
    }
  }

  private static Dataset ours(String trig) {
    return Rdf.reader().read(Source.ofText("d.trig", PREFIX + trig)).dataset();
  }

  private static DatasetGraph jenas(String trig) {
    return RDFParser.fromString(PREFIX + trig, Lang.TRIG).toDatasetGraph();
  }

  @Property(seed = "1", tries = 600)
  void queriesAgree(@ForAll long seed, @ForAll Calculus calculus) {
    Generator random = new Generator(new Random(seed));
    String data = random.data();
    String text =
        PREFIX
            + random.among(
                "SELECT ?x ?y ?z ?g",
                "SELECT DISTINCT ?x ?z",
                "SELECT (COUNT(*) AS ?n)",
                "CONSTRUCT { " + random.template() + "}")
            + " WHERE "
            + random.group(random.random().nextInt(3));
    Answer answer;
    try {
      answer = Sparql.query(text, Map.of()).run(ours(data), calculus);
    } catch (InputException unserved) {
      assertThat(calculus).isNotEqualTo(Calculus.DIRECT);
      assertThat(unserved).hasMessageEndingWith("use --calculus direct");
      return;
    }
    var query = QueryFactory.create(text);
    var solutions =
        QueryEngineRef.getFactory()
            .create(query, jenas(data), BindingFactory.root(), ARQ.getContext().copy())
            .iterator();
    assertThat(
            answer instanceof Answer.Table table
                ? ResultsCompare.equalsByTerm(
                    Nodes.rowSet(table.table()),
                    RowSetStream.create(query.getProjectVars(), solutions))
                : TripleGraphs.data()
                    .isomorphism(
                        ((Answer.Graph) answer).graph(),
                        Rdf.wellFormed(
                            TripleGraph.of(
                                () ->
                                    Iterators.transform(
                                        TemplateLib.calcTriples(
                                            query.getConstructTemplate().getTriples(), solutions),
                                        Nodes::toTriple))))
                    .isRight())
        .as("%s%n%s%n%s", data, text, answer)
        .isTrue();
  }

  @Property(seed = "2", tries = 400)
  void updatesAgree(@ForAll long seed) {
    Generator random = new Generator(new Random(seed));
    String data = random.data();
    Supplier<String> operation =
        () ->
            random.among(
                random.among("", "", "WITH :g ")
                    + "DELETE { "
                    + random.triple()
                    + "} INSERT { "
                    + random.template()
                    + random.among("", "GRAPH :h { ?x :s ?y }")
                    + "} "
                    + random.among("", "", "USING :h ")
                    + "WHERE "
                    + random.group(1),
                "DELETE { "
                    + random.triple()
                    + "} INSERT { "
                    + random.triple()
                    + "} WHERE "
                    + random.group(0),
                "DELETE WHERE { " + random.triple() + "GRAPH ?g { " + random.triple() + "} }",
                random.among(
                    "INSERT DATA { [] :p :a }",
                    "DELETE DATA { :a :p :b, 1 }",
                    "ADD SILENT :g TO DEFAULT",
                    "COPY DEFAULT TO :h",
                    "MOVE DEFAULT TO :k",
                    "CLEAR NAMED",
                    "DROP SILENT GRAPH :g"));
    String text = PREFIX + operation.get() + " ; " + operation.get().replace("_:n", "_:m");
    DatasetGraph jena = jenas(data);
    UpdateExec.dataset(jena).update(text).set(ARQ.optimization, false).execute();
    var expected = Dataset.builder();
    jena.stream()
        .filter(quad -> Rdf.isWellFormed(Nodes.toTriple(quad.asTriple())))
        .forEach(
            quad ->
                expected.add(
                    Nodes.toFact(
                        Option.when(!quad.isDefaultGraph(), quad.getGraph()),
                        quad.asTriple(),
                        Nodes::toTerm)));
    Dataset actual = Sparql.update(text, Map.of()).run(ours(data), Calculus.DIRECT).dataset();
    assertThat(
            Dataset.category()
                .isomorphism(
                    Dataset.of(
                        Dataset.builder()
                            .addAll(actual.facts(Dataset.TRIPLE))
                            .addAll(actual.facts(Dataset.QUAD))
                            .build()),
                    Dataset.of(expected.build()))
                .swap()
                .toJavaOptional())
        .as("%s%n%s", data, text)
        .isEmpty();
  }
}
