package dev.poim.structures.internal.rewrite;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import com.google.common.primitives.Ints;
import dev.poim.category.Obstruction;
import dev.poim.structures.Fact;
import dev.poim.structures.Relation;
import dev.poim.structures.internal.colimit.Embeddings;
import dev.poim.structures.internal.colimit.Gluing;
import dev.poim.structures.internal.colimit.Square;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import dev.poim.structures.internal.terms.Sorts;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The final pullback complement. After the deletions, each element that I holds more than once gets
 * that many copies. An element outside the match that depends on a cloned one, such as an edge,
 * gets the copies that its {@link Unfolding} allows. Every other fact gets one for each choice
 * among the copies of its elements.
 */
public final class Cloning<A> {
  final Deletion<A> deletion;
  final Fixed<A> fixed;
  final Store<A> rest;
  private final Arrow<A> intoData;
  private final Gluing<A> names;
  final Rows[] added;
  final Rows[] replaced;

  /** The copies of each cloned element of G. The first keeps its name. */
  final Int2ObjectLinkedOpenHashMap<IntList> copies = new Int2ObjectLinkedOpenHashMap<>();

  final Int2IntOpenHashMap placed = new Int2IntOpenHashMap();

  final IntOpenHashSet dependents = new IntOpenHashSet();
  private final SetMultimap<Integer, String> lostSorts = HashMultimap.create();

  private Cloning(Deletion<A> deletion, Store<A> rest, Fixed<A> fixed) {
    this.deletion = deletion;
    this.fixed = fixed;
    this.rest = rest;
    this.intoData = deletion.l.andThen(deletion.match);
    this.names = new Gluing<>(rest, rest.dictionary(), fixed, 0);
    this.added = rest.newRows();
    this.replaced = rest.newRows();
  }

  public static <A> Either<Obstruction, Square<A>> complement(
      Deletion<A> deletion, Fixed<A> fixed) {
    Arrow<A> l = deletion.l;
    Arrow<A> match = deletion.match;
    Store<A> rest = deletion.remainder();
    for (Fact<A> lost : l.source().findMissingFrom(rest, l.andThen(match).mapping())) {
      Seq<A> images =
          lost.arguments()
              .map(
                  element ->
                      rest.dictionary().decode(l.andThen(match).apply(l.source().find(element))));
      return Either.left(
          Obstruction.of(
              "identification: %s is kept, but the match also deletes it"
                  .formatted(new Fact<>(lost.relation(), images)),
              images.toJavaArray()));
    }
    return Embeddings.isEmbedding(l, fixed)
        ? Either.right(deletion.complement(rest))
        : new Cloning<>(deletion, rest, fixed).build();
  }

  private Either<Obstruction, Square<A>> build() {
    Option<Obstruction> refusal =
        placeInterface()
            .orElse(this::checkFactsAreApart)
            .orElse(() -> new ClonedDependents<>(this).make())
            .orElse(this::cloneFacts);
    if (refusal.isDefined()) {
      return Either.left(refusal.get());
    }
    Store<A> from = deletion.l.source();
    Store<A> without =
        rest.withTables(relation -> rest.table(relation).minus(replaced[relation].toRun()));
    Gluing<A> result = new Gluing<>(without, rest.dictionary(), fixed, Ids.number(names.fresh(0)));
    result.addAll(from, placed::get);
    result.addAll(rest.withTables(relation -> Table.of(added[relation].toRun())), id -> id);
    IntArrayList clones = new IntArrayList();
    IntArrayList originals = new IntArrayList();
    copies.forEach(
        (original, all) ->
            all.forEach(
                (int clone) -> {
                  clones.add(clone);
                  originals.add(original);
                }));
    return result
        .close()
        .map(
            d ->
                new Square<>(
                    new Arrow<>(from, d, Mapping.on(from, placed::get)),
                    new Arrow<>(
                        d,
                        deletion.data,
                        Mapping.of(clones.toIntArray(), originals.toIntArray()))));
  }

