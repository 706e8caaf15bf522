package dev.poim.structures.internal.working;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
import dev.poim.structures.internal.working.Frame.Atom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the matches of a rule that a change may have brought about. A fact of a condition is led
 * back to the rule's own variables along a shortest chain of other facts. If one of those has gone
 * too, its own, shorter chain serves.
 */
final class Triggers {
  private final WorkingGraph<?> graph;
  private final Frame root;
  private final Map<BitSet, Search> searches = new HashMap<>();

  /** For each code of a change. */
  private final List<List<Trigger>> triggers = new ArrayList<>();

  /** Conditions overwrite their registers, so a chain is followed in a row of its own. */
  private final int[] chained;

  private final class Trigger {
    final Atom atom;

    /** The columns that must agree with a constant, or with an earlier column. */
    final boolean[] isTested;

    /** The rule's variables that the chain fills. With none, any match may be new. */
    final int[] reached;

    final @Nullable Search chain;
    final Search matches;

    Trigger(Atom atom, List<Atom> links, IntPredicate isConstant) {
      this.atom = atom;
      this.isTested = new boolean[atom.slots.length];
      for (int column = 0; column < isTested.length; column++) {
        isTested[column] =
            isConstant.test(atom.slots[column])
                || Ints.indexOf(atom.slots, atom.slots[column]) < column;
      }
      BitSet free =
          Frame.setOf(
              links.stream()
                  .flatMapToInt(link -> Arrays.stream(link.slots))
                  .filter(slot -> !isConstant.test(slot) && !Ints.contains(atom.slots, slot))
                  .toArray());
      this.reached =
          root.own.stream()
              .filter(slot -> free.get(slot) || Ints.contains(atom.slots, slot))
              .toArray();
      this.chain = links.isEmpty() ? null : new Search(graph, links, List.of(), Map.of(), free);
      BitSet rest = (BitSet) root.own.clone();
      rest.andNot(Frame.setOf(reached));
      this.matches = searches.computeIfAbsent(rest, key -> Search.in(graph, root, rest));
    }

    boolean bind(int[] entries, int at) {
      for (int column = 0; column < isTested.length; column++) {
        if (!isTested[column]) {
          chained[atom.slots[column]] = entries[at + column];
        } else if (chained[atom.slots[column]] != entries[at + column]) {
          return false;
        }
      }
      return true;
    }

    boolean search(int[] registers, Predicate<int[]> sink) {
      for (int slot : reached) {
        registers[slot] = chained[slot];
      }
      return matches.run(registers, sink);
    }
  }

  Triggers(PatternCompiler<?> compiler) {
    this.graph = compiler.graph;
    this.root = compiler.frames.get(0);
    this.chained = compiler.newRegisters();
    IntStream.range(0, 2 * graph.tables.length).forEach(code -> triggers.add(new ArrayList<>()));
    for (Frame frame : compiler.frames) {
      Map<Atom, List<Atom>> chains = chains(frame, compiler::isConstant);
      for (Atom atom : frame.atoms) {
        Trigger trigger =
            new Trigger(atom, chains.getOrDefault(atom, List.of()), compiler::isConstant);
        if (frame.sign != Frame.Sign.FORBIDS) {
          triggers.get(2 * atom.relation + 1).add(trigger);
        }
        if (frame.sign != Frame.Sign.ALLOWS) {
          triggers.get(2 * atom.relation).add(trigger);
        }
      }
    }
  }

  /** For each fact that is connected to the rule's variables, the facts in between. */
  private Map<Atom, List<Atom>> chains(Frame frame, IntPredicate isConstant) {
    List<Atom> open = new ArrayList<>();
    for (Frame around = frame; around != null && around != root; around = around.outer) {
      open.addAll(around.atoms);
    }
    Map<Atom, List<Atom>> chains = new LinkedHashMap<>();
    open.stream()
        .filter(atom -> Arrays.stream(atom.slots).anyMatch(root.own::get))
        .forEach(atom -> chains.put(atom, List.of()));
    List<Atom> waiting = new ArrayList<>(chains.keySet());
    for (int next = 0; next < waiting.size(); next++) {
      Atom link = waiting.get(next);
      for (Atom atom : open) {
        if (!chains.containsKey(atom)
            && Arrays.stream(atom.slots)
                .anyMatch(slot -> !isConstant.test(slot) && Ints.contains(link.slots, slot))) {
          chains.put(
              atom,
              ImmutableList.<Atom>builder()
                  .add(link)
                  .addAll(requireNonNull(chains.get(link)))
                  .build());
          waiting.add(atom);
        }
      }
    }
    return chains;
  }

  void subscribe(ChangeQueue queue) {
    IntStream.range(0, triggers.size())
        .filter(code -> !triggers.get(code).isEmpty())
        .forEach(code -> graph.listen(code, queue));
  }

  /**
   * Shows a sink the matches near some changes, perhaps more than once, and tells whether it said
   * to stop.
   */
  boolean run(ChangeQueue queue, int[] registers, Predicate<int[]> sink) {
    Trigger anywhere = null;
    for (int at = 0;
        at < queue.length && anywhere == null;
        at += 1 + graph.tables[queue.entries[at] / 2].arity) {
      List<Trigger> fired = triggers.get(queue.entries[at]);
      for (int i = 0; i < fired.size(); i++) {
        Trigger trigger = fired.get(i);
        if (!trigger.bind(queue.entries, at + 1)) {
          continue;
        }
        if (trigger.reached.length == 0) {
          anywhere = trigger;
        } else if (trigger.chain == null
            ? trigger.search(registers, sink)
            : trigger.chain.run(chained, found -> trigger.search(registers, sink))) {
          return true;
        }
      }
    }
    return anywhere != null && anywhere.search(registers, sink);
  }
}
