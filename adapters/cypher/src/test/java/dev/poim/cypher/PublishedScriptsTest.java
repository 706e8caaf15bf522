package dev.poim.cypher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.properties.PropertyGraph;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.testing.Mutations;
import dev.poim.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts as Neo4j, APOC's export and cypher-shell write them. */
class PublishedScriptsTest {
  private static final PropertyGraph EXPORTED =
      CypherScripts.parse(
          """
          CREATE (a:Person {name: 'Ann', born: date('1970-01-02')})-[:KNOWS {since: 1999}]->(b:Tag {words: ['x;y']}),
                 (a)-[:KNOWS]->(b)""");

  private static final String SCHEMA =
      """
      CREATE RANGE INDEX FOR (n:Person) ON (n.born);
      CREATE FULLTEXT INDEX `match` FOR (n:Tag) ON EACH [n.`create`] OPTIONS {indexConfig: {`fulltext.analyzer`: 'english'}};
      CREATE CONSTRAINT uniqueName IF NOT EXISTS FOR (node:Person) REQUIRE (node.name) IS UNIQUE;
      CREATE CONSTRAINT ON (node:`UNIQUE IMPORT LABEL`) ASSERT (node.`UNIQUE IMPORT ID`) IS UNIQUE;
      """;

  private static final String CLEAN_UP =
      """
      MATCH (n:`UNIQUE IMPORT LABEL`)  WITH n LIMIT 20000 REMOVE n:`UNIQUE IMPORT LABEL` REMOVE n.`UNIQUE IMPORT ID`;
      DROP CONSTRAINT UNIQUE_IMPORT_NAME;
      """;

