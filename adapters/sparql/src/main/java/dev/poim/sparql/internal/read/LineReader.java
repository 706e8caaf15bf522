package dev.poim.sparql.internal.read;

import dev.poim.category.LimitExceededException;
import dev.poim.sparql.RdfDocument;
import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.structures.PackedFacts;
import dev.poim.structures.Packing;
import dev.poim.structures.Structure;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Text;
import dev.poim.triples.Blank;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads N-Triples and N-Quads. A term goes from the text to the dictionary as bytes; only one with
 * an escape, a character beyond ASCII, a tag or a datatype takes the longer way.
 */
public final class LineReader {
  private static final int END = -1;
  private static final int MOST_WARNINGS = 10;
  private static final int MOST_SUFFIXES = 1_000;
  private static final Packing<Term> PACKING = Term.attributes().packing().get();
  private static final Pattern TAG = Pattern.compile("@[a-zA-Z]++(-[a-zA-Z0-9]++)*+(--(ltr|rtl))?");
  private static final boolean[] PLAIN_IN_IRI =
      table(c -> c > ' ' && c < 127 && "<>\"{}|^`\\".indexOf(c) < 0);
  private static final boolean[] PLAIN_IN_STRING = table(c -> "\"\\\n\r".indexOf(c) < 0);

  private final Text text;
  private final boolean hasGraphs;
  private final Consumer<String> warnings;
  private final char[] buffer = new char[1 << 16];
  private final PackedTerm[] terms =
      Stream.generate(PackedTerm::new).limit(5).toArray(PackedTerm[]::new);

  /** How each tag and datatype that has been met is packed. */
  private final Map<String, byte[]> suffixes = new HashMap<>();

  private int position;
  private int limit;
  private long line = 1;
  private int warned;

  /** Set when the label of a blank has taken the dot that ends the statement. */
  private boolean sawDot;

  public LineReader(Text text, boolean hasGraphs, Consumer<String> warnings) {
    this.text = text;
    this.hasGraphs = hasGraphs;
    this.warnings = warnings;
  }

  private static boolean[] table(IntPredicate test) {
    boolean[] table = new boolean[128];
    IntStream.range(0, table.length).forEach(c -> table[c] = test.test(c));
    return table;
  }

  public static boolean isPlainInIri(char c) {
    return PLAIN_IN_IRI[c];
  }

  public RdfDocument read() {
    Structure.Builder<Term> dataset = Dataset.builder();
    PackedFacts triples = dataset.packed(Dataset.TRIPLE);
    PackedFacts quads = dataset.packed(Dataset.QUAD);
    while (skipSpace(true) != END) {
      statement(triples, quads);
    }
    return new RdfDocument(Dataset.of(dataset.build()), Map.of());
  }

  private void statement(PackedFacts triples, PackedFacts quads) {
    if (peek() == 'V' && text.head().contains("VERSION")) {
      throw fault("VERSION is RDF 1.2, which is not supported");
    }
    node(terms[0], "a subject");
    skipSpace(false);
    iri(terms[1], "a predicate");
    if (skipSpace(false) == '"') {
      literal(terms[2]);
    } else {
      node(terms[2], "an object");
    }
    boolean isQuad = skipSpace(false) != '.' && !sawDot && hasGraphs;
    if (isQuad) {
      node(terms[3], "a graph name or '.'");
      quads.argument(terms[3].bytes, terms[3].length);
    }
    if (!sawDot && (skipSpace(false) != '.' || take() == END)) {
      throw unexpected("'.'");
    }
    sawDot = false;
    for (int i = 0; i < 3; i++) {
      (isQuad ? quads : triples).argument(terms[i].bytes, terms[i].length);
    }
  }

  private int peek() {
    if (position == limit) {
      limit = Math.max(0, text.read(buffer, 0, buffer.length));
      position = 0;
    }
    return position < limit ? buffer[position] : END;
  }

  private int take() {
    int c = peek();
    position += c == END ? 0 : 1;
    return c;
  }

  private int skipSpace(boolean betweenLines) {
    for (boolean inComment = false; ; position++) {
      int c = peek();
      boolean isBreak = c == '\n' || c == '\r';
      inComment = c == '#' || (inComment && !isBreak);
      if (c == END || (isBreak ? !betweenLines : !inComment && c != ' ' && c != '\t')) {
        return c;
      }
      line += c == '\n' ? 1 : 0;
    }
  }

  private void node(PackedTerm into, String role) {
    if (peek() == '_') {
      blank(into);
    } else {
      iri(into, role);
    }
  }

  private void iri(PackedTerm into, String role) {
    if (peek() != '<') {
      throw unexpected(role);
    }
    position++;
    delimited(into, '<', '>', PLAIN_IN_IRI);
    byte[] bytes = into.bytes;
    int colon = 1;
    while (colon < into.length
        && (Character.isLetter(bytes[colon])
            || (colon > 1
                && (Character.isDigit(bytes[colon]) || "+-.".indexOf(bytes[colon]) >= 0)))) {
      colon++;
    }
    if (colon == 1 || colon == into.length || bytes[colon] != ':') {
      throw fault(
          "the IRI "
              + PACKING.unpack(bytes, 0, into.length)
              + " is relative, which this format does not allow");
    }
  }

