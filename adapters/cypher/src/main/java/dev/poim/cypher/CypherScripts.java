package dev.poim.cypher;

import dev.poim.cypher.internal.run.Pipeline;
import dev.poim.cypher.internal.syntax.Parser;
import dev.poim.cypher.internal.syntax.Statement;
import dev.poim.cypher.internal.values.Entity;
import dev.poim.cypher.internal.values.GraphFunctions;
import dev.poim.cypher.internal.writing.CypherText;
import dev.poim.cypher.internal.writing.ScriptIds;
import dev.poim.cypher.internal.writing.Snapshots;
import dev.poim.properties.ElementIds;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphs;
import dev.poim.rules.Calculus;
import dev.poim.structures.internal.files.OutputFile;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.models.Element;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Graphs as Cypher scripts. */
public final class CypherScripts {
  private CypherScripts() {}

  /** The graph that a script in a file makes. */
  public static PropertyGraph read(Path file) {
    return read(Source.of(file));
  }

  /** The graph that a script in a string makes. */
  public static PropertyGraph parse(String script) {
    return read(Source.ofText("script", script));
  }

  /**
   * The graph that a script makes from nothing.
   *
   * @throws InputException naming the line and the cause
   */
  public static PropertyGraph read(Source source) {
    return read(source, warning -> {});
  }

  /**
   * The same. Statements about indexes, constraints and transactions are skipped, with one warning.
   *
   * @throws InputException naming the line and the cause
   */
  public static PropertyGraph read(Source source, Consumer<String> warnings) {
    Parser parser = Parser.ofScript(source.name(), ScriptIds.marked(source.read()));
    Pipeline pipeline =
        new Pipeline(
            source.name(), PropertyGraphs.SINGLE_VALUED.category().empty(), Calculus.DIRECT);
    boolean reads = false;
    boolean writes = false;
    for (Option<Statement> next = parser.next(); next.isDefined(); next = parser.next()) {
      reads = true;
      writes |= next.get().branches().exists(branch -> branch.exists(Statement::writes));
      pipeline.run(next.get(), row -> {});
    }
    if (reads && !writes) {
      throw new InputException(
          source.name(), "it creates nothing, so it is a query and not a graph");
    }
    parser.warning().forEach(warnings);
    return ScriptIds.lifted(pipeline.graph());
  }

  /**
   * Writes a file. It appears whole or not at all; one that cannot be written is an {@link
   * dev.poim.structures.io.InputException}.
   */
  public static void write(PropertyGraph graph, Path file) {
    new OutputFile(file).write(out -> write(graph, out));
  }

  /**
   * Writes one statement with a CREATE for each node and edge, and its id in a comment. The writer
   * is flushed and left open.
   *
   * @throws dev.poim.structures.io.UnwritableException before writing anything, if a key has
   *     several values or the graph has variables
   */
  public static void write(PropertyGraph graph, Writer out) throws IOException {
    GraphFunctions functions = Snapshots.writable(graph, "Cypher");
    if (graph.nodes().stream().anyMatch(node -> ElementIds.of(node).isDefined())
        || graph.edges().stream().anyMatch(edge -> ElementIds.of(edge.id()).isDefined())) {
      out.write(ScriptIds.HEADING + "\n");
    }
    Map<Element, String> names = new HashMap<>();
    for (Element id : graph.nodes()) {
      Item.Node node = Snapshots.node(new Entity(id, true), functions);
      names.put(id, "n" + names.size());
      out.write(
          "CREATE ("
              + names.get(id)
              + CypherText.inside(node.labels(), node.properties())
              + ")"
              + ScriptIds.comment(id)
              + "\n");
    }
    for (PropertyGraph.Edge edge : graph.edges()) {
      out.write(
          "CREATE ("
              + names.get(edge.source())
              + ")-"
              + Snapshots.relationship(new Entity(edge.id(), false), functions)
              + "->("
              + names.get(edge.target())
              + ")"
              + ScriptIds.comment(edge.id())
              + "\n");
    }
    out.flush();
  }
}
