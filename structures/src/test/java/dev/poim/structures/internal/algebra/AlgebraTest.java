package dev.poim.structures.internal.algebra;

import static com.google.common.base.Preconditions.checkState;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.poim.structures.Attributes;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.ValueTest;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Each operator on a graph that is large enough for blocks, samples and threads. Loops over the
 * edges are the oracle.
 */
class AlgebraTest {
  private static final int NODES = 3_000;
  private static final Signature SIGNATURE =
      Signature.builder("g")
          .values("V")
          .relation("knows", "V", "V")
          .relation("likes", "V", "V")
          .build();
  private static final SetMultimap<String, String> KNOWS = edges(1, 5);
  private static final SetMultimap<String, String> LIKES = edges(2, 2);
  private static final Structure<String> GRAPH = graph();

  private final Algebra<String> algebra = new Algebra<>(GRAPH, name -> name);
  private final int x = algebra.variable("x");
  private final int y = algebra.variable("y");
  private final int z = algebra.variable("z");
  private final int p = algebra.variable("p");
  private final Operator twoSteps = algebra.atom("knows", x, y).join(algebra.atom("knows", y, z));

  /** The low numbers are hubs. */
  private static SetMultimap<String, String> edges(int seed, int degree) {
    Random random = new Random(seed);
    SetMultimap<String, String> edges = LinkedHashMultimap.create();
    for (int edge = 0; edge < degree * NODES; edge++) {
      edges.put(
          "n" + random.nextInt(NODES), "n" + (int) (NODES * Math.pow(random.nextDouble(), 4)));
    }
    return edges;
  }

  private static Structure<String> graph() {
    Structure.Builder<String> graph = Structure.builder(SIGNATURE, Attributes.strings());
    KNOWS.forEach((from, to) -> graph.add("knows", from, to));
    LIKES.forEach((from, to) -> graph.add("likes", from, to));
    return graph.build();
  }

  private static List<List<String>> paths() {
    List<List<String>> paths = new ArrayList<>();
    KNOWS.forEach((from, via) -> KNOWS.get(via).forEach(to -> paths.add(List.of(from, via, to))));
    return paths;
  }

  private List<String> rows(Operator query, int... variables) {
    List<String> streamed = new ArrayList<>();
    algebra.stream(
        query,
        variables,
        (columns, count) -> {
          for (int row = 0; row < count; row++) {
            StringJoiner text = new StringJoiner(" ");
            for (int[] column : columns) {
              text.add(
                  column[row] == Elements.UNBOUND ? "-" : algebra.elements().decode(column[row]));
            }
            streamed.add(text.toString());
          }
        });
    var table = algebra.table(query, Vector.ofAll(variables).map(String::valueOf), variables);
    assertThat(
            Lists.transform(table.rows(), row -> row.map(cell -> cell.getOrElse("-")).mkString(" "))
                .equals(streamed))
        .as("a table has the streamed rows in their order")
        .isTrue();
    return streamed;
  }

  private static void assertSame(List<String> actual, Stream<String> expected) {
    Multiset<String> wanted = HashMultiset.create(expected.toList());
    assertThat(wanted).isNotEmpty();
    assertThat(Multisets.difference(wanted, HashMultiset.create(actual))).isEmpty();
    assertThat(actual.size()).isEqualTo(wanted.size());
  }

  private Aggregate count(int variable, int counted) {
    return Aggregate.count(
        () -> "count",
        variable,
        counted,
        number -> algebra.elements().encode(Long.toString(number)));
  }

  @Test
  void aCycleOverTwoRelationsIsNotJoinedThroughItsHubs() {
    Operator cycle = twoSteps.join(algebra.atom("likes", x, p)).join(algebra.atom("likes", z, p));
    assertSame(
        rows(cycle, x, z, p),
        paths().stream()
            .flatMap(
                path ->
                    Sets.intersection(LIKES.get(path.get(0)), LIKES.get(path.get(2))).stream()
                        .map(liked -> path.get(0) + " " + path.get(2) + " " + liked)));
    assertThat(algebra.explain(cycle, new int[] {x, y, z, p}))
        .contains("in the order")
        .doesNotContainPattern("order (p, [xz], [xz]|[xz], p, [xz])");
  }

  @Test
  void aLeftJoinKeepsEveryRowInItsPlace() {
    Operator query = twoSteps.leftJoin(algebra.atom("likes", z, p), List.of());
    List<String> expected = new ArrayList<>();
    for (String row : rows(query, x, y, z, p)) {
      expected.add(row.substring(0, row.lastIndexOf(' ')));
    }
    assertThat(expected.stream().distinct().toList().equals(rows(twoSteps, x, y, z))).isTrue();
    assertSame(
        rows(query, x, p),
        paths().stream()
            .flatMap(
                path ->
                    (LIKES.containsKey(path.get(2)) ? LIKES.get(path.get(2)) : Set.of("-"))
                        .stream().map(liked -> path.get(0) + " " + liked)));
  }

  @Test
  void anAntiJoinRemovesTheRowsThatJoin() {
    assertSame(
        rows(twoSteps.minus(algebra.atom("likes", x, z)), x, z),
        paths().stream()
            .filter(path -> !LIKES.containsEntry(path.get(0), path.get(2)))
            .map(path -> path.get(0) + " " + path.get(2)));
  }

