package dev.poim.structures.internal.packed;

/**
 * Reads what an {@link Encoder} wrote, a fact at a time: its shape, then the label in each hole.
 */
final class Decoder {
  private final byte[] bytes;
  private final int end;
  private int at;
  private int first = -1;

  Decoder(byte[] bytes, int from, int length) {
    this.bytes = bytes;
    this.at = from;
    this.end = from + length;
  }

  boolean hasFact() {
    return at < end;
  }

  int shape() {
    for (; bytes[at] == 0; at++) {
      first++;
    }
    return number() - 1;
  }

  int label(int hole) {
    return hole == 0 ? first : number();
  }

  private int number() {
    int number = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[at++];
      number |= (next & 0x7F) << shift;
      if (next >= 0) {
        return number;
      }
    }
  }
}
