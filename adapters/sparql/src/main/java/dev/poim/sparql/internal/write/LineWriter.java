package dev.poim.sparql.internal.write;

import com.google.common.collect.Lists;
import dev.poim.triples.Dataset;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Writes N-Triples and N-Quads. */
public final class LineWriter {
  private static final int BATCH = 64;

  private final Dataset dataset;
  private final TextBuffer out;
  private final TermText text;

  public LineWriter(Dataset dataset, Writer out) {
    this.dataset = dataset;
    this.out = new TextBuffer(out);
    this.text = TermText.inFull(new BlankLabels(dataset::hasElement));
  }

  public void write() throws IOException {
    write(dataset.spelt(Option.none(), text::of), " .\n");
    for (Term name : dataset.names()) {
      write(dataset.spelt(Option.some(name), text::of), " " + text.of(name) + " .\n");
    }
  }

  private void write(List<Triple<String>> triples, String end) throws IOException {
    for (List<Triple<String>> view : Lists.partition(triples, BATCH)) {
      // Fetching a batch first lets the processor wait for many scattered strings at once.
      List<Triple<String>> batch = new ArrayList<>(view);
      int length = 0;
      for (Triple<String> triple : batch) {
        length += triple.object().length();
      }
      out.reserve(length);
      for (Triple<String> triple : batch) {
        out.add(triple.subject())
            .add(" ")
            .add(triple.predicate())
            .add(" ")
            .add(triple.object())
            .add(end);
      }
    }
    out.drain();
  }
}
