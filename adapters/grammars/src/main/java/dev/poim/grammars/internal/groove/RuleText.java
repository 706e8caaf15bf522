package dev.poim.grammars.internal.groove;

import dev.poim.grammars.internal.text.Layout;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** Writes the body of a rule or a pattern. */
final class RuleText {
  private final RuleGraph rule;
  private final Schema schema;
  private final Options options;
  private final Conditions conditions;

  RuleText(Gxl file, RuleGraph rule, Schema schema, Options options) {
    this.rule = rule;
    this.schema = schema;
    this.options = options;
    this.conditions = new Conditions(schema, options, file);
  }

  /** What must hold of a graph for a rule without an effect to match. */
  Conjunction pattern() {
    return conditions.resolving(
        () -> {
          Scope scope = new Scope(rule::fresh);
          Conjunction all = conditions.matched(rule.top, scope);
          conditions.addInner(rule.top, scope, all);
          return all;
        });
  }

  Seq<String> parts() {
    return conditions.resolving(() -> body(rule.top, new Scope(rule::fresh)));
  }

  private Seq<String> body(Level level, Scope scope) {
    Conjunction match = conditions.matched(level, scope);
    if (level.equals(rule.top) && options.is("checkDangling", false)) {
      Dangling.forbid(level, scope, schema, match);
    }
    Seq<String> effects = effects(level, scope).appendAll(inner(level, scope, match));
    if (!level.isUniversal()) {
      Seq<String> parameters =
          Vector.ofAll(level.nodes)
              .filter(node -> node.isParameter && node.role.isMatched())
              .map(node -> conditions.term(node, scope).text());
      Witnesses.separate(match, effects.appendAll(parameters));
    }
    return match.parts().appendAll(effects);
  }

  /** The inner rules. A quantifier without an effect becomes a condition of the match. */
  private Seq<String> inner(Level level, Scope scope, Conjunction match) {
    Seq<Level> children = Vector.ofAll(level.children);
    if (!children.exists(Level::hasEffect)) {
      // What fails inside a forall stops the whole rule, and does not just drop that match.
      Conjunction obligation = new Conjunction();
      conditions.addInner(level, scope, level.isUniversal() ? obligation : match);
      return obligation.parts().isEmpty()
          ? Vector.empty()
          : Vector.of(Layout.block("one", obligation.parts()));
    }
    if (!level.isUniversal() || children.size() == 1) {
      children
          .reject(Level::hasEffect)
          .forEach(child -> match.addAll(conditions.holding(child, scope)));
      return children.filter(Level::hasEffect).map(child -> quantified(child, scope));
    }
    schema.needAlternatives(children.size());
    String number = scope.fresh("number");
    Seq<String> alternatives =
        children.zipWithIndex(
            (child, index) ->
                Layout.block(
                    "each",
                    Vector.of("where " + number + " = " + (index + 1), quantified(child, scope))));
    return Vector.of(
        Layout.tall(
            "one",
            alternatives.prepend(
                "match { %s(%s) where %2$s <= %d }"
                    .formatted(schema.alternative, number, children.size()))));
  }

  private String quantified(Level level, Scope outer) {
    if (!level.hasEffect()) {
      return Layout.block("one", conditions.holding(level, outer).parts());
    }
    String rule = Layout.block(level.isUniversal() ? "each" : "one", body(level, outer.inner()));
    return level.quantifier.equals("existsx")
        ? Layout.block(
            "each", Vector.of(conditions.matched(level, outer.inner()).block("provided"), rule))
        : rule;
  }

  private Seq<String> effects(Level level, Scope scope) {
    Seq<Level.Node> nodes = Vector.ofAll(level.nodes).filter(node -> node.sort == Sort.NODE);
    Seq<Level.Edge> edges = Vector.ofAll(level.edges);
    Seq<Level.Edge> added = edges.filter(edge -> edge.role().isCreated());
    Seq<Fact> deleted =
        edges
            .filter(edge -> edge.role() == Role.ERASER && !added.exists(edge::isLike))
            .reject(edge -> edge.ends().exists(end -> end.role == Role.ERASER))
            .map(edge -> erased(edge, scope))
            .prependAll(
                nodes.filter(node -> node.role == Role.ERASER).map(node -> Fact.node(node.name)));
    Seq<Level.Edge> mergers = added.filter(edge -> edge.label() instanceof Regex.Same);
    Seq<Fact> created =
        added
            .removeAll(mergers)
            .reject(edge -> edges.exists(other -> other.role().isMatched() && other.isLike(edge)))
            .map(edge -> created(edge, scope))
            .sortBy(fact -> fact.arguments().size())
            .prependAll(
                nodes
                    .filter(node -> node.role.isCreated())
                    .reject(node -> node.type.exists(type -> schema.isSort(Label.type(type))))
                    .map(node -> Fact.node(node.name)));
    return Layout.facts("delete", deleted.distinct().map(Fact::toString))
        .appendAll(Layout.facts("create", created.distinct().map(Fact::toString)))
        .appendAll(mergers.map(this::merger));
  }

  private Fact erased(Level.Edge edge, Scope scope) {
    checkTypeStays(edge);
    return Option.of(scope.facts.get(edge))
        .getOrElseThrow(() -> edge.origin().fault("a regular expression cannot be deleted"));
  }

  private void checkTypeStays(Level.Edge edge) {
    boolean isType =
        edge.label() instanceof Regex.Atom atom
            ? atom.label().kind() == Label.Kind.TYPE
            : edge.label().wildcards().exists(any -> any.kind() == Label.Kind.TYPE);
    if (isType && schema.types.isExplicit() && edge.source().role.isMatched()) {
      throw edge.origin().fault("the type of a node cannot change");
    }
  }

  private Fact created(Level.Edge edge, Scope scope) {
    checkTypeStays(edge);
    Sort sort = edge.target().sort;
    String from = edge.source().name;
    String to =
        sort == Sort.NODE ? edge.target().name : conditions.term(edge.target(), scope).text();
    if (edge.label() instanceof Regex.Atom atom) {
      return schema.fact(atom.label(), sort, from, to);
    }
    if (!(edge.label() instanceof Regex.Wildcard wildcard)) {
      throw edge.origin().fault("a regular expression cannot be created");
    }
    String label =
        wildcard
            .variable()
            .flatMap(scope::label)
            .getOrElseThrow(() -> edge.origin().fault("no matched edge gives this label"));
    return schema.fact(new Label(wildcard.kind(), ""), label, sort, from, to);
  }

  private String merger(Level.Edge edge) {
    if (edge.ends().exists(end -> end.sort != Sort.NODE)) {
      throw edge.origin().fault("values cannot be merged");
    }
    if (schema.types.hasInheritance() && schema.isTabled(Label.Kind.TYPE)) {
      throw edge.origin().unsupported("merging together with inheritance and type wildcards");
    }
    return "merge " + edge.target().name + ", " + edge.source().name;
  }
}
