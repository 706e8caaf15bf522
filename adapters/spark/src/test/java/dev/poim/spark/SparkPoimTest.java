package dev.poim.spark;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import dev.poim.category.Condition;
import dev.poim.category.LimitExceededException;
import dev.poim.category.ObstructedException;
import dev.poim.rules.Poim;
import dev.poim.rules.Rule;
import dev.poim.rules.saturation.Chase;
import dev.poim.sparql.Rdf;
import dev.poim.sparql.RdfDocument;
import dev.poim.sparql.RdfFormat;
import dev.poim.sparql.Sparql;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.ValueTest;
import dev.poim.structures.models.DataModel;
import dev.poim.testing.Shared;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.TripleGraphs;
import dev.poim.triples.Variable;
import io.vavr.collection.Seq;
import java.io.IOException;
import java.io.Serializable;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Rules on Spark. The embedded engine is the oracle. */
@Tag("heavy")
class SparkPoimTest extends OnSpark {
  private static final String PREFIX =
      "PREFIX : <urn:x:> PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> ";
  private static final Set<String> FAILED = ConcurrentHashMap.newKeySet();

  private static Seq<Rule<TripleGraph<Term>, Homomorphism<Term>>> rules(String text) {
    return Sparql.query(PREFIX + text, Map.of()).rules();
  }

  private static void assertAgree(String query, TripleGraph<Term> data, SparkGraph<Term> remote) {
    assertAlike(
        TRIPLES,
        Rdf.wellFormed(SparkPoim.in(TRIPLES).run(rules(query), remote).collect(TRIPLES)),
        Sparql.query(PREFIX + query, Map.of()).construct(data),
        query);
  }

  @Test
  void thePapersExamplesAgreeWithTheEmbeddedEngine() {
    var data =
        Rdf.parse(
            PREFIX
                + ":a :name 'Alice' ; :knows :b . :b :name 'Bob' ; :knows _:c . _:c :name 'Cathy' ; :knows :a .");
    for (String query :
        List.of(
            "CONSTRUCT { ?x :FN ?n } { ?x :name ?n }",
            "CONSTRUCT { _:x :FN ?n } { _:x :name ?n }",
            "CONSTRUCT { ?x :acquaintanceOf ?z } { ?x :knows ?y . ?y :knows ?z }",
            "CONSTRUCT { [] :p [] } {}")) {
      assertAgree(query, data, SparkGraph.of(spark, data, Spelling.terms()));
    }
  }

  @Test
  void randomRulesAgreeWithTheEmbeddedEngine() {
    Random random = new Random(8);
    Function<String, String> among =
        options ->
            Iterables.get(
                Splitter.on('|').split(options),
                random.nextInt(Iterables.size(Splitter.on('|').split(options))));
    Supplier<String> triple =
        () ->
            among.apply("?x|?y|?z|:a")
                + among.apply(" :p | :q | ?p ")
                + among.apply("?x|?y|?z|1")
                + " . ";
    for (int i = 0; i < 12; i++) {
      var data =
          Rdf.parse(
              PREFIX
                  + Stream.generate(
                          () ->
                              among.apply(":a|:b|_:n|_:dn")
                                  + among.apply(" :p | :q ")
                                  + among.apply(":a|:b|_:n|1|2|'\\'\"\\\\n'@en")
                                  + " . ")
                      .limit(14)
                      .collect(joining()));
      String filter =
          among
              .apply(
                  "|FILTER(?x != ?y)|FILTER(?y > 1)|FILTER NOT EXISTS { %s }|FILTER(isIRI(?x) && EXISTS { %s FILTER(?x != ?z) })|{ %s } UNION {}")
              .formatted(triple.get());
      assertAgree(
          "CONSTRUCT { "
              + triple.get()
              + "?x :r [ :s ?y ] } { ?x :p ?y . "
              + triple.get()
              + filter
              + " }",
          data,
          SparkGraph.of(spark, data, Spelling.terms()));
    }
  }

  @Test
  void realDataSplitAcrossPartitions() throws IOException {
    spark.conf().set("spark.sql.files.maxPartitionBytes", 200_000);
    for (String name :
        List.of("obo-ro/ro.owl", "schemaorg/schemaorg-current-https.ttl", "brick/soda_brick.ttl")) {
      var data = Rdf.read(Shared.path("data/" + name));
      Path file = folder.resolve(name.substring(0, 3) + ".nt");
      try (Writer out = Files.newBufferedWriter(file)) {
        Rdf.write(RdfDocument.of(data, Map.of()), RdfFormat.N_TRIPLES, out);
      }
      assertAgree(
          "CONSTRUCT { ?s ?p ?o . ?a :grandparent ?c } { { ?s ?p ?o } UNION { ?a rdfs:subClassOf ?b . ?b rdfs:subClassOf ?c } }",
          data,
          NTriplesFiles.read(spark, List.of(file.toString())));
    }
    spark.conf().unset("spark.sql.files.maxPartitionBytes");
  }

