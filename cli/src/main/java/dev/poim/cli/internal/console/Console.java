package dev.poim.cli.internal.console;

import com.google.common.io.Closer;
import dev.poim.structures.io.Source;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;

/** The three streams of one run. Once it is closed, a straggling worker can write no more. */
public final class Console {
  private final InputStream in;
  private final Writer out;
  private final PrintWriter err;
  private final Progress progress;
  private final Stopping stopping = new Stopping();
  private final Closer resources = Closer.create();
  private volatile boolean closed;
  private boolean inputTaken;

  public Console(InputStream in, Writer out, Writer err, boolean isTerminal) {
    this.in = in;
    this.out = new BufferedWriter(new Guarded(out), 1 << 16);
    this.err = new PrintWriter(new Guarded(err));
    this.progress = new Progress(isTerminal, new PrintWriter(err));
  }

  /** A file, or standard input for {@code -}. */
  public Source source(String name) {
    if (!name.equals("-")) {
      return Source.of(Path.of(name));
    }
    if (inputTaken) {
      throw new UsageException("standard input (-) can be read only once");
    }
    inputTaken = true;
    return Source.of(
        "standard input",
        new FilterInputStream(in) {
          @Override
          public void close() {
            // It belongs to the caller.
          }
        });
  }

  public Writer out() {
    progress.clear();
    return out;
  }

  public Progress progress() {
    return progress;
  }

  public Stopping stopping() {
    return stopping;
  }

  /** Something that is closed when the run ends. */
  public synchronized <T extends Closeable> T closing(T resource) {
    return resources.register(resource);
  }

  /** A line on standard error. */
  public void say(String line) {
    progress.clear();
    err.write(line + "\n");
    err.flush();
  }

  public void warn(String warning) {
    say("warning: " + warning);
  }

  public synchronized void close() {
    progress.clear();
    closed = true;
    try {
      resources.close();
    } catch (IOException afterTheWork) {
      /* Nothing was written through them. */
    }
  }

  /** The reader of standard output has gone, which is no fault. */
  static final class ClosedPipeException extends IOException {
    private static final long serialVersionUID = 1L;
  }

  private final class Guarded extends Writer {
    private final Writer target;

    Guarded(Writer target) {
      this.target = target;
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
      if (closed || Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      try {
        target.write(text, offset, length);
        target.flush();
      } catch (IOException failure) {
        throw isPipe(failure) ? new ClosedPipeException() : failure;
      }
      if (target instanceof PrintWriter silent && silent.checkError()) {
        throw new ClosedPipeException();
      }
    }

    /** The system's message may be in any language, so a pipe is told by what else it could be. */
    private boolean isPipe(IOException failure) {
      return !Files.isRegularFile(Path.of("/dev/stdout"))
          && !String.valueOf(failure.getMessage()).contains("space");
    }

    @Override
    public void flush() {
      // Each write is passed on at once.
    }

    @Override
    public void close() {
      // The target belongs to the caller.
    }
  }
}
