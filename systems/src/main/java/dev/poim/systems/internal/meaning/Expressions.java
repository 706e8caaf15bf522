package dev.poim.systems.internal.meaning;

import dev.poim.category.Condition;
import dev.poim.category.Rate;
import dev.poim.structures.ComputedRate;
import dev.poim.structures.ComputedTest;
import dev.poim.structures.Expression;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.PathTest;
import dev.poim.structures.ValueTest;
import dev.poim.structures.internal.text.Comparisons;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Value;
import dev.poim.systems.internal.syntax.Atom;
import dev.poim.systems.internal.syntax.Term;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** Makes expressions and conditions of terms. */
public final class Expressions {
  /** An expression, with what is known of its value. */
  record Typed(Expression<Element> expression, Type type) {}

  private final Patterns patterns;

  Expressions(Patterns patterns) {
    this.patterns = patterns;
  }

  Condition<Homomorphism<Element>> condition(Scope scope, Term term) {
    if (term instanceof Term.Path path) {
      return patterns.test(scope, path.atom());
    }
    if (term instanceof Term.Call call) {
      String name = call.function().text();
      Seq<Term> arguments = call.arguments();
      if (name.equals("not") && arguments.size() == 1) {
        return condition(scope, arguments.head()).negate();
      }
      if (name.equals("and") || name.equals("or")) {
        return arguments
            .map(part -> condition(scope, part))
            .reduceLeft(name.equals("and") ? Condition::and : Condition::or);
      }
      if (Comparisons.OPERATORS.contains(name)
          && arguments.forAll(part -> element(scope, part).isDefined())) {
        return comparison(scope, call);
      }
      if (patterns.isRelation(name)
          && element(scope, term).isEmpty()
          && !Functions.names().contains(name)) {
        return patterns.test(scope, new Atom(call.function(), PathTest.Length.ONE, arguments));
      }
    }
    Typed test = of(scope, term);
    if (test.type != Type.BOOLEAN && test.type != Type.ANY) {
      throw term.place()
          .fault("a condition must be true or false, but %s is %s".formatted(term, test.type));
    }
    return new ComputedTest<>(term.toString(), test.expression, Value.of(true)::equals);
  }

  /** It cannot end in an error, so the matcher may test it early. */
  private Condition<Homomorphism<Element>> comparison(Scope scope, Term.Call call) {
    String operator = call.function().text();
    Seq<Element> sides = call.arguments().map(part -> element(scope, part).get());
    Element left = sides.get(0);
    Element right = sides.get(1);
    Seq<Type> types = sides.map(scope::typeOf);
    Functions.checkComparable(call, types);
    boolean isByName =
        types.contains(Type.ELEMENT)
            || (types.distinct().size() == 1
                && types.head() != Type.ANY
                && types.head() != Type.FLOAT);
    if (isByName
        && sides.forAll(scope.pattern()::hasElement)
        && (operator.equals("=") || operator.equals("!="))) {
      return operator.equals("=") ? ValueTest.same(left, right) : ValueTest.different(left, right);
    }
    return new ValueTest<>(
        call.toString(),
        sides.reject(Element::isConstant),
        images ->
            Comparisons.holds(
                left.isConstant() ? left : images.get(0),
                operator,
                right.isConstant() ? right : images.get(images.size() - 1)));
  }

  /**
   * The constant or the element of the pattern that a term stands for, if it needs no computing.
   */
  Option<Element> element(Scope scope, Term term) {
    if (term instanceof Term.Variable variable) {
      return Option.some(scope.element(variable.name()));
    }
    if (term instanceof Term.Literal literal) {
      return Option.some(Floats.withOneZero(literal.value()));
    }
    return term instanceof Term.Call call && call.arguments().size() == 1
        ? element(scope, call.arguments().head())
            .flatMap(owner -> scope.resultOf(call.function().text(), owner))
        : Option.none();
  }

