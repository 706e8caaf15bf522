package dev.poim.spark.internal.files;

import dev.poim.structures.io.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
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
        systemOf(spark, folder).delete(folder, true);
        if (!systemOf(spark, folder).rename(draft, folder)) {
          throw new IOException("it cannot be put in its place");
        }
      } finally {
        systemOf(spark, draft).delete(draft, true);
      }
    } catch (IOException failure) {
      throw InputException.of(name, failure);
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
