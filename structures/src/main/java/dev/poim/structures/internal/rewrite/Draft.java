package dev.poim.structures.internal.rewrite;

import dev.poim.category.Obstruction;
import dev.poim.structures.internal.colimit.Gluing;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import io.vavr.control.Either;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What all the copies of an edit do together, on its way to a span. */
final class Draft<A> {
  private final Store<A> data;
  private final Fixed<A> fixed;

  /** Where the match sends the elements that are not fixed. */
  private final Int2IntLinkedOpenHashMap images;

  private Store<A> kept;
  private Store<A> deleted;
  private Store<A> created;
  private IntArrayList merges;
  private IntArrayList clones;

  Draft(
      Store<A> data,
      Fixed<A> fixed,
      Int2IntLinkedOpenHashMap images,
      Store<A> read,
      Store<A> deleted,
      Store<A> created,
      IntArrayList merges,
      IntArrayList clones) {
    this.data = data;
    this.fixed = fixed;
    this.images = images;
    this.kept = read.minus(deleted);
    this.deleted = deleted;
    this.created = created;
    this.merges = merges;
    this.clones = clones;
  }

  private int image(int name) {
    return images.getOrDefault(name, name);
  }

  /** Deletes each kept fact whose image is deleted. */
  void letDeletionWin() {
    Store<A> meeting =
        kept.withTables(
            index -> {
              Run read = kept.table(index).rows();
              if (read.size() == 0 || deleted.table(index).size() == 0) {
                return Table.of(Run.empty(read.arity()));
              }
              Run going = deleted.table(index).rows().map(this::image);
              return Table.of(read.filter(row -> going.contains(Mapping.map(row, this::image))));
            });
    kept = kept.minus(meeting);
    deleted = deleted.union(meeting);
  }

  /**
   * As a single pushout does: what needs a deleted element, is merged with it or is a copy of it,
   * is deleted too, or never made.
   */
  void deleteWhatIsLost() {
    IntOpenHashSet gone = deleted.sortMembers();
    if (!isUsed(gone)) {
      return;
    }
    Store<A> all = kept.union(deleted).union(created);
    IntArrayList namesakes = namesakes();
    IntOpenHashSet lost = gone;
    Store<A> rest;
    int known;
    do {
      Losses losses = new Losses(lost);
      losses.followPairs(merges, /* bothWays= */ true);
      losses.followPairs(clones, /* bothWays= */ false);
      losses.followPairs(namesakes, /* bothWays= */ true);
      known = losses.close().size();
      rest = Losses.outliving(all, losses.close());
      lost = Losses.missing(all, rest);
    } while (lost.size() > known);
    deleted = deleted.union(kept.minus(rest));
    kept = kept.minus(deleted);
    created = created.intersection(rest);
    merges = Losses.without(merges, lost);
    clones = Losses.without(clones, lost);
  }

  /** Pairs that join all the elements with one image. */
  private IntArrayList namesakes() {
    IntArrayList pairs = new IntArrayList();
    Int2IntOpenHashMap firsts = new Int2IntOpenHashMap();
    for (int name : kept.sortMembers().toIntArray()) {
      pairs.add(name);
      pairs.add(firsts.computeIfAbsent(image(name), (int unseen) -> name));
    }
    return pairs;
  }

  /**
   * Takes what is read of a deleted element out of the span, so that it dangles. Nothing may be
   * built on it.
   *
   * @param mayDangle if not, an element whose field is deleted is an obstruction. It cannot be left
   *     out of the span then, as it may be a field of what is deleted
   */
  Option<Obstruction> leaveToDangle(boolean mayDangle) {
    IntOpenHashSet gone = deleted.sortMembers();
    if (!isUsed(gone)) {
      return Option.none();
    }
    Store<A> all = kept.union(deleted).union(created);
    Store<A> rest = Losses.outliving(all, gone);
    IntOpenHashSet lost = Losses.missing(all, rest);
    IntOpenHashSet orphans = lost.clone();
    orphans.removeAll(gone);
    Option<Obstruction> refusal =
        dangling(
                IntStream.concat(
                    builtOn().filter(lost::contains),
                    Arrays.stream(created.minus(rest).elements())),
                "is deleted by one part of the rule, and used by another")
            .orElse(
                () ->
                    dangling(
                        orphans.intStream().filter(any -> !mayDangle),
                        "stays, but one of its fields is deleted"));
    kept = kept.intersection(rest);
    deleted = deleted.intersection(Losses.outliving(all, orphans));
    return refusal;
  }

