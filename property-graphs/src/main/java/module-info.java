import org.jspecify.annotations.NullMarked;

/**
 * Edge-labelled multigraphs and property graphs. Experimental, but its API is kept like the rest.
 */
@NullMarked
module dev.poim.properties {
  requires transitive dev.poim.structures;

  exports dev.poim.properties;

  provides dev.poim.structures.models.DataModel with
      dev.poim.properties.internal.ProvidedModel.Multigraphs,
      dev.poim.properties.internal.ProvidedModel.SetValued,
      dev.poim.properties.internal.ProvidedModel.SingleValued;
}
