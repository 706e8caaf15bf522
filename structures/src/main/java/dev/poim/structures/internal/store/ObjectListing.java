package dev.poim.structures.internal.store;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;

/** A listing that keeps its attributes as they are. */
final class ObjectListing<A> implements Listing<A> {
  private final ArrayList<A> attributes;

  /** Open addressing; a slot holds a position plus one. */
  private int[] slots;

  ObjectListing() {
    attributes = new ArrayList<>();
    slots = new int[8];
  }

  private ObjectListing(ObjectListing<A> original) {
    attributes = new ArrayList<>(original.attributes);
    slots = original.slots.clone();
  }

  @Override
  public int size() {
    return attributes.size();
  }

  @Override
  public A get(int position) {
    return attributes.get(position);
  }

  @Override
  public int find(A attribute) {
    return slots[slotOf(attribute)] - 1;
  }

  @Override
  public int add(A attribute) {
    int slot = slotOf(attribute);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    attributes.add(attribute);
    slots[slot] = size();
    if (size() > slots.length / 3 * 2) {
      slots = new int[slots.length * 2];
      for (int position = 0; position < size(); position++) {
        slots[slotOf(get(position))] = position + 1;
      }
    }
    return size() - 1;
  }

  private int slotOf(A attribute) {
    int mask = slots.length - 1;
    int slot = HashCommon.mix(attribute.hashCode()) & mask;
    while (slots[slot] != 0 && !get(slots[slot] - 1).equals(attribute)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  @Override
  public Listing<A> copy() {
    return new ObjectListing<>(this);
  }
}
