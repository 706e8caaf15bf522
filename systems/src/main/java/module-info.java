import org.jspecify.annotations.NullMarked;

/** Rewriting systems: a model, graphs, rules and programs in one file. */
@NullMarked
module dev.poim.systems {
  requires transitive dev.poim.rules;
  requires transitive dev.poim.structures;

  uses dev.poim.structures.models.DataModel;

  exports dev.poim.systems;
}
