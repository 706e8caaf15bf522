package dev.poim.cli.internal.data;

import dev.poim.cypher.RdfTranslation;
import dev.poim.sparql.Rdf;
import dev.poim.sparql.RdfDocument;
import dev.poim.sparql.RdfFormat;
import dev.poim.structures.io.UnwritableException;
import dev.poim.triples.Dataset;
import dev.poim.triples.Term;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.function.Consumer;

/** An RDF document. */
public record RdfData(RdfDocument document, Seq<String> warnings) implements Data {
  public static RdfData of(Dataset dataset, Map<String, String> prefixes) {
    return new RdfData(new RdfDocument(dataset, prefixes), Vector.empty());
  }

  public static RdfData empty() {
    return of(Dataset.category().empty(), Map.of());
  }

  public RdfData dropping(long illFormed) {
    return illFormed == 0
        ? this
        : new RdfData(
            document,
            warnings.append(
                "dropped %d ill-formed triple%s: RDF allows no literal as a subject, and only an IRI as a predicate"
                    .formatted(illFormed, illFormed == 1 ? "" : "s")));
  }

  @Override
  public Typed<Term, Dataset> typed() {
    return new Typed<>(
        Dataset.category(), document.dataset(), dataset -> of(dataset, document.prefixes()));
  }

  @Override
  public Format defaultFormat() {
    return document.dataset().names().isEmpty() ? Format.TTL : Format.TRIG;
  }

  @Override
  public void write(Format format, boolean verbatim, Writer out) throws IOException {
    write(
        format,
        verbatim,
        out,
        loss -> {
          throw new UnwritableException(format.toString(), "all of this graph: " + loss);
        });
  }

  @Override
  public void write(Format format, boolean verbatim, Writer out, Consumer<String> losses)
      throws IOException {
    if (format == Format.CYPHER || format == Format.GRAPHML) {
      for (Term name : document.dataset().names()) {
        throw new UnwritableException(format.toString(), "the named graph " + name);
      }
      new PropertyData(RdfTranslation.toPropertyGraph(document.graph()))
          .write(format, verbatim, out);
    } else {
      Rdf.write(
          document,
          RdfFormat.named(format.toString())
              .getOrElseThrow(() -> new UnwritableException(format.toString(), "RDF")),
          out,
          losses);
    }
  }
}
