package dev.poim.structures.internal.files;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The next content of a file, which stays untouched until the draft is whole. The draft lies beside
 * the file, with its owner, group, mode and access list, and is renamed over it. Where a rename
 * cannot give the same file (it has other hard links, its owner is not ours to give, it is mounted,
 * or its folder is closed to us), the finished draft is copied into it instead.
 */
final class Draft implements Closeable {
  private final Path target;
  private final Thread onExit = new Thread(this::discard);
  private volatile Path draft;
  private boolean canRename = true;
  private @Nullable FileChannel channel;

  Draft(Path target) {
    this.target = target;
    this.draft = target.resolveSibling(".poim-" + UUID.randomUUID() + ".tmp");
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  OutputStream open() throws IOException {
    if (Files.exists(target)) {
      try {
        // Java reaches access lists and extended attributes only by copying a whole file.
        Files.copy(target, draft, COPY_ATTRIBUTES);
        canRename = hasTheIdentityOfTheTarget();
      } catch (FileSystemException refused) {
        if (Files.isWritable(requireNonNull(target.getParent()))) {
          throw refused;
        }
        canRename = false;
      }
      if (!canRename) {
        Files.deleteIfExists(draft);
        Path folder = requireNonNull(target.getParent());
        draft =
            Files.isWritable(folder)
                ? Files.createTempFile(folder, ".poim-", ".tmp")
                : Files.createTempFile(".poim-", ".tmp");
      }
      channel = FileChannel.open(draft, WRITE, TRUNCATE_EXISTING);
    } else {
      channel = FileChannel.open(draft, WRITE, CREATE_NEW);
    }
    return Channels.newOutputStream(channel);
  }

  private boolean hasTheIdentityOfTheTarget() throws IOException {
    String identity = "unix:uid,gid,mode,nlink";
    return !target.getFileSystem().supportedFileAttributeViews().contains("unix")
        || Files.readAttributes(draft, identity).equals(Files.readAttributes(target, identity));
  }

  /** Synchronized, so that an exit waits for a copy that has begun. */
  synchronized void publish() throws IOException {
    try (FileChannel written = requireNonNull(channel)) {
      written.force(false);
    }
    if (canRename) {
      try {
        Files.move(draft, target, ATOMIC_MOVE);
        return;
      } catch (FileSystemException mounted) {
        if (!Files.isRegularFile(target)) {
          throw mounted;
        }
      }
    }
    overwrite();
  }

  /** Through no channel, since an interrupt would close one midway. */
  private void overwrite() throws IOException {
    try (RandomAccessFile from = new RandomAccessFile(draft.toFile(), "r");
        RandomAccessFile to = new RandomAccessFile(target.toFile(), "rw")) {
      long old = to.length();
      try {
        // What needs new room goes first, so a full disk shows while the old bytes are there.
        copy(from, to, old, from.length());
      } catch (IOException full) {
        to.setLength(old);
        throw full;
      }
      copy(from, to, 0, Math.min(old, from.length()));
      to.setLength(from.length());
      to.getFD().sync();
    }
  }

  private static void copy(RandomAccessFile from, RandomAccessFile to, long start, long end)
      throws IOException {
    byte[] block = new byte[1 << 16];
    from.seek(start);
    to.seek(start);
    for (long at = start; at < end; at += block.length) {
      int length = (int) Math.min(block.length, end - at);
      from.readFully(block, 0, length);
      to.write(block, 0, length);
    }
  }

  private synchronized void discard() {
    try {
      Files.deleteIfExists(draft);
    } catch (IOException stuck) {
      // A stray draft does no harm to the file.
    }
  }

  @Override
  public void close() throws IOException {
    try {
      if (channel != null) {
        channel.close();
      }
    } finally {
      discard();
      try {
        Runtime.getRuntime().removeShutdownHook(onExit);
      } catch (IllegalStateException exiting) {
        // The hook is running, which is what it is for.
      }
    }
  }
}
