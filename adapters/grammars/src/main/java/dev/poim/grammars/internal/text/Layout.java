package dev.poim.grammars.internal.text;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;

/** Lays out the blocks of a system's text. */
public final class Layout {
  public static final int WIDTH = 96;

  private Layout() {}

  /** A block on one line where it fits, and else with a line for each part. */
  public static String block(String heading, Seq<String> parts) {
    String line = (heading + " { " + parts.mkString("", " ", parts.isEmpty() ? "}" : " }")).strip();
    return line.length() <= WIDTH && !line.contains("\n") ? line : tall(heading, parts);
  }

  /** A block with a line for each part. */
  public static String tall(String heading, Seq<String> parts) {
    return (heading + " {\n" + parts.map(part -> part.indent(2)).mkString() + "}").strip();
  }

  /** A block of facts, unless there are none. */
  public static Seq<String> facts(String heading, Seq<String> facts) {
    return facts.isEmpty() ? Vector.empty() : Vector.of(block(heading, filled(facts)));
  }

  /** As many on a line as fit. */
  public static Seq<String> filled(Seq<String> facts) {
    List<String> lines = new ArrayList<>();
    for (String fact : facts) {
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).length() + fact.length() < WIDTH) {
        lines.set(last, lines.get(last) + " " + fact);
      } else {
        lines.add(fact);
      }
    }
    return Vector.ofAll(lines);
  }

  /** One {@code where} for some tests, unless there are none. */
  public static Seq<String> where(Seq<String> tests) {
    return tests.isEmpty()
        ? Vector.empty()
        : Vector.of(
            filled(tests.init().map(test -> test + ",").append(tests.last()))
                .mkString("where ", "\n  ", ""));
  }

  public static String fact(String relation, String... arguments) {
    return relation + "(" + String.join(", ", arguments) + ")";
  }

  public static String comment(String text) {
    return Vector.ofAll(text.lines()).map(line -> ("# " + line).strip()).mkString("\n");
  }
}
