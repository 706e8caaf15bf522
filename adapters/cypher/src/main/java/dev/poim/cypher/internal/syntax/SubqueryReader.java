package dev.poim.cypher.internal.syntax;

import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.Locale;
import org.antlr.v4.runtime.ParserRuleContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.CollectExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.CountExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ExistsExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.MatchModeContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PathPatternNonEmptyContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PatternComprehensionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PatternExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PatternListContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.RegularQueryContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.SingleQueryContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.WhereClauseContext;

/** Reads the patterns and the queries that stand in an expression. */
record SubqueryReader(Scope scope, ExpressionReader expressions) {
  Expression of(ParserRuleContext context) {
    int line = context.getStart().getLine();
    if (context instanceof PatternExpressionContext pattern) {
      PathPatternNonEmptyContext chain = pattern.pathPatternNonEmpty();
      return new Expression.Subpattern(
          "exists",
          new MatchReader(scope, false)
              .chain(null, chain.nodePattern(), chain.relationshipPattern())
              .build(line, false),
          ExpressionReader.TRUE);
    }
    if (context instanceof PatternComprehensionContext list) {
      PathPatternNonEmptyContext chain = list.pathPatternNonEmpty();
      Clause.Match match =
          new MatchReader(scope, true)
              .chain(list.variable(), chain.nodePattern(), chain.relationshipPattern())
              .filter(list.whereExp)
              .build(line, false);
      return new Expression.Subpattern("collect", match, expressions.plain(list.barExp));
    }
    if (!(context instanceof ExistsExpressionContext
        || context instanceof CountExpressionContext
        || context instanceof CollectExpressionContext)) {
      throw scope.unsupported(context, "the " + Lexemes.describe(context));
    }
    String kind = context.getStart().getText().toLowerCase(Locale.ROOT);
    RegularQueryContext query = context.getRuleContext(RegularQueryContext.class, 0);
    if (query != null) {
      return scope.importing(() -> query(kind, query));
    }
    scope.refuse(context.getRuleContext(MatchModeContext.class, 0), "a match mode");
    return new Expression.Subpattern(
        kind,
        new MatchReader(scope, true)
            .patterns(context.getRuleContext(PatternListContext.class, 0))
            .where(context.getRuleContext(WhereClauseContext.class, 0))
            .build(line, false),
        ExpressionReader.TRUE);
  }

  private Expression query(String kind, RegularQueryContext query) {
    int firstSlot = scope.slots();
    UnionReader union = new UnionReader(scope);
    for (SingleQueryContext branch : query.singleQuery()) {
      ClauseReader clauses = new ClauseReader(scope);
      branch.clause().forEach(clauses::add);
      if (clauses.clauses().exists(Statement::writes)) {
        throw scope.fault(branch, "a subquery in an expression cannot write");
      }
      int position = query.children.indexOf(branch);
      union.add(
          branch.getStart(),
          clauses.clauses(),
          position > 0 && !query.getChild(position - 1).getText().equalsIgnoreCase("all"));
    }
    Statement body = union.build();
    if (kind.equals("collect") && !body.columns().exists(columns -> columns.size() == 1)) {
      throw scope.fault(query, "COLLECT needs a query that returns one column");
    }
    Seq<Clause> clauses = body.branches().flatMap(branch -> branch);
    // A lone pattern is planned once for all the rows, and can be a condition inside the matcher.
    Option<Expression> result =
        clauses.size() == 1
            ? Option.some(ExpressionReader.TRUE)
            : clauses.size() == 2
                    && clauses.last() instanceof Clause.Project last
                    && last.returns()
                    && last.isPlain()
                ? Option.some(
                    kind.equals("collect")
                        ? last.items().head().expression()
                        : ExpressionReader.TRUE)
                : Option.none();
    return body.branches().size() == 1
            && result.isDefined()
            && clauses.head() instanceof Clause.Match match
            && !match.optional()
        ? new Expression.Subpattern(kind, match, result.get())
        : new Expression.Subquery(
            kind,
            body,
            clauses.flatMap(Clause::reads).filter(slot -> slot < firstSlot).toJavaSet());
  }
}
