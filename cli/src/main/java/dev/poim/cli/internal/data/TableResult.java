package dev.poim.cli.internal.data;

import dev.poim.structures.io.TableFormat;
import java.io.IOException;
import java.io.Writer;

/** A table or a boolean as a result. */
public record TableResult(long size, Printer printer) implements Result {
  public interface Printer {
    void write(TableFormat format, Writer out) throws IOException;
  }

  @Override
  public Format defaultFormat() {
    return Format.TEXT;
  }

  @Override
  public void write(Format format, boolean verbatim, Writer out) throws IOException {
    printer.write(format.asTable(verbatim), out);
  }
}
