package dev.poim.cypher;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Adjacency lists and matrices never pass for edge lists. In these texts, / is a line break. */
class AdjacencyTest {
  private final List<String> warnings = new ArrayList<>();
  private final CsvImport tables = CsvImport.create(warnings::add);

  private static Source source(String text) {
    return Source.ofText("t", text.replace('/', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "#make.py/# GMT Thu Dec  3 19:40:41 2020/# /1 2/2 1|an adjacency list",
        "1 2/2 {}/3 {}/2 1/3 {'weight': 2}/3 0|an adjacency list",
        "%%MatrixMarket matrix coordinate real general/2 2 1/1 2 0.5|Matrix Market",
        ",a,b/a,0,1/b,1,0|an adjacency matrix",
        "id;a;b;c;;/b;;0,5;;;/a;1;;;;/c;;;;;|an adjacency matrix",
        "Links//,0,1/0,0,1/1,1,0|an adjacency matrix",
        "\"a b\" \"c\"/\"a b\" 0 1/\"c\" NA 0|an adjacency matrix"
      })
  void whatCannotBeAnEdgeListIsAlwaysRefused(String text, String format) {
    assertThatThrownBy(() -> tables.table(source(text)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("t: this is " + format);
    assertThatThrownBy(() -> tables.edgeList(source(text)))
        .hasMessageStartingWith("t: this is " + format);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2 3/2 3/3|list",
        "a,b,c/b,c,/c,,|list",
        "1 2 1/2 3 2/3 4|list",
        "a b/b c/c a 2|list",
        "a,b,c/b,a,/c,a,|list",
        "(0, 0) (0, 1) (1, 0)/(0, 1)/(1, 0)|list",
        "a: b/b: a|list",
        "a: b, c/b: c/c:|list",
        "1 2 4/2 1 3/3 2 4/4 1 3|list",
        "0 1 0/1 0 1/0 1 0|matrix",
        "0,5,2/7,0,0/1,3,0|matrix",
        "1.0 0.5 0.2/0.5 1.0 0.1/0.2 0.1 1.0|matrix",
        "1 0 1/0 1 1/1 1 0/0 0 1|matrix",
        "a,b,c/0,1,0/1,0,1/0,1,0|matrix",
        "0,1,2/0,4,0/1,0,1/0,1,0|matrix",
        "a,0,1,0/b,1,0,1/c,0,1,0|matrix"
      })
  void whatIsHardlyAnEdgeListIsRefused(String text, String format) {
    assertThatThrownBy(() -> tables.table(source(text)))
        .hasMessageContaining("looks like an adjacency " + format)
        .satisfies(
            refusal ->
                assertThat(String.valueOf(refusal.getMessage()).contains("--syntax edgelist"))
                    .as("advises an edge list just if it can be read as one")
                    .isEqualTo(
                        catchThrowable(() -> tables.edgeList(source(text)).build()) == null));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 40, 300, 3000})
  void aMatrixOfAnySizeIsRefused(int size) {
    Random random = new Random(size);
    String text =
        IntStream.range(0, Math.min(size, 300))
            .mapToObj(
                row ->
                    IntStream.range(0, size)
                        .mapToObj(
                            at -> (at == row ? 0 : random.nextInt(9)) + ".000000000000000000e+00")
                        .collect(joining(" ")))
            .collect(joining("/"));
    assertThatThrownBy(() -> tables.table(source(text))).hasMessageContaining("adjacency matrix");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1 0/1 0 1/0 1 0",
        "1 2 5 100 7/2 3 4 101 8/3 4 1 102 9/4 5 2 103 1/5 1 3 104 2",
        "1 2 4/2 1 3/3 2 4/4 1 3",
        "1,2,3,4/2,1,,/3,1,,/4,1,,"
      })
  void theUserMaySayThatRowsAreEdges(String text) {
    assertThatThrownBy(() -> tables.table(source(text))).hasMessageContaining("--syntax edgelist");
    tables.edgeList(source(text)).relationships(Option.some("R"), List.of(source(text)));
    assertThat(tables.build().edges()).hasSize(2 * text.split("/").length);
    assertThat(warnings).noneMatch(warning -> warning.contains("adjacency"));
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 600})
  void edgesWithManyNumbersAreNoMatrix(int features) {
    Random random = new Random(features);
    String text =
        IntStream.range(1, 201)
            .mapToObj(
                row ->
                    random
                        .doubles(features)
                        .mapToObj(String::valueOf)
                        .collect(joining(" ", row + " " + (row + 1) + " ", "")))
            .collect(joining("/"));
    assertThat(tables.table(source(text)).edgeList(source(text)).build().edges()).hasSize(400);
    assertThat(warnings).noneMatch(warning -> warning.contains("adjacency"));
  }

  @Test
  void aLabelledMatrixMayBeReadAsNodes() {
    String text = "id,a,b/a,1,2/b,3,4";
    assertThatThrownBy(() -> tables.table(source(text))).hasMessageContaining("--nodes");
    assertThat(tables.nodes(List.of(), List.of(source(text))).build().nodes()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,b,/b,c,5/c,a,", "1,2,0.5/2,3,/3,1,"})
  void aWeightMayBeLeftOut(String text) {
    assertThat(tables.table(source(text)).build().edges()).hasSize(3);
    assertThat(warnings).noneMatch(warning -> warning.contains("adjacency"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 3/2 3 4/3 4 1/4 1 2",
        "2 0 1/3 1 0/0 4 2",
        "1 2 3/2 3 1/3 1 2",
        "1.1 1.2 3/1.2 1.3 4/1.3 1.1 5",
        "1,2,1/2,3,/3,1,2"
      })
  void whatMayBeEitherIsReadWithAWarning(String text) {
    assertThat(tables.table(source(text)).build().edges()).hasSize(text.split("/").length);
    assertThat(warnings).singleElement().asString().contains("may be an adjacency");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1/0 2",
        "0 1/1 0",
        "0 1/0 0",
        "1 2/2 3",
        "1 2/1 3/2 3",
        "0 1 5/1 2 3/2 0 1",
        "from,to,w/0,1,0/1,0,1/0,1,0"
      })
  void smallEdgeListsAreLeftAlone(String text) {
    assertThat(tables.table(source(text)).build().edges()).hasSizeGreaterThan(1);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aTableOfNodesMayNameItsOwnRows() {
    tables.table(source("name,boss/Ann,/Bo,Ann/Cy,Ann")).table(source("from,to/Ann,Bo"));
    assertThat(tables.build().nodes()).hasSize(3);
  }
}
