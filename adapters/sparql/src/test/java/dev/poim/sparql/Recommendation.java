package dev.poim.sparql;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.vavr.Function3;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * Section 18 of SPARQL 1.1 Query, read as naively as can be. Each function gives a piece of syntax
 * with its meaning, so that the oracle shares not even a parser with the engine. A term is its text
 * in Turtle, and an error is null.
 */
final class Recommendation {
  private Recommendation() {}

  /** The Recommendation allows several answers, as where LIMIT cuts between equal values. */
  static final class Unspecified extends RuntimeException {}

  /**
   * The graphs by name, the active one, and what EXISTS has substituted for variables. The default
   * graph's name is empty.
   */
  record Scene(
      Map<String, Set<List<String>>> graphs, String active, Map<String, String> substituted) {
    Set<List<String>> triples() {
      return graphs.get(active);
    }

    String resolve(String term) {
      return substituted.getOrDefault(term, term);
    }

    Scene substituting(Map<String, String> values) {
      return new Scene(graphs, active, values);
    }

    Stream<String> nodes() {
      return triples().stream()
          .flatMap(triple -> Stream.of(triple.get(0), triple.get(2)))
          .distinct();
    }
  }

  record Pattern(String text, Function<Scene, List<Map<String, String>>> eval) {
    List<Map<String, String>> in(Scene scene) {
      return eval.apply(scene);
    }
  }

  record Expr(String text, BiFunction<Scene, Map<String, String>, String> eval) {
    Boolean truth(Scene scene, Map<String, String> row) {
      String value = eval.apply(scene, row);
      if (value == null || isNode(value)) {
        return null;
      }
      return isNumber(value) ? new BigDecimal(value).signum() != 0 : !value.equals("false");
    }
  }

  /** A path gives the solutions between two terms. */
  record Path(String text, Function3<Scene, String, String, List<Map<String, String>>> eval) {}

  static boolean isVariable(String term) {
    return term.startsWith("?");
  }

  private static boolean isNode(String term) {
    return term.startsWith(":") || term.startsWith("_:");
  }

  private static boolean isNumber(String term) {
    return Character.isDigit(term.charAt(0));
  }

  // 18.3 and 18.5: solutions

  private static boolean areCompatible(Map<String, String> one, Map<String, String> other) {
    return one.keySet().stream()
        .allMatch(name -> !other.containsKey(name) || other.get(name).equals(one.get(name)));
  }

  private static Map<String, String> merge(Map<String, String> one, Map<String, String> other) {
    Map<String, String> both = new TreeMap<>(one);
    both.putAll(other);
    return both;
  }

  private static List<Map<String, String>> join(
      List<Map<String, String>> left, List<Map<String, String>> right) {
    return left.stream()
        .flatMap(
            one ->
                right.stream()
                    .filter(other -> areCompatible(one, other))
                    .map(other -> merge(one, other)))
        .toList();
  }

  /** The solution, if any, that turns some terms into some values. */
  private static List<Map<String, String>> unify(List<String> terms, List<String> values) {
    List<Map<String, String>> rows = List.of(Map.of());
    for (int i = 0; i < terms.size(); i++) {
      String term = terms.get(i);
      rows =
          values.get(i) == null || term.equals(values.get(i))
              ? rows
              : isVariable(term) ? join(rows, List.of(Map.of(term, values.get(i)))) : List.of();
    }
    return rows;
  }

  private static <T> List<T> concat(List<T> one, List<T> other) {
    return Stream.concat(one.stream(), other.stream()).toList();
  }

  private static Map<String, String> project(Map<String, String> row, List<String> names) {
    return new TreeMap<>(Maps.filterKeys(row, names::contains));
  }

  // 18.2.2.6 and 18.6: each element of a group extends the elements before it

  static final Pattern EMPTY = new Pattern("", scene -> List.of(Map.of()));

  static Pattern triple(String... terms) {
    return new Pattern(
        String.join(" ", terms) + " . ",
        scene ->
            scene.triples().stream()
                .flatMap(
                    triple ->
                        unify(Lists.transform(List.of(terms), scene::resolve), triple).stream())
                .toList());
  }

