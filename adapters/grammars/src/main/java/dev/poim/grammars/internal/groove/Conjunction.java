package dev.poim.grammars.internal.groove;

import dev.poim.grammars.internal.text.Layout;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.LinkedHashSet;
import java.util.Set;

/** A block of the language of systems in the making: facts, and conditions on them. */
final class Conjunction {
  /** The variables that it brings in. */
  final Set<String> nodes = new LinkedHashSet<>();

  final Set<String> values = new LinkedHashSet<>();

  final Set<Fact> facts = new LinkedHashSet<>();

  /** Facts such as {@code next+(x, y)}, which only test. */
  final Set<Fact> paths = new LinkedHashSet<>();

  /** What follows {@code where}. */
  final Set<String> tests = new LinkedHashSet<>();

  /** Whole {@code unless} and {@code provided} parts. */
  final Set<String> guards = new LinkedHashSet<>();

  boolean isInjective;

  static String either(String heading, Seq<Conjunction> options) {
    Seq<String> blocks = options.map(option -> option.block("")).distinct();
    String line = blocks.mkString(heading + " ", " or ", "");
    return line.length() < Layout.WIDTH ? line : blocks.mkString(heading + " ", "\nor ", "");
  }

  void forbid(Seq<Conjunction> options) {
    for (Conjunction option : options) {
      if (option.isOneTest() && option.tests.iterator().next().matches("\\w+ = \\w+")) {
        tests.add(option.tests.iterator().next().replace("=", "!="));
      } else {
        guards.add(option.block("unless"));
      }
    }
  }

  void require(Seq<Conjunction> options) {
    if (options.isEmpty()) {
      tests.add("false");
    } else if (options.size() == 1 && options.head().isClosed()) {
      addAll(options.head());
    } else {
      guards.add(either("provided", options));
    }
  }

  private boolean isClosed() {
    return nodes.isEmpty() && values.isEmpty() && !isInjective;
  }

  private boolean isOneTest() {
    return isClosed()
        && facts.isEmpty()
        && paths.isEmpty()
        && guards.isEmpty()
        && tests.size() == 1;
  }

  Conjunction and(Conjunction other) {
    Conjunction both = new Conjunction();
    both.addAll(this);
    both.addAll(other);
    return both;
  }

  void addAll(Conjunction other) {
    nodes.addAll(other.nodes);
    values.addAll(other.values);
    facts.addAll(other.facts);
    paths.addAll(other.paths);
    tests.addAll(other.tests);
    guards.addAll(other.guards);
  }

  private Seq<String> pattern() {
    Seq<Fact> all = Vector.ofAll(facts).sortBy(fact -> fact.arguments().size()).appendAll(paths);
    return Layout.filled(
        Vector.ofAll(nodes)
            .removeAll(all.flatMap(Fact::arguments))
            .map(Fact::node)
            .appendAll(all)
            .map(Fact::toString));
  }

  private Seq<String> conditions() {
    return Vector.ofAll(Option.when(isInjective, "injective"))
        .appendAll(Layout.where(Vector.ofAll(tests)))
        .appendAll(guards);
  }

  String block(String heading) {
    return Layout.block(heading, pattern().appendAll(conditions()));
  }

  /** The first parts of a rule. */
  Seq<String> parts() {
    return Layout.facts("match", pattern()).appendAll(conditions());
  }
}
