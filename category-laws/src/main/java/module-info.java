import org.jspecify.annotations.NullMarked;

/** The laws of the capabilities, as a kit for a model's tests. */
@NullMarked
module dev.poim.laws {
  requires transitive dev.poim.category;

  exports dev.poim.laws;
}
