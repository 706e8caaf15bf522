package dev.poim.sparql.internal.rules;

import dev.poim.category.Condition;
import dev.poim.sparql.internal.syntax.Translation;
import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.triples.Term;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVisitorBase;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.algebra.walker.Walker;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Exists;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprVisitorBase;

/**
 * Compiles the part of SPARQL that is rules with application conditions: basic patterns, GRAPH,
 * joins, UNION, FILTER and EXISTS. A union is several rules.
 */
public final class BranchCompiler {
  private static final int MOST = 256;

  /** The terms of the variables of the enclosing patterns, inside an EXISTS. */
  private final Map<Var, Term> outer;

  /** Tells the variables of one EXISTS from all others. */
  private final String suffix;

  private final AtomicInteger scopes;

  private BranchCompiler(Map<Var, Term> outer, String suffix, AtomicInteger scopes) {
    this.outer = outer;
    this.suffix = suffix;
    this.scopes = scopes;
  }

  /** The branches, or the name of what keeps the pattern from being any. */
  public static Either<String, Seq<Branch>> of(Op op) {
    return new BranchCompiler(Map.of(), "", new AtomicInteger()).compile(op);
  }

  private Either<String, Seq<Branch>> compile(Op op) {
    if (op instanceof OpBGP basic) {
      return Either.right(Vector.of(basic(basic, Option.none())));
    }
    if (op instanceof OpGraph graph
        && graph.getSubOp() instanceof OpBGP basic
        && !basic.getPattern().isEmpty()) {
      return Either.right(Vector.of(basic(basic, Option.some(graph.getNode()))));
    }
    if (op instanceof OpTable table && table.isJoinIdentity()) {
      return Either.right(Vector.of(Branch.EMPTY));
    }
    if (op instanceof OpUnion union) {
      return compile(union.getLeft())
          .flatMap(left -> compile(union.getRight()).flatMap(right -> few(left.appendAll(right))));
    }
    if (op instanceof OpJoin join) {
      return join(List.of(join.getLeft(), join.getRight()));
    }
    if (op instanceof OpSequence sequence) {
      return join(sequence.getElements());
    }
    if (op instanceof OpFilter filter) {
      return compile(filter.getSubOp())
          .flatMap(
              inner ->
                  Either.sequenceRight(
                      inner.map(branch -> filtered(branch, filter.getExprs().getList()))));
    }
    return Either.left(describe(op));
  }

  public static String describe(Op op) {
    return Map.of(
            "leftjoin",
            "OPTIONAL",
            "extend",
            "BIND or an expression in SELECT",
            "table",
            "VALUES",
            "path",
            "a property path",
            "project",
            "a subquery",
            "group",
            "an aggregate",
            "slice",
            "LIMIT or OFFSET",
            "order",
            "ORDER BY",
            "graph",
            "GRAPH around more than triples")
        .getOrDefault(op.getName(), op.getName().toUpperCase(Locale.ROOT));
  }

  public static Either<String, Seq<Branch>> inDefaultGraph(Seq<Branch> branches) {
    return branches.exists(Branch::usesNamedGraphs) ? Either.left("GRAPH") : Either.right(branches);
  }

  private static Either<String, Seq<Branch>> few(Seq<Branch> branches) {
    return branches.size() <= MOST
        ? Either.right(branches)
        : Either.left("more than " + MOST + " alternatives");
  }

  private Either<String, Seq<Branch>> join(List<Op> parts) {
    return Vector.ofAll(parts)
        .foldLeft(
            Either.right(Vector.of(Branch.EMPTY)),
            (joined, part) ->
                joined.flatMap(
                    left ->
                        compile(part)
                            .flatMap(
                                right -> few(left.flatMap(branch -> right.map(branch::join))))));
  }

  private Branch basic(OpBGP basic, Option<Node> graph) {
    Map<Var, Term> bound = new LinkedHashMap<>();
    Function<Node, Term> term =
        node ->
            !Var.isVar(node)
                ? Nodes.toTerm(node)
                : bound.computeIfAbsent(
                    Var.alloc(node),
                    variable ->
                        outer.getOrDefault(
                            variable, Nodes.toTerm(Var.alloc(variable.getName() + suffix))));
    return new Branch(
        Vector.ofAll(basic.getPattern()).map(triple -> Nodes.toFact(graph, triple, term)),
        bound,
        Vector.empty(),
        graph.isDefined());
  }

  private Either<String, Branch> filtered(Branch branch, List<Expr> filters) {
    Map<Var, Term> visible = new HashMap<>(outer);
    visible.putAll(branch.bound());
    return Either.sequenceRight(Vector.ofAll(filters).map(filter -> test(filter, true, visible)))
        .map(
            tests ->
                branch.join(
                    new Branch(
                        Vector.empty(),
                        Map.of(),
                        tests,
                        filters.stream().anyMatch(BranchCompiler::mentionsGraph))));
  }

  /** An expression in error is neither true nor false, so the two are compiled separately. */
  private Either<String, Branch.Test> test(Expr filter, boolean wanted, Map<Var, Term> visible) {
    if (filter instanceof E_LogicalNot not) {
      return test(not.getArg(), !wanted, visible);
    }
    if (filter instanceof E_LogicalAnd || filter instanceof E_LogicalOr) {
      boolean both = (filter instanceof E_LogicalAnd) == wanted;
      return Either.sequenceRight(
              Vector.ofAll(filter.getFunction().getArgs()).map(part -> test(part, wanted, visible)))
          .map(
              parts ->
                  (category, pattern) ->
                      parts
                          .map(part -> part.on(category, pattern))
                          .reduce(both ? Condition::and : Condition::or));
    }
    if (filter instanceof ExprFunctionOp exists) {
      return new BranchCompiler(visible, "/" + scopes.incrementAndGet(), scopes)
          .compile(Translation.of(exists))
          .map(
              inner ->
                  (category, pattern) -> {
                    Condition<Homomorphism<Term>> found =
                        inner
                            .map(
                                branch -> {
                                  Structure<Term> larger =
                                      category.union(pattern, branch.pattern(category));
                                  return Condition.exists(
                                      category.inclusion(pattern, larger),
                                      branch.condition(category, larger));
                                })
                            .reduce(Condition::or);
                    return (filter instanceof E_Exists) == wanted ? found : found.negate();
                  });
    }
    return FilterConditions.condition(filter, wanted, visible)
        .map(condition -> (category, pattern) -> condition);
  }

  private static boolean mentionsGraph(Expr filter) {
    AtomicBoolean found = new AtomicBoolean();
    Walker.walk(
        filter,
        new OpVisitorBase() {
          @Override
          public void visit(OpGraph graph) {
            found.set(true);
          }
        },
        new ExprVisitorBase());
    return found.get();
  }
}
