package dev.poim.grammars.internal.groove;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** What a node is: a node proper, or a value of one of GROOVE's four types. */
enum Sort {
  NODE("", "Node"),
  INT("int", "int"),
  REAL("real", "float"),
  STRING("string", "string"),
  BOOL("bool", "boolean");

  static final Seq<Sort> ALL = Vector.of(values());
  static final Seq<Sort> DATA = ALL.tail();

  final String keyword;

  /** Its name in the language of systems. */
  final String column;

  Sort(String keyword, String column) {
    this.keyword = keyword;
    this.column = column;
  }

  static Option<Sort> named(String keyword) {
    return DATA.find(sort -> sort.keyword.equals(keyword));
  }
}
