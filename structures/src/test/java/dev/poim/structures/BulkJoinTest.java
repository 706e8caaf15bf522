package dev.poim.structures;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import dev.poim.category.Condition;
import dev.poim.category.Cospan;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Joins that are heavy enough to run in blocks, against nested loops over hash maps. */
class BulkJoinTest {
  private static final int MOST_SOLUTIONS = 60_000;

  private static final StructureCategory<String, Structure<String>> TRIPLES =
      StructureCategory.of(
          Signature.builder("triples").values("T").relation("t", "T", "T", "T").build(),
          Attributes.strings(),
          term -> term.startsWith(":"));

  private static Structure<String> graph(Collection<List<String>> triples) {
    var builder = TRIPLES.empty().toBuilder();
    triples.forEach(triple -> builder.add("t", triple.toArray(String[]::new)));
    return builder.build();
  }

  /** Two common predicates with hubs, and a rare one that makes the join leap. */
  private static Set<List<String>> data(Random random, int size) {
    Set<List<String>> triples = new LinkedHashSet<>();
    while (triples.size() < size) {
      triples.add(
          List.of(
              node(random),
              random.nextInt(400) == 0 ? ":rare" : ":p" + random.nextInt(2),
              node(random)));
    }
    return triples;
  }

  private static String node(Random random) {
    return ":n" + (random.nextInt(15) == 0 ? 0 : random.nextInt(2_000));
  }

  private static List<List<String>> tree(Random random) {
    List<List<String>> atoms = new ArrayList<>();
    for (int node = 1, nodes = 2 + random.nextInt(4); node < nodes; node++) {
      String old = "v" + random.nextInt(node);
      String predicate =
          List.of(":p0", ":p0", ":p1", ":p1", ":rare", "q" + node).get(random.nextInt(6));
      atoms.add(
          random.nextBoolean()
              ? List.of(old, predicate, "v" + node)
              : List.of("v" + node, predicate, old));
    }
    return atoms;
  }

  /** All the solutions, or none if there are too many to compare quickly. */
  private static Optional<List<Map<String, String>>> solve(
      List<List<String>> atoms, Set<List<String>> data) {
    List<Map<String, String>> solutions = List.of(Map.of());
    Set<String> bound = new HashSet<>(Set.of(":p0", ":p1", ":rare"));
    for (List<String> atom : atoms) {
      var known = IntStream.range(0, 3).filter(i -> bound.contains(atom.get(i))).boxed().toList();
      var index = Multimaps.index(data, triple -> known.stream().map(triple::get).toList());
      List<Map<String, String>> longer = new ArrayList<>();
      for (var solution : solutions) {
        for (var triple :
            index.get(
                known.stream().map(atom::get).map(t -> solution.getOrDefault(t, t)).toList())) {
          Map<String, String> extended = new HashMap<>(solution);
          IntStream.range(0, 3).forEach(i -> extended.put(atom.get(i), triple.get(i)));
          longer.add(extended);
        }
        if (longer.size() > MOST_SOLUTIONS) {
          return Optional.empty();
        }
      }
      solutions = longer;
      bound.addAll(atom);
    }
    return Optional.of(solutions);
  }

  private static List<List<String>> rows(Multirelation<String> table) {
    return table.rows().stream().map(row -> row.map(Option::get).toJavaList()).toList();
  }

