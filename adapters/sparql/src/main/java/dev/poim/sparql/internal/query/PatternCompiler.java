package dev.poim.sparql.internal.query;

import com.google.common.collect.Lists;
import dev.poim.rules.Calculus;
import dev.poim.sparql.internal.expressions.Aggregates;
import dev.poim.sparql.internal.expressions.Expression;
import dev.poim.sparql.internal.rules.Branch;
import dev.poim.sparql.internal.rules.BranchCompiler;
import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.structures.Multirelation;
import dev.poim.structures.internal.algebra.Aggregate;
import dev.poim.structures.internal.algebra.Algebra;
import dev.poim.structures.internal.algebra.Formula;
import dev.poim.structures.internal.algebra.Operator;
import dev.poim.structures.internal.algebra.SortKey;
import dev.poim.structures.io.InputException;
import dev.poim.triples.Term;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpDistinctReduced;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpModifier;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpSlice;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.core.VarExprList;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprList;
import org.jspecify.annotations.Nullable;

/**
 * Compiles Jena's tree of a query, which is that of section 18.2, to the algebra. One compiler
 * serves one scope of variables and one active graph. Under the high-level or the low-level
 * calculus, each part that is rules is computed by that calculus, and becomes a table.
 */
final class PatternCompiler {
  private final QueryRun run;
  private final Algebra<Term> algebra;
  private final Map<Var, Integer> scope;
  private final ActiveGraph graph;

  /** The variables that have been looked up, here or in a compiler for a part. */
  private final Set<Var> seen;

  PatternCompiler(QueryRun run) {
    this(run, new LinkedHashMap<>(), new ActiveGraph(run.algebra), new HashSet<>());
  }

  private PatternCompiler(QueryRun run, Map<Var, Integer> scope, ActiveGraph graph, Set<Var> seen) {
    this.run = run;
    this.algebra = run.algebra;
    this.scope = scope;
    this.graph = graph;
    this.seen = seen;
  }

  int variable(Var name) {
    seen.add(name);
    return scope.computeIfAbsent(
        name, unused -> algebra.variable(name.toString().replace("?.", "?_")));
  }

