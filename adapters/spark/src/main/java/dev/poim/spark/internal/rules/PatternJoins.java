package dev.poim.spark.internal.rules;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import dev.poim.category.Condition;
import dev.poim.category.MatchMode;
import dev.poim.spark.Spelling;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.ValueTest;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;

/**
 * Compiles one pattern, with its conditions, to DataFrame joins. Each movable element is a column.
 */
public final class PatternJoins<A, S extends Structure<A>> {
  private final StructureCategory<A, S> category;
  private final Frames<A> data;
  private final Structure<A> pattern;
  private final Map<A, String> names;
  private Dataset<Row> rows;
  private int flags;

  /** Joins some facts of a pattern, each with the table that {@code tables} gives for its index. */
  PatternJoins(
      StructureCategory<A, S> category,
      Frames<A> data,
      Structure<A> pattern,
      Seq<Fact<A>> facts,
      IntFunction<Dataset<Row>> tables) {
    List<A> movable =
        pattern.elements().stream().filter(element -> !category.isFixed(element)).toList();
    this.category = category;
    this.data = data;
    this.pattern = pattern;
    this.names = Maps.toMap(movable, element -> "v" + movable.indexOf(element));
    this.rows = data.spark.range(1).select(new Column[0]);
    Set<A> bound = new HashSet<>();
    for (Seq<Integer> left = Vector.range(0, facts.size()); !left.isEmpty(); ) {
      // Next comes a fact that is connected to those before, with as few new variables as can be.
      int next =
          left.minBy(
                  index ->
                      (variables(facts.get(index)).exists(bound::contains) ? 0 : 1_000)
                          + variables(facts.get(index)).count(element -> !bound.contains(element)))
              .get();
      Dataset<Row> scanned = scan(facts.get(next), tables.apply(next));
      String[] shared =
          variables(facts.get(next))
              .filter(bound::contains)
              .map(this::name)
              .toJavaArray(String[]::new);
      rows =
          left.size() == facts.size()
              ? scanned
              : shared.length == 0 ? rows.crossJoin(scanned) : rows.join(scanned, shared);
      variables(facts.get(next)).forEach(bound::add);
      left = left.remove(next);
    }
  }

  public static <A, S extends Structure<A>> PatternJoins<A, S> of(
      StructureCategory<A, S> category, Frames<A> data, Structure<A> pattern, Seq<Fact<A>> facts) {
    return new PatternJoins<>(
        category, data, pattern, facts, index -> data.relation(facts.get(index).relation()));
  }

  /** The facts of a pattern, but for the plain sorts that its other facts imply. */
  public static <A> Seq<Fact<A>> required(Structure<A> pattern) {
    Seq<Fact<A>> all = Vector.ofAll(pattern.facts());
    return all.filter(
        fact ->
            !pattern.signature().relation(fact.relation()).isSort()
                || fact.arguments().size() > 1
                || all.count(other -> other.arguments().contains(fact.get(0))) == 1);
  }

  private Seq<A> variables(Fact<A> fact) {
    return fact.arguments().filter(names::containsKey).distinct();
  }

  private String name(A element) {
    return requireNonNull(names.get(element));
  }

  private Dataset<Row> scan(Fact<A> fact, Dataset<Row> table) {
    Function<A, Column> first = element -> functions.col("c" + fact.arguments().indexOf(element));
    Column fits =
        fact.arguments()
            .zipWithIndex(
                (element, column) ->
                    names.containsKey(element) && fact.arguments().indexOf(element) == column
                        ? functions.lit(true)
                        : functions
                            .col("c" + column)
                            .equalTo(
                                names.containsKey(element)
                                    ? first.apply(element)
                                    : column(element)))
            .reduce(Column::and);
    return table
        .filter(fits)
        .select(
            variables(fact)
                .map(element -> first.apply(element).as(name(element)))
                .toJavaArray(Column[]::new));
  }

  /** The image of an element under each match. */
  public Column column(A element) {
    return names.containsKey(element)
        ? functions.col(name(element))
        : functions.lit(data.spelling.spell(element));
  }

  /** One row for each match that satisfies the condition. */
  public Dataset<Row> where(Condition<Homomorphism<A>> condition) {
    for (Condition<Homomorphism<A>> part : condition.conjuncts()) {
      Column holds = compile(part);
      rows = rows.filter(holds);
    }
    return rows;
  }

