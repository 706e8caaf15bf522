package dev.poim.cypher.internal.values;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;

/** The functions on lists and paths. */
final class ListFunctions {
  private ListFunctions() {}

  static void defineIn(Functions table) {
    table.defineUnary(
        "size",
        "STRING|LIST -> INTEGER",
        value ->
            value instanceof String text
                ? text.codePoints().count()
                : (long) Values.list(value).size());
    table.defineUnary(
        "isempty",
        "STRING|LIST|MAP -> BOOLEAN",
        value ->
            value instanceof String text
                ? text.isEmpty()
                : value instanceof Map<?, ?> map ? map.isEmpty() : Values.list(value).isEmpty());
    table.defineUnary(
        "head", "LIST -> ANY", value -> Iterables.getFirst(Values.list(value), Null.NULL));
    table.defineUnary(
        "last", "LIST -> ANY", value -> Iterables.getLast(Values.list(value), Null.NULL));
    table.defineUnary(
        "tail", "LIST -> LIST", value -> Values.list(value).stream().skip(1).toList());
    table.defineUnary(
        "reverse",
        "STRING|LIST -> ANY",
        value ->
            value instanceof String text
                ? new StringBuilder(text).reverse().toString()
                : Lists.reverse(Values.list(value)));
    table.defineUnary("length", "PATH -> INTEGER", path -> (long) steps(path).size() / 2);
    table.defineUnary(
        "nodes", "PATH -> LIST", path -> steps(path).stream().filter(Entity::isNode).toList());
    table.defineUnary(
        "relationships",
        "PATH -> LIST",
        path -> steps(path).stream().filter(step -> !step.isNode()).toList());
    table.define(
        "range",
        "INTEGER INTEGER INTEGER? -> LIST",
        a ->
            new Range(
                Values.as(Long.class, a[0]),
                Values.as(Long.class, a[1]),
                a.length == 2 ? 1 : Values.as(Long.class, a[2])));
  }

  private static List<Entity> steps(Object path) {
    return Values.as(Entity.Trail.class, path).steps();
  }

  /** A list that takes no memory. It can be very long, so whatever reads it can be interrupted. */
  private static final class Range extends AbstractList<Object> implements RandomAccess {
    private final long from;
    private final long step;
    private final int size;

    Range(long from, long to, long step) {
      if (step == 0) {
        throw new Failure("the step of a range cannot be 0");
      }
      BigInteger span = BigInteger.valueOf(to).subtract(BigInteger.valueOf(from));
      BigInteger items =
          span.signum() * Long.signum(step) < 0
              ? BigInteger.ZERO
              : span.divide(BigInteger.valueOf(step)).add(BigInteger.ONE);
      if (items.bitLength() >= Integer.SIZE) {
        throw new Failure("a range cannot have " + items + " items");
      }
      this.from = from;
      this.step = step;
      this.size = items.intValue();
    }

    @Override
    public Object get(int index) {
      Values.heedInterrupt();
      return from + step * Objects.checkIndex(index, size);
    }

    @Override
    public int size() {
      return size;
    }
  }
}
