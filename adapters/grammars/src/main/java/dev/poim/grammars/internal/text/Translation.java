package dev.poim.grammars.internal.text;

import io.vavr.collection.Seq;

/** The declarations of a system, and what the user should know of how they were made. */
public record Translation(Seq<String> declarations, Seq<String> warnings) {
  public String text() {
    return declarations.mkString("", "\n\n", "\n");
  }
}
