package dev.poim.cli.internal.commands;

import dev.poim.category.Obstruction;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import io.vavr.control.Either;
import picocli.CommandLine.Command;

@Command(
    name = "entails",
    description = "Does A simply entail B? Prints where the blanks of B go in A.",
    footer = "  poim entails facts.ttl claim.ttl")
final class EntailsCommand extends ComparisonCommand {
  EntailsCommand() {
    super("entailed", "not entailed");
  }

  @Override
  <A, S extends Structure<A>> Either<Obstruction, Homomorphism<A>> decide(
      StructureCategory<A, S> category, S first, S second) {
    return category
        .matches(second, first)
        .first()
        .toEither(
            () -> {
              Fact<A> fact = category.searchOrder(second, first).unmatched().get();
              return Obstruction.of(
                  "no match is left once the second graph's " + fact + " is required",
                  fact.arguments().toJavaArray());
            });
  }
}
