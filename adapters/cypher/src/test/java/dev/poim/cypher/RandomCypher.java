package dev.poim.cypher;

import static java.util.stream.Collectors.joining;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small random graphs, and random queries on them. */
record RandomCypher(Random random) {
  String among(String... options) {
    return options[random.nextInt(options.length)];
  }

  String graph() {
    int nodes = 2 + random.nextInt(4);
    Supplier<String> properties =
        () ->
            among(
                "",
                "",
                "{k: 1}",
                "{k: 2, s: 'a'}",
                "{k: 1.0, s: 'b'}",
                "{s: 'ab'}",
                "{k: 'x'}",
                "{k: [1, 2]}");
    return IntStream.range(0, nodes)
            .mapToObj(
                i ->
                    "CREATE (n%d%s %s) SET n%1$d.id = %1$d\n"
                        .formatted(i, among("", ":A", ":B", ":A:B"), properties.get()))
            .collect(joining())
        + Stream.generate(
                () ->
                    "CREATE (n%d)-[:%s %s]->(n%d)\n"
                        .formatted(
                            random.nextInt(nodes),
                            among("T", "T", "U"),
                            properties.get(),
                            random.nextInt(nodes)))
            .limit(2 + random.nextInt(6))
            .collect(joining());
  }

  private String node(String name) {
    return "("
        + name
        + among("", "", "", "", ":A", ":A|B", ":!B")
        + among("", "", "", "", "", " {k: 1}", " {s: 'a'}")
        + ")";
  }

  private String edge(String inside) {
    return among("-[%s]->", "<-[%s]-", "-[%s]-").formatted(inside);
  }

  private String anyEdge() {
    return edge(
        among("", "", ":T", ":T|U", ":U", "*1..2", ":T*0..", "*2", ":T {k: 1}", "*..3 {k: 1}"));
  }

  /** It binds a, b, c and r. */
  String match() {
    return "MATCH "
        + node("a")
        + edge("r" + among("", ":T", ":T|U"))
        + node("b")
        + among(
            anyEdge() + node("c"),
            ", " + node("c"),
            ", (a)" + anyEdge() + "(c)",
            " MATCH (c)" + anyEdge() + "(b)",
            anyEdge() + "(c)" + anyEdge() + "(a)",
            " OPTIONAL MATCH (b)" + anyEdge() + node("c"),
            " WITH a, r, b MATCH (c {k: a.k})")
        + (random.nextBoolean() ? "" : " WHERE " + predicate(2));
  }

  private String predicate(int depth) {
    if (depth == 0 || random.nextBoolean()) {
      return among(
          "a.k = 1",
          "a.k = b.k",
          "b.k < 2",
          "r.k >= a.k",
          "a <> c",
          "a = b",
          "c.s IS NULL",
          "b:A",
          "r:T",
          "a.s STARTS WITH 'a'",
          "c.k IN [1, null]",
          "c.k <> 2",
          "a.id + b.id > 2",
          "a.k = [1.0, 2]",
          "(a)" + anyEdge() + "(b)",
          "EXISTS { (b)-[x]->(y:B) WHERE y.k = 1 }",
          "COUNT { (a)--() } > 2",
          "EXISTS { MATCH (a)-->(x) WITH x, count(*) AS n WHERE n > 1 OR x = b RETURN x }",
          "COUNT { MATCH (a)--(x) RETURN DISTINCT x } > 1",
          "any(l IN labels(a) WHERE l = 'B')");
    }
    return among("NOT (%s)", "(%s) AND (%s)", "(%s) OR (%s)", "(%s) XOR (%s)")
        .formatted(predicate(depth - 1), predicate(depth - 1));
  }

  String query() {
    return match()
        + " "
        + among(
            "RETURN count(*) AS n",
            "RETURN a.id, type(r), b.id, c.id, c.k",
            "RETURN DISTINCT a.id, c.s",
            "RETURN c {.id, .s, from: a.id} AS m",
            "RETURN a.id, percentileDisc(b.id, 0.4), percentileCont(b.id, 0.25) * 1.0",
            "RETURN a.id, count(c), sum(b.id), min(c.s), count(DISTINCT b.k), avg(b.id * 4) > 3",
            "RETURN a.id, c.id ORDER BY c.id DESC, a.id SKIP 1 LIMIT 3",
            "WITH b, count(*) AS n WHERE n > 1 RETURN b.id, n",
            "WITH DISTINCT a OPTIONAL MATCH (a)-->(z) RETURN count(*)",
            "RETURN size([(a)-->(z) | z.s]), CASE WHEN c.k > 1 THEN 'big' ELSE coalesce(c.s, '?') END AS x",
            "UNWIND [a.id, b.id] AS i RETURN i % 2 AS parity, size(collect(i))");
  }

  String update() {
    return match()
        + " "
        + among(
            "CREATE (a)-[:N {k: b.k}]->(:New {s: c.s})",
            "SET a.k = 7, b:C",
            "REMOVE a.k, b:A, r.k",
            "DELETE r",
            "DETACH DELETE a",
            "DELETE r, a",
            "DELETE c",
            "DETACH DELETE c, b",
            "SET r += {s: 'z', k: null}",
            "SET a = {id: a.id}",
            "CREATE (b)<-[:N]-(a) DELETE r",
            "SET c.t = c.id + 1");
  }

  /** A statement as scripts have them. What it leaves does not depend on the order of its rows. */
  String smallWrite() {
    String node =
        among("", ":A", ":B")
            + among("", " {k: 1}", " {k: 2.0}", " {s: 'a', k: 2}", " {k: [1.0, 2]}", " {id: 1}");
    String ends =
        "MATCH (a {id: %d}), (b {id: %d}) ".formatted(random.nextInt(3), random.nextInt(3));
    String edge = edge("r:" + among("T", "U") + among("", " {k: 1}"));
    return among(
        "MERGE (n"
            + node
            + ") ON CREATE SET n.made = true ON MATCH SET n.seen = coalesce(n.seen, 0) + 1",
        "UNWIND [1, 3, 1.0, 3] AS k MERGE (n" + among("", ":A") + " {k: k}) ON MATCH SET n:Seen",
        ends + "MERGE (a)" + edge + "(b) ON MATCH SET r.seen = true",
        "MERGE (a {id: 0})" + edge + "(n" + node + ")-[:T]->(c) ON MATCH SET c:Seen",
        ends + "MERGE (a)" + edge + "(n" + node + ") SET n.k = 1",
        "MATCH (a {id: 0})" + edge("r") + "(n" + node + ") SET n.near = true REMOVE n:A, r.k",
        "MATCH (a {id: 1}) OPTIONAL MATCH (a)" + edge + "(n) CREATE (a)-[:T]->(:B {k: n.id})",
        "FOREACH (k IN [2, 3, 2] | MERGE (n:B {k: k}) SET n.sum = coalesce(n.sum, 0) + k)",
        "CREATE (n" + node + ") CREATE (n)-[:U]->({k: n.k})",
        "MATCH (n {k: 2}) SET n.gone = true DETACH DELETE n");
  }
}
