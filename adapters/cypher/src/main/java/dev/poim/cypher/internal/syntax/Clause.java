package dev.poim.cypher.internal.syntax;

import com.google.common.collect.Sets;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.Set;

/** A clause. Its line is where a failure at run time is reported. */
public sealed interface Clause {
  int line();

  /** The slots that it reads. */
  Set<Integer> reads();

  private static Set<Integer> readsOf(Seq<Expression> expressions) {
    return expressions.flatMap(Expression::reads).toJavaSet();
  }

  /**
   * An edge of a pattern, from its left node to its right one. A walk has a range of lengths, and a
   * filter on each edge.
   */
  record Edge(
      int slot, int left, int right, Direction direction, Seq<String> types, Option<Walk> walk) {}

  record Walk(long least, long most, int step, Expression filter) {}

  enum Direction {
    RIGHT,
    LEFT,
    EITHER
  }

  record NamedPath(int slot, int start, Seq<Edge> edges) {
    public Seq<Integer> slots() {
      return edges.map(Edge::slot).prepend(start);
    }
  }

  /** Labels, properties and the rule on repeated edges are all among the predicates. */
  record Match(
      int line,
      boolean optional,
      Seq<Integer> nodes,
      Seq<Edge> edges,
      Seq<NamedPath> paths,
      Seq<Expression> predicates,
      Set<Integer> binds)
      implements Clause {
    @Override
    public Set<Integer> reads() {
      Set<Integer> all = readsOf(predicates.appendAll(edges.flatMap(Edge::walk).map(Walk::filter)));
      nodes.appendAll(edges.map(Edge::slot)).forEach(all::add);
      return Sets.difference(all, binds).immutableCopy();
    }
  }

  record Unwind(int line, Expression list, int slot) implements Clause {
    @Override
    public Set<Integer> reads() {
      return list.reads();
    }
  }

  record Column(String name, int slot, Expression expression) {}

  record Order(Expression key, boolean descending) {}

  /**
   * WITH or RETURN. Where it groups, the keys and aggregates are computed first, and the items from
   * those.
   */
  record Project(
      int line,
      Seq<Column> keys,
      Seq<Column> aggregates,
      Seq<Column> items,
      boolean distinct,
      Seq<Order> order,
      long skip,
      long limit,
      Option<Expression> filter,
      boolean returns)
      implements Clause {
    @Override
    public Set<Integer> reads() {
      return readsOf(
          keys.appendAll(aggregates)
              .appendAll(items)
              .map(Column::expression)
              .appendAll(order.map(Order::key))
              .appendAll(filter));
    }
  }

  record NewNode(int slot, Seq<String> labels, Expression properties) {}

  record NewEdge(int slot, int source, String type, int target, Expression properties) {}

  /** {@code old} are the slots of the nodes that it mentions and that are there already. */
  record Create(
      int line, Seq<Integer> old, Seq<NewNode> nodes, Seq<NewEdge> edges, Seq<NamedPath> paths)
      implements Clause {
    public Seq<Expression> properties() {
      return nodes.map(NewNode::properties).appendAll(edges.map(NewEdge::properties));
    }

    @Override
    public Set<Integer> reads() {
      return Sets.union(readsOf(properties()), old.toJavaSet());
    }
  }

  enum Change {
    PROPERTY,
    MERGE_PROPERTIES,
    REPLACE_PROPERTIES,
    ADD_LABEL,
    REMOVE_LABEL
  }

  record Assignment(Change change, Expression owner, String name, Expression value) {}

  /** SET or REMOVE. */
  record Assign(int line, Seq<Assignment> items) implements Clause {
    @Override
    public Set<Integer> reads() {
      return readsOf(items.map(Assignment::owner).appendAll(items.map(Assignment::value)));
    }
  }

  record Delete(int line, Seq<Expression> plain, Seq<Expression> detached) implements Clause {
    @Override
    public Set<Integer> reads() {
      return readsOf(plain.appendAll(detached));
    }
  }
}
