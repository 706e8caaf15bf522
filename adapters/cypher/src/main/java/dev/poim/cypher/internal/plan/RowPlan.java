package dev.poim.cypher.internal.plan;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import dev.poim.cypher.internal.run.Execution;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.internal.algebra.Algebra;
import dev.poim.structures.internal.algebra.Operator;
import dev.poim.structures.internal.algebra.View;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Symbol;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * An expression of the algebra that grows clause by clause, and the variable that stands for each
 * slot. A slot with no variable is the same in all the rows, and has its value in {@link #fixed}.
 */
public final class RowPlan {
  /** A property of a variable or, with no key, the variable as it may be joined. */
  private record Derived(int variable, Option<String> key) {}

  public final Execution execution;
  public final Algebra<Element> algebra;
  final CellCodec codec;
  final Object[] fixed;
  final Formulas formulas = new Formulas(this);

  Operator rows;

  /** Where a failure of what is being planned is reported. */
  int line;

  /** Do the rows start from particular elements, so that most of the graph is never read? */
  boolean isAnchored;

  private final Operator unit;
  private final Map<Integer, Integer> variables = new HashMap<>();
  private final Map<Integer, CellCodec.Kind> kinds = new HashMap<>();
  private final Set<Integer> nullable = new HashSet<>();
  private Map<Derived, Integer> derived = new HashMap<>();

  /** It takes over {@code fixed}. A pattern needs the writes that wait to have been applied. */
  RowPlan(Execution execution, Object[] fixed) {
    this.execution = execution;
    this.algebra = new Algebra<>(execution.working.settled(), Object::toString);
    this.codec = new CellCodec(algebra.elements());
    this.fixed = fixed;
    this.unit = algebra.unit();
    this.rows = unit;
  }

  int variable(String name, CellCodec.Kind kind) {
    int variable = algebra.variable(name);
    kinds.put(variable, kind);
    return variable;
  }

  /** A new variable for a slot. */
  public int declare(int slot, CellCodec.Kind kind) {
    int variable = variable(execution.nameOf(slot), kind);
    variables.put(slot, variable);
    return variable;
  }

  void alias(int slot, int variable) {
    variables.put(slot, variable);
  }

  Option<Integer> find(int slot) {
    return Option.of(variables.get(slot));
  }

  CellCodec.Kind kindOf(int variable) {
    return kinds.getOrDefault(variable, CellCodec.Kind.ANSWER);
  }

  /** The variable of an expression that is a node or an edge of some pattern. */
  Option<Integer> elementOf(Expression expression) {
    return expression instanceof Expression.Variable variable
        ? find(variable.slot()).filter(this::isElement)
        : Option.none();
  }

  boolean isElement(int variable) {
    return kindOf(variable) == CellCodec.Kind.NODE || kindOf(variable) == CellCodec.Kind.EDGE;
  }

  /** Is it a node in every row? */
  boolean isSureNode(int variable) {
    return kindOf(variable) == CellCodec.Kind.NODE && !nullable.contains(variable);
  }

  /** Joins each row with what an operator gives for it. */
  @SuppressWarnings("ReferenceEquality")
  public void then(Operator next) {
    rows = rows == unit ? next : rows.lateral(next);
  }

  /** What some planning gives for one of the rows so far, whose variables it may read. */
  Operator forOneRow(Runnable planning) {
    Operator before = rows;
    rows = unit;
    planning.run();
    Operator result = rows;
    rows = before;
    return result;
  }

  /** The same, for rows that may be missing, so that nothing later can rely on their columns. */
  Operator tentatively(Runnable planning) {
    Map<Derived, Integer> known = new HashMap<>(derived);
    Operator result = forOneRow(planning);
    derived = known;
    return result;
  }

  void mayBeNull(Set<Integer> slots) {
    slots.forEach(slot -> find(slot).forEach(nullable::add));
  }

  /** Grouping has dropped every column but its results. */
  void forgetDerived() {
    derived.clear();
  }

  /** The term for a bound slot in a pattern. Null matches nothing. */
  int anchor(int slot, CellCodec.Kind kind) {
    if (find(slot).isEmpty()) {
      isAnchored = true;
      return ~codec.anchor(fixed[slot], kind);
    }
    int variable = find(slot).get();
    if (kindOf(variable) == kind && !nullable.contains(variable)) {
      return variable;
    }
    Derived key = new Derived(variable, Option.none());
    if (!derived.containsKey(key) || kindOf(derived.get(key)) != kind) {
      int anchor = variable(execution.nameOf(slot) + "!", kind);
      Formulas.Reading value = formulas.reading(new Expression.Variable(slot));
      rows = rows.extend(anchor, formulas.of(value, found -> codec.anchor(found, kind)));
      derived.put(key, anchor);
    }
    return requireNonNull(derived.get(key));
  }

  Option<Integer> knownProperty(int slot, String key) {
    return find(slot)
        .flatMap(owner -> Option.of(derived.get(new Derived(owner, Option.some(key)))));
  }

  /** A variable for a property, which the caller joins with. */
  int newProperty(int slot, String key) {
    int value = variable(execution.nameOf(slot) + "." + key, CellCodec.Kind.PROPERTY);
    find(slot).forEach(owner -> derived.put(new Derived(owner, Option.some(key)), value));
    return value;
  }

  /** The variable of a property of a node or an edge, which is unbound where it is missing. */
  int property(int slot, String key) {
    return knownProperty(slot, key)
        .getOrElse(
            () -> {
              CellCodec.Kind kind = kindOf(find(slot).get());
              int owner = anchor(slot, kind);
              int value = newProperty(slot, key);
              rows = rows.leftJoin(propertyAtom(owner, kind, key, value), List.of());
              return value;
            });
  }

  /** A variable for the type of an edge. */
  int type(int slot) {
    int edge = anchor(slot, CellCodec.Kind.EDGE);
    int type = variable("type(" + execution.nameOf(slot) + ")", CellCodec.Kind.TYPE);
    rows =
        rows.leftJoin(
            algebra.atom(
                PropertyGraph.EDGE, edge, algebra.variable("_"), type, algebra.variable("_")),
            List.of());
    return type;
  }

  Operator propertyAtom(int owner, CellCodec.Kind kind, String key, int value) {
    return algebra.atom(
        kind == CellCodec.Kind.NODE ? PropertyGraph.NODE_PROPERTY : PropertyGraph.EDGE_PROPERTY,
        owner,
        symbol(key),
        value);
  }

  Operator labelAtom(int node, String label) {
    return algebra.atom(PropertyGraph.LABEL, node, symbol(label));
  }

  /** An edge that has several types or no direction is read from an index of just such edges. */
  Operator edgeAtom(Clause.Edge edge, int id, int left, int right) {
    int type = edge.types().size() == 1 ? symbol(edge.types().head()) : algebra.variable("_");
    boolean isTwoWay = edge.direction() == Clause.Direction.EITHER && left != right;
    int[] terms =
        edge.direction() == Clause.Direction.LEFT
            ? new int[] {id, right, type, left}
            : new int[] {id, left, type, right};
    if (!isTwoWay && edge.types().size() <= 1) {
      return algebra.atom(PropertyGraph.EDGE, terms);
    }
    return algebra.atom(
        new View(
            PropertyGraph.EDGE,
            2,
            edge.types().map(name -> ~symbol(name)).toJavaSet(),
            isTwoWay ? List.of(1, 3) : List.of()),
        terms);
  }

  int symbol(String name) {
    return algebra.constant(new Symbol(name));
  }

  /** Gives the values of some slots in each row. */
  void stream(List<Integer> slots, Consumer<Object[]> reader) {
    int[] columns = columns(slots);
    CellCodec.Kind[] types =
        Arrays.stream(columns).mapToObj(this::kindOf).toArray(CellCodec.Kind[]::new);
    int[] places =
        slots.stream().mapToInt(slot -> Ints.indexOf(columns, find(slot).getOrElse(-1))).toArray();
    algebra.stream(
        rows,
        columns,
        (cells, count) -> {
          for (int row = 0; row < count; row++) {
            Object[] values = new Object[places.length];
            for (int i = 0; i < places.length; i++) {
              values[i] =
                  places[i] < 0
                      ? fixed[slots.get(i)]
                      : codec.decode(cells[places[i]][row], types[places[i]]);
            }
            reader.accept(values);
          }
        });
  }

  int[] columns(List<Integer> slots) {
    return Ints.toArray(Vector.ofAll(slots).flatMap(this::find).distinct().asJava());
  }
}
