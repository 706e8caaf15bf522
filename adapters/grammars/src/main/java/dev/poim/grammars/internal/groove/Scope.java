package dev.poim.grammars.internal.groove;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** What is bound at some place of a rule's text. */
final class Scope {
  private final Function<String, String> names;
  private final Map<String, String> labelNames;
  private final Map<Level.Node, Term> terms = new HashMap<>();
  private final Set<String> labels = new HashSet<>();

  /** The fact that each single edge is matched by. */
  final Map<Level.Edge, Fact> facts = new HashMap<>();

  /** An empty scope, with a source of new names. */
  Scope(Function<String, String> names) {
    this(names, new HashMap<>());
  }

  private Scope(Function<String, String> names, Map<String, String> labelNames) {
    this.names = names;
    this.labelNames = labelNames;
  }

  Scope inner() {
    Scope inner = new Scope(names, labelNames);
    inner.terms.putAll(terms);
    inner.labels.addAll(labels);
    return inner;
  }

  String fresh(String wanted) {
    return names.apply(wanted);
  }

  Option<Term> term(Level.Node node) {
    return node.constant.map(Term::plain).orElse(Option.of(terms.get(node)));
  }

  void bind(Level.Node node, Term term) {
    terms.put(node, term);
  }

  /** The nodes proper that are matched. */
  Seq<Level.Node> nodes() {
    return Vector.ofAll(terms.keySet()).filter(node -> node.sort == Sort.NODE);
  }

  /** The variable of {@code ?name}, if it is bound. */
  Option<String> label(String name) {
    return Option.of(labelNames.get(name)).filter(labels::contains);
  }

  String bindLabel(String name) {
    String variable = labelNames.computeIfAbsent(name, this::fresh);
    labels.add(variable);
    return variable;
  }
}
