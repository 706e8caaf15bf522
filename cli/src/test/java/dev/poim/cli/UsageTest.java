package dev.poim.cli;

import static dev.poim.cli.Run.poim;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Help, and mistakes in the arguments. */
class UsageTest extends WithFiles {
  private static final String ALL = "CONSTRUCT WHERE { ?s ?p ?o }";

  @ParameterizedTest
  @ValueSource(strings = {"query", "iso", "entails", "core", "convert"})
  void everyCommandHasHelpWithAnExample(String command) {
    assertThat(poim("--help").output()).contains("  " + command + " ");
    assertThat(poim(command, "--help").output()).contains("Examples:\n  poim " + command);
  }

  @Test
  void badUsageIsExitCode2() {
    poim().assertFails(2, "Usage: poim");
    poim("qeury").assertFails(2, "qeury");
    poim("query", "--data", PEOPLE).assertFails(2, "--query");
    poim("query", "-e", ALL, "--calculus", "middle").assertFails(2, "middle");
    poim("query", "-e", ALL, "--results", "csv").assertFails(2, "--results csv", "ttl");
    poim("query", "-e", ALL, "--repeat", "0").assertFails(2, "--repeat");
    poim("query", "-e", ALL, "--timeout", "0").assertFails(2, "--timeout");
    poim("convert", "--data", PEOPLE, "--syntax", "yaml").assertFails(2, "yaml");
    poim("convert", "--data", PEOPLE, "--output", folder.resolve("x.docx"))
        .assertFails(2, "x.docx", "--results");
    poim("convert", "--data", folder.resolve("absent.ttl"))
        .assertFails(2, "absent.ttl: no such file");
    poim("convert", "--data", folder).assertFails(2, "folder");
  }

  @Test
  void aSlipInTheArgumentsIsNamed() {
    poim("query", "--data", PEOPLE, "--ouptut", "x.ttl", "-e", ALL)
        .assertFails(2, "--ouptut", "--output");
    poim("query", "--data", PEOPLE, "-e", "cards.rq").assertFails(2, "--query cards.rq");
    poim("query", "--data", PEOPLE, "--query", "ASK { ?s ?p ?o }").assertFails(2, "use -e");
  }

  @Test
  void aLanguageSaysWhenItMeetsTheWrongDataOrCommand() {
    poim("query", "--data", DATA.resolve("films.cypher"), "-e", "ASK {}")
        .assertFails(2, "poim convert");
    poim("query", "--data", DATA.resolve("people.ttl"), "-e", "MATCH (n) RETURN n")
        .assertFails(2, "poim convert");
    poim("query", "-e", "INSERT DATA {}").assertFails(2, "poim update");
    poim("query", "-e", "MATCH (n) DELETE n").assertFails(2, "update");
    poim("iso", DATA.resolve("films.cypher"), DATA.resolve("people.ttl"))
        .assertFails(2, "different data models");
  }
}