  @Property(seed = "1", tries = 80)
  void tablesAndImagesAreThoseOfNestedLoops(@ForAll long seed) {
    Random random = new Random(seed);
    var triples = data(random, 4_000);
    var atoms = tree(random);
    var terms = Vector.ofAll(atoms).flatMap(atom -> atom).distinct();
    var tested = Vector.fill(random.nextInt(3), () -> terms.get(random.nextInt(terms.size())));
    Predicate<List<String>> test = values -> tested.isEmpty() || values.hashCode() % 3 != 0;
    var expected = solve(atoms, triples);
    Assume.that(expected.isPresent());
    var solutions =
        expected.get().stream()
            .filter(found -> test.test(tested.map(found::get).asJava()))
            .toList();
    Function<Seq<String>, List<List<String>>> project =
        columns -> solutions.stream().map(found -> columns.map(found::get).toJavaList()).toList();

    var pattern = graph(atoms);
    var data = graph(triples);
    Condition<Homomorphism<String>> condition =
        tested.isEmpty() ? Condition.always() : new ValueTest<>("a test", tested, test);
    var matches = TRIPLES.matches(pattern, data, condition);
    Seq<String> columns = terms.filter(term -> random.nextInt(3) > 0);
    var table = TRIPLES.project(pattern, data, condition, columns, columns.map(Option::some));
    var rows = rows(table.rows());
    assertThat(HashMultiset.create(rows).equals(HashMultiset.create(project.apply(columns))))
        .isTrue();
    for (var found : List.of(matches.toSeq(), Vector.ofAll(Lists.newArrayList(matches)))) {
      assertThat(
              rows.equals(found.map(match -> columns.map(match::apply).toJavaList()).toJavaList()))
          .as("the rows come in the order of the matches, found in bulk or one by one")
          .isTrue();
    }
    assertThat(
            HashMultiset.create(rows(table.distinctRows()))
                .equals(HashMultiset.create(Set.copyOf(rows))))
        .isTrue();

    var template =
        Vector.fill(2, () -> Vector.fill(3, () -> terms.get(random.nextInt(terms.size()))));
    var right = graph(template.map(Vector::toJavaList).asJava());
    var apex = TRIPLES.union(pattern, right);
    var rule = Cospan.of(TRIPLES, TRIPLES.inclusion(pattern, apex), TRIPLES.inclusion(right, apex));
    assertThat(TRIPLES.evaluate(rule, data, matches).get())
        .isEqualTo(graph(template.flatMap(project).asJava()));
  }

  @Test
  void aLongListLeapsToTheValuesOfAShortOne() {
    List<List<String>> triples = new ArrayList<>(List.of(List.of(":hub", ":is", ":first")));
    Set<List<String>> expected = new HashSet<>();
    for (int node = 0; node < 90_000; node++) {
      if (node % 7 != 0) {
        triples.add(List.of(":hub", ":p", ":n" + node));
      }
      if (node % 60 < 2) {
        triples.add(List.of(":n" + node, ":is", ":second"));
      }
      if (node % 7 != 0 && node % 60 < 2) {
        expected.add(List.of(":n" + node));
      }
    }
    var pattern =
        graph(
            List.of(
                List.of("x", ":is", ":first"),
                List.of("x", ":p", "y"),
                List.of("y", ":is", ":second")));
    var table =
        TRIPLES.project(
            pattern,
            graph(triples),
            Condition.always(),
            Vector.of("y"),
            Vector.of(Option.some("y")));
    assertThat(rows(table.rows())).containsExactlyInAnyOrderElementsOf(expected);
  }

  /** Small growth stays in an overlay, and large growth is folded in. */
  @Property(seed = "2", tries = 30)
  void theNewMatchesAreThoseThatTheOlderGraphLacks(@ForAll long seed) {
    Random random = new Random(seed);
    var atoms = tree(random);
    var pattern = graph(atoms);
    var triples = data(random, 1_500);
    var older = graph(triples);
    for (int step = 0; step < 4; step++) {
      var before = solve(atoms, triples);
      var growth = TRIPLES.identity(older);
      for (int part = random.nextInt(3); part >= 0; part--) {
        var more = data(random, random.nextBoolean() ? 20 : 250);
        triples.addAll(more);
        growth =
            TRIPLES.andThen(
                growth,
                TRIPLES
                    .pushout(
                        TRIPLES.inclusion(TRIPLES.empty(), graph(more)),
                        TRIPLES.inclusion(TRIPLES.empty(), TRIPLES.target(growth)))
                    .get()
                    .second());
      }
      var after = solve(atoms, triples);
      Assume.that(after.isPresent());
      assertThat(TRIPLES.newMatches(pattern, growth, Condition.always()).count())
          .isEqualTo(after.get().size() - before.orElseThrow().size());
      older = TRIPLES.target(growth);
    }
  }
}
