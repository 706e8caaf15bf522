package dev.poim.sparql.internal.write;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.poim.sparql.RdfDocument;
import dev.poim.triples.Blank;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import jakarta.json.Json;
import jakarta.json.JsonException;
import jakarta.json.stream.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Writes flattened JSON-LD, a subject at a time. The standard algorithm is not used: it holds the
 * whole graph, and rewrites lists and JSON literals so that they do not read back the same.
 */
public final class JsonLdWriter {
  private static final Pattern PREFIX = Pattern.compile("[A-Za-z][\\w-]*+");
  private static final Pattern NAMESPACE = Pattern.compile("[a-z]++://.*[#/]");

  private final Dataset dataset;
  private final Map<String, String> prefixes;
  private final BlankLabels labels;
  private final Writer out;
  private final JsonGenerator json;

  public JsonLdWriter(RdfDocument document, Writer out) {
    this.dataset = document.dataset();
    this.prefixes = usable(document);
    this.labels = new BlankLabels(dataset::hasElement);
    this.out = out;
    this.json =
        Json.createGeneratorFactory(Map.of(JsonGenerator.PRETTY_PRINTING, true))
            .createGenerator(out);
  }

  /** A prefix that is also the scheme of an IRI in the data would change that IRI. */
  private static Map<String, String> usable(RdfDocument document) {
    Set<String> schemes = new HashSet<>();
    for (Term term : document.dataset().elements()) {
      String iri =
          term instanceof Iri named
              ? named.value()
              : term instanceof Literal literal ? literal.datatype() : "";
      schemes.add(iri.substring(0, Math.max(0, iri.indexOf(':'))));
    }
    return ImmutableMap.copyOf(
        Maps.filterEntries(
            document.prefixes(),
            prefix ->
                PREFIX.matcher(prefix.getKey()).matches()
                    && NAMESPACE.matcher(prefix.getValue()).matches()
                    && !schemes.contains(prefix.getKey())));
  }

  public void write() throws IOException {
    try {
      json.writeStartObject().writeStartObject("@context");
      prefixes.forEach(json::write);
      json.writeEnd().writeStartArray("@graph");
      write(dataset.defaultGraph().triples());
      for (Term name : dataset.names()) {
        json.writeStartObject().write("@id", id(name)).writeStartArray("@graph");
        write(dataset.triples(name));
        json.writeEnd().writeEnd();
      }
      json.writeEnd().writeEnd().flush();
    } catch (JsonException failure) {
      throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
    }
    out.write("\n");
  }

  private void write(List<Triple<Term>> triples) {
    int next = 0;
    while (next < triples.size()) {
      Term subject = triples.get(next).subject();
      json.writeStartObject().write("@id", id(subject));
      while (next < triples.size() && triples.get(next).subject().equals(subject)) {
        next = writeProperty(triples, next);
      }
      json.writeEnd();
    }
  }

  private int writeProperty(List<Triple<Term>> triples, int from) {
    Triple<Term> first = triples.get(from);
    int to = from + 1;
    while (to < triples.size()
        && triples.get(to).subject().equals(first.subject())
        && triples.get(to).predicate().equals(first.predicate())) {
      to++;
    }
    json.writeKey(id(first.predicate()));
    if (to == from + 1) {
      writeValue(first.object());
    } else {
      json.writeStartArray();
      triples.subList(from, to).forEach(triple -> writeValue(triple.object()));
      json.writeEnd();
    }
    return to;
  }

  private void writeValue(Term term) {
    if (!(term instanceof Literal literal)) {
      json.writeStartObject().write("@id", id(term)).writeEnd();
    } else if (literal.isString()) {
      json.write(literal.lexicalForm());
    } else if (literal.language().isEmpty()) {
      json.writeStartObject()
          .write("@value", literal.lexicalForm())
          .write("@type", compact(literal.datatype()))
          .writeEnd();
    } else {
      json.writeStartObject()
          .write("@value", literal.lexicalForm())
          .write("@language", literal.language())
          .writeEnd();
    }
  }

  private String id(Term term) {
    return term instanceof Blank blank ? "_:" + labels.of(blank) : compact(((Iri) term).value());
  }

  private String compact(String iri) {
    for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
      int length = prefix.getValue().length();
      if (iri.length() > length && iri.startsWith(prefix.getValue()) && iri.charAt(length) != '/') {
        return prefix.getKey() + ":" + iri.substring(length);
      }
    }
    return iri;
  }
}