  static Pattern values(List<String> names, List<List<String>> rows) {
    String text =
        rows.stream()
            .map(
                row ->
                    row.stream()
                        .map(cell -> cell == null ? "UNDEF" : cell)
                        .collect(joining(" ", "(", ")")))
            .collect(joining());
    return new Pattern(
        "VALUES (" + String.join(" ", names) + ") { " + text + " } ",
        scene ->
            rows.stream()
                .flatMap(row -> unify(Lists.transform(names, scene::resolve), row).stream())
                .toList());
  }

  static Pattern join(Pattern before, Pattern next) {
    return new Pattern(before.text + next.text, scene -> join(before.in(scene), next.in(scene)));
  }

  static Pattern group(Pattern elements, List<Expr> filters) {
    return new Pattern(
        "{ "
            + elements.text
            + filters.stream().map(test -> "FILTER(" + test.text + ") ").collect(joining())
            + "} ",
        scene -> filter(scene, elements.in(scene), filters));
  }

  private static List<Map<String, String>> filter(
      Scene scene, List<Map<String, String>> rows, List<Expr> tests) {
    return rows.stream()
        .filter(row -> tests.stream().allMatch(test -> Boolean.TRUE.equals(test.truth(scene, row))))
        .toList();
  }

  static Pattern union(Pattern one, Pattern other) {
    return new Pattern(
        one.text + "UNION " + other.text, scene -> concat(one.in(scene), other.in(scene)));
  }

  static Pattern optional(Pattern before, Pattern elements, List<Expr> filters) {
    return new Pattern(
        before.text + "OPTIONAL " + group(elements, filters).text,
        scene -> {
          List<Map<String, String>> right = elements.in(scene);
          return before.in(scene).stream()
              .flatMap(
                  row -> {
                    List<Map<String, String>> joined =
                        filter(scene, join(List.of(row), right), filters);
                    return joined.isEmpty() ? Stream.of(row) : joined.stream();
                  })
              .toList();
        });
  }

  static Pattern minus(Pattern before, Pattern group) {
    return new Pattern(
        before.text + "MINUS " + group.text,
        scene -> {
          List<Map<String, String>> right = group.in(scene);
          return before.in(scene).stream()
              .filter(
                  row ->
                      right.stream()
                          .noneMatch(
                              other ->
                                  areCompatible(row, other)
                                      && !Collections.disjoint(row.keySet(), other.keySet())))
              .toList();
        });
  }

  static Pattern bind(Pattern before, Expr value, String name) {
    return new Pattern(
        before.text + "BIND(" + value.text + " AS " + name + ") ",
        scene ->
            before.in(scene).stream()
                .flatMap(
                    row ->
                        join(
                            List.of(row),
                            unify(
                                List.of(scene.resolve(name)),
                                Collections.singletonList(value.eval.apply(scene, row))))
                            .stream())
                .toList());
  }

  static Pattern graph(String name, Pattern group) {
    return new Pattern(
        "GRAPH " + name + " " + group.text,
        scene ->
            scene.graphs.keySet().stream()
                .filter(each -> !each.isEmpty())
                .flatMap(
                    each ->
                        join(
                            group.in(new Scene(scene.graphs, each, scene.substituted)),
                            unify(List.of(scene.resolve(name)), List.of(each)))
                            .stream())
                .toList());
  }

  // 18.2.4 and 18.2.5: subqueries

  /** With a limit, the rows are ordered by all their variables, of which the first descends. */
  static Pattern select(
      List<String> names, boolean isDistinct, Pattern group, int offset, int limit) {
    String order =
        limit < 0
            ? ""
            : "ORDER BY DESC("
                + names.get(0)
                + ") "
                + String.join(" ", names)
                + " OFFSET "
                + offset
                + " LIMIT "
                + limit;
    return new Pattern(
        "{ SELECT "
            + (isDistinct ? "DISTINCT " : "")
            + String.join(" ", names)
            + " "
            + group.text
            + order
            + " } ",
        scene -> {
          Stream<Map<String, String>> rows =
              group.in(scene.substituting(project(scene.substituted, names))).stream()
                  .map(row -> project(row, names));
          rows = isDistinct ? rows.distinct() : rows;
          return limit < 0
              ? rows.toList()
              : rows.sorted((one, other) -> compare(names, one, other))
                  .skip(offset)
                  .limit(limit)
                  .toList();
        });
  }

