package dev.poim.structures.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;
import static java.util.Objects.requireNonNull;

import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import io.vavr.control.Option;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * Where a name leads, as the shell's {@code >} would see it. Links are followed and stay. A file
 * appears whole or not at all, by a {@link Draft}. A device, a pipe or an open descriptor such as
 * {@code /dev/stdout} is written to as it is.
 */
public final class OutputFile {
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** Linux gives up after as many. */
  private static final int MOST_LINKS = 40;

  private static final Pattern DESCRIPTOR =
      Pattern.compile("(/dev|/proc/\\d+(/task/\\d+)?)/fd/\\d+");

  private final String name;

  /** The end of the links, or the descriptor among them. */
  private final Path path;

  public OutputFile(String name) {
    this(name, Path.of(name));
  }

  public OutputFile(Path file) {
    this(file.toString(), file);
  }

  private OutputFile(String name, Path file) {
    this.name = name;
    if (Files.isDirectory(file)) {
      throw new InputException(name, "this is a folder; name a file");
    }
    try {
      this.path = follow(file.toAbsolutePath());
      // The JVM keeps its own files open under the numbers that the caller left free.
      if (isDescriptor()
          && !(Files.exists(path)
              && Files.getPosixFilePermissions(path, NOFOLLOW_LINKS).contains(OWNER_WRITE))) {
        throw new InputException(name, "this descriptor is not open for writing");
      }
    } catch (IOException failure) {
      throw InputException.of(name, failure);
    }
    // A rename would pass over the protection.
    if (!isStream() && Files.exists(path) && !Files.isWritable(path)) {
      throw new InputException(name, "permission denied");
    }
  }

  private Path follow(Path start) throws IOException {
    Path next = start;
    for (int links = 0; links <= MOST_LINKS; links++) {
      Path folder = requireNonNull(next.getParent());
      if (!Files.isDirectory(folder)) {
        throw new InputException(
            name,
            links == 0
                ? "its folder does not exist"
                : "it is a link to " + next + ", whose folder does not exist");
      }
      Path real = folder.toRealPath().resolve(next.getFileName());
      if (!Files.isSymbolicLink(real) || DESCRIPTOR.matcher(real.toString()).matches()) {
        return real;
      }
      next = real.resolveSibling(Files.readSymbolicLink(real));
    }
    throw new InputException(name, "its links go round in a circle");
  }

  public String name() {
    return name;
  }

  /** Is it a stream such as {@code /dev/null}, whose name cannot be expected to tell a format? */
  public boolean isNamelessStream() {
    return isStream() && Source.extensionOf(name).isEmpty();
  }

  private boolean isStream() {
    return isDescriptor() || (Files.exists(path) && !Files.isRegularFile(path));
  }

  /** Would the text go unchanged to this process's standard output? */
  public boolean isStandardOutput() {
    return isOwnDescriptor(1) && Compression.ofName(name).isEmpty();
  }

  private boolean isDescriptor() {
    return DESCRIPTOR.matcher(path.toString()).matches();
  }

  private boolean isOwnDescriptor(int number) {
    return isDescriptor()
        && path.endsWith(Integer.toString(number))
        && (path.startsWith("/dev") || path.startsWith("/proc/" + ProcessHandle.current().pid()));
  }

  public void write(Content content) {
    try {
      if (isOwnDescriptor(1) || isOwnDescriptor(2)) {
        // Opened again by name, it would not share its position with the shell. It stays open.
        encode(
            content,
            new FileOutputStream(isOwnDescriptor(1) ? FileDescriptor.out : FileDescriptor.err));
      } else if (isStream()) {
        try (OutputStream stream = Files.newOutputStream(path, APPEND)) {
          encode(content, stream);
        }
      } else {
        try (Draft draft = new Draft(path)) {
          encode(content, draft.open());
          draft.publish();
        }
      }
    } catch (IOException failure) {
      throw InputException.of(name, failure);
    }
  }

  private void encode(Content content, OutputStream file) throws IOException {
    Option<Compression> compression = Compression.ofName(name);
    OutputStream bytes = compression.isEmpty() ? file : compression.get().packing(unclosed(file));
    Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16);
    content.writeTo(out);
    out.flush();
    if (compression.isDefined()) {
      bytes.close();
    }
  }

  /** The file stays open after the packed data ends, to be forced to disk. */
  private static OutputStream unclosed(OutputStream file) {
    return new BufferedOutputStream(file) {
      @Override
      public void close() throws IOException {
        flush();
      }
    };
  }
}
