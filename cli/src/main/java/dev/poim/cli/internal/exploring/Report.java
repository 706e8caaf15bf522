package dev.poim.cli.internal.exploring;

import com.google.common.collect.Iterables;
import dev.poim.rules.exploration.Exploration;
import dev.poim.rules.exploration.Trace;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;

/** The text of a search: its counts, and each check with its trace. */
public final class Report<A, S extends Structure<A>> {
  private static final int MOST_FACTS = 20;

  private final Subject<A, S> subject;
  private final Writer out;

  public Report(Subject<A, S> subject, Writer out) {
    this.subject = subject;
    this.out = out;
  }

  public void write(Exploration<S, Homomorphism<A>> found) throws IOException {
    out.write("states: " + found.states() + "\n");
    out.write("transitions: " + found.transitions() + "\n");
    out.write("deadlocks: " + found.deadlocks() + "\n");
    for (String check : found.checks()) {
      out.write(check + ": " + found.truth(check).name().toLowerCase(Locale.ROOT) + "\n");
      for (Trace<S, Homomorphism<A>> trace : found.trace(check)) {
        write(trace);
      }
    }
  }

  private void write(Trace<S, Homomorphism<A>> trace) throws IOException {
    out.write("trace of " + trace.steps().size() + " steps\n");
    S before = trace.start();
    int number = 0;
    for (Trace.Step<S, Homomorphism<A>> step : trace.steps()) {
      int matches = step.occurrences().size();
      String place =
          matches > 1
              ? "at " + matches + " matches"
              : matches == 1 ? subject.place().apply(step) : "";
      out.write("  " + ++number + ". " + step.rule() + (place.isEmpty() ? "" : " " + place) + "\n");
      writeChange("-", before, step.result());
      writeChange("+", step.result(), before);
      before = step.result();
    }
    if (trace.isDeadlock()) {
      out.write("  and there it stays: no step is left\n");
    }
    for (int loop : trace.loop()) {
      out.write(
          "  and so on for ever: this is the state %s\n"
              .formatted(loop == 0 ? "at the start" : "after step " + loop));
    }
  }

  private void writeChange(String sign, S having, S lacking) throws IOException {
    Vector<Fact<A>> facts =
        Vector.ofAll(Iterables.filter(having.facts(), fact -> !lacking.contains(fact)));
    if (!facts.isEmpty()) {
      out.write(
          facts
              .take(MOST_FACTS)
              .mkString(
                  "     " + sign + " ",
                  " ",
                  facts.size() > MOST_FACTS
                      ? " and " + (facts.size() - MOST_FACTS) + " more\n"
                      : "\n"));
    }
  }
}
