package dev.poim.grammars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.structures.io.InputException;
import dev.poim.systems.Graph;
import dev.poim.systems.RewritingSystem;
import dev.poim.systems.SystemRule;
import dev.poim.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AggTest {
  /** A rule that links two nodes, unless the first has a link to a third. */
  private static final String LINKS =
      """
      <Document><GraphTransformationSystem name="links" directed="true" parallel="true">
        <TaggedValue Tag="injective" TagValue="true"/>
        <TaggedValue Tag="dangling" TagValue="true"/>
        <TaggedValue Tag="identification" TagValue="true"/>
        <TaggedValue Tag="NACs" TagValue="true"/>
        <TaggedValue Tag="TypeGraphLevel" TagValue="ENABLED"/>
        <Types>
          <NodeType ID="N" name="Stop%:RECT"></NodeType>
          <NodeType ID="H" name="Hub%:RECT"><Parent pID="N"/></NodeType>
          <EdgeType ID="E" name="link%:LINE"/>
          <Graph kind="TG"><Node ID="t" type="N"/><Edge ID="te" type="E" source="t" target="t" targetmax="1"/></Graph>
        </Types>
        <Graph kind="HOST" name="three">
          <Node ID="a" type="N"/><Node ID="b" type="N"/><Node ID="c" type="H"/>
          <Edge ID="ab" type="E" source="a" target="b"/>
        </Graph>
        <Graph kind="HOST" name="one"><Node ID="d" type="N"/></Graph>
        <Rule name="add link">
          <Graph kind="LHS"><Node ID="l1" type="N"/><Node ID="l2" type="N"/></Graph>
          <Graph kind="RHS"><Node ID="r1" type="N"/><Node ID="r2" type="N"/><Edge ID="r" type="E" source="r1" target="r2"/></Graph>
          <Morphism><Mapping orig="l1" image="r1"/><Mapping orig="l2" image="r2"/></Morphism>
          <ApplCondition><NAC>
            <Graph><Node ID="n1" type="N"/><Node ID="n2" type="N"/><Node ID="n3" type="N"/><Edge ID="n" type="E" source="n1" target="n3"/></Graph>
            <Morphism><Mapping orig="l1" image="n1"/><Mapping orig="l2" image="n2"/></Morphism>
          </NAC></ApplCondition>
        </Rule>
      </GraphTransformationSystem></Document>
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("links.ggx"), text);
  }

  private long matches(String text) throws IOException {
    RewritingSystem system = Grammar.read(file(text)).system();
    return system.rule("add link").count(system.start());
  }

  @ParameterizedTest
  @CsvSource({"teseRodrigo, 8, 6", "elevator, 9, 6", "mutex, 16, 0", "pacman2, 24, 39"})
  void aPublishedGrammarLoads(String name, int rules, int items) {
    RewritingSystem system = Grammar.read(Shared.path("data/agg/" + name + ".ggx")).system();
    assertThat(system.rules()).hasSize(rules);
    assertThat(system.start().size()).isEqualTo(items);
  }

  @Test
  void aNegativeConditionIsInjective() throws IOException {
    // Of the six pairs only (a, c) is forbidden: at (a, b), b is no third node.
    assertThat(matches(LINKS)).isEqualTo(5);
  }

  @Test
  void withoutInjectivityOnlyWhatTheConditionAddsIsKeptApart() throws IOException {
    assertThat(matches(LINKS.replace("\"injective\"", "\"other\""))).isEqualTo(9 - 2);
  }

  @Test
  void aConditionSaysNothingOfWhatItLeavesOut() throws IOException {
    String partial =
        LINKS
            .replace("<Node ID=\"n2\" type=\"N\"/>", "")
            .replace("<Mapping orig=\"l2\" image=\"n2\"/>", "");
    assertThat(matches(partial)).isEqualTo(4);
  }

  @Test
  void aConditionThatIsSwitchedOffIsLeftOut() throws IOException {
    assertThat(matches(LINKS.replace("<NAC>", "<NAC enabled=\"false\">"))).isEqualTo(6);
  }

  @Test
  void aMorphismThatIsNotInjectiveMerges() throws IOException {
    String merging = LINKS.replace("<Node ID=\"r2\" type=\"N\"/>", "").replace("r2", "r1");
    RewritingSystem system = Grammar.read(file(merging)).system();
    SystemRule rule = system.rule("add link");
    Graph after = rule.apply(rule.matches(system.start()).get(0));
    assertThat(after.facts("Stop")).hasSize(2);
    assertThat(after.facts("link")).hasSize(2);
  }

  @Test
  void aPriorityCountsOnlyIfPrioritiesAreSwitchedOn() throws IOException {
    String ranked =
        LINKS.replace("</Rule>", "<TaggedValue Tag=\"priority\" TagValue=\"2\"/></Rule>");
    assertThat(Grammar.read(file(ranked)).system().rule("add link").priority()).isZero();
    String on =
        ranked.replace("<Types>", "<TaggedValue Tag=\"priority\" TagValue=\"true\"/><Types>");
    assertThat(Grammar.read(file(on)).system().rule("add link").priority()).isEqualTo(-2);
  }

  @Test
  void anotherGraphCanBeTheStart() throws IOException {
    assertThat(Grammar.read(file(LINKS), "one").system().start().size()).isEqualTo(1);
    assertThatThrownBy(() -> Grammar.read(file(LINKS), "two"))
        .hasMessageContaining("there is no graph two; it has three, one");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "NAC>|PAC>|line 22: not supported: positive application conditions",
        "RECT\"></|RECT\"><AttrType/></|line 8: not supported: attributes, which the type Stop has",
        "ENABLED|ENABLED_MAX|not supported: multiplicities",
        "directed=\"true|directed=\"false|not supported: undirected graphs",
        "<Types>|<Constraints><Formula/></Constraints><Types>|not supported: graph constraints",
        "orig=\"l2\"|orig=\"l9\"|l9 is no node or edge of this graph",
        "</Document>|''|the XML is cut short",
        "<Document>|<!DOCTYPE d [<!ENTITY e SYSTEM \"other.txt\">]><Document>|the external entity e"
      })
  void theRestIsRefusedByName(String old, String changed, String message) {
    assertThatThrownBy(() -> Grammar.read(file(LINKS.replace(old, changed))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("links.ggx", message);
  }
}
