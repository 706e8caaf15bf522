package dev.poim.sparql.internal.write;

import java.io.IOException;
import java.io.Writer;

/** A buffer for many short strings. Unlike {@code BufferedWriter} it takes no lock for each. */
final class TextBuffer {
  private final Writer out;
  private final char[] buffer = new char[1 << 16];
  private int length;

  TextBuffer(Writer out) {
    this.out = out;
  }

  TextBuffer add(String text) throws IOException {
    reserve(text.length());
    if (text.length() > buffer.length) {
      out.write(text);
    } else {
      text.getChars(0, text.length(), buffer, length);
      length += text.length();
    }
    return this;
  }

  void reserve(int room) throws IOException {
    if (room > buffer.length - length) {
      drain();
    }
  }

  void drain() throws IOException {
    out.write(buffer, 0, length);
    length = 0;
  }
}
