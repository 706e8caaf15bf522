package dev.poim.cypher;

import static dev.poim.cypher.Graphs.assertAlike;
import static dev.poim.cypher.Graphs.assertResultOrCleanError;
import static dev.poim.cypher.Graphs.csv;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.properties.PropertyGraph;
import dev.poim.structures.io.InputException;
import dev.poim.testing.Mutations;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvImportTest {
  private static final String NODES =
      "id:ID(P),name,born:date,score:float,tags:string[],:LABEL\n1,\"Ann, \"\"A\"\"\",2020-01-31,1.5,a;b,P;Q\n2,,,,,\n";
  private static final String EDGES = ":START_ID(P),:END_ID(P),:TYPE,n:int\n1,2,T,1234\n";
  private static final String GRAPH =
      "CREATE (:P:Q {id: '1', name: 'Ann, \"A\"', born: date('2020-01-31'), score: 1.5, tags: ['a', 'b']})-[:T {n: 1234}]->({id: '2'})";

  @Test
  void tablesAsPeopleSaveThem() {
    PropertyGraph expected = CypherScripts.parse(GRAPH);
    assertAlike(csv(EDGES, NODES), expected);
    assertAlike(
        csv(
            "People, 2020\r\n\r\nid:id(P);name;born:DATE;score:Float;tags:string[];:label;\r\n;;;;;;\r\n1;\"Ann, \"\"A\"\"\";31.01.2020;1,5;\"a;b\";\"P;Q\";\r\n2;;;;;\r\n",
            EDGES.replace(',', '\t').replace("1234", "1,234")),
        expected);
    assertAlike(
        csv(
            "sep=,\n" + NODES.replace("2020-01-31", "1/31/2020 0:00"),
            EDGES.replace(',', '|').replace("1234", " 1 234 ")),
        expected);
    assertAlike(
        csv(
            "~id,~label,age:Int(single)\nv,A;B,3\n",
            "~ID,~From,~To,~Label,ok:Bool\ne,v,v,T,TRUE\n"),
        CypherScripts.parse("CREATE (v:A:B {age: 3})-[:T {ok: true}]->(v)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "2020-01-31~01/02/2020~line 2: born:date: '01/02/2020' is ambiguous",
        "1.5~\"1,500\"~is ambiguous",
        "2,,,,,~3,,,,,~t1.csv: line 2: the edge names the missing node P:2",
        "2,,,,,~1,,,,,~line 3: two nodes have the id",
        "2,,,,,~2,,~line 3: the row has 3 cells",
        "2,,,,,~2,\"open~line 3",
        "born:date~born:date{a:b}~line 1: the options of born:date{a:b} are not supported"
      })
  void aFaultInATableNamesItsPlace(String good, String bad, String message) {
    assertThatThrownBy(() -> csv(NODES.replace(good, bad), EDGES))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Property(seed = "3", tries = 1000)
  void mutatedFilesGiveAResultOrACleanError(@ForAll long seed) {
    assertResultOrCleanError(() -> csv(Mutations.of(NODES, seed), EDGES));
  }
}
