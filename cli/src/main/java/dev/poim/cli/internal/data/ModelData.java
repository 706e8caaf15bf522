package dev.poim.cli.internal.data;

import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.io.UnwritableException;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.PlainSyntax;
import java.io.IOException;
import java.io.Writer;

/** A graph of a declared model. */
public record ModelData(
    StructureCategory<Element, Structure<Element>> category, Structure<Element> graph)
    implements Data {
  @Override
  public Typed<Element, Structure<Element>> typed() {
    return new Typed<>(category, graph, other -> new ModelData(category, other));
  }

  @Override
  public Format defaultFormat() {
    return Format.FACTS;
  }

  @Override
  public void write(Format format, boolean verbatim, Writer out) throws IOException {
    if (format != Format.FACTS) {
      throw new UnwritableException(
          format.toString(), "a graph of " + model(), "its only format is facts");
    }
    PlainSyntax.of(category).write(graph, out);
  }
}
