package dev.poim.systems;

import static java.util.stream.Collectors.joining;

import dev.poim.rules.rewriting.Semantics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;

/** Random rules and graphs of {@link Systems#MODEL}, as text. */
final class RandomRules {
  private final Random random;
  private int names;

  RandomRules(long seed) {
    this.random = new Random(seed);
  }

  private <T> T among(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  String graph(int nodes, int facts) {
    Supplier<String> node =
        () -> oneIn(15) ? ":k" + random.nextInt(2) : "n" + random.nextInt(nodes);
    Map<String, String> all = new LinkedHashMap<>();
    for (int i = 0; i < facts; i++) {
      String x = node.get();
      String fact =
          among(
                  List.of(
                      "e(%1$s, %2$s)",
                      "e(%1$s, %2$s)",
                      "a(%1$s)",
                      "b(%1$s)",
                      "w(%1$s, %3$d)",
                      "v(%1$s, %3$d)",
                      "E(g%4$d, %1$s, %2$s)",
                      "p(%1$s, %2$s)"))
              .formatted(x, node.get(), random.nextInt(3), i);
      all.put(fact.matches("[wp].*") ? fact.charAt(0) + x : fact, fact);
    }
    return String.join(" ", all.values());
  }

  /** Text that may be no rule, as when it creates a fact on what it deletes. */
  String rule(Semantics semantics) {
    return "rule r semantics %s { %s }"
        .formatted(semantics, body(List.of(), List.of(), 0, semantics == Semantics.SQPO));
  }

  String pattern() {
    List<String> nodes = new ArrayList<>();
    List<String> values = new ArrayList<>();
    return "pattern q { match { %s } %s }"
        .formatted(
            String.join(" ", facts(nodes, values, 1 + random.nextInt(2))),
            conditions(nodes, values, 0));
  }

  private String node(List<String> nodes) {
    if (nodes.isEmpty() || oneIn(3)) {
      nodes.add("x" + names++);
      return nodes.get(nodes.size() - 1);
    }
    return among(nodes);
  }

  private List<String> facts(List<String> nodes, List<String> values, int count) {
    List<String> facts = new ArrayList<>();
    while (facts.size() < count) {
      String kind = among(List.of("e", "e", "a", "b", "w", "v", "E", "p", "N"));
      String first = node(nodes);
      if (kind.equals("w")) {
        values.add("k" + names++);
      }
      facts.add(
          switch (kind) {
            case "e", "p" -> "%s(%s, %s)".formatted(kind, first, node(nodes));
            case "w" -> "w(%s, %s)".formatted(first, values.get(values.size() - 1));
            case "v" -> "v(%s, %s)".formatted(first, values.isEmpty() ? "1" : among(values));
            case "E" -> "E(y%d, %s, %s)".formatted(names++, first, node(nodes));
            default -> kind + "(" + first + ")";
          });
    }
    return facts;
  }

  private String block(List<String> outerNodes, List<String> outerValues, int depth) {
    List<String> nodes = new ArrayList<>(outerNodes);
    List<String> values = new ArrayList<>(outerValues);
    return "{ "
        + String.join(" ", facts(nodes, values, 1 + random.nextInt(2)))
        + " "
        + conditions(nodes, values, depth + 1)
        + " }";
  }

  private String conditions(List<String> nodes, List<String> values, int depth) {
    return depth > 1 || nodes.isEmpty()
        ? ""
        : switch (random.nextInt(10 + 6 * depth)) {
          case 0, 1 -> "unless " + block(nodes, values, depth);
          case 2 -> "provided " + block(nodes, values, depth);
          case 3 -> "where count " + block(nodes, values, depth) + " % 2 = 0";
          case 4 ->
              "where %s e%s(%s, %s)"
                  .formatted(
                      oneIn(2) ? "not" : "", oneIn(2) ? "+" : "*", among(nodes), among(nodes));
          case 5 -> oneIn(2) ? "injective" : "where %s != %s".formatted(among(nodes), among(nodes));
          default -> "";
        };
  }

  private String body(
      List<String> outerNodes, List<String> outerValues, int depth, boolean mayClone) {
    List<String> nodes = new ArrayList<>(outerNodes);
    List<String> values = new ArrayList<>(outerValues);
    List<String> matched = facts(nodes, values, 1 + random.nextInt(3 - Math.min(1, depth)));
    StringBuilder text =
        new StringBuilder(
            "match { %s } %s".formatted(String.join(" ", matched), conditions(nodes, values, 0)));
    text.append(" delete { ")
        .append(
            matched.stream()
                .filter(fact -> oneIn(fact.startsWith("w") ? 2 : 3))
                .collect(joining(" ")))
        .append(oneIn(5) ? " N(" + among(nodes) + ") }" : " }");
    Supplier<String> node = () -> oneIn(5) ? "new" : among(nodes);
    Supplier<String> value =
        () ->
            values.isEmpty() || oneIn(3)
                ? "count " + block(nodes, values, 1) + " % 3"
                : among(values) + (oneIn(2) ? " + 1" : "");
    for (int left = random.nextInt(3); left > 0; left--) {
      text.append(
          among(
                  List.of(
                          "e(%1$s, %2$s)",
                          "a(%1$s)",
                          "b(%1$s)",
                          "w(%1$s, %3$s)",
                          "v(%1$s, %3$s)",
                          "E(edge%4$d, %1$s, %2$s)",
                          "p(%1$s, %2$s)")
                      .stream()
                      .map(fact -> " create { " + fact + " }")
                      .toList())
              .formatted(node.get(), node.get(), value.get(), names++));
    }
    text.append(oneIn(6) ? " merge %s, %s".formatted(among(nodes), among(nodes)) : "");
    text.append(mayClone && oneIn(5) ? " clone %s as c%d".formatted(among(nodes), names++) : "");
    while (depth < 2 && oneIn(3 + depth)) {
      text.append(oneIn(3) ? " one { " : " each { ")
          .append(body(nodes, values, depth + 1, mayClone))
          .append(" }");
    }
    return text.toString();
  }
}
