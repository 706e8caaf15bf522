package dev.poim.grammars.internal.groove;

import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** What a rule does with a node or an edge. */
enum Role {
  READER("use"),
  ERASER("del"),
  CREATOR("new"),
  /** Creates what must not be there yet. */
  ADDER("cnew"),
  EMBARGO("not");

  private final String prefix;

  Role(String prefix) {
    this.prefix = prefix;
  }

  static Option<Role> named(String prefix) {
    return Vector.of(values()).find(role -> role.prefix.equals(prefix));
  }

  boolean isMatched() {
    return this == READER || this == ERASER;
  }

  boolean isCreated() {
    return this == CREATOR || this == ADDER;
  }

  boolean isForbidden() {
    return this == EMBARGO || this == ADDER;
  }

  /** May an edge with this role end in a node with that one? */
  boolean fits(Role end) {
    return this == end
        || end == READER
        || (this == EMBARGO && end != CREATOR)
        || (this == CREATOR && end == ADDER);
  }

  @Override
  public String toString() {
    return prefix + ":";
  }
}
