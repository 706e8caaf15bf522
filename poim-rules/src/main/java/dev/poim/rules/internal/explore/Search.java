package dev.poim.rules.internal.explore;

import dev.poim.category.inplace.PackedStates;
import dev.poim.category.inplace.Packer;
import dev.poim.rules.exploration.Ending;
import dev.poim.rules.exploration.Exploration;
import dev.poim.rules.exploration.Formula;
import dev.poim.rules.exploration.SearchProgress;
import dev.poim.rules.exploration.Truth;
import dev.poim.rules.internal.run.Engine;
import dev.poim.rules.internal.run.Execution;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A breadth-first search. Threads expand a batch of states against the table as it is; then this
 * one numbers what is new, in the order of the states, so the result is that of one thread.
 */
public final class Search<O, M> {
  /** A space that takes no more work than this is finished, even if its checks are decided. */
  private static final long SMALL_WORK = 1 << 23;

  /** Until then the other cores do more good by compiling. */
  private static final long SOLO_WORK = 1 << 22;

  private static final long BATCH_WORK = 1 << 22;
  private static final int MOST_IN_BATCH = 1 << 12;

  private final Settings<O, M> settings;
  private final O start;
  private final Controls<O, M> controls = new Controls<>();
  private final Transitions transitions = new Transitions();
  private final List<Formula<O, M>> atoms;
  private final List<BitSet> holding = new ArrayList<>();
  private final Allowance allowance;
  private final Packer<O, M> packer;
  private final Expander<O, M> expander;
  private StateTable table = new StateTable();
  private @Nullable Ending ending;
  private Ending limit = Ending.COMPLETE;
  private long work;
  private long nextCheck = SMALL_WORK;
  private int depth;
  private int endOfDepth = 1;

  private Search(Settings<O, M> settings, O start) {
    this.settings = settings;
    this.start = start;
    this.allowance = new Allowance(settings.timeLimit);
    this.atoms = Ctl.atoms(settings.checks.values());
    atoms.forEach(atom -> holding.add(new BitSet()));
    Engine<O, M> engine = new Engine<>(settings.rewriter, start, Option.none());
    this.packer =
        settings.rewriter.category() instanceof PackedStates<O, M> fast
            ? fast.packer(engine.workspace(), settings.keepsNames)
            : new CanonicalPacker<>(engine.workspace(), settings.canonicalForms(start));
    this.expander = expander(engine, packer);
  }

  public static <O, M> Exploration<O, M> run(Settings<O, M> settings, O start) {
    return new Search<>(settings, start).run();
  }

  private Expander<O, M> expander(Engine<O, M> engine, Packer<O, M> own) {
    return new Expander<>(
        new Stepper<>(settings, engine, own, controls),
        controls,
        atoms,
        settings.maxStates,
        allowance::isSpent);
  }

  private Expander<O, M> helper() {
    Engine<O, M> engine = new Engine<>(settings.rewriter, start, Option.none());
    return expander(engine, packer.fork(engine.workspace()));
  }

  private Exploration<O, M> run() {
    packer.pack();
    Successors first = new Successors();
    Successors.Move move = first.add(0, controls.push(settings.statement, controls.end).id, packer);
    table.add(first.bytes, move);
    try (Crew<O, M> crew = new Crew<>(expander, this::helper, allowance::isSpent)) {
      while (ending == null && transitions.expanded() < table.size()) {
        if (!expandBatch(crew) && ending == null) {
          ending = allowance.ending();
          widenFor(transitions.expanded(), crew);
        }
        settings.progress.accept(
            new SearchProgress(
                table.size(),
                table.size() - transitions.expanded(),
                transitions.count(),
                table.bytes() + transitions.bytes()));
      }
    } catch (CancellationException interrupted) {
      Execution.absorb(interrupted, settings.stopsAtInterrupt);
      ending = Ending.TIME;
    }
    Ending why = transitions.expanded() < table.size() && ending != null ? ending : limit;
    return new Explored<>(settings, start, controls, table, packer, checker(), why);
  }

  /** Tells whether every state of the batch was expanded. */
  private boolean expandBatch(Crew<O, M> crew) {
    int first = transitions.expanded();
    int threads = work < SOLO_WORK || packer instanceof CanonicalPacker ? 1 : settings.threads;
    long workEach = 1 + work / Math.max(1, first);
    int most = threads == 1 ? Expansions.CAPACITY : MOST_IN_BATCH;
    int count =
        (int) Math.min(Math.min(most, table.size() - first), threads + BATCH_WORK / workEach);
    int width = threads == 1 ? count : Math.min(Expansions.CAPACITY, 1 + count / (8 * threads));
    for (Expansions slice : crew.expand(table, first, count, width, threads)) {
      number(slice);
      if (slice.failure != null && ending == null) {
        throw slice.failure;
      }
      if (slice.size < width) {
        break;
      }
    }
    return transitions.expanded() == first + count;
  }

  /** Widens for this one state, whatever other threads have met, so that the moment is fixed. */
  private void widenFor(int state, Crew<O, M> crew) {
    if (ending == null) {
      crew.dismissHelpers();
      while (!expander.expand(table, state, new Expansions())) {
        // Half way, the packer can read neither table, so what is kept must not be interrupted.
        Supplier<StateTable> widening = () -> packer.widen() ? table.repacked(packer) : table;
        table = settings.stopsAtInterrupt ? crew.uninterruptibly(widening) : widening.get();
      }
    }
  }

  private void number(Expansions slice) {
    for (int index = 0, at = 0; index < slice.size && ending == null; index++) {
      int state = transitions.expanded();
      if (state == endOfDepth) {
        depth++;
        endOfDepth = table.size();
      }
      boolean isOpen = slice.cutOff.get(index);
      if (isOpen) {
        Ending spent = allowance.ending();
        limit = spent != null ? spent : Ending.STATES;
      }
      for (; at < slice.ends[index]; at++) {
        Successors.Move move = slice.moves.get(at);
        int target = move.target >= 0 ? move.target : admit(slice.moves.bytes, move);
        if (target >= 0) {
          transitions.add(move.label, target);
        }
        isOpen |= target < 0;
      }
      transitions.finish(isOpen);
      for (int atom = 0; atom < atoms.size(); atom++) {
        holding.get(atom).set(state, slice.atoms.get(index * atoms.size() + atom));
      }
      work += slice.work[index];
      if (transitions.isFull() || table.size() >= StateTable.MOST / 2) {
        ending = Ending.MEMORY;
      } else if (work >= nextCheck) {
        nextCheck = 2 * work;
        ending = isDecided() ? Ending.DECIDED : null;
      }
    }
  }

  /** The number of a move's state, or -1 if a limit leaves it out. */
  private int admit(byte[] bytes, Successors.Move move) {
    int known = table.find(bytes, move);
    if (known >= 0) {
      return known;
    }
    if (table.size() < settings.maxStates && depth < settings.maxDepth) {
      return table.add(bytes, move);
    }
    limit = table.size() < settings.maxStates ? Ending.DEPTH : Ending.STATES;
    return -1;
  }

  private boolean isDecided() {
    Ctl<O, M> checker = checker();
    return !settings.isExhaustive
        && !settings.checks.isEmpty()
        && settings.checks.values().forAll(check -> checker.truth(check) != Truth.UNKNOWN);
  }

  private Ctl<O, M> checker() {
    return new Ctl<>(transitions, table.size(), atoms, holding);
  }
}
