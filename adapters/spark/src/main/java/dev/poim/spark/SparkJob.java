package dev.poim.spark;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterators;
import com.google.common.collect.Maps;
import dev.poim.category.LimitExceededException;
import dev.poim.cypher.Cypher;
import dev.poim.cypher.CypherQuery;
import dev.poim.properties.PropertyGraphs;
import dev.poim.rules.Rule;
import dev.poim.spark.internal.files.Folders;
import dev.poim.sparql.Rdfs;
import dev.poim.sparql.Sparql;
import dev.poim.sparql.SparqlQuery;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.internal.files.Tables;
import dev.poim.structures.io.Source;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraphs;
import dev.poim.triples.Variable;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.io.File;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code poim spark} reads, runs and writes. */
final class SparkJob {
  @Option(
      names = "--data",
      paramLabel = "F",
      arity = "1..*",
      description = "A file or folder of N-Triples or, for Cypher, of CSV. Repeatable.")
  private List<String> data = new ArrayList<>();

  @Option(
      names = {"--nodes", "--relationships"},
      paramLabel = "[NAMES=]F",
      arity = "1..*",
      description = "CSV, with its labels or its type. Repeatable.")
  private List<String> tables = new ArrayList<>();

  @Option(
      names = "--query",
      paramLabel = "Q",
      arity = "1..*",
      description = "A file with a CONSTRUCT, a SELECT or a MATCH ... CREATE.")
  private List<String> files = new ArrayList<>();

  @Option(names = "-e", paramLabel = "TEXT", description = "The query itself.")
  private List<String> texts = new ArrayList<>();

  @Option(names = "--saturate", description = "Close the graph under the queries, as rules.")
  private boolean saturate;

  @Option(
      names = "--rules",
      paramLabel = "rdfs",
      description = "Saturate, with the RDFS rules too.")
  private @Nullable String ruleSet;

  @Option(
      names = "--max-rounds",
      paramLabel = "N",
      description = "Stop a saturation with exit code 3 after N rounds. The default is 100.")
  private int maxRounds = 100;

  @Option(
      names = {"--output", "-o"},
      paramLabel = "DIR",
      required = true,
      description = "The folder for the part files.")
  private String output = "";

  @Option(
      names = "--results",
      paramLabel = "FORMAT",
      description = "For a table, tsv (default) or csv. A graph is nt.")
  private @Nullable String results;

  @Option(names = "--overwrite", description = "Replace the output of an earlier job.")
  private boolean overwrite;

  /** Reads the queries, so that a fault in them shows before Spark starts. */
  Consumer<SparkSession> compile(PrintWriter err) {
    Seq<Source> sources =
        Vector.ofAll(files)
            .map(file -> Source.of(new File(file).toPath()))
            .appendAll(Vector.ofAll(texts).map(text -> Source.ofText("-e", text)));
    saturate |= ruleSet != null;
    require(ruleSet == null || ruleSet.equalsIgnoreCase("rdfs"), "--rules takes rdfs");
    require(
        sources.size() == 1 || (saturate && (!sources.isEmpty() || ruleSet != null)),
        "give the query once, with --query FILE or -e TEXT");
    boolean isCypher =
        sources.exists(
            source ->
                source.extension().matches("cypher|cql")
                    || source.read().matches("(?is)\\s*(match|create)\\s*\\(.*"));
    require(
        isCypher ? ruleSet == null : tables.isEmpty(),
        "SPARQL and RDFS run on N-Triples, and Cypher on CSV");
    Consumer<SparkSession> work =
        isCypher
            ? cypher(sources.map(source -> Cypher.query(source, Map.of())), err)
            : sparql(sources.map(Sparql::query), err);
    return spark -> {
      Folders.checkFree(spark, output, overwrite);
      work.accept(spark);
    };
  }

  private Consumer<SparkSession> sparql(Seq<SparqlQuery> queries, PrintWriter err) {
    var poim = SparkPoim.in(TripleGraphs.queries());
    var rules =
        queries
            .flatMap(SparqlQuery::rules)
            .appendAll(ruleSet == null ? Vector.empty() : Rdfs.rules());
    if (queries.forAll(SparqlQuery::returnsGraph)) {
      return graph(poim, rules, spark -> NTriplesFiles.read(spark, data), result -> result, err);
    }
    require(
        !saturate && queries.head().columns().exists(names -> !names.isEmpty()),
        "Spark runs a CONSTRUCT, or a SELECT of some variables; only the first is a rule");
    require(results == null || results.matches("tsv|csv"), "Spark writes a table as tsv or csv");
    Map<String, Term> columns = Maps.toMap(queries.head().columns().get(), Variable::named);
    return spark ->
        Folders.write(
            spark,
            output,
            overwrite,
            draft ->
                writeTable(poim.select(rules, NTriplesFiles.read(spark, data), columns), draft));
  }

