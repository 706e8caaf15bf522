package dev.poim.structures.internal.packed;

/** Hashes of 64 bits, which are the same on every run. */
final class Mixing {
  /** Odd numbers with no pattern, which tell the places in a sum apart. */
  static final long FIRST = 0x9E3779B97F4A7C15L;

  static final long SECOND = 0xC2B2AE3D27D4EB4FL;

  private Mixing() {}

  /** A bijection under which sums of results are no likelier to meet than random numbers. */
  static long mix(long value) {
    long mixed = (value ^ (value >>> 32)) * 0xD6E8FEB86659FD93L;
    mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
    return mixed ^ (mixed >>> 32);
  }

  static long text(long seed, String text) {
    long hash = seed + text.length();
    for (int i = 0; i < text.length(); i++) {
      hash = mix(hash + FIRST * text.charAt(i));
    }
    return mix(hash);
  }
}
