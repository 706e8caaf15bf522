package dev.poim.properties;

import dev.poim.category.PoimCategory;
import dev.poim.category.Samples;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Signature;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Symbol;
import dev.poim.structures.models.Value;
import io.vavr.collection.Vector;

/**
 * The three categories of graphs whose edges have identity. They are experimental, but their API is
 * kept like the rest. {@link PropertyGraph} names their relations.
 */
@SuppressWarnings("ImmutableEnumChecker") // Categories are immutable.
public enum PropertyGraphs {
  /** Edge-labelled multigraphs: no node labels and no properties. */
  MULTIGRAPHS(multigraphs("multigraphs")),
  /**
   * Property graphs where a key may have several values. Pushouts along inclusions always exist.
   */
  SET_VALUED(
      described("setValuedPropertyGraphs")
          .relation(PropertyGraph.NODE_PROPERTY, PropertyGraph.NODE, "Key", "Value")
          .relation(PropertyGraph.EDGE_PROPERTY, PropertyGraph.EDGE, "Key", "Value")),
  /**
   * Property graphs where a key has one value, as in Cypher. Two writes of one key may conflict.
   */
  SINGLE_VALUED(
      described("propertyGraphs")
          .partialFunction(PropertyGraph.NODE_PROPERTY, PropertyGraph.NODE, "Key", "Value")
          .partialFunction(PropertyGraph.EDGE_PROPERTY, PropertyGraph.EDGE, "Key", "Value"));

  private final StructureCategory<Element, PropertyGraph> category;

  PropertyGraphs(Signature.Builder signature) {
    this.category =
        StructureCategory.of(signature.build(), Element.attributes(), Element::isConstant)
            .viewedAs(PropertyGraph::new);
  }

  private static Signature.Builder multigraphs(String name) {
    return Signature.builder(name)
        .values("Label")
        .sort(PropertyGraph.NODE)
        .sort(PropertyGraph.EDGE, PropertyGraph.NODE, "Label", PropertyGraph.NODE);
  }

  private static Signature.Builder described(String name) {
    return multigraphs(name)
        .values("Key", "Value")
        .relation(PropertyGraph.LABEL, PropertyGraph.NODE, "Label")
        .descriptions(
            PropertyGraph.LABEL, PropertyGraph.NODE_PROPERTY, PropertyGraph.EDGE_PROPERTY);
  }

  /** The category, where an image holds only what the template mentions. */
  public StructureCategory<Element, PropertyGraph> category() {
    return category;
  }

  /** The category where an image also keeps the labels and properties of its nodes and edges. */
  public PoimCategory<PropertyGraph, Homomorphism<Element>> withFullImages() {
    return category.withFullImages();
  }

  /**
   * The category whose morphisms keep labels and keys but may send a value to its type, for a
   * slice.
   */
  public StructureCategory<Element, PropertyGraph> typings() {
    return StructureCategory.of(
            category.signature(), Element.attributes(), element -> element instanceof Symbol)
        .viewedAs(PropertyGraph::new);
  }

  /** Starts a graph or a pattern. */
  public PropertyGraphBuilder builder() {
    return new PropertyGraphBuilder(category.empty());
  }

  /** Small graphs to check the laws on. */
  public Samples<PropertyGraph, Homomorphism<Element>> samples() {
    return category.samples(Vector.of(new Symbol("A"), Value.of(1), Local.named("v")));
  }
}
