import org.jspecify.annotations.NullMarked;

/** Categories, their capabilities, and diagrams with their universal maps. */
@NullMarked
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module dev.poim.category {
  requires transitive com.google.common;
  requires transitive io.vavr;
  requires transitive org.jspecify;

  exports dev.poim.category;
  exports dev.poim.category.inplace;
  exports dev.poim.category.outline;
}
