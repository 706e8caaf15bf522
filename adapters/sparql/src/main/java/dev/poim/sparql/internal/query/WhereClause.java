package dev.poim.sparql.internal.query;

import dev.poim.rules.Calculus;
import dev.poim.rules.Poim;
import dev.poim.sparql.internal.rules.Branch;
import dev.poim.sparql.internal.rules.BranchCompiler;
import dev.poim.sparql.internal.syntax.Safety;
import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.structures.Fact;
import dev.poim.structures.Multirelation;
import dev.poim.structures.Projection;
import dev.poim.structures.Structure;
import dev.poim.structures.io.InputException;
import dev.poim.triples.Blank;
import dev.poim.triples.Dataset;
import dev.poim.triples.RelationalGraph;
import dev.poim.triples.Term;
import dev.poim.triples.Variable;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.Table;
import org.apache.jena.sparql.algebra.TableFactory;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpDistinct;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpModifier;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.AggCount;

/** A query's algebra, and the ways to get its solutions. */
public final class WhereClause {
  private final String source;
  private final Op op;
  private final Either<String, Seq<Branch>> branches;
  private final Either<String, Seq<Branch>> underProjection;

  public WhereClause(String source, Op op) {
    this.source = source;
    this.op = Safety.checked(source, op);
    this.branches = BranchCompiler.of(op);
    Op projected = op instanceof OpDistinct distinct ? distinct.getSubOp() : op;
    this.underProjection =
        projected instanceof OpProject project
            ? BranchCompiler.of(project.getSubOp())
            : projected.equals(op) ? branches : BranchCompiler.of(projected);
  }

  /** The rules that it compiles to, or the name of what keeps it from being any. */
  public Either<String, Seq<Branch>> branches() {
    return branches;
  }