  Typed of(Scope scope, Term term) {
    for (Element element : element(scope, term)) {
      return new Typed(
          element.isConstant() ? constant(element) : new Expression.ImageOf<>(element),
          scope.typeOf(element));
    }
    if (term instanceof Term.Aggregate aggregate) {
      return aggregate(scope, aggregate);
    }
    if (term instanceof Term.Call call
        && (!patterns.isRelation(call.function().text())
            || Functions.names().contains(call.function().text()))) {
      Seq<Typed> arguments = call.arguments().map(part -> of(scope, part));
      Type type = Functions.resultType(call, arguments.map(Typed::type));
      return new Typed(
          new Expression.Call<>(arguments.map(Typed::expression), Functions.of(call.function())),
          type);
    }
    throw term.place()
        .fault(
            term instanceof Term.Skolem
                ? "@ makes elements only in a mapping"
                : "%s is no value; match it as a fact, and use a variable of that".formatted(term));
  }

  private static Expression<Element> constant(Element value) {
    return new Expression.Call<>(Vector.empty(), none -> value);
  }

  private Typed aggregate(Scope scope, Term.Aggregate aggregate) {
    Patterns.Extension inner =
        patterns
            .within(scope, aggregate.block())
            .getOrElseThrow(why -> aggregate.place().fault("this can never match: " + why));
    if (aggregate.term().isEmpty()) {
      return new Typed(
          new Expression.Count<>(inner.arrow(), inner.condition(), Value::of), Type.INT);
    }
    Typed term = of(inner.scope(), aggregate.term().get());
    if (term.type == Type.ELEMENT) {
      throw aggregate
          .place()
          .fault(
              "%s takes values, but %s is %s"
                  .formatted(aggregate.function(), aggregate.term().get(), term.type));
    }
    return new Typed(
        new Expression.Aggregate<>(
            inner.arrow(),
            inner.condition(),
            term.expression,
            Functions.folding(aggregate.function(), term.type)),
        term.type);
  }

  /** An expression whose value goes into a column. */
  public Expression<Element> forColumn(Scope scope, Term term, Vocabulary target, String column) {
    Typed typed = of(scope, term);
    Type wanted = Type.ofColumn(target, column);
    if (wanted == Type.ELEMENT
        || typed.type == Type.ELEMENT
        || !(wanted == typed.type
            || wanted == Type.ANY
            || typed.type == Type.ANY
            || (wanted == Type.FLOAT && typed.type == Type.INT))) {
      throw term.place()
          .fault(
              "%s is %s, but this column takes %s"
                  .formatted(
                      term,
                      typed.type,
                      wanted == Type.ELEMENT ? "an element of sort " + column : wanted));
    }
    return wanted == typed.type || wanted == Type.ANY
        ? typed.expression
        : new Expression.Call<>(
            Vector.of(typed.expression), values -> target.fit(values.get(0), column, term::place));
  }

  Rate<Homomorphism<Element>> rate(Scope scope, Term term) {
    Typed typed = of(scope, term);
    if (!typed.type.isNumber() && typed.type != Type.ANY) {
      throw term.place().fault("a rate is a number, but %s is %s".formatted(term, typed.type));
    }
    ComputedRate<Element> rate =
        new ComputedRate<>(
            typed.expression,
            element -> {
              if (element instanceof Value value
                  && value.get() instanceof Number number
                  && number.doubleValue() >= 0
                  && Double.isFinite(number.doubleValue())) {
                return number.doubleValue();
              }
              throw term.place()
                  .fault(
                      "the rate is %s, but must be a finite number, zero or more"
                          .formatted(element));
            });
    return isConstant(typed.expression)
        ? new Rate.Constant<>(rate.at(scope.vocabulary().category.identity(scope.pattern())))
        : rate;
  }

  private static boolean isConstant(Expression<Element> expression) {
    return expression instanceof Expression.Call<Element> call
        && call.arguments().forAll(Expressions::isConstant);
  }
}
