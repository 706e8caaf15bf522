package dev.poim.sparql.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.algebra.AlgebraGenerator;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.TableFactory;
import org.apache.jena.sparql.algebra.op.OpDistinct;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpSlice;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.core.VarExprList;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.syntax.ElementSubQuery;
import org.apache.jena.sparql.util.Context;

/** Jena's translation of the syntax to the operators of section 18.2, put right in two places. */
public final class Translation extends AlgebraGenerator {
  private Translation() {
    super(new Context());
  }

  public static Op of(org.apache.jena.query.Query query) {
    return query.getQueryPattern() == null ? OpTable.unit() : new Translation().compile(query);
  }

  public static Op of(org.apache.jena.sparql.syntax.Element pattern) {
    return new Translation().compile(pattern);
  }

  /** The parser has translated the pattern of an EXISTS in Jena's way. */
  public static Op of(ExprFunctionOp exists) {
    return of(exists.getElement());
  }

  /**
   * Even {@code SELECT *} is a scope. Without a projection, its filter would become the condition
   * of an OPTIONAL around it.
   */
  @Override
  protected Op compileElementSubquery(ElementSubQuery subquery) {
    Op rows = of(subquery.getQuery());
    return subquery.getQuery().isQueryResultStar()
        ? new OpProject(rows, subquery.getQuery().getProjectVars())
        : rows;
  }

  /**
   * A last VALUES comes before the expressions of SELECT, which may read it. So does HAVING, unless
   * it names one of them: the Recommendation would leave that unbound, but Jena allows it and
   * queries rely on it.
   */
  @Override
  protected Op compileModifiers(org.apache.jena.query.Query query, Op pattern) {
    VarExprList selected = query.getProject();
    Op op =
        query.hasGroupBy()
            ? OpGroup.create(pattern, query.getGroupBy(), query.getAggregators())
            : pattern;
    List<Expr> late = new ArrayList<>();
    for (Expr having : query.getHavingExprs()) {
      Expr test = ExprLib.replaceAggregateByVariable(having);
      if (test.getVarsMentioned().stream().anyMatch(selected::hasExpr)) {
        late.add(test);
      } else {
        op = OpFilter.filterDirect(new ExprList(test), op);
      }
    }
    if (query.hasValues()) {
      org.apache.jena.sparql.algebra.Table table = TableFactory.create(query.getValuesVariables());
      query.getValuesData().forEach(table::addBinding);
      op = OpJoin.create(op, OpTable.create(table));
    }
    for (Var name : selected.getVars()) {
      op =
          selected.hasExpr(name)
              ? OpExtend.create(
                  op, name, ExprLib.replaceAggregateByVariable(selected.getExpr(name)))
              : op;
    }
    op = late.isEmpty() ? op : OpFilter.filterDirect(new ExprList(late), op);
    if (query.hasOrderBy()) {
      op =
          new OpOrder(
              op,
              query.getOrderBy().stream()
                  .map(
                      key ->
                          new SortCondition(
                              ExprLib.replaceAggregateByVariable(key.getExpression()),
                              key.getDirection()))
                  .toList());
    }
    op =
        selected.isEmpty() || query.isQueryResultStar()
            ? op
            : new OpProject(op, selected.getVars());
    op = query.isDistinct() || query.isReduced() ? OpDistinct.create(op) : op;
    return query.hasLimit() || query.hasOffset()
        ? new OpSlice(op, query.getOffset(), query.getLimit())
        : op;
  }
}
