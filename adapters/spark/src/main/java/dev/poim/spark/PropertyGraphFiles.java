package dev.poim.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Iterators;
import com.google.common.hash.Hashing;
import dev.poim.cypher.CsvImport;
import dev.poim.cypher.RdfTranslation;
import dev.poim.properties.ElementIds;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphs;
import dev.poim.spark.internal.files.Folders;
import dev.poim.spark.internal.files.Spellings;
import dev.poim.spark.internal.rules.Frames;
import dev.poim.structures.Fact;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.Text;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Value;
import dev.poim.triples.Term;
import dev.poim.triples.TripleGraphs;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;

/** Property graphs on a cluster. */
public final class PropertyGraphFiles {
  private static final int PART = 5_000;
  private static final String DECLARED = "declared";
  private static final String AWAITED = "awaited";

  /** Starts the label of an element that has an id in a table. No other label starts so. */
  private static final String NAMED = "=";

  private static final StructureCategory<Element, PropertyGraph> CATEGORY =
      PropertyGraphs.SINGLE_VALUED.category();

  /**
   * A CSV file, or a folder of them, each with its header.
   *
   * @param path where it is
   * @param names the labels of its nodes, or the type of its edges
   */
  public record Table(String path, List<String> names) {}

  private PropertyGraphFiles() {}

  /**
   * Reads tables as {@link CsvImport} does. One task reads each file, since a quoted cell may hold
   * line breaks. It runs a job at once, to check the ids.
   *
   * @throws InputException if two nodes have one id, or an edge names a missing node
   */
  public static SparkGraph<Element> read(SparkSession spark, List<Table> tables) {
    List<List<String>> files =
        tables.stream()
            .flatMap(
                table ->
                    Folders.files(spark, table.path()).stream()
                        .map(file -> Vector.ofAll(table.names()).prepend(file).toJavaList()))
            .toList();
    SerializableConfiguration hadoop =
        new SerializableConfiguration(spark.sparkContext().hadoopConfiguration());
    Dataset<Row> all =
        spark
            .createDataFrame(
                JavaSparkContext.fromSparkContext(spark.sparkContext())
                    .parallelize(files, Math.max(1, files.size()))
                    .zipWithIndex()
                    .flatMap(file -> rows(file._1(), file._2(), hadoop)),
                Frames.schema(5))
            .persist(StorageLevel.DISK_ONLY());
    BiFunction<String, Integer, Dataset<Row>> tagged =
        (tag, arity) ->
            all.filter(functions.col("c0").equalTo(tag))
                .select(
                    IntStream.rangeClosed(1, arity)
                        .mapToObj(column -> functions.col("c" + column))
                        .toArray(Column[]::new))
                .toDF(Frames.columns(arity));
    Dataset<Row> twice =
        tagged
            .apply(DECLARED, 2)
            .groupBy("c0")
            .agg(functions.count("c1").as("count"), functions.max("c1").as("c1"))
            .filter(functions.col("count").gt(1));
    for (Row node : twice.takeAsList(1)) {
      throw new InputException(
          node.getString(2), "two nodes have the id " + idIn(node.getString(0)));
    }
    for (Row edge :
        tagged.apply(AWAITED, 3).join(tagged.apply(DECLARED, 1), "c0", "left_anti").takeAsList(1)) {
      throw new InputException(
          edge.getString(1),
          Long.parseLong(edge.getString(2)),
          0,
          "the edge names the missing node " + idIn(edge.getString(0)));
    }
    return new SparkGraph<>(
        spark,
        CATEGORY.signature(),
        Spelling.elements(),
        relation ->
            tagged.apply(
                relation.isSort() && relation.arity() == 1 ? DECLARED : relation.name(),
                relation.arity()));
  }

