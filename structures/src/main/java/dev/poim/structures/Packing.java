package dev.poim.structures;

/**
 * Attributes as bytes. A large dictionary then keeps no objects, and a reader can fill it without
 * making any. Equal attributes have equal bytes, and different ones different bytes.
 */
public interface Packing<A> {
  /** The bytes of an attribute that is not of the numbered supply. */
  byte[] pack(A attribute);

  /** The attribute of some bytes. */
  A unpack(byte[] bytes, int from, int to);
}
