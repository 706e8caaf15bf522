package dev.poim.cypher.internal.plan;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import dev.poim.cypher.internal.run.Spellings;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.internal.algebra.Operator;
import dev.poim.structures.models.Element;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Some nodes and edges of a pattern as one join of atoms, with the predicates that fit into it. */
final class JoinCompiler {
  private static final Set<String> NEED_A_VALUE =
      Set.of("=", "<>", "<", "<=", ">", ">=", "starts", "ends", "contains", "=~", "in");

  private final RowPlan plan;
  private final Seq<Integer> nodes;
  private final Seq<Clause.Edge> edges;
  private final Set<Integer> unbound;
  private final Map<Integer, Integer> terms = new HashMap<>();
  private final List<Operator> atoms = new ArrayList<>();

  /** The nodes that an atom mentions. */
  private final Set<Integer> covered = new HashSet<>();

  JoinCompiler(RowPlan plan, Seq<Integer> nodes, Seq<Clause.Edge> edges, Set<Integer> unbound) {
    this.plan = plan;
    this.nodes = nodes;
    this.edges = edges;
    this.unbound = unbound;
  }

  /** Takes the predicates that it can out of the list. */
  void compile(List<Expression> predicates) {
    nodes.forEach(node -> addTerm(node, CellCodec.Kind.NODE));
    for (Clause.Edge edge : edges) {
      addTerm(edge.slot(), CellCodec.Kind.EDGE);
      atoms.add(plan.edgeAtom(edge, term(edge.slot()), term(edge.left()), term(edge.right())));
      covered.addAll(List.of(edge.left(), edge.right()));
    }
    predicates.removeIf(this::addLookup);
    Implications implied = new Implications(plan, edges, predicates);
    predicates.removeIf(test -> implied.holds(test) || addLabel(test));
    nodes
        .reject(covered::contains)
        .forEach(node -> atoms.add(plan.algebra.atom(PropertyGraph.NODE, term(node))));
    Set<Integer> open = Set.copyOf(Sets.difference(unbound, terms.keySet()));
    List<Expression> inside = new ArrayList<>();
    predicates.removeIf(test -> !test.readsAny(open) && isInside(test) && inside.add(test));
    inside.forEach(this::requireProperties);
    plan.then(
        plan.forOneRow(
            () -> {
              plan.then(plan.algebra.join(atoms));
              inside.forEach(plan.formulas::filterEarly);
            }));
  }

  /** One that compares with an edge of an earlier join is left to one filter for all such. */
  private boolean isInside(Expression test) {
    boolean comparesElements = test.parts().forAll(part -> plan.elementOf(part).isDefined());
    return plan.formulas.cannotFail(test, Set.of())
        && (test instanceof Expression.Subpattern
            || !comparesElements
            || terms.keySet().containsAll(test.reads()));
  }

  private void addTerm(int slot, CellCodec.Kind kind) {
    terms.put(slot, unbound.contains(slot) ? plan.declare(slot, kind) : plan.anchor(slot, kind));
  }

  private int term(int slot) {
    return requireNonNull(terms.get(slot));
  }

  /** The slot of an expression that is one of these nodes and edges. */
  private Option<Integer> own(Expression expression) {
    return expression instanceof Expression.Variable variable && terms.containsKey(variable.slot())
        ? Option.some(variable.slot())
        : Option.none();
  }

  private Option<Integer> ownerOf(Expression expression) {
    return expression.isCall(".") ? own(expression.parts().head()) : Option.none();
  }

  private boolean addLabel(Expression test) {
    if (!test.isCall("hasLabel") || !own(test.parts().head()).exists(nodes::contains)) {
      return false;
    }
    int node = own(test.parts().head()).get();
    covered.add(node);
    return atoms.add(plan.labelAtom(term(node), test.key()));
  }

  private void addProperty(Expression access, int value) {
    int owner = ownerOf(access).get();
    covered.add(owner);
    atoms.add(
        plan.propertyAtom(
            term(owner),
            nodes.contains(owner) ? CellCodec.Kind.NODE : CellCodec.Kind.EDGE,
            access.key(),
            value));
  }

  /** A property that must equal something known beforehand is looked up rather than tested. */
  private boolean addLookup(Expression test) {
    for (int side = 0; side < 2 && test.isCall("="); side++) {
      Expression value = test.parts().get(1 - side);
      if (ownerOf(test.parts().get(side)).isDefined() && !value.readsAny(unbound)) {
        plan.isAnchored = true;
        addProperty(test.parts().get(side), spellingsOf(value));
        return true;
      }
    }
    return false;
  }

  /** A term for each of the graph's values that equal a value. */
  private int spellingsOf(Expression value) {
    Spellings spellings = plan.execution.lookups().spellings();
    for (List<Element> known : value.constant().map(spellings::of)) {
      if (known.size() <= 1) {
        return known.isEmpty() ? ~plan.codec.nothing() : plan.algebra.constant(known.get(0));
      }
    }
    Formulas.Reading key = plan.formulas.reading(value);
    int spelt = plan.variable("(" + key.text().get() + ")", CellCodec.Kind.PROPERTY);
    plan.rows =
        plan.rows.expand(
            () -> "find the values that equal " + key.text().get(),
            key.variables(),
            new int[] {spelt},
            () -> {
              Function<int[], Object> function = key.function().get();
              return (cells, rows) ->
                  spellings
                      .of(function.apply(cells))
                      .forEach(
                          each -> rows.accept(new int[] {plan.algebra.elements().encode(each)}));
            });
    return spelt;
  }

  /** A comparison is never true of a missing property, so that becomes part of the join. */
  private void requireProperties(Expression test) {
    if (test instanceof Expression.Call call && NEED_A_VALUE.contains(call.name())) {
      for (Expression side : test.parts()) {
        for (int owner : ownerOf(side).filter(unbound::contains)) {
          if (plan.knownProperty(owner, side.key()).isEmpty()) {
            addProperty(side, plan.newProperty(owner, side.key()));
          }
        }
      }
    }
  }
}
