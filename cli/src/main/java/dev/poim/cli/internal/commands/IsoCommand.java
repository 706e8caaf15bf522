package dev.poim.cli.internal.commands;

import dev.poim.category.Isomorphism;
import dev.poim.category.Obstruction;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import io.vavr.control.Either;
import picocli.CommandLine.Command;

@Command(
    name = "iso",
    description = "Are two graphs isomorphic? Prints the mapping, or what tells them apart.",
    footer = "  poim iso ontology.owl copy.ttl")
final class IsoCommand extends ComparisonCommand {
  IsoCommand() {
    super("isomorphic", "not isomorphic");
  }

  @Override
  <A, S extends Structure<A>> Either<Obstruction, Homomorphism<A>> decide(
      StructureCategory<A, S> category, S first, S second) {
    return category.isomorphism(first, second).map(Isomorphism::forward);
  }
}
