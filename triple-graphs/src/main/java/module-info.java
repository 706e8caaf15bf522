import org.jspecify.annotations.NullMarked;

/** Graphs of triples, data graphs and query graphs. */
@NullMarked
module dev.poim.triples {
  requires transitive dev.poim.structures;

  exports dev.poim.triples;

  provides dev.poim.structures.models.DataModel with
      dev.poim.triples.RdfModel;
}
