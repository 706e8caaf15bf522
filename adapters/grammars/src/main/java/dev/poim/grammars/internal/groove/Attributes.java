package dev.poim.grammars.internal.groove;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.Set;

/** Turns the assignments, tests and operators of a rule into edges and equations. */
final class Attributes {
  /**
   * Where an expression stands.
   *
   * @param self the node or the quantifier whose fields need no owner
   * @param role of the nodes that it adds: a reader, or an embargo
   */
  private record Site(Marking origin, Option<Level.Node> self, Option<Level> counted, Role role) {
    Site(Marking origin, Level.Node self, Role role) {
      this(origin, Option.some(self), Option.none(), role == Role.EMBARGO ? role : Role.READER);
    }
  }

  private final RuleGraph rule;

  /** The nodes that hold an expression. A field is never looked up in one. */
  private final Set<Level.Node> computed = new HashSet<>();

  Attributes(RuleGraph rule) {
    this.rule = rule;
  }

  void noteConstant(Marking mark, Level.Node node) {
    if (new SyntaxParser(mark).expression() instanceof Syntax.Literal literal
        && literal.sort() == node.sort) {
      node.constant = Option.some(literal.text());
    } else {
      computed.add(node);
    }
  }

  void value(Marking mark, Level.Node node) {
    if (node.constant.isEmpty()) {
      Site site = new Site(mark, node, node.role);
      Formula value = typed(site, new SyntaxParser(mark).expression(), Vector.of(node.sort));
      node.level.equations.add(new Level.Equation(node, value, site.role, mark));
    }
  }

  void assignment(Marking edge, Level.Node owner) {
    SyntaxParser parser = new SyntaxParser(edge);
    String field = parser.assigned().getOrElseThrow(() -> edge.fault("expected name = value"));
    Role role = RuleGraph.roleOf(edge, owner, owner);
    Site site = new Site(edge, owner, role);
    Formula value = typed(site, parser.expression(), rule.types.sortsOf(owner.type, field));
    Level.Node target;
    if (value instanceof Formula.Variable variable) {
      target = variable.node();
    } else {
      target = newNode(field, value.sort(), owner.level, site.role);
      if (value instanceof Formula.Constant constant) {
        target.constant = Option.some(constant.text());
      } else {
        computed.add(target);
        owner.level.equations.add(new Level.Equation(target, value, site.role, edge));
      }
    }
    if (role == Role.READER) {
      Level.Node old =
          matched(owner, field, value.sort())
              .getOrElse(() -> newNode(field, value.sort(), owner.level, role));
      link(edge, owner, field, old, Role.ERASER);
    }
    link(edge, owner, field, target, role == Role.READER ? Role.CREATOR : role);
  }

  void test(Marking edge, Level.Node owner) {
    Role role = RuleGraph.roleOf(edge, owner, owner);
    test(new Site(edge, owner, role), owner.level, role != Role.EMBARGO || owner.role == role);
  }

  void test(Marking edge, Level counted) {
    test(
        new Site(edge, Option.none(), Option.some(counted), Role.READER),
        counted.parent.get(),
        !edge.role().contains(Role.EMBARGO));
  }

  private void test(Site site, Level level, boolean outcome) {
    SyntaxParser parser = new SyntaxParser(site.origin);
    Option<Syntax> compared =
        parser.assigned().map(name -> new Syntax.Name(Option.none(), Option.none(), name));
    Syntax rest = parser.expression();
    Formula test =
        typed(
            site,
            compared.map(field -> SyntaxParser.call("eq", field, rest)).getOrElse(rest),
            Vector.of(Sort.BOOL));
    Level.Node truth = newNode("test", Sort.BOOL, level, site.role);
    truth.constant = Option.some(String.valueOf(outcome));
    level.equations.add(new Level.Equation(truth, test, site.role, site.origin));
  }

  void field(Marking edge, Level.Node owner) {
    Role role = RuleGraph.roleOf(edge, owner, owner);
    Level.Node value =
        newNode(edge.rest(), edge.sort().get(), owner.level, new Site(edge, owner, role).role);
    link(edge, owner, edge.rest(), value, role);
  }

  void operation(Marking edge, Level.Node product, Seq<Level.Node> arguments, Level.Node target) {
    Operator operator =
        known(edge, edge.rest())
            .find(
                one ->
                    edge.sort().contains(one.owner())
                        && one.takes().equals(arguments.map(node -> node.sort))
                        && one.gives() == target.sort)
            .getOrElseThrow(() -> edge.fault("its arguments or its result have the wrong type"));
    Role role = RuleGraph.roleOf(edge, product, target);
    Level level = rule.levelOf(edge, product, target);
    Seq<Formula> values = arguments.map(Formula.Variable::new);
    if (Operator.FOLDS.contains(operator.name())) {
      Formula fold = fold(edge, operator, values.head(), level);
      level.parent.get().equations.add(new Level.Equation(target, fold, role, edge));
    } else {
      level.equations.add(
          new Level.Equation(target, new Formula.Call(operator, values), role, edge));
    }
  }

  void count(Marking edge, Level counted, Level.Node target) {
    if (target.sort != Sort.INT) {
      throw edge.fault("a count must lead to an int: node");
    }
    counted
        .parent
        .get()
        .equations
        .add(new Level.Equation(target, new Formula.Count(counted), Role.READER, edge));
  }

