package dev.poim.sparql.internal.write;

import dev.poim.triples.Blank;
import dev.poim.triples.Term;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Labels for printing. A blank keeps its own if every syntax allows it; the others get b0, b1...
 */
public final class BlankLabels {
  private static final Pattern PORTABLE = Pattern.compile("\\w[\\w-]*+");

  private final Predicate<Term> inUse;
  private final Map<Blank, String> given = new HashMap<>();
  private long next;

  /** {@code inUse} tells the terms that will be printed, whose labels are not given out. */
  public BlankLabels(Predicate<Term> inUse) {
    this.inUse = inUse;
  }

  public String of(Blank blank) {
    return Term.attributes().numberOf(blank) < 0 && PORTABLE.matcher(blank.label()).matches()
        ? blank.label()
        : given.computeIfAbsent(blank, unused -> fresh());
  }

  private String fresh() {
    String label;
    do {
      label = "b" + next++;
    } while (inUse.test(Blank.labelled(label)));
    return label;
  }
}
