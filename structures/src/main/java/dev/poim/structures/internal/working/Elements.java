package dev.poim.structures.internal.working;

import dev.poim.structures.internal.store.Dictionary;
import dev.poim.structures.internal.store.Fixed;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Store;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The elements of a working graph, as small numbers. Those that a run has made are used again once
 * they are gone.
 */
public final class Elements<A> {
  private static final byte FIXED = 1;
  private static final byte MOVABLE = 2;
  private static final byte MADE = 3;

  private final Fixed<A> fixed;

  /** The ids of the first elements, sorted. */
  private final int[] loaded;

  /** The later ones by id. Those that a run makes join only when a search needs them. */
  private final Int2IntOpenHashMap later = new Int2IntOpenHashMap();

  private final IntArrayList spare = new IntArrayList();
  private final ObjectArrayList<@Nullable A> attributes = new ObjectArrayList<>();
  private boolean listsMade;
  private int[] ids;
  private byte[] kinds;
  private int count;

  /** It lacks only the values that {@link #of} has given since, whose attributes are kept. */
  private volatile Dictionary<A> dictionary;

  private Dictionary<A>.Extension extension;

  /** Above the number of every numbered element. */
  int nextNumber;

  /** Above the fixed numbered elements met so far, which facts may hold again after a rollback. */
  int leastNextNumber;

  Elements(Store<A> start, Fixed<A> fixed) {
    this.fixed = fixed;
    this.loaded = start.elements();
    this.ids = loaded.clone();
    this.count = loaded.length;
    this.kinds = new byte[count];
    this.dictionary = start.dictionary();
    this.extension = dictionary.new Extension();
    this.nextNumber = start.nextNumber();
    later.defaultReturnValue(-1);
  }

  /** Above every element. */
  public int count() {
    return count;
  }

  /** An element's id in the stores that this graph gives. */
  public int idOf(int element) {
    return ids[element];
  }

  /** It knows every value so far. A step's diagram may ask for it from another thread. */
  synchronized Dictionary<A> dictionary() {
    adopt(extension.build());
    return dictionary;
  }

  /** Goes on with a dictionary that starts with the current one. */
  synchronized void adopt(Dictionary<A> longer) {
    dictionary = longer;
    extension = longer.new Extension();
  }

  public A attribute(int element) {
    if (element >= attributes.size()) {
      attributes.size(Math.max(count, 2 * attributes.size()));
    }
    A known = attributes.get(element);
    if (known == null) {
      known = dictionary.decode(ids[element]);
      attributes.set(element, known);
    }
    return known;
  }

  public int of(A attribute) {
    int id;
    synchronized (this) {
      id = extension.encode(attribute);
    }
    int element = ofId(id);
    if (element >= attributes.size()) {
      attributes.size(Math.max(count, 2 * attributes.size()));
    }
    attributes.set(element, attribute);
    return element;
  }

  int ofId(int id) {
    if (Ids.isNumbered(id)) {
      nextNumber = Math.max(nextNumber, Ids.number(id) + 1);
      if (fixed.contains(dictionary, id)) {
        leastNextNumber = Math.max(leastNextNumber, Ids.number(id) + 1);
      }
      listMade();
    }
    int element = later.get(id);
    element = element >= 0 ? element : Arrays.binarySearch(loaded, id);
    if (element < 0) {
      element = append(id);
      later.put(id, element);
    }
    return element;
  }

  private void listMade() {
    for (int element = loaded.length; !listsMade && element < count; element++) {
      if (kinds[element] == MADE) {
        later.put(ids[element], element);
      }
    }
    listsMade = true;
  }

  private int append(int id) {
    if (count == ids.length) {
      ids = IntArrays.grow(ids, count + 1);
      kinds = Arrays.copyOf(kinds, ids.length);
    }
    ids[count] = id;
    return count++;
  }

  public boolean isFixed(int element) {
    if (kinds[element] == 0) {
      kinds[element] = fixed.contains(attribute(element)) ? FIXED : MOVABLE;
    }
    return kinds[element] == FIXED;
  }

  /** An element that is neither in use nor fixed. */
  public int make(int kind) {
    int id = fixed.firstOutside(dictionary, kind, nextNumber);
    nextNumber = Ids.number(id) + 1;
    int element = listsMade ? later.get(id) : -1;
    if (element < 0) {
      element = spare.isEmpty() ? append(id) : spare.popInt();
      ids[element] = id;
      if (listsMade) {
        later.put(id, element);
      }
    }
    kinds[element] = MADE;
    return element;
  }

  /** An element that no fact holds, and that no rollback will bring back. */
  void release(int element) {
    if (kinds[element] == MADE) {
      kinds[element] = MOVABLE;
      if (listsMade) {
        later.remove(ids[element]);
      }
      if (element < attributes.size()) {
        attributes.set(element, null);
      }
      spare.add(element);
    }
  }
}
