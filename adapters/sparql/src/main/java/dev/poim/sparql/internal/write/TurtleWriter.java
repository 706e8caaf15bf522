package dev.poim.sparql.internal.write;

import com.google.common.collect.Maps;
import dev.poim.sparql.RdfDocument;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes Turtle and TriG, a subject at a time. Nothing is nested, so no graph is too deep. */
public final class TurtleWriter {
  private static final Term TYPE = new Iri("http://www.w3.org/1999/02/22-rdf-syntax-ns#type");

  /** RDF/XML and JSON-LD allow prefixes that Turtle does not. */
  private static final Pattern PREFIX = Pattern.compile("(\\p{L}([\\p{L}\\d_.-]*[\\p{L}\\d_-])?)?");

  private final Dataset dataset;
  private final Map<String, String> prefixes;
  private final TextBuffer out;
  private final TermText text;
  private final String type;
  private boolean started;

  public TurtleWriter(RdfDocument document, Writer out) {
    this.dataset = document.dataset();
    this.prefixes =
        Maps.filterKeys(document.prefixes(), prefix -> PREFIX.matcher(prefix).matches());
    this.out = new TextBuffer(out);
    this.text = TermText.abbreviated(prefixes, new BlankLabels(dataset::hasElement));
    this.type = text.of(TYPE);
  }

  public void write() throws IOException {
    TermText inFull = TermText.inFull(new BlankLabels(term -> false));
    for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
      out.add("@prefix " + prefix.getKey() + ": " + inFull.of(new Iri(prefix.getValue())) + " .\n");
      started = true;
    }
    write(dataset.spelt(Option.none(), text::of), "");
    for (Term name : dataset.names()) {
      out.add((started ? "\n" : "") + text.of(name) + " {\n");
      started = false;
      write(dataset.spelt(Option.some(name), text::of), "    ");
      out.add("}\n");
      started = true;
    }
    out.drain();
  }

  private void write(List<Triple<String>> triples, String indent) throws IOException {
    Triple<String> last = null;
    for (Triple<String> triple : triples) {
      String verb = triple.predicate().equals(type) ? "a" : triple.predicate();
      if (last == null || !last.subject().equals(triple.subject())) {
        out.add(last == null ? "" : " .\n")
            .add(started ? "\n" : "")
            .add(indent)
            .add(triple.subject())
            .add(" ")
            .add(verb)
            .add(" ");
      } else if (!last.predicate().equals(triple.predicate())) {
        out.add(" ;\n    ").add(indent).add(verb).add(" ");
      } else {
        out.add(" ,\n        ").add(indent);
      }
      out.add(triple.object());
      started = true;
      last = triple;
    }
    out.add(last == null ? "" : " .\n");
  }
}
