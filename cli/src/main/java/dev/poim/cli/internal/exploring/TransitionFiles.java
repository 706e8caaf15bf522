package dev.poim.cli.internal.exploring;

import com.google.common.base.CharMatcher;
import dev.poim.rules.exploration.Exploration;
import java.io.IOException;
import java.io.Writer;

/** Writes a transition graph as it is read, so that its size does not matter. */
public final class TransitionFiles {
  private TransitionFiles() {}

  /**
   * The Aldebaran format of CADP and mCRL2. It has no escapes, so a label loses what would end it.
   */
  public static void writeAut(Exploration<?, ?> found, Writer out) throws IOException {
    out.write("des (0, " + found.transitions() + ", " + found.states() + ")\n");
    for (int state = 0; state < found.states(); state++) {
      for (Exploration.Transition step : found.transitionsFrom(state)) {
        out.write(
            "("
                + state
                + ", \""
                + plain(step.rule()).replace('"', '\'')
                + "\", "
                + step.to()
                + ")\n");
      }
    }
  }

  /** Graphviz. The start is bold, a deadlock has two rings, and a state that goes on is dashed. */
  public static void writeDot(Exploration<?, ?> found, Writer out) throws IOException {
    out.write("digraph states {\n  node [shape=circle];\n");
    for (int state = 0; state < found.states(); state++) {
      out.write(
          "  "
              + state
              + (state == 0 ? " [penwidth=2]" : "")
              + (found.isDeadlock(state) ? " [peripheries=2]" : "")
              + (found.isOpen(state) ? " [style=dashed]" : "")
              + ";\n");
      for (Exploration.Transition step : found.transitionsFrom(state)) {
        String label =
            plain(step.rule()).replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
        out.write("  " + state + " -> " + step.to() + " [label=\"" + label + "\"];\n");
      }
    }
    out.write("}\n");
  }

  private static String plain(String label) {
    return CharMatcher.javaIsoControl().replaceFrom(label, ' ');
  }
}
