import org.jspecify.annotations.NullMarked;

/** Rules, the POIM step and the calculi, for any data model. */
@NullMarked
module dev.poim.rules {
  requires transitive dev.poim.category;

  exports dev.poim.rules;
  exports dev.poim.rules.analysis;
  exports dev.poim.rules.exploration;
  exports dev.poim.rules.rewriting;
  exports dev.poim.rules.saturation;
  exports dev.poim.rules.simulation;
}
