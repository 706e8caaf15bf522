package dev.poim.cli.internal.console;

import com.google.common.base.Strings;
import dev.poim.structures.io.Source;
import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on a terminal, once a step has taken a second. Anywhere else it shows nothing. */
public final class Progress {
  private static final long DELAY_MILLIS = 1_000;
  private static final int REFRESH_MILLIS = 200;
  private static final int WIDTH = 60;
  private static final int MEBIBYTE = 1 << 20;

  private final boolean isTerminal;
  private final PrintWriter err;
  private final AtomicLong done = new AtomicLong();
  private @Nullable Timer timer;
  private @Nullable ProgressBar bar;
  private volatile @Nullable Supplier<String> status;

  /** The width of what is on the line. */
  private int drawn;

  Progress(boolean isTerminal, PrintWriter err) {
    this.isTerminal = isTerminal;
    this.err = err;
  }

  /** A source that shows how much of it has been read. */
  public Source reading(Source source) {
    if (!isTerminal) {
      return source;
    }
    long size =
        source
            .path()
            .map(path -> path.toFile().length())
            .filter(length -> length > 0)
            .getOrElse(-1L);
    start("reading", size, size < 0 ? "" : " MiB", MEBIBYTE);
    return source.withProgress(done::addAndGet);
  }

  /** A step of unknown length. */
  public void working(String task) {
    if (isTerminal) {
      start(task, -1, "", 1);
    }
  }

  /** A step of unknown length, which tells the listener how many things it has done so far. */
  public LongConsumer counting(String task, String things) {
    if (!isTerminal) {
      return count -> {};
    }
    start(task, -1, " " + things, 1);
    return done::lazySet;
  }

  /** A step that says in its own words how far it has come. */
  public Consumer<Supplier<String>> telling(String task) {
    if (!isTerminal) {
      return words -> {};
    }
    start(task, -1, "", 1);
    return words -> status = words;
  }

  private synchronized void start(String task, long total, String unit, int unitSize) {
    clear();
    done.set(0);
    status = null;
    Timer own = new Timer("poim progress", true);
    timer = own;
    own.schedule(
        new TimerTask() {
          @Override
          public void run() {
            refresh(own, task, total, unit, unitSize);
          }
        },
        DELAY_MILLIS,
        REFRESH_MILLIS);
  }

  private synchronized void refresh(Timer own, String task, long total, String unit, int unitSize) {
    if (!own.equals(timer)) {
      return;
    }
    Supplier<String> words = status;
    if (words != null) {
      draw(own, Strings.padEnd(task + ": " + words.get(), WIDTH, ' '));
      return;
    }
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUnit(unit, unitSize)
              .continuousUpdate()
              .setUpdateIntervalMillis(REFRESH_MILLIS)
              .setConsumer(new DelegatingProgressBarConsumer(line -> draw(own, line), WIDTH))
              .build();
    }
    bar.stepTo(done.get());
  }

  private void draw(Timer own, String line) {
    synchronized (err) {
      if (own.equals(timer)) {
        drawn = Math.max(WIDTH, line.length());
        err.write("\r" + line);
        err.flush();
      }
    }
  }

  /** Takes the bar away, before anything else is written. */
  synchronized void clear() {
    if (timer != null) {
      timer.cancel();
    }
    synchronized (err) {
      timer = null;
      if (drawn > 0) {
        err.write("\r" + " ".repeat(drawn) + "\r");
        drawn = 0;
        err.flush();
      }
    }
    if (bar != null) {
      bar.close();
    }
    bar = null;
  }
}
