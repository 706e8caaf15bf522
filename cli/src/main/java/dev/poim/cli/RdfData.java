package dev.poim.cli;

import dev.poim.sparql.Rdf;
import dev.poim.sparql.RdfDocument;
import dev.poim.sparql.RdfFormat;
import io.vavr.collection.Seq;
import java.io.IOException;
import java.io.Writer;

/** An RDF document as a result. */
record RdfData(RdfDocument document, Seq<String> warnings) implements Result {
  @Override
  public long size() {
    return document.dataset().size();
  }

  @Override
  public Format defaultFormat() {
    return document.dataset().names().isEmpty() ? Format.TTL : Format.TRIG;
  }

  @Override
  public void write(Format format, boolean verbatim, Writer out) throws IOException {
    Rdf.write(document, RdfFormat.named(format.toString()).get(), out);
  }
}
