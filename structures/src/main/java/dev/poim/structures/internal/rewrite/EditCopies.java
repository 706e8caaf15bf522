package dev.poim.structures.internal.rewrite;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import dev.poim.category.Obstruction;
import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.internal.colimit.Gluing;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Dictionary;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.StoreBuilder;
import dev.poim.structures.internal.store.Table;
import io.vavr.control.Either;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the span of an edit out for some matches, with the values that they bind put in. */
public final class EditCopies<A> {
  /** The span, its match, and the fixed set that holds the values of the parameters. */
  public record Made<A>(Arrow<A> left, Arrow<A> right, Arrow<A> match, Fixed<A> fixed) {}

  private final Store<A> before;
  private final Fixed<A> fixed;
  private final Store<A> both;
  private final Store<A> kept;
  private final Store<A> deleted;
  private final Store<A> created;
  private final int[] computed;
  private final BitSet parameters = new BitSet();

  /** For each element of both pictures, its id in the first, or {@link Ids#NONE}. */
  private final int[] matched;

  public EditCopies(
      Store<A> before, Store<A> second, Fixed<A> fixed, List<A> deletedValues, List<A> computed) {
    Dictionary<A> names = before.dictionary().covering(second, id -> true);
    Store<A> home =
        Store.empty(before.signature(), names, Math.max(before.nextNumber(), second.nextNumber()));
    Store<A> first = before.mapInto(home, Arrow.inclusion(before, home).mapping());
    Store<A> after = second.mapInto(home, Arrow.inclusion(second, home).mapping());
    this.before = before;
    this.fixed = fixed;
    this.both = home.withTables(index -> first.table(index).plus(after.table(index).rows()));
    this.deleted = first.minus(after);
    this.created = after.minus(first);
    this.kept = first.minus(deleted);
    this.computed = computed.stream().mapToInt(value -> both.position(both.find(value))).toArray();
    this.matched = Mapping.map(both.elements(), id -> before.find(names.decode(id)));
    IntOpenHashSet members = both.sortMembers();
    for (int id : first.elements()) {
      parameters.set(
          both.position(id), !members.contains(id) && !deletedValues.contains(names.decode(id)));
    }
    before
        .signature()
        .relations()
        .forEachWithIndex(
            (relation, index) ->
                deleted
                    .table(index)
                    .rows()
                    .forEach(
                        row ->
                            checkArgument(
                                !relation.isDefining() || !after.contains(row[0]),
                                "%s cannot change while its element stays; make a new element, or declare a partial function",
                                both.fact(index, row))));
  }

