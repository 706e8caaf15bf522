package dev.poim.cli.internal.languages;

import com.google.common.collect.Lists;
import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.data.Data;
import dev.poim.cli.internal.data.Format;
import dev.poim.cli.internal.data.RdfData;
import dev.poim.cli.internal.data.Result;
import dev.poim.cli.internal.data.StreamedTable;
import dev.poim.cli.internal.data.TableResult;
import dev.poim.diagrams.Explanation;
import dev.poim.rules.Calculus;
import dev.poim.rules.Rule;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.sparql.Answer;
import dev.poim.sparql.Rdf;
import dev.poim.sparql.RdfDocument;
import dev.poim.sparql.RdfFormat;
import dev.poim.sparql.Rdfs;
import dev.poim.sparql.Sparql;
import dev.poim.sparql.SparqlQuery;
import dev.poim.sparql.SparqlResults;
import dev.poim.sparql.SparqlUpdate;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.Text;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.RelationalGraph;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.TripleGraphs;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** SPARQL queries and updates. */
public final class SparqlProgram implements Program<Term, TripleGraph<Term>> {
  private static final Pattern PROLOGUE =
      Pattern.compile("(?i)(?:\\s++|#[^\\r\\n]*+|(?:prefix|base)[^<]*+<[^>]*+>)*+");
  private static final Pattern UPDATE =
      Pattern.compile("(?i)(insert|delete|with|load|clear|drop|create|add|move|copy)\\b");

  private final Seq<Either<SparqlUpdate, SparqlQuery>> texts;
  private final boolean withRdfs;

  public SparqlProgram(Seq<Source> sources, boolean withRdfs) {
    this.withRdfs = withRdfs;
    this.texts =
        sources.map(
            source -> {
              try (Text text = source.open()) {
                String start = PROLOGUE.matcher(text.head()).replaceFirst("");
                return UPDATE.matcher(start).lookingAt()
                        || (start.isEmpty() && source.extension().equals("ru"))
                    ? Either.left(Sparql.update(text.asSource()))
                    : Either.right(Sparql.query(text.asSource()));
              }
            });
  }

  private static Dataset dataset(Data data) {
    return data.as(RdfData.class, "SPARQL", RdfData::empty).document().dataset();
  }

  private SparqlQuery query() {
    return texts
        .head()
        .getOrElseThrow(() -> new UsageException("this is an update; run it with 'poim update'"));
  }

  @Override
  public Format.Shape shape() {
    return query().returnsGraph() ? Format.Shape.GRAPH : Format.Shape.TABLE;
  }

  @Override
  public Map<String, String> prefixes(Data data) {
    Map<String, String> prefixes =
        new LinkedHashMap<>(data instanceof RdfData rdf ? rdf.document().prefixes() : Map.of());
    texts.forEach(
        text -> prefixes.putAll(text.fold(SparqlUpdate::prefixes, SparqlQuery::prefixes)));
    if (withRdfs) {
      prefixes.putIfAbsent("rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#");
      prefixes.putIfAbsent("rdfs", "http://www.w3.org/2000/01/rdf-schema#");
    }
    return prefixes;
  }

  @Override
  public Explanation<Term> adorn(Explanation<Term> query) {
    return query()
        .columns()
        .map(
            columns ->
                query.withTable(
                    rows ->
                        RelationalGraph.toMultirelation(
                            TripleGraphs.queries().object(rows), columns)))
        .getOrElse(query);
  }

  @Override
  public Seq<String> warnings() {
    return texts.flatMap(text -> text.fold(SparqlUpdate::warnings, SparqlQuery::warnings));
  }

  @Override
  public boolean returnsTable() {
    return texts.flatMap(Either::toOption).exists(query -> !query.returnsGraph());
  }

  @Override
  public Option<String> plan(Data data) {
    return Option.some(
        texts
            .head()
            .fold(update -> update.plan(dataset(data)), query -> query.plan(dataset(data))));
  }

  @Override
  public Result query(Data data, Calculus calculus) {
    return query().columns().isEmpty()
        ? answer(data, calculus)
        : new StreamedTable(
            (format, out) -> query().write(dataset(data), calculus, format, prefixes(data), out),
            () -> answer(data, calculus));
  }

  private Result answer(Data data, Calculus calculus) {
    Answer answer = query().run(dataset(data), calculus);
    if (answer instanceof Answer.Graph graph) {
      return RdfData.of(Dataset.of(graph.graph()), prefixes(data)).dropping(graph.illFormed());
    }
    if (answer instanceof Answer.Table table) {
      return new TableResult(
          table.table().size(),
          (format, out) -> SparqlResults.write(table.table(), format, prefixes(data), out));
    }
    boolean holds = ((Answer.Truth) answer).holds();
    return new TableResult(holds ? 1 : 0, (format, out) -> SparqlResults.write(holds, format, out));
  }

