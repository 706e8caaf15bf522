package dev.poim.structures.internal.colimit;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import dev.poim.category.Obstruction;
import dev.poim.structures.Relation;
import dev.poim.structures.internal.join.Join;
import dev.poim.structures.internal.join.Query;
import dev.poim.structures.internal.join.Solutions;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.RowList;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import io.vavr.control.Either;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The direct calculus: writes a copy of the template for each match, and builds no diagram. Only a
 * rule that can merge elements or write a function also has K glued into the data, to be checked.
 */
public final class Instantiation<A> {
  /** What is to be built. */
  public enum Goal {
    IMAGE,
    FULL_IMAGE,
    PUSHOUT
  }

  private final Goal goal;
  private final Store<A> data;
  private final Gluing<A> gluing;
  private final List<Pattern> template = new ArrayList<>();
  private final List<Pattern> checked = new ArrayList<>();
  private final Rows[] result;

  /** What has been written in bulk. */
  private final Run[] written;

  /** The elements of K under the current match. The first slots are those of L. */
  private final int[] values;

  private final int patternSlots;
  private final IntArrayList freshSlots = new IntArrayList();
  private final IntArrayList freshKinds = new IntArrayList();
  private final @Nullable SharedResults[] shared;

  /** Pairs of slots that l sends to one element. */
  private final IntArrayList identified = new IntArrayList();

  /** A fact with slots for its elements. */
  private static final class Pattern {
    final int relation;
    final int[] slots;

    Pattern(int relation, int[] slots) {
      this.relation = relation;
      this.slots = slots;
    }
  }

  public Instantiation(Arrow<A> left, Arrow<A> right, Store<A> data, Fixed<A> fixed, Goal goal) {
    Store<A> apex = left.target();
    this.goal = goal;
    this.data = data;
    this.gluing = Gluing.onto(data, apex, fixed);
    this.patternSlots = left.source().elements().length;
    this.values = new int[patternSlots + apex.elements().length];
    this.result = new Rows[data.relations()];
    Mapping slots = assignSlots(left, fixed);
    Store<A> matched = Embeddings.image(left);
    Store<A> image = Embeddings.image(right.to(apex));
    this.written = new Run[result.length];
    boolean mustGlue = goal == Goal.PUSHOUT;
    for (int index = 0; index < result.length; index++) {
      Relation relation = data.signature().relations().get(index);
      Run added = apex.table(index).rows().minus(matched.table(index).rows());
      boolean describes =
          goal == Goal.FULL_IMAGE && data.signature().descriptions().contains(relation);
      result[index] = new Rows(relation.arity(), 0);
      written[index] = Run.empty(relation.arity());
      if (goal != Goal.PUSHOUT) {
        compile(index, image.table(index).rows(), slots, template);
      }
      boolean isTyped = data.signature().isTyped(relation);
      if (goal == Goal.PUSHOUT || describes || isTyped || relation.isFunctional()) {
        compile(index, added, slots, checked);
      }
      mustGlue |= (describes || isTyped) && added.size() > 0;
    }
    if (!mustGlue && identified.isEmpty() && Iterables.all(checked, this::hasFreshKey)) {
      checked.clear();
    }
    this.shared = new SharedResults[freshSlots.size()];
    for (int i = 0; i < shared.length; i++) {
      shared[i] = sharedResults(freshSlots.getInt(i), left.source().fixedPositions(fixed));
    }
  }

  /**
   * Null unless a new element is a function of old ones that two matches, or the data, may share.
   */
  private @Nullable SharedResults sharedResults(int slot, BitSet fixedInPattern) {
    for (Pattern fact : checked) {
      int[] key =
          Arrays.copyOf(fact.slots, data.signature().relations().get(fact.relation).keyLength());
      if (Ints.contains(fact.slots, slot) && Arrays.stream(key).noneMatch(freshSlots::contains)) {
        Table known = data.table(fact.relation);
        boolean differs =
            IntStream.range(0, patternSlots)
                .allMatch(own -> fixedInPattern.get(own) || Ints.contains(key, own));
        return differs && known.size() == 0
            ? null
            : new SharedResults(known, key, Ints.indexOf(fact.slots, slot));
      }
    }
    return null;
  }

  private Mapping assignSlots(Arrow<A> left, Fixed<A> fixed) {
    Store<A> apex = left.target();
    Int2IntOpenHashMap slots = new Int2IntOpenHashMap(apex.elements().length);
    int next = patternSlots;
    for (int id : apex.elements()) {
      if (fixed.contains(apex.dictionary(), id)) {
        values[next] = gluing.dictionary().translate(apex.dictionary(), id);
        slots.put(id, next++);
      }
    }
    int[] pattern = left.source().elements();
    for (int slot = 0; slot < pattern.length; slot++) {
      int id = left.apply(pattern[slot]);
      if (!slots.containsKey(id)) {
        slots.put(id, slot);
      } else if (!fixed.contains(left.source().dictionary(), pattern[slot])) {
        identified.add(slots.get(id));
        identified.add(slot);
      }
    }
    for (int id : apex.elements()) {
      if (!slots.containsKey(id)) {
        freshSlots.add(next);
        freshKinds.add(apex.dictionary().kindOf(id));
        slots.put(id, next++);
      }
    }
    return Mapping.on(apex, slots::get);
  }

