package dev.poim.structures.internal.rewrite;

import static java.util.stream.Collectors.toSet;

import dev.poim.category.Obstruction;
import dev.poim.category.inplace.Recipe.Deleting;
import dev.poim.structures.Fact;
import dev.poim.structures.internal.colimit.Gluing;
import dev.poim.structures.internal.rewrite.Script.Role;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.StoreBuilder;
import dev.poim.structures.internal.store.Table;
import dev.poim.structures.internal.terms.Sorts;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Writes the span of an edit out for some matches, with the values that they bind put in. */
public final class EditCopies<A> {
  /** The span, its match, and the fixed set that holds the values of the parameters. */
  public record Made<A>(Arrow<A> left, Arrow<A> right, Arrow<A> match, Fixed<A> fixed) {}

  /**
   * A rule at a match, with the values of its expressions there. Each inner copy is listed after
   * its outer one, and before the next of those.
   *
   * @param isFree is it a copy of an {@code each} that holds no choice, or inside one?
   */
  public record Copy<A>(Script.Part<A> part, Arrow<A> match, List<A> results, boolean isFree) {}

  /** Which variables with one image are one element of the span. */
  private enum Sharing {
    NONE,
    /** A clone needs a match that reaches nothing twice. */
    KEPT,
    ALL
  }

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

  private final Sharing sharing;
  private final Int2IntOpenHashMap shared = new Int2IntOpenHashMap();
  private final Claims claims;
  private final Rows[] kept;
  private final Rows[] deleted;
  private final Rows[] created;
  private final Rows[] dropped;
  private final IntArrayList merges = new IntArrayList();
  private final IntArrayList clones = new IntArrayList();

  /** The facts of the strict copies wait in {@link #claims}. */
  private EditCopies(
      Script<A> script,
      Store<A> data,
      Fixed<A> fixed,
      List<Copy<A>> copies,
      Sharing sharing,
      Predicate<Copy<A>> isStrict) {
    this.sharing = sharing;
    this.claims = new Claims(script);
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
    kept = data.newRows();
    deleted = data.newRows();
    created = data.newRows();
    dropped = data.newRows();
    copies.forEach(copy -> write(copy, isStrict.test(copy)));
  }

  /** The span as the rule has it. Where a deleted fact meets a kept one, L has both. */
  public static <A> Either<Obstruction, Made<A>> strict(
      Script<A> script, Store<A> data, Fixed<A> fixed, List<Copy<A>> copies) {
    EditCopies<A> writer =
        new EditCopies<>(
            script,
            data,
            fixed,
            copies,
            script.clones() ? Sharing.KEPT : Sharing.NONE,
            copy -> true);
    if (writer.showConflicts() && script.clones()) {
      writer = new EditCopies<>(script, data, fixed, copies, Sharing.NONE, copy -> true);
      writer.showConflicts();
    }
    return writer.span(draft -> draft.leaveToDangle(/* mayDangle= */ true));
  }

  /** The same without all that it adds, merges and clones. */
  public static <A> Either<Obstruction, Made<A>> deletions(
      Script<A> script, Store<A> data, Fixed<A> fixed, List<Copy<A>> copies) {
    EditCopies<A> writer =
        new EditCopies<>(script, data, fixed, copies, Sharing.NONE, copy -> true);
    writer.showConflicts();
    return writer.draft(draft -> draft.leaveToDangle(/* mayDangle= */ true)).map(Draft::deletions);
  }

