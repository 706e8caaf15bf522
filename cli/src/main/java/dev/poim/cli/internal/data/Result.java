package dev.poim.cli.internal.data;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.io.Writer;
import java.util.function.Consumer;

/** What a command prints: a graph, a table or a boolean. */
public interface Result {
  /** Its triples or rows. */
  long size();

  /** The same with all its work done. */
  default Result computed() {
    return this;
  }

  Format defaultFormat();

  /** Writes in a format of its shape. */
  void write(Format format, boolean verbatim, Writer out) throws IOException;

  /** The same, with a warning of what the format's readers would lose. */
  default void write(Format format, boolean verbatim, Writer out, Consumer<String> warnings)
      throws IOException {
    write(format, verbatim, out);
  }

  /** Whatever the user should hear about it. */
  default Seq<String> warnings() {
    return Vector.empty();
  }
}
