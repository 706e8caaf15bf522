package dev.poim.structures.internal.algebra;

import dev.poim.category.LimitExceededException;
import dev.poim.structures.internal.store.Dictionary;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Store;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.ToIntFunction;

/**
 * The numbers that stand in the cells of one run. An element of the data has its id, and any other
 * value gets a number after those. Equal values have equal numbers. Threads may share it, so no
 * result may depend on the order of the numbers.
 */
public final class Elements<A> {
  /** The cell of a variable that has no value. */
  public static final int UNBOUND = Ids.NONE;

  /** How many {@link #spare} numbers there are. */
  public static final int SPARE = Ids.NUMBERS;

  private static final int SPARE_KIND = 3;

  private static final int PAGE = 256;

  private final Dictionary<A> dictionary;
  private final int firstLocal;

  private final Object2IntOpenHashMap<Object> numbers = new Object2IntOpenHashMap<>(0);
  private volatile Object[][] pages = new Object[0][];
  private int pageCount;
  private final Shelf common = new Shelf();
  private int nextNumber;

  Elements(Store<A> data) {
    this.dictionary = data.dictionary();
    this.firstLocal = dictionary.size();
    this.nextNumber = data.nextNumber();
  }

  /**
   * A number that a language may give its own meaning, such as a small integer, at no cost in
   * memory. It is only for a supply of one kind, and cannot be decoded.
   */
  public static int spare(int index) {
    return Ids.numbered(SPARE_KIND, index);
  }

  /** The index of a {@link #spare} number, or -1 for any other. */
  public static int spareIndex(int number) {
    return Ids.isNumbered(number) && Ids.kind(number) == SPARE_KIND ? Ids.number(number) : -1;
  }

  /** The number of an attribute, whether or not the data has it. */
  public int encode(A attribute) {
    int id = dictionary.find(attribute);
    return id == Ids.NONE ? hold(attribute) : id;
  }

  /** The number of a value that cannot be in the data, such as a list. */
  public synchronized int hold(Object value) {
    int number = numbers.getOrDefault(value, UNBOUND);
    if (number == UNBOUND) {
      number = common.add(value);
      numbers.put(value, number);
    }
    return number;
  }

  /** The attribute of a number that {@link #hold} did not give. */
  @SuppressWarnings("unchecked") // Only encode puts in what is asked for here.
  public A decode(int number) {
    return isLocal(number) ? (A) local(number) : dictionary.decode(number);
  }

  /** The attribute or the other value of a number. */
  public Object value(int number) {
    return isLocal(number) ? local(number) : dictionary.decode(number);
  }

  /**
   * The first byte of an attribute's packing, which costs far less than the attribute; -1 for one
   * of the supply.
   */
  public int firstByte(int number) {
    return Ids.isNumbered(number)
        ? -1
        : isLocal(number)
            ? dictionary.attributes().packing().get().pack(decode(number))[0]
            : dictionary.firstByte(number);
  }

  /** The packing of an attribute, in a new array. It need not be decoded for that. */
  public byte[] packed(int number) {
    return isLocal(number)
        ? dictionary.attributes().packing().get().pack(decode(number))
        : dictionary.packed(number);
  }

  /** An element of the supply that neither the data nor an earlier call has. */
  public synchronized int fresh() {
    return Ids.numbered(0, nextNumber++);
  }

  synchronized int nextNumber() {
    return nextNumber;
  }

  boolean isLocal(int number) {
    return number >= firstLocal && !Ids.isNumbered(number);
  }

  private Object local(int number) {
    return pages[(number - firstLocal) / PAGE][(number - firstLocal) % PAGE];
  }

  /** For one thread: gives each attribute a new number, whether or not it has one. */
  ToIntFunction<A> newShelf() {
    return new Shelf()::add;
  }

  /** Fills pages of its own, so that it seldom needs the lock. */
  private final class Shelf {
    private Object[] page = new Object[0];
    private int first;
    private int filled;

    int add(Object value) {
      if (filled == page.length) {
        page = new Object[PAGE];
        first = register(page);
        filled = 0;
      }
      page[filled] = value;
      return first + filled++;
    }
  }

  private synchronized int register(Object[] page) {
    if (Ids.isNumbered(firstLocal + (pageCount + 1) * PAGE)) {
      throw new LimitExceededException("a query can compute a billion values; split the work");
    }
    Object[][] all = pageCount < pages.length ? pages : Arrays.copyOf(pages, 2 * pageCount + 1);
    all[pageCount] = page;
    pages = all;
    return firstLocal + PAGE * pageCount++;
  }
}
