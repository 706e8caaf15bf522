package dev.poim.sparql.internal.read;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The bytes of one term, in a buffer that is used again. */
final class PackedTerm {
  byte[] bytes = new byte[0];
  int length;

  /** Makes room for some bytes, and keeps those that are there. */
  byte[] reserve(int capacity) {
    if (capacity > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(capacity, 2 * bytes.length));
    }
    return bytes;
  }

  void set(byte[] packed) {
    length = 0;
    append(packed);
  }

  void append(byte[] more) {
    System.arraycopy(more, 0, reserve(length + more.length), length, more.length);
    length += more.length;
  }

  /** One character for each byte, as a key. */
  String key() {
    return new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
  }
}
