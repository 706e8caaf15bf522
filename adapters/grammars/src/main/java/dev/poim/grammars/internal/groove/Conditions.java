package dev.poim.grammars.internal.groove;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Says what the levels of a rule match, and when those without an effect hold. */
final class Conditions {
  /** Nodes with edges and equations: a level's pattern, or one of its negative conditions. */
  record Part(Seq<Level.Node> nodes, Seq<Level.Edge> edges, Seq<Level.Equation> equations) {}

  /** A value is needed before it is known. */
  private static final class Unknown extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unknown(Level.Node node) {
      super(node.name);
    }
  }

  private final Schema schema;
  private final Options options;
  private final Gxl file;
  private final boolean isInjective;

  Conditions(Schema schema, Options options, Gxl file) {
    this.schema = schema;
    this.options = options;
    this.file = file;
    this.isInjective =
        options.is("matchInjective", false)
            || file.property("injective").exists("true"::equalsIgnoreCase);
  }

  boolean isInjective() {
    return isInjective;
  }

  /** Builds some text, and blames the file for a value that nothing determines. */
  <T> T resolving(Supplier<T> text) {
    try {
      return text.get();
    } catch (Unknown unknown) {
      throw file.place.fault(
          "no edge, constant or operator gives a value to the node " + unknown.getMessage());
    }
  }

  /** What a match of a level is. It binds the level's variables in the scope. */
  Conjunction matched(Level level, Scope scope) {
    Conjunction all =
        conjunction(
            new Part(
                Vector.ofAll(level.nodes).filter(node -> node.role.isMatched()),
                Vector.ofAll(level.edges).filter(edge -> edge.role().isMatched()),
                Vector.ofAll(level.equations).filter(equation -> equation.role() != Role.EMBARGO)),
            scope);
    all.forbid(Embargoes.of(level, options).map(part -> conjunction(part, scope.inner())));
    for (Level child : level.children) {
      if (child.quantifier.equals("forallx")) {
        all.require(Vector.of(matched(child, scope.inner())));
      }
    }
    return all;
  }

  /** Adds that the quantifiers inside a level hold: all of them, but in a forall just one. */
  void addInner(Level level, Scope scope, Conjunction into) {
    Seq<Level> children = Vector.ofAll(level.children);
    if (level.isUniversal() && children.size() > 1) {
      into.require(children.map(child -> holding(child, scope)));
    } else {
      children.forEach(child -> into.addAll(holding(child, scope)));
    }
  }

  /** The condition that a quantifier holds. */
  Conjunction holding(Level level, Scope outer) {
    Conjunction all = new Conjunction();
    if (level.children.isEmpty() && !level.quantifier.equals("exists")) {
      return all;
    }
    Scope scope = outer.inner();
    Conjunction match = matched(level, scope);
    Conjunction inner = new Conjunction();
    addInner(level, scope, inner);
    if (level.isUniversal()) {
      match.forbid(Vector.of(inner));
      all.forbid(Vector.of(match));
      return all;
    }
    match.addAll(inner);
    Seq<Conjunction> ways = Vector.of(match);
    if (level.quantifier.equals("existsx")) {
      Conjunction none = new Conjunction();
      none.forbid(Vector.of(matched(level, outer.inner())));
      ways = ways.append(none);
    }
    all.require(ways);
    return all;
  }

  private Conjunction conjunction(Part part, Scope scope) {
    Conjunction all = new Conjunction();
    for (Level.Node node : part.nodes.filter(node -> node.sort == Sort.NODE)) {
      // The same node is created later, under its own name.
      String name = node.role.isCreated() ? scope.fresh("old_" + node.name) : node.name;
      scope.bind(node, Term.plain(name));
      all.nodes.add(name);
    }
    all.isInjective = isInjective && !all.nodes.isEmpty() && scope.nodes().size() > 1;
    for (Level.Edge edge : part.edges.filter(edge -> edge.label().isSingle())) {
      Walks.End from = end(edge.source(), scope, all);
      Walks.End to = target(edge.target(), scope, all);
      scope.facts.put(
          edge, new Walks(schema, scope, edge.origin()).single(edge.label(), from, to, all));
    }
    Seq<Level.Edge> others = part.edges.reject(edge -> edge.label().isSingle());
    Seq<Level.Edge> equal =
        others.filter(
            edge ->
                edge.label() instanceof Regex.Same
                    && edge.source().sort != Sort.NODE
                    && edge.source().sort == edge.target().sort);
    Seq<Level.Edge> walks = others.removeAll(equal);
    Seq<Level.Edge> finding =
        walks.filter(edge -> edge.ends().exists(end -> isFound(end, part, equal, scope)));
    finding.forEach(edge -> find(edge, scope, all));
    solve(part.equations, equal, scope, all);
    walks.removeAll(finding).forEach(edge -> walk(edge, scope, all));
    return all;
  }

  /** Is it a value that only a regular expression can give? */
  private static boolean isFound(Level.Node node, Part part, Seq<Level.Edge> equal, Scope scope) {
    return scope.term(node).isEmpty()
        && part.nodes.contains(node)
        && !part.equations.exists(equation -> equation.target().equals(node))
        && !equal.exists(edge -> edge.ends().contains(node));
  }

  private void find(Level.Edge edge, Scope scope, Conjunction into) {
    Walks walks = new Walks(schema, scope, edge.origin());
    Seq<Walks.End> ends = edge.ends().map(node -> target(node, scope, into));
    Seq<Conjunction> ways = walks.options(edge.label(), ends.head(), ends.last());
    boolean isCounted = edge.ends().exists(node -> node.level.isUniversal());
    if (ways.size() != 1 || ((isInjective || isCounted) && !ways.head().nodes.isEmpty())) {
      throw edge.origin().unsupported("a regular expression of this form that finds a value");
    }
    into.addAll(ways.head());
    ends.forEach(end -> walks.checkBound(end, into));
  }

  private void walk(Level.Edge edge, Scope scope, Conjunction into) {
    if (edge.source().sort != Sort.NODE
        && edge.source().sort == edge.target().sort
        && edge.label().equals(new Regex.Not(new Regex.Same()))) {
      into.tests.add(term(edge.source(), scope).with("!=", term(edge.target(), scope)).text());
      return;
    }
    Conjunction way = new Conjunction();
    Seq<Walks.End> ends = edge.ends().map(node -> end(node, scope, way));
    if (!way.tests.isEmpty()) {
      throw edge.origin().unsupported("a regular expression that ends in a computed value");
    }
    into.require(
        new Walks(schema, scope, edge.origin()).options(edge.label(), ends.head(), ends.last()));
  }

  private Walks.End target(Level.Node node, Scope scope, Conjunction into) {
    if (scope.term(node).isEmpty()) {
      scope.bind(node, Term.plain(node.name));
      into.values.add(node.name);
    }
    return end(node, scope, into);
  }

  /** A pattern holds no expression, so a variable stands in for one. */
  private Walks.End end(Level.Node node, Scope scope, Conjunction into) {
    Term term = term(node, scope);
    if (term.shape() == Term.Shape.PLAIN) {
      return new Walks.End(term.text(), node.sort);
    }
    String variable = scope.fresh(node.name);
    into.values.add(variable);
    into.tests.add(Term.plain(variable).with("=", term).text());
    return new Walks.End(variable, node.sort);
  }

  /** Takes each equation as soon as its arguments are known. */
  private void solve(
      Seq<Level.Equation> equations, Seq<Level.Edge> equal, Scope scope, Conjunction into) {
    List<Runnable> open = new ArrayList<>();
    equations.forEach(
        one -> open.add(() -> equate(one.target(), term(one.value(), scope), scope, into)));
    for (Level.Edge edge : equal) {
      open.add(
          () -> {
            Seq<Level.Node> ends = edge.ends().sortBy(end -> scope.term(end).isEmpty());
            equate(ends.last(), term(ends.head(), scope), scope, into);
          });
    }
    for (int failures = 0; !open.isEmpty(); ) {
      Runnable next = open.remove(0);
      try {
        next.run();
        failures = 0;
      } catch (Unknown notYet) {
        if (failures++ >= open.size()) {
          throw notYet;
        }
        open.add(next);
      }
    }
  }

  private static void equate(Level.Node target, Term value, Scope scope, Conjunction into) {
    scope
        .term(target)
        .peek(known -> into.tests.add(value.equalTo(known).text()))
        .onEmpty(() -> scope.bind(target, value));
  }

  Term term(Level.Node node, Scope scope) {
    return scope.term(node).getOrElseThrow(() -> new Unknown(node));
  }

  private Term term(Formula formula, Scope scope) {
    if (formula instanceof Formula.Constant constant) {
      return Term.plain(constant.text());
    }
    if (formula instanceof Formula.Variable variable) {
      return term(variable.node(), scope);
    }
    if (formula instanceof Formula.Call call) {
      Seq<Term> arguments = call.arguments().map(argument -> term(argument, scope));
      return wrapped(call.operator(), call.operator().text().apply(arguments));
    }
    Scope inner = scope.inner();
    if (formula instanceof Formula.Count count) {
      return new Term(matched(count.level(), inner).block("count"), Term.Shape.CALL);
    }
    Formula.Fold fold = (Formula.Fold) formula;
    Conjunction range = matched(fold.level(), inner);
    Term head = fold.operator().text().apply(Vector.of(term(fold.argument(), inner)));
    Term all = new Term(range.block(head.text()), Term.Shape.CALL);
    return fold.sort() == Sort.BOOL
        ? all.with("=", Term.plain("1"))
        : wrapped(fold.operator(), all);
  }

  private Term wrapped(Operator operator, Term result) {
    if (!options.wraps() && operator.takes().append(operator.gives()).contains(Sort.REAL)) {
      throw options.unsupported("operators on the unbounded reals of algebraFamily=big");
    }
    return operator.mayOverflow() && options.wraps() ? Term.call("int32", result) : result;
  }
}
