package dev.poim.structures.internal.packed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.structures.Attributes;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Symmetric graphs, on which refinement alone decides nothing. */
class StructurePackerTest {
  private static final int GRAPHS = Integer.getInteger("poim.tries", 40);
  private static final StructureCategory<String, Structure<String>> CATEGORY =
      StructureCategory.of(
          Signature.builder("rows")
              .values("V")
              .relation("two", "V", "V")
              .relation("three", "V", "V", "V")
              .build(),
          Attributes.strings(),
          name -> false);

  private static <T> List<T> shuffled(Iterable<T> items, Random random) {
    List<T> all = Vector.ofAll(items).toJavaList();
    Collections.shuffle(all, random);
    return all;
  }

  /** The union of some random permutations, so all vertices look alike. */
  private static List<int[]> regular(Random random, int size, int permutations, boolean isTernary) {
    List<int[]> rows = new ArrayList<>();
    for (int i = 0; i < permutations; i++) {
      List<Integer> next = shuffled(Vector.range(0, size), random);
      for (int v = 0; v < size; v++) {
        rows.add(
            isTernary
                ? new int[] {v, next.get(v), next.get(next.get(v))}
                : new int[] {v, next.get(v)});
        if (!isTernary) {
          rows.add(new int[] {next.get(v), v});
        }
      }
    }
    return rows;
  }

  private static List<int[]> forest(Random random, int size) {
    return Vector.range(2, size).map(v -> new int[] {random.nextInt(1 + v / 3), v}).asJava();
  }

  private static List<int[]> copies(List<int[]> rows, int count) {
    return Vector.range(0, count)
        .flatMap(
            copy ->
                Vector.ofAll(rows)
                    .map(row -> Arrays.stream(row).map(v -> v * count + copy).toArray()))
        .asJava();
  }

  static Stream<Named<Function<Random, List<int[]>>>> families() {
    return Stream.of(
        Named.of("cycles", random -> regular(random, 10, 1, false)),
        Named.of("many cycles", random -> regular(random, 30, 1, false)),
        Named.of("regular graphs", random -> regular(random, 7, 2, false)),
        Named.of("triples", random -> regular(random, 8, 1, true)),
        Named.of("forests", random -> forest(random, 12)),
        Named.of("copies of a forest", random -> copies(forest(random, 7), 3)),
        Named.of("copies of a regular graph", random -> copies(regular(random, 6, 2, false), 3)),
        Named.of(
            "copies of a chain",
            random ->
                copies(
                    Vector.range(0, 2 + random.nextInt(3)).map(v -> new int[] {v, v + 1}).asJava(),
                    60)));
  }

  private static Structure<String> renamed(List<int[]> rows, Random random) {
    List<Integer> names = shuffled(Vector.range(0, 400), random);
    Structure.Builder<String> builder = CATEGORY.empty().toBuilder();
    for (int[] row : shuffled(rows, random)) {
      builder.add(
          row.length == 2 ? "two" : "three",
          Arrays.stream(row).mapToObj(v -> "v" + names.get(v)).toArray(String[]::new));
    }
    return builder.build();
  }

  @ParameterizedTest
  @MethodSource("families")
  void theBytesTellJustWhatIsNotIsomorphicApart(Function<Random, List<int[]>> family) {
    var workspace = CATEGORY.workspace(CATEGORY.empty());
    var packer = CATEGORY.packer(workspace, false);
    Map<String, Structure<String>> forms = new HashMap<>();
    Random random = new Random(1);
    for (int i = 0; i < GRAPHS; i++) {
      List<int[]> rows = family.apply(random);
      for (int copy = 0; copy < 3; copy++) {
        Structure<String> graph = renamed(rows, random);
        workspace.begin();
        workspace.replace(graph);
        assertThat(packer.pack()).isTrue();
        workspace.rollback();
        byte[] bytes = Arrays.copyOf(packer.bytes(), packer.length());
        forms.computeIfAbsent(Arrays.toString(bytes), key -> packer.unpack(bytes, 0, bytes.length));
        if (copy == 0) {
          assertThat(CATEGORY.isomorphism(graph, forms.get(Arrays.toString(bytes))).isRight())
              .isTrue();
        }
      }
    }
    assertThat(forms.values()).doesNotHaveDuplicates().hasSizeGreaterThan(2);
  }
}
