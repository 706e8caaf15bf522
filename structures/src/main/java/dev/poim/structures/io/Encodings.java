package dev.poim.structures.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import io.vavr.control.Option;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** Tells from its first bytes how a text is packed and encoded. */
final class Encodings {
  private static final int BUFFER = 1 << 16;
  private static final int PEEK = 256;
  private static final Pattern XML_DECLARATION =
      Pattern.compile("\\A<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

  /** Longer marks first: UTF-32LE's starts like UTF-16LE's. */
  private static final ImmutableMap<String, String> MARKS =
      ImmutableMap.of(
          "0000feff",
          "UTF-32BE",
          "fffe0000",
          "UTF-32LE",
          "efbbbf",
          "UTF-8",
          "feff",
          "UTF-16BE",
          "fffe",
          "UTF-16LE");

  /** Without a mark, the zero bytes of an ASCII first character give the encoding away. */
  private static final ImmutableMap<String, String> ZEROS =
      ImmutableMap.of(
          "000000(?!00)..",
          "UTF-32BE",
          "(?!00)..000000",
          "UTF-32LE",
          "00(?!00)..",
          "UTF-16BE",
          "(?!00)..00",
          "UTF-16LE");

  private static final ImmutableMap<String, String> NOT_TEXT =
      ImmutableMap.of(
          "504b0304",
          "a zip archive or a spreadsheet workbook",
          "d0cf11e0",
          "a spreadsheet workbook",
          "425a68",
          "a bzip2 archive",
          "fd377a58",
          "an xz archive",
          "28b52ffd",
          "a zstd archive");

  private Encodings() {}

  static InputStream decompressed(InputStream stream) throws IOException {
    InputStream bytes = new BufferedInputStream(new Unpositioned(stream), BUFFER);
    return hex(peek(bytes)).startsWith("1f8b")
        ? new BufferedInputStream(new GZIPInputStream(bytes, BUFFER), BUFFER)
        : bytes;
  }

  /** The encoding of the bytes, whose byte-order mark is skipped. */
  static Charset detect(String name, InputStream bytes, Option<Charset> named, boolean decoded)
      throws IOException {
    byte[] head = peek(bytes);
    String start = hex(head);
    for (Map.Entry<String, String> mark : MARKS.entrySet()) {
      if (start.startsWith(mark.getKey())) {
        bytes.skipNBytes(mark.getKey().length() / 2);
        return Charset.forName(mark.getValue());
      }
    }
    if (decoded) {
      return UTF_8;
    }
    for (Map.Entry<String, String> format : NOT_TEXT.entrySet()) {
      if (start.startsWith(format.getKey())) {
        throw new InputException(
            name, "this is " + format.getValue() + ", not text; unpack or export it first");
      }
    }
    for (Map.Entry<String, String> zeros : ZEROS.entrySet()) {
      if (Pattern.compile(zeros.getKey()).matcher(start).lookingAt()) {
        return Charset.forName(zeros.getValue());
      }
    }
    Charset declared = declaredInXml(name, head);
    return declared.equals(UTF_8) ? named.getOrElse(UTF_8) : declared;
  }

  static boolean isBeyondAscii(ByteBuffer bytes) {
    return IntStream.range(bytes.position(), bytes.limit()).anyMatch(at -> bytes.get(at) < 0);
  }

  /** Is there a character of several bytes, and no fault? Text in a code page is hardly ever so. */
  static boolean isUtf8(ByteBuffer bytes, boolean ended) {
    ByteBuffer tried = bytes.slice();
    CharBuffer decoded = CharBuffer.allocate(tried.remaining());
    return !UTF_8.newDecoder().decode(tried, decoded, ended).isError()
        && decoded.position() < tried.position();
  }

  private static Charset declaredInXml(String name, byte[] head) {
    Matcher declaration = XML_DECLARATION.matcher(new String(head, StandardCharsets.ISO_8859_1));
    // A declaration that reads as ASCII cannot be in UTF-16, whatever it says.
    if (!declaration.find() || declaration.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
      return UTF_8;
    }
    if (!Charset.isSupported(declaration.group(1))) {
      throw new InputException(name, 1, 0, "unknown encoding " + declaration.group(1));
    }
    return Charset.forName(declaration.group(1));
  }

  private static byte[] peek(InputStream bytes) throws IOException {
    bytes.mark(PEEK);
    byte[] head = bytes.readNBytes(PEEK);
    bytes.reset();
    return head;
  }

  private static String hex(byte[] head) {
    return HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
  }

  /**
   * Always claims one more byte. A pipe fails when asked how many it has, and gzip stops after one
   * member of several when told that there are none.
   */
  private static final class Unpositioned extends FilterInputStream {
    Unpositioned(InputStream stream) {
      super(stream);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
