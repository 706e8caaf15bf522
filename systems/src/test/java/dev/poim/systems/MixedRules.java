package dev.poim.systems;

import dev.poim.structures.Structure;
import dev.poim.structures.io.InputException;
import dev.poim.structures.models.Element;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Random rules in which any parts of the language may meet, and random graphs for them.
 *
 * @param atoms X stands for an element, V for a value and I for a new name
 * @param members what may stand for X in a graph
 */
record MixedRules(String name, String model, List<String> atoms, List<String> members) {
  static final List<MixedRules> ALL =
      List.of(
          new MixedRules(
              "values",
              "sort N relation p(N) relation c(int) partial v(N): int",
              List.of("p(X)", "c(V)", "v(X, V)", "v(X, V)"),
              List.of("a", "b")),
          new MixedRules(
              "values as keys",
              "sort N relation c(int) partial f(int): int partial g(N, int): int",
              List.of("c(V)", "f(V, V)", "f(V, V)", "g(X, V, V)"),
              List.of("a")),
          new MixedRules(
              "elements as results",
              "sort N relation p(N) partial next(N): N partial v(N): int",
              List.of("p(X)", "next(X, X)", "next(X, X)", "v(X, V)"),
              List.of("a", "b", "c")),
          new MixedRules(
              "constant elements",
              "sort N relation p(N) relation e(N, N)",
              List.of("p(X)", "p(X)", "e(X, X)", "p(:k)", "e(X, :k)", "N(:k)"),
              List.of("a", "b", ":k")),
          new MixedRules(
              "edges with facts",
              "sort N sort E(src: N, tgt: N) relation p(N) relation q(E)",
              List.of("p(X)", "E(I, X, X)", "E(I, X, X) q(I)"),
              List.of("a", "b", "c")),
          new MixedRules(
              "fields and equations",
              "sort N sort T(at: N, n: int) sort H(of: N) function twin(H): H"
                  + " equation twin(twin(h)) = h relation p(N)",
              List.of(
                  "p(X)",
                  "T(I, X, V)",
                  "H(I, X) twin(I, I)",
                  "H(I, X) H(It, X) twin(I, It) twin(It, I)"),
              List.of("a", "b")),
          new MixedRules(
              "shared subsorts",
              "sort N sort A extends N sort B extends N sort C extends A, B sort D(n: int) extends N relation q(A)",
              List.of("A(X)", "B(X)", "C(X)", "D(X, V)", "q(X)"),
              List.of("a", "b")),
          new MixedRules(
              "subsorts",
              "sort N sort A extends N sort B(to: N) extends N relation p(N) partial v(N): int"
                  + " descriptions v",
              List.of("p(X)", "A(X)", "B(X, X)", "v(X, V)"),
              List.of("a", "b", "c")));

  private static final Pattern HOLE = Pattern.compile("\\b[XV]\\b");

  /** Two rules, under one semantics or each under its own. */
  String twoRules(Random random) {
    return system(random, List.of("r", "s"), this::body);
  }

  /** Three small rules that each use something up, so that they often compete and often end. */
  String consumers(Random random) {
    return system(random, List.of("r", "s", "t"), this::consumer);
  }

  private String system(Random random, List<String> names, Function<Random, String> bodies) {
    StringBuilder text = new StringBuilder("model m { %s }\n".formatted(model));
    String shared = semantics(random);
    for (String rule : names) {
      String semantics = random.nextInt(4) == 0 ? semantics(random) : shared;
      text.append(
          wellFormed(
              () -> {
                String body = bodies.apply(random);
                String whole =
                    "rule %s semantics %s { %s }\n"
                        .formatted(rule, body.contains("clone") ? "sqpo" : semantics, body);
                RewritingSystem.parse(text + whole);
                return whole;
              }));
    }
    return text.toString();
  }

  Seq<Structure<Element>> graphs(RewritingSystem system, Random random, int count) {
    return Vector.fill(count, () -> wellFormed(() -> system.parseGraph(graph(random)).structure()))
        .distinct();
  }

  private String graph(Random random) {
    List<String> some = members.subList(random.nextInt(members.size()), members.size());
    return "N(%s) %s"
        .formatted(
            pick(random, members),
            atoms(random, random.nextInt(6), "g", some, List.of("0", "1", "2")).mkString(" "));
  }

