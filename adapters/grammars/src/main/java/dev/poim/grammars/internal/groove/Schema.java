package dev.poim.grammars.internal.groove;

import static java.util.Objects.requireNonNull;

import dev.poim.grammars.internal.text.Layout;
import dev.poim.grammars.internal.text.Names;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The model of a grammar. Each label is a relation, with one column if it is only ever on loops.
 * Where a rule binds or deletes a label that it does not know, all the labels of that kind are
 * instead strings in one relation.
 */
final class Schema {
  /** A label, with what its edges lead to. */
  record Key(Label label, Sort sort) {}

  final TypeGraph types;

  private final Names names = new Names(Sort.NODE.column);
  private final Set<Label.Kind> tabled = EnumSet.noneOf(Label.Kind.class);
  private final Set<Key> keys = new LinkedHashSet<>();
  private final Set<Key> binary = new HashSet<>();
  private final Map<Key, String> relations = new LinkedHashMap<>();
  private final Map<Regex, String> pathNames = new HashMap<>();
  private final List<String> paths = new ArrayList<>();

  /** The relation that numbers the alternatives of a rule, and how many it must hold. */
  final String alternative;

  private int alternatives;

  Schema(TypeGraph types, Seq<HostGraph> hosts, Seq<Level.Edge> ruleEdges) {
    this.types = types;
    types.types().forEach(type -> note(Label.type(type), Sort.NODE, true));
    types
        .edges()
        .forEach(edge -> note(edge.label(), edge.sort(), edge.label().kind() != Label.Kind.EDGE));
    hosts
        .flatMap(HostGraph::edges)
        .forEach(edge -> note(edge.label(), edge.sort(), edge.source().equals(edge.target())));
    ruleEdges.forEach(this::note);
    for (Key key : Vector.ofAll(keys).sortBy(key -> key.label.kind())) {
      relations.computeIfAbsent(stored(key), this::name);
    }
    this.alternative = names.fresh("alternative");
  }

  private void note(Level.Edge edge) {
    Sort sort = edge.target().sort;
    if (edge.label() instanceof Regex.Atom atom) {
      note(atom.label(), sort, edge.source().equals(edge.target()));
    }
    for (Regex.Wildcard wildcard : edge.label().wildcards()) {
      if (wildcard.variable().isDefined() || edge.label().isSingle()) {
        tabled.add(wildcard.kind());
        note(new Label(wildcard.kind(), ""), edge.label().isSingle() ? sort : Sort.NODE, true);
      }
    }
  }

  private void note(Label label, Sort sort, boolean isLoop) {
    Key key = new Key(label, sort);
    keys.add(key);
    if (!isLoop && label.kind() == Label.Kind.EDGE) {
      binary.add(key);
    }
  }

  private Key stored(Key key) {
    return isTabled(key.label.kind()) ? new Key(new Label(key.label.kind(), ""), key.sort) : key;
  }

  private String name(Key key) {
    String text = key.label.text();
    if (isTabled(key.label.kind())) {
      return names.fresh(
          key.sort == Sort.NODE ? key.label.kind().word() : key.sort.column + "Edge");
    }
    return names.freshWord(text);
  }

  boolean isTabled(Label.Kind kind) {
    return tabled.contains(kind);
  }

  /** Is it a sort of the model? */
  boolean isSort(Label label) {
    return label.kind() == Label.Kind.TYPE && types.isExplicit() && !isTabled(Label.Kind.TYPE);
  }

  boolean has(Label label, Sort sort) {
    return keys.contains(new Key(label, sort));
  }

  boolean isUnary(Label label, Sort sort) {
    return label.kind() != Label.Kind.EDGE
        || !(isTabled(Label.Kind.EDGE) || binary.contains(new Key(label, sort)));
  }

  /** The labels of a kind that lead to a sort. */
  Seq<Label> labels(Label.Kind kind, Sort sort) {
    return Vector.ofAll(keys)
        .filter(key -> key.label.kind() == kind && key.sort == sort)
        .map(Key::label);
  }

  Seq<Key> relations() {
    return Vector.ofAll(relations.keySet());
  }

  String relation(Label label, Sort sort) {
    return requireNonNull(relations.get(stored(new Key(label, sort))));
  }

  Fact fact(Label label, Sort sort, String from, String to) {
    return fact(label, Names.quoted(label.text(), '"'), sort, from, to);
  }

  /** Likewise, with a term for the label where labels are strings. */
  Fact fact(Label label, String term, Sort sort, String from, String to) {
    return new Fact(
        relation(label, sort),
        Vector.of(from)
            .appendAll(Option.when(isTabled(label.kind()), term))
            .appendAll(Option.when(!isUnary(label, sort), to)));
  }

  /** The name of a path, which is declared when first asked for. */
  String path(Regex step, Supplier<Seq<Conjunction>> options) {
    String name = pathNames.get(step);
    if (name == null) {
      Seq<Conjunction> ways = options.get();
      name = names.numbered("step");
      pathNames.put(step, name);
      paths.add(Conjunction.either("path " + name + "(x, y)", ways));
    }
    return name;
  }

  Seq<String> paths() {
    return Vector.ofAll(paths);
  }

  void needAlternatives(int count) {
    alternatives = Math.max(alternatives, count);
  }

  Seq<String> lines() {
    return relations()
        .map(this::line)
        .prepend("sort " + Sort.NODE.column)
        .appendAll(Option.when(alternatives > 0, "relation " + alternative + "(int)"));
  }

  private String line(Key key) {
    if (!isSort(key.label)) {
      return "relation " + fact(key.label, "string", key.sort, Sort.NODE.column, key.sort.column);
    }
    Seq<String> parents =
        types.parents(key.label.text()).map(type -> relation(Label.type(type), Sort.NODE));
    return "sort %s extends %s"
        .formatted(
            relation(key.label, Sort.NODE),
            parents.isEmpty() ? Sort.NODE.column : parents.mkString(", "));
  }

  /** The facts of a start graph, node by node. */
  Seq<String> facts(HostGraph graph) {
    io.vavr.collection.Map<String, ? extends Seq<HostGraph.Edge>> leaving =
        graph.edges().sortBy(edge -> edge.label().kind()).groupBy(HostGraph.Edge::source);
    return graph
        .nodes()
        .flatMap(
            node -> Layout.filled(facts(node, Vector.ofAll(leaving.get(node)).flatMap(all -> all))))
        .appendAll(
            Layout.filled(
                Vector.rangeClosed(1, alternatives)
                    .map(number -> Layout.fact(alternative, number.toString()))));
  }

  private Seq<String> facts(String node, Seq<HostGraph.Edge> edges) {
    return edges
        .map(edge -> fact(edge.label(), edge.sort(), node, edge.target()))
        .prependAll(Option.when(!edges.exists(edge -> isSort(edge.label())), Fact.node(node)))
        .map(Fact::toString);
  }
}
