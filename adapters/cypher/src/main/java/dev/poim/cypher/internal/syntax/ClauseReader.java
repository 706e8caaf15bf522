package dev.poim.cypher.internal.syntax;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.AddPropContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ClauseContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.MatchClauseContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.NodeLabelsContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PropertyExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.RemoveLabelsContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.RemovePropContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.SetLabelsContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.SetPropContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.SetPropsContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.VariableContext;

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
          && create.properties().flatMap(Expression::reads).exists(slot -> slot >= firstCreated)) {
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

  Seq<Clause> finish(Token lastStart) {
    flushCreates();
    Clause last = requireNonNull(last());
    if (!Statement.writes(last) && !(last instanceof Clause.Project project && project.returns())) {
      throw scope.fault(
          lastStart,
          "a query cannot end with "
              + lastStart.getText()
              + "; add RETURN, CREATE, SET, REMOVE or DELETE");
    }
    return Vector.ofAll(clauses);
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
      return new CreateReader(scope).read(clause.createClause());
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
      return new Clause.Unwind(line, list, scope.declare(name, Scope.Kind.UNKNOWN));
    }
    if (clause.setClause() != null) {
      return new Clause.Assign(
          line, Vector.ofAll(clause.setClause().setItem()).flatMap(this::assignments));
    }
    if (clause.removeClause() != null) {
      return new Clause.Assign(
          line, Vector.ofAll(clause.removeClause().removeItem()).flatMap(this::assignments));
    }
    if (clause.deleteClause() != null) {
      Seq<Expression> targets =
          Vector.ofAll(clause.deleteClause().expression()).map(expressions::plain);
      return clause.deleteClause().DETACH() == null
          ? new Clause.Delete(line, targets, Vector.empty())
          : new Clause.Delete(line, Vector.empty(), targets);
    }
    throw scope.unsupported(
        clause,
        clause.loadCSVClause() != null
            ? "LOAD CSV"
            : clause.getStart().getText().toUpperCase(Locale.ROOT)
                + (clause.orderBySkipLimitClause() != null ? " without WITH" : ""));
  }

  private Seq<Clause.Assignment> assignments(ParserRuleContext item) {
    if (item instanceof SetPropContext set) {
      return property(set.propertyExpression(), expressions.plain(set.expression()));
    }
    if (item instanceof RemovePropContext remove) {
      return property(remove.propertyExpression(), ExpressionReader.NULL);
    }
    if (item instanceof AddPropContext add) {
      return Vector.of(
          assignment(
              Clause.Change.MERGE_PROPERTIES,
              add.variable(),
              "",
              expressions.plain(add.expression())));
    }
    if (item instanceof SetPropsContext set) {
      return Vector.of(
          assignment(
              Clause.Change.REPLACE_PROPERTIES,
              set.variable(),
              "",
              expressions.plain(set.expression())));
    }
    if (item instanceof SetLabelsContext set) {
      return labels(Clause.Change.ADD_LABEL, set.variable(), set.nodeLabels());
    }
    if (item instanceof RemoveLabelsContext remove) {
      return labels(Clause.Change.REMOVE_LABEL, remove.variable(), remove.nodeLabels());
    }
    throw scope.unsupported(item, Lexemes.describe(item) + " (" + Lexemes.source(item) + ")");
  }

  private Seq<Clause.Assignment> property(PropertyExpressionContext target, Expression value) {
    if (target.property().size() > 1) {
      throw scope.unsupported(target, "setting a property of a property");
    }
    return Vector.of(
        new Clause.Assignment(
            Clause.Change.PROPERTY,
            expressions.of(target.expression1()),
            Lexemes.name(target.property(0).propertyKeyName()),
            value));
  }

  private Seq<Clause.Assignment> labels(
      Clause.Change change, VariableContext owner, NodeLabelsContext labels) {
    labels.dynamicLabelType().forEach(label -> scope.refuse(label, "a dynamic label"));
    return Vector.ofAll(labels.labelType())
        .map(
            label ->
                assignment(
                    change,
                    owner,
                    Lexemes.name(label.symbolicNameString()),
                    ExpressionReader.TRUE));
  }

  private Clause.Assignment assignment(
      Clause.Change change, VariableContext owner, String name, Expression value) {
    return new Clause.Assignment(change, new Expression.Variable(scope.slotOf(owner)), name, value);
  }
}
