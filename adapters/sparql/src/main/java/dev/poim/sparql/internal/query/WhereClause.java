package dev.poim.sparql.internal.query;

import dev.poim.rules.Calculus;
import dev.poim.sparql.internal.expressions.Expression;
import dev.poim.sparql.internal.rules.Branch;
import dev.poim.sparql.internal.rules.BranchCompiler;
import dev.poim.sparql.internal.syntax.Safety;
import dev.poim.sparql.internal.syntax.Translation;
import dev.poim.sparql.internal.write.RowWriter;
import dev.poim.structures.Multirelation;
import dev.poim.structures.internal.algebra.Algebra;
import dev.poim.structures.internal.algebra.Elements;
import dev.poim.structures.internal.algebra.Operator;
import dev.poim.triples.Dataset;
import dev.poim.triples.Term;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.op.OpModifier;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunctionOp;

/** A query's tree with its modifiers, and the ways to get its solutions. */
public final class WhereClause {
  final String source;
  private final Op op;
  private final Either<String, Seq<Branch>> branches;
  private final Either<String, Seq<Branch>> selected;

  /** Expressions do not depend on the data, so each is compiled once. */
  private final Map<Expr, Expression> expressions =
      Collections.synchronizedMap(new IdentityHashMap<>());

  private final Map<Expr, Op> patterns = Collections.synchronizedMap(new IdentityHashMap<>());

  public WhereClause(String source, Op op) {
    this.source = source;
    this.op = Safety.checked(source, op);
    this.branches = BranchCompiler.of(op);
    this.selected =
        op instanceof OpProject project ? BranchCompiler.of(project.getSubOp()) : branches;
  }

  /** The rules that it compiles to, or the name of what keeps it from being any. */
  public Either<String, Seq<Branch>> branches() {
    return branches;
  }

  /** The branches under the projection of a SELECT. */
  public Either<String, Seq<Branch>> selected() {
    return selected;
  }

  /** Could a solution bind the variable? */
  public boolean mentions(Var variable) {
    Op inner = op;
    while (inner instanceof OpModifier modifier) {
      inner = modifier.getSubOp();
    }
    return OpVars.visibleVars(inner).contains(variable)
        || OpVars.mentionedVars(inner).contains(variable);
  }

  Op patternOf(ExprFunctionOp exists) {
    return patterns.computeIfAbsent(exists, unused -> Translation.of(exists));
  }

  Expression compiled(Expr expression) {
    return expressions.computeIfAbsent(expression, Expression::new);
  }

  /** The compiled query of one run, with a variable for each column. */
  static final class Solutions {
    final Algebra<Term> algebra;
    final Operator rows;
    final int[] columns;

    private Solutions(QueryRun run, Op op, Seq<Var> names) {
      PatternCompiler compiler = new PatternCompiler(run);
      this.algebra = run.algebra;
      this.rows = compiler.compile(op);
      this.columns = compiler.variables(names.asJava());
    }
  }

  Solutions solutions(Seq<Var> columns, Dataset data, Calculus calculus) {
    return new Solutions(new QueryRun(this, data, calculus, Map.of()), op, columns);
  }

  public boolean holds(Dataset data, Calculus calculus) {
    Solutions all = solutions(Vector.empty(), data, calculus);
    return all.algebra.holds(all.rows);
  }

  public Multirelation<Term> table(Seq<Var> columns, Dataset data, Calculus calculus) {
    Solutions all = solutions(columns, data, calculus);
    return all.algebra.table(all.rows, columns.map(Var::getName), all.columns);
  }

  /** Writes the rows as they are found, and tells their number. */
  public long write(Seq<Var> columns, Dataset data, Calculus calculus, RowWriter out) {
    Solutions all = solutions(columns, data, calculus);
    long[] count = new long[1];
    IntFunction<String> cells = out.remembering(all.algebra.elements()::decode);
    all.algebra.stream(
        all.rows,
        all.columns,
        (block, rows) -> {
          count[0] += rows;
          out.writeRows(
              rows,
              (row, column) ->
                  block[column][row] == Elements.UNBOUND ? null : cells.apply(block[column][row]));
        });

    return count[0];
  }

  /** Runs the query, and tells its plan with the expected and the real numbers of rows. */
  public String plan(
      Seq<Var> columns, boolean needsOneRow, Dataset data, Map<String, String> prefixes) {
    Solutions all = new Solutions(new QueryRun(this, data, Calculus.DIRECT, prefixes), op, columns);
    return all.algebra.explain(needsOneRow ? all.rows.slice(0, 1) : all.rows, all.columns);
  }
}