  private static Formula fold(Marking origin, Operator operator, Formula argument, Level level) {
    if (!level.isUniversal()) {
      throw origin.fault("the argument of " + operator.name() + " must belong to a forall:");
    }
    return new Formula.Fold(operator, argument, level);
  }

  private static Seq<Operator> known(Marking origin, String name) {
    if (Operator.named(name).isEmpty()) {
      throw origin.unsupported("the operator " + name);
    }
    return Operator.named(name);
  }

  private Formula typed(Site site, Syntax syntax, Seq<Sort> wanted) {
    Seq<Sort> sorts = sortsOf(site, syntax).retainAll(wanted);
    if (sorts.size() != 1) {
      throw site.origin.fault(
          sorts.isEmpty()
              ? "the types do not fit"
              : "the type is unclear; add a prefix such as int:");
    }
    return build(site, syntax, sorts.head());
  }

  /** A field may have any type, unless a type graph or a prefix says which. */
  private Seq<Sort> sortsOf(Site site, Syntax syntax) {
    if (syntax instanceof Syntax.Literal literal) {
      return Vector.of(literal.sort());
    }
    if (syntax instanceof Syntax.Name name) {
      Seq<Sort> sorts =
          variable(name).isDefined()
              ? Vector.of(variable(name).get().sort)
              : counted(site, name).isDefined()
                  ? Vector.of(Sort.INT)
                  : rule.types.sortsOf(owner(site, name).type, name.name());
      return sorts.filter(sort -> name.sort().forAll(sort::equals));
    }
    return operators(site, (Syntax.Call) syntax).map(Operator::gives).distinct();
  }

  private Seq<Operator> operators(Site site, Syntax.Call call) {
    Seq<Seq<Sort>> given = call.arguments().map(argument -> sortsOf(site, argument));
    return known(site.origin, call.operator())
        .filter(operator -> call.prefix().forAll(operator.owner()::equals))
        .filter(operator -> given.corresponds(operator.takes(), Seq::contains));
  }

  private Formula build(Site site, Syntax syntax, Sort sort) {
    if (syntax instanceof Syntax.Literal literal) {
      return new Formula.Constant(sort, literal.text());
    }
    if (syntax instanceof Syntax.Name name) {
      return variable(name)
          .<Formula>map(Formula.Variable::new)
          .orElse(() -> counted(site, name).map(Formula.Count::new))
          .getOrElse(() -> new Formula.Variable(field(site, name, sort)));
    }
    Syntax.Call call = (Syntax.Call) syntax;
    Operator operator =
        operators(site, call)
            .filter(one -> one.gives() == sort)
            .singleOption()
            .getOrElseThrow(
                () -> site.origin.fault("the type is unclear; add a prefix such as int:"));
    Seq<Formula> arguments =
        call.arguments().zipWith(operator.takes(), (argument, type) -> build(site, argument, type));
    if (!Operator.FOLDS.contains(operator.name())) {
      return new Formula.Call(operator, arguments);
    }
    Level innermost =
        arguments
            .head()
            .nodes()
            .foldLeft(rule.top, (level, node) -> node.level.isWithin(level) ? node.level : level);
    return fold(site.origin, operator, arguments.head(), innermost);
  }

  private Option<Level.Node> variable(Syntax.Name name) {
    return Option.of(rule.namedNodes.get(name.name()))
        .filter(node -> name.owner().isEmpty() && node.sort != Sort.NODE);
  }

  private Option<Level> counted(Site site, Syntax.Name name) {
    return name.owner()
        .filter(owner -> !owner.equals("self"))
        .fold(() -> site.counted, owner -> Option.of(rule.namedLevels.get(owner)))
        .filter(level -> name.name().equals("count"));
  }

  private Level.Node owner(Site site, Syntax.Name name) {
    return name.owner()
        .filter(owner -> !owner.equals("self"))
        .fold(() -> site.self, owner -> Option.of(rule.namedNodes.get(owner)))
        .filter(node -> node.sort == Sort.NODE && !node.role.isCreated())
        .getOrElseThrow(
            () ->
                site.origin.fault(name.name() + " is no variable, and no field of a matched node"));
  }

  private Level.Node field(Site site, Syntax.Name name, Sort sort) {
    Level.Node owner = owner(site, name);
    return matched(owner, name.name(), sort)
        .getOrElse(
            () -> {
              Level.Node value = newNode(name.name(), sort, owner.level, site.role);
              link(site.origin, owner, name.name(), value, RuleGraph.inferred(owner, value));
              return value;
            });
  }

  private Option<Level.Node> matched(Level.Node owner, String field, Sort sort) {
    return rule.edges()
        .filter(edge -> edge.source().equals(owner) && edge.label().equals(Regex.field(field)))
        .filter(edge -> edge.role().isMatched() && edge.origin().level().isEmpty())
        .map(Level.Edge::target)
        .find(target -> target.sort == sort && !computed.contains(target));
  }

  private Level.Node newNode(String name, Sort sort, Level level, Role role) {
    Level.Node node = new Level.Node(rule.fresh(name), level);
    node.sort = sort;
    node.role = role;
    level.nodes.add(node);
    return node;
  }

  private void link(Marking origin, Level.Node owner, String field, Level.Node value, Role role) {
    rule.add(
        new Level.Edge(owner, Regex.field(field), value, role, origin),
        value.level.isWithin(owner.level) ? value.level : owner.level);
  }
}
