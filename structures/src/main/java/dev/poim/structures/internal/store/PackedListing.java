package dev.poim.structures.internal.store;

import dev.poim.category.LimitExceededException;
import dev.poim.structures.Packing;
import it.unimi.dsi.fastutil.HashCommon;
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

  private int size;

  PackedListing(Packing<A> packing) {
    this(packing, new byte[1024], new int[64], new int[128], 0);
  }

  private PackedListing(Packing<A> packing, byte[] bytes, int[] starts, int[] slots, int size) {
    this.packing = packing;
    this.bytes = bytes;
    this.starts = starts;
    this.slots = slots;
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
    return (slots[slotOf(key, 0, key.length, hash(key, 0, key.length))] & (slots.length - 1)) - 1;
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
    long end = (long) starts[size] + length;
    if (end > MOST_BYTES) {
      throw new LimitExceededException(
          "the terms of one graph are beyond the limit of 2 GiB; split the work");
    }
    if (end > bytes.length) {
      bytes = Arrays.copyOf(bytes, (int) Math.min(MOST_BYTES, end + end / 2));
    }
    System.arraycopy(key, 0, bytes, starts[size], length);
    starts = IntArrays.grow(starts, size + 2);
    starts[++size] = (int) end;
    slots[slot] = (hash & -slots.length) | size;
    if (size > slots.length / 4 * 3) {
      rehash();
    }
    return size - 1;
  }

  private void rehash() {
    slots = new int[2 * slots.length];
    for (int position = 0; position < size; position++) {
      int hash = hash(bytes, starts[position], starts[position + 1]);
      slots[slotOf(bytes, starts[position], starts[position + 1], hash)] =
          (hash & -slots.length) | (position + 1);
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

  int firstByte(int position) {
    return bytes[starts[position]];
  }

  /** Gives back the room that was kept for growth. */
  void trim() {
    bytes = Arrays.copyOf(bytes, starts[size]);
    starts = Arrays.copyOf(starts, size + 1);
  }

  @Override
  public PackedListing<A> copy() {
    return new PackedListing<>(packing, bytes.clone(), starts.clone(), slots.clone(), size);
  }
}
