package dev.poim.structures.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import dev.poim.structures.internal.files.Compression;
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

/** Tells from its first bytes how a text is packed and encoded. */
final class Encodings {
  private static final int BUFFER = 1 << 16;
  private static final int PEEK = 512;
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
  private static final ImmutableMap<Pattern, String> ZEROS =
      compiled(
          ImmutableMap.of(
              "000000(?!00)..",
              "UTF-32BE",
              "(?!00)..000000",
              "UTF-32LE",
              "00(?!00)..",
              "UTF-16BE",
              "(?!00)..00",
              "UTF-16LE"));

  private static final ImmutableMap<Pattern, String> NOT_TEXT =
      compiled(
          ImmutableMap.<String, String>builder()
              .put("504b0304", "a zip archive, a Gephi project or a spreadsheet workbook")
              .put("d0cf11e0", "a spreadsheet workbook")
              .put("28b52ffd", "a zstd archive")
              .put("377abcaf271c", "a 7z archive")
              .put("526172211a07", "a RAR archive")
              .put("04224d18", "an LZ4 archive")
              .put("1f8b|425a683.314159265359|fd377a585a00", "an archive inside an archive")
              .put(".{514}7573746172(00|202000)", "a tar archive")
              .put("5041523115", "a Parquet file")
              .put("53514c69746520666f726d6174203300", "an SQLite database")
              .put("255044462d", "a PDF document")
              .put("2448445401", "an HDT file")
              .put("e29bbe206774", "graph-tool's binary format")
              .put("800[2-5]", "a Python pickle")
              .buildOrThrow());

  private Encodings() {}

  private static ImmutableMap<Pattern, String> compiled(Map<String, String> byRegex) {
    ImmutableMap.Builder<Pattern, String> all = ImmutableMap.builder();
    byRegex.forEach((regex, value) -> all.put(Pattern.compile(regex), value));
    return all.buildOrThrow();
  }

  static InputStream decompressed(InputStream stream) throws IOException {
    InputStream bytes = new BufferedInputStream(new Unpositioned(stream), BUFFER);
    return Compression.ofStart(peek(bytes))
        .<InputStream>map(kind -> new BufferedInputStream(kind.unpacking(bytes), BUFFER))
        .getOrElse(bytes);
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
    for (Map.Entry<Pattern, String> format : NOT_TEXT.entrySet()) {
      if (format.getKey().matcher(start).lookingAt()) {
        throw new InputException(
            name, "this is " + format.getValue() + ", not text; unpack or export it first");
      }
    }
    for (Map.Entry<Pattern, String> zeros : ZEROS.entrySet()) {
      if (zeros.getKey().matcher(start).lookingAt()) {
        return Charset.forName(zeros.getValue());
      }
    }
    Charset declared = declaredInXml(name, head);
    if (!declared.equals(UTF_8)) {
      return declared;
    }
    return named.isDefined() ? named.get() : DotCharset.declaredIn(bytes).getOrElse(UTF_8);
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
    return HexFormat.of().formatHex(head);
  }

  /** Claims no more bytes, since a pipe fails when asked how many it has. */
  private static final class Unpositioned extends FilterInputStream {
    Unpositioned(InputStream stream) {
      super(stream);
    }

    @Override
    public int available() {
      return 0;
    }
  }
}
