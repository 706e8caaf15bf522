package dev.poim.structures.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.poim.structures.internal.files.Compression;
import io.vavr.control.Option;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Text to be read: a file, a stream or a string, with a name for messages.
 *
 * <p>Gzip, bzip2, xz, byte-order marks, UTF-16, UTF-32, an XML declaration's encoding and DOT's
 * charset are recognised from the bytes. Anything else must be UTF-8, unless {@link #withEncoding}
 * says otherwise.
 */
public final class Source {
  private interface Opener {
    InputStream open() throws IOException;
  }

  private final String name;
  private final Option<Path> path;
  private final Opener opener;
  private final Option<Charset> encoding;

  /** Set where the text was characters all along, so that it needs no detection. */
  private final boolean decoded;

  /** Set where the source has been opened already, to look at its start. */
  private @Nullable Text opened;

  private Source(
      String name, Option<Path> path, Opener opener, Option<Charset> encoding, boolean decoded) {
    this.name = name;
    this.path = path;
    this.opener = opener;
    this.encoding = encoding;
    this.decoded = decoded;
  }

  /** A file. */
  public static Source of(Path file) {
    return new Source(
        file.toString(), Option.some(file), () -> Files.newInputStream(file), Option.none(), false);
  }

  /** A stream, which can be read once and is then closed. */
  public static Source of(String name, InputStream stream) {
    return new Source(name, Option.none(), () -> stream, Option.none(), false);
  }

  /** A string. */
  public static Source ofText(String name, String text) {
    return new Source(
        name,
        Option.none(),
        () -> new ByteArrayInputStream(text.getBytes(UTF_8)),
        Option.some(UTF_8),
        true);
  }

  /**
   * Names the encoding, for bytes that do not declare their own; it does win over DOT's charset.
   * Text that is plainly UTF-8 is not read in a code page of single bytes.
   */
  public Source withEncoding(Charset charset) {
    return decoded ? this : new Source(name, path, opener, Option.some(charset), false);
  }

  /** Tells a listener how many more bytes have been read, before they are unpacked or decoded. */
  public Source withProgress(LongConsumer listener) {
    return new Source(
        name,
        path,
        () ->
            new FilterInputStream(opener.open()) {
              @Override
              public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                listener.accept(Math.max(0, count));
                return count;
              }
            },
        encoding,
        decoded);
  }

  Source resumedAt(Text text) {
    Source copy = new Source(name, path, opener, encoding, decoded);
    copy.opened = text;
    return copy;
  }

  /** What messages call it. */
  public String name() {
    return name;
  }

  /** The file, if it is one. */
  public Option<Path> path() {
    return path;
  }

  /**
   * The extension of the name in lower case, looking past that of a compression; empty if it has
   * none.
   */
  public String extension() {
    return extensionOf(name);
  }

  /**
   * The extension of a file name in lower case, looking past {@code .gz}, {@code .bz2} and {@code
   * .xz}.
   */
  public static String extensionOf(String fileName) {
    String plain =
        Compression.unpackedName(fileName)
            .toLowerCase(Locale.ROOT)
            .replaceFirst("(?s).*[/\\\\]", "");
    return plain.contains(".") ? plain.substring(plain.lastIndexOf('.') + 1) : "";
  }

  /** What relative IRIs are resolved against: the file's IRI, or else the working folder's. */
  public String baseIri() {
    return path.getOrElse(Path.of("")).toAbsolutePath().normalize().toUri().toString();
  }

  /**
   * Starts reading.
   *
   * @throws InputException if it cannot be opened, or is not text
   */
  public Text open() {
    if (opened != null) {
      return opened;
    }
    if (path.exists(Files::isDirectory)) {
      throw new InputException(name, "this is a folder; name the files in it");
    }
    try {
      InputStream stream = opener.open();
      try {
        InputStream bytes = Encodings.decompressed(stream);
        return new Text(this, bytes, Encodings.detect(name, bytes, encoding, decoded));
      } catch (IOException | RuntimeException failure) {
        stream.close();
        throw failure;
      }
    } catch (IOException failure) {
      throw InputException.of(name, failure);
    }
  }

  /** The whole text. */
  public String read() {
    try (Text text = open()) {
      return text.readAll();
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
