package dev.poim.spark;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Maps;
import dev.poim.spark.internal.rules.Frames;
import dev.poim.structures.Fact;
import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import io.vavr.collection.Vector;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;

/**
 * A structure on a cluster: for each relation a DataFrame of distinct rows, with the string columns
 * {@code c0}, {@code c1} and so on. It is immutable and lazy.
 */
public final class SparkGraph<A> {
  final Frames<A> frames;

  SparkGraph(Frames<A> frames) {
    this.frames = frames;
  }

  SparkGraph(
      SparkSession spark,
      Signature signature,
      Spelling<A> spelling,
      Function<Relation, Dataset<Row>> relations) {
    this(new Frames<>(spark, signature, spelling, 0, relations));
  }

  /**
   * A graph of DataFrames, whose columns are taken in order. A relation that is left out is empty,
   * and each sort must be given whole. A label that starts with {@code n} or {@code d} gets a
   * {@code d} before it, to keep clear of new blanks.
   *
   * @throws IllegalArgumentException if there is no such relation, or it has another arity
   */
  public static <A> SparkGraph<A> of(
      SparkSession spark,
      Signature signature,
      Spelling<A> spelling,
      Map<String, Dataset<Row>> relations) {
    relations.forEach(
        (name, rows) ->
            checkArgument(
                rows.columns().length == signature.relation(name).arity(),
                "%s does not have %s columns",
                signature.relation(name),
                rows.columns().length));
    return new SparkGraph<>(
        spark,
        signature,
        spelling,
        relation -> {
          Dataset<Row> rows = relations.get(relation.name());
          return rows == null
              ? Frames.empty(spark, relation.arity())
              : rows.toDF(Frames.columns(relation.arity()))
                  .select(
                      Stream.of(Frames.columns(relation.arity()))
                          .map(
                              name ->
                                  functions.regexp_replace(
                                      functions.col(name).cast(DataTypes.StringType),
                                      "^_:([nd])",
                                      "_:d$1"))
                          .toArray(Column[]::new))
                  .toDF(Frames.columns(relation.arity()))
                  .distinct();
        });
  }

  /** A structure that the driver holds, sent to the cluster. */
  public static <A> SparkGraph<A> of(
      SparkSession spark, Structure<A> structure, Spelling<A> spelling) {
    return of(
        spark,
        structure.signature(),
        spelling,
        Maps.toMap(
            structure.signature().relations().map(Relation::name),
            name ->
                spark.createDataFrame(
                    structure.facts(name).stream()
                        .map(
                            fact ->
                                RowFactory.create(
                                    fact.arguments().map(spelling::spell).toJavaArray()))
                        .toList(),
                    Frames.schema(structure.signature().relation(name).arity()))));
  }

  /**
   * The facts of one relation.
   *
   * @throws IllegalArgumentException if there is no such relation
   */
  public Dataset<Row> relation(String name) {
    return frames.relation(name);
  }

  /** Brings the whole graph to the driver, so it is for small results. */
  public <S extends Structure<A>> S collect(StructureCategory<A, S> category) {
    Structure.Builder<A> facts = category.empty().toBuilder();
    frames
        .signature
        .relations()
        .map(Relation::name)
        .forEach(
            name ->
                relation(name)
                    .collectAsList()
                    .forEach(
                        row ->
                            facts.add(
                                new Fact<>(
                                    name,
                                    Vector.tabulate(
                                        row.size(),
                                        column -> frames.spelling.read(row.getString(column)))))));
    return category.object(facts.build());
  }
}