  /** The span in which deletion has won over keeping. */
  public static <A> Either<Obstruction, Made<A>> settled(
      Script<A> script,
      Store<A> data,
      Fixed<A> fixed,
      List<Copy<A>> copies,
      Deleting deleting,
      boolean isParallel) {
    // Outside a parallel step the semantics' own squares take it, so no two deletions may meet.
    boolean isAsOne = !isParallel && deleting != Deleting.FORCED;
    EditCopies<A> writer =
        new EditCopies<>(
            script,
            data,
            fixed,
            copies,
            isAsOne || script.clones() ? Sharing.ALL : Sharing.NONE,
            copy -> isAsOne && deleting == Deleting.MINIMAL && !copy.isFree);
    writer.spareConflicts();
    return writer.span(
        draft -> {
          draft.letDeletionWin();
          if (deleting == Deleting.EXACT || deleting == Deleting.MINIMAL) {
            return draft.leaveToDangle(/* mayDangle= */ false);
          }
          draft.deleteWhatIsLost();
          return Option.none();
        });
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

  private void write(Copy<A> copy, boolean isStrict) {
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
          boolean isShared =
              sharing == Sharing.ALL
                  || (sharing == Sharing.KEPT && !part.deletedSlots.contains(index));
          values[index] = isShared ? sharedName(index, image) : name(index);
          if (!isShared || !fixed.contains(data.dictionary(), image)) {
            images.put(values[index], image);
          }
        }
        default -> values[index] = name(index);
      }
    }
    if (isStrict && script.deletes()) {
      claims.add(part, values, name -> images.getOrDefault(name, name));
    } else {
      add(part.kept, kept);
      add(part.deleted, deleted);
    }
    add(part.created, created);
    add(part.dropped, dropped);
    part.merges.forEach((int slot) -> merges.add(values[slot]));
    part.clones.forEach((int slot) -> clones.add(values[slot]));
  }

  private int sharedName(int slot, int image) {
    return fixed.contains(data.dictionary(), image)
        ? image
        : shared.computeIfAbsent(image, (int unnamed) -> name(slot));
  }

  private int name(int slot) {
    return own[slot] != Ids.NONE ? own[slot] : fresh(script.slots.get(slot));
  }

  private int fresh(Script.Slot<A> like) {
    return names.fresh(data.dictionary().attributes().kindOf(like.name()));
  }

  private void add(List<Script.Atom> atoms, Rows[] rows) {
    for (int i = 0; i < atoms.size(); i++) {
      rows[atoms.get(i).relation()].add(values, atoms.get(i).slots().elements());
    }
  }

  private static void addAll(List<Claims.Claim> facts, Rows[] rows) {
    facts.forEach(fact -> rows[fact.atom().relation()].add(fact.names().toIntArray()));
  }

  /** As MPOC-PO does: a fact that is both deleted and kept stays. */
  private void spareConflicts() {
    Claims.Sorted sorted = claims.sort();
    addAll(sorted.kept(), kept);
    addAll(sorted.keptThoughDeleted(), kept);
    addAll(sorted.deleted(), deleted);
  }

  /** Tells whether there are any. */
  private boolean showConflicts() {
    Claims.Sorted sorted = claims.sort();
    addAll(sorted.kept(), kept);
    addAll(sorted.deleted(), deleted);
    addAll(sorted.deletedThoughKept(), deleted);
    Set<List<?>> going =
        sorted.deletedThoughKept().stream().map(Claims.Claim::asNamed).collect(toSet());
    for (Claims.Claim fact : sorted.keptThoughDeleted()) {
      kept[fact.atom().relation()].add(
          going.contains(fact.asNamed()) ? withVariables(fact) : fact.names().toIntArray());
    }
    return !sorted.keptThoughDeleted().isEmpty();
  }

  /** A fact that only its values have made equal to a deleted one gets variables in their place. */
  private int[] withVariables(Claims.Claim fact) {
    int[] row = fact.names().toIntArray();
    Seq<String> columns = data.signature().relations().get(fact.atom().relation()).columns();
    Option<Script.Slot<A>> parameter =
        Vector.ofAll(script.slots).find(slot -> slot.role() == Role.PARAMETER);
    for (int column = 0; column < row.length && parameter.isDefined(); column++) {
      if (data.signature().valueSorts().contains(columns.get(column))
          && !images.containsKey(row[column])) {
        row[column] = fresh(parameter.get());
        images.put(row[column], fact.images().getInt(column));
      }
    }
    return row;
  }

  private Either<Obstruction, Made<A>> span(Function<Draft<A>, Option<Obstruction>> settling) {
    return draft(settling).flatMap(draft -> draft.span(dropped));
  }

  /** The draft, once it is rid of all that it both deletes and uses. */
  private Either<Obstruction, Draft<A>> draft(Function<Draft<A>, Option<Obstruction>> settling) {
    new Belongings<>(data, names, images, bound, kept, deleted).add();
    Store<A> home = names.close().get();
    Store<A> made = store(home, created);
    Draft<A> draft =
        new Draft<>(
            data,
            fixed.plus(home.dictionary(), bound),
            images,
            store(home, kept),
            store(home, deleted),
            made,
            merges,
            clones);
    return misplacedResult(made).orElse(() -> settling.apply(draft)).toEither(draft).swap();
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

  static <A> Store<A> store(Store<A> home, Rows[] rows) {
    return home.withTables(relation -> Table.of(rows[relation].toRun()));
  }
}
