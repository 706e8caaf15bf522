package dev.poim.systems;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import com.google.common.reflect.Reflection;
import dev.poim.category.CanonicalForms;
import dev.poim.category.RewritingCategory;
import dev.poim.rules.exploration.Ending;
import dev.poim.rules.exploration.Exploration;
import dev.poim.rules.rewriting.Explorer;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.io.InputException;
import dev.poim.structures.models.Element;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RandomSpacesTest {
  private static final int SYSTEMS = Integer.getInteger("poim.tries", 10);
  private static final int DEPTH = 3;
  private static final int MOST_STATES = 25;

  /** All that exploring needs, with no fast path. */
  interface Plain
      extends RewritingCategory<Structure<Element>, Homomorphism<Element>>,
          CanonicalForms<Structure<Element>, Homomorphism<Element>> {}

  @ParameterizedTest
  @EnumSource
  void theStatesAndTransitionsAreThoseOfTheDefinition(Semantics semantics) {
    for (int seed = 0, tried = 0; tried < SYSTEMS; seed++) {
      RandomRules random = new RandomRules(31L * seed + semantics.name().hashCode());
      String text =
          random.rule(semantics)
              + random.rule(semantics).replace("rule r", "rule s")
              + "graph start { %s }"
                  .formatted(seed % 2 == 0 ? random.graph(4, 8) : symmetric(random.graph(3, 4)))
              + (seed % 4 == 0 ? " isomorphism off" : "");
      RewritingSystem system;
      try {
        system = Systems.parse(text);
      } catch (InputException noRule) {
        continue;
      }
      var category = system.models().get(0).category();
      var forms = seed % 4 == 0 ? category.alsoFixing(system.start().structure()) : category;
      UnaryOperator<Structure<Element>> canonical =
          graph -> forms.canonicalForm(graph).forward().target();
      Multiset<List<Object>> expected = HashMultiset.create();
      if (!addTransitions(system, canonical, expected) || expected.isEmpty()) {
        continue;
      }
      tried++;
      var found = system.exploring().generic().withMaxDepth(DEPTH).from(system.start().structure());
      assertThat(Vector.tabulate(found.states(), found::state)).as(text).doesNotHaveDuplicates();
      assertThat(transitions(found)).as(text).isEqualTo(expected);
      NaiveSpace.assertIsDerivation(system, found.traceTo(found.states() - 1));
    }
  }

  /** Three copies of a graph, in a ring. */
  private static String symmetric(String graph) {
    return Vector.range(0, 3)
        .map(
            copy ->
                graph.replaceAll(":?\\b([ngk]\\d)", "$1_" + copy)
                    + " e(n0_%d, n0_%d)".formatted(copy, (copy + 1) % 3))
        .mkString(" ");
  }

  /** False if the space is too large for a test. */
  private static boolean addTransitions(
      RewritingSystem system,
      UnaryOperator<Structure<Element>> canonical,
      Multiset<List<Object>> transitions) {
    List<Structure<Element>> states =
        new ArrayList<>(List.of(canonical.apply(system.start().structure())));
    for (int depth = 0, next = 0; depth <= DEPTH; depth++) {
      for (int end = states.size(); next < end; next++) {
        Structure<Element> state = states.get(next);
        for (SystemRule rule : system.rules()) {
          if (states.size() > MOST_STATES || !isSmall(rule, state)) {
            return false;
          }
          for (Structure<Element> result : NaiveSpace.steps(rule, state).map(canonical)) {
            if (depth < DEPTH && !states.contains(result)) {
              states.add(result);
            }
            transitions.add(List.of(state, rule.name(), result), states.contains(result) ? 1 : 0);
          }
        }
      }
    }
    return true;
  }

  private static boolean isSmall(SystemRule rule, Structure<Element> data) {
    var rewriter = rule.rewriter();
    var all =
        Iterables.concat(
            Iterables.transform(
                rewriter.matches(rule.spanRule(), data),
                match -> rewriter.occurrences(rule.spanRule(), match)));
    return data.size() < 40 && Iterables.size(Iterables.limit(all, 13)) < 13;
  }

  private static Multiset<List<Object>> transitions(Exploration<?, ?> found) {
    Multiset<List<Object>> all = HashMultiset.create();
    for (var step : Vector.range(0, found.states()).flatMap(found::transitionsFrom)) {
      all.add(List.of(found.state(step.from()), step.rule(), found.state(step.to())));
    }
    return all;
  }

  @Test
  void aCategoryWithNoFastPathGivesTheSameSpace() {
    RewritingSystem system = Examples.read("ferryman");
    var category = system.models().get(0).category();
    Plain plain =
        Reflection.newProxy(Plain.class, (proxy, method, given) -> method.invoke(category, given));
    var start = system.start().structure();

    var found =
        Explorer.of(Rewriter.in(plain, Semantics.DPO), system.running().strategy()).from(start);

    assertThat(found.ending()).isEqualTo(Ending.COMPLETE);
    assertThat(transitions(found)).isEqualTo(transitions(system.exploring().result().generic()));
    NaiveSpace.assertIsDerivation(system, found.traceTo(found.states() - 1));
  }
}
