import org.jspecify.annotations.NullMarked;

/**
 * Edge-labelled multigraphs and property graphs. Experimental, but its API is kept like the rest.
 */
@NullMarked
module dev.poim.properties {
  requires transitive dev.poim.structures;

  exports dev.poim.properties;
}
