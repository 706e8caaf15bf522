package dev.poim.sparql;

import com.google.common.collect.ImmutableMap;
import dev.poim.sparql.internal.read.ForeignFormats;
import dev.poim.sparql.internal.read.FormatDetection;
import dev.poim.sparql.internal.read.JenaParser;
import dev.poim.sparql.internal.read.LineReader;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.Text;
import io.vavr.control.Option;
import java.util.Map;
import java.util.function.Consumer;

/** Reads RDF documents. It is immutable; get one from {@link Rdf#reader()}. */
public final class RdfReader {
  private final Option<RdfFormat> format;
  private final Consumer<String> warnings;

  private final Map<String, String> prefixes;
  private final Map<String, Source> contexts;

  RdfReader(
      Option<RdfFormat> format,
      Consumer<String> warnings,
      Map<String, String> prefixes,
      Map<String, Source> contexts) {
    this.contexts = contexts;
    this.prefixes = prefixes;
    this.format = format;
    this.warnings = warnings;
  }

  /** Reads this format, whatever the name and the content suggest. */
  public RdfReader withFormat(RdfFormat format) {
    return new RdfReader(Option.some(format), warnings, prefixes, contexts);
  }

  /** Reports doubtful IRIs and literals, which are kept as they are; at most ten for a document. */
  public RdfReader withWarnings(Consumer<String> warnings) {
    return new RdfReader(format, warnings, prefixes, contexts);
  }

  /** Lets Turtle and TriG use some prefixes without declaring them. */
  public RdfReader withPrefixes(Map<String, String> prefixes) {
    return new RdfReader(format, warnings, ImmutableMap.copyOf(prefixes), contexts);
  }

  /**
   * Reads a JSON-LD context from a local source wherever a document names it by this IRI. No
   * context is ever fetched.
   */
  public RdfReader withContext(String iri, Source context) {
    return new RdfReader(
        format,
        warnings,
        prefixes,
        ImmutableMap.<String, Source>builder()
            .putAll(contexts)
            .put(iri, context)
            .buildKeepingLast());
  }

  /**
   * Reads a document. Its blanks keep their labels.
   *
   * @throws InputException if it cannot be read or is not RDF
   */
  public RdfDocument read(Source source) {
    try (Text text = source.open()) {
      ForeignFormats.refuse(text);
      RdfFormat chosen = format.getOrElse(() -> FormatDetection.of(text));
      try {
        return chosen == RdfFormat.N_TRIPLES || chosen == RdfFormat.N_QUADS
            ? new LineReader(text, chosen == RdfFormat.N_QUADS, warnings).read()
            : new JenaParser(text, warnings, prefixes, contexts).parse(chosen, format.isDefined());
      } catch (InputException fault) {
        throw ForeignFormats.explain(text, fault);
      }
    }
  }
}
