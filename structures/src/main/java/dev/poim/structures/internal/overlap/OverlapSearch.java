package dev.poim.structures.internal.overlap;

import com.google.common.base.Suppliers;
import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import dev.poim.category.MatchMode;
import dev.poim.category.Overlapping;
import dev.poim.structures.Relation;
import dev.poim.structures.internal.colimit.Embeddings;
import dev.poim.structures.internal.colimit.Parts;
import dev.poim.structures.internal.colimit.Sum;
import dev.poim.structures.internal.join.Modes;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Rows;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.store.Table;
import io.vavr.collection.Seq;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds overlaps by deciding, one after another, whether to make each possible identification. The
 * contacts come first, so a branch that makes none ends at once, and every other branch ends in an
 * overlap. Declining comes before making, so an overlap is found before its quotients.
 */
public final class OverlapSearch<A> {
  /** The two arrows, and the least parts of the first object that hold its facts in contact. */
  public record Found<A>(Arrow<A> first, Arrow<A> second, List<Arrow<A>> contacts) {}

  private final Store<A> whole;
  private final List<Arrow<A>> injections;
  private final Fixed<A> fixed;
  private final Congruences<A> congruences;
  private final List<int[]> decisions = new ArrayList<>();

  /** For each of the first decisions, the fact of the first object that it brings into contact. */
  private final List<Supplier<Arrow<A>>> contacts = new ArrayList<>();

  private final boolean needsContact;
  private final int @Nullable [] start;

  public OverlapSearch(Sum<A> sum, Fixed<A> fixed, Overlapping<?, Arrow<A>> sought) {
    this.whole = sum.object();
    this.injections = List.of(sum.injection(0), sum.injection(1));
    this.fixed = fixed;
    this.congruences = new Congruences<>(whole, fixed);
    sought.inFirst().forEach(apart -> keep(apart.part().andThen(injections.get(0)), apart.mode()));
    sought.inSecond().forEach(apart -> keep(apart.part().andThen(injections.get(1)), apart.mode()));
    this.start = congruences.finest();
    this.needsContact = sought.contact().isDefined();
    sought.contact().forEach(this::addContacts);
    if (!needsContact || !contacts.isEmpty()) {
      addDecisions(sought.isGeneral());
    }
  }

  private Seq<Relation> relations() {
    return whole.signature().relations();
  }

  private static List<int[]> singly(int[] elements) {
    return Arrays.stream(elements).mapToObj(id -> new int[] {id}).toList();
  }

  private void keep(Arrow<A> part, MatchMode mode) {
    int[] images = Mapping.map(part.source().elements(), part.mapping());
    for (List<int[]> group : Modes.apart(part.source(), mode)) {
      forEachPair(
          group.stream().map(slots -> Mapping.map(slots, slot -> images[slot])).toList(),
          congruences::forbid);
    }
  }

  private void forEachPair(List<int[]> rows, Consumer<int[]> identification) {
    for (int i = 0; i < rows.size(); i++) {
      for (int[] other : rows.subList(0, i)) {
        identification.accept(congruences.identifying(rows.get(i), other, 0, other.length));
      }
    }
  }

  private void addContacts(Overlapping.Contact<Arrow<A>> contact) {
    Store<A> first = injections.get(0).source();
    Store<A> second = injections.get(1).source();
    Store<A> ofFirst = first.minus(Embeddings.image(contact.intoFirst().to(first)));
    Store<A> ofSecond = second.minus(Embeddings.image(contact.intoSecond().to(second)));
    for (int relation = 0; relation < whole.relations(); relation++) {
      for (int[] fact : Congruences.facts(ofFirst, relation)) {
        int index = relation;
        Supplier<Arrow<A>> part = Suppliers.memoize(() -> leastPart(first, index, fact));
        for (int[] other : Congruences.facts(ofSecond, relation)) {
          if (offer(
              congruences.identifying(
                  Mapping.map(fact, injections.get(0).mapping()),
                  Mapping.map(other, injections.get(1).mapping()),
                  0,
                  fact.length))) {
            contacts.add(part);
          }
        }
      }
    }
  }

  private static <A> Arrow<A> leastPart(Store<A> store, int relation, int[] fact) {
    Rows[] rows = store.newRows();
    rows[relation].add(fact);
    return Arrow.inclusion(
        Parts.generated(store.withTables(index -> Table.of(rows[index].toRun())), store), store);
  }

