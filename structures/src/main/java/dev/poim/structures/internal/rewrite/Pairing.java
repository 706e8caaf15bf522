package dev.poim.structures.internal.rewrite;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.poim.structures.internal.colimit.Gluing;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Dictionary;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.stream.IntStream;

/** A pullback of B –f→ D ←g– C: the pairs of facts that have one image. */
public final class Pairing<A> {
  private final Arrow<A> first;
  private final Arrow<A> second;

  private Pairing(Arrow<A> first, Arrow<A> second) {
    this.first = first;
    this.second = second;
  }

  /** Where g is an inclusion it costs the size of B; otherwise also that of C and of the result. */
  public static <A> Pairing<A> of(Arrow<A> f, Arrow<A> other, Fixed<A> fixed) {
    Arrow<A> g = other.to(f.target());
    return g.mapping().size() == 0 ? preimage(f, g.source()) : join(f, g, fixed);
  }

  private static <A> Pairing<A> preimage(Arrow<A> f, Store<A> part) {
    Store<A> b = f.source();
    Store<A> inside =
        b.withTables(
            relation -> {
              Run facts = b.table(relation).rows();
              Run outside =
                  facts.filter(
                      row -> !part.table(relation).contains(Mapping.map(row, f.mapping())));
              return Table.of(facts.minus(outside));
            });
    return new Pairing<>(
        Arrow.inclusion(inside, b), new Arrow<>(inside, part, Mapping.on(inside, f.mapping())));
  }

  private static <A> Pairing<A> join(Arrow<A> f, Arrow<A> g, Fixed<A> fixed) {
    Store<A> b = f.source();
    Pairs<A> pairs = new Pairs<>(b, g.source(), fixed);
    for (int relation = 0; relation < b.relations(); relation++) {
      ListMultimap<IntArrayList, int[]> byImage = ArrayListMultimap.create();
      g.source()
          .table(relation)
          .rows()
          .forEach(row -> byImage.put(IntArrayList.wrap(Mapping.map(row, g.mapping())), row));
      Rows rows = pairs.gluing.rows(relation);
      b.table(relation)
          .rows()
          .forEach(
              row -> {
                for (int[] partner :
                    byImage.get(IntArrayList.wrap(Mapping.map(row, f.mapping())))) {
                  rows.add(
                      IntStream.range(0, row.length)
                          .map(column -> pairs.name(row[column], partner[column]))
                          .toArray());
                }
              });
    }
    Store<A> object = pairs.gluing.close().get();
    return new Pairing<>(
        new Arrow<>(object, b, Mapping.on(object, pairs.toB::get)),
        new Arrow<>(object, g.source(), Mapping.on(object, pairs.toC::get)));
  }

  /**
   * A pair takes its name from B if that is free. A fixed element names only the pair of itself.
   */
  private static final class Pairs<A> {
    final Gluing<A> gluing;
    final Int2IntOpenHashMap toB = new Int2IntOpenHashMap();
    final Int2IntOpenHashMap toC = new Int2IntOpenHashMap();
    private final Long2IntOpenHashMap names = new Long2IntOpenHashMap();
    private final Dictionary<A> ofB;
    private final Dictionary<A> ofC;
    private final Fixed<A> fixed;

    Pairs(Store<A> b, Store<A> c, Fixed<A> fixed) {
      this.ofB = b.dictionary();
      this.ofC = c.dictionary();
      this.fixed = fixed;
      this.gluing = new Gluing<>(Store.empty(b.signature(), ofB), ofB, fixed, b.nextNumber());
    }

    int name(int inB, int inC) {
      return names.computeIfAbsent(
          key(inB, inC),
          (long pair) -> {
            boolean isFixed = fixed.contains(ofB, inB);
            boolean keeps = isFixed ? ofB.translate(ofC, inC) == inB : !toB.containsKey(inB);
            int name = keeps ? inB : gluing.fresh(isFixed ? ofC.kindOf(inC) : ofB.kindOf(inB));
            toB.put(name, inB);
            toC.put(name, inC);
            return name;
          });
    }
  }

  private static long key(int inB, int inC) {
    return ((long) inB << Integer.SIZE) | inC;
  }

  public Arrow<A> first() {
    return first;
  }

  public Arrow<A> second() {
    return second;
  }

  /** The universal map, for legs that commute with the cospan. */
  public Arrow<A> mediate(Arrow<A> toB, Arrow<A> toC) {
    Long2IntOpenHashMap names = new Long2IntOpenHashMap();
    for (int id : first.source().elements()) {
      names.put(key(first.apply(id), second.apply(id)), id);
    }
    Arrow<A> one = toB.to(first.target());
    Arrow<A> other = toC.from(one.source()).to(second.target());
    return new Arrow<>(
        one.source(),
        first.source(),
        Mapping.on(one.source(), id -> names.get(key(one.apply(id), other.apply(id)))));
  }
}
