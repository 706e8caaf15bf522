package dev.poim.structures.internal.files;

import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;

/** The ways in which a file may be packed. Input is told by its bytes, and output by its name. */
public enum Compression {
  GZIP(".gz", "1f8b"),
  /** "BZh" could start a text, so the mark of a block, or of the end, must follow. */
  BZIP2(".bz2", "425a683[1-9](314159265359|177245385090)"),
  XZ(".xz", "fd377a585a00");

  /** An xz header says how much memory to take; its strongest preset needs 65 MiB. */
  private static final int MOST_KIBIBYTES = 1 << 20;

  private final String suffix;
  private final Pattern mark;

  Compression(String suffix, String mark) {
    this.suffix = suffix;
    this.mark = Pattern.compile(mark);
  }

  public static Option<Compression> ofName(String fileName) {
    return Vector.of(values())
        .find(kind -> fileName.toLowerCase(Locale.ROOT).endsWith(kind.suffix));
  }

  public static Option<Compression> ofStart(byte[] start) {
    String hex = HexFormat.of().formatHex(start);
    return Vector.of(values()).find(kind -> kind.mark.matcher(hex).lookingAt());
  }

  /** A file name without the suffix of its compression. */
  public static String unpackedName(String fileName) {
    return fileName.substring(
        0, fileName.length() - ofName(fileName).fold(() -> 0, kind -> kind.suffix.length()));
  }

  /** All the members of a stream that supports marks, in turn. Any damage is an error. */
  public InputStream unpacking(InputStream packed) {
    return new Unpacking(this, packed);
  }

  /** Reads one member, and stops at its end. The JDK's reader of gzip overlooks later damage. */
  InputStream member(InputStream packed) throws IOException {
    return switch (this) {
      case GZIP -> new GzipCompressorInputStream(packed);
      case BZIP2 -> new BZip2CompressorInputStream(packed);
      case XZ ->
          XZCompressorInputStream.builder()
              .setInputStream(packed)
              .setMemoryLimitKiB(MOST_KIBIBYTES)
              .get();
    };
  }

  /** Closing the result ends the packed data, and closes the file. */
  public OutputStream packing(OutputStream file) throws IOException {
    return switch (this) {
      case GZIP -> new GZIPOutputStream(file);
      case BZIP2 -> new BZip2CompressorOutputStream(file);
      case XZ -> new XZCompressorOutputStream(file);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