  private static void compile(int relation, Run facts, Mapping slots, List<Pattern> into) {
    for (int row = 0; row < facts.size(); row++) {
      into.add(new Pattern(relation, Mapping.map(facts.row(row), slots)));
    }
  }

  /** Is the fact's key certain to be unlike any other, in this copy of K or outside it? */
  private boolean hasFreshKey(Pattern fact) {
    int key = data.signature().relations().get(fact.relation).keyLength();
    return Arrays.stream(fact.slots, 0, key).anyMatch(freshSlots::contains)
        && checked.stream()
            .noneMatch(
                other ->
                    other != fact
                        && other.relation == fact.relation
                        && IntStream.range(0, key)
                            .allMatch(
                                column -> mayCoincide(fact.slots[column], other.slots[column])));
  }

  private boolean mayCoincide(int slot, int other) {
    return slot == other
        || (Math.min(slot, other) < patternSlots && !freshSlots.contains(Math.max(slot, other)));
  }

  /** The slots of L whose values can change the result. For the others, one witness is enough. */
  private BitSet neededSlots() {
    BitSet needed = new BitSet();
    needed.or(used(template));
    needed.or(used(checked));
    identified.forEach((int slot) -> needed.set(slot));
    if (holdsFresh(needed)) {
      needed.set(0, patternSlots);
    }
    return needed.get(0, patternSlots);
  }

  private static BitSet used(List<Pattern> facts) {
    BitSet slots = new BitSet();
    for (Pattern fact : facts) {
      for (int slot : fact.slots) {
        slots.set(slot);
      }
    }
    return slots;
  }

  /** The new elements have the last slots that are in use. */
  private boolean holdsFresh(BitSet slots) {
    return !freshSlots.isEmpty() && slots.length() > freshSlots.getInt(0);
  }

  /** Takes all the solutions of a join for L. */
  public void addAll(Query query) {
    BitSet needed = neededSlots();
    if (identified.isEmpty() && !holdsFresh(used(template)) && !holdsFresh(used(checked))) {
      addSets(query);
    } else if (patternSlots > 0 && needed.cardinality() == patternSlots) {
      RowList matches =
          Solutions.list(query.planInBulk(), IntStream.range(0, patternSlots).toArray());
      for (int relation = 0; relation < result.length; relation++) {
        int index = relation;
        result[relation].expect(
            matches.size()
                * template.stream()
                    .filter(
                        fact ->
                            fact.relation == index
                                && Arrays.stream(fact.slots).anyMatch(freshSlots::contains))
                    .count());
      }
      matches.forEach(this::add);
    } else {
      for (Join join = query.plan().witnesses(needed); join.next(); ) {
        add(join.values());
      }
    }
  }

  /** With nothing new and nothing merged, each fact of the template is a projection of the join. */
  private void addSets(Query query) {
    List<int[]> patterns = new ArrayList<>();
    for (Pattern fact : Iterables.concat(template, checked)) {
      patterns.add(Mapping.map(fact.slots, slot -> slot < patternSlots ? slot : ~values[slot]));
    }
    Iterator<Run> sets = Solutions.sets(query, patterns).iterator();
    template.forEach(fact -> written[fact.relation] = written[fact.relation].union(sets.next()));
    checked.forEach(fact -> gluing.add(fact.relation, sets.next()));
  }

  /** Takes one match, as the images of the elements of L in their order. */
  public void add(int[] match) {
    System.arraycopy(match, 0, values, 0, patternSlots);
    for (int i = 0; i < freshSlots.size(); i++) {
      SharedResults known = shared[i];
      int kind = freshKinds.getInt(i);
      values[freshSlots.getInt(i)] =
          known == null ? gluing.fresh(kind) : known.at(values, gluing, kind);
    }
    for (int i = 0; i < identified.size(); i += 2) {
      gluing.identify(values[identified.getInt(i)], values[identified.getInt(i + 1)]);
    }
    for (int i = 0; i < template.size(); i++) {
      result[template.get(i).relation].add(values, template.get(i).slots);
    }
    for (int i = 0; i < checked.size(); i++) {
      gluing.rows(checked.get(i).relation).add(values, checked.get(i).slots);
    }
  }

  /** An arrow to the goal, which for the pushout is the one from the data. */
  public Either<Obstruction, Arrow<A>> finish() {
    return gluing
        .close()
        .map(
            glued -> {
              if (goal == Goal.PUSHOUT) {
                return new Arrow<>(data, glued, gluing.onBase());
              }
              Store<A> image =
                  glued.withTables(
                      relation -> {
                        Run bulk = written[relation];
                        return Table.of(
                            gluing
                                .merged(result[relation])
                                .union(gluing.hasMerged() ? bulk.map(gluing::find) : bulk));
                      });
              return Arrow.inclusion(
                  image, goal == Goal.FULL_IMAGE ? Parts.described(image, glued) : image);
            });
  }
}