  /** The branches under the projection of a SELECT. */
  public Either<String, Seq<Branch>> selected() {
    return op instanceof OpDistinct ? branches : underProjection;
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

  public boolean holds(Dataset data, Calculus calculus) {
    if (branches.isRight() && calculus == Calculus.DIRECT) {
      return branches.get().exists(branch -> !branch.matches(data).isEmpty());
    }
    AtomicBoolean found = new AtomicBoolean();
    solve(data, calculus, solution -> found.getAndSet(true));
    return found.get();
  }

  public Multirelation<Term> table(Seq<Var> columns, Dataset data, Calculus calculus) {
    if (selected().isRight()) {
      return basicTable(selected().get(), columns, data, calculus, false);
    }
    if (calculus == Calculus.DIRECT && underProjection.exists(all -> all.size() == 1)) {
      return basicTable(underProjection.get(), columns, data, calculus, true);
    }
    Multirelation.Builder<Term> table = Multirelation.builder(columns.map(Var::getName));
    Structure.Builder<Term> names = data.toBuilder();
    Map<Term, Term> made = new HashMap<>();
    solve(
        data,
        calculus,
        solution -> {
          // Jena labels the blanks that BNODE makes at random.
          table.addRow(
              columns.map(
                  column ->
                      Option.of(solution.get(column))
                          .map(Nodes::toTerm)
                          .map(
                              term ->
                                  term instanceof Blank && !data.hasElement(term)
                                      ? made.computeIfAbsent(term, unused -> names.fresh())
                                      : term)));
          return true;
        });
    return table.build();
  }

  private void solve(Dataset data, Calculus calculus, Predicate<Binding> consumer) {
    Arq.solve(
        calculus == Calculus.DIRECT ? counted(op, data) : tabulated(op, data, calculus),
        data,
        consumer);
  }

  /** COUNT(*) of rules needs no solution to be visited. */
  private static Op counted(Op op, Dataset data) {
    if (op instanceof OpGroup group
        && group.getGroupVars().isEmpty()
        && group.getAggregators().size() == 1
        && group.getAggregators().get(0).getAggregator() instanceof AggCount) {
      for (Seq<Branch> branches : BranchCompiler.of(group.getSubOp())) {
        BigInteger count =
            branches
                .map(branch -> BigInteger.valueOf(branch.matches(data).count()))
                .reduce(BigInteger::add);
        return OpExtend.create(
            OpTable.unit(), group.getAggregators().get(0).getVar(), NodeValue.makeInteger(count));
      }
    }
    return op instanceof OpModifier || op instanceof OpExtend
        ? ((Op1) op).copy(counted(((Op1) op).getSubOp(), data))
        : op;
  }

  /** The algebra with each part that reads the data replaced by its table under a calculus. */
  private Op tabulated(Op op, Dataset data, Calculus calculus) {
    Either<String, Seq<Branch>> basic = BranchCompiler.of(op);
    if (basic.isRight()) {
      Seq<Var> columns =
          basic
              .get()
              .flatMap(branch -> branch.bound().keySet())
              .distinct()
              .filter(variable -> !Var.isBlankNodeVar(variable));
      Table table = TableFactory.create(columns.toJavaList());
      Nodes.rowSet(basicTable(basic.get(), columns, data, calculus, false))
          .forEachRemaining(table::addBinding);
      return OpTable.create(table);
    }
    if (op instanceof OpTable) {
      return op;
    }
    if (op instanceof OpPath
        || op instanceof OpGraph
        || hasExists(op)
        || !(op instanceof Op1 || op instanceof Op2 || op instanceof OpSequence)) {
      throw new InputException(
          source,
          "the "
              + calculus.name().toLowerCase(Locale.ROOT)
              + "-level calculus cannot serve "
              + (op instanceof OpPath || op instanceof OpGraph
                  ? BranchCompiler.describe(op)
                  : "EXISTS around or over more than basic patterns")
              + "; use --calculus direct");
    }
    if (op instanceof OpSequence sequence) {
      return Vector.ofAll(sequence.getElements())
          .map(part -> tabulated(part, data, calculus))
          .reduce(OpJoin::create);
    }
    return op instanceof Op2 pair
        ? pair.copy(
            tabulated(pair.getLeft(), data, calculus), tabulated(pair.getRight(), data, calculus))
        : ((Op1) op).copy(tabulated(((Op1) op).getSubOp(), data, calculus));
  }

  /** Does one of the operator's own expressions read the data? */
  private static boolean hasExists(Op op) {
    Op alone =
        op instanceof Op1 unary
            ? unary.copy(OpTable.unit())
            : op instanceof Op2 pair ? pair.copy(OpTable.empty(), OpTable.empty()) : OpTable.unit();
    AtomicBoolean found = new AtomicBoolean();
    Transformer.transform(
        new TransformCopy(),
        new ExprTransformCopy() {
          @Override
          public Expr transform(ExprFunctionOp exists, ExprList arguments, Op pattern) {
            found.set(true);
            return exists;
          }
        },
        alone);
    return found.get();
  }

  private static Multirelation<Term> basicTable(
      Seq<Branch> branches, Seq<Var> columns, Dataset data, Calculus calculus, boolean distinct) {
    var category = Dataset.category();
    Seq<String> names = columns.map(Var::getName);
    return Multirelation.concat(
        branches.map(
            branch -> {
              if (calculus == Calculus.DIRECT) {

                Projection<Term> projection =
                    category.project(
                        branch.compiled().diagram(),
                        data,
                        branch.compiled().condition(),
                        names,
                        columns.map(column -> Option.of(branch.bound().get(column))));
                return distinct ? projection.distinctRows() : projection.rows();
              }
              Seq<Fact<Term>> row =
                  Vector.ofAll(
                      RelationalGraph.template(
                              columns
                                  .filter(branch.bound()::containsKey)
                                  .map(column -> Variable.named(column.getName())))
                          .facts());
              return RelationalGraph.toMultirelation(
                  Poim.in(category)
                      .result(branch.rule(category, row), data, calculus)
                      .get()
                      .defaultGraph(),
                  names);
            }));
  }
}
