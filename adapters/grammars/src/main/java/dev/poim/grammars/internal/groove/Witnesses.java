package dev.poim.grammars.internal.groove;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Moves what a rule only needs to exist from its pattern into {@code provided}, so that matches
 * which differ only there are one step, as in GROOVE. A part stays if it is all that connects two
 * others: without it the pattern would be a product.
 */
final class Witnesses {
  private static final Pattern WORD =
      Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|[\\p{L}\\p{N}_]++(?!\\()");

  private final Conjunction all;
  private final Set<String> variables = new LinkedHashSet<>();

  private Witnesses(Conjunction all) {
    this.all = all;
    variables.addAll(all.nodes);
    variables.addAll(all.values);
  }

  /** Keeps the variables that some text needs. */
  static void separate(Conjunction all, Seq<String> texts) {
    Witnesses witnesses = new Witnesses(all);
    Set<String> needed = texts.flatMap(witnesses::variablesOf).toJavaSet();
    Seq<Seq<String>> links =
        Vector.<Object>ofAll(all.facts)
            .appendAll(all.paths)
            .appendAll(all.tests)
            .appendAll(all.guards)
            .map(witnesses::variablesOf)
            .appendAll(Option.when(all.isInjective, Vector.ofAll(all.nodes)))
            .appendAll(Vector.ofAll(witnesses.variables).map(Vector::of));
    for (Seq<String> group : components(links.map(link -> link.reject(needed::contains)))) {
      witnesses.move(group);
    }
  }

  /** A block that is injective keeps its nodes apart from all the others. */
  private Seq<String> variablesOf(Object text) {
    Seq<String> words =
        Vector.ofAll(WORD.matcher(text.toString()).results().map(found -> found.group()));
    return words
        .appendAll(words.contains("injective") ? all.nodes : Set.of())
        .filter(variables::contains);
  }

  private static Seq<Seq<String>> components(Seq<Seq<String>> links) {
    Seq<Seq<String>> groups = Vector.empty();
    for (Seq<String> link : links.reject(Seq::isEmpty)) {
      Seq<Seq<String>> touched = groups.filter(group -> group.exists(link::contains));
      groups =
          groups.removeAll(touched).append(link.appendAll(touched.flatMap(any -> any)).distinct());
    }
    return groups;
  }

  private void move(Seq<String> group) {
    Predicate<Object> isInside = part -> variablesOf(part).exists(group::contains);
    Seq<Fact> staying = Vector.ofAll(all.facts).reject(isInside);
    Seq<String> border =
        Vector.ofAll(all.facts)
            .filter(isInside)
            .flatMap(this::variablesOf)
            .removeAll(group)
            .distinct();
    boolean staysConnected =
        (border.size() < 2 && !border.exists(all.values::contains))
            || components(staying.map(this::variablesOf)).exists(part -> part.containsAll(border));
    if (!staysConnected) {
      return;
    }
    Conjunction witness = new Conjunction();
    transfer(all.facts, witness.facts, isInside);
    transfer(all.paths, witness.paths, isInside);
    transfer(all.tests, witness.tests, isInside);
    transfer(all.guards, witness.guards, isInside);
    transfer(all.nodes, witness.nodes, isInside);
    transfer(all.values, witness.values, isInside);
    witness.isInjective = all.isInjective && !witness.nodes.isEmpty();
    all.guards.add(witness.block("provided"));
  }

  private static <T> void transfer(Set<T> from, Set<T> to, Predicate<Object> isMoved) {
    from.stream().filter(isMoved).forEach(to::add);
    from.removeAll(to);
  }
}
