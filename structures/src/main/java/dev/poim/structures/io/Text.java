package dev.poim.structures.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.poim.category.LimitExceededException;
import dev.poim.structures.internal.store.Interruption;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * An opened {@link Source}. Bytes that its encoding does not allow are an {@link InputException}
 * with their line, never a replacement character. Reading stops when the thread is interrupted.
 */
public final class Text extends Reader {
  /** The most characters that a term, a value or a cell may have. */
  public static final int LONGEST_TERM = 1 << 24;

  private static final int BUFFER = 1 << 16;
  private static final String TERM_ENDS = "\n\r\"'<)";

  private final Source source;
  private final InputStream stream;

  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private final String head;
  private CharsetDecoder decoder;

  /** Set while a code page has met only ASCII, so that the text may yet turn out to be UTF-8. */
  private boolean mayBeUtf8;

  private boolean ended;
  private long line = 1;

  /** The characters since the last that could end a term in some format. */
  private int run;

  Text(Source source, InputStream stream, Charset charset) {
    this.source = source;
    this.stream = stream;
    this.decoder = charset.newDecoder();
    this.mayBeUtf8 = charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1;
    fill();
    this.head = chars.toString();
  }

  /** Where it comes from. */
  public Source source() {
    return source;
  }

  /**
   * A source that opens as this text, to hand a stream to a reader after a look at its {@link
   * #head}.
   */
  public Source asSource() {
    return source.resumedAt(this);
  }

  /** The first several thousand characters, to tell the format by. It consumes nothing. */
  public String head() {
    return head;
  }

  /**
   * The text for an XML parser, which must not have been read from yet.
   *
   * @throws InputException if it declares an external entity or DTD
   */
  public Reader asXml() {
    return XmlProlog.checked(this);
  }

  /** All that has not been read yet. */
  public String readAll() {
    StringBuilder all = new StringBuilder();
    while (chars.hasRemaining() || fill()) {
      all.append(chars.array(), chars.position(), chars.remaining());
      chars.position(chars.limit());
    }
    return all.toString();
  }

  @Override
  public int read(char[] into, int offset, int length) {
    if (!chars.hasRemaining() && !fill()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private boolean fill() {
    chars.clear();
    CoderResult result = CoderResult.UNDERFLOW;
    while (chars.position() == 0 && result.isUnderflow() && (!ended || bytes.hasRemaining())) {
      readBytes();
      if (mayBeUtf8 && Encodings.isBeyondAscii(bytes)) {
        mayBeUtf8 = false;
        decoder = Encodings.isUtf8(bytes, ended) ? UTF_8.newDecoder() : decoder;
      }
      result = decoder.decode(bytes, chars, ended);
    }
    chars.flip();
    measure(chars.array(), chars.limit());
    if (run > LONGEST_TERM) {
      throw new LimitExceededException(
          InputException.describe(
              source.name(),
              line,
              0,
              "a term is longer than the limit of " + LONGEST_TERM + " characters"));
    }
    if (result.isError()) {
      throw new InputException(
          source.name(),
          line,
          0,
          "the byte 0x%02X is not valid %s; save the file as UTF-8, or name its encoding, as in --encoding windows-1252"
              .formatted(bytes.get(bytes.position()), decoder.charset()));
    }
    return chars.hasRemaining();
  }

  private void measure(char[] decoded, int length) {
    int breaks = 0;
    for (int i = 0; i < length; i++) {
      // One for a line feed, with no branch.
      breaks += ((decoded[i] ^ '\n') - 1) >>> 31;
    }
    line += breaks;
    int start = length;
    while (start > 0 && TERM_ENDS.indexOf(decoded[start - 1]) < 0) {
      start--;
    }
    run = (start == 0 ? run : 0) + length - start;
  }

  private void readBytes() {
    Interruption.check();
    bytes.compact();
    try {
      int wanted = ended ? 0 : bytes.remaining();
      int count = stream.readNBytes(bytes.array(), bytes.position(), wanted);
      ended |= count < wanted;
      bytes.position(bytes.position() + count).flip();
    } catch (IOException failure) {
      Interruption.check();
      throw InputException.of(source.name(), failure);
    }
  }

  @Override
  public void close() {
    try {
      stream.close();
    } catch (IOException failure) {
      throw InputException.of(source.name(), failure);
    }
  }
}
