package dev.poim.structures.internal.rewrite;

import com.google.common.primitives.Ints;
import dev.poim.category.Obstruction;
import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.internal.colimit.Embeddings;
import dev.poim.structures.internal.colimit.Square;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Dictionary;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Run;
import dev.poim.structures.internal.store.Store;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Takes out of G what a match covers of L but not of I. It costs what it touches. */
public final class Deletion<A> {
  final Arrow<A> l;
  final Arrow<A> match;
  final Store<A> data;

  /** The image of I in L. */
  final Store<A> kept;

  final Conflicts conflicts = new Conflicts();
  private final Set<List<?>> reportedLoops = new HashSet<>();

  public Deletion(Arrow<A> l, Arrow<A> match) {
    this.l = l;
    this.match = match.from(l.target());
    this.data = match.target();
    this.kept = Embeddings.image(l);
  }

  /** The facts of G that L has and I lacks. */
  Run deletedFacts(int relation) {
    return l.target()
        .table(relation)
        .rows()
        .minus(kept.table(relation).rows())
        .map(match.mapping());
  }

  /** The facts of G that I has. */
  Run keptFacts(int relation) {
    return kept.table(relation).rows().map(match.mapping());
  }

  /** G without the deleted facts, and without all that depends on a deleted element of a sort. */
  public Store<A> remainder() {
    Seq<Relation> relations = data.signature().relations();
    Store<A> explicit =
        data.withTables(relation -> data.table(relation).minus(deletedFacts(relation)));
    Set<Loss> losses = losses();
    List<Loss> waiting = new ArrayList<>(losses);
    int asked = waiting.size();
    Rows[] dangling = data.newRows();
    for (int next = 0; next < waiting.size(); next++) {
      Interruption.check();
      Loss loss = waiting.get(next);
      boolean isAsked = next < asked;
      forEachNeeding(
          explicit,
          loss,
          (relation, row) -> {
            dangling[relation].add(row);
            if (isAsked) {
              reportDangling(relation, row, loss.element);
            }
            Loss further = new Loss(row[0], relations.get(relation).columns().head());
            if (relations.get(relation).isDefining() && losses.add(further)) {
              waiting.add(further);
            }
          });
    }
    return explicit.withTables(
        relation -> explicit.table(relation).minus(dangling[relation].toRun()));
  }

  /** An element leaves a sort. Unless it stays in a supersort, it is gone. */
  private record Loss(int element, String sort) {}

  private Set<Loss> losses() {
    Set<Loss> losses = new LinkedHashSet<>();
    data.signature()
        .relations()
        .forEachWithIndex(
            (relation, index) -> {
              if (relation.isDefining()) {
                deletedFacts(index)
                    .forEach(row -> losses.add(new Loss(row[0], relation.columns().head())));
              }
            });
    return losses;
  }

  private void forEachNeeding(Store<A> store, Loss loss, Store.FactVisitor visitor) {
    Signature signature = store.signature();
    store.forEachHolding(
        loss.element,
        false,
        (relation, row) -> {
          Seq<String> columns = signature.relations().get(relation).columns();
          if (IntStream.range(0, row.length)
              .anyMatch(
                  column ->
                      row[column] == loss.element
                          && signature.isA(columns.get(column), loss.sort))) {
            visitor.visit(relation, row);
          }
        });
  }

  private void reportDangling(int relation, int[] row, int element) {
    // A fact is visited once for each column that holds the element, but is one conflict.
    if (Ints.indexOf(row, element) != Ints.lastIndexOf(row, element)
        && !reportedLoops.add(List.of(relation, element, IntArrayList.wrap(row.clone())))) {
      return;
    }
    conflicts.add(
        () ->
            "dangling: %s is deleted, but %s is not"
                .formatted(data.dictionary().decode(element), data.fact(relation, row)),
        () ->
            data.fact(relation, row)
                .arguments()
                .prepend(data.dictionary().decode(element))
                .distinct());
  }

  /** The conflicts that have been met so far. */
  public Option<Obstruction> obstruction() {
    return conflicts.obstruction();
  }

  /** The least pushout complement: a fact that is both deleted and kept stays. */
  public Either<Obstruction, Square<A>> minimalComplement(Fixed<A> fixed) {
    if (!Embeddings.isEmbedding(l, fixed)) {
      return Either.left(
          Obstruction.of("the rule's left arrow is no embedding; only SqPO can clone"));
    }
    Store<A> rest =
        data.withTables(
            relation ->
                data.table(relation).minus(deletedFacts(relation).minus(keptFacts(relation))));
    Store<A> pattern = l.target();
    Int2IntOpenHashMap preimages = new Int2IntOpenHashMap();
    Arrays.stream(pattern.elements()).forEach(id -> preimages.addTo(match.apply(id), 1));
    IntOpenHashSet members = pattern.sortMembers();
    for (int id : pattern.elements()) {
      boolean isFixed = fixed.contains(pattern.dictionary(), id);
      if (kept.contains(id) || (isFixed && !members.contains(id))) {
        continue;
      }
      int image = match.apply(id);
      A name = data.dictionary().decode(image);
      if (!isFixed && fixed.contains(data.dictionary(), image)) {
        conflicts.add(
            () ->
                "identification: %s is deleted, but is matched to the constant %s"
                    .formatted(pattern.dictionary().decode(id), name),
            () -> Vector.of(name));
      } else if (preimages.get(image) > 1) {
        reportIdentified(id);
      } else {
        rest.forEachHolding(
            image, !members.contains(id), (relation, row) -> reportDangling(relation, row, image));
      }
    }
    IntOpenHashSet staying = new IntOpenHashSet(Mapping.map(kept.elements(), match.mapping()));
    for (Loss loss : obstruction().isEmpty() ? losses() : Set.<Loss>of()) {
      int sort = data.signature().relations().indexOf(data.signature().relation(loss.sort));
      if (staying.contains(loss.element)
          && keptFacts(sort).startingWith(new int[] {loss.element}, 1).size() == 0) {
        forEachNeeding(rest, loss, (relation, row) -> reportDangling(relation, row, loss.element));
      }
    }
    return obstruction().toEither(() -> complement(rest)).swap();
  }

  void reportIdentified(int deleted) {
    Dictionary<A> names = l.target().dictionary();
    A image = data.dictionary().decode(match.apply(deleted));
    conflicts.add(
        () ->
            "identification: %s is deleted, but %s are all matched to %s"
                .formatted(
                    names.decode(deleted),
                    Vector.ofAll(l.target().elements())
                        .filter(id -> match.apply(id) == match.apply(deleted))
                        .map(names::decode)
                        .mkString(", "),
                    image),
        () -> Vector.of(image));
  }

  /** The arrows I → D and D → G, for a part D of G that holds the image of I. */
  Square<A> complement(Store<A> rest) {
    return new Square<>(
        new Arrow<>(l.source(), rest, Mapping.on(l.source(), l.andThen(match).mapping())),
        Arrow.inclusion(rest, data));
  }
}
