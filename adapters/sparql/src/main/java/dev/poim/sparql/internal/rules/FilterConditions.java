package dev.poim.sparql.internal.rules;

import static java.util.Objects.requireNonNull;

import dev.poim.category.Condition;
import dev.poim.sparql.internal.expressions.Expression;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.ValueTest;
import dev.poim.triples.Term;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.jena.atlas.io.IndentedLineBuffer;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_IRI;
import org.apache.jena.sparql.expr.E_IsLiteral;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.E_Now;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprSystem;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.Unstable;
import org.apache.jena.sparql.serializer.FmtExprSPARQL;
import org.apache.jena.sparql.serializer.SerializationContext;
import org.apache.jena.sys.JenaSystem;

/** SPARQL expressions as tests on values. Jena evaluates them. */
final class FilterConditions {
  private FilterConditions() {}

  /** The condition that the expression has this truth value, or what keeps it from being one. */
  static Either<String, Condition<Homomorphism<Term>>> condition(
      Expr filter, boolean wanted, Map<Var, Term> visible) {
    if (!isPure(filter)) {
      return Either.left("a FILTER with RAND, NOW, UUID, BNODE, or EXISTS inside a function");
    }
    Seq<Var> variables =
        Vector.ofAll(filter.getVarsMentioned()).filter(visible::containsKey).sortBy(Var::getName);
    Seq<Term> terms = variables.map(variable -> requireNonNull(visible.get(variable)));
    Condition<Homomorphism<Term>> evaluated =
        new ValueTest<>(
            (wanted ? "" : "not ") + filter,
            terms,
            new Evaluation(filter, variables.map(Var::getName), wanted));
    boolean comparesTwo =
        terms.size() == 2
            && filter instanceof ExprFunction2 pair
            && pair.getArg1().isVariable()
            && pair.getArg2().isVariable();
    if (!comparesTwo
        || !(filter instanceof E_SameTerm
            || filter instanceof E_Equals
            || filter instanceof E_NotEquals)) {
      return Either.right(evaluated);
    }
    Condition<Homomorphism<Term>> same = ValueTest.same(terms.get(0), terms.get(1));
    Condition<Homomorphism<Term>> byTerm =
        (filter instanceof E_NotEquals) == wanted ? same.negate() : same;
    // Only two literals can be equal without being the same term.
    Condition<Homomorphism<Term>> literals =
        variables
            .map(variable -> condition(new E_IsLiteral(new ExprVar(variable)), true, visible).get())
            .reduce(Condition::and);
    return Either.right(
        filter instanceof E_SameTerm
            ? byTerm
            : literals.negate().and(byTerm).or(literals.and(evaluated)));
  }

  private static boolean isPure(Expr expression) {
    return !(expression instanceof Unstable
            || expression instanceof ExprSystem
            || expression instanceof E_Now
            || expression instanceof ExprFunctionOp)
        && (!expression.isFunction()
            || expression.getFunction().getArgs().stream().allMatch(FilterConditions::isPure));
  }

  /** It travels to a cluster as a query's text. */
  private static final class Evaluation implements Predicate<List<Term>>, Serializable {
    private static final long serialVersionUID = 1L;

    private final transient Expr expression;
    private final transient Expression compiled;
    private final transient List<Var> variables;

    /** For each input of the expression its place among the values, or -1 if it is never bound. */
    private final transient int[] places;

    private final boolean wanted;

    Evaluation(Expr expression, Seq<String> variables, boolean wanted) {
      this.expression = expression;
      this.compiled = new Expression(expression);
      this.variables = variables.map(Var::alloc).toJavaList();
      this.places =
          compiled.inputs().stream()
              .mapToInt(input -> variables.indexOf(input.getVarName()))
              .toArray();
      this.wanted = wanted;
    }

    @Override
    public boolean test(List<Term> values) {
      return Boolean.valueOf(wanted).equals(compiled.truth(new TermArguments(places, values)));
    }

    private Object writeReplace() {
      SerializationContext inFull = new SerializationContext(PrefixMapping.Factory.create());
      inFull.setUsePlainLiterals(false);
      IndentedLineBuffer text = new IndentedLineBuffer();
      FmtExprSPARQL.format(text, expression, inFull);
      return new Spelt(
          baseOf(expression).map(base -> "BASE <" + base + "> ").getOrElse("")
              + "ASK { FILTER("
              + text.asString()
              + ") }",
          Vector.ofAll(variables).map(Var::getName),
          wanted);
    }

    /** What IRI() resolves against. */
    private static Option<String> baseOf(Expr expression) {
      return expression instanceof E_IRI iri
          ? Option.of(iri.getParserBase())
          : expression.isFunction()
              ? Vector.ofAll(expression.getFunction().getArgs())
                  .flatMap(Evaluation::baseOf)
                  .headOption()
              : Option.none();
    }
  }

  private record Spelt(String text, Seq<String> variables, boolean wanted) implements Serializable {
    private Object readResolve() {
      JenaSystem.init();
      OpFilter filter =
          (OpFilter) Algebra.compile(QueryFactory.create(text, Syntax.syntaxSPARQL_11));
      return new Evaluation(filter.getExprs().get(0), variables, wanted);
    }
  }
}
