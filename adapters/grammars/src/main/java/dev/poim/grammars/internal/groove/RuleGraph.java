package dev.poim.grammars.internal.groove;

import static java.util.Objects.requireNonNull;

import dev.poim.grammars.internal.text.Names;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the graph of a rule into its levels. */
final class RuleGraph {
  private static final int DEEPEST = 20;

  final Level top = new Level("exists");
  final Names names = new Names();
  final TypeGraph types;

  /** The nodes and the quantifiers that expressions can name. */
  final Map<String, Level.Node> namedNodes = new HashMap<>();

  final Map<String, Level> namedLevels = new HashMap<>();

  private final Map<String, Level.Node> nodes = new LinkedHashMap<>();
  private final Map<String, Level> levels = new LinkedHashMap<>();
  private final Seq<Marking> all;
  private final String prefix;

  /** The prefix starts the names of its variables. */
  RuleGraph(Gxl file, TypeGraph types, String prefix) {
    this.types = types;
    this.prefix = prefix;
    Gxl.Content content = file.content();
    this.all = content.edges();
    content.nodes().forEach(this::declare);
    Seq<Marking> rest = all.reject(this::marksNode);
    nest(rest.filter(this::isNesting));
    nodes.forEach(
        (id, node) -> {
          if (!isProduct(id)) {
            node.level.nodes.add(node);
          }
        });
    rest.reject(this::isNesting).filter(this::isPlain).forEach(this::addEdge);
    addAttributes(rest);
  }

  private Seq<Marking> loops(String id) {
    return all.filter(edge -> edge.isLoop() && edge.from().equals(id));
  }

  private void declare(String id) {
    Seq<Marking> marks = loops(id).filter(this::marksNode);
    Option<Marking> quantifier = marks.find(mark -> Marking.QUANTIFIERS.contains(mark.aspect()));
    Option<String> name =
        marks
            .find(mark -> mark.aspect().equals("id"))
            .map(Marking::rest)
            .orElse(quantifier.flatMap(Marking::level));
    if (quantifier.isDefined()) {
      Level level = new Level(quantifier.get().aspect());
      levels.put(id, level);
      name.forEach(given -> namedLevels.put(given, level));
      return;
    }
    Level.Node node = new Level.Node(fresh(name.getOrElse(id)), top);
    nodes.put(id, node);
    name.forEach(given -> namedNodes.put(given, node));
    for (Marking mark : marks) {
      if (mark.aspect().equals("parin")) {
        throw mark.unsupported("input parameters, which only a control program can give");
      }
      if (node.role != Role.READER && mark.role().exists(role -> role != node.role)) {
        throw mark.fault("this node is " + node.role + " already");
      }
      node.role = mark.role().getOrElse(node.role);
      node.sort = mark.sort().getOrElse(node.sort);
      node.isParameter |= mark.aspect().startsWith("par") || mark.aspect().equals("color");
    }
  }

  String fresh(String wanted) {
    return names.freshWord(prefix + wanted);
  }

  private boolean marksNode(Marking edge) {
    if (!edge.isLoop()) {
      return false;
    }
    return edge.sort().isDefined()
        ? !isField(edge)
        : edge.rest().isEmpty() || edge.aspect().matches("id|color|par|parin|parout");
  }

  /** With a role, as in {@code use:int:a}, it is a field, and else the value of a variable. */
  private static boolean isField(Marking edge) {
    return edge.isLoop()
        && edge.sort().isDefined()
        && SyntaxParser.WORD.matcher(edge.rest()).matches()
        && !edge.rest().matches("true|false")
        && edge.role().isDefined();
  }

  private boolean isProduct(String id) {
    return all.exists(edge -> edge.from().equals(id) && edge.aspect().matches("prod|arg"));
  }

  private boolean isNesting(Marking edge) {
    return (levels.containsKey(edge.from()) || levels.containsKey(edge.to()))
        && !edge.aspect().equals("test");
  }

  private boolean isPlain(Marking edge) {
    return List.of("", ":", "path", "or").contains(edge.aspect());
  }

  private void nest(Seq<Marking> edges) {
    for (Marking edge : edges) {
      Level source = levels.get(edge.from());
      Level target = levels.get(edge.to());
      if (source == null && target != null && edge.rest().matches("at|@")) {
        node(edge, edge.from()).level = target;
      } else if (source != null && target != null && edge.rest().equals("in")) {
        if (target.isWithin(source) || source.parent.isDefined()) {
          throw edge.fault("the quantifiers must form a tree");
        }
        source.parent = Option.some(target);
      } else if (source == null || !source.isUniversal() || !edge.rest().equals("count")) {
        throw edge.fault("the edges of a quantifier are at, in and count");
      }
    }
    for (Level level : levels.values()) {
      level.parent = level.parent.orElse(Option.some(top));
      level.parent.get().children.add(level);
      if (levels.values().stream().filter(level::isWithin).count() > DEEPEST) {
        throw all.head().place().unsupported("quantifiers nested more than " + DEEPEST + " deep");
      }
    }
  }

  private Level.Node node(Marking edge, String id) {
    return Option.of(nodes.get(id)).getOrElseThrow(() -> edge.fault("this needs a node"));
  }

