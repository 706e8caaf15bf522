package dev.poim.structures.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.poim.structures.io.InputException;
import io.vavr.control.Option;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** A file that appears whole or not at all: it is written beside its place, then renamed. */
public final class OutputFile {
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private final String name;
  private final Path path;

  public OutputFile(String name) {
    this(name, Path.of(name));
  }

  public OutputFile(Path file) {
    this(file.toString(), file);
  }

  private OutputFile(String name, Path file) {
    this.name = name;
    this.path = file.toAbsolutePath();
    if (Files.isDirectory(path)) {
      throw new InputException(name, "this is a folder; name a file");
    }
    if (!Files.isDirectory(requireNonNull(path.getParent()))) {
      throw new InputException(name, "its folder does not exist");
    }
  }

  public String name() {
    return name;
  }

  public void write(Content content) {
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        // Renaming would replace the device or pipe itself.
        try (OutputStream device = Files.newOutputStream(path)) {
          encode(content, device);
        }
      } else {
        replace(Files.exists(path) ? path.toRealPath() : path, content);
      }
    } catch (IOException failure) {
      throw InputException.of(name, failure);
    }
  }

  private void replace(Path target, Content content) throws IOException {
    Path draft = target.resolveSibling(".poim-" + UUID.randomUUID() + ".tmp");
    Thread cleanUp = new Thread(() -> draft.toFile().delete());
    Runtime.getRuntime().addShutdownHook(cleanUp);
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (Files.exists(target)
            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        encode(content, Channels.newOutputStream(channel));
        channel.force(false);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
      forget(cleanUp);
    }
  }

  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, which is what it is for.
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
