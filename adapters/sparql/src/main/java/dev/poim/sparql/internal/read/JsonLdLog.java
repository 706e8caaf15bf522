package dev.poim.sparql.internal.read;

import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/**
 * The JSON-LD processor tells what it drops only to its log, which would print it. While this
 * thread reads a document, those records go to a listener instead. All others are passed on as
 * before.
 */
final class JsonLdLog extends Handler {
  private static final Logger PROCESSOR = Logger.getLogger("com.apicatalog");
  private static final ThreadLocal<Consumer<LogRecord>> LISTENER = new ThreadLocal<>();
  private static final boolean PASSED_ON = PROCESSOR.getUseParentHandlers();

  static {
    PROCESSOR.setUseParentHandlers(false);
    PROCESSOR.addHandler(new JsonLdLog());
  }

  private JsonLdLog() {}

  /** Runs some work, and tells the listeners each key and each value that the processor drops. */
  static void listen(Consumer<String> undefinedKeys, Consumer<String> dropped, Runnable work) {
    LISTENER.set(
        record ->
            (record.getMessage().contains("undefined term") ? undefinedKeys : dropped)
                .accept(String.valueOf(record.getParameters()[0])));
    try {
      work.run();
    } finally {
      LISTENER.remove();
    }
  }

  @Override
  public void publish(LogRecord record) {
    Consumer<LogRecord> listener = LISTENER.get();
    if (listener == null) {
      if (PASSED_ON) {
        PROCESSOR.getParent().log(record);
      }
    } else if (record.getParameters() != null && record.getParameters().length > 0) {
      listener.accept(record);
    }
  }

  @Override
  public void flush() {
    // Nothing is kept.
  }

  @Override
  public void close() {
    // Nothing is open.
  }
}