  private Option<Obstruction> dangling(IntStream names, String reason) {
    return Option.ofOptional(
            names.mapToObj(name -> data.dictionary().decode(image(name))).findFirst())
        .map(element -> Obstruction.of("dangling: " + element + " " + reason, element));
  }

  private boolean isUsed(IntOpenHashSet elements) {
    return !elements.isEmpty()
        && IntStream.concat(Arrays.stream(kept.elements()), builtOn()).anyMatch(elements::contains);
  }

  private IntStream builtOn() {
    return IntStream.concat(
        Arrays.stream(created.elements()),
        IntStream.concat(merges.intStream(), clones.intStream()));
  }

  /** The span L ← I = I. */
  EditCopies.Made<A> deletions() {
    Arrow<A> match = match();
    return new EditCopies.Made<>(
        Arrow.inclusion(kept, match.source()), Arrow.inclusion(kept, kept), match, fixed);
  }

  /** The span, whose copies do not get some facts. */
  Either<Obstruction, EditCopies.Made<A>> span(Rows[] dropped) {
    Store<A> withheld = EditCopies.store(kept, dropped);
    readOriginals(withheld);
    Arrow<A> match = match();
    return Clones.in(kept, clones, withheld, fixed)
        .flatMap(
            cloned -> {
              Store<A> context = cloned.fold().source();
              Gluing<A> right = new Gluing<>(context, kept.dictionary(), fixed, 0);
              right.addAll(created, cloned.names());
              for (int i = 0; i < merges.size(); i += 2) {
                right.identify(
                    cloned.names().applyAsInt(merges.getInt(i)),
                    cloned.names().applyAsInt(merges.getInt(i + 1)));
              }
              return right
                  .close()
                  .map(
                      after ->
                          new EditCopies.Made<>(
                              new Arrow<>(context, match.source(), cloned.fold().mapping()),
                              new Arrow<>(context, after, right.onBase()),
                              match,
                              fixed));
            });
  }

  /** A copy gets all of its original's context, so a fact can be withheld only if L has it. */
  private void readOriginals(Store<A> withheld) {
    if (withheld.size() == 0) {
      return;
    }
    Int2IntOpenHashMap originals = new Int2IntOpenHashMap();
    for (int at = 0; at < clones.size(); at += 2) {
      originals.put(clones.getInt(at + 1), clones.getInt(at));
    }
    IntOpenHashSet members = kept.sortMembers();
    Rows[] present = kept.newRows();
    for (int index = 0; index < present.length; index++) {
      Table facts = data.table(index).minus(deleted.table(index).rows().map(this::image));
      Run named = withheld.table(index).rows().map(name -> originals.getOrDefault(name, name));
      for (int at = 0; at < named.size(); at++) {
        int[] row = named.row(at);
        if (Arrays.stream(row)
                .allMatch(name -> members.contains(name) || fixed.contains(kept.dictionary(), name))
            && facts.contains(Mapping.map(row, this::image))) {
          present[index].add(row);
        }
      }
    }
    kept = kept.union(EditCopies.store(kept, present));
  }

  private Arrow<A> match() {
    Store<A> pattern = kept.union(deleted);
    int[] names = images.keySet().intStream().filter(pattern::contains).toArray();
    return new Arrow<>(pattern, data, Mapping.of(names, Mapping.map(names, images::get)));
  }
}
