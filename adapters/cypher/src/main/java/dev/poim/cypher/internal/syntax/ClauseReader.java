package dev.poim.cypher.internal.syntax;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.poim.cypher.internal.values.Type;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ClauseContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ForeachClauseContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.MatchClauseContext;

/**
 * Reads the clauses of one branch of a statement. Neighbours that can run as one step are joined.
 */
final class ClauseReader {
  private static final int MOST_READING_CLAUSES = 500;

  private final Scope scope;
  private final ExpressionReader expressions;
  private final List<Clause> clauses = new ArrayList<>();
  private final List<Clause.Create> creates = new ArrayList<>();
  private int reading;
  private boolean hasMerged;

  /** The first slot that the waiting CREATE clauses bind. */
  private int firstCreated;

  ClauseReader(Scope scope) {
    this.scope = scope;
    this.expressions = new ExpressionReader(scope);
  }

  void add(ClauseContext context) {
    if (creates.isEmpty() && last() instanceof Clause.Project project && project.returns()) {
      throw scope.fault(context, "RETURN must be the last clause");
    }
    Clause clause = read(context, context.getStart().getLine());
    reading = Statement.writes(clause) ? 0 : reading + 1;
    if (reading > MOST_READING_CLAUSES) {
      throw scope.limit(
          context, "a query may have " + MOST_READING_CLAUSES + " reading clauses in a row");
    }
    if (clause instanceof Clause.Create create) {
      // A later CREATE may read the properties of what an earlier one made.
      if (!creates.isEmpty()
          && Clause.readsOf(create.expressions()).stream().anyMatch(slot -> slot >= firstCreated)) {
        flushCreates();
      }
      if (creates.isEmpty()) {
        firstCreated =
            create
                .nodes()
                .map(Clause.NewNode::slot)
                .appendAll(create.edges().map(Clause.NewEdge::slot))
                .min()
                .get();
      }
      creates.add(create);
      return;
    }
    flushCreates();
    if (clause instanceof Clause.Delete delete && last() instanceof Clause.Delete earlier) {
      clauses.set(
          clauses.size() - 1,
          new Clause.Delete(
              earlier.line(),
              earlier.plain().appendAll(delete.plain()),
              earlier.detached().appendAll(delete.detached())));
    } else if (clause instanceof Clause.Match match
        && last() instanceof Clause.Match earlier
        && canJoin(earlier, match)) {
      clauses.set(
          clauses.size() - 1,
          new Clause.Match(
              earlier.line(),
              false,
              earlier.nodes().appendAll(match.nodes()).distinct(),
              earlier.edges().appendAll(match.edges()),
              earlier.paths().appendAll(match.paths()),
              earlier.predicates().appendAll(match.predicates()),
              Sets.union(earlier.binds(), match.binds()).immutableCopy()));
    } else {
      clauses.add(clause);
    }
  }

  private @Nullable Clause last() {
    return Iterables.getLast(clauses, null);
  }

  private static boolean canJoin(Clause.Match first, Clause.Match second) {
    return !first.optional()
        && !first.isRandom()
        && !second.optional()
        && second
            .edges()
            .forAll(edge -> second.binds().contains(edge.slot()) && edge.walk().isEmpty());
  }

  private void flushCreates() {
    if (!creates.isEmpty()) {
      Seq<Clause.Create> all = Vector.ofAll(creates);
      clauses.add(
          new Clause.Create(
              all.head().line(),
              gather(all, Clause.Create::old).filter(slot -> slot < firstCreated).distinct(),
              gather(all, Clause.Create::nodes),
              gather(all, Clause.Create::edges),
              gather(all, Clause.Create::paths)));
      creates.clear();
    }
  }

  private static <T> Seq<T> gather(Seq<Clause.Create> all, Function<Clause.Create, Seq<T>> part) {
    return Vector.ofAll(Lists.newArrayList(Iterables.concat(all.map(part))));
  }