  @Test
  void countsAreRightThoughTheRowsAreNotListed() {
    int total = algebra.variable("total");
    Multiset<String> counts = HashMultiset.create();
    paths().forEach(path -> counts.add(path.get(0), Math.max(1, LIKES.get(path.get(1)).size())));
    assertSame(
        rows(
            twoSteps
                .leftJoin(algebra.atom("likes", y, p), List.of())
                .group(new int[] {x}, List.of(count(total, z))),
            x,
            total),
        counts.entrySet().stream().map(entry -> entry.getElement() + " " + entry.getCount()));
  }

  @Test
  void theTopRowsAreTheFirstOfAllInOrder() {
    Operator ordered =
        twoSteps.orderBy(
            List.of(
                new SortKey<>(
                    () -> "z", z, algebra.elements()::decode, Comparator.<String>reverseOrder()),
                new SortKey<>(
                    () -> "x", x, algebra.elements()::decode, Comparator.<String>naturalOrder())));
    List<String> all =
        paths().stream()
            .sorted(
                Comparator.<List<String>, String>comparing(path -> path.get(2))
                    .reversed()
                    .thenComparing(path -> path.get(0)))
            .map(path -> path.get(2) + " " + path.get(0))
            .toList();
    assertThat(rows(ordered, z, x).equals(all)).isTrue();
    assertThat(rows(ordered.slice(5, 40), z, x)).isEqualTo(all.subList(5, 45));
  }

  @Test
  void distinctRowsAreTheSameWithALimitBeyondThem() {
    List<String> pairs =
        paths().stream().map(path -> path.get(0) + " " + path.get(2)).distinct().toList();
    assertSame(rows(twoSteps.distinct(x, z), x, z), pairs.stream());
    assertSame(rows(twoSteps.distinct(x, z).slice(0, 1_000_000), x, z), pairs.stream());
  }

  @Test
  void aLimitStopsAProductThatWouldNeverEnd() {
    List<Operator> factors = new ArrayList<>();
    for (int factor = 0; factor < 6; factor++) {
      factors.add(algebra.atom("knows", algebra.variable("from"), algebra.variable("to")));
    }
    Operator product = algebra.join(factors).join(twoSteps);
    assertThat(rows(product.slice(0, 5_000), x)).hasSize(5_000);
    assertSame(
        rows(product.distinct(x).slice(0, 1_000_000), x),
        paths().stream().map(path -> path.get(0)).distinct());
  }

  @Test
  void aPathReachesEachNodeOnce() {
    Set<String> reached = new HashSet<>(LIKES.get("n7"));
    while (reached.addAll(
        reached.stream()
            .flatMap(node -> Stream.concat(LIKES.get(node).stream(), KNOWS.get(node).stream()))
            .toList())) {
      assertThat(reached).isNotEmpty();
    }
    Operator step =
        algebra.union(List.of(algebra.atom("likes", y, z), algebra.atom("knows", y, z)));
    Operator query =
        algebra
            .atom("likes", algebra.constant("n7"), p)
            .join(
                algebra.reach(p, new Path(step, y, z, Path.Length.ZERO_OR_MORE, Option.none()), x));
    assertSame(rows(query.distinct(x), x), reached.stream());
  }

  @Test
  void aPatternWithAConditionAndAnExpansionAreOperators() {
    var category =
        StructureCategory.of(SIGNATURE, Attributes.strings(), name -> name.startsWith("n"));
    var pattern =
        category.empty().toBuilder().add("knows", "x", "y").add("likes", "x", "n0").build();
    Operator query =
        algebra
            .matches(
                category, pattern, ValueTest.different("y", "n0"), name -> name.equals("x") ? x : y)
            .expand(
                () -> "both ends",
                new int[] {x, y},
                new int[] {z},
                () ->
                    (ends, rows) ->
                        Arrays.stream(ends).forEach(end -> rows.accept(new int[] {end})));
    assertSame(
        rows(query, z),
        KNOWS.entries().stream()
            .filter(
                edge -> LIKES.containsEntry(edge.getKey(), "n0") && !edge.getValue().equals("n0"))
            .flatMap(edge -> Stream.of(edge.getKey(), edge.getValue())));
  }

  @Test
  void aFailureOnAnyThreadReachesTheCaller() {
    Formula failing =
        algebra.formula(
            () -> "fails",
            new int[] {z},
            Formula.Calls.CHEAP,
            () ->
                cells -> {
                  checkState(
                      !algebra.elements().decode(cells[0]).equals("n2000") || cells[0] < 0,
                      "on purpose");
                  return cells[0];
                });
    assertThatThrownBy(
            () ->
                rows(
                    algebra
                        .atom("knows", z, x)
                        .join(algebra.atom("knows", x, y))
                        .extend(p, failing),
                    p))
        .hasMessage("on purpose");
  }

  @Test
  void aReaderThatIsSlowerThanItsHelpersGetsEveryRowInOrder() {
    Operator query =
        twoSteps
            .join(algebra.atom("knows", z, p))
            .join(algebra.atom("knows", p, algebra.variable("q")));
    long[] hashes = new long[2];
    for (int run = 0; run < 2; run++) {
      int index = run;
      System.setProperty("poim.threads", run == 0 ? "1" : "4");
      try {
        algebra.stream(
            query,
            new int[] {x, y, z, p},
            (columns, count) -> {
              if (hashes[index] % 500 == 0) {
                Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(10));
              }
              hashes[index] =
                  31 * hashes[index] + Arrays.hashCode(Arrays.copyOf(columns[3], count));
            });
      } finally {
        System.clearProperty("poim.threads");
      }
    }
    assertThat(hashes[1]).isEqualTo(hashes[0]).isNotZero();
  }
}