  private static int compare(
      List<String> names, Map<String, String> one, Map<String, String> other) {
    for (String name : names) {
      int order = compare(one.get(name), other.get(name));
      if (order != 0) {
        return name.equals(names.get(0)) ? -order : order;
      }
    }
    return 0;
  }

  /** The order among the kinds of literals is the engine's choice. */
  private static int compare(String one, String other) {
    ToIntFunction<String> kind =
        term ->
            term == null
                ? 0
                : term.startsWith("_:")
                    ? 1
                    : isNode(term) ? 2 : term.startsWith("'") ? 3 : isNumber(term) ? 4 : 5;
    int order = kind.applyAsInt(one) - kind.applyAsInt(other);
    if (order != 0 || Objects.equals(one, other)) {
      return order;
    }
    order =
        isNumber(one) ? new BigDecimal(one).compareTo(new BigDecimal(other)) : one.compareTo(other);
    if (order == 0) {
      throw new Unspecified();
    }
    return order;
  }

  static Pattern aggregate(
      List<String> keys,
      String function,
      boolean isDistinct,
      Expr argument,
      String name,
      Pattern group) {
    String call =
        function
            + "("
            + (isDistinct ? "DISTINCT " : "")
            + (argument == null ? "*" : argument.text)
            + ")";
    return new Pattern(
        "{ SELECT "
            + String.join(" ", keys)
            + " ("
            + call
            + " AS "
            + name
            + ") "
            + group.text
            + (keys.isEmpty() ? "" : "GROUP BY " + String.join(" ", keys))
            + " } ",
        scene -> {
          Scene inner = scene.substituting(project(scene.substituted, keys));
          Map<Map<String, String>, List<String>> groups =
              new LinkedHashMap<>(keys.isEmpty() ? Map.of(Map.of(), new ArrayList<>()) : Map.of());
          for (Map<String, String> row : group.in(inner)) {
            groups
                .computeIfAbsent(project(row, keys), key -> new ArrayList<>())
                .add(argument == null ? row.toString() : argument.eval.apply(inner, row));
          }
          return groups.entrySet().stream()
              .flatMap(
                  each ->
                      join(
                          List.of(each.getKey()),
                          unify(
                              List.of(scene.resolve(name)),
                              Collections.singletonList(
                                  setFunction(
                                      function,
                                      isDistinct
                                          ? each.getValue().stream().distinct().toList()
                                          : each.getValue()))))
                          .stream())
              .toList();
        });
  }

  private static String setFunction(String function, List<String> values) {
    return switch (function) {
      case "COUNT" -> String.valueOf(values.stream().filter(Objects::nonNull).count());
      case "SUM" -> Vector.ofAll(values).fold("0", Recommendation::add);
      default ->
          Vector.ofAll(values)
              .sorted(
                  (one, other) ->
                      function.equals("MIN") ? compare(one, other) : compare(other, one))
              .getOrNull();
    };
  }

  // 18.4: property paths

  static Pattern path(String from, Path path, String to) {
    return new Pattern(
        from + " " + path.text + " " + to + " . ",
        scene -> path.eval.apply(scene, scene.resolve(from), scene.resolve(to)));
  }

  static Path link(String iri, boolean isNegated) {
    return new Path(
        (isNegated ? "!" : "") + iri,
        (scene, from, to) ->
            scene.triples().stream()
                .filter(triple -> triple.get(1).equals(iri) != isNegated)
                .flatMap(
                    triple ->
                        unify(List.of(from, to), List.of(triple.get(0), triple.get(2))).stream())
                .toList());
  }

  static Path inverse(Path path) {
    return new Path("^(" + path.text + ")", (scene, from, to) -> path.eval.apply(scene, to, from));
  }

  static Path alternative(Path one, Path other) {
    return new Path(
        "(" + one.text + "|" + other.text + ")",
        (scene, from, to) ->
            concat(one.eval.apply(scene, from, to), other.eval.apply(scene, from, to)));
  }

