package dev.poim.sparql;

import dev.poim.sparql.internal.terms.WellFormedness;
import dev.poim.sparql.internal.write.JsonLdWriter;
import dev.poim.sparql.internal.write.LineWriter;
import dev.poim.sparql.internal.write.RdfXmlWriter;
import dev.poim.sparql.internal.write.TurtleWriter;
import dev.poim.sparql.internal.write.WritableCheck;
import dev.poim.structures.internal.files.OutputFile;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.UnwritableException;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import dev.poim.triples.TripleGraph;
import dev.poim.triples.Variable;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Reads and writes RDF. Reading opens nothing but the given source, and fails with an {@link
 * InputException} that names the file, the line and the cause.
 */
public final class Rdf {
  private Rdf() {}

  /**
   * The graph in a file, whose format comes from its name or its content.
   *
   * @throws InputException also if it has named graphs; {@link #reader()} reads those
   */
  public static TripleGraph<Term> read(Path file) {
    return onlyGraph(Source.of(file), reader());
  }

  /** The graph in a string of Turtle. */
  public static TripleGraph<Term> parse(String turtle) {
    return parse(turtle, Map.of());
  }

  /** The same, where some prefixes need no declaration. */
  public static TripleGraph<Term> parse(String turtle, Map<String, String> prefixes) {
    return onlyGraph(
        Source.ofText("Turtle text", turtle),
        reader().withFormat(RdfFormat.TURTLE).withPrefixes(prefixes));
  }

  private static TripleGraph<Term> onlyGraph(Source source, RdfReader reader) {
    Dataset dataset = reader.read(source).dataset();
    if (!dataset.names().isEmpty()) {
      throw new InputException(
          source.name(),
          "it has named graphs, such as " + dataset.names().head() + "; read it with Rdf.reader()");
    }
    return dataset.defaultGraph();
  }

  /** A reader that also gives prefixes, named graphs and warnings. */
  public static RdfReader reader() {
    return new RdfReader(Option.none(), warning -> {}, Map.of(), Map.of());
  }

  /**
   * Writes a document, in the same bytes on every run. All formats but RDF/XML stream. The writer
   * is flushed and left open.
   *
   * @throws UnwritableException before writing anything, if a triple is ill-formed or the format
   *     cannot hold a term or a named graph
   */
  public static void write(RdfDocument document, RdfFormat format, Writer out) throws IOException {
    write(
        document,
        format,
        out,
        loss -> {
          throw new UnwritableException(format.toString(), "all of this graph: " + loss);
        });
  }

  /**
   * The same, but a term that the format can spell and its readers drop, such as an odd language
   * tag in JSON-LD, is written with a warning.
   */
  public static void write(
      RdfDocument document, RdfFormat format, Writer out, Consumer<String> warnings)
      throws IOException {
    WritableCheck.check(document.dataset(), format);
    WritableCheck.losses(document.dataset(), format).forEach(warnings);
    switch (format) {
      case N_TRIPLES, N_QUADS -> new LineWriter(document.dataset(), out).write();
      case TURTLE, TRIG -> new TurtleWriter(document, out).write();
      case RDF_XML -> RdfXmlWriter.write(document, out);
      case JSON_LD -> new JsonLdWriter(document, out).write();
    }
    out.flush();
  }

  /**
   * Writes a file in the format that its name implies. It appears whole or not at all; one that
   * cannot be written is an {@link InputException}.
   */
  public static void write(TripleGraph<Term> graph, Map<String, String> prefixes, Path file) {
    RdfFormat format =
        RdfFormat.named(Source.extensionOf(file.toString()))
            .getOrElseThrow(
                () ->
                    new InputException(
                        file.toString(),
                        "its name implies no RDF format; end it in .ttl, for one"));
    new OutputFile(file).write(out -> write(RdfDocument.of(graph, prefixes), format, out));
  }

  /** A graph as Turtle. It fails as {@link #write} does. */
  public static String toTurtle(TripleGraph<Term> graph, Map<String, String> prefixes) {
    StringWriter text = new StringWriter();
    try {
      write(RdfDocument.of(graph, prefixes), RdfFormat.TURTLE, text);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  /** Is it an RDF triple: an IRI or a blank, then an IRI, then anything but a variable? */
  public static boolean isWellFormed(Triple<Term> triple) {
    return WellFormedness.isNode(triple.subject())
        && triple.predicate() instanceof Iri
        && !(triple.object() instanceof Variable);
  }

  /** The RDF graph in a data graph: its well-formed triples. */
  public static TripleGraph<Term> wellFormed(TripleGraph<Term> graph) {
    return WellFormedness.filter(Dataset.of(graph)).defaultGraph();
  }

  /** The well-formed triples of each graph of a dataset. */
  public static Dataset wellFormed(Dataset dataset) {
    return WellFormedness.filter(dataset);
  }
}
