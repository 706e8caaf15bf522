package dev.poim.grammars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import com.google.common.xml.XmlEscapers;
import dev.poim.structures.io.InputException;
import dev.poim.systems.RewritingSystem;
import dev.poim.systems.SystemExploration;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One feature of GROOVE at a time, on the grammars of groove.txt. */
class GrooveTest {
  @TempDir Path folder;

  static Stream<Arguments> cases() throws IOException {
    String text =
        Resources.toString(
            Resources.getResource(GrooveTest.class, "groove.txt"), StandardCharsets.UTF_8);
    return Splitter.on("\n== ")
        .splitToStream(text)
        .skip(1)
        .map(one -> one.strip().lines().toList())
        .map(
            lines ->
                Arguments.of(
                    lines.get(0), lines.subList(1, lines.size() - 1), lines.get(lines.size() - 1)));
  }

  private Path grammar(List<String> files) throws IOException {
    Path grammar = folder.resolve("test.gps");
    for (String line : files) {
      List<String> parts = Splitter.on(": ").limit(2).splitToList(line);
      Path file = grammar.resolve(parts.get(0));
      Files.createDirectories(file.getParent());
      Files.writeString(
          file, parts.get(0).matches(".*\\.(gpr|gst|gty)") ? gxl(parts.get(1)) : parts.get(1));
    }
    return grammar;
  }

  private static String gxl(String items) {
    Set<String> nodes = new LinkedHashSet<>();
    StringBuilder body = new StringBuilder();
    for (String item : Splitter.on("; ").split(items)) {
      List<String> parts = Splitter.on(' ').limit(2).splitToList(item);
      List<String> ends = Splitter.on('>').splitToList(parts.get(0));
      String attribute =
          "<attr name=\"%s\"><string>%s</string></attr>"
              .formatted(
                  item.startsWith("@") ? parts.get(0).substring(1) : "label",
                  XmlEscapers.xmlContentEscaper().escape(parts.get(1)));
      if (item.startsWith("@")) {
        body.append(attribute);
      } else {
        ends.forEach(end -> nodes.add("<node id=\"" + end + "\"/>"));
        body.append(
            "\n<edge from=\"%s\" to=\"%s\">%s</edge>"
                .formatted(ends.get(0), ends.get(ends.size() - 1), attribute));
      }
    }
    return "<gxl>\n<graph>" + String.join("", nodes) + body + "</graph></gxl>";
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void aGrammarMeansWhatItDoesInGroove(String title, List<String> files, String expected)
      throws IOException {
    Path path = grammar(files);
    if (expected.startsWith("refused: ")) {
      assertThatThrownBy(() -> Grammar.read(path))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(expected.substring("refused: ".length()));
      return;
    }
    RewritingSystem system = Grammar.read(path).system();
    SystemExploration space = system.exploring().maxStates(100).result();
    assertThat("counts: " + space.states() + " " + space.transitions())
        .as(title)
        .isEqualTo(expected);
    assertThat(system.warnings()).isEmpty();
  }

  @Test
  void aConstraintBecomesACheck() throws IOException {
    Path path =
        grammar(
            List.of("start.gst: a A", "mark.gpr: x del:A", "some.gpr: @actionRole invariant; x A"));
    SystemExploration space = Grammar.read(path).system().exploring().result();
    assertThat(space.trace("some").orElseThrow())
        .extracting(SystemExploration.Step::rule)
        .containsExactly("mark");
  }

  @Test
  void theWrittenFileHasEveryGraphAndStartsFromTheChosenOne() throws IOException {
    Path path = grammar(List.of("start.gst: a A", "two-more.gst: a A; b A; c A", "r.gpr: x del:A"));
    Path file = folder.resolve("test.poim");
    Grammar.read(path, "two-more").write(file);
    RewritingSystem system = RewritingSystem.read(file);
    assertThat(system.exploring().result().states()).isEqualTo(4);
    assertThat(system.exploring().from(system.graph("start")).result().states()).isEqualTo(2);
  }

  @Test
  void aBrokenGraphMattersOnlyAsTheStart() throws IOException {
    Path path = grammar(List.of("start.gst: a A", "bad.gst: a not:A"));
    assertThat(Grammar.read(path).warnings()).singleElement().asString().contains("bad.gst");
    assertThatThrownBy(() -> Grammar.read(path, "bad")).hasMessageContaining("no place");
  }

  @Test
  void newNodesWithoutIsomorphismGetAWarning() throws IOException {
    Path path = grammar(List.of("system.properties: checkIsomorphism=false", "r.gpr: x new:"));
    assertThat(Grammar.read(path).warnings()).singleElement().asString().contains("more states");
  }

  @Test
  void aUsersTextStaysText() throws IOException {
    Path path =
        grammar(
            List.of(
                "start.gst: a :x) } #; a let:s=\"q\\\"} #\"",
                "where.gpr: @remark two\nlines {; x del::x) } #; x test:s==\"q\\\"} #\""));
    assertThat(Grammar.read(path).system().exploring().result().states()).isEqualTo(2);
  }
}
