package dev.poim.sparql.internal.syntax;

import java.util.Collection;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryParseException;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.core.VarExprList;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.lang.SyntaxVarScope;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementBind;
import org.apache.jena.sparql.syntax.ElementFilter;
import org.apache.jena.sparql.syntax.ElementSubQuery;
import org.apache.jena.sparql.syntax.ElementVisitorBase;
import org.apache.jena.sparql.syntax.ElementWalker;

/**
 * The variable of an AS must not be in scope already (section 18.2.1). Jena checks that for BIND
 * and SELECT against their pattern, but not for GROUP BY, a last VALUES or the inside of an EXISTS.
 * GROUP BY itself may reuse a variable of the pattern.
 */
final class Scoping {
  private Scoping() {}

  static void check(Query query) {
    Element pattern = query.getQueryPattern();
    if (pattern != null) {
      check(pattern);
    }
    checkNew(query.getProject(), query.getGroupBy().getVars(), "GROUP BY");
    if (query.hasValues()) {
      checkNew(query.getProject(), query.getValuesVariables(), "VALUES");
    }
    query.getProject().forEachExpr((name, expression) -> check(expression));
    query.getGroupBy().forEachExpr((name, expression) -> check(expression));
    query.getHavingExprs().forEach(Scoping::check);
    if (query.hasOrderBy()) {
      query.getOrderBy().forEach(key -> check(key.getExpression()));
    }
  }

  static void check(Element pattern) {
    ElementWalker.walk(
        pattern,
        new ElementVisitorBase() {
          @Override
          public void visit(ElementSubQuery subquery) {
            check(subquery.getQuery());
          }

          @Override
          public void visit(ElementFilter filter) {
            check(filter.getExpr());
          }

          @Override
          public void visit(ElementBind bind) {
            check(bind.getExpr());
          }
        });
  }

  private static void check(Expr expression) {
    if (expression instanceof ExprFunctionOp exists) {
      SyntaxVarScope.checkElement(exists.getElement());
      check(exists.getElement());
    } else if (expression instanceof ExprFunction function) {
      function.getArgs().forEach(Scoping::check);
    } else if (expression instanceof ExprAggregator aggregate) {
      ExprList arguments = aggregate.getAggregator().getExprList();
      if (arguments != null) {
        arguments.forEach(Scoping::check);
      }
    }
  }

  private static void checkNew(VarExprList assigned, Collection<Var> inScope, String origin) {
    for (Var name : assigned.getVars()) {
      if (assigned.hasExpr(name) && inScope.contains(name)) {
        throw new QueryParseException(
            "SELECT has AS %s, but %1$s is already in scope from %s; choose another name"
                .formatted(name, origin),
            0,
            0);
      }
    }
  }
}