  /** The text up to a closing mark, packed as an IRI or a plain string. */
  private void delimited(PackedTerm into, char mark, char closer, boolean[] plain) {
    byte[] bytes = into.reserve(limit - position + 1);
    char[] chars = buffer;
    int next = position;
    int length = 1;
    for (char c; next < limit && (c = chars[next]) < plain.length && plain[c]; next++) {
      bytes[length++] = (byte) c;
    }
    if (next < limit && chars[next] == closer) {
      bytes[0] = (byte) mark;
      into.length = length;
      position = next + 1;
    } else {
      String content = slowly(closer);
      into.set(PACKING.pack(mark == '<' ? new Iri(content) : Literal.of(content)));
    }
  }

  private String slowly(char closer) {
    StringBuilder content = new StringBuilder();
    for (int c = take(); c != closer; c = take()) {
      if (c == END || c == '\n' || c == '\r') {
        throw fault((closer == '>' ? "an IRI" : "a string") + " is not closed on its line");
      }
      if (closer == '>' && c != '\\' && c < PLAIN_IN_IRI.length && !PLAIN_IN_IRI[c]) {
        oddInIri(c, content.length());
      }
      if (content.length() > Text.LONGEST_TERM) {
        throw new LimitExceededException(
            InputException.describe(text.source().name(), line, 0, LimitedReader.TOO_LONG));
      }
      content.appendCodePoint(c == '\\' ? escape(closer == '"') : c);
    }
    return content.toString();
  }

  /** Published data often has such characters as | and ^ in IRIs. */
  private void oddInIri(int c, int at) {
    if (c <= ' ' || c == '<') {
      throw fault(
          c == '<' && at == 0
              ? Nodes.NO_TRIPLE_TERMS
              : "an IRI cannot hold the character U+%04X".formatted(c));
    }
    if (warned++ < MOST_WARNINGS) {
      warnings.accept(
          InputException.describe(
              text.source().name(), line, 0, "an IRI should not hold the character " + (char) c));
    }
  }

  private int escape(boolean inString) {
    int kind = take();
    int simple = inString ? "tbnrf\"'\\".indexOf(kind) : -1;
    if (simple >= 0) {
      return "\t\b\n\r\f\"'\\".charAt(simple);
    }
    long code = kind == 'u' || kind == 'U' ? 0 : -1;
    for (int digits = kind == 'u' ? 4 : 8; digits > 0 && code >= 0; digits--) {
      int digit = take();
      code = HexFormat.isHexDigit(digit) ? code * 16 + HexFormat.fromHexDigit(digit) : -1;
    }
    if (code < 0 || code > Character.MAX_CODE_POINT) {
      throw fault("this is no valid escape");
    }
    return (int) code;
  }

  private void literal(PackedTerm into) {
    position++;
    delimited(into, '"', '"', PLAIN_IN_STRING);
    PackedTerm suffix = terms[4];
    if (skipSpace(false) == '@') {
      suffix.length = 0;
      do {
        suffix.reserve(suffix.length + 1)[suffix.length++] = (byte) take();
      } while (peek() == '-' || (peek() < 128 && Character.isLetterOrDigit(peek())));
    } else if (peek() == '^') {
      position++;
      if (take() != '^') {
        throw unexpected("'^^'");
      }
      skipSpace(false);
      iri(suffix, "a datatype");
    } else {
      return;
    }
    byte[] packed = suffixes.get(suffix.key());
    into.append(packed == null ? packSuffix(suffix) : packed);
  }

  private byte[] packSuffix(PackedTerm suffix) {
    String written = suffix.key();
    if (written.startsWith("@") && !TAG.matcher(written).matches()) {
      throw fault(written + " is no language tag");
    }
    byte[] empty =
        PACKING.pack(
            written.startsWith("@")
                ? Literal.tagged("", written.substring(1))
                : Literal.typed(
                    "", ((Iri) PACKING.unpack(suffix.bytes, 0, suffix.length)).value()));
    byte[] packed = Arrays.copyOfRange(empty, 1, empty.length);
    if (suffixes.size() < MOST_SUFFIXES) {
      suffixes.put(suffix.key(), packed);
    }
    return packed;
  }

  /** A label may hold dots but not end in one, so a last dot ends the statement. */
  private void blank(PackedTerm into) {
    position++;
    if (take() != ':') {
      throw unexpected("':' after '_'");
    }
    StringBuilder label = new StringBuilder();
    for (int c = peek();
        c > 0xA0
            || c == '_'
            || Character.isLetterOrDigit(c)
            || (!label.isEmpty() && (c == '-' || c == '.'));
        c = peek()) {
      label.append((char) take());
    }
    sawDot = !label.isEmpty() && label.charAt(label.length() - 1) == '.';
    label.setLength(label.length() - (sawDot ? 1 : 0));
    if (label.isEmpty()
        || label.charAt(label.length() - 1) == '.'
        || (sawDot && into == terms[0])) {
      throw unexpected("the label of a blank");
    }
    into.set(PACKING.pack(Blank.labelled(label.toString())));
  }

  private InputException unexpected(String expected) {
    int c = peek();
    return fault(
        "expected "
            + expected
            + ", found "
            + (c == END
                ? "the end of the file"
                : c == '\n' || c == '\r' ? "the end of the line" : "'" + (char) c + "'"));
  }

  private InputException fault(String cause) {
    return new InputException(text.source().name(), line, 0, cause);
  }
}
