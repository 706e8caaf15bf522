package dev.poim.structures.internal.store;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ImmutableList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The set C that a category's morphisms fix: a test on attributes, and all of some structures. */
public final class Fixed<A> {
  /** A supply that is fixed this many times in a row is taken to be fixed for good. */
  private static final int MOST_SKIPPED = 1 << 20;

  private final Predicate<? super A> test;
  private final List<Store<A>> stores;
  private final int nextNumber;

  private Fixed(Predicate<? super A> test, List<Store<A>> stores, int nextNumber) {
    this.test = test;
    this.stores = stores;
    this.nextNumber = nextNumber;
  }

  public static <A> Fixed<A> of(Predicate<? super A> test) {
    return new Fixed<>(test, List.of(), 0);
  }

  public Fixed<A> plus(Store<A> store) {
    return new Fixed<>(
        test,
        ImmutableList.<Store<A>>builder().addAll(stores).add(store).build(),
        Math.max(nextNumber, store.nextNumber()));
  }

  /** Also some single elements. */
  public Fixed<A> plus(Dictionary<A> dictionary, IntOpenHashSet ids) {
    Set<A> more =
        ids.intStream()
            .filter(id -> !contains(dictionary, id))
            .mapToObj(dictionary::decode)
            .collect(toSet());
    return more.isEmpty()
        ? this
        : new Fixed<>(
            attribute -> test.test(attribute) || more.contains(attribute),
            stores,
            Math.max(
                nextNumber,
                ids.intStream().filter(Ids::isNumbered).map(Ids::number).max().orElse(-1) + 1));
  }

  /** Is the other known to be the same set? */
  public boolean isLike(Fixed<A> other) {
    return this == other || (test.equals(other.test) && stores.isEmpty() && other.stores.isEmpty());
  }

  public boolean contains(A attribute) {
    return test.test(attribute)
        || (!stores.isEmpty()
            && stores.stream().anyMatch(store -> store.find(attribute) != Ids.NONE));
  }

  public boolean contains(Dictionary<A> dictionary, int id) {
    if (test.test(dictionary.decode(id))) {
      return true;
    }
    for (int i = 0; i < stores.size(); i++) {
      Store<A> store = stores.get(i);
      if (store.contains(store.dictionary().translate(dictionary, id))) {
        return true;
      }
    }
    return false;
  }

  /** The first id of a kind, with a number from {@code from} on, that lies outside this set. */
  public int firstOutside(Dictionary<A> dictionary, int kind, int from) {
    int first = Math.max(from, nextNumber);
    for (int number = first; number < first + MOST_SKIPPED; number++) {
      if (!test.test(dictionary.attributes().numbered(kind, number))) {
        return Ids.numbered(kind, number);
      }
    }
    throw new IllegalArgumentException(
        "there is no new attribute outside the fixed set: it holds "
            + dictionary.attributes().numbered(kind, first)
            + " and those that follow");
  }
}
