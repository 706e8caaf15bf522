package dev.poim.cli.internal.loading;

import dev.poim.cli.internal.console.Console;
import dev.poim.structures.io.Source;
import dev.poim.structures.models.DataModel;
import dev.poim.systems.RewritingSystem;

/** Tells which reader a rewriting system is for. */
public final class SystemFiles {
  private SystemFiles() {}

  /** The system in a source, with its warnings printed. */
  public static RewritingSystem read(Source source, Iterable<DataModel> models, Console console) {
    RewritingSystem system = RewritingSystem.read(source, models);
    system.warnings().forEach(console::warn);
    return system;
  }
}
