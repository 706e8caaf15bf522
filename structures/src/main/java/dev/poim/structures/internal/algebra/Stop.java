package dev.poim.structures.internal.algebra;

import java.util.function.Predicate;

/** Ends a flow once enough of it has been read. */
final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Stop() {
    super(null, null, false, false);
  }

  /** Gives blocks to a reader for as long as it asks for more. */
  @SuppressWarnings("ReferenceEquality")
  static void readWhile(Flow flow, Predicate<Block> reader) {
    Stop own = new Stop();
    try {
      Exchange.run(
          flow,
          block -> {
            if (!reader.test(block)) {
              throw own;
            }
          });
    } catch (Stop stop) {
      if (stop != own) {
        throw stop;
      }
    }
  }
}