  private Consumer<SparkSession> cypher(Seq<CypherQuery> queries, PrintWriter err) {
    require(
        !queries.exists(CypherQuery::returnsTable),
        "Spark cannot run RETURN; it runs MATCH ... CREATE");

    var poim = SparkPoim.in(PropertyGraphs.SINGLE_VALUED.category()).withFullImages();
    var rules = queries.flatMap(CypherQuery::rules);
    return graph(
        poim,
        rules,
        spark -> {
          // Reading tables runs a job, so the rules are checked first.
          poim.check(spark, rules, Spelling.elements());
          return PropertyGraphFiles.read(
              spark,
              Vector.ofAll(data)
                  .map(path -> new PropertyGraphFiles.Table(path, List.of()))
                  .appendAll(Vector.ofAll(tables).map(argument -> table(spark, argument)))
                  .asJava());
        },
        PropertyGraphFiles::toRdf,
        err);
  }

  /**
   * A path that exists is taken whole, though it may hold an {@code =}, as those of partitions do.
   */
  private static PropertyGraphFiles.Table table(SparkSession spark, String argument) {
    int equals = Folders.exists(spark, argument) ? -1 : argument.indexOf('=');
    return new PropertyGraphFiles.Table(
        argument.substring(equals + 1),
        Splitter.on(':')
            .omitEmptyStrings()
            .splitToList(argument.substring(0, Math.max(0, equals))));
  }

  private <A, S extends Structure<A>> Consumer<SparkSession> graph(
      SparkPoim<A, S> poim,
      Seq<Rule<S, Homomorphism<A>>> rules,
      Function<SparkSession, SparkGraph<A>> input,
      Function<SparkGraph<A>, SparkGraph<Term>> toRdf,
      PrintWriter err) {
    require(results == null || results.equals("nt"), "Spark writes a graph as nt");
    return spark -> {
      String checkpoints = new Path(output).suffix("-checkpoints-" + UUID.randomUUID()).toString();
      try {
        long illFormed =
            NTriplesFiles.write(
                toRdf.apply(
                    saturate
                        ? poim.saturate(rules, input.apply(spark), checkpoints, maxRounds)
                        : poim.run(rules, input.apply(spark))),
                output,
                overwrite);
        if (illFormed > 0 && ruleSet == null) {
          err.println("warning: dropped " + illFormed + " ill-formed triples");
        }
      } catch (LimitExceededException reached) {
        throw new LimitExceededException(
            reached.getMessage() + "; if the rules do end, raise --max-rounds");
      } finally {
        Folders.delete(spark, checkpoints);
      }
    };
  }

  /** Each part file has the header, as SPARQL's two formats spell it. */
  private void writeTable(Dataset<Row> table, String folder) {
    boolean isCsv = "csv".equals(results);
    String separator = isCsv ? "," : "\t";
    String header =
        Vector.of(table.columns()).map(name -> isCsv ? name : "?" + name).mkString(separator);
    // Spark's own CSV writer would drop a row that is all nulls.
    table
        .mapPartitions(
            (MapPartitionsFunction<Row, String>)
                rows ->
                    Iterators.concat(
                        List.of(header).iterator(),
                        Iterators.transform(
                            rows,
                            row ->
                                Vector.tabulate(
                                        row.size(),
                                        i ->
                                            row.isNullAt(i)
                                                ? ""
                                                : isCsv
                                                    ? csv(row.getString(i))
                                                    : row.getString(i).replace("\t", "\\t"))
                                    .mkString(separator))),
            Encoders.STRING())
        .write()
        .text(folder);
  }

  private static String csv(String text) {
    Term term = Spelling.terms().read(text);
    String plain =
        term instanceof Literal literal
            ? Tables.neutralise(literal.lexicalForm())
            : term instanceof Iri iri ? iri.value() : text;
    return plain.matches("[^\",;\t\r\n]++") ? plain : '"' + plain.replace("\"", "\"\"") + '"';
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new UnsupportedOperationException(otherwise);
    }
  }
}
