package dev.poim.cypher.internal.rules;

import dev.poim.category.Condition;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.cypher.internal.values.Functions;
import dev.poim.cypher.internal.values.GraphFunctions;
import dev.poim.cypher.internal.values.Null;
import dev.poim.properties.PropertyGraph;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.ValueTest;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Symbol;
import dev.poim.structures.models.Value;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Turns predicates into facts of a pattern and conditions on it, so that they prune inside the
 * matcher. Three-valued logic is kept by compiling "is true" and "is false" separately.
 */
final class Pushdown {
  private static final Set<String> COMPARISONS =
      Set.of("=", "<>", "<", "<=", ">", ">=", "starts", "ends", "contains", "=~");

  /** A property of one of the pattern's elements. */
  record Access(int slot, String key) {
    Element variable() {
      return Local.named("v" + slot + "." + key);
    }
  }

  private final Seq<Integer> nodes;
  private final Seq<Clause.Edge> edges;

  /** The slots of the edges of enclosing patterns too. */
  private final Seq<Integer> edgeSlots;

  private final Map<Access, Element> required = new LinkedHashMap<>();
  private final List<Fact<Element>> labels = new ArrayList<>();
  private final List<Function<PropertyGraph, Condition<Homomorphism<Element>>>> conditions =
      new ArrayList<>();

  Pushdown(Seq<Integer> nodes, Seq<Clause.Edge> edges) {
    this(nodes, edges, edges.map(Clause.Edge::slot));
  }

  private Pushdown(Seq<Integer> nodes, Seq<Clause.Edge> edges, Seq<Integer> edgeSlots) {
    this.nodes = nodes;
    this.edges = edges;
    this.edgeSlots = edgeSlots;
  }

  Seq<PatternVariants.Variant> variants(PropertyGraph base) {
    return bareVariants(base)
        .map(
            variant ->
                new PatternVariants.Variant(
                    variant.pattern(), conditionOn(variant, variant.pattern())));
  }

  /** The variants, before the predicates that are conditions. */
  Seq<PatternVariants.Variant> bareVariants(PropertyGraph base) {
    return PatternVariants.of(
        base,
        nodes,
        edges,
        Vector.ofAll(required.entrySet())
            .map(entry -> fact(entry.getKey(), entry.getValue()))
            .appendAll(labels));
  }

  /** The whole condition of a bare variant, on its pattern or a larger one. */
  Condition<Homomorphism<Element>> conditionOn(
      PatternVariants.Variant bare, PropertyGraph pattern) {
    return Vector.ofAll(conditions)
        .foldLeft(bare.condition(), (all, condition) -> all.and(condition.apply(pattern)));
  }

  Option<Access> access(Expression expression) {
    return expression.isCall(".") && slotOf(expression.parts().head()).isDefined()
        ? Option.some(
            new Access(
                slotOf(expression.parts().head()).get(),
                (String) ((Expression.Constant) expression.parts().get(1)).value()))
        : Option.none();
  }

  /**
   * Makes a property part of the pattern, with a variable of its own, unless it is there already.
   */
  boolean require(Access access) {
    return required.putIfAbsent(access, access.variable()) == null;
  }

  /** Takes a predicate that must be true, if it can be compiled. */
  boolean add(Expression test, boolean outermost) {
    if (test.isCall("hasLabel") && slotOf(test.parts().head()).exists(nodes::contains)) {
      return labels.add(label(test));
    }
    Option<Function<PropertyGraph, Condition<Homomorphism<Element>>>> condition =
        compile(test, true);
    if (condition.isEmpty()) {
      return false;
    }
    if (outermost && isComparison(test)) {
      Seq<Access> accesses = test.parts().flatMap(this::access);
      Option<Object> constant =
          test.parts()
              .flatMap(Expression::constant)
              .headOption()
              .filter(
                  value ->
                      value instanceof String
                          || value instanceof Boolean
                          || value instanceof LocalDate);
      if (test.isCall("=")
          && constant.isDefined()
          && required.putIfAbsent(accesses.head(), Value.of(constant.get())) == null) {
        return true;
      }
      accesses.forEach(this::require);
    }
    return conditions.add(condition.get());
  }

  private Option<Function<PropertyGraph, Condition<Homomorphism<Element>>>> compile(
      Expression test, boolean wanted) {
    if (test instanceof Expression.Subpattern inner) {
      return inner.kind().equals("exists")
          ? exists(inner.match()).map(found -> as(found, wanted))
          : Option.none();
    }
    if (test instanceof Expression.Constant constant
        && (constant.value() instanceof Boolean || constant.value() == Null.NULL)) {
      return Option.some(as(pattern -> Condition.always(), constant.value().equals(wanted)));
    }
    Seq<Expression> parts = test.parts();
    if (test.isCall("not")) {
      return compile(parts.head(), !wanted);
    }
    if (test.isCall("and") || test.isCall("or")) {
      return Option.sequence(parts.map(part -> compile(part, wanted)))
          .map(
              all ->
                  pattern ->
                      all.map(part -> part.apply(pattern))
                          .reduce(test.isCall("and") == wanted ? Condition::and : Condition::or));
    }
    if (test.isCall("hasLabel") && slotOf(parts.head()).exists(nodes::contains)) {
      return Option.some(
          as(
              pattern -> having(pattern, Vector.of(label(test)), larger -> Condition.always()),
              wanted));
    }
    if (test.isCall("isNull") && access(parts.head()).isDefined()) {
      return Option.some(
          as(
              pattern -> with(pattern, parts.flatMap(this::access), larger -> Condition.always()),
              !wanted));
    }
    if ((test.isCall("=") || test.isCall("<>")) && parts.forAll(part -> slotOf(part).isDefined())) {
      return Option.some(
          as(
              pattern ->
                  ValueTest.same(
                      PatternVariants.element(slotOf(parts.get(0)).get()),
                      PatternVariants.element(slotOf(parts.get(1)).get())),
              test.isCall("=") == wanted));
    }
    return isComparison(test)
        ? Option.some(pattern -> comparison(pattern, (Expression.Call) test, wanted))
        : Option.none();
  }

