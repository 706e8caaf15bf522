package dev.poim.cypher.internal.syntax;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.Set;

/** A clause. Its line is where a failure at run time is reported. */
public sealed interface Clause {
  int line();

  /** Its outermost expressions. */
  Seq<Expression> expressions();

  /** The slots that it reads. */
  default Set<Integer> reads() {
    return readsOf(expressions());
  }

  default boolean isRandom() {
    return expressions().exists(Expression::isRandom);
  }

  /** Does it look for a pattern, itself or in an expression? */
  default boolean searches() {
    return this instanceof Match || hasSubquery();
  }

  default boolean hasSubquery() {
    return expressions()
        .exists(
            expression ->
                expression.contains(
                    part ->
                        part instanceof Expression.Subpattern
                            || part instanceof Expression.Subquery));
  }

  static Set<Integer> readsOf(Iterable<Expression> expressions) {
    Set<Integer> slots = new HashSet<>();
    expressions.forEach(expression -> slots.addAll(expression.reads()));
    return slots;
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
    public Seq<Expression> expressions() {
      return predicates.appendAll(edges.flatMap(Edge::walk).map(Walk::filter));
    }

    @Override
    public Set<Integer> reads() {
      Set<Integer> all = readsOf(expressions());
      nodes.forEach(all::add);
      edges.forEach(edge -> all.add(edge.slot()));
      all.removeAll(binds);
      return all;
    }
  }

  record Unwind(int line, Expression list, int slot) implements Clause {
    @Override
    public Seq<Expression> expressions() {
      return Vector.of(list);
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
      Expression skip,
      Expression limit,
      Option<Expression> filter,
      boolean returns)
      implements Clause {
    /** Does it give one row for each, in their order? */
    public boolean isPlain() {
      return aggregates.isEmpty()
          && !distinct
          && order.isEmpty()
          && filter.isEmpty()
          && skip.equals(new Expression.Constant(0L))
          && limit.equals(new Expression.Constant(Long.MAX_VALUE));
    }

    @Override
    public Seq<Expression> expressions() {
      return keys.appendAll(aggregates)
          .appendAll(items)
          .map(Column::expression)
          .appendAll(order.map(Order::key))
          .appendAll(filter);
    }
  }

  record NewNode(int slot, Seq<String> labels, Expression properties) {}

  record NewEdge(int slot, int source, String type, int target, Expression properties) {}

  /** {@code old} are the slots of the nodes that it mentions and that are there already. */
  record Create(
      int line, Seq<Integer> old, Seq<NewNode> nodes, Seq<NewEdge> edges, Seq<NamedPath> paths)
      implements Clause {
    /** The properties of each new node, and then of each new edge. */
    @Override
    public Seq<Expression> expressions() {
      return nodes.map(NewNode::properties).appendAll(edges.map(NewEdge::properties));
    }

    @Override
    public Set<Integer> reads() {
      Set<Integer> all = readsOf(expressions());
      old.forEach(all::add);
      return all;
    }

    /** Does a new property depend on a new node? */
    public boolean readsItself() {
      Set<Integer> read = readsOf(expressions());
      return nodes.exists(node -> read.contains(node.slot()));
    }
  }

  /**
   * The two readings of one pattern, over the same slots. They find its properties in the slots of
   * {@code values}. Each action is the items of one SET.
   */
  record Merge(
      int line,
      Seq<Column> values,
      Match match,
      Create create,
      Seq<Seq<Assignment>> onCreate,
      Seq<Seq<Assignment>> onMatch)
      implements Clause {
    @Override
    public Seq<Expression> expressions() {
      return onCreate
          .appendAll(onMatch)
          .flatMap(items -> items)
          .flatMap(Assignment::expressions)
          .appendAll(values.map(Column::expression));
    }

    @Override
    public Set<Integer> reads() {
      Set<Integer> all = readsOf(expressions());
      create.old().forEach(all::add);
      return all;
    }
  }

  enum Change {
    PROPERTY,
    MERGE_PROPERTIES,
    REPLACE_PROPERTIES,
    ADD_LABEL,
    REMOVE_LABEL
  }

  record Assignment(Change change, Expression owner, String name, Expression value) {
    Seq<Expression> expressions() {
      return Vector.of(owner, value);
    }
  }

  /** SET or REMOVE. After a MERGE it takes the rows in turn, as that does. */
  record Assign(int line, Seq<Assignment> items, boolean inTurn) implements Clause {
    @Override
    public Seq<Expression> expressions() {
      return items.flatMap(Assignment::expressions);
    }
  }

  record Delete(int line, Seq<Expression> plain, Seq<Expression> detached) implements Clause {
    @Override
    public Seq<Expression> expressions() {
      return plain.appendAll(detached);
    }
  }

  /** Some writes, for each item of a list. */
  record Foreach(int line, Expression list, int slot, Seq<Clause> body) implements Clause {
    @Override
    public Seq<Expression> expressions() {
      return body.flatMap(Clause::expressions).prepend(list);
    }

    @Override
    public Set<Integer> reads() {
      return body.flatMap(Clause::reads).appendAll(list.reads()).toJavaSet();
    }
  }
}