  Seq<Clause> clauses() {
    flushCreates();
    return Vector.ofAll(clauses);
  }

  /** The clauses, which must make a whole query. */
  Seq<Clause> finish(Token lastStart) {
    Seq<Clause> all = clauses();
    Clause last = all.last();
    if (!Statement.writes(last) && !(last instanceof Clause.Project project && project.returns())) {
      throw scope.fault(
          lastStart,
          "a query cannot end with "
              + lastStart.getText()
              + "; add RETURN, CREATE, MERGE, SET, REMOVE or DELETE");
    }
    return all;
  }

  private Clause read(ClauseContext clause, int line) {
    if (clause.matchClause() != null) {
      MatchClauseContext match = clause.matchClause();
      scope.refuse(match.matchMode(), "a match mode");
      match.hint().forEach(hint -> scope.refuse(hint, "the hint USING"));
      return new MatchReader(scope, true)
          .patterns(match.patternList())
          .where(match.whereClause())
          .build(line, match.OPTIONAL() != null);
    }
    if (clause.createClause() != null) {
      CreateReader reader = new CreateReader(scope, false);
      clause.createClause().patternList().pattern().forEach(reader::add);
      return reader.build(line);
    }
    if (clause.mergeClause() != null) {
      hasMerged = true;
      return new MergeReader(scope).read(clause.mergeClause());
    }
    if (clause.foreachClause() != null) {
      return scope.nested(() -> foreach(clause.foreachClause(), line));
    }
    if (clause.returnClause() != null) {
      return new ProjectionReader(scope).read(clause.returnClause().returnBody(), null, true);
    }
    if (clause.withClause() != null) {
      return new ProjectionReader(scope)
          .read(clause.withClause().returnBody(), clause.withClause().whereClause(), false);
    }
    if (clause.unwindClause() != null) {
      Expression list = expressions.plain(clause.unwindClause().expression());
      String name = Lexemes.name(clause.unwindClause().variable());
      if (scope.find(name).isDefined()) {
        throw scope.fault(clause, "the variable " + name + " is already defined");
      }
      return new Clause.Unwind(line, list, scope.declare(name, Type.ANY));
    }
    if (clause.setClause() != null || clause.removeClause() != null) {
      return new Clause.Assign(
          line,
          new SetReader(scope, expressions)
              .items(
                  clause.setClause() != null
                      ? clause.setClause().setItem()
                      : clause.removeClause().removeItem()),
          hasMerged);
    }
    if (clause.deleteClause() != null) {
      Seq<Expression> targets =
          Vector.ofAll(clause.deleteClause().expression())
              .map(
                  target ->
                      scope.types.require(
                          target,
                          expressions.plain(target),
                          Type.NODE,
                          Type.RELATIONSHIP,
                          Type.PATH));
      return clause.deleteClause().DETACH() == null
          ? new Clause.Delete(line, targets, Vector.empty())
          : new Clause.Delete(line, Vector.empty(), targets);
    }
    throw scope.unsupported(
        clause,
        clause.loadCSVClause() != null
            ? "LOAD CSV"
            : clause.callClause() != null || clause.subqueryClause() != null
                ? "CALL"
                : clause.getStart().getText().toUpperCase(Locale.ROOT)
                    + (clause.orderBySkipLimitClause() != null ? " without WITH" : ""));
  }

  private Clause foreach(ForeachClauseContext loop, int line) {
    Expression list = expressions.plain(loop.expression());
    int slot = scope.declare(Lexemes.name(loop.variable()), Type.ANY);
    ClauseReader body = new ClauseReader(scope);
    loop.clause().forEach(body::add);
    if (!body.clauses().forAll(Statement::writes)) {
      throw scope.fault(loop, "FOREACH can hold only clauses that write");
    }
    return new Clause.Foreach(line, list, slot, body.clauses());
  }
}
