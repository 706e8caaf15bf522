package dev.poim.sparql;

import dev.poim.triples.Dataset;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes N-Triples and N-Quads. */
final class LineWriter {
  private final Dataset dataset;
  private final Writer out;
  private final TermText text;

  LineWriter(Dataset dataset, Writer out) {
    this.dataset = dataset;
    this.out = out;
    this.text = TermText.inFull(new BlankLabels(dataset::hasElement));
  }

  void write() throws IOException {
    write(dataset.defaultGraph().triples(), " .\n");
    for (Term name : dataset.names()) {
      write(dataset.triples(name), " " + text.of(name) + " .\n");
    }
  }

  private void write(List<Triple<Term>> triples, String end) throws IOException {
    Triple<Term> last = null;
    String start = "";
    for (Triple<Term> triple : triples) {
      if (last == null
          || !last.subject().equals(triple.subject())
          || !last.predicate().equals(triple.predicate())) {
        start = text.of(triple.subject()) + " " + text.of(triple.predicate()) + " ";
      }
      out.write(start + text.of(triple.object()) + end);
      last = triple;
    }
  }
}