  private static Iterator<Row> rows(List<String> file, long index, SerializableConfiguration hadoop)
      throws IOException {
    Path path = new Path(file.get(0));
    Text text = Source.of(file.get(0), Folders.open(path, hadoop.value())).open();
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> text.close());
    AtomicLong parts = new AtomicLong();
    return Iterators.concat(
        Iterators.transform(
            CsvImport.inParts(text, file.subList(1, file.size()), PART),
            part -> {
              String scope = index + "." + parts.getAndIncrement();
              Function<Element, String> spell =
                  element ->
                      element instanceof Local local
                          ? Spellings.BLANK
                              + local
                                  .name()
                                  .map(id -> NAMED + id)
                                  .getOrElse(() -> "r" + scope + local)
                          : Spelling.elements().spell(element);
              return Vector.ofAll(part.graph().facts())
                  .<Seq<String>>map(
                      fact ->
                          !fact.relation().equals(PropertyGraph.NODE)
                              ? fact.arguments().map(spell).prepend(fact.relation())
                              : part.awaited().containsKey(fact.get(0))
                                  ? Vector.of(
                                      AWAITED,
                                      spell.apply(fact.get(0)),
                                      file.get(0),
                                      String.valueOf(part.awaited().get(fact.get(0))))
                                  : Vector.of(DECLARED, spell.apply(fact.get(0)), file.get(0)))
                  .map(cells -> RowFactory.create(cells.padTo(5, "").toJavaArray()))
                  .iterator();
            }));
  }

  /**
   * The graph in RDF, as {@link RdfTranslation#encode} writes it. Each node, and each bundle of
   * parallel edges, is encoded by itself.
   */
  public static SparkGraph<Term> toRdf(SparkGraph<Element> graph) {
    Dataset<Row> edges =
        graph
            .relation(PropertyGraph.EDGE)
            .select(functions.col("c0"), functions.array("c1", "c2", "c3").as("group"));
    Dataset<Row> facts =
        graph
            .frames
            .signature
            .relations()
            .map(
                relation -> {
                  Dataset<Row> rows = graph.relation(relation.name());
                  Dataset<Row> grouped =
                      relation.columns().head().equals(PropertyGraph.EDGE)
                          ? rows.join(edges, "c0")
                          : rows.withColumn("group", functions.array("c0"));
                  return grouped.select(
                      functions.col("group"),
                      functions
                          .array(
                              Vector.of(Frames.columns(relation.arity()))
                                  .map(functions::col)
                                  .prepend(functions.lit(relation.name()))
                                  .toJavaArray(Column[]::new))
                          .as("fact"));
                })
            .reduce(Dataset::union);
    Dataset<Row> triples =
        facts
            .groupBy("group")
            .agg(functions.sort_array(functions.collect_list("fact")))
            .flatMap(
                (FlatMapFunction<Row, Row>) PropertyGraphFiles::encode,
                Encoders.row(Frames.schema(3)))
            .distinct();
    return new SparkGraph<>(
        graph.frames.spark,
        TripleGraphs.queries().signature(),
        Spelling.terms(),
        relation -> triples);
  }

  private static String idIn(String label) {
    return named(label).flatMap(ElementIds::of).getOrElse(label);
  }

  /**
   * The element with the name that a label spells. One that a rule made, n and a hash, has none.
   */
  private static Option<Element> named(String text) {
    String label = text.substring(Spellings.BLANK.length());
    if (label.startsWith(NAMED)) {
      return Option.some(Local.named(label.substring(NAMED.length())));
    }
    if (label.startsWith("`")) {
      String quoted =
          label.substring(1, label.length() - 1).replace("\\`", "`").replace("\"", "\\\"");
      return Option.some(Local.named(Value.parse('"' + quoted + '"').as(String.class)));
    }
    return Option.when(
        !label.contains("#") && !label.matches("n\\p{XDigit}{32}"), Local.named(label));
  }

  private static Iterator<Row> encode(Row group) {
    Structure.Builder<Element> facts = CATEGORY.empty().toBuilder();
    Map<Element, String> labels = new HashMap<>();
    Function<String, Element> read =
        text -> {
          Element element =
              text.startsWith(Spellings.BLANK)
                  ? named(text).getOrElse(() -> Local.numbered(labels.size()))
                  : Spelling.elements().read(text);
          labels.put(element, text);
          return element;
        };
    Map<String, Element> elements = new HashMap<>();
    for (scala.collection.Seq<String> fact : group.<scala.collection.Seq<String>>getList(1)) {
      facts.add(
          new Fact<>(
              fact.apply(0),
              Vector.range(1, fact.size())
                  .map(column -> elements.computeIfAbsent(fact.apply(column), read))));
    }
    PropertyGraph part = CATEGORY.object(facts.build());
    Function<Term, String> spell =
        term -> {
          int number = Term.attributes().numberOf(term);
          return number < 0
              ? Spelling.terms().spell(term)
              : Spellings.BLANK
                  + "p"
                  + Hashing.sha256()
                      .hashString(
                          number < part.nodes().size()
                              ? String.valueOf(labels.get(part.nodes().get(number)))
                              : number + " " + group.getList(0),
                          UTF_8)
                      .toString()
                      .substring(0, 32);
        };
    return Iterators.transform(
        RdfTranslation.encode(part).triples().iterator(),
        triple -> RowFactory.create(triple.attributes().map(spell).toJavaArray()));
  }
}
