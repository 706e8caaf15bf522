package dev.poim.triples;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Bytes;
import dev.poim.structures.Packing;
import java.io.ByteArrayOutputStream;

/**
 * Terms as bytes: a mark for the kind, then the text in UTF-8. A literal that is no plain string
 * goes on with a byte that UTF-8 never uses, and its tag or datatype. The N-Triples reader writes
 * the plainest of these itself.
 */
enum TermPacking implements Packing<Term> {
  INSTANCE;

  private static final String XSD = "http://www.w3.org/2001/XMLSchema#";
  private static final byte SURROGATE = (byte) 0xED;
  private static final byte TAG = (byte) 0xFD;
  private static final byte XSD_TYPE = (byte) 0xFE;
  private static final byte OTHER_TYPE = (byte) 0xFF;

  @Override
  public byte[] pack(Term term) {
    if (!(term instanceof Literal literal)) {
      return utf8(
          term instanceof Iri iri
              ? '<' + iri.value()
              : (term instanceof Blank ? '_' : '?') + ((LocalName) term).text());
    }
    byte[] text = utf8('"' + literal.lexicalForm());
    if (literal.isString()) {
      return text;
    }
    boolean isXsd = literal.datatype().startsWith(XSD);
    return !literal.language().isEmpty()
        ? Bytes.concat(text, new byte[] {TAG}, utf8(literal.language()))
        : Bytes.concat(
            text,
            new byte[] {isXsd ? XSD_TYPE : OTHER_TYPE},
            utf8(literal.datatype().substring(isXsd ? XSD.length() : 0)));
  }

  @Override
  public Term unpack(byte[] bytes, int from, int to) {
    if (bytes[from] != '"') {
      String text = text(bytes, from + 1, to);
      return bytes[from] == '<'
          ? new Iri(text)
          : bytes[from] == '_' ? Blank.labelled(text) : Variable.named(text);
    }
    int end = from + 1;
    while (end < to && (bytes[end] >= 0 || bytes[end] < TAG)) {
      end++;
    }
    String form = text(bytes, from + 1, end);
    if (end == to) {
      return Literal.of(form);
    }
    String rest = text(bytes, end + 1, to);
    return bytes[end] == TAG
        ? Literal.tagged(form, rest)
        : Literal.typed(form, bytes[end] == XSD_TYPE ? XSD + rest : rest);
  }

  /** Half of a surrogate pair is written in three bytes, like any other character of its size. */
  private static byte[] utf8(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    if (Bytes.lastIndexOf(bytes, (byte) '?') < (text.startsWith("?") ? 1 : 0)) {
      return bytes;
    }
    ByteArrayOutputStream exact = new ByteArrayOutputStream();
    text.codePoints()
        .forEach(
            c ->
                exact.writeBytes(
                    Character.getType(c) == Character.SURROGATE
                        ? new byte[] {
                          SURROGATE, (byte) (0x80 | (c >> 6 & 0x3F)), (byte) (0x80 | (c & 0x3F))
                        }
                        : Character.toString(c).getBytes(UTF_8)));
    return exact.toByteArray();
  }

  private static String text(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    StringBuilder exact = new StringBuilder();
    for (int at = from; at < to; at++) {
      if (bytes[at] == SURROGATE) {
        exact
            .append(new String(bytes, from, at - from, UTF_8))
            .append((char) (0xD000 | (bytes[at + 1] & 0x3F) << 6 | (bytes[at + 2] & 0x3F)));
        from = at + 3;
      }
    }
    return exact.append(new String(bytes, from, to - from, UTF_8)).toString();
  }
}
