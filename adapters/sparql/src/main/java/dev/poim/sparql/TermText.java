package dev.poim.sparql;

import dev.poim.triples.Blank;
import dev.poim.triples.Term;
import java.util.Map;
import org.apache.jena.atlas.io.StringWriterI;
import org.apache.jena.riot.out.NodeFormatter;
import org.apache.jena.riot.out.NodeFormatterNT;
import org.apache.jena.riot.out.NodeFormatterTTL;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.sys.JenaSystem;

/** Terms as Turtle or N-Triples spell them. */
final class TermText {
  private final NodeFormatter formatter;
  private final BlankLabels labels;

  private TermText(NodeFormatter formatter, BlankLabels labels) {
    this.formatter = formatter;
    this.labels = labels;
  }

  static TermText inFull(BlankLabels labels) {
    JenaSystem.init();
    return new TermText(new NodeFormatterNT(), labels);
  }

  static TermText abbreviated(Map<String, String> prefixes, BlankLabels labels) {
    JenaSystem.init();
    return new TermText(
        new NodeFormatterTTL(null, PrefixMapFactory.createForOutput(prefixes)), labels);
  }

  String of(Term term) {
    if (term instanceof Blank blank) {
      return "_:" + labels.of(blank);
    }
    StringWriterI text = new StringWriterI();
    formatter.format(text, Nodes.toNode(term));
    return text.toString();
  }
}
