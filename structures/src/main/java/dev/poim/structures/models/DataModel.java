package dev.poim.structures.models;

import dev.poim.category.Samples;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.time.LocalDate;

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
    Signature signature = signature();
    Seq<Element> common = Vector.of(Value.of(1), Value.of("a"), Local.named("v"));
    Seq<Element> typed =
        Vector.<Object>of(2, 0.5, "b", true, false, LocalDate.EPOCH)
            .<Element>map(Value::of)
            .filter(
                value ->
                    signature
                        .valueSorts()
                        .exists(
                            sort ->
                                signature.admits(sort, value)
                                    && !common.forAll(other -> signature.admits(sort, other))));
    return category().samples(common.appendAll(typed));
  }

  /** Reads and writes graphs and rules. */
  default PlainSyntax<Structure<Element>> syntax() {
    return PlainSyntax.of(category());
  }
}
