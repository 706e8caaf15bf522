package dev.poim.systems;

import dev.poim.structures.Structure;
import dev.poim.structures.io.InputException;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.Random;

/** Random rules over two small models, and all their small graphs. */
record SmallRules(String model, List<String> atoms, List<String> facts, String nodes) {
  /** Facts are sets, and a node may have a value. */
  static final SmallRules FLAGS =
      new SmallRules(
          "model m { sort N relation p(N) relation e(N, N) partial v(N): int }",
          List.of("p(X)", "p(X)", "e(X, Y)", "e(X, Y)", "v(X, V)"),
          List.of("p(a)", "p(b)", "e(a, b)", "e(b, a)", "e(a, a)", "v(a, 1)", "v(b, 1)", "v(b, 2)"),
          "N(a) N(b)");

  /** Edges are elements, so they may be parallel. */
  static final SmallRules EDGES =
      new SmallRules(
          "model m { sort N sort E(src: N, tgt: N) relation p(N) }",
          List.of("p(X)", "E(I, X, Y)", "E(I, X, Y)"),
          List.of(
              "p(a)", "p(b)", "E(f, a, b)", "E(g, a, b)", "E(h, b, a)", "E(i, a, a)", "E(j, b, c)"),
          "N(a) N(b)");

  Seq<Structure<Element>> graphs(RewritingSystem system) {
    DataModel declared = system.models().get(0);
    return Vector.ofAll(facts)
        .combinations()
        .filter(some -> some.size() <= 4 && !some.containsAll(List.of("v(b, 1)", "v(b, 2)")))
        .map(some -> system.parseGraph(nodes + some.mkString(" ", " ", "")).structure())
        .append(system.parseGraph("N(a)").structure())
        .distinctBy(
            graph ->
                declared.category().target(declared.category().canonicalForm(graph).forward()));
  }

  /** Two rules. Unless they are plain, they may have any part of the language. */
  RewritingSystem system(Random random, boolean isPlain, StringBuilder text) {
    while (true) {
      String semantics =
          isPlain ? "dpo" : pick(random, List.of("dpo", "dpo", "spo", "sqpo", "mpoc_po"));
      text.setLength(0);
      text.append(
          "%s\nsemantics %s\nrule r { %s }\nrule s { %s }"
              .formatted(model, semantics, rule(random, isPlain), rule(random, isPlain)));
      try {
        return RewritingSystem.parse(text.toString());
      } catch (InputException illFormed) {
        // Such as a rule that creates a fact on what it deletes. Draw another.
      }
    }
  }

  private String rule(Random random, boolean isPlain) {
    Seq<String> matched = atoms(random, 1 + random.nextInt(2), "m", "x", "y");
    Seq<String> deleted = matched.filter(atom -> random.nextBoolean());
    String text = "match { N(x) %s }".formatted(matched.mkString(" "));
    String outside = atoms(random, 1, "c", "x", "y", "z").head();
    text +=
        switch (random.nextInt(isPlain ? 6 : 12)) {
          case 0, 1 -> " unless { %s }".formatted(outside);
          case 2 -> " injective";
          case 3, 4, 5, 11 -> "";
          case 6 -> " provided { %s }".formatted(outside);
          case 7 -> " unless { %s unless { p(z) } }".formatted(outside);
          case 8 -> " where count { %s } = 1".formatted(outside);
          case 9 ->
              pick(
                  random,
                  List.of(
                      " where x != y", " where e+(y, x)", " where not e+(x, x)", " where mv0 > 1"));
          default -> " unless { %s where z != x }".formatted(outside);
        };
    text +=
        " delete { %s %s }".formatted(deleted.mkString(" "), random.nextInt(5) == 0 ? "N(x)" : "");
    String created = atoms(random, random.nextInt(3), "n", "x", "y", "x", "y", "w").mkString(" ");
    text +=
        " create { %s }"
            .formatted(
                created.replaceAll(
                    "nv\\d",
                    pick(random, isPlain ? List.of("mv0", "2") : List.of("mv0", "2", "mv0 + 1"))));
    return text
        + switch (isPlain ? -1 : random.nextInt(14)) {
          case 0 -> " merge x, y";
          case 1 -> " clone x as k";
          case 2 -> " each { match { %s } delete { %s } }".formatted(outside, outside);
          case 3 -> " one { match { %s } create { p(z) } }".formatted(outside);
          default -> "";
        };
  }

  private Seq<String> atoms(Random random, int count, String prefix, String... names) {
    return Vector.tabulate(
        count,
        index ->
            pick(random, atoms)
                .replace("X", pick(random, List.of(names)))
                .replace("Y", pick(random, List.of(names)))
                .replace("I", prefix + index)
                .replace("V", random.nextInt(3) == 0 ? "1" : prefix + "v" + index));
  }

  private static String pick(Random random, List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
