package dev.poim.systems;

import dev.poim.structures.Fact;
import dev.poim.structures.Structure;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The facts of a graph of a system. It is immutable, and equal to any graph with the same facts.
 */
public final class Graph {
  private final Structure<Element> structure;

  Graph(Structure<Element> structure) {
    this.structure = structure;
  }

  /** The generic object. */
  public Structure<Element> structure() {
    return structure;
  }

  /** The number of facts. */
  public long size() {
    return structure.size();
  }

  /**
   * The facts of a sort, a relation or a function, as a view.
   *
   * @throws IllegalArgumentException if the model has none of this name
   */
  public List<Fact<Element>> facts(String relation) {
    return structure.facts(relation);
  }

  /** Are the two the same but for the names of their elements? */
  public boolean isIsomorphicTo(Graph other) {
    return structure.signature().equals(other.structure.signature())
        && model().category().isomorphism(structure, other.structure).isRight();
  }

  /** Writes it in the plain syntax, one fact a line. */
  public void write(Writer out) throws IOException {
    model().syntax().write(structure, out);
  }

  /** Writes a file, which appears whole or not at all. */
  public void write(Path file) {
    model().syntax().write(structure, file);
  }

  private DataModel model() {
    return structure::signature;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Graph that && structure.equals(that.structure);
  }

  @Override
  public int hashCode() {
    return structure.hashCode();
  }

  /** The first 50 facts. */
  @Override
  public String toString() {
    return structure.toString();
  }
}
