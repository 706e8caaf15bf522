package dev.poim.diagrams;

import com.google.common.collect.ImmutableSet;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Locale;

/** The formats of an explanation. */
public enum DiagramFormat {
  /** An interactive page with every view, which needs no network. */
  HTML("html", "htm"),
  /** One view as a standalone picture. */
  SVG("svg"),
  /** One view for Graphviz. */
  DOT("dot", "gv"),
  /** One view as a LaTeX document with a TikZ picture. */
  TIKZ("tex", "tikz"),
  /** Every view as text, with the join order and the counts. */
  TEXT("txt", "text");

  private final ImmutableSet<String> extensions;

  DiagramFormat(String... extensions) {
    this.extensions = ImmutableSet.copyOf(extensions);
  }

  /** The format of a file extension, in any case. */
  public static Option<DiagramFormat> named(String extension) {
    return Vector.of(values())
        .find(format -> format.extensions.contains(extension.toLowerCase(Locale.ROOT)));
  }
}
