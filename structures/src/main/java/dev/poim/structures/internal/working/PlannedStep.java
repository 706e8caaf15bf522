package dev.poim.structures.internal.working;

import dev.poim.category.inplace.Recipe.Deleting;
import dev.poim.structures.internal.rewrite.Script;
import dev.poim.structures.internal.rewrite.Script.Role;
import dev.poim.structures.internal.store.IdSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Works out what some copies of a rule change, while the graph stays as it is, and then changes it.
 */
final class PlannedStep<A> {
  private final WorkingGraph<A> graph;
  private final CopyList list;
  private final Script<A> script;
  private final Deleting deleting;
  private final List<Effect<A>> effects;
  private final Change<A> change;

  /** The element of each slot of the script, in the copy at hand. */
  private final int[] values;

  /**
   * Of the strict copies: the elements that stay and go, and the rows that stay, each after its
   * relation.
   */
  private final IntArrayList staying = new IntArrayList();

  private final IntArrayList going = new IntArrayList();
  private final IntArrayList keptRows = new IntArrayList();

  /** The rows that the other copies delete. */
  private final IntArrayList freeRows = new IntArrayList();

  /** The rows that a span keeps but may lose, and a movable value with them. */
  private final IntArrayList fragileRows = new IntArrayList();

  private final IdSet strictlyGoing = new IdSet();

  PlannedStep(PatternCompiler<A> compiler, CopyList list, Script<A> script, Deleting deleting) {
    this.graph = compiler.graph;
    this.list = list;
    this.script = script;
    this.deleting = deleting;
    this.effects =
        list.levels.stream()
            .map(
                level ->
                    new Effect<>(compiler, script, script.parts.get(level.number), level.frame))
            .toList();
    this.values =
        script.slots.stream()
            .mapToInt(slot -> slot.role() == Role.CONSTANT ? graph.elements.of(slot.name()) : 0)
            .toArray();
    this.change = new Change<>(graph);
  }

  Change<A> change() {
    return change;
  }

  /** Plans the step of the listed copies. Unless it is ready, nothing is left to clean up. */
  Verdict plan(int[] registers, boolean isParallel) {
    change.start();
    staying.clear();
    going.clear();
    keptRows.clear();
    freeRows.clear();
    fragileRows.clear();
    int[] copies = list.copies.elements();
    boolean isDoubtful = false;
    for (int at = 0; at < list.copies.size(); ) {
      CopyList.Level level = list.levels.get(copies[at]);
      Effect<A> effect = effects.get(copies[at++]);
      isDoubtful |= !fill(effect, level.frame, copies, at, registers);
      write(effect, !isParallel && level.isStrict && deleting != Deleting.FORCED);
      at += level.frame.slots.length;
    }
    Verdict verdict = isDoubtful ? Verdict.UNDECIDED : identification();
    for (int i = 0; i < freeRows.size(); i += 2) {
      change.delete(freeRows.getInt(i), freeRows.getInt(i + 1));
    }
    if (verdict == Verdict.READY) {
      verdict =
          change.complete(
              script.takesBelongings,
              deleting == Deleting.FORCED || deleting == Deleting.IN_CONTEXT);
    }
    for (int i = 0; i < fragileRows.size(); i += 2) {
      verdict =
          graph.tables[fragileRows.getInt(i)].isMarked(fragileRows.getInt(i + 1))
              ? Verdict.UNDECIDED
              : verdict;
    }
    if (verdict != Verdict.READY) {
      change.abandon();
    }
    return verdict;
  }

  /** Tells whether what was computed is plainly a value. */
  private boolean fill(Effect<A> effect, Frame frame, int[] copies, int at, int[] registers) {
    for (int i = 0; i < effect.matched.length; i += 2) {
      values[effect.matched[i]] = copies[at + effect.matched[i + 1]];
    }
    boolean isPlain = true;
    for (int position = 0;
        effect.computed.length > 0 && position < frame.slots.length;
        position++) {
      registers[frame.slots[position]] = copies[at + position];
    }
    for (int i = 0; i < effect.computed.length; i++) {
      int result = graph.elements.of(effect.expressions.get(i).apply(registers));
      values[effect.computed[i]] = result;
      isPlain &= graph.elements.isFixed(result) && !change.isMember(result);
    }
    for (int i = 0; i < effect.made.length; i += 2) {
      values[effect.made[i]] = change.make(effect.made[i + 1]);
    }
    return isPlain;
  }

  private void write(Effect<A> effect, boolean isStrict) {
    for (Frame.Atom atom : effect.deleted) {
      int row = atom.table.find(values, atom.slots);
      if (isStrict) {
        change.delete(atom.relation, row);
      } else {
        freeRows.add(atom.relation);
        freeRows.add(row);
      }
    }
    for (int i = 0; i < effect.going.length; i++) {
      change.deleteElement(values[effect.going[i]], effect.goingSorts[i]);
    }
    for (Frame.Atom atom : effect.created) {
      change.create(atom.relation, values, atom.slots);
    }
    for (int i = 0; i < effect.merges.length; i += 2) {
      change.merge(values[effect.merges[i]], values[effect.merges[i + 1]]);
    }
    if (isStrict) {
      for (int slot : effect.staying) {
        staying.add(values[slot]);
      }
      for (int slot : effect.going) {
        going.add(script.slots.get(slot).role() == Role.CONSTANT ? ~values[slot] : values[slot]);
      }
      for (Frame.Atom atom : effect.kept) {
        keptRows.add(atom.relation);
        keptRows.add(atom.table.find(values, atom.slots));
      }
    } else {
      for (Frame.Atom atom : effect.fragile) {
        fragileRows.add(atom.relation);
        fragileRows.add(atom.table.find(values, atom.slots));
      }
    }
  }

  private Verdict identification() {
    if (!going.isEmpty() && !elementsAreApart()) {
      // An element may lose one of its sorts, and stay in another.
      return change.hasSubsorts ? Verdict.UNDECIDED : Verdict.IMPOSSIBLE;
    }
    for (int i = 0; i < keptRows.size(); i += 2) {
      Tuples table = graph.tables[keptRows.getInt(i)];
      int row = keptRows.getInt(i + 1);
      if (!table.isMarked(row)) {
        continue;
      }
      if (effects.size() > 1) {
        return Verdict.UNDECIDED;
      }
      Frame.Atom kept = effects.get(0).kept[i / 2];
      if (!isCreatedAgain(kept)) {
        if (deleting != Deleting.MINIMAL) {
          return Verdict.IMPOSSIBLE;
        }
        change.create(kept.relation, values, kept.slots);
      }
    }
    return Verdict.READY;
  }

  /** A constant of the rule stands among those that go as its complement. */
  private boolean elementsAreApart() {
    boolean mayMeet = deleting == Deleting.IN_CONTEXT;
    boolean areApart = true;
    for (int i = 0; i < going.size(); i++) {
      int element = going.getInt(i);
      areApart &=
          (strictlyGoing.add(Math.max(element, ~element))
                  && (element < 0 || !graph.elements.isFixed(element)))
              || mayMeet;
    }
    for (int i = 0; i < staying.size(); i++) {
      areApart &= !strictlyGoing.contains(staying.getInt(i));
    }
    for (int i = 0; i < going.size(); i++) {
      strictlyGoing.remove(Math.max(going.getInt(i), ~going.getInt(i)));
    }
    return areApart;
  }

  private boolean isCreatedAgain(Frame.Atom kept) {
    return Arrays.stream(effects.get(0).created)
        .anyMatch(
            other -> other.relation == kept.relation && Arrays.equals(other.slots, kept.slots));
  }
}
