package dev.poim.cli.internal.loading;

import dev.poim.cli.internal.console.Console;
import dev.poim.grammars.Grammar;
import dev.poim.structures.io.Source;
import dev.poim.structures.models.DataModel;
import dev.poim.systems.RewritingSystem;
import io.vavr.control.Option;

/** Tells which reader a rewriting system is for. */
public final class SystemFiles {
  private SystemFiles() {}

  /** The system in a source, with its warnings printed. */
  public static RewritingSystem read(
      Source source, Option<String> start, Iterable<DataModel> models, Console console) {
    RewritingSystem system =
        isGrammar(source)
            ? grammar(source, start, console).system()
            : RewritingSystem.read(source, models);
    system.warnings().forEach(console::warn);
    return system;
  }

  public static boolean isGrammar(Source source) {
    return source.path().exists(Grammar::isGrammar);
  }

  /** A grammar of GROOVE or AGG, with its warnings printed. */
  public static Grammar grammar(Source source, Option<String> start, Console console) {
    Grammar grammar = Grammar.read(source, start);
    grammar.warnings().forEach(console::warn);
    return grammar;
  }
}