  private void addEdge(Marking edge) {
    Level.Node source = node(edge, edge.from());
    Level.Node target = node(edge, edge.to());
    if (edge.aspect().equals("or")) {
      levelOf(edge, source, target).joins.add(Vector.of(source, target));
      return;
    }
    Regex label = RegexParser.parse(edge);
    Role role = roleOf(edge, source, target);
    if (label instanceof Regex.Atom atom
        && atom.label().kind() == Label.Kind.TYPE
        && (role != Role.EMBARGO || source.role == Role.EMBARGO)) {
      source.type = Option.some(atom.label().text());
    }
    if (types.isExplicit()
        && label instanceof Regex.Wildcard any
        && any.kind() == Label.Kind.TYPE
        && any.variable().isEmpty()
        && !role.isCreated()) {
      // A node has just one type, so this only tests.
      label = any.listed().isEmpty() ? new Regex.Same() : new Regex.Choice(Vector.of(any));
    }
    add(new Level.Edge(source, label, target, role, edge), levelOf(edge, source, target));
  }

  /** An edge that states no role takes that of its ends. */
  static Role roleOf(Marking edge, Level.Node source, Level.Node target) {
    return edge.role().getOrElse(() -> inferred(source, target));
  }

  static Role inferred(Level.Node source, Level.Node target) {
    return source.role == Role.READER || target.role == Role.EMBARGO ? target.role : source.role;
  }

  /** The innermost of the levels of its ends, and the one that it names. */
  Level levelOf(Marking edge, Level.Node source, Level.Node target) {
    Seq<Level> given =
        Vector.of(source.level, target.level)
            .appendAll(
                edge.level()
                    .map(
                        name ->
                            Option.of(namedLevels.get(name))
                                .getOrElseThrow(
                                    () -> edge.fault("there is no quantifier " + name))));
    return given
        .find(level -> given.forAll(level::isWithin))
        .getOrElseThrow(() -> edge.fault("its ends belong to quantifiers that lie side by side"));
  }

  void add(Level.Edge edge, Level level) {
    Marking origin = edge.origin();
    for (Level.Node end : edge.ends()) {
      if (!edge.role().fits(end.role)) {
        throw origin.fault("a %s edge cannot end in a %s node".formatted(edge.role(), end.role));
      }
      if (end.role == Role.EMBARGO && !end.level.equals(level)) {
        throw origin.fault("a not: node must belong to the same quantifier as its edges");
      }
    }
    for (Regex part : edge.label().parts()) {
      if (part instanceof Regex.Atom atom) {
        types.checkDeclared(atom.label(), origin);
      }
    }
    if (edge.label().isSingle() && edge.source().sort != Sort.NODE) {
      throw origin.fault("an edge cannot start at a value");
    }
    level.edges.add(edge);
  }

  /** In GROOVE's order, since an expression reuses the edges that earlier ones have added. */
  private void addAttributes(Seq<Marking> rest) {
    Attributes attributes = new Attributes(this);
    Seq<Marking> values =
        all.filter(edge -> edge.sort().isDefined() && marksNode(edge) && !edge.rest().isEmpty());
    values.forEach(mark -> attributes.noteConstant(mark, node(mark, mark.from())));
    values.forEach(mark -> attributes.value(mark, node(mark, mark.from())));
    for (Marking edge : rest.filter(edge -> edge.aspect().equals("let"))) {
      attributes.assignment(edge, node(edge, edge.from()));
    }
    for (Marking edge : rest.filter(edge -> edge.aspect().equals("test"))) {
      Level counted = levels.get(edge.from());
      if (counted == null) {
        attributes.test(edge, node(edge, edge.from()));
      } else {
        attributes.test(edge, counted);
      }
    }
    for (Marking edge : rest.reject(this::isPlain).reject(this::isNesting)) {
      if (isField(edge)) {
        attributes.field(edge, node(edge, edge.from()));
      } else if (edge.sort().isDefined()) {
        attributes.operation(edge, node(edge, edge.from()), arguments(edge), node(edge, edge.to()));
      } else if (!edge.aspect().matches("let|test|arg")) {
        throw edge.fault("this prefix has no place on an edge of a rule");
      }
    }
    for (Marking edge : rest.filter(edge -> isNesting(edge) && edge.rest().equals("count"))) {
      attributes.count(edge, requireNonNull(levels.get(edge.from())), node(edge, edge.to()));
    }
  }

  private Seq<Level.Node> arguments(Marking operator) {
    Seq<Marking> given =
        all.filter(edge -> edge.from().equals(operator.from()) && edge.aspect().equals("arg"));
    return Vector.range(0, given.size())
        .map(
            index ->
                given
                    .find(edge -> edge.rest().equals(index.toString()))
                    .map(edge -> node(edge, edge.to()))
                    .getOrElseThrow(() -> operator.fault("the argument " + index + " is missing")));
  }

  Seq<Level.Edge> edges() {
    return top.withDescendants().flatMap(level -> level.edges);
  }

  /** Where GROOVE does not do what a label says. */
  Seq<String> warnings() {
    return all.filter(edge -> edge.text().matches("(\\w+:)?(forall|exists)x?=\\w+:.+"))
        .map(
            edge ->
                edge.place()
                    .warning(
                        edge.text()
                            + " puts its edge under that quantifier; GROOVE 7.5.3 drops such an edge"))
        .appendAll(
            all.filter(
                    edge ->
                        edge.aspect().equals("test")
                            && edge.role().contains(Role.EMBARGO)
                            && Option.of(nodes.get(edge.from()))
                                .exists(node -> node.role != Role.EMBARGO))
                .map(
                    edge ->
                        edge.place()
                            .warning(
                                edge.text()
                                    + " forbids that the test fails, as in GROOVE 7.5.3; to negate it, write test:!(…)")));
  }

  boolean paints() {
    return all.exists(edge -> edge.aspect().equals("color"));
  }
}