  /** {@code results} has the computed values of one match after another. */
  public Either<Obstruction, Made<A>> at(Store<A> data, List<Arrow<A>> matches, List<A> results) {
    StoreBuilder<A> encoder = new StoreBuilder<>(data);
    int[] values =
        Mapping.map(
            both.elements(),
            id ->
                fixed.contains(both.dictionary(), id)
                    ? encoder.encode(both.dictionary().decode(id))
                    : Ids.NONE);
    int[] encoded = results.stream().mapToInt(encoder::encode).toArray();
    int[] own =
        Mapping.map(
            both.elements(),
            id ->
                matches.size() == 1 && keepsName(id, data, results)
                    ? encoder.encode(both.dictionary().decode(id))
                    : Ids.NONE);
    Store<A> extended = encoder.build();
    Store<A> empty = Store.empty(data.signature(), extended.dictionary(), extended.nextNumber());
    Gluing<A> names = new Gluing<>(empty, empty.dictionary(), fixed, 0);
    int[] open =
        IntStream.range(0, values.length).filter(slot -> values[slot] == Ids.NONE).toArray();
    int[] kinds = Mapping.map(both.elements(), both.dictionary()::kindOf);
    IntArrayList copies = new IntArrayList();
    IntArrayList images = new IntArrayList();
    IntOpenHashSet bound = new IntOpenHashSet(encoded);
    Template keep = new Template(kept);
    Template delete = new Template(deleted);
    Template create = new Template(created);
    int nextResult = 0;
    for (Arrow<A> match : matches) {
      for (int slot : open) {
        int result = Ints.indexOf(computed, slot);
        if (parameters.get(slot)) {
          values[slot] = match.apply(matched[slot]);
          bound.add(values[slot]);
        } else if (result >= 0) {
          values[slot] = encoded[nextResult + result];
        } else {
          values[slot] = own[slot] == Ids.NONE ? names.fresh(kinds[slot]) : own[slot];
          if (matched[slot] != Ids.NONE) {
            copies.add(values[slot]);
            images.add(match.apply(matched[slot]));
          }
        }
      }
      nextResult += computed.length;
      keep.add(values);
      delete.add(values);
      create.add(values);
    }
    Store<A> home = names.close().get();
    Mapping toData = Mapping.of(copies.toIntArray(), images.toIntArray());
    Store<A> gone = withDescriptions(delete.toStore(home), toData, data, bound);
    Store<A> stays = keep.toStore(home).minus(gone);
    Store<A> pattern =
        home.withTables(
            index -> Table.of(stays.table(index).rows().union(gone.table(index).rows())));
    Fixed<A> fixing = fixed.plus(home.dictionary(), bound);
    Gluing<A> right = new Gluing<>(stays, home.dictionary(), fixing, 0);
    right.addAll(create.toStore(home), id -> id);
    return right
        .close()
        .map(
            after ->
                new Made<>(
                    Arrow.inclusion(stays, pattern),
                    new Arrow<>(stays, after, right.onBase()),
                    new Arrow<>(pattern, data, toData),
                    fixing));
  }

  /**
   * A single copy reads best under the rule's own names, where no value of the data can be mistaken
   * for one.
   */
  private boolean keepsName(int id, Store<A> data, List<A> results) {
    A name = both.dictionary().decode(id);
    int[] inData = {data.dictionary().find(name)};
    return !Ids.isNumbered(id)
        && !parameters.get(both.position(id))
        && !results.contains(name)
        && (inData[0] == Ids.NONE
            || IntStream.range(0, data.relations())
                .anyMatch(
                    index ->
                        data.signature().relations().get(index).isSort()
                            && data.table(index).base().startingWith(inData, 1).size()
                                > data.table(index).removed().startingWith(inData, 1).size()));
  }

  private static <A> Store<A> withDescriptions(
      Store<A> gone, Mapping toData, Store<A> data, IntOpenHashSet bound) {
    Signature signature = data.signature();
    return gone.withTables(
        index -> {
          Relation relation = signature.relations().get(index);
          if (!signature.descriptions().contains(relation)) {
            return gone.table(index);
          }
          Rows facts = new Rows(relation.arity(), 0);
          gone.table(signature.relations().indexOf(signature.relation(relation.columns().head())))
              .rows()
              .forEach(
                  owner ->
                      data.table(index)
                          .forEachStartingWith(
                              new int[] {toData.applyAsInt(owner[0])},
                              1,
                              row -> {
                                Arrays.stream(row, 1, row.length).forEach(bound::add);
                                row[0] = owner[0];
                                facts.add(row);
                              }));
          return gone.table(index).plus(facts.toRun());
        });
  }

  /** Some facts of the pictures, written out once for each match. */
  private final class Template {
    private final Rows[] rows = before.newRows();
    private final IntArrayList relations = new IntArrayList();
    private final List<int[]> slots = new ArrayList<>();

    Template(Store<A> facts) {
      IntStream.range(0, rows.length)
          .forEach(
              relation ->
                  facts
                      .table(relation)
                      .rows()
                      .forEach(
                          row -> {
                            relations.add(relation);
                            slots.add(Mapping.map(row, both::position));
                          }));
    }

    void add(int[] values) {
      for (int i = 0; i < slots.size(); i++) {
        rows[relations.getInt(i)].add(values, slots.get(i));
      }
    }

    Store<A> toStore(Store<A> home) {
      return home.withTables(relation -> Table.of(rows[relation].toRun()));
    }
  }
}
