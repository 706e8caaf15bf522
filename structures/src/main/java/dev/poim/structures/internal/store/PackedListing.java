package dev.poim.structures.internal.store;

import dev.poim.category.LimitExceededException;
import dev.poim.structures.Packing;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** A listing that keeps its attributes as bytes. */
final class PackedListing<A> implements Listing<A> {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int CACHED = 1 << 10;
  private static final int AT_ONCE = 1 << 8;
  private static final int MOST_BYTES = Integer.MAX_VALUE - 1024;

  private record Unpacked<A>(int position, A attribute) {}

  private final Packing<A> packing;
  private final AtomicReferenceArray<@Nullable Unpacked<A>> recent =
      new AtomicReferenceArray<>(CACHED);
  private byte[] bytes;

  /** Attribute i lies from {@code starts[i]} to {@code starts[i + 1]}. */
  private int[] starts;

  /**
   * Open addressing. The low bits of a slot hold a position plus one, and the high bits part of its
   * hash.
   */
  private int[] slots;

  /** They tell the kinds apart, and stay in the cache where the bytes do not. */
  private byte[] firstBytes;

  private int size;

  PackedListing(Packing<A> packing) {
    this(packing, new byte[1024], new int[64], new int[128], new byte[64], 0);
  }

  private PackedListing(
      Packing<A> packing, byte[] bytes, int[] starts, int[] slots, byte[] firstBytes, int size) {
    this.packing = packing;
    this.bytes = bytes;
    this.starts = starts;
    this.slots = slots;
    this.firstBytes = firstBytes;
    this.size = size;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public A get(int position) {
    Unpacked<A> known = recent.getPlain(position % CACHED);
    if (known == null || known.position != position) {
      known =
          new Unpacked<>(position, packing.unpack(bytes, starts[position], starts[position + 1]));
      recent.setRelease(position % CACHED, known);
    }
    return known.attribute;
  }

  @Override
  public int find(A attribute) {
    byte[] key = packing.pack(attribute);
    return find(key, key.length);
  }

  int find(byte[] key, int length) {
    return (slots[slotOf(key, 0, length, hash(key, 0, length))] & (slots.length - 1)) - 1;
  }

  @Override
  public int add(A attribute) {
    byte[] key = packing.pack(attribute);
    return add(key, key.length);
  }

  int add(byte[] key, int length) {
    int hash = hash(key, 0, length);
    int slot = slotOf(key, 0, length, hash);
    if (slots[slot] != 0) {
      return (slots[slot] & (slots.length - 1)) - 1;
    }
    int end = reserve(length);
    System.arraycopy(key, 0, bytes, starts[size], length);
    starts = IntArrays.grow(starts, size + 2);
    firstBytes = ByteArrays.grow(firstBytes, size + 1);
    firstBytes[size] = length == 0 ? 0 : key[0];
    starts[++size] = end;
    slots[slot] = (hash & -slots.length) | size;
    index(size);
    return size - 1;
  }

  /** Adds all of another listing, with which it has nothing in common. */
  void append(PackedListing<A> more) {
    int first = size;
    reserve(more.starts[more.size]);
    System.arraycopy(more.bytes, 0, bytes, starts[first], more.starts[more.size]);
    size += more.size;
    firstBytes = ByteArrays.grow(firstBytes, size);
    System.arraycopy(more.firstBytes, 0, firstBytes, first, more.size);
    starts = IntArrays.grow(starts, size + 1);
    for (int position = 1; position <= more.size; position++) {
      starts[first + position] = starts[first] + more.starts[position];
    }
    index(first);
  }

  /** Makes room for more bytes, and tells where they will end. */
  private int reserve(int length) {
    long end = (long) starts[size] + length;
    if (end > MOST_BYTES) {
      throw new LimitExceededException(
          "the terms of one graph are beyond the limit of 2 GiB; split the work");
    }
    if (end > bytes.length) {
      bytes = Arrays.copyOf(bytes, (int) Math.min(MOST_BYTES, end + end / 2));
    }
    return (int) end;
  }

  /** Gives a slot to each attribute from a position on, or to all if the slots must grow. */
  private void index(int first) {
    int from = first;
    if (size > slots.length / 4 * 3) {
      slots = new int[HashCommon.nextPowerOfTwo(size + size / 3 + 2)];
      from = 0;
    }
    for (; from < size; from += AT_ONCE) {
      // Apart from the hashing, the waits for the slots overlap.
      int[] hashes = new int[Math.min(AT_ONCE, size - from)];
      for (int i = 0; i < hashes.length; i++) {
        hashes[i] = hash(bytes, starts[from + i], starts[from + i + 1]);
      }
      for (int i = 0, mask = slots.length - 1; i < hashes.length; i++) {
        int slot = hashes[i] & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = (hashes[i] & ~mask) | (from + i + 1);
      }
    }
  }

  private int slotOf(byte[] key, int from, int to, int hash) {
    int mask = slots.length - 1;
    for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
      int entry = slots[slot];
      if (entry == 0
          || (((entry ^ hash) & ~mask) == 0
              && Arrays.equals(
                  bytes, starts[(entry & mask) - 1], starts[entry & mask], key, from, to))) {
        return slot;
      }
    }
  }

  private static int hash(byte[] key, int from, int to) {
    long hash = (long) to - from;
    int next = from;
    for (; next + Long.BYTES <= to; next += Long.BYTES) {
      hash = HashCommon.mix(hash ^ (long) LONGS.get(key, next));
    }
    long tail = 0;
    for (; next < to; next++) {
      tail = tail << Byte.SIZE | (key[next] & 0xFF);
    }
    return (int) HashCommon.mix(hash ^ tail);
  }

  byte[] packed(int position) {
    return Arrays.copyOfRange(bytes, starts[position], starts[position + 1]);
  }

  int firstByte(int position) {
    return firstBytes[position];
  }

  /** Gives back the room that was kept for growth. */
  void trim() {
    bytes = Arrays.copyOf(bytes, starts[size]);
    starts = Arrays.copyOf(starts, size + 1);
    firstBytes = Arrays.copyOf(firstBytes, size);
  }

  @Override
  public PackedListing<A> copy() {
    return new PackedListing<>(
        packing, bytes.clone(), starts.clone(), slots.clone(), firstBytes.clone(), size);
  }
}
