package dev.poim.cli.internal.commands;

import dev.poim.category.Obstruction;
import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.ExitCode;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.data.Data;
import dev.poim.cli.internal.loading.Loader;
import dev.poim.cli.internal.options.ReadOptions;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import io.vavr.control.Either;
import java.io.IOException;
import java.io.Writer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A yes-or-no question about two graphs, where a "yes" has a morphism as its witness. */
abstract class ComparisonCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "A", description = "A data file; - is standard input.")
  private String first = "";

  @Parameters(index = "1", paramLabel = "B", description = "Another.")
  private String second = "";

  @Mixin private final ReadOptions reading = new ReadOptions();

  private final String yes;
  private final String no;

  ComparisonCommand(String yes, String no) {
    this.yes = yes;
    this.no = no;
  }

  abstract <A, S extends Structure<A>> Either<Obstruction, Homomorphism<A>> decide(
      StructureCategory<A, S> category, S first, S second);

  @Override
  final int run(Console console) throws IOException {
    Data one = reading.loader(console).add(first).finish();
    Data other = reading.loader(console).add(second).finish();
    if (!one.model().equals(other.model())) {
      throw new UsageException(
          first
              + " and "
              + second
              + " are of different data models; translate one with 'poim convert'");
    }
    console.progress().working("comparing");
    return answer(one.typed(), other, console);
  }

  private <A, S extends Structure<A>> int answer(Data.Typed<A, S> one, Data other, Console console)
      throws IOException {
    var answer = decide(one.category(), one.graph(), Loader.sameModel(one, other));
    Writer out = console.out();
    if (answer.isLeft()) {
      out.write(no + ": " + answer.getLeft() + "\n");
      return ExitCode.NO;
    }
    out.write(yes + "\n");
    for (A element : answer.get().source().elements()) {
      if (!one.category().isFixed(element)) {
        out.write(element + " -> " + answer.get().apply(element) + "\n");
      }
    }
    return ExitCode.DONE;
  }
}
