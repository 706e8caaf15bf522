package dev.poim.structures.internal.chase;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ends a chase that has no result. */
public final class Contradiction extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public final String rule;
  public final transient List<Object> elements;

  /** Null unless the run keeps a log. */
  public final transient ProofLog.@Nullable Step step;

  public Contradiction(String rule, String reason, List<?> elements, ProofLog.@Nullable Step step) {
    super(reason, null, false, false);
    this.rule = rule;
    this.elements = List.copyOf(elements);
    this.step = step;
  }
}
