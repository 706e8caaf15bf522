package dev.poim.cli.internal.exploring;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import dev.poim.rules.exploration.Exploration;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Writes a transition graph as it is read, so that its size does not matter. */
public final class TransitionFiles {
  private TransitionFiles() {}

  /** The Aldebaran format of CADP and mCRL2. It warns of each rule that gets another label. */
  public static void writeAut(Exploration<?, ?> found, Writer out, Consumer<String> warnings)
      throws IOException {
    Map<String, String> labels = new LinkedHashMap<>();
    out.write("des (0, " + found.transitions() + ", " + found.states() + ")\n");
    for (int state = 0; state < found.states(); state++) {
      for (Exploration.Transition step : found.transitionsFrom(state)) {
        String label = labels.computeIfAbsent(step.rule(), TransitionFiles::autLabel);
        out.write("(" + state + ", \"" + label + "\", " + step.to() + ")\n");
      }
    }
    labels.forEach(
        (rule, label) -> {
          if (!label.equals(rule)) {
            warnings.accept("in .aut, the rule " + plain(rule) + " has the label " + label);
          }
        });
  }

  /**
   * A label of its own for each name. The format has only ASCII and no escapes, {@code i} is CADP's
   * internal action and {@code tau} that of mCRL2, and there {@code |} joins actions.
   */
  private static String autLabel(String rule) {
    if (rule.matches("(i|tau)_*")) {
      return rule + "_";
    }
    StringBuilder label = new StringBuilder();
    byte[] bytes = rule.getBytes(UTF_8);
    for (int at = 0; at < bytes.length; at++) {
      char next = (char) (bytes[at] & 0xFF);
      boolean isInnerSpace = next == ' ' && at > 0 && at < bytes.length - 1;
      boolean isPlain = next > ' ' && next <= '~' && "\"%|\\".indexOf(next) < 0;
      label.append(isPlain || isInnerSpace ? String.valueOf(next) : "%%%02X".formatted((int) next));
    }
    return label.toString();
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