  @Test
  void tasksThatFailAndAreRetriedGiveTheSameBlanks() throws IOException {
    Path data =
        file(
            "d.nt",
            IntStream.range(0, 50)
                .mapToObj(i -> "_:s%d <urn:x:p> \"%d\" .\n".formatted(i, i))
                .collect(joining()));
    var rule = rules("CONSTRUCT { ?s :q [ :r ?o ] } { ?s :p ?o }").head();
    var flaky =
        rule.when(
            ValueTest.of(
                "fails once",
                Variable.named("o"),
                (Predicate<Term> & Serializable)
                    term -> {
                      if (term.toString().startsWith("\"7")
                          && TaskContext.get().attemptNumber() == 0) {
                        FAILED.add(term.toString());
                        throw new IllegalStateException("a failure on purpose");
                      }
                      return true;
                    }));
    var remote = NTriplesFiles.read(spark, List.of(data.toString()));
    assertThat(SparkPoim.in(TRIPLES).run(flaky, remote).collect(TRIPLES))
        .isEqualTo(SparkPoim.in(TRIPLES).run(rule, remote).collect(TRIPLES))
        .extracting(Structure::size)
        .isEqualTo(100L);
    assertThat(FAILED).hasSize(1);
  }

  @Test
  void aDeclaredModelWithItsConditionsAndConflicts() {
    DataModel model =
        () ->
            Signature.builder("m")
                .values("V")
                .sort("N")
                .sort("E", "N", "N")
                .partialFunction("tag", "N", "V")
                .descriptions("tag")
                .build();
    var category = model.category();
    var data =
        model
            .syntax()
            .graph(
                "E(e, a, b) E(f, b, c) E(g, b, b) E(h, a, c) tag(a, 1) tag(b, 2) tag(c, 3) N(alone)");
    var remote = SparkGraph.of(spark, data, Spelling.elements());
    var rule =
        Rule.of(
            model
                .syntax()
                .query(
                    "match { E(e, x, y) E(f, y, z) tag(z, v) } edgeInjective where v >= 2 unless { E(g, z, x) } create { E(n, x, w) tag(w, v) }"));
    assertAlike(
        category,
        SparkPoim.in(category).withFullImages().run(rule, remote).collect(category),
        Poim.in(category.withFullImages()).run(rule, data),
        "");
    assertThatThrownBy(
            () ->
                SparkPoim.in(category)
                    .run(
                        Rule.of(model.syntax().query("match { N(x) } create { tag(x, 1) }")),
                        remote))
        .isInstanceOf(ObstructedException.class);
    assertThatThrownBy(
            () ->
                SparkPoim.in(category)
                    .run(rule.when(Condition.test("my test", match -> true)), remote))
        .hasMessageContaining("Spark cannot run my test");
  }

  @Test
  void aSaturationAgreesWithTheChaseAndKeepsItsLimit() {
    var data = Rdf.parse(PREFIX + ":a :p :b . :b :p _:c . _:c :p :d . :d :p :e . :a :q 1 .");
    var all =
        rules("CONSTRUCT { ?x :p ?z } { ?x :p ?y . ?y :p ?z }")
            .appendAll(rules("CONSTRUCT { ?x :q [] } { ?x :p ?y }"));
    var remote = SparkGraph.of(spark, data, Spelling.terms());
    assertAlike(
        TRIPLES,
        SparkPoim.in(TRIPLES).saturate(all, remote, folder + "/a", 9).collect(TRIPLES),
        Chase.of(TRIPLES, all).run(data).result(),
        "");
    assertThatThrownBy(() -> SparkPoim.in(TRIPLES).saturate(all, remote, folder + "/b", 1))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void theManualsExample() throws IOException {
    String input = file("people.nt", "_:a <urn:name> \"Ann\" .").toString();
    String output = folder.resolve("cards").toString();
    var rule = Sparql.construct("CONSTRUCT { [] <urn:card> ?n } WHERE { ?x <urn:name> ?n }");
    var result =
        SparkPoim.in(TripleGraphs.queries()).run(rule, NTriplesFiles.read(spark, List.of(input)));
    NTriplesFiles.write(result, output);
    assertThat(result.relation("triple").count()).isOne();
    assertThat(parts(Path.of(output))).matches("_:n\\w{32} <urn:card> \"Ann\" .\n");
  }

  @Test
  void aFilterKeepsItsBaseAndItsTermsOnTheWayToAnExecutor() {
    var data =
        Rdf.parse(
            PREFIX
                + "<http://example.org/d/a> :p 'a', 'b', '-'^^<http://www.w3.org/2001/XMLSchema#integer> .");
    String query =
        "BASE <http://example.org/d/> CONSTRUCT { ?s :q ?o } { ?s :p ?o FILTER(IF(?s = IRI(STR(?o)), true, sameTerm(?o, '-'^^<http://www.w3.org/2001/XMLSchema#integer>))) }";
    assertThat(Sparql.query(PREFIX + query).construct(data).size()).isEqualTo(2);
    assertAgree(query, data, SparkGraph.of(spark, data, Spelling.terms()));
  }
}
