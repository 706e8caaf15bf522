package dev.poim.structures.internal.chase;

import dev.poim.structures.Fact;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ends a chase that has no result. */
public final class Contradiction extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public final String rule;
  public final transient List<Object> elements;

  /** The match of a constraint. */
  public final transient List<Fact<?>> facts;

  /** Null unless the run keeps a log. */
  public final transient ProofLog.@Nullable Step step;

  public Contradiction(String rule, String reason, List<?> elements, ProofLog.@Nullable Step step) {
    this(rule, reason, elements, List.of(), step);
  }

  public Contradiction(
      String rule,
      String reason,
      List<?> elements,
      List<? extends Fact<?>> facts,
      ProofLog.@Nullable Step step) {
    super(reason, null, false, false);
    this.facts = List.copyOf(facts);
    this.rule = rule;
    this.elements = List.copyOf(elements);
    this.step = step;
  }
}
