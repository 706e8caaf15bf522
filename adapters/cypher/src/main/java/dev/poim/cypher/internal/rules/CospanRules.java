package dev.poim.cypher.internal.rules;

import com.google.common.collect.Maps;
import dev.poim.category.Condition;
import dev.poim.cypher.internal.run.Execution;
import dev.poim.cypher.internal.syntax.Clause;
import dev.poim.cypher.internal.syntax.Expression;
import dev.poim.cypher.internal.syntax.Statement;
import dev.poim.cypher.internal.update.CreateStep;
import dev.poim.cypher.internal.values.Entity;
import dev.poim.cypher.internal.values.Failure;
import dev.poim.cypher.internal.values.Null;
import dev.poim.cypher.internal.values.Values;
import dev.poim.properties.PropertyGraph;
import dev.poim.rules.Calculus;
import dev.poim.rules.Rule;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.io.InputException;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Value;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * MATCH … CREATE as cospans: one for each variant of the pattern, and each way that copied
 * properties can be missing.
 */
public final class CospanRules {
  private static final int MOST_COPIED = 6;

  private CospanRules() {}

  static Rule<PropertyGraph, Homomorphism<Element>> rule(
      PatternVariants.Variant variant, List<Fact<Element>> template) {
    var category = PatternVariants.CATEGORY;
    PropertyGraph apex = category.object(variant.pattern().toBuilder().addAll(template).build());
    return Rule.of(
            category,
            category.inclusion(variant.pattern(), apex),
            category.partWith(apex, template))
        .when(variant.condition());
  }

  /**
   * The rules, whose matches together are the query's rows; or what keeps it from being such rules.
   * With {@code asPattern}, any last clause will do, and the template is what it reads.
   */
  public static Either<String, Seq<Rule<PropertyGraph, Homomorphism<Element>>>> of(
      String source, Statement statement, boolean asPattern) {
    Seq<Clause> clauses = statement.branches().head();
    Clause.Match match =
        clauses.head() instanceof Clause.Match first
            ? first
            : new Clause.Match(
                0, false, Vector.empty(), Vector.empty(), Vector.empty(), Vector.empty(), Set.of());
    Clause.Create create =
        clauses.last() instanceof Clause.Create given
            ? given
            : new Clause.Create(0, Vector.empty(), Vector.empty(), Vector.empty(), Vector.empty());
    boolean returns =
        asPattern && statement.branches().size() == 1 && !(clauses.last() instanceof Clause.Create);
    if (!(returns || clauses.last() instanceof Clause.Create)
        || clauses.size() > (match.nodes().isEmpty() ? 1 : 2)
        || match.optional()) {
      return Either.left(
          "a clause other than MATCH and CREATE, such as WITH or OPTIONAL MATCH, or more than one step of each");
    }
    if (match.isRandom()) {
      return Either.left("rand()");
    }
    if (match.edges().exists(edge -> edge.walk().isDefined()) || !match.paths().isEmpty()) {
      return Either.left("a variable-length relationship or a named path");
    }
    if (!PatternVariants.areFew(match.edges())) {
      return Either.left(
          "a pattern with more than "
              + PatternVariants.MOST_VARIANTS
              + " choices of direction and type");
    }
    Pushdown pushdown = new Pushdown(match.nodes(), match.edges());
    Condition<Homomorphism<Element>> rest =
        match
            .predicates()
            .filter(test -> !pushdown.add(test, true))
            .foldLeft(
                Condition.always(),
                (all, test) -> all.and(onRows(source, match, test, statement.slots())));
    Option<Seq<Map<String, Expression>>> maps =
        Option.sequence(create.expressions().map(Expression::entries));
    Seq<Expression> values = maps.getOrElse(Vector.empty()).flatMap(Map::values);
    Seq<Pushdown.Access> copied = values.flatMap(pushdown::access).distinct();
    if (maps.isEmpty()
        || copied.size() > MOST_COPIED
        || !values.forAll(
            value ->
                pushdown.access(value).isDefined()
                    || value.constant().exists(CospanRules::isStorable))) {
      return Either.left(
          "a new property that is computed, or more than " + MOST_COPIED + " that are copied");
    }
    return Either.right(
        pushdown
            .bareVariants(PatternVariants.CATEGORY.empty())
            .flatMap(
                variant -> {
                  if (returns) {
                    Seq<Fact<Element>> read =
                        Vector.ofAll(variant.pattern().facts())
                            .filter(
                                fact ->
                                    Vector.ofAll(clauses.last().reads())
                                        .exists(
                                            slot ->
                                                fact.get(0).equals(PatternVariants.element(slot))));
                    return Vector.of(
                        rule(
                            new PatternVariants.Variant(
                                variant.pattern(),
                                pushdown.conditionOn(variant, variant.pattern()).and(rest)),
                            read.asJava()));
                  }
                  Seq<Pushdown.Access> open =
                      copied.filter(access -> valueOf(variant.pattern(), access).isEmpty());
                  return open.combinations()
                      .reverse()
                      .map(
                          present ->
                              instance(
                                  variant,
                                  pushdown,
                                  present,
                                  open.removeAll(present),
                                  create,
                                  maps.get(),
                                  rest));
                }));
  }

