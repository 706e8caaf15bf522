package dev.poim.sparql.internal.write;

import dev.poim.sparql.internal.read.LineReader;
import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.triples.Blank;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.jena.atlas.io.StringWriterI;
import org.apache.jena.riot.out.NodeFormatter;
import org.apache.jena.riot.out.NodeFormatterTTL;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.sys.JenaSystem;
import org.jspecify.annotations.Nullable;

/** Terms as Turtle or N-Triples spell them. */
public final class TermText {

  private static final String XSD = "http://www.w3.org/2001/XMLSchema#";

  /** The texts that Turtle's grammar reads back as each type, with no quotes. */
  private static final Map<String, Pattern> BARE =
      Map.of(
          XSD + "integer",
          Pattern.compile("[+-]?\\d++"),
          XSD + "decimal",
          Pattern.compile("[+-]?\\d*+\\.\\d++"),
          XSD + "double",
          Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)[eE][+-]?\\d++"),
          XSD + "boolean",
          Pattern.compile("true|false"));

  private final @Nullable NodeFormatter formatter;

  private final BlankLabels labels;

  private TermText(@Nullable NodeFormatter formatter, BlankLabels labels) {
    this.formatter = formatter;
    this.labels = labels;
  }

  static TermText inFull(BlankLabels labels) {
    return new TermText(null, labels);
  }

  public static TermText abbreviated(Map<String, String> prefixes, BlankLabels labels) {
    JenaSystem.init();
    return new TermText(
        new NodeFormatterTTL(null, PrefixMapFactory.createForOutput(prefixes)), labels);
  }

  public String of(Term term) {
    if (term instanceof Blank blank) {
      return "_:" + labels.of(blank);
    }
    if (formatter == null) {
      return term instanceof Literal literal ? inFull(literal) : inFull(((Iri) term).value());
    }
    if (term instanceof Literal literal) {
      Pattern bare = BARE.get(literal.datatype());
      if (bare != null) {
        return bare.matcher(literal.lexicalForm()).matches()
            ? literal.lexicalForm()
            : inFull(Literal.of(literal.lexicalForm()))
                + "^^"
                + abbreviate(formatter, new Iri(literal.datatype()));
      }
    }
    return abbreviate(formatter, term);
  }

  private static String inFull(String iri) {
    return "<" + escaped(iri, true) + ">";
  }

  static String inFull(Literal literal) {
    return '"'
        + escaped(literal.lexicalForm(), false)
        + '"'
        + (literal.isString()
            ? ""
            : literal.language().isEmpty()
                ? "^^" + inFull(literal.datatype())
                : "@" + literal.language());
  }

  private static String escaped(String text, boolean inIri) {
    int plain = 0;
    while (plain < text.length() && isPlain(text.charAt(plain), inIri)) {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              int simple = inIri ? -1 : "\"\\\n\r\t".indexOf(c);
              if (simple >= 0) {
                escaped.append('\\').append("\"\\nrt".charAt(simple));
              } else if (!Character.isBmpCodePoint(c) || isPlain((char) c, inIri)) {
                escaped.appendCodePoint(c);
              } else {
                escaped.append("\\u%04X".formatted(c));
              }
            });
    return escaped.toString();
  }

  private static boolean isPlain(char c, boolean inIri) {
    return c < 128
        ? (inIri ? LineReader.isPlainInIri(c) : c >= ' ' && c != '"' && c != '\\' && c != 127)
        : !Character.isSurrogate(c);
  }

  private static String abbreviate(NodeFormatter formatter, Term term) {
    StringWriterI text = new StringWriterI();
    formatter.format(text, Nodes.toNode(term));
    return text.toString();
  }
}
