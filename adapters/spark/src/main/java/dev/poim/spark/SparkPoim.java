package dev.poim.spark;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.category.ObstructedException;
import dev.poim.rules.Rule;
import dev.poim.spark.internal.rules.Frames;
import dev.poim.spark.internal.rules.LocalResults;
import dev.poim.spark.internal.rules.PatternJoins;
import dev.poim.spark.internal.rules.SparkChase;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Relation;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;

/**
 * Runs rules on Spark by the low-level calculus: joins find the matches, each gives its local
 * result, and a distinct union glues those. What it cannot run is an {@link
 * UnsupportedOperationException} that names it, before any job starts.
 */
public final class SparkPoim<A, S extends Structure<A>> {
  private final StructureCategory<A, S> category;
  private final boolean fullImages;

  private SparkPoim(StructureCategory<A, S> category, boolean fullImages) {
    this.category = category;
    this.fullImages = fullImages;
  }

  /** The calculus of a category of structures. */
  public static <A, S extends Structure<A>> SparkPoim<A, S> in(StructureCategory<A, S> category) {
    return new SparkPoim<>(category, false);
  }

  /** The same, with images that keep the descriptions of their elements. */
  public SparkPoim<A, S> withFullImages() {
    return new SparkPoim<>(category, true);
  }

  /** The query result H of a rule. */
  public SparkGraph<A> run(Rule<S, Homomorphism<A>> rule, SparkGraph<A> data) {
    return run(Vector.of(rule), data);
  }

  /**
   * The results of some rules, glued. It is lazy, unless a rule writes a function of an old
   * element: that is checked at once.
   *
   * @throws ObstructedException if a function would have two results
   */
  public SparkGraph<A> run(Seq<Rule<S, Homomorphism<A>>> rules, SparkGraph<A> data) {
    Seq<LocalResults<A, S>> locals = compile(rules, data);
    BiFunction<Function<LocalResults<A, S>, Seq<Fact<A>>>, Relation, Dataset<Row>> all =
        (part, relation) ->
            locals
                .flatMap(
                    local -> {
                      PatternJoins<A, S> joins = joins(local.rule, data);
                      return local.facts(
                          part.apply(local),
                          relation,
                          joins,
                          joins.where(local.rule.condition()),
                          Vector.ofAll(local.rule.pattern().elements()),
                          data.frames.generation);
                    })
                .fold(Frames.empty(data.frames.spark, relation.arity()), Dataset::union);
    Function<Relation, Dataset<Row>> pushout =
        relation -> data.relation(relation.name()).union(all.apply(local -> local.added, relation));
    data.frames
        .signature
        .relations()
        .filter(relation -> locals.exists(local -> local.mayConflict(relation)))
        .forEach(relation -> LocalResults.checkFunction(relation, pushout.apply(relation)));
    return new SparkGraph<>(
        data.frames.with(
            data.frames.generation + 1,
            relation ->
                !fullImages || !data.frames.signature.descriptions().contains(relation)
                    ? all.apply(local -> local.template, relation).distinct()
                    : pushout
                        .apply(relation)
                        .join(
                            all.apply(
                                    local -> local.template,
                                    data.frames.signature.relation(relation.columns().head()))
                                .select("c0"),
                            "c0",
                            "left_semi")
                        .distinct()));
  }

  /**
   * One row for each match of each rule, so with SELECT's multiplicities.
   *
   * @param columns by name, the element of the patterns that each holds. It is null where a pattern
   *     lacks it
   */
  public Dataset<Row> select(
      Seq<Rule<S, Homomorphism<A>>> rules, SparkGraph<A> data, Map<String, A> columns) {
    return compile(rules, data)
        .map(
            local -> {
              PatternJoins<A, S> joins = joins(local.rule, data);
              return joins
                  .where(local.rule.condition())
                  .select(
                      columns.entrySet().stream()
                          .map(
                              column ->
                                  (local.rule.pattern().hasElement(column.getValue())
                                          ? joins.column(column.getValue())
                                          : functions.lit(null).cast(DataTypes.StringType))
                                      .as(column.getKey()))
                          .toArray(Column[]::new));
            })
        .reduce(Dataset::union);
  }

  /**
   * Closes a graph under rules. The new facts of each turn are written under a folder, which cuts
   * the lineage and from which the result is read; delete it when the result has been used.
   *
   * @throws dev.poim.category.LimitExceededException if more rounds than {@code maxRounds} add
   *     something
   */
  public SparkGraph<A> saturate(
      Seq<Rule<S, Homomorphism<A>>> rules, SparkGraph<A> data, String checkpoints, int maxRounds) {
    return new SparkGraph<>(
        new SparkChase<>(category, compile(rules, data), data.frames, checkpoints).run(maxRounds));
  }

  /** Refuses what cannot run, with no data at hand. */
  void check(SparkSession spark, Seq<Rule<S, Homomorphism<A>>> rules, Spelling<A> spelling) {
    compile(rules, SparkGraph.of(spark, category.signature(), spelling, Map.of()));
  }

  private Seq<LocalResults<A, S>> compile(Seq<Rule<S, Homomorphism<A>>> rules, SparkGraph<A> data) {
    checkArgument(
        data.frames.signature.equals(category.signature()),
        "the graph is of %s, not of %s",
        data.frames.signature.name(),
        category.signature().name());
    rules.forEach(rule -> joins(rule, data).where(rule.condition()));
    return rules.zipWithIndex((rule, index) -> new LocalResults<>(category, rule, index));
  }

  private PatternJoins<A, S> joins(Rule<S, Homomorphism<A>> rule, SparkGraph<A> data) {
    return PatternJoins.of(
        category, data.frames, rule.pattern(), PatternJoins.required(rule.pattern()));
  }
}
