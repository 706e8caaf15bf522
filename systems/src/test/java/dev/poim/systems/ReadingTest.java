package dev.poim.systems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.category.LimitExceededException;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      rul r { }                                                  | did you mean rule?
      rule r { mach { a(x) } }                                   | did you mean match?
      rule r { match { ee(x, y) } }                              | there is no relation ee; did you mean
      rule r { match { e(x) } }                                  | e(N, N) takes 2 arguments, not 1
      rule r { match { w(x, num) a(y) } create { w(y, nun) } }   | nun has no value: it is in no fact of the pattern; did you mean num?
      rule r { match { w(x, n) } create { w(x, n + 1) } }        | cannot both hold; delete the old one
      rule r { match { a(x) } delete { b(x) } }                  | b(x) is not in the match block
      rule r { match { a(x) } delete { N(x) } create { b(x) } }  | x is deleted by this rule
      rule r { match { s(x, t) } create { w(x, t) } }            | t is a string, but this column takes an int
      rule r { match { a(x) } create { v(x, x) } }               | x is an element of a sort
      rule r { match { s(x, t) } where t * 2 > 1 }               | * cannot take a string and an int
      rule r { match { s(x, t) } where t = 1 }                   | cannot compare a string with an int
      rule r { match { w(x, n) s(x, n) } }                       | n cannot be both
      rule r { match { w(x, n) } where abz(n) > 1 }              | did you mean abs?
      rule r { match { E(k, k, y) } }                            | k is of sort
      rule r { match { E(k, x, y) } merge k, x }                 | k is of sort E and x of sort N
      rule r { create { E(k) } }                                 | create leaves out the src of k
      rule r semantics dpo { match { a(x) } clone x as y }       | only SqPO can clone
      rule r rate -1 { }                                         | the rate is -1
      pattern p { create { a(x) } }                              | a pattern only matches
      graph g { w(p, "x") }                                      | "x" is no int
      graph g { w(p, x) }                                        | x is a name, and no int
      graph g { w(p, 1) w(p, 2) }                                | cannot both hold
      graph g { } graph g { }                                    | g is declared twice
      rule step { } program main { stop }                        | there is no rule or program stop; did you mean step?
      program main { try { main } }                              | calls itself
      pattern safe { } check c { AG save }                       | did you mean safe?
      path r(x, y) { r(x, y) } pattern q { match { r(x, y) } }   | runs through itself
      model n { sort A relation r(Aa) }                          | there is no sort or type Aa; did you mean A?
      model n { sort A function next(A): A } rule r { match { A(x) } } | filling in next does not end
      model nowhere                                              | there is no model nowhere
      import "none.poim"                                         | there is no file "none.poim"
      """)
  void aFaultNamesItsPlaceAndItsCause(String text, String message) {
    assertThatThrownBy(() -> Systems.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("system: line 2, column ", message, "^");
  }

  @Test
  void aFaultShowsItsLineWithACaret() {
    assertThatThrownBy(() -> Systems.parse("\nrule r {\tmatch { c(x) } }\n"))
        .hasMessageEndingWith("\n  rule r { match { c(x) } }\n                   ^");
  }

  @Test
  void reusingAVariableOfAConditionIsWarnedOf() {
    assertThat(
            Systems.parse("rule r { match { a(x) } unless { e(x, y) } create { b(y) } }")
                .warnings())
        .singleElement()
        .asString()
        .contains("line 2", "y is a variable of a condition");
  }

  @ParameterizedTest
  @CsvSource({
    "'rule r { ', 'each { '",
    "'rule r { where ', '('",
    "'rule r { where ', '- '",
    "'rule r { where ', '1 + '",
    "'rule r { where ', 'not '",
    "'rule r { ', 'unless { '",
    "'program p { ', 'try { '",
    "'program p { ', 'if a { } else '",
    "'check c { ', 'AG '",
    "'check c { ', 'true -> '"
  })
  void deepTextMeetsAStatedLimit(String start, String repeated) {
    assertThatThrownBy(() -> Systems.parse(start + repeated.repeat(20_000)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("beyond the limit of");
  }

  @Test
  void anImportIsReadOnceFromBesideItsFile() throws IOException {
    Files.writeString(folder.resolve("model.poim"), Systems.MODEL + "import \"all.poim\"");
    Files.writeString(
        folder.resolve("rules.poim"),
        "import \"model.poim\" semantics spo rule drop { match { a(x) } delete { N(x) } }");
    Files.writeString(
        folder.resolve("all.poim"),
        "import \"model.poim\" import \"rules.poim\" graph start { a(p) e(p, q) }",
        java.nio.charset.StandardCharsets.UTF_16);
    assertThat(RewritingSystem.read(folder.resolve("all.poim")).run()).hasToString("{N(q)}");
  }

  @Test
  void aWrittenGraphIsReadBack() {
    var system = Examples.read("petri");
    system.run().write(folder.resolve("last.net"));
    assertThat(system.readGraph(Source.of(folder.resolve("last.net"))).isIsomorphicTo(system.run()))
        .isTrue();
  }

  @Test
  void mutatedTextGivesAResultOrACleanError() throws IOException {
    Random random = new Random(4);
    Pattern token = Pattern.compile("\\w+|\\s+|.");
    int read = 0;
    for (Path file : Examples.all()) {
      List<String> original =
          token
              .matcher(Files.readString(file).replaceAll("#.*", ""))
              .results()
              .map(match -> match.group())
              .toList();
      for (int round = 0; round < 60; round++) {
        List<String> tokens = new ArrayList<>(original);
        for (int change = 0; change <= round % 2; change++) {
          String other = original.get(random.nextInt(original.size()));
          tokens.set(
              random.nextInt(tokens.size()),
              List.of("", other, " " + other + " ", "\"", "@", "1e999")
                  .get(random.nextInt(round % 6 + 1)));
        }
        try {
          // A chase is one step, and a damaged one may go on to its own large limit.
          SystemRun run = RewritingSystem.parse(String.join("", tokens)).running().maxSteps(5);
          assertThat(tokens.contains("saturate") ? run.strategy() : run.outcome()).isNotNull();
          read++;
        } catch (InputException | LimitExceededException refused) {
          assertThat(refused)
              .hasMessageStartingWith("system: ")
              .message()
              .doesNotContain("Exception", "null");
        }
      }
    }
    assertThat(read).isPositive();
  }
}
