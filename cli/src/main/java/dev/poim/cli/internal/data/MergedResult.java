package dev.poim.cli.internal.data;

import dev.poim.category.LimitExceededException;
import dev.poim.structures.Closure;
import dev.poim.structures.Structure;
import java.io.IOException;
import java.io.Writer;
import java.util.function.Consumer;
import java.util.function.Function;

/** A closure whose equal names are spelled out only when it is written. */
public record MergedResult<A, S extends Structure<A>>(
    Closure<A, S> closure, Function<S, Data> rewrap, long maxSize) implements Result {
  @Override
  public long size() {
    return closure.expandedSize();
  }

  @Override
  public Format defaultFormat() {
    return rewrap.apply(closure.result()).defaultFormat();
  }

  @Override
  public void write(Format format, boolean verbatim, Writer out) throws IOException {
    expanded().write(format, verbatim, out);
  }

  @Override
  public void write(Format format, boolean verbatim, Writer out, Consumer<String> warnings)
      throws IOException {
    Data all = expanded();
    all.warnings().forEach(warnings);
    all.write(format, verbatim, out, warnings);
  }

  private Data expanded() {
    if (size() > Math.max(maxSize, closure.result().size())) {
      throw new LimitExceededException(
          "under all their names the facts are %d, beyond the limit of %d; raise --max-size, or keep one name for each thing with --merged"
              .formatted(size(), maxSize));
    }
    return rewrap.apply(closure.expanded());
  }
}
