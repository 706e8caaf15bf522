package dev.poim.structures.internal.algebra;

import com.google.common.math.LongMath;
import dev.poim.structures.internal.join.SolutionCounter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One step of a plan as it is explained: what it does, and how many rows it was expected to give
 * and gave.
 */
final class PlanStep {
  private final @Nullable PlanStep previous;
  private final Supplier<String> text;
  private final double estimate;

  /** The last steps of the flows that it runs. Some are planned only when a row needs them. */
  private final List<PlanStep> inner = new ArrayList<>(0);

  private long rows;

  PlanStep(@Nullable PlanStep previous, Supplier<String> text, double estimate) {
    this.previous = previous;
    this.text = text;
    this.estimate = estimate;
  }

  synchronized void runs(Flow flow) {
    if (flow.step != null) {
      inner.add(flow.step);
    }
  }

  /** Counts the rows that pass. A run that is explained has one thread. */
  Consumer<Block> counting(Consumer<Block> next) {
    return block -> {
      count(SolutionCounter.sum(block.weights, block.size));
      next.accept(block);
    };
  }

  void count(long more) {
    rows = LongMath.saturatedAdd(rows, more);
  }

  /**
   * The steps up to this one in the order in which rows pass them, each above those that it runs.
   */
  String explain() {
    StringBuilder lines =
        new StringBuilder(String.format(Locale.ROOT, "%13s %13s  Step\n", "Estimated", "Rows"));
    write(lines, "", "");
    return lines.toString();
  }

  private synchronized void write(StringBuilder lines, String first, String indent) {
    if (previous != null) {
      previous.write(lines, first, indent);
    }
    String expected = String.format(Locale.ROOT, estimate < 1e10 ? "%,.0f" : "%.1e", estimate);
    lines.append(
        String.format(
            Locale.ROOT,
            "%13s %,13d  %s%s\n",
            expected,
            rows,
            previous == null ? first : indent,
            text.get()));
    for (PlanStep last : inner) {
      last.write(lines, indent + "- ", indent + "  ");
    }
  }
}