  private Option<Obstruction> placeInterface() {
    Store<A> from = deletion.l.source();
    Store<A> pattern = deletion.l.target();
    IntOpenHashSet members = pattern.sortMembers();
    Int2IntOpenHashMap preimages = new Int2IntOpenHashMap();
    Arrays.stream(pattern.elements()).forEach(id -> preimages.addTo(deletion.match.apply(id), 1));
    IntOpenHashSet reached = new IntOpenHashSet();
    for (int id : from.elements()) {
      int inPattern = deletion.l.apply(id);
      int image = intoData.apply(id);
      boolean again = !reached.add(inPattern);
      boolean frees =
          fixed.contains(pattern.dictionary(), inPattern) && !fixed.contains(from.dictionary(), id);
      if (frees || (again && fixed.contains(rest.dictionary(), image))) {
        return refuse(image, "it is a constant");
      }
      if (again && !members.contains(inPattern)) {
        return refuse(
            image,
            "it is a value, which exists only in its facts; clone in a signature where it has a sort");
      }
      if (again && preimages.get(image) > 1) {
        return refuse(image, "the match reaches it twice");
      }
      placed.put(id, again ? newCopy(image) : image);
      for (Relation sort : rest.signature().relations().filter(Relation::isSort)) {
        if (Sorts.holds(pattern, sort.name(), inPattern) && !Sorts.holds(from, sort.name(), id)) {
          lostSorts.put(placed.get(id), sort.name());
        }
      }
    }
    return Option.none();
  }

  /** Two kept facts that fall together might ask for different copies. */
  private Option<Obstruction> checkFactsAreApart() {
    for (int relation = 0; relation < rest.relations(); relation++) {
      Run facts = deletion.kept.table(relation).rows();
      Set<IntList> images = new HashSet<>();
      for (int row = 0; row < facts.size(); row++) {
        IntList image = IntArrayList.wrap(Mapping.map(facts.row(row), deletion.match.mapping()));
        OptionalInt cloned = image.intStream().filter(copies::containsKey).findFirst();
        if (cloned.isPresent() && !images.add(image)) {
          return refuse(cloned.getAsInt(), "the match reaches one of its facts twice");
        }
      }
    }
    return Option.none();
  }

  int newCopy(int original) {
    int copy = names.fresh(rest.dictionary().kindOf(original));
    copies.computeIfAbsent(original, (int id) -> IntArrayList.of(id)).add(copy);
    return copy;
  }

  /** May a copy stand in a column? Not if L has a sort for it that I takes away. */
  boolean fits(String column, int copy) {
    return lostSorts.get(copy).stream().noneMatch(lost -> rest.signature().isA(column, lost));
  }

  private Option<Obstruction> cloneFacts() {
    Store<A> matched = Embeddings.image(deletion.match);
    List<Obstruction> refusals = new ArrayList<>();
    for (int element : copies.keySet().toIntArray()) {
      rest.forEachHolding(
          element,
          false,
          (index, row) -> {
            Relation relation = relation(index);
            if (matched.table(index).contains(row)) {
              replaced[index].add(row);
            } else if (!relation.isDefining()
                || (row[0] == element && !dependents.contains(element))) {
              // The second case is a subsort that the match does not mention.
              if (Ints.lastIndexOf(row, element) >= relation.keyLength()
                  && copies.get(element).size() > 1) {
                refusals.add(
                    refuse(element, rest.fact(index, row) + " would have several results").get());
              }
              replaced[index].add(row);
              choices(relation, row).forEach(choice -> added[index].add(Ints.toArray(choice)));
            }
          });
    }
    return Vector.ofAll(refusals).headOption();
  }

  private List<List<Integer>> choices(Relation relation, int[] row) {
    return Lists.cartesianProduct(
        IntStream.range(0, row.length)
            .mapToObj(
                column ->
                    copies
                        .getOrDefault(row[column], IntList.of(row[column]))
                        .intStream()
                        .filter(copy -> fits(relation.columns().get(column), copy))
                        .boxed()
                        .toList())
            .toList());
  }

  Relation relation(int index) {
    return rest.signature().relations().get(index);
  }

  Option<Obstruction> refuse(int element, String reason) {
    A name = rest.dictionary().decode(element);
    return Option.some(Obstruction.of(name + " cannot be cloned: " + reason, name));
  }
}
