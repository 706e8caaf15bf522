package dev.poim.structures.internal.algebra;

import dev.poim.category.LimitExceededException;
import dev.poim.structures.internal.store.Dictionary;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Store;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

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

  private final Dictionary<A> dictionary;
  private final int firstLocal;
  private final List<Object> locals = new ArrayList<>();
  private final Object2IntOpenHashMap<Object> numbers = new Object2IntOpenHashMap<>(0);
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
      number = firstLocal + locals.size();
      if (Ids.isNumbered(number)) {
        throw new LimitExceededException(
            "a query can compute a billion different values; split the work");
      }
      numbers.put(value, number);
      locals.add(value);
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

  private synchronized Object local(int number) {
    return locals.get(number - firstLocal);
  }
}