  static Path sequence(Path one, Path other) {
    String text = "(" + one.text + "/" + other.text + ")";
    return new Path(
        text,
        (scene, from, to) ->
            join(one.eval.apply(scene, from, "?" + text), other.eval.apply(scene, "?" + text, to))
                .stream()
                .map(row -> project(row, List.of(from, to)))
                .toList());
  }

  static Path repeated(Path path, char sign) {
    return new Path(
        "(" + path.text + ")" + sign,
        (scene, from, to) -> {
          boolean isBackward = isVariable(from) && !isVariable(to);
          String start = isBackward ? to : from;
          return (isVariable(start) ? scene.nodes() : Stream.of(start))
              .flatMap(
                  first -> {
                    Function<String, Stream<String>> step =
                        node ->
                            (isBackward ? inverse(path) : path)
                                .eval.apply(scene, node, "?next").stream()
                                    .map(row -> row.get("?next"));
                    Set<String> reached =
                        new HashSet<>(
                            concat(
                                step.apply(first).toList(),
                                sign == '+' ? List.of() : List.of(first)));
                    for (boolean grows = sign != '?'; grows; ) {
                      grows = reached.addAll(reached.stream().flatMap(step).toList());
                    }
                    return reached.stream()
                        .flatMap(
                            last ->
                                unify(List.of(start, isBackward ? from : to), List.of(first, last))
                                    .stream());
                  })
              .toList();
        });
  }

  // 17: expressions

  static Expr term(String term) {
    return new Expr(
        term,
        (scene, row) -> isVariable(scene.resolve(term)) ? row.get(term) : scene.resolve(term));
  }

  static Expr bound(String name) {
    return new Expr(
        "BOUND(" + name + ")",
        (scene, row) -> String.valueOf(term(name).eval.apply(scene, row) != null));
  }

  static Expr exists(Pattern group) {
    return new Expr(
        "EXISTS " + group.text,
        (scene, row) ->
            String.valueOf(!group.in(scene.substituting(merge(scene.substituted, row))).isEmpty()));
  }

  static Expr not(Expr test) {
    return new Expr(
        "!(" + test.text + ")",
        (scene, row) ->
            Option.of(test.truth(scene, row)).map(truth -> String.valueOf(!truth)).getOrNull());
  }

  static Expr connective(boolean isOr, Expr one, Expr other) {
    return new Expr(
        "(" + one.text + (isOr ? " || " : " && ") + other.text + ")",
        (scene, row) -> {
          List<Boolean> truths = Arrays.asList(one.truth(scene, row), other.truth(scene, row));
          return truths.contains(isOr)
              ? String.valueOf(isOr)
              : truths.contains(null) ? null : String.valueOf(!isOr);
        });
  }

  static Expr coalesce(Expr one, Expr other) {
    return new Expr(
        "COALESCE(" + one.text + ", " + other.text + ")",
        (scene, row) ->
            Option.of(one.eval.apply(scene, row)).getOrElse(() -> other.eval.apply(scene, row)));
  }

  /** Literals of different known types are unequal, which 17.3.1 allows in place of an error. */
  static Expr binary(String operator, Expr left, Expr right) {
    return new Expr(
        operator.equals("sameTerm")
            ? "sameTerm(" + left.text + ", " + right.text + ")"
            : "(" + left.text + " " + operator + " " + right.text + ")",
        (scene, row) -> {
          String one = left.eval.apply(scene, row);
          String other = right.eval.apply(scene, row);
          if (one == null || other == null) {
            return null;
          }
          Integer order =
              isNumber(one) && isNumber(other)
                  ? (Integer) new BigDecimal(one).compareTo(new BigDecimal(other))
                  : null;
          return switch (operator) {
            case "+" -> add(one, other);
            case "<" -> order == null ? null : String.valueOf(order < 0);
            case "sameTerm" -> String.valueOf(one.equals(other));
            default ->
                String.valueOf(
                    (order == null ? one.equals(other) : order == 0) == operator.equals("="));
          };
        });
  }

  private static String add(String one, String other) {
    return one != null && other != null && isNumber(one) && isNumber(other)
        ? new BigDecimal(one).add(new BigDecimal(other)).toPlainString()
        : null;
  }
}
