package dev.poim.structures.internal.files;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.MemoryLimitException;
import org.jspecify.annotations.Nullable;

/** The members of a packed file as one stream. Only zeros, which pad a file, may follow them. */
final class Unpacking extends InputStream {
  private final Compression kind;
  private final InputStream packed;
  private @Nullable InputStream member;

  Unpacking(Compression kind, InputStream packed) {
    this.kind = kind;
    this.packed = packed;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    try {
      while (member != null || hasMember()) {
        if (member == null) {
          member = kind.member(unclosed());
        }
        int count = member.read(into, offset, length);
        if (count >= 0) {
          return count;
        }
        member.close();
        member = null;
      }
      return -1;
    } catch (MemoryLimitException greedy) {
      throw new IOException(
          "the " + kind + " data asks for more than 1 GiB of memory; unpack it first", greedy);
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException damage) {
      throw new IOException("the " + kind + " data is damaged or cut short", damage);
    }
  }

  private boolean hasMember() throws IOException {
    int next;
    long zeros = -1;
    do {
      zeros++;
      packed.mark(1);
      next = packed.read();
    } while (next == 0);
    if (zeros > 0 && next > 0 && kind != Compression.XZ) {
      throw new IOException("only xz has padding between members");
    }
    packed.reset();
    return next > 0;
  }

  private InputStream unclosed() {
    return new FilterInputStream(packed) {
      @Override
      public void close() {
        // More members may follow.
      }
    };
  }

  @Override
  public void close() throws IOException {
    try (packed) {
      if (member != null) {
        member.close();
      }
    }
  }
}