  private static <T> T wellFormed(Supplier<T> draw) {
    while (true) {
      try {
        return draw.get();
      } catch (InputException illFormed) {
        // Such as a rule that creates a fact on what it deletes. Draw another.
      }
    }
  }

  private static String semantics(Random random) {
    return pick(random, List.of("dpo", "spo", "sqpo", "mpoc_po"));
  }

  private String body(Random random) {
    Seq<String> matched =
        atoms(random, random.nextInt(3), "m", List.of("x", "y"), List.of("n", "k", "1"))
            .appendAll(random.nextInt(4) == 0 ? List.of() : List.of("N(x)"))
            .appendAll(random.nextInt(6) == 0 ? List.of("N(y)") : List.of());
    return "match { %s } %s %s delete { %s } create { %s } %s"
        .formatted(
            matched.mkString(" "),
            random.nextInt(2) == 0 ? condition(random) : "",
            random.nextInt(6) == 0 ? condition(random) : "",
            matched
                .filter(atom -> random.nextInt(atom.startsWith("N(") ? 4 : 2) == 0)
                .mkString(" "),
            created(random, random.nextInt(3), List.of("x", "y", "x", "y", "w"), "n"),
            random.nextInt(4) == 0 ? further(random) : "");
  }

  private String consumer(Random random) {
    List<String> elements = List.of("x", "x", "w");
    List<String> values = List.of("n", "n", "k", "1");
    Seq<String> matched = atoms(random, 1 + random.nextInt(4) / 3, "m", elements, values);
    return "match { %s } %s delete { %s %s } create { %s }"
        .formatted(
            matched.mkString(" "),
            random.nextInt(8) == 0 ? condition(random) : "",
            matched.head(),
            random.nextInt(4) == 0 ? "N(x)" : "",
            atoms(random, random.nextInt(2), "new", elements, values).mkString(" "));
  }

  private String created(Random random, int count, List<String> elements, String value) {
    return atoms(
            random,
            count,
            "new" + value,
            elements,
            List.of(value, value, "k", "1", "2", "(%s + 1) %% 3".formatted(value)))
        .mkString(" ");
  }

  private String outside(Random random) {
    return atoms(random, 1, "o", List.of("x", "y", "z", "z"), List.of("j", "j", "n", "1")).head();
  }

  private String condition(Random random) {
    String outside = outside(random);
    return pick(
        random,
        List.of(
            "injective",
            "injective",
            "edgeInjective",
            "unless { %s }".formatted(outside),
            "unless { %s }".formatted(outside),
            "provided { %s }".formatted(outside),
            "unless { %s unless { %s } }".formatted(outside, outside(random)),
            "%s { %s %s }"
                .formatted(
                    pick(random, List.of("unless", "provided")),
                    outside,
                    pick(random, List.of("where z != x", "where j != n", "injective"))),
            "where count { %s } = %d".formatted(outside, random.nextInt(2)),
            "where "
                + pick(
                    random,
                    List.of(
                        "x != y",
                        "x = y",
                        "n != k",
                        "n = k",
                        "n < k",
                        "n + 1 = 2",
                        "if(x = :k, 1, 0) = 1",
                        "e+(y, x)",
                        "not next+(x, x)",
                        "not E+(x, y)"))));
  }

  private String further(Random random) {
    String outside = outside(random);
    return switch (random.nextInt(7)) {
      case 0 -> "merge x, y";
      case 1, 2 -> "clone x as w";
      case 3 -> "create { v(x, count { %s }) }".formatted(outside);
      default ->
          "%s { match { %s } delete { %s } create { %s } %s }"
              .formatted(
                  pick(random, List.of("each", "one")),
                  outside,
                  pick(random, List.of("", outside, outside, "N(z)")),
                  created(random, random.nextInt(2), List.of("x", "z", "w"), "j"),
                  pick(random, List.of("", "", "", "", "", "merge x, z")));
    };
  }

  private Seq<String> atoms(
      Random random, int count, String prefix, List<String> elements, List<String> values) {
    return Vector.tabulate(
        count,
        index ->
            HOLE.matcher(pick(random, atoms).replace("I", prefix + index))
                .replaceAll(hole -> pick(random, hole.group().equals("X") ? elements : values)));
  }

  private static String pick(Random random, List<String> options) {
    return options.get(random.nextInt(options.size()));
  }

  @Override
  public String toString() {
    return name;
  }
}
