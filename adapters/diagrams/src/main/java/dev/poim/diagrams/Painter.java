package dev.poim.diagrams;

import dev.poim.structures.Fact;
import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Turns facts into a picture, by their signature alone. A sort with two ends is an arrow, as is a
 * binary relation or a triple; what describes an element is written in it; any other fact is a hub
 * with numbered spokes.
 */
final class Painter<A> {
  private static final int MOST_LINES = 6;

  private final Signature signature;
  private final Style<A> style;
  private final boolean inRule;
  private final Function<A, Kind> kinds;
  private final Predicate<Fact<A>> isNew;
  private final Set<Object> conflicts;

  /** A constant inside a label is no key of it, or it would light up every label that holds it. */
  private final Set<Object> constants = new HashSet<>();

  private final Map<Object, Integer> nodes = new LinkedHashMap<>();
  private final Map<Object, List<Picture.Line>> lines = new HashMap<>();
  private final List<Supplier<Picture.Edge>> edges = new ArrayList<>();

  Painter(
      Signature signature,
      Style<A> style,
      boolean inRule,
      Function<A, Kind> kinds,
      Predicate<Fact<A>> isNew,
      Set<Object> conflicts) {
    this.signature = signature;
    this.style = style;
    this.inRule = inRule;
    this.kinds = kinds;
    this.isNew = isNew;
    this.conflicts = conflicts;
  }

  Picture paint(Seq<Fact<A>> facts) {
    Map<Object, Kind> nodeKinds = new HashMap<>();
    Set<A> pointedAt =
        facts
            .filter(fact -> !isText(fact))
            .flatMap(fact -> relation(fact).isSort() ? fact.arguments().tail() : fact.arguments())
            .toJavaSet();
    for (Fact<A> fact : facts.sortBy(fact -> !relation(fact).isSort())) {
      fact.arguments().forEach(element -> nodeKinds.put(element, kinds.apply(element)));
      fact.arguments()
          .filter(element -> kinds.apply(element) == Kind.CONSTANT)
          .forEach(constants::add);
      if (relation(fact).isSort()) {
        element(fact, pointedAt.contains(fact.get(0)));
      } else {
        relate(fact);
      }
    }
    return new Picture(
        nodes.keySet().stream()
            .map(
                key ->
                    new Picture.Node(
                        mark(
                            key,
                            nodeKinds.getOrDefault(key, Kind.CONSTANT),
                            conflicts.contains(key))))
            .toList(),
        edges.stream().map(Supplier::get).toList());
  }

  private void element(Fact<A> fact, boolean mustBeNode) {
    A element = fact.get(0);
    Seq<Integer> columns = Vector.range(1, fact.arguments().size());
    Seq<Integer> ends = columns.filter(column -> !isValue(fact, column));
    Seq<A> values = columns.removeAll(ends).map(fact::get);
    if (ends.size() == 2 && !mustBeNode) {
      write(
          element,
          values.isEmpty() ? fact.relation() : spell(values, " "),
          values.<Object>map(value -> value).prependAll(List.of(fact, element)));
      arrow(
          fact.get(ends.get(0)),
          fact.get(ends.get(1)),
          element,
          kinds.apply(element),
          conflicts.contains(element));
      return;
    }
    boolean isOnlySort =
        signature.relations().count(other -> other.isSort() && other.arity() < 3) == 1;
    write(
        element,
        style.spell(element, inRule) + (isOnlySort ? "" : " : " + fact.relation()),
        Vector.of(fact, element));
    node(element);
    if (!values.isEmpty()) {
      write(element, spell(values, ", "), Vector.<Object>of(fact).appendAll(values));
    }
    ends.forEach(column -> spoke(element, fact, column, relation(fact).columns().get(column)));
  }