  /** These are null, so neither true nor false, where a property is missing. */
  private boolean isComparison(Expression test) {
    boolean inList =
        test.isCall("in")
            && test.parts()
                .get(1)
                .constant()
                .exists(list -> list instanceof List<?> items && !items.isEmpty());
    return test instanceof Expression.Call call
        && (inList || COMPARISONS.contains(call.name()))
        && call.parts().exists(part -> access(part).isDefined())
        && call.parts().forAll(part -> access(part).isDefined() || part.constant().isDefined());
  }

  private Condition<Homomorphism<Element>> comparison(
      PropertyGraph pattern, Expression.Call test, boolean wanted) {
    Seq<Access> accesses = test.parts().flatMap(this::access);
    return with(
        pattern,
        accesses,
        larger ->
            new ValueTest<>(
                (wanted ? "" : "not ")
                    + test.parts()
                        .map(part -> part.constant().getOrElse(() -> access(part).get().variable()))
                        .mkString(" " + test.name() + " "),
                accesses.map(
                    access ->
                        larger.values(PatternVariants.element(access.slot()), access.key()).get(0)),
                new Comparing(test.name(), test.parts().map(Expression::constant), wanted)));
  }

  /** A side is a constant, or else the next of the tested values. */
  private record Comparing(String operator, Seq<Option<Object>> sides, boolean wanted)
      implements Predicate<List<Element>>, Serializable {
    @Override
    public boolean test(List<Element> values) {
      Object left = sides.get(0).getOrElse(() -> GraphFunctions.content(values.get(0)));
      Object right =
          sides.get(1).getOrElse(() -> GraphFunctions.content(values.get(values.size() - 1)));
      return Functions.pure(operator).get().apply(new Object[] {left, right}).equals(wanted);
    }
  }

  private Option<Function<PropertyGraph, Condition<Homomorphism<Element>>>> exists(
      Clause.Match match) {
    Pushdown inner =
        new Pushdown(
            nodes.appendAll(match.nodes()).distinct(),
            match.edges(),
            edgeSlots.appendAll(match.edges().map(Clause.Edge::slot)));
    boolean fits =
        match.nodes().forAll(node -> nodes.contains(node) || match.binds().contains(node))
            && match
                .edges()
                .forAll(edge -> edge.walk().isEmpty() && match.binds().contains(edge.slot()))
            && PatternVariants.areFew(match.edges())
            && match.predicates().forAll(test -> inner.add(test, false));
    return !fits
        ? Option.none()
        : Option.some(
            pattern ->
                inner
                    .variants(pattern)
                    .map(
                        variant ->
                            Condition.exists(
                                PatternVariants.CATEGORY.inclusion(pattern, variant.pattern()),
                                variant.condition()))
                    .reduce(Condition::or));
  }

  Condition<Homomorphism<Element>> with(
      PropertyGraph pattern,
      Seq<Access> accesses,
      Function<PropertyGraph, Condition<Homomorphism<Element>>> inner) {
    return having(
        pattern,
        accesses
            .filter(
                access ->
                    pattern.values(PatternVariants.element(access.slot()), access.key()).isEmpty())
            .map(access -> fact(access, access.variable())),
        inner);
  }

  private static Condition<Homomorphism<Element>> having(
      PropertyGraph pattern,
      Seq<Fact<Element>> facts,
      Function<PropertyGraph, Condition<Homomorphism<Element>>> inner) {
    if (facts.isEmpty()) {
      return inner.apply(pattern);
    }
    PropertyGraph larger =
        PatternVariants.CATEGORY.object(pattern.toBuilder().addAll(facts).build());
    return Condition.exists(
        PatternVariants.CATEGORY.inclusion(pattern, larger), inner.apply(larger));
  }

  private static Function<PropertyGraph, Condition<Homomorphism<Element>>> as(
      Function<PropertyGraph, Condition<Homomorphism<Element>>> condition, boolean wanted) {
    return wanted ? condition : condition.andThen(Condition::negate);
  }

  Fact<Element> fact(Access access, Element value) {
    return new Fact<>(
        nodes.contains(access.slot()) ? PropertyGraph.NODE_PROPERTY : PropertyGraph.EDGE_PROPERTY,
        Vector.of(PatternVariants.element(access.slot()), new Symbol(access.key()), value));
  }

  private Fact<Element> label(Expression test) {
    return new Fact<>(
        PropertyGraph.LABEL,
        Vector.of(
            PatternVariants.element(slotOf(test.parts().head()).get()), new Symbol(test.key())));
  }

  private Option<Integer> slotOf(Expression expression) {
    return expression instanceof Expression.Variable variable
            && (nodes.contains(variable.slot()) || edgeSlots.contains(variable.slot()))
        ? Option.some(variable.slot())
        : Option.none();
  }
}
