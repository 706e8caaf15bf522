package dev.poim.cli.internal.data;

import java.io.IOException;
import java.io.Writer;
import java.util.function.Supplier;

/**
 * A table that is not computed until it is written, so that its rows go to the writer as they are
 * found.
 */
public record StreamedTable(TableResult.Printer printer, Supplier<Result> whole) implements Result {
  @Override
  public Result computed() {
    return whole.get();
  }

  @Override
  public long size() {
    return computed().size();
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
