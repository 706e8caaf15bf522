package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Any name can stand in the files that other tools read. */
class ExportedNamesTest extends WithFiles {
  @Test
  void eachRuleHasAVisibleAsciiLabelOfItsOwn() throws IOException {
    List<String> names =
        List.of("go on", "i", "i_", "tau", " tau", "é", "è", "%C3%A9", "a\"", "a'", "a\tb", "a|b");
    Path system =
        file(
            "s.poim",
            names.stream()
                .map(name -> "rule `" + name + "` { match { N(x) } create { N(x) } }\n")
                .collect(joining("", "model m { sort N } graph start { N(a) }\n", "")));
    Path aut = folder.resolve("s.aut");

    assertThat(poim("explore", system, "--output", aut).err()).contains("tau has the label tau_");
    assertThat(Files.readAllLines(aut).stream().skip(1))
        .map(line -> line.substring(line.indexOf('"') + 1, line.lastIndexOf('"')))
        .containsExactlyInAnyOrder(
            "go on",
            "i_",
            "i__",
            "tau_",
            "%20tau",
            "%C3%A9",
            "%C3%A8",
            "%25C3%25A9",
            "a%22",
            "a'",
            "a%09b",
            "a%7Cb");
  }

  @ParameterizedTest
  @ValueSource(ints = {0x1, 0x1B, 0xFFFF})
  void aCharacterThatXmlLacksIsSpeltOutInPictures(int character) throws Exception {
    Path system =
        file(
            "s.poim",
            """
            model m { sort N  relation p(N, string) }
            graph start { p(`a@`, "b@") }
            rule `r@` rate 1 { match { p(`x@`, "b@") } delete { p(`x@`, "b@") } }
            pattern `q@` { match { p(x, y) } }"""
                .replace("@", Character.toString(character)));
    for (String name : List.of("p.svg", "p.html")) {
      Path plot = folder.resolve("plot-" + name);
      Path story = folder.resolve("story-" + name);
      poim("simulate", system, "--until", 1, "--every", 1, "--output", plot).output();
      poim("explain", system, "--output", story).output();
      for (Path picture : List.of(plot, story)) {
        assertThat(Files.readString(picture))
            .contains("\\u%04X".formatted(character))
            .doesNotContain(Character.toString(character));
        if (name.endsWith("svg")) {
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(picture.toFile());
        }
      }
    }
  }
}
