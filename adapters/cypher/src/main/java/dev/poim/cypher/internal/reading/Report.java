package dev.poim.cypher.internal.reading;

import dev.poim.category.LimitExceededException;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Text;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** The warnings and faults of one file, each with its line. */
public final class Report {
  private static final int DEEPEST = 100;

  private final String source;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();

  public Report(String source, Consumer<String> warnings) {
    this.source = source;
    this.warnings = warnings;
  }

  public String source() {
    return source;
  }

  public void warn(long line, String warning) {
    warnings.accept(InputException.describe(source, line, 0, warning));
  }

  public void warnOnce(long line, String warning) {
    if (warned.add(warning)) {
      warn(line, warning);
    }
  }

  public void lacksType(long line, String property, String type) {
    warnOnce(line, property + " stays text, since a property cannot have the type " + type);
  }

  public InputException fault(long line, String cause) {
    return new InputException(source, line, 0, cause);
  }

  /** The text itself checks only what stands on one line. */
  public void checkLength(long line, long length) {
    if (length > Text.LONGEST_TERM) {
      throw new LimitExceededException(
          InputException.describe(
              source,
              line,
              0,
              "a term is longer than the limit of " + Text.LONGEST_TERM + " characters"));
    }
  }

  /** Readers recurse as deep as a file nests. */
  public void checkDepth(long line, int depth) {
    if (depth > DEEPEST) {
      throw new LimitExceededException(
          InputException.describe(source, line, 0, "it is nested beyond the limit of " + DEEPEST));
    }
  }
}
