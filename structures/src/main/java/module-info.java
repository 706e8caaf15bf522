import org.jspecify.annotations.NullMarked;

/** Finite relational structures over a signature: the one engine behind every data model. */
@NullMarked
@SuppressWarnings({"requires-automatic", "module"})
module dev.poim.structures {
  requires transitive dev.poim.category;
  requires it.unimi.dsi.fastutil.core;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;

  exports dev.poim.structures;
  exports dev.poim.structures.io;
  exports dev.poim.structures.migration;
  exports dev.poim.structures.models;
  exports dev.poim.structures.internal.algebra to
      dev.poim.sparql,
      dev.poim.cypher;
  exports dev.poim.structures.internal.text to
      dev.poim.systems;
  exports dev.poim.structures.internal.files to
      dev.poim.sparql,
      dev.poim.cypher,
      dev.poim.diagrams,
      dev.poim.grammars,
      dev.poim.cli;
}