  private static final List<String> BODIES =
      List.of(
          """
          CREATE (:Person {born:date('1970-01-02'), name:"Ann"});
          CREATE (:Tag:`UNIQUE IMPORT LABEL` {words:["x;y"], `UNIQUE IMPORT ID`:1});
          MATCH (n1:Person{name:"Ann"}), (n2:`UNIQUE IMPORT LABEL`{`UNIQUE IMPORT ID`:1}) CREATE (n1)-[r:KNOWS {since:1999}]->(n2);
          MATCH (n1:Person{name:"Ann"}), (n2:`UNIQUE IMPORT LABEL`{`UNIQUE IMPORT ID`:1}) CREATE (n1)-[r:KNOWS]->(n2);
          """,
          """
          UNWIND [{name:"Ann", properties:{born:date('1970-01-02')}}] AS row
          CREATE (n:Person{name: row.name}) SET n += row.properties;
          UNWIND [{_id:1, properties:{words:["x;y"]}}] AS row
          CREATE (n:`UNIQUE IMPORT LABEL`{`UNIQUE IMPORT ID`: row._id}) SET n += row.properties SET n:Tag;
          UNWIND [{start: {name:"Ann"}, end: {_id:1}, properties:{since:1999}}, {start: {name:"Ann"}, end: {_id:1}, properties:{}}] AS row
          MATCH (start:Person{name: row.start.name})
          MATCH (end:`UNIQUE IMPORT LABEL`{`UNIQUE IMPORT ID`: row.end._id})
          CREATE (start)-[r:KNOWS]->(end) SET r += row.properties;
          """,
          """
          :param rows => [{name:"Ann", properties:{born:date('1970-01-02')}}]
          :begin
          UNWIND $rows AS row
          MERGE (n:Person{name: row.name}) SET n += row.properties;
          :commit
          :param rows => [{_id:1, properties:{words:["x;y"]}}]
          :begin
          UNWIND $rows AS row
          MERGE (n:`UNIQUE IMPORT LABEL`{`UNIQUE IMPORT ID`: row._id}) ON CREATE SET n += row.properties SET n:Tag;
          :commit
          :params {
            rows: [{id: 0, properties:{since:1999}}, {id: 1, properties:{}}],
            name: 'Ann'
          }
          :param `the end`: 0 + 1;
          :auto UNWIND $rows AS row
          MATCH (start:Person{name: $name})
          MATCH (end:`UNIQUE IMPORT LABEL`{`UNIQUE IMPORT ID`: $`the end`})
          MERGE (start)-[r:KNOWS{`UNIQUE IMPORT ID REL`:row.id}]->(end) SET r += row.properties;
          CYPHER 5 runtime=slotted MATCH ()-[r]->() WHERE r.`UNIQUE IMPORT ID REL` IS NOT NULL WITH r LIMIT 20000 REMOVE r.`UNIQUE IMPORT ID REL`;
          """);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s%s%s",
        ":use neo4j\n:begin\n%s:commit\nCALL db.awaitIndexes(300);\n:begin\n%s:commit\n:begin\n%s:commit\n:exit\nCREATE ()",
        "BEGIN\n%sCOMMIT\nSCHEMA AWAIT\nCALL db.awaitIndex(':Person(name)');\nBEGIN\n%sCOMMIT\nBEGIN\n%sCOMMIT"
      })
  void eachFormatOfAnExportGivesTheGraphAndOneWarning(String frame) {
    for (String body : BODIES) {
      List<String> warnings = new ArrayList<>();
      String script = frame.formatted(SCHEMA, body, CLEAN_UP);
      Graphs.assertAlike(CypherScripts.read(Source.ofText("g", script), warnings::add), EXPORTED);
      assertThat(warnings).singleElement().asString().contains("line ", "skipped", "CREATE INDEX");
      CypherQuery update = Cypher.query(script.replace("\n", "\r\n"));
      Graphs.assertAlike(update.update(CypherScripts.parse("")).graph(), EXPORTED);
      assertThat(update.warning()).isNotEmpty();
    }
  }

  @Test
  void theMovieGraphLoadsWithCreateAndWithMerge() throws IOException {
    String script = Files.readString(Shared.path("data/movies/movies.cypher"));
    PropertyGraph movies = CypherScripts.parse(script);
    assertThat(movies.nodes()).hasSize(171);
    assertThat(movies.edges()).hasSize(253);
    String merging =
        script.replaceAll("CREATE\\s+\\(", "MERGE (").replaceAll("\\),\\s*\\(", ") MERGE (");
    Graphs.assertAlike(CypherScripts.parse(merging + merging), movies);
  }

  @Test
  void aMissingSemicolonLosesNoStatement() {
    assertThat(
            CypherScripts.parse(
                    "CREATE INDEX ON :A(k)\nCREATE (:A);\n:begin\nCREATE (:B {k: 1})\n:commit")
                .nodes())
        .hasSize(2);
  }

  /** A script shares one parse among statements that are alike, and an update does not. */
  @Test
  void statementsThatDifferInTheirLiteralsKeepThem() {
    String script =
        Stream.of(
                "1",
                "2",
                "-3",
                "-0.0",
                "1e3",
                "0x1F",
                "-9223372036854775808",
                "'a\\'b'",
                "\"?\"",
                "true",
                "null",
                "[1, -2]",
                "[]",
                "date('2020-01-02')")
            .map(
                literal ->
                    """
                CREATE (:A {k: X});
                UNWIND [{`a b`: X, not: {in: X}}] AS row CREATE (:B {k: row.`a b`, j: row.not.in});
                :param p => X
                MATCH (a:A {k: X}) WITH a, X AS x CREATE (a)-[:T {k: x}]->(:C); CREATE (:D {k: $p});
                MATCH (a)-[*1..2]->() WITH DISTINCT a LIMIT 1 SET a.j = X;
                """
                        .replace("X", literal))
            .collect(Collectors.joining());
    Graphs.assertAlike(
        CypherScripts.parse(script), Cypher.query(script).update(CypherScripts.parse("")).graph());
  }

  @Test
  void aFaultInARepeatedStatementNamesItsOwnLine() {
    assertThatThrownBy(() -> CypherScripts.parse("CREATE ({k: 1 / 1});\n\nCREATE ({k: 1 / 0});"))
        .hasMessageContaining("line 3: division by zero");
    assertThatThrownBy(() -> CypherScripts.parse("CREATE ({k: -1});\nCREATE ({k: -'a'});"))
        .hasMessageContaining("line 2, column 13: expected an integer or a float");
  }

  @Test
  void aShellCommandEndsAtACarriageReturn() {
    assertThat(CypherScripts.parse(":param k => 1\r:begin\rCREATE ({k: $k});").nodes()).hasSize(1);
  }

  @Test
  void aPathMayBeNamedLikeACommand() {
    assertThat(CypherScripts.parse("CREATE index = ()-[:T]->()").edges()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        ":begin CREATE (); :rollback~the shell command :rollback is not supported",
        ":source other.cypher~:source is not supported",
        "CALL apoc.create.node([], {})~CALL is not supported",
        "CREATE () CREATE INDEX FOR (n:A) ON (n.k)~put a semicolon before it",
        "CREATE INDEX FOR (n:A ON (n.k) CREATE ();~brackets",
        ":param x => rand()~must be a constant",
        ":param x =>~unexpected end of text",
        "CREATE ({at: datetime('2020-01-01T10:00')})~datetime() is not supported",
        "CREATE DATABASE films~CREATE DATABASE is not supported"
      })
  void whatWouldChangeTheGraphIsNeverSkipped(String script, String message) {
    assertThatThrownBy(() -> CypherScripts.parse(script))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 1", message);
  }

  @Property(seed = "1", tries = 300)
  void aMutatedScriptGivesAGraphOrACleanError(@ForAll long seed) {
    String script = Mutations.of(SCHEMA + BODIES.get(2) + CLEAN_UP, seed);
    Graphs.assertResultOrCleanError(() -> CypherScripts.parse(script));
  }
}
