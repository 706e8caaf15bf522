package dev.poim.structures.internal.rewrite;

import dev.poim.category.Obstruction;
import dev.poim.structures.Fact;
import dev.poim.structures.internal.colimit.Gluing;
import dev.poim.structures.internal.colimit.Parts;
import dev.poim.structures.internal.rewrite.Script.Role;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.StoreBuilder;
import dev.poim.structures.internal.store.Table;
import dev.poim.structures.internal.terms.Sorts;
import io.vavr.control.Either;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes the span of an edit out for some matches, with the values that they bind put in. */
public final class EditCopies<A> {
  /** The span, its match, and the fixed set that holds the values of the parameters. */
  public record Made<A>(Arrow<A> left, Arrow<A> right, Arrow<A> match, Fixed<A> fixed) {}

  /** A rule at a match, with the values of its expressions there. */
  public record Copy<A>(Script.Part<A> part, Arrow<A> match, List<A> results) {}

  private final Script<A> script;
  private final Store<A> data;
  private final Fixed<A> fixed;
  private final Gluing<A> names;

  /** The element of each slot, in the copy that is being written. */
  private final int[] values;

  /** The name that a slot keeps, or {@link Ids#NONE}. */
  private final int[] own;

  private final IntOpenHashSet bound = new IntOpenHashSet();
  private final IntOpenHashSet computed = new IntOpenHashSet();
  private final Int2IntLinkedOpenHashMap images = new Int2IntLinkedOpenHashMap();

  /** A clone needs a match that reaches nothing twice, so its copies share what they keep. */
  private final @Nullable Int2IntOpenHashMap shared;

  private final Rows[] kept;
  private final Rows[] deleted;
  private final Rows[] created;
  private final Rows[] dropped;
  private final IntArrayList merges = new IntArrayList();
  private final IntArrayList clones = new IntArrayList();

  private EditCopies(Script<A> script, Store<A> data, Fixed<A> fixed, List<Copy<A>> copies) {
    this.script = script;
    this.data = data;
    this.fixed = fixed;
    StoreBuilder<A> encoder = new StoreBuilder<>(data);
    values =
        script.slots.stream()
            .mapToInt(slot -> slot.role() == Role.CONSTANT ? encoder.encode(slot.name()) : Ids.NONE)
            .toArray();
    copies.forEach(copy -> copy.results.forEach(result -> computed.add(encoder.encode(result))));
    bound.addAll(computed);
    own =
        script.slots.stream()
            .mapToInt(
                slot ->
                    copies.size() == 1 && keepsName(slot, copies.get(0).results)
                        ? encoder.encode(slot.name())
                        : Ids.NONE)
            .toArray();
    Store<A> extended = encoder.build();
    names =
        new Gluing<>(
            Store.empty(data.signature(), extended.dictionary(), extended.nextNumber()),
            extended.dictionary(),
            fixed,
            0);
    shared =
        script.parts.stream().allMatch(part -> part.clones.isEmpty())
            ? null
            : new Int2IntOpenHashMap();
    kept = data.newRows();
    deleted = data.newRows();
    created = data.newRows();
    dropped = data.newRows();
  }

  /** Each inner copy comes after its outer one, and before the next of those. */
  public static <A> Either<Obstruction, Made<A>> at(
      Script<A> script, Store<A> data, Fixed<A> fixed, List<Copy<A>> copies) {
    EditCopies<A> writer = new EditCopies<>(script, data, fixed, copies);
    copies.forEach(writer::write);
    return writer.span();
  }

  /**
   * A single copy reads best under the rule's own names, where no value of the data can be mistaken
   * for one.
   */
  private boolean keepsName(Script.Slot<A> slot, List<A> results) {
    int inData = data.dictionary().find(slot.name());
    return (slot.role() == Role.MATCHED || slot.role() == Role.NEW)
        && !Ids.isNumbered(inData)
        && !results.contains(slot.name())
        && (inData == Ids.NONE || !data.contains(inData) || Sorts.isMember(data, inData));
  }

  private void write(Copy<A> copy) {
    Script.Part<A> part = copy.part;
    Iterator<A> results = copy.results.iterator();
    int[] matched = copy.match.mapping().imagesOf(copy.match.source());
    for (int i = 0; i < part.own.size(); i++) {
      int index = part.own.getInt(i);
      Script.Slot<A> slot = script.slots.get(index);
      switch (slot.role()) {
        case PARAMETER -> {
          values[index] = matched[slot.position()];
          bound.add(values[index]);
        }
        case COMPUTED -> values[index] = names.dictionary().find(results.next());
        case MATCHED -> {
          int image = matched[slot.position()];
          values[index] =
              shared == null || part.deletedSlots.contains(index)
                  ? name(index)
                  : shared.computeIfAbsent(image, (int unnamed) -> name(index));
          images.put(values[index], image);
        }
        default -> values[index] = name(index);
      }
    }
    add(part.kept, kept);
    add(part.deleted, deleted);
    add(part.created, created);
    add(part.dropped, dropped);
    part.merges.forEach((int slot) -> merges.add(values[slot]));
    part.clones.forEach((int slot) -> clones.add(values[slot]));
  }

