package dev.poim.sparql;

import com.google.common.collect.Maps;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes Turtle and TriG, a subject at a time. Nothing is nested, so no graph is too deep. */
final class TurtleWriter {
  private static final Term TYPE = new Iri("http://www.w3.org/1999/02/22-rdf-syntax-ns#type");

  /** RDF/XML and JSON-LD allow prefixes that Turtle does not. */
  private static final Pattern PREFIX = Pattern.compile("(\\p{L}([\\p{L}\\d_.-]*[\\p{L}\\d_-])?)?");

  private final Dataset dataset;
  private final Map<String, String> prefixes;
  private final Writer out;
  private final TermText text;
  private boolean started;

  TurtleWriter(RdfDocument document, Writer out) {
    this.dataset = document.dataset();
    this.prefixes =
        Maps.filterKeys(document.prefixes(), prefix -> PREFIX.matcher(prefix).matches());
    this.out = out;
    this.text = TermText.abbreviated(prefixes, new BlankLabels(dataset::hasElement));
  }

  void write() throws IOException {
    TermText inFull = TermText.inFull(new BlankLabels(term -> false));
    for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
      out.write(
          "@prefix " + prefix.getKey() + ": " + inFull.of(new Iri(prefix.getValue())) + " .\n");
      started = true;
    }
    write(dataset.defaultGraph().triples(), "");
    for (Term name : dataset.names()) {
      out.write((started ? "\n" : "") + text.of(name) + " {\n");
      started = false;
      write(dataset.triples(name), "    ");
      out.write("}\n");
      started = true;
    }
  }

  private void write(List<Triple<Term>> triples, String indent) throws IOException {
    Triple<Term> last = null;
    for (Triple<Term> triple : triples) {
      if (last == null || !last.subject().equals(triple.subject())) {
        out.write(
            (last == null ? "" : " .\n")
                + (started ? "\n" : "")
                + indent
                + text.of(triple.subject())
                + " "
                + verb(triple));
      } else if (!last.predicate().equals(triple.predicate())) {
        out.write(" ;\n    " + indent + verb(triple));
      } else {
        out.write(" ,\n        " + indent);
      }
      out.write(text.of(triple.object()));
      started = true;
      last = triple;
    }
    out.write(last == null ? "" : " .\n");
  }

  private String verb(Triple<Term> triple) {
    return (triple.predicate().equals(TYPE) ? "a" : text.of(triple.predicate())) + " ";
  }
}
