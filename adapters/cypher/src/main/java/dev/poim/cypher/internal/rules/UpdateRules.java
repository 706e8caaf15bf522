package dev.poim.cypher.internal.rules;

import com.google.common.collect.Lists;
import dev.poim.category.Condition;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.cypher.internal.syntax.Statement;
import dev.poim.cypher.internal.update.CreateStep;
import dev.poim.cypher.internal.values.Failure;
import dev.poim.cypher.internal.values.Functions;
import dev.poim.cypher.internal.values.GraphFunctions;
import dev.poim.cypher.internal.values.Null;
import dev.poim.properties.PropertyGraph;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.structures.Edit;
import dev.poim.structures.Expression.Call;
import dev.poim.structures.Expression.ImageOf;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.io.InputException;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Symbol;
import dev.poim.structures.models.Value;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * MATCH with SET, REMOVE, CREATE and DELETE as rewriting rules, each of which does what the update
 * does for one row. There is one for each way that the properties and labels it touches can be
 * missing.
 */
public final class UpdateRules {
  private static final int MOST_OPEN = 6;
  private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%");

  private final String source;
  private final Clause.Match match;
  private final Seq<Clause> writes;
  private final Seq<Clause.Assignment> items;
  private final Pushdown pushdown;

  private UpdateRules(String source, Seq<Clause> clauses) {
    this.source = source;
    this.match =
        clauses.head() instanceof Clause.Match first
            ? first
            : new Clause.Match(
                clauses.head().line(),
                false,
                Vector.empty(),
                Vector.empty(),
                Vector.empty(),
                Vector.empty(),
                Set.of());
    this.writes =
        (clauses.head() instanceof Clause.Match ? clauses.tail() : clauses)
            .reject(clause -> clause instanceof Clause.Project last && last.returns());
    this.items =
        writes.flatMap(
            clause -> clause instanceof Clause.Assign assign ? assign.items() : Vector.empty());
    this.pushdown = new Pushdown(match.nodes(), match.edges());
  }

