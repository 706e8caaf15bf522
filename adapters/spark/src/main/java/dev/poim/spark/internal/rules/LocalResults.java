package dev.poim.spark.internal.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Maps;
import com.google.common.hash.Hashing;
import dev.poim.category.ObstructedException;
import dev.poim.category.Obstruction;
import dev.poim.rules.Rule;
import dev.poim.spark.internal.files.Spellings;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Relation;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;

/** The local results of one rule: for each match, the facts that it adds and those of its image. */
public final class LocalResults<A, S extends Structure<A>> {
  /** 128 bits of SHA-256. */
  private static final int LABEL_DIGITS = 32;

  private final StructureCategory<A, S> category;
  public final Rule<S, Homomorphism<A>> rule;

  /** The elements of K that come from L, each with its original. */
  private final Map<A, A> matched;

  private final String identity;

  /** The facts of K that L lacks. */
  public final Seq<Fact<A>> added;

  /** The facts of R, in K. */
  public final Seq<Fact<A>> template;

  public LocalResults(StructureCategory<A, S> category, Rule<S, Homomorphism<A>> rule, int index) {
    Homomorphism<A> l = rule.cospan().left();
    if (!category.isEmbedding(l)) {
      throw new UnsupportedOperationException(
          "Spark cannot run " + rule.name() + ": it merges elements");
    }
    S known = category.image(l).object();
    this.category = category;
    this.rule = rule;
    this.matched = Maps.uniqueIndex(rule.pattern().elements(), l::apply);
    this.added = Vector.ofAll(rule.cospan().apex().facts()).filter(fact -> !known.contains(fact));
    this.template = Vector.ofAll(rule.template().facts()).map(rule.cospan().right()::applyToFact);
    this.identity =
        index
            + " "
            + Hashing.sha256()
                .hashString(Vector.ofAll(rule.cospan().apex().facts()).mkString(), UTF_8);
  }

  boolean isNew(A element) {
    return !matched.containsKey(element) && !category.isFixed(element);
  }

  boolean makesElements() {
    return added.exists(fact -> fact.arguments().exists(this::isNew));
  }

  /** The elements of L that the added facts hold. */
  Seq<A> frontier() {
    return added.flatMap(Fact::arguments).filter(matched::containsKey).distinct().map(matched::get);
  }

  /**
   * Some facts of K in one relation, for each match. A new element is a hash of the rule, its own
   * name and the images of {@code key}, so a retried task gives the same one.
   */
  public Option<Dataset<Row>> facts(
      Seq<Fact<A>> facts,
      Relation relation,
      PatternJoins<A, S> joins,
      Dataset<Row> matches,
      Seq<A> key,
      int generation) {
    Function<A, Column> column =
        element ->
            !isNew(element)
                ? joins.column(matched.getOrDefault(element, element))
                : functions.concat(
                    functions.lit(Spellings.BLANK + "n"),
                    functions.substring(
                        functions.sha2(
                            functions.to_json(
                                functions.array(
                                    key.map(joins::column)
                                        .prepend(
                                            functions.lit(
                                                generation + " " + identity + " " + element))
                                        .toJavaArray(Column[]::new))),
                            256),
                        1,
                        LABEL_DIGITS));
    Column[] rows =
        facts
            .filter(fact -> fact.relation().equals(relation.name()))
            .map(
                fact ->
                    functions.struct(
                        fact.arguments()
                            .zipWithIndex((element, index) -> column.apply(element).as("c" + index))
                            .toJavaArray(Column[]::new)))
            .toJavaArray(Column[]::new);
    return Option.when(
        rows.length > 0, () -> matches.select(functions.inline(functions.array(rows))));
  }

  /** Does it write a function at a key that may have a result already? */
  public boolean mayConflict(Relation relation) {
    return relation.isFunctional()
        && added.exists(
            fact ->
                fact.relation().equals(relation.name())
                    && !fact.arguments().take(relation.keyLength()).exists(this::isNew));
  }

  /** Refuses facts that give a function two results. */
  public static void checkFunction(Relation relation, Dataset<Row> facts) {
    Column[] key =
        Stream.of(Frames.columns(relation.keyLength())).map(functions::col).toArray(Column[]::new);
    for (Row clash :
        facts.distinct().groupBy(key).count().filter(functions.col("count").gt(1)).takeAsList(1)) {
      throw new ObstructedException(
          Obstruction.of(
              Vector.tabulate(key.length, clash::getString)
                  .mkString(relation.name() + "(", ", ", ") would have several results")));
    }
  }
}