  /** The name of each variable. */
  public static Map<Element, String> names(
      Statement statement, Seq<Rule<PropertyGraph, Homomorphism<Element>>> rules) {
    Pattern slot = Pattern.compile("^v(\\d+)");
    return Maps.toMap(
        rules.flatMap(rule -> rule.cospan().apex().elements()).filter(Local.class::isInstance),
        element ->
            slot.matcher(((Local) element).name().getOrElse(""))
                .replaceFirst(
                    found ->
                        Matcher.quoteReplacement(
                            statement
                                .names()
                                .getOrDefault(
                                    Integer.valueOf(found.group(1)), "_" + found.group(1)))));
  }

  private static Rule<PropertyGraph, Homomorphism<Element>> instance(
      PatternVariants.Variant variant,
      Pushdown pushdown,
      Seq<Pushdown.Access> present,
      Seq<Pushdown.Access> missing,
      Clause.Create create,
      Seq<Map<String, Expression>> maps,
      Condition<Homomorphism<Element>> rest) {
    PropertyGraph pattern =
        PatternVariants.CATEGORY.object(
            variant.pattern().toBuilder()
                .addAll(present.map(access -> pushdown.fact(access, access.variable())))
                .build());
    Condition<Homomorphism<Element>> condition =
        missing.foldLeft(
            pushdown.conditionOn(variant, pattern).and(rest),
            (all, access) ->
                all.and(
                    pushdown
                        .with(pattern, Vector.of(access), larger -> Condition.always())
                        .negate()));
    List<Fact<Element>> template = new ArrayList<>();
    CreateStep.template(
        create,
        PatternVariants::element,
        maps.<Map<String, Element>>map(
                map -> {
                  Map<String, Element> properties = new LinkedHashMap<>();
                  map.forEach(
                      (key, value) ->
                          pushdown
                              .access(value)
                              .flatMap(access -> valueOf(pattern, access))
                              .orElse(
                                  () ->
                                      value
                                          .constant()
                                          .filter(constant -> constant != Null.NULL)
                                          .map(Value::of))
                              .forEach(element -> properties.put(key, element)));
                  return properties;
                })
            .asJava(),
        template::add);
    return rule(new PatternVariants.Variant(pattern, condition), template);
  }

  static Option<Element> valueOf(PropertyGraph pattern, Pushdown.Access access) {
    return Vector.ofAll(pattern.values(PatternVariants.element(access.slot()), access.key()))
        .headOption();
  }

  static boolean isStorable(Object value) {
    return value instanceof List<?> list
        ? list.stream()
            .noneMatch(item -> item == Null.NULL || item instanceof List || item instanceof Map)
        : !(value instanceof Map);
  }

  /** A predicate that the matcher cannot see into. */
  static Condition<Homomorphism<Element>> onRows(
      String source, Clause.Match match, Expression test, int slots) {
    return Condition.test(
        "a WHERE predicate beyond simple comparisons",
        found -> {
          Object[] row = new Object[slots];
          match
              .nodes()
              .appendAll(match.edges().map(Clause.Edge::slot))
              .forEach(
                  slot ->
                      row[slot] =
                          new Entity(
                              found.apply(PatternVariants.element(slot)),
                              match.nodes().contains(slot)));
          try {
            return Values.isTrue(
                new Execution(source, PatternVariants.CATEGORY.target(found), Calculus.DIRECT)
                    .compile(test)
                    .apply(row));
          } catch (Failure failure) {
            throw new InputException(source, match.line(), 0, String.valueOf(failure.getMessage()));
          }
        });
  }
}