  /**
   * The rules of a statement. Fails with an {@link InputException} that says what keeps it from
   * being such rules.
   */
  public static Seq<SpanRule<PropertyGraph, Homomorphism<Element>>> of(
      String source, Statement statement) {
    UpdateRules update = new UpdateRules(source, statement.branches().head());
    update.require(statement.branches().size() == 1, "UNION");
    return update.rules(statement.slots());
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InputException(
          source,
          match.line(),
          0,
          "this is not a plain rule, MATCH and then its writes, since it has " + otherwise);
    }
  }

  private Seq<SpanRule<PropertyGraph, Homomorphism<Element>>> rules(int slots) {
    require(!writes.isEmpty(), "no write");
    require(
        !match.optional()
            && writes.forAll(
                clause ->
                    clause instanceof Clause.Assign
                        || clause instanceof Clause.Create
                        || clause instanceof Clause.Delete),
        "another clause, such as WITH, MERGE or OPTIONAL MATCH");
    require(
        match.paths().isEmpty() && match.edges().forAll(edge -> edge.walk().isEmpty()),
        "a variable-length relationship or a named path");
    require(
        !match.isRandom() && PatternVariants.areFew(match.edges()),
        "rand(), or too many choices of direction and type");
    require(
        items.distinctBy(item -> List.of(item.owner(), item.name())).size() == items.size(),
        "two writes of one property or label");
    Seq<String> written = Vector.empty();
    for (Clause clause : writes) {
      require(
          !clause
              .expressions()
              .flatMap(this::accesses)
              .map(Pushdown.Access::key)
              .exists(written::contains),
          "a clause that reads what an earlier one sets");
      written =
          written.appendAll(
              clause instanceof Clause.Assign assign
                  ? assign.items().map(Clause.Assignment::name)
                  : Vector.empty());
    }
    Condition<Homomorphism<Element>> rest =
        match
            .predicates()
            .filter(test -> !pushdown.add(test, true))
            .foldLeft(
                Condition.always(),
                (all, test) -> all.and(CospanRules.onRows(source, match, test, slots)));
    Seq<Fact<Element>> touched =
        writes
            .flatMap(Clause::expressions)
            .flatMap(this::accesses)
            .map(access -> pushdown.fact(access, access.variable()))
            .appendAll(
                items.filter(item -> item.change() != Clause.Change.ADD_LABEL).map(this::fact))
            .distinct();
    require(
        touched.size() <= MOST_OPEN,
        "more than " + MOST_OPEN + " properties and labels that it reads or replaces");
    return pushdown
        .bareVariants(PatternVariants.CATEGORY.empty())
        .flatMap(
            variant -> {
              Seq<Fact<Element>> open =
                  touched.filter(fact -> like(variant.pattern(), fact).isEmpty());
              return open.combinations()
                  .reverse()
                  .map(present -> rule(variant, present, open.removeAll(present), rest));
            });
  }

  private Seq<Pushdown.Access> accesses(Expression expression) {
    return pushdown
        .access(expression)
        .toVector()
        .orElse(() -> expression.parts().flatMap(this::accesses).toVector());
  }

  private int slot(Expression owner) {
    require(
        owner instanceof Expression.Variable variable
            && (match.nodes().contains(variable.slot())
                || match.edges().exists(edge -> edge.slot() == variable.slot())),
        "a write to something that MATCH does not name");
    return ((Expression.Variable) owner).slot();
  }

  /** The label of an item, or its property with a variable for the value. */
  private Fact<Element> fact(Clause.Assignment item) {
    require(
        item.change() != Clause.Change.MERGE_PROPERTIES
            && item.change() != Clause.Change.REPLACE_PROPERTIES,
        "a SET of a whole map");
    Pushdown.Access access = new Pushdown.Access(slot(item.owner()), item.name());
    return item.change() == Clause.Change.PROPERTY
        ? pushdown.fact(access, access.variable())
        : new Fact<>(
            PropertyGraph.LABEL,
            Vector.of(PatternVariants.element(access.slot()), new Symbol(item.name())));
  }

  private static List<Fact<Element>> like(PropertyGraph pattern, Fact<Element> fact) {
    return pattern.facts(fact.relation(), fact.arguments().take(2).asJava());
  }

  private static PropertyGraph with(PropertyGraph graph, Iterable<Fact<Element>> facts) {
    return PatternVariants.CATEGORY.object(graph.toBuilder().addAll(facts).build());
  }

  private SpanRule<PropertyGraph, Homomorphism<Element>> rule(
      PatternVariants.Variant variant,
      Seq<Fact<Element>> present,
      Seq<Fact<Element>> missing,
      Condition<Homomorphism<Element>> rest) {
    var category = PatternVariants.CATEGORY;
    PropertyGraph before = with(variant.pattern(), present);
    Map<Element, dev.poim.structures.Expression<Element>> computed = new LinkedHashMap<>();
    Set<Fact<Element>> after = new LinkedHashSet<>(Lists.newArrayList(before.facts()));
    for (Clause.Assignment item : items) {
      Fact<Element> fact = fact(item);
      like(before, fact).forEach(after::remove);
      if (item.change() == Clause.Change.ADD_LABEL) {
        after.add(fact);
      } else if (item.change() == Clause.Change.PROPERTY) {
        value(before, item.value(), computed)
            .forEach(
                value -> after.add(new Fact<>(fact.relation(), fact.arguments().update(2, value))));
      }
    }
    Seq<Expression> plain = Vector.empty();
    Seq<Expression> detached = Vector.empty();
    for (Clause clause : writes) {
      if (clause instanceof Clause.Create create) {
        CreateStep.template(
            create,
            PatternVariants::element,
            create.expressions().map(map -> properties(before, map, computed)).asJava(),
            after::add);
      } else if (clause instanceof Clause.Delete delete) {
        plain = plain.appendAll(delete.plain());
        detached = detached.appendAll(delete.detached());
      }
    }
    require(
        detached.isEmpty() || !plain.map(this::slot).exists(match.nodes()::contains),
        "both DELETE and DETACH DELETE of nodes");
    Seq<Element> named = plain.appendAll(detached).map(this::slot).map(PatternVariants::element);
    Seq<Element> loose =
        Vector.ofAll(after)
            .filter(fact -> fact.arguments().tail().exists(named::contains))
            .map(fact -> fact.get(0));
    require(
        !detached.isEmpty() || named.containsAll(loose),
        "a DELETE of a node that keeps a relationship");
    after.removeIf(fact -> named.contains(fact.get(0)) || loose.contains(fact.get(0)));
    Edit<Element, PropertyGraph> edit = category.edit(before, with(category.empty(), after));
    for (var value : computed.entrySet()) {
      edit =
          edit.after().hasElement(value.getKey())
              ? edit.assigning(value.getKey(), value.getValue())
              : edit;
    }
    return SpanRule.of(
            edit.when(
                missing
                    .map(
                        fact ->
                            Condition.absent(
                                category.inclusion(before, with(before, List.of(fact)))))
                    .fold(pushdown.conditionOn(variant, before).and(rest), Condition::and)))
        .under(detached.isEmpty() ? Semantics.DPO : Semantics.SPO)
        .named(source);
  }

  private Map<String, Element> properties(
      PropertyGraph pattern,
      Expression map,
      Map<Element, dev.poim.structures.Expression<Element>> computed) {
    require(map.entries().isDefined(), "properties that are not written as a map");
    Map<String, Element> properties = new LinkedHashMap<>();
    map.entries()
        .get()
        .forEach(
            (key, value) ->
                value(pattern, value, computed).forEach(element -> properties.put(key, element)));
    return properties;
  }

  /** The element for a new value; none if it is null. */
  private Option<Element> value(
      PropertyGraph pattern,
      Expression value,
      Map<Element, dev.poim.structures.Expression<Element>> computed) {
    return compile(pattern, value)
        .map(
            term -> {
              if (term instanceof ImageOf<Element> copied) {
                return copied.element();
              }
              if (value.constant().isDefined()) {
                return Value.of(value.constant().get());
              }
              Element result = Local.named("computed" + computed.size());
              computed.put(result, term);
              return result;
            });
  }

  private Option<dev.poim.structures.Expression<Element>> compile(
      PropertyGraph pattern, Expression value) {
    for (Pushdown.Access access : pushdown.access(value)) {
      return CospanRules.valueOf(pattern, access).map(ImageOf::new);
    }
    for (Object constant : value.constant()) {
      require(CospanRules.isStorable(constant), "a value that no property can hold");
      return Option.when(
          constant != Null.NULL, () -> new Call<>(Vector.empty(), none -> Value.of(constant)));
    }
    require(
        ARITHMETIC.stream().anyMatch(value::isCall),
        "a new value that is no constant, property or arithmetic on those");
    var function = Functions.pure(((Expression.Call) value).name()).get();
    return Option.sequence(value.parts().map(part -> compile(pattern, part)))
        .map(
            parts ->
                new Call<>(
                    parts,
                    values -> {
                      try {
                        return Value.of(
                            function.apply(values.stream().map(GraphFunctions::content).toArray()));
                      } catch (Failure failure) {
                        throw new InputException(
                            source, match.line(), 0, String.valueOf(failure.getMessage()));
                      }
                    }));
  }
}
