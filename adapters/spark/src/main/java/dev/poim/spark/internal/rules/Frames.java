package dev.poim.spark.internal.rules;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import dev.poim.spark.Spelling;
import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** What a {@code SparkGraph} holds: one DataFrame for each relation. */
public final class Frames<A> {
  public final SparkSession spark;
  public final Signature signature;
  public final Spelling<A> spelling;

  /**
   * How many rules have made blanks for it, one after another. The next one's must differ from
   * theirs.
   */
  public final int generation;

  private final Map<String, Dataset<Row>> relations;

  public Frames(
      SparkSession spark,
      Signature signature,
      Spelling<A> spelling,
      int generation,
      Function<Relation, Dataset<Row>> relations) {
    this.spark = spark;
    this.signature = signature;
    this.spelling = spelling;
    this.generation = generation;
    this.relations =
        signature
            .relations()
            .toJavaStream()
            .collect(
                ImmutableMap.toImmutableMap(
                    Relation::name,
                    relation -> relations.apply(relation).toDF(columns(relation.arity()))));
  }

  public Dataset<Row> relation(String name) {
    return requireNonNull(relations.get(signature.relation(name).name()));
  }

  public Frames<A> with(int generation, Function<Relation, Dataset<Row>> others) {
    return new Frames<>(spark, signature, spelling, generation, others);
  }

  public static String[] columns(int arity) {
    return IntStream.range(0, arity).mapToObj(column -> "c" + column).toArray(String[]::new);
  }

  public static StructType schema(int arity) {
    return new StructType(
        Stream.of(columns(arity))
            .map(name -> DataTypes.createStructField(name, DataTypes.StringType, true))
            .toArray(StructField[]::new));
  }

  public static Dataset<Row> empty(SparkSession spark, int arity) {
    return spark.createDataFrame(List.<Row>of(), schema(arity));
  }
}