  private Column compile(Condition<Homomorphism<A>> condition) {
    if (condition instanceof Condition.Not<Homomorphism<A>> not) {
      return functions.not(compile(not.inner()));
    }
    if (condition instanceof Condition.All<Homomorphism<A>> all) {
      return all.parts().map(this::compile).fold(functions.lit(true), Column::and);
    }
    if (condition instanceof Condition.Exists<Homomorphism<A>> exists) {
      return extendsTo(exists.extension(), exists.inner());
    }
    if (condition instanceof Condition.OfMode<Homomorphism<A>> of) {
      return keptApart(of.mode());
    }
    if (!(condition instanceof ValueTest<A> test)) {
      throw new UnsupportedOperationException(
          "Spark cannot run " + condition + ": it is a test of the whole match");
    }
    return test.isSameness()
        ? column(test.elements().get(0)).equalTo(column(test.elements().get(1)))
        : functions
            .udf(new Remote<>(test, data.spelling), DataTypes.BooleanType)
            .apply(
                functions.array(
                    test.elements()
                        .map(this::column)
                        .prepend(functions.lit(""))
                        .toJavaArray(Column[]::new)));
  }

  /** Joins a flag to the matches that extend. */
  private Column extendsTo(Homomorphism<A> extension, Condition<Homomorphism<A>> inner) {
    if (!category.isEmbedding(extension)) {
      throw new UnsupportedOperationException(
          "Spark cannot run a condition that merges elements: " + extension);
    }
    Structure<A> known = category.image(extension).object();
    // A condition within may read any element of the outer pattern.
    Seq<Fact<A>> facts =
        required(extension.target())
            .filter(fact -> !known.contains(fact) || !inner.conjuncts().isEmpty());
    PatternJoins<A, S> larger = of(category, data, extension.target(), facts);
    Seq<A> shared =
        Vector.ofAll(names.keySet())
            .filter(
                element ->
                    facts.exists(fact -> fact.arguments().contains(extension.apply(element))));
    String flag = "flag" + flags++;
    Dataset<Row> found =
        larger
            .where(inner)
            .select(
                shared
                    .map(element -> larger.column(extension.apply(element)).as(name(element)))
                    .append(functions.lit(true).as(flag))
                    .toJavaArray(Column[]::new))
            .distinct();
    rows =
        shared.isEmpty()
            ? rows.join(found, functions.lit(true), "left")
            : rows.join(found, shared.map(this::name).toJavaArray(String[]::new), "left");
    return functions.col(flag).isNotNull();
  }

  private Column keptApart(MatchMode mode) {
    Signature signature = pattern.signature();
    Seq<A> members =
        signature
            .relations()
            .filter(Relation::isSort)
            .flatMap(sort -> pattern.facts(sort.name()))
            .map(fact -> fact.get(0))
            .distinct();
    Seq<Seq<Seq<A>>> groups =
        switch (mode) {
          case HOMOMORPHIC -> Vector.empty();
          case INJECTIVE ->
              Vector.of(members.orElse(Vector.ofAll(pattern.elements())).map(Vector::of));
          case EDGE_INJECTIVE ->
              signature
                  .edges()
                  .map(
                      relation ->
                          Vector.ofAll(pattern.facts(relation.name()))
                              .map(fact -> fact.arguments().take(relation.keyLength())));
        };
    return groups
        .flatMap(keys -> keys.combinations(2))
        .map(
            pair ->
                pair.get(0)
                    .zipWith(pair.get(1), (one, other) -> column(one).notEqual(column(other)))
                    .reduce(Column::or))
        .fold(functions.lit(true), Column::and);
  }

  /**
   * A test on values, as it runs on an executor. Its array starts with a filler, so that it has a
   * type even with no values.
   */
  private record Remote<A>(Predicate<List<A>> predicate, Spelling<A> spelling)
      implements UDF1<scala.collection.Seq<String>, Boolean> {
    Remote(ValueTest<A> test, Spelling<A> spelling) {
      this(test.predicate(), spelling);
      try (ObjectOutputStream trial = new ObjectOutputStream(OutputStream.nullOutputStream())) {
        trial.writeObject(predicate);
      } catch (IOException stuck) {
        throw new UnsupportedOperationException(
            "Spark cannot run " + test + ": its predicate is not Serializable", stuck);
      }
    }

    @Override
    public Boolean call(scala.collection.Seq<String> texts) {
      return predicate.test(
          IntStream.range(1, texts.size())
              .mapToObj(index -> spelling.read(texts.apply(index)))
              .toList());
    }
  }
}
