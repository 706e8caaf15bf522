package dev.poim.structures.migration;

import static java.util.Objects.requireNonNull;

import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The signature in which a mapping runs: the source's, the target's under other names, a function
 * for each Skolem term, and for each rule with conditions or expressions a table of its matches.
 * Types and equations are left to the two ends.
 */
final class SumSignature<A> {
  final Signature signature;

  /** It starts every name that is not the source's. */
  final String prefix;

  private final Signature.Builder builder;
  private final Map<Object, String> functions = new HashMap<>();
  private final Map<Set<String>, String> unions = new HashMap<>();

  SumSignature(ModelMapping.Stage<A> stage) {
    Signature source = stage.source().signature();
    Signature target = stage.target().signature();
    Seq<String> taken = source.relations().map(Relation::name).appendAll(source.valueSorts());
    prefix =
        Stream.iterate("mapped_", start -> start + "_")
            .filter(start -> !taken.exists(name -> name.startsWith(start)))
            .findFirst()
            .orElseThrow();
    builder =
        Signature.builder(source.name() + " + " + target.name())
            .values(anyValue())
            .relation(marker(), anyValue());
    declare(source, name -> name);
    declare(target, this::inTarget);
    Map<Object, Seq<Seq<String>>> uses = new LinkedHashMap<>();
    for (int index = 0; index < stage.rules().size(); index++) {
      MappingRule<A> rule = stage.rules().get(index);
      for (A element : skolems(rule)) {
        Seq<String> arguments =
            Terms.leaves(rule.meaning(element)).map(leaf -> columnOf(leaf, rule));
        String result =
            MappingRule.sortOf(rule.template(), element).map(this::inTarget).getOrElse(anyValue());
        uses.merge(
            keyOf(rule, element), Vector.of(orMarker(arguments).append(result)), Seq::appendAll);
      }
      builder.relation(
          matchesOf(index),
          orMarker(tabulated(stage, rule).map(leaf -> columnOf(leaf, rule)))
              .toJavaArray(String[]::new));
    }
    uses.forEach(
        (key, all) -> {
          functions.put(key, prefix + "f" + functions.size());
          builder.partialFunction(
              requireNonNull(functions.get(key)),
              Vector.range(0, all.head().size())
                  .map(column -> unionOf(all.map(use -> use.get(column)).distinct()))
                  .toJavaArray(String[]::new));
        });
    signature = builder.build();
  }

  private void declare(Signature model, Function<String, String> rename) {
    model.valueSorts().map(rename).forEach(builder::values);
    for (Relation relation : model.relations()) {
      String name = rename.apply(relation.name());
      String[] columns = relation.columns().map(rename).toJavaArray(String[]::new);
      if (relation.isSort()) {
        builder
            .sort(name, Arrays.copyOfRange(columns, 1, columns.length))
            .extending(
                name, model.supersorts(relation.name()).map(rename).toJavaArray(String[]::new));
      } else if (relation.isTotalFunction()) {
        builder.function(name, columns[0], columns[1]);
      } else if (relation.isFunctional()) {
        builder.partialFunction(name, columns);
      } else {
        builder.relation(name, columns);
      }
    }
  }

  /** A sort that holds the elements of several. */
  private String unionOf(Seq<String> sorts) {
    return sorts.size() == 1
        ? sorts.head()
        : unions.computeIfAbsent(
            sorts.toJavaSet(),
            key -> {
              String union = prefix + "u" + unions.size();
              builder.sort(union);
              sorts.forEach(sort -> builder.extending(sort, union));
              return union;
            });
  }

  /** A relation needs a column, so one without takes a value that marks it. */
  private Seq<String> orMarker(Seq<String> columns) {
    return columns.isEmpty() ? Vector.of(anyValue()) : columns;
  }

  private String columnOf(MappingTerm<A> leaf, MappingRule<A> rule) {
    return Terms.sortOf(leaf, rule.pattern()).getOrElse(anyValue());
  }

  private String anyValue() {
    return prefix + "value";
  }

  String inTarget(String name) {
    return prefix + "t_" + name;
  }

  int indexOf(String relation) {
    return signature.relations().indexOf(signature.relation(relation));
  }

  String marker() {
    return prefix + "marker";
  }

  String matchesOf(int rule) {
    return prefix + "m" + rule;
  }

  /**
   * Nested names make one function of the leaves. No column holds both values and elements of
   * sorts.
   */
  private Object keyOf(MappingRule<A> rule, A element) {
    return List.of(
        Terms.outline(
            rule.meaning(element), leaf -> Terms.sortOf(leaf, rule.pattern()).isDefined()),
        MappingRule.sortOf(rule.template(), element).isDefined());
  }

  String functionOf(MappingRule<A> rule, A element) {
    return requireNonNull(functions.get(keyOf(rule, element)));
  }

  /** The elements of a template that are new. */
  static <A> Seq<A> skolems(MappingRule<A> rule) {
    return Vector.ofAll(rule.meanings().keySet())
        .filter(element -> rule.meaning(element) instanceof MappingTerm.Skolem);
  }

  /** The columns of a rule's table of matches: the variables that it uses, and what it computes. */
  static <A> Seq<MappingTerm<A>> tabulated(ModelMapping.Stage<A> stage, MappingRule<A> rule) {
    return Vector.ofAll(rule.pattern().elements())
        .reject(stage.source()::isFixed)
        .<MappingTerm<A>>map(MappingTerm.Matched::new)
        .filter(leaves(rule)::contains)
        .appendAll(computed(rule));
  }

  static <A> Seq<MappingTerm<A>> computed(MappingRule<A> rule) {
    return leaves(rule).filter(MappingTerm.Computed.class::isInstance);
  }

  private static <A> Seq<MappingTerm<A>> leaves(MappingRule<A> rule) {
    return Vector.ofAll(rule.meanings().values()).flatMap(Terms::leaves).distinct();
  }
}
