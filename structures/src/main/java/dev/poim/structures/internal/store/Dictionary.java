package dev.poim.structures.internal.store;

import dev.poim.structures.Attributes;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable numbering of attributes. A derived graph extends its parent's dictionary: it shares
 * the large root and copies only the few additions, so ids never depend on what else has run.
 */
public final class Dictionary<A> {
  /** A listing of this many attributes is kept as bytes, if they can be. */
  private static final int PACK_FROM = 1 << 12;

  private final Attributes<A> attributes;
  private final Listing<A> root;
  private final Listing<A> additions;

  /** Tokens, not references, so that a chain of extensions does not keep its ancestors alive. */
  private final Object token = new Object();

  private final @Nullable Object parentToken;

  private Dictionary(
      Attributes<A> attributes,
      Listing<A> root,
      Listing<A> additions,
      @Nullable Object parentToken) {
    this.attributes = attributes;
    this.root = root;
    this.additions = additions;
    this.parentToken = parentToken;
  }

  public static <A> Dictionary<A> empty(Attributes<A> attributes) {
    return new Dictionary<>(attributes, new ObjectListing<>(), new ObjectListing<>(), null);
  }

  public Attributes<A> attributes() {
    return attributes;
  }

  /** How many attributes it lists. */
  public int size() {
    return root.size() + additions.size();
  }

  /** The first byte of a listed attribute's packing. */
  public int firstByte(int id) {
    return id < root.size() && root instanceof PackedListing<A> packed
        ? packed.firstByte(id)
        : attributes.packing().get().pack(decode(id))[0];
  }

  /** The packing of an attribute, in a new array. */
  public byte[] packed(int id) {
    return id < root.size() && root instanceof PackedListing<A> packed
        ? packed.packed(id)
        : attributes.packing().get().pack(decode(id));
  }

  public A decode(int id) {
    if (Ids.isNumbered(id)) {
      return attributes.numbered(Ids.kind(id), Ids.number(id));
    }
    return id < root.size() ? root.get(id) : additions.get(id - root.size());
  }

  /** The attribute's id, or {@link Ids#NONE}. */
  public int find(A attribute) {
    int number = attributes.numberOf(attribute);
    if (number >= 0 && number < Ids.NUMBERS) {
      return Ids.numbered(attributes.kindOf(attribute), number);
    }
    int inRoot = root.size() == 0 ? -1 : root.find(attribute);
    if (inRoot >= 0) {
      return inRoot;
    }
    int added = additions.find(attribute);
    return added < 0 ? Ids.NONE : root.size() + added;
  }

  public int kindOf(int id) {
    return Ids.isNumbered(id) ? Ids.kind(id) : attributes.kindOf(decode(id));
  }

  /** This dictionary's id for what {@code id} means in another, or {@link Ids#NONE}. */
  public int translate(Dictionary<A> from, int id) {
    if (Ids.isNumbered(id) || startsWith(from) || (root == from.root && id < root.size())) {
      return id;
    }
    return !from.startsWith(this)
        ? find(from.decode(id))
        : id < root.size() + additions.size() ? id : Ids.NONE;
  }

  /** Is every id of {@code other} known to mean the same here? A "no" may be too cautious. */
  public boolean startsWith(Dictionary<A> other) {
    return this == other
        || parentToken == other.token
        || (root == other.root && other.additions.size() == 0);
  }

  /** Does each of its ids mean the same in another? It is exact, and may cost the ids. */
  public boolean isPrefixOf(Dictionary<A> other) {
    return other.startsWith(this)
        || (size() <= other.size()
            && IntStream.range(root == other.root ? root.size() : 0, size())
                .allMatch(id -> decode(id).equals(other.decode(id))));
  }

  /** Does every id that both have mean the same in both? A "no" may be too cautious. */
  public boolean agreesWith(Dictionary<A> other) {
    return startsWith(other) || other.startsWith(this);
  }

  /** An extension that can name the wanted elements of a store. */
  public Dictionary<A> covering(Store<A> store, IntPredicate wanted) {
    Dictionary<A> other = store.dictionary();
    if (agreesWith(other)) {
      return startsWith(other) ? this : other;
    }
    Extension extension = new Extension();
    for (int id : store.elements()) {
      if (!Ids.isNumbered(id) && (root != other.root || id >= root.size()) && wanted.test(id)) {
        extension.encode(other.decode(id));
      }
    }
    return extension.build();
  }

  /** Collects new attributes. */
  public final class Extension {
    private Listing<A> grown = additions;
    private boolean shared = true;

    public int encode(A attribute) {
      if (root instanceof PackedListing<A> known
          && grown.size() >= PACK_FROM
          && attributes.numberOf(attribute) < 0
          && own(true) instanceof PackedListing<A> more) {
        byte[] key = attributes.packing().get().pack(attribute);
        int inRoot = known.find(key, key.length);
        return inRoot >= 0 ? inRoot : root.size() + more.add(key, key.length);
      }
      int id = find(attribute);
      return id != Ids.NONE ? id : root.size() + own(grown.size() >= PACK_FROM).add(attribute);
    }

    /** The same for an attribute that is packed already. */
    public int encode(byte[] packed, int length) {
      return root.size() == 0 && own(true) instanceof PackedListing<A> bytes
          ? bytes.add(packed, length)
          : encode(attributes.packing().get().unpack(packed, 0, length));
    }

    private Listing<A> own(boolean packs) {
      if (packs && grown instanceof ObjectListing && attributes.packing().isDefined()) {
        grown = append(new PackedListing<>(attributes.packing().get()), grown);
      } else if (shared) {
        grown = grown.copy();
      }
      shared = false;
      return grown;
    }

    public Dictionary<A> build() {
      if (grown == additions) {
        return Dictionary.this;
      }
      shared = true;
      if (grown.size() <= Table.overlayLimit(root.size())) {
        return new Dictionary<>(attributes, root, grown, token);
      }
      boolean outgrows = root instanceof ObjectListing && grown instanceof PackedListing;
      Listing<A> merged =
          root.size() == 0
              ? grown
              : append(
                  outgrows
                      ? append(new PackedListing<>(attributes.packing().get()), root)
                      : root.copy(),
                  grown);
      if (merged instanceof PackedListing<A> packed) {
        packed.trim();
      }
      return new Dictionary<>(attributes, merged, new ObjectListing<>(), token);
    }
  }

  private static <A> Listing<A> append(Listing<A> listing, Listing<A> more) {
    if (listing instanceof PackedListing<A> to && more instanceof PackedListing<A> from) {
      to.append(from);
    } else {
      for (int position = 0; position < more.size(); position++) {
        listing.add(more.get(position));
      }
    }
    return listing;
  }
}
