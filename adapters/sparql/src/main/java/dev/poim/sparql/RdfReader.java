package dev.poim.sparql;

import com.google.common.collect.ImmutableMap;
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

  RdfReader(Option<RdfFormat> format, Consumer<String> warnings, Map<String, String> prefixes) {
    this.prefixes = prefixes;
    this.format = format;
    this.warnings = warnings;
  }

  /** Reads this format, whatever the name and the content suggest. */
  public RdfReader withFormat(RdfFormat format) {
    return new RdfReader(Option.some(format), warnings, prefixes);
  }

  /** Reports doubtful IRIs and literals, which are kept as they are; at most ten for a document. */
  public RdfReader withWarnings(Consumer<String> warnings) {
    return new RdfReader(format, warnings, prefixes);
  }

  /** Lets Turtle and TriG use some prefixes without declaring them. */
  public RdfReader withPrefixes(Map<String, String> prefixes) {
    return new RdfReader(format, warnings, ImmutableMap.copyOf(prefixes));
  }

  /**
   * Reads a document. Its blanks keep their labels.
   *
   * @throws InputException if it cannot be read or is not RDF
   */
  public RdfDocument read(Source source) {
    try (Text text = source.open()) {
      RdfFormat chosen = format.getOrElse(() -> FormatDetection.of(text));
      return chosen == RdfFormat.N_TRIPLES || chosen == RdfFormat.N_QUADS
          ? new LineReader(text, chosen == RdfFormat.N_QUADS, warnings).read()
          : new JenaParser(text, warnings, prefixes).parse(chosen);
    }
  }
}
