package dev.poim.cypher.internal.syntax;

import com.google.common.collect.Sets;
import dev.poim.cypher.internal.values.Type;
import dev.poim.cypher.internal.values.Values;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** An expression. Operators, lists, maps and CASE are calls too. */
public sealed interface Expression {
  /** The direct parts. */
  default Seq<Expression> parts() {
    return Vector.empty();
  }

  default boolean isCall(String name) {
    return this instanceof Call call && call.name().equals(name);
  }

  default Option<Object> constant() {
    return this instanceof Constant known ? Option.some(known.value()) : Option.none();
  }

  /** The key of an access to a property, or the label of a test for one. */
  default String key() {
    return (String) parts().get(1).constant().get();
  }

  /** Is there a part, at any depth, that passes a test? */
  default boolean contains(Predicate<Expression> test) {
    return test.test(this) || parts().exists(part -> part.contains(test));
  }

  /** May it give another value each time that it is worked out for one row? */
  default boolean isRandom() {
    return isCall("rand") || parts().exists(Expression::isRandom);
  }

  /** Does it read one of some slots? */
  default boolean readsAny(Set<Integer> slots) {
    return this instanceof Call
        ? parts().exists(part -> part.readsAny(slots))
        : !Collections.disjoint(slots, reads());
  }

  /** Its keys and values, if it is a map that is written out or constant. */
  default Option<Map<String, Expression>> entries() {
    Map<String, Expression> entries = new LinkedHashMap<>();
    if (isCall("map")) {
      for (int i = 0; i < parts().size(); i += 2) {
        entries.put((String) ((Constant) parts().get(i)).value(), parts().get(i + 1));
      }
    } else if (this instanceof Constant constant && constant.value() instanceof Map) {
      Values.map(constant.value()).forEach((key, value) -> entries.put(key, new Constant(value)));
    } else {
      return Option.none();
    }
    return Option.some(entries);
  }

  /** The slots that it reads and does not bind itself. */
  default Set<Integer> reads() {
    return Clause.readsOf(parts());
  }

  /**
   * The same expression with the outermost parts replaced for which {@code change} has a result.
   */
  default Expression replace(Function<Expression, Option<Expression>> change) {
    return change
        .apply(this)
        .getOrElse(
            () ->
                this instanceof Call call
                    ? new Call(call.name(), call.parts().map(part -> part.replace(change)))
                    : this instanceof Loop loop
                        ? new Loop(
                            loop.kind(),
                            loop.slots(),
                            loop.parts().map(part -> part.replace(change)))
                        : this);
  }

  static Expression call(String name, Expression... parts) {
    return new Call(name, Vector.of(parts));
  }

  record Constant(Object value) implements Expression {}

  /** A literal of a template, which each statement fills in. */
  record Blank(int index, Type type) implements Expression {}

  record Variable(int slot) implements Expression {
    @Override
    public Set<Integer> reads() {
      return Set.of(slot);
    }
  }

  record Call(String name, Seq<Expression> parts) implements Expression {}

  record Aggregate(String name, boolean distinct, Seq<Expression> parts) implements Expression {}

  /**
   * A walk through a list. The parts are the list, a filter, a result and, for reduce, the start.
   */
  record Loop(String kind, Seq<Integer> slots, Seq<Expression> parts) implements Expression {
    @Override
    public Set<Integer> reads() {
      return Sets.difference(Expression.super.reads(), slots.toJavaSet()).immutableCopy();
    }
  }

  /** A pattern in an expression: "exists", "count", or "collect" of the result. */
  record Subpattern(String kind, Clause.Match match, Expression result) implements Expression {
    @Override
    public Set<Integer> reads() {
      return Sets.difference(Sets.union(match.reads(), result.reads()), match.binds())
          .immutableCopy();
    }

    @Override
    public boolean isRandom() {
      return match.isRandom() || result.isRandom();
    }
  }

  /** The same for a whole query, whose one column is what it collects. */
  record Subquery(String kind, Statement body, Set<Integer> reads) implements Expression {
    @Override
    public boolean isRandom() {
      return body.branches().exists(branch -> branch.exists(Clause::isRandom));
    }
  }
}
