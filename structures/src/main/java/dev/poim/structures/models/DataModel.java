package dev.poim.structures.models;

import dev.poim.category.Samples;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import io.vavr.collection.Vector;

/**
 * A data model that is declared by its signature; everything else follows from that. To offer one
 * to the command line, name its class in {@code
 * META-INF/services/dev.poim.structures.models.DataModel}.
 */
@FunctionalInterface
public interface DataModel {
  /**
   * The sorts, relations and functions. Its name is the model's, and the extension of its files.
   */
  Signature signature();

  /** The structures over the signature, with the morphisms that keep values and symbols. */
  default StructureCategory<Element, Structure<Element>> category() {
    return StructureCategory.of(signature(), Element.attributes(), Element::isConstant);
  }

  /** Small structures to check the laws on. */
  default Samples<Structure<Element>, Homomorphism<Element>> samples() {
    return category().samples(Vector.of(Value.of(1), Value.of("a"), Local.named("v")));
  }

  /** Reads and writes graphs and rules. */
  default PlainSyntax<Structure<Element>> syntax() {
    return PlainSyntax.of(category());
  }
}
