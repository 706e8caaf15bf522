package dev.poim.sparql;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded datasets and patterns, in the terms of {@link Recommendation}. */
final class RandomQueries {
  static final List<String> VARIABLES = List.of("?x", "?y", "?z", "?g", "?v0", "?v1", "?v2");

  private final Random random;

  /** Each BIND and each aggregate gets a variable that is not yet in scope. */
  private int made;

  RandomQueries(long seed) {
    this.random = new Random(seed);
  }

  @SafeVarargs
  private <T> T among(T... options) {
    return options[random.nextInt(options.length)];
  }

  Map<String, Set<List<String>>> dataset() {
    Map<String, Set<List<String>>> graphs = new LinkedHashMap<>();
    for (String name : List.of("", ":g", ":a")) {
      graphs.put(
          name,
          Stream.generate(
                  () ->
                      List.of(
                          among(":a", ":b", "_:c", ":g"),
                          among(":p", ":q"),
                          among(":a", ":b", ":b", "_:c", ":g", "1", "01", "1.0", "2", "'s'")))
              .limit(name.isEmpty() ? 12 : 5)
              .collect(Collectors.toCollection(LinkedHashSet::new)));
    }
    return graphs;
  }

  private String variable() {
    return random.nextInt(12) == 0 ? among("?g", "?v0", "?v1") : among("?x", "?y", "?z");
  }

  private String end(String... constants) {
    return random.nextInt(6) == 0 ? among(constants) : variable();
  }

  private List<String> variables(int least) {
    return Stream.generate(this::variable).limit(least + random.nextInt(2)).distinct().toList();
  }

  Recommendation.Pattern group(int depth) {
    return Recommendation.group(elements(depth), filters(depth));
  }

  private List<Recommendation.Expr> filters(int depth) {
    return random.nextInt(4) > 0 ? List.of() : List.of(test(depth, 2));
  }

  private Recommendation.Pattern elements(int depth) {
    Recommendation.Pattern all = random.nextInt(8) == 0 ? Recommendation.EMPTY : leaf();
    for (int left = random.nextInt(3); left > 0; left--) {
      all =
          switch (random.nextInt(depth == 0 ? 2 : 12)) {
            case 0 -> Recommendation.join(all, leaf());
            case 1 ->
                made < 3
                    ? Recommendation.bind(
                        all, random.nextBoolean() ? value() : test(depth, 1), "?v" + made++)
                    : all;
            case 2, 3, 4 -> Recommendation.optional(all, elements(depth - 1), filters(depth - 1));
            case 5 -> Recommendation.minus(all, group(depth - 1));
            case 6 ->
                Recommendation.join(all, Recommendation.union(group(depth - 1), group(depth - 1)));
            case 7 ->
                Recommendation.join(
                    all,
                    Recommendation.graph(among("?g", "?g", "?x", ":g", ":none"), group(depth - 1)));
            case 8 -> Recommendation.join(all, group(depth - 1));
            default -> Recommendation.join(all, subquery(depth - 1));
          };
    }
    return all;
  }

  private Recommendation.Pattern leaf() {
    List<String> names = variables(1);
    return switch (random.nextInt(8)) {
      case 0 ->
          Recommendation.values(
              names,
              Stream.generate(
                      () ->
                          names.stream()
                              .map(name -> among(":a", ":b", ":none", "1", null))
                              .toList())
                  .limit(1 + random.nextInt(3))
                  .toList());
      case 1, 2 -> Recommendation.path(end(":a", ":none"), path(2), end(":b", "1", ":none"));
      default -> Recommendation.triple(end(":a"), among(":p", ":p", ":q", "?p"), end(":b", "1"));
    };
  }

  private Recommendation.Path path(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(7)) {
      case 0 -> Recommendation.link(among(":p", ":q"), random.nextInt(5) == 0);
      case 1 -> Recommendation.inverse(path(depth - 1));
      case 2 -> Recommendation.alternative(path(depth - 1), path(depth - 1));
      case 3 -> Recommendation.sequence(path(depth - 1), path(depth - 1));
      default -> Recommendation.repeated(path(depth - 1), among('*', '+', '?'));
    };
  }

  private Recommendation.Pattern subquery(int depth) {
    Recommendation.Pattern inner = group(depth);
    if (made == 3 || random.nextBoolean()) {
      return Recommendation.select(
          variables(1), random.nextBoolean(), inner, random.nextInt(2), among(-1, -1, 1, 3));
    }
    String function = among("COUNT", "COUNT", "SUM", "MIN", "MAX");
    return Recommendation.aggregate(
        variables(0),
        function,
        random.nextInt(3) == 0,
        function.equals("COUNT") && random.nextBoolean() ? null : value(),
        "?v" + made++,
        inner);
  }

  private Recommendation.Expr value() {
    Recommendation.Expr term = Recommendation.term(variable());
    return among(
        term,
        term,
        Recommendation.binary("+", term, Recommendation.term("1")),
        Recommendation.coalesce(term, Recommendation.term(among("2", ":a", "?y"))));
  }

  private Recommendation.Expr test(int depth, int size) {
    return switch (random.nextInt(size == 0 ? 4 : 7)) {
      case 0 ->
          random.nextBoolean()
              ? Recommendation.bound(variable())
              : Recommendation.binary(
                  "sameTerm", Recommendation.term(variable()), Recommendation.term(variable()));
      case 1 ->
          Recommendation.binary(
              among("=", "!=", "sameTerm"), value(), Recommendation.term(end(":a", ":b", "1")));
      case 2 ->
          depth == 0
              ? Recommendation.binary("<", value(), Recommendation.term("2"))
              : Recommendation.not(Recommendation.exists(group(depth - 1)));
      case 3 ->
          depth == 0
              ? Recommendation.binary("=", value(), Recommendation.term(":b"))
              : Recommendation.exists(group(depth - 1));
      case 4 -> Recommendation.not(test(depth, size - 1));
      default ->
          Recommendation.connective(
              random.nextBoolean(), test(depth, size - 1), test(depth, size - 1));
    };
  }

  /** A whole query: a subquery, whose braces are dropped. */
  Recommendation.Pattern query() {
    int depth = random.nextInt(4);
    return random.nextInt(3) == 0
        ? subquery(depth)
        : Recommendation.select(VARIABLES, false, group(depth), 0, -1);
  }
}