  @Override
  public Data update(Data data, Calculus calculus, Option<Semantics> semantics, Console console) {
    Program.refuseSemantics(semantics, "SPARQL");
    if (texts.head().isLeft()) {
      SparqlUpdate.Updated updated = texts.head().getLeft().run(dataset(data), calculus);
      return RdfData.of(updated.dataset(), prefixes(data)).dropping(updated.illFormed());
    }
    if (!(query().run(dataset(data), calculus) instanceof Answer.Graph made)) {
      throw new UsageException("a SELECT or an ASK changes nothing; run it with 'poim query'");
    }
    return RdfData.of(
            Dataset.category().union(dataset(data), Dataset.of(made.graph())), prefixes(data))
        .dropping(made.illFormed());
  }

  @Override
  public Data.Typed<Term, TripleGraph<Term>> target(Data data) {
    return new Data.Typed<>(
        TripleGraphs.queries(),
        dataset(data).defaultGraph(),
        graph ->
            RdfData.of(
                Dataset.category().union(Dataset.of(Rdf.wellFormed(graph)), dataset(data)),
                prefixes(data)));
  }

  @Override
  public Seq<Rule<TripleGraph<Term>, Homomorphism<Term>>> rules(Data data) {
    return texts
        .flatMap(text -> text.fold(SparqlUpdate::insertions, SparqlQuery::rules))
        .appendAll(withRdfs ? Rdfs.rules() : Vector.empty());
  }

  /** As in SPARQL, a rule sees a named graph only through GRAPH. */
  @Override
  public RuleSet<Term, Dataset> ruleSet(Data data) {
    Seq<Rule<Dataset, Homomorphism<Term>>> rules =
        texts
            .flatMap(text -> text.fold(SparqlUpdate::datasetInsertions, SparqlQuery::datasetRules))
            .appendAll(withRdfs ? Rdfs.datasetRules() : Vector.empty());
    int graphs = dataset(data).names().size();
    Seq<String> warnings =
        graphs > 0 && rules.exists(rule -> rule.pattern().facts(Dataset.QUAD).isEmpty())
            ? Vector.of(
                "a rule without GRAPH reads only the default graph, as in SPARQL, and not the %d named graph%s; to read those, write GRAPH ?g { ... }"
                    .formatted(graphs, graphs == 1 ? "" : "s"))
            : Vector.empty();
    return new RuleSet<>(
        new Data.Typed<>(
            Dataset.category(),
            dataset(data),
            closed -> {
              Dataset wellFormed = Rdf.wellFormed(closed);
              // The RDFS rules give literals types on purpose.
              return new RdfData(new RdfDocument(wellFormed, prefixes(data)), warnings)
                  .dropping(texts.isEmpty() ? 0 : closed.size() - wellFormed.size());
            }),
        rules);
  }

  @Override
  public Seq<SpanRule<TripleGraph<Term>, Homomorphism<Term>>> spanRules(Data data) {
    return texts.flatMap(
        text ->
            text.fold(
                update -> Vector.of(SpanRule.of(update.rule())),
                query -> query.rules().map(rule -> SpanRule.of(TripleGraphs.queries(), rule))));
  }

  @Override
  public Option<Explanation<Term>> explainUpdate(Data data, Option<Semantics> semantics) {
    return Option.when(
        texts.head().isLeft(),
        () ->
            Explanation.ofRewrite(
                TripleGraphs.queries(),
                semantics.getOrElse(Semantics.SPO),
                spanRules(data).head(),
                target(data).graph()));
  }

  @Override
  public TripleGraph<Term> facts(Data data, Source text) {
    String turtle = text.read();
    return Rdf.reader()
        .withFormat(RdfFormat.TURTLE)
        .withPrefixes(prefixes(data))
        .read(Source.ofText(text.name(), turtle.strip().endsWith(".") ? turtle : turtle + " ."))
        .graph();
  }

  public boolean isUpdate() {
    return texts.exists(Either::isLeft);
  }

  @Override
  public Function<TripleGraph<Term>, Seq<Homomorphism<Term>>> examples(Data data) {
    return pattern -> Vector.of(frozen(pattern, Set.copyOf(pattern.elements())));
  }

  /**
   * The arrow that gives each variable and blank of a pattern an IRI of its own, outside some
   * terms.
   */
  public static Homomorphism<Term> frozen(TripleGraph<Term> pattern, Set<Term> taken) {
    Map<Term, Term> names = new LinkedHashMap<>();
    for (Term term : Vector.ofAll(pattern.elements()).reject(Term::isIdentifier)) {
      String name = "http://example.org/" + term.toString().replaceAll("^_:|[^\\p{L}\\p{N}_]", "");
      while (taken.contains(new Iri(name)) || names.containsValue(new Iri(name))) {
        name += "_";
      }
      names.put(term, new Iri(name));
    }
    return TripleGraphs.queries()
        .morphism(
            pattern,
            TripleGraph.of(
                Lists.transform(
                    pattern.triples(),
                    triple -> triple.map(term -> names.getOrDefault(term, term)))),
            names);
  }
}