  int[] variables(List<Var> names) {
    int[] variables = new int[names.size()];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = variable(names.get(i));
    }
    return variables;
  }

  private int term(Node node) {
    return Var.isVar(node) ? variable(Var.alloc(node)) : algebra.constant(Nodes.toTerm(node));
  }

  Operator compile(Op op) {
    Seq<Branch> branches =
        run.calculus == Calculus.DIRECT ? null : BranchCompiler.of(op).getOrNull();
    if (branches != null) {
      Seq<Var> columns =
          branches
              .flatMap(branch -> branch.bound().keySet())
              .distinct()
              .filter(name -> !Var.isBlankNodeVar(name));
      Multirelation<Term> table = run.table(branches, columns);
      return run.values(variables(columns.asJava()), table.size(), table::get);
    }
    if (op instanceof OpBGP basic) {
      List<Operator> triples = new ArrayList<>();
      for (org.apache.jena.graph.Triple triple : basic.getPattern()) {
        triples.add(
            graph.triple(
                term(triple.getSubject()), term(triple.getPredicate()), term(triple.getObject())));
      }
      return algebra.join(triples);
    }
    if (op instanceof OpPath path) {
      run.requireDirect(BranchCompiler.describe(op));
      return graph.path(
          term(path.getTriplePath().getSubject()),
          path.getTriplePath().getPath(),
          term(path.getTriplePath().getObject()));
    }
    if (op instanceof OpTable table) {
      List<Var> columns = table.getTable().getVars().stream().distinct().toList();
      List<Binding> rows = Lists.newArrayList(table.getTable().rows());
      return run.values(
          variables(columns),
          rows.size(),
          (row, column) -> Option.of(rows.get(row).get(columns.get(column))).map(Nodes::toTerm));
    }
    if (op instanceof OpGraph named) {
      run.requireDirect(BranchCompiler.describe(op));
      return inGraph(named.getNode(), named.getSubOp());
    }
    if (op instanceof OpMinus minus) {
      return compile(minus.getLeft()).minus(compile(minus.getRight()));
    }
    return op instanceof OpModifier || op instanceof OpGroup
        ? modify((Op1) op)
        : combine(op, this::compile);
  }

  /**
   * The operators that treat the rows of each graph apart by themselves, over parts that {@code
   * part} compiles.
   */
  private Operator combine(Op op, Function<Op, Operator> part) {
    if (op instanceof OpJoin || op instanceof OpSequence || op instanceof OpUnion) {
      List<Operator> parts = operands(op).stream().map(part).toList();
      return op instanceof OpUnion ? algebra.union(parts) : algebra.join(parts);
    }
    if (op instanceof OpLeftJoin optional) {
      return part.apply(optional.getLeft())
          .leftJoin(
              part.apply(optional.getRight()),
              conjuncts(optional.getExprs()).stream().map(this::condition).toList());
    }
    if (op instanceof OpFilter filter) {
      Operator rows = part.apply(filter.getSubOp());
      for (Expr conjunct : conjuncts(filter.getExprs())) {
        rows = filter(rows, conjunct);
      }
      return rows;
    }
    if (op instanceof OpExtend extend) {
      Operator rows = part.apply(extend.getSubOp());
      if (!(extend.getSubOp() instanceof OpExtend)) {
        scope.remove(Expression.SOLUTION.asVar());
      }
      for (Var name : extend.getVarExprList().getVars()) {
        rows = bind(rows, variable(name), extend.getVarExprList().getExpr(name));
      }
      return rows;
    }
    throw new InputException(
        run.where.source, BranchCompiler.describe(op) + " is not part of SPARQL 1.1");
  }

  /** Jena nests a long chain of joins or unions to the left. */
  private static List<Op> operands(Op op) {
    if (op instanceof OpSequence sequence) {
      return sequence.getElements();
    }
    List<Op> operands = new ArrayList<>();
    Op rest = op;
    for (; rest.getClass() == op.getClass(); rest = ((Op2) rest).getLeft()) {
      operands.add(((Op2) rest).getRight());
    }
    operands.add(rest);
    return Lists.reverse(operands);
  }

  private Operator inGraph(Node name, Op pattern) {
    int term = term(name);
    if (!Var.isVar(name)) {
      Operator rows =
          new PatternCompiler(run, scope, new ActiveGraph(algebra, term), seen).compile(pattern);
      return needsTriple(pattern) || run.data.names().contains(Nodes.toTerm(name))
          ? rows
          : algebra.union(List.of());
    }
    Set<Var> inside = new HashSet<>();
    Operator rows =
        new PatternCompiler(run, scope, new ActiveGraph(algebra, term), inside)
            .inEachGraph(term, pattern);
    seen.addAll(inside);
    if (!inside.contains(Var.alloc(name)) || pattern instanceof OpBGP) {
      return rows;
    }
    // Inside the pattern the variable is not bound by GRAPH.
    int hidden = algebra.variable("?_graph");
    return new PatternCompiler(run, scope, new ActiveGraph(algebra, hidden), seen)
        .inEachGraph(hidden, pattern)
        .copy(hidden, term);
  }

  private static boolean needsTriple(Op op) {
    return op instanceof OpBGP basic && !basic.getPattern().isEmpty();
  }

  /** The rows of a pattern in every named graph, each with the name of its graph. */
  private Operator inEachGraph(int name, Op op) {
    if (needsTriple(op)) {
      return compile(op);
    }
    if (op instanceof OpJoin
        || op instanceof OpSequence
        || op instanceof OpUnion
        || op instanceof OpLeftJoin
        || op instanceof OpFilter
        || op instanceof OpExtend) {
      return combine(op, part -> inEachGraph(name, part));
    }
    Seq<Term> names = run.data.names();
    return run.values(new int[] {name}, names.size(), (row, column) -> Option.some(names.get(row)))
        .lateral(compile(op));
  }

  private Operator modify(Op1 op) {
    if (op instanceof OpProject project) {
      Map<Var, Integer> inner = new LinkedHashMap<>();
      project.getVars().forEach(name -> inner.put(name, variable(name)));
      return new PatternCompiler(run, inner, graph, new HashSet<>())
          .compile(op.getSubOp())
          .project(variables(project.getVars()));
    }
    Operator rows = compile(op.getSubOp());
    if (op instanceof OpSlice slice) {
      return rows.slice(
          Math.max(0, slice.getStart()),
          slice.getLength() == org.apache.jena.query.Query.NOLIMIT
              ? Long.MAX_VALUE
              : slice.getLength());
    }
    if (op instanceof OpOrder order) {
      List<SortKey<?>> keys = new ArrayList<>();
      for (SortCondition key : order.getConditions()) {
        int variable = variableFor(key.getExpression());
        boolean isDescending = key.getDirection() == org.apache.jena.query.Query.ORDER_DESCENDING;
        rows = bind(rows, variable, key.getExpression());
        keys.add(
            Aggregates.sortKey(
                () -> key.getExpression() + (isDescending ? " descending" : ""),
                variable,
                isDescending,
                algebra.elements()));
      }
      return rows.orderBy(keys);
    }
    return op instanceof OpGroup group
        ? group(rows, group)
        : op instanceof OpDistinctReduced ? rows.distinct(visible(rows)) : rows;
  }

  /** The variables that {@code *} stands for. */
  private int[] visible(Operator rows) {
    IntStream.Builder visible = IntStream.builder();
    scope.forEach(
        (name, variable) -> {
          if (Var.isNamedVar(name)
              && !name.equals(Expression.SOLUTION.asVar())
              && rows.possible().contains(variable)) {
            visible.add(variable);
          }
        });
    return visible.build().toArray();
  }

  private Operator group(Operator pattern, OpGroup group) {
    Operator rows = pattern;
    VarExprList keys = group.getGroupVars();
    List<Var> names = keys.getVars().stream().distinct().toList();
    int[] columns = variables(names);
    for (int i = 0; i < columns.length; i++) {
      if (keys.hasExpr(names.get(i))) {
        // A key may reuse a variable of the pattern, which other keys and the aggregates still
        // read.
        columns[i] =
            pattern.possible().contains(columns[i]) ? algebra.variable("?_key") : columns[i];
        rows = bind(rows, columns[i], keys.getExpr(names.get(i)));
      }
    }
    List<Aggregate> aggregates = new ArrayList<>();
    for (ExprAggregator aggregate : group.getAggregators()) {
      ExprList arguments = aggregate.getAggregator().getExprList();
      int[] read =
          arguments == null || arguments.isEmpty()
              ? visible(pattern)
              : new int[] {variableFor(arguments.get(0))};
      rows =
          arguments == null || arguments.isEmpty() ? rows : bind(rows, read[0], arguments.get(0));
      aggregates.add(
          Aggregates.of(
              aggregate.getAggregator(), variable(aggregate.getVar()), read, algebra.elements()));
    }
    rows = rows.group(columns, aggregates);
    for (int i = 0; i < columns.length; i++) {
      int key = variable(names.get(i));
      rows = columns[i] == key ? rows : rows.copy(columns[i], key);
    }
    return rows;
  }

  private int variableFor(Expr expression) {
    return expression.isVariable() ? variable(expression.asVar()) : algebra.variable("?_value");
  }

  private Operator bind(Operator rows, int variable, Expr value) {
    if (value.isVariable()) {
      return variable(value.asVar()) == variable
          ? rows
          : rows.copy(variable(value.asVar()), variable);
    }
    Expression expression = run.where.compiled(value);
    boolean needsNumber =
        expression.inputs().contains(Expression.SOLUTION)
            && !rows.possible().contains(variable(Expression.SOLUTION.asVar()));
    return (needsNumber
            ? rows.extend(variable(Expression.SOLUTION.asVar()), run.formulas.rowNumber())
            : rows)
        .extend(variable, run.formulas.value(value, expression, inputs(expression)));
  }

  /** A test that a variable is one of some IRIs is a join with them, which an index can answer. */
  private Operator filter(Operator rows, Expr test) {
    if (test instanceof E_Equals || test instanceof E_SameTerm || test instanceof E_OneOf) {
      List<Expr> operands = test.getFunction().getArgs();
      List<Expr> sides =
          test instanceof E_OneOf || operands.get(0).isVariable()
              ? operands
              : Lists.reverse(operands);
      List<Expr> iris = sides.stream().skip(1).distinct().toList();
      if (sides.get(0).isVariable()
          && !rows.isOrdered()
          && rows.certain().contains(variable(sides.get(0).asVar()))
          && iris.stream().allMatch(iri -> iri.isConstant() && iri.getConstant().isIRI())) {
        return rows.join(
            run.values(
                new int[] {variable(sides.get(0).asVar())},
                iris.size(),
                (row, column) -> Option.some(Nodes.toTerm(iris.get(row).getConstant().asNode()))));
      }
    }
    return rows.where(condition(test));
  }

  private Formula condition(Expr test) {
    Expression expression = run.where.compiled(test);
    return run.formulas.condition(test, expression, inputs(expression));
  }

  private int[] inputs(Expression expression) {
    int[] variables = new int[expression.inputs().size()];
    for (int i = 0; i < variables.length; i++) {
      if (expression.inputs().get(i) instanceof ExprFunctionOp exists) {
        run.requireDirect("EXISTS around or over more than basic patterns");
        variables[i] = algebra.exists(compile(run.where.patternOf(exists)));
      } else {
        variables[i] = variable(expression.inputs().get(i).asVar());
      }
    }
    return variables;
  }

  /** A filter keeps a row only where each of these is true, so each can be tested by itself. */
  private static List<Expr> conjuncts(@Nullable ExprList tests) {
    List<Expr> conjuncts = new ArrayList<>();
    for (Deque<Expr> waiting = new ArrayDeque<>(tests == null ? List.of() : tests.getList());
        !waiting.isEmpty(); ) {
      Expr test = waiting.removeFirst();
      if (test instanceof E_LogicalAnd both) {
        waiting.addFirst(both.getArg2());
        waiting.addFirst(both.getArg1());
      } else {
        conjuncts.add(test);
      }
    }
    return conjuncts;
  }
}
