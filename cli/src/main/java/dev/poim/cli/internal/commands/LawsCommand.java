package dev.poim.cli.internal.commands;

import dev.poim.category.LimitExceededException;
import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.ExitCode;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.options.SystemOptions;
import dev.poim.laws.Law;
import dev.poim.laws.Laws;
import dev.poim.rules.Poim;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import io.vavr.collection.Seq;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "laws",
    description = "Check the laws of a system's models, on small random diagrams.",
    footer = "  poim laws examples/systems/edge-flip.poim")
final class LawsCommand extends Subcommand {
  @Mixin private final SystemOptions input = new SystemOptions();

  @Option(
      names = "--tries",
      paramLabel = "N",
      order = 10,
      description = "Try each law on N diagrams. The default is 200.")
  private int tries = 200;

  @Option(names = "--seed", paramLabel = "N", order = 11, description = "Draw other diagrams.")
  private @Nullable Long seed;

  private int failed;
  private int unchecked;

  @Override
  int run(Console console) throws IOException {
    if (tries < 1) {
      throw new UsageException("--tries needs a positive number");
    }
    if (!input.data.isEmpty()) {
      throw new UsageException("the laws are checked on random diagrams, so they take no data");
    }
    for (DataModel model : input.read(console).models()) {
      console.out().write("model " + model.signature().name() + "\n");
      for (Law law : lawsOf(model)) {
        console.out().flush();
        console.progress().working("checking");
        String verdict = verdict(law);
        console.out().write("  " + law.name() + ": " + verdict + "\n");
      }
    }
    if (failed == 0 && unchecked > 0) {
      console.out().flush();
      throw new LimitExceededException(
          "the smallest diagrams of this model are beyond the limit of brute force for %d of the laws; check a part of the model"
              .formatted(unchecked));
    }
    return failed == 0 ? ExitCode.DONE : ExitCode.NO;
  }

  private Seq<Law> lawsOf(DataModel model) {
    StructureCategory<Element, Structure<Element>> category = model.category();
    Laws<Structure<Element>, Homomorphism<Element>> laws =
        Laws.of(category, model.samples())
            .withCalculi(Poim.in(category).calculi())
            .withTries(tries);
    return (seed == null ? laws : laws.withSeed(seed)).all();
  }

  private String verdict(Law law) {
    try {
      law.check();
      return "holds";
    } catch (AssertionError broken) {
      if (broken.getCause() instanceof LimitExceededException) {
        unchecked++;
        return "not checked";
      }
      failed++;
      // The first line of the report names the law.
      return String.valueOf(broken.getMessage()).replaceFirst(".*", "fails").replace("\n", "\n  ");
    }
  }
}
