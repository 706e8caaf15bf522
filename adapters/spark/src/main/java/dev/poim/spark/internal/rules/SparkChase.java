package dev.poim.spark.internal.rules;

import dev.poim.category.Condition;
import dev.poim.category.LimitExceededException;
import dev.poim.spark.internal.files.Folders;
import dev.poim.structures.Fact;
import dev.poim.structures.Relation;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * One saturation. Neighbouring rules that only copy facts take their turn together, and
 * semi-naively. A rule that makes elements fires once for each value of its frontier at which it is
 * not yet satisfied.
 */
public final class SparkChase<A, S extends Structure<A>> {
  private final StructureCategory<A, S> category;
  private final Frames<A> data;
  private final String folder;
  private final List<List<LocalResults<A, S>>> turns = new ArrayList<>();

  /** For each checkpoint, the folder of each relation that got facts then. */
  private final List<Map<String, String>> checkpoints = new ArrayList<>();

  public SparkChase(
      StructureCategory<A, S> category,
      Seq<LocalResults<A, S>> rules,
      Frames<A> data,
      String folder) {
    this.category = category;
    this.data = data;
    this.folder = folder;
    for (LocalResults<A, S> rule : rules) {
      if (turns.isEmpty() || !isPlain(rule) || !isPlain(turns.get(turns.size() - 1).get(0))) {
        turns.add(new ArrayList<>());
      }
      turns.get(turns.size() - 1).add(rule);
    }
  }

  private boolean isPlain(LocalResults<A, S> rule) {
    return !rule.makesElements() && !readsData(rule.rule.condition());
  }

  private static <M> boolean readsData(Condition<M> condition) {
    return condition
        .conjuncts()
        .exists(
            part ->
                part instanceof Condition.Exists
                    || (part instanceof Condition.Not<M> not && readsData(not.inner())));
  }

  public Frames<A> run(int maxRounds) {
    save(relation -> Option.some(data.relation(relation.name())));
    int[] seen = new int[turns.size()];
    for (int round = 0;
        Arrays.stream(seen).anyMatch(count -> count < checkpoints.size());
        round++) {
      for (int turn = 0; turn < seen.length; turn++) {
        int before = checkpoints.size();
        if (seen[turn] < before) {
          take(turns.get(turn), seen[turn]);
        }
        seen[turn] = before;
        if (checkpoints.size() > before && round == maxRounds) {
          throw new LimitExceededException(
              "%s still fires after the limit of %d rounds"
                  .formatted(
                      Vector.ofAll(turns.get(turn))
                          .map(local -> local.rule.name())
                          .distinct()
                          .mkString(" or "),
                      maxRounds));
        }
      }
    }
    return between(0, checkpoints.size());
  }

  private void take(List<LocalResults<A, S>> rules, int seen) {
    Frames<A> all = between(0, checkpoints.size());
    Seq<Function<Relation, Option<Dataset<Row>>>> firings =
        Vector.ofAll(rules)
            .flatMap(
                local ->
                    joins(local, all, seen)
                        .map(
                            joins -> {
                              Dataset<Row> matches =
                                  joins.where(
                                      local.makesElements()
                                          ? local
                                              .rule
                                              .condition()
                                              .and(Condition.absent(local.rule.cospan().left()))
                                          : local.rule.condition());
                              return relation ->
                                  local.facts(
                                      local.added,
                                      relation,
                                      joins,
                                      matches,
                                      local.frontier(),
                                      data.generation);
                            }));
    int before = checkpoints.size();
    save(
        relation ->
            firings
                .flatMap(firing -> firing.apply(relation))
                .reduceOption(Dataset::union)
                .map(found -> found.except(all.relation(relation.name()))));
    data.signature
        .relations()
        .filter(
            relation ->
                checkpoints.size() > before
                    && rules.stream().anyMatch(local -> local.mayConflict(relation)))
        .forEach(
            relation ->
                LocalResults.checkFunction(
                    relation, between(0, checkpoints.size()).relation(relation.name())));
  }

  private Seq<PatternJoins<A, S>> joins(LocalResults<A, S> local, Frames<A> all, int seen) {
    Seq<Fact<A>> facts = PatternJoins.required(local.rule.pattern());
    if (seen == 0 || !isPlain(local)) {
      return Vector.of(PatternJoins.of(category, all, local.rule.pattern(), facts));
    }
    Frames<A> recent = between(seen, checkpoints.size());
    return Vector.range(0, facts.size())
        .map(
            newest ->
                new PatternJoins<>(
                    category,
                    all,
                    local.rule.pattern(),
                    facts,
                    index ->
                        (index == newest ? recent : all).relation(facts.get(index).relation())));
  }

  /** Makes a checkpoint of some facts, unless there are none and it is not the first. */
  private void save(Function<Relation, Option<Dataset<Row>>> facts) {
    Map<String, String> written = new HashMap<>();
    data.signature
        .relations()
        .forEachWithIndex(
            (relation, index) ->
                facts
                    .apply(relation)
                    .forEach(
                        rows -> {
                          String path = folder + "/" + UUID.randomUUID();
                          rows.write().parquet(path);
                          if (!read(relation, List.of(path)).isEmpty()) {
                            written.put(relation.name(), path);
                          }
                        }));
    if (!written.isEmpty() || checkpoints.isEmpty()) {
      checkpoints.add(written);
    }
  }

  private Frames<A> between(int from, int to) {
    return data.with(
        data.generation + 1,
        relation ->
            read(
                relation,
                Vector.ofAll(checkpoints.subList(from, to))
                    .flatMap(paths -> Option.of(paths.get(relation.name())))
                    .asJava()));
  }

  private Dataset<Row> read(Relation relation, List<String> paths) {
    return paths.isEmpty()
        ? Frames.empty(data.spark, relation.arity())
        : data.spark
            .read()
            .schema(Frames.schema(relation.arity()))
            .parquet(paths.stream().map(Folders::literal).toArray(String[]::new));
  }
}
