package dev.poim.spark.internal.files;

import dev.poim.structures.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.sql.SparkSession;

/** Paths on any of Hadoop's file systems. */
public final class Folders {
  private Folders() {}

  /** A path that Hadoop will not take for a pattern. */
  public static String literal(String path) {
    return path.replaceAll("[\\\\\\[\\]{}*?]", "\\\\$0");
  }

  static FileSystem systemOf(SparkSession spark, Path path) throws IOException {
    return path.getFileSystem(spark.sparkContext().hadoopConfiguration());
  }

  /** A file itself, or the files under a folder that are not hidden. */
  public static List<String> files(SparkSession spark, String name) {
    try {
      Path root = new Path(name);
      if (!systemOf(spark, root).exists(root)) {
        throw new InputException(name, "no such file or folder");
      }
      List<String> found = new ArrayList<>();
      collect(systemOf(spark, root), systemOf(spark, root).getFileStatus(root), found);
      return found.stream().sorted().toList();
    } catch (IOException failure) {
      throw InputException.of(name, failure);
    }
  }

  private static void collect(FileSystem system, FileStatus entry, List<String> found)
      throws IOException {
    if (entry.isFile()) {
      found.add(entry.getPath().toString());
      return;
    }
    for (FileStatus child : system.listStatus(entry.getPath(), path -> !isHidden(path))) {
      collect(system, child, found);
    }
  }

  public static boolean isHidden(Path path) {
    return path.getName().startsWith("_") || path.getName().startsWith(".");
  }

  /** Refuses a place that is taken, unless it may be replaced and holds the output of a job. */
  public static void checkFree(SparkSession spark, String name, boolean replace) {
    try {
      Path folder = new Path(name);
      if (systemOf(spark, folder).exists(folder)
          && !(replace && systemOf(spark, folder).exists(new Path(folder, "_SUCCESS")))) {
        throw new InputException(
            name,
            replace
                ? "it is not the output of a job, so it is not overwritten"
                : "it exists already; name another folder, or add --overwrite");
      }
    } catch (IOException failure) {
      throw InputException.of(name, failure);
    }
  }

  /**
   * Writes a folder beside its place and then renames it, so that it appears whole or not at all.
   */
  public static void write(SparkSession spark, String name, boolean replace, Consumer<String> job) {
    checkFree(spark, name, replace);
    Path folder = new Path(name);
    Path draft = folder.suffix("-draft-" + UUID.randomUUID());
    try {
      try {
        job.accept(draft.toString());
        checkFree(spark, name, replace);
        replace(systemOf(spark, folder), folder, draft);
      } finally {
        systemOf(spark, draft).delete(draft, true);
      }
    } catch (IOException failure) {
      throw InputException.of(name, failure);
    }
  }

  /** The old folder steps aside, and is deleted only once the new one stands in its place. */
  private static void replace(FileSystem system, Path folder, Path draft) throws IOException {
    Path old = folder.suffix("-old-" + UUID.randomUUID());
    boolean existed = system.exists(folder);
    if (existed && !system.rename(folder, old)) {
      throw new IOException("it cannot be replaced");
    }
    boolean placed = false;
    try {
      placed = system.rename(draft, folder);
    } catch (IOException failure) {
      // The old output goes back first.
    }
    if (!placed) {
      boolean isBack = !existed || (!system.exists(folder) && system.rename(old, folder));
      throw new IOException(
          "it cannot be put in its place" + (isBack ? "" : "; the old output is in " + old));
    }
    system.delete(old, true);
  }

  /**
   * The bytes of a file. Hadoop unpacks those of its own formats that {@code Source} does not know
   * by their content.
   */
  public static InputStream open(Path file, Configuration hadoop) throws IOException {
    CompressionCodec codec =
        file.getName().matches(".*\\.(gz|bz2)")
            ? null
            : new CompressionCodecFactory(hadoop).getCodec(file);
    InputStream bytes = file.getFileSystem(hadoop).open(file);
    return codec == null ? bytes : codec.createInputStream(bytes);
  }

  /** Is there a file or a folder of this name? A text that is no path names none. */
  public static boolean exists(SparkSession spark, String name) {
    try {
      return systemOf(spark, new Path(name)).exists(new Path(name));
    } catch (IOException | IllegalArgumentException noPath) {
      return false;
    }
  }

  public static void delete(SparkSession spark, String name) {
    try {
      systemOf(spark, new Path(name)).delete(new Path(name), true);
    } catch (IOException failure) {
      throw InputException.of(name, failure);
    }
  }
}