  private void addDecisions(boolean isGeneral) {
    int[] members = whole.sortMembers().intStream().sorted().toArray();
    forEachPair(singly(isGeneral ? members : whole.elements()), this::offer);
    for (int index = 0; isGeneral && index < whole.relations(); index++) {
      Relation relation = relations().get(index);
      if (relation
          .columns()
          .take(relation.keyLength())
          .exists(whole.signature().valueSorts()::contains)) {
        forEachPair(Congruences.facts(whole, index), this::offer);
      }
    }
  }

  /** What cannot be identified at the start never can. */
  private boolean offer(int[] identification) {
    return start != null
        && congruences.with(start, identification) != null
        && decisions.add(identification);
  }

  /** Every overlap, found as it is asked for. */
  public Iterator<Found<A>> all() {
    return Iterators.transform(new Partitions(List.of()), this::quotient);
  }

  /** The overlaps that pass a test, without their quotients. */
  public List<Found<A>> finest(Predicate<Found<A>> test) {
    List<Found<A>> passed = new ArrayList<>();
    List<int[]> done = new ArrayList<>();
    new Partitions(done)
        .forEachRemaining(
            partition -> {
              Found<A> overlap = quotient(partition);
              if (test.test(overlap)) {
                passed.add(overlap);
                done.add(
                    IntStream.range(0, 2 * partition.length)
                        .map(i -> i % 2 == 0 ? i / 2 : partition[i / 2])
                        .toArray());
              }
            });
    return passed;
  }

  private Found<A> quotient(int[] partition) {
    int[] elements = whole.elements();
    int[] names = elements.clone();
    BitSet isFixed = whole.fixedPositions(fixed);
    for (int i = elements.length - 1; i >= 0; i--) {
      int name = names[partition[i]];
      if (isFixed.get(i) || (elements[i] < name && !isFixed.get(whole.position(name)))) {
        names[partition[i]] = elements[i];
      }
    }
    Mapping onto = Mapping.on(whole, Mapping.map(partition, least -> names[least]));
    Arrow<A> cover = new Arrow<>(whole, whole.mapInto(whole, onto), onto);
    return new Found<>(
        injections.get(0).andThen(cover),
        injections.get(1).andThen(cover),
        IntStream.range(0, contacts.size())
            .filter(index -> Congruences.holds(partition, decisions.get(index)))
            .mapToObj(contacts::get)
            .distinct()
            .map(Supplier::get)
            .toList());
  }

  /** A partition, with the decisions before {@code next} taken. */
  private static final class Branch {
    final int[] partition;
    final int next;

    Branch(int[] partition, int next) {
      this.partition = partition;
      this.next = next;
    }
  }

  private final class Partitions extends AbstractIterator<int[]> {
    private final Deque<Branch> open = new ArrayDeque<>();
    private final List<int[]> avoided;

    Partitions(List<int[]> avoided) {
      this.avoided = avoided;
      if (start != null) {
        open.push(new Branch(start, 0));
      }
    }

    @Override
    protected int @Nullable [] computeNext() {
      while (!open.isEmpty()) {
        Interruption.check();
        Branch branch = open.pop();
        int[] partition = branch.partition;
        if (avoided.stream().anyMatch(finer -> Congruences.holds(partition, finer))) {
          continue;
        }
        boolean isWanted =
            !needsContact
                || decisions.subList(0, contacts.size()).stream()
                    .anyMatch(contact -> Congruences.holds(partition, contact));
        for (int i = branch.next; i < (isWanted ? decisions.size() : contacts.size()); i++) {
          if (!Congruences.holds(partition, decisions.get(i))) {
            int[] coarser = congruences.with(partition, decisions.get(i));
            if (coarser != null && keepsDeclined(partition, coarser, i)) {
              open.push(new Branch(coarser, i + 1));
            }
          }
        }
        if (isWanted) {
          return partition;
        }
      }
      return endOfData();
    }

    private boolean keepsDeclined(int[] partition, int[] coarser, int taken) {
      for (int[] earlier : decisions.subList(0, taken)) {
        if (Congruences.holds(coarser, earlier) && !Congruences.holds(partition, earlier)) {
          return false;
        }
      }
      return true;
    }
  }
}