  private int name(int slot) {
    return own[slot] != Ids.NONE
        ? own[slot]
        : names.fresh(data.dictionary().attributes().kindOf(script.slots.get(slot).name()));
  }

  private void add(List<Script.Atom> atoms, Rows[] rows) {
    for (int i = 0; i < atoms.size(); i++) {
      rows[atoms.get(i).relation()].add(values, atoms.get(i).slots().elements());
    }
  }

  private Either<Obstruction, Made<A>> span() {
    new Belongings<>(data, names, images, bound, kept, deleted).add();
    Store<A> home = names.close().get();
    Store<A> gone = store(home, deleted);
    Store<A> made = store(home, created);
    for (Obstruction misplaced : misplacedResult(made)) {
      return Either.left(misplaced);
    }
    Store<A> read = store(home, kept).minus(gone);
    Store<A> stays = withoutOrphans(read, gone).minus(remade(read, made, gone));
    for (int name : script.parts.size() > 1 ? images.keySet().toIntArray() : new int[0]) {
      if (!stays.contains(name) && (made.contains(name) || merges.contains(name))) {
        A element = data.dictionary().decode(images.get(name));
        return Either.left(
            Obstruction.of(
                "%s is deleted by one part of the rule, and used by another".formatted(element),
                element));
      }
    }
    Store<A> pattern =
        home.withTables(
            index -> Table.of(stays.table(index).rows().union(gone.table(index).rows())));
    Fixed<A> fixing = fixed.plus(home.dictionary(), bound);
    Arrow<A> match = new Arrow<>(pattern, data, mapping(pattern));
    return Clones.in(stays, clones, store(home, dropped), fixing)
        .flatMap(
            cloned -> {
              Store<A> context = cloned.fold().source();
              Gluing<A> right = new Gluing<>(context, home.dictionary(), fixing, 0);
              right.addAll(made, cloned.names());
              for (int i = 0; i < merges.size(); i += 2) {
                right.identify(
                    cloned.names().applyAsInt(merges.getInt(i)),
                    cloned.names().applyAsInt(merges.getInt(i + 1)));
              }
              return right
                  .close()
                  .map(
                      after ->
                          new Made<>(
                              new Arrow<>(context, pattern, cloned.fold().mapping()),
                              new Arrow<>(context, after, right.onBase()),
                              match,
                              fixing));
            });
  }

  /**
   * The facts that are read and created, and that the match also deletes. They count as new, or the
   * deletion would win.
   */
  private Store<A> remade(Store<A> read, Store<A> made, Store<A> gone) {
    IntUnaryOperator match = name -> images.getOrDefault(name, name);
    return read.withTables(
        index -> {
          Run both =
              made.signature().relations().get(index).isDefining() || gone.table(index).size() == 0
                  ? Run.empty(read.table(index).arity())
                  : made.table(index).rows().filter(read.table(index)::contains);
          Run deletedImages = both.size() == 0 ? both : gone.table(index).rows().map(match);
          return Table.of(both.filter(row -> deletedImages.contains(Mapping.map(row, match))));
        });
  }

  /** A computed element of a sort, in a column of values. */
  private Option<Obstruction> misplacedResult(Store<A> made) {
    for (int result : computed.toIntArray()) {
      List<Fact<A>> holders = new ArrayList<>();
      if (Sorts.isMember(data, result)) {
        made.forEachHolding(result, true, (relation, row) -> holders.add(made.fact(relation, row)));
      }
      if (!holders.isEmpty()) {
        A element = made.dictionary().decode(result);
        return Option.some(
            Obstruction.of(
                "%s is an element of a sort, but was computed for a column of values of %s"
                    .formatted(element, holders.get(0).relation()),
                element));
      }
    }
    return Option.none();
  }

  private Mapping mapping(Store<A> pattern) {
    if (script.parts.size() > 1) {
      images.keySet().removeIf((int name) -> !pattern.contains(name));
    }
    return Mapping.of(images.keySet().toIntArray(), images.values().toIntArray());
  }

  /**
   * Where one copy deletes an element of an outer one, what the others read of it is left to
   * dangle.
   */
  private Store<A> withoutOrphans(Store<A> read, Store<A> gone) {
    if (script.parts.size() == 1) {
      return read;
    }
    Store<A> all = read.withTables(index -> read.table(index).plus(gone.table(index).rows()));
    Store<A> part = Parts.generated(gone, all);
    return new Deletion<>(Arrow.inclusion(part.minus(gone), part), Arrow.inclusion(part, all))
        .remainder();
  }

  private static <A> Store<A> store(Store<A> home, Rows[] rows) {
    return home.withTables(relation -> Table.of(rows[relation].toRun()));
  }
}
