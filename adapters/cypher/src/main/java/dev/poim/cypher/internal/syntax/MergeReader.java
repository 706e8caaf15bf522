package dev.poim.cypher.internal.syntax;

import dev.poim.cypher.internal.values.Type;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.MergeClauseContext;

/** Reads MERGE. Its pattern is read as that of a CREATE, and the MATCH is derived from that. */
final class MergeReader {
  private final Scope scope;
  private final List<Clause.Column> values = new ArrayList<>();
  private final List<Expression> predicates = new ArrayList<>();

  MergeReader(Scope scope) {
    this.scope = scope;
  }

  Clause.Merge read(MergeClauseContext merge) {
    int line = merge.getStart().getLine();
    int firstSlot = scope.slots();
    CreateReader reader = new CreateReader(scope, true);
    Seq<Clause.Edge> edges = reader.add(merge.pattern());
    Clause.Create written = reader.build(line);
    Set<Integer> binds = Vector.range(firstSlot, scope.slots()).toJavaSet();
    Clause.Create create =
        new Clause.Create(
            line,
            written.old(),
            written.nodes().map(this::node),
            written.edges().map(this::edge),
            written.paths());
    edges.forEachWithIndex(
        (edge, index) -> predicates.addAll(MatchReader.apart(edge, edges.take(index)).asJava()));
    Clause.Match match =
        new Clause.Match(
            line,
            false,
            create.old().appendAll(create.nodes().map(Clause.NewNode::slot)).distinct(),
            edges,
            create.paths(),
            Vector.ofAll(predicates),
            binds);
    return new Clause.Merge(
        line, Vector.ofAll(values), match, create, actions(merge, true), actions(merge, false));
  }

  private Clause.NewNode node(Clause.NewNode node) {
    for (String label : node.labels()) {
      predicates.add(
          Expression.call(
              "hasLabel", new Expression.Variable(node.slot()), new Expression.Constant(label)));
    }
    return new Clause.NewNode(node.slot(), node.labels(), named(node.slot(), node.properties()));
  }

  private Clause.NewEdge edge(Clause.NewEdge edge) {
    return new Clause.NewEdge(
        edge.slot(),
        edge.source(),
        edge.type(),
        edge.target(),
        named(edge.slot(), edge.properties()));
  }

  /** Gives each value a slot, so that a row works it out once, to search and to create. */
  private Expression named(int owner, Expression map) {
    List<Expression> parts = new ArrayList<>();
    map.entries()
        .get()
        .forEach(
            (key, value) -> {
              Expression name = new Expression.Constant(key);
              Expression.Variable slot = new Expression.Variable(scope.allocate(Type.ANY));
              values.add(new Clause.Column(key, slot.slot(), value));
              predicates.add(
                  Expression.call(
                      "=", Expression.call(".", new Expression.Variable(owner), name), slot));
              parts.addAll(List.of(name, slot));
            });
    return new Expression.Call("map", Vector.ofAll(parts));
  }

  private Seq<Seq<Clause.Assignment>> actions(MergeClauseContext merge, boolean onCreate) {
    SetReader reader = new SetReader(scope, new ExpressionReader(scope));
    return Vector.ofAll(merge.mergeAction())
        .filter(action -> (action.CREATE() != null) == onCreate)
        .map(action -> reader.items(action.setClause().setItem()));
  }
}