  private void relate(Fact<A> fact) {
    Seq<A> rest = fact.arguments().tail();
    boolean isTriple =
        rest.size() == 2 && (isValue(fact, 1) && isValue(fact, 0) == isValue(fact, 2));
    boolean isWeighted =
        rest.size() >= 2
            && !isValue(fact, 0)
            && !isValue(fact, 1)
            && IntStream.rangeClosed(2, rest.size()).allMatch(column -> isValue(fact, column));
    if (isText(fact)) {
      boolean speaks =
          signature.descriptions().contains(relation(fact))
              && !rest.isEmpty()
              && rest.head().toString().startsWith(":");
      if (isValue(fact, 0)) {
        node(fact.get(0));
      }
      write(
          fact.get(0),
          !speaks
              ? fact.relation() + (rest.isEmpty() ? "" : ": " + spell(rest, ", "))
              : spell(rest, ": ").substring(rest.size() > 1 ? 1 : 0),
          Vector.<Object>of(fact).appendAll(rest));
    } else if (rest.size() == 1 || isTriple || isWeighted) {
      Seq<A> words = isTriple ? rest.take(1) : rest.tail();
      write(
          fact,
          ((isTriple && signature.relations().size() == 1 ? "" : fact.relation() + " ")
                  + spell(words, " "))
              .strip(),
          Vector.<Object>of(fact).appendAll(words));
      Kind kind =
          isNew.test(fact) ? Kind.NEW : words.headOption().map(kinds).getOrElse(Kind.CONSTANT);
      arrow(
          fact.get(0),
          fact.get(isTriple ? 2 : 1),
          fact,
          kind,
          conflicts.containsAll(fact.arguments().asJava()));
    } else {
      write(fact, fact.relation(), Vector.of(fact));
      IntStream.rangeClosed(0, rest.size())
          .forEach(column -> spoke(fact, fact, column, Integer.toString(column + 1)));
    }
  }

  private void spoke(Object from, Fact<A> fact, int column, String label) {
    Object key = List.of(fact, column);
    write(key, label, Vector.of(fact));
    arrow(from, fact.get(column), key, isNew.test(fact) ? Kind.NEW : Kind.CONSTANT, false);
  }

  private void arrow(Object from, A to, Object key, Kind kind, boolean inConflict) {
    int source = node(from);
    int target = node(to);
    edges.add(() -> new Picture.Edge(source, target, mark(key, kind, inConflict)));
  }

  private int node(Object key) {
    return nodes.computeIfAbsent(key, unused -> nodes.size());
  }

  private void write(Object owner, String text, Seq<Object> keys) {
    lines
        .computeIfAbsent(owner, unused -> new ArrayList<>())
        .add(
            new Picture.Line(
                text, keys.filter(key -> !constants.contains(key) || key.equals(owner))));
  }

  @SuppressWarnings("unchecked") // A key that has no line of its own is a value.
  private Picture.Mark mark(Object key, Kind kind, boolean inConflict) {
    Seq<Picture.Line> written = Vector.ofAll(lines.getOrDefault(key, List.of()));
    Seq<Picture.Line> all =
        key instanceof Fact
                || key instanceof List
                || written.exists(line -> line.keys().contains(key))
            ? written
            : written.prepend(new Picture.Line(style.spell((A) key, inRule), Vector.of(key)));
    Seq<Picture.Line> rest = all.drop(MOST_LINES - 1);
    return new Picture.Mark(
        rest.size() < 2
            ? all
            : all.take(MOST_LINES - 1)
                .append(
                    new Picture.Line(
                        "and " + rest.size() + " more", rest.flatMap(Picture.Line::keys))),
        kind,
        inConflict);
  }

  private boolean isText(Fact<A> fact) {
    return !relation(fact).isSort()
        && (fact.arguments().size() == 1
            || (!isValue(fact, 0)
                && IntStream.range(1, fact.arguments().size())
                    .allMatch(column -> isValue(fact, column))));
  }

  private boolean isValue(Fact<A> fact, int column) {
    return signature.valueSorts().contains(relation(fact).columns().get(column));
  }

  private Relation relation(Fact<A> fact) {
    return signature.relation(fact.relation());
  }

  private String spell(Seq<A> elements, String separator) {
    return elements.map(element -> style.spell(element, inRule)).mkString(separator);
  }
}
