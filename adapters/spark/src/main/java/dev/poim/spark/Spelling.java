package dev.poim.spark;

import dev.poim.spark.internal.files.Spellings;
import dev.poim.structures.models.Element;
import dev.poim.triples.Term;
import java.io.Serializable;

/**
 * How the attributes of a model are written in the string columns of a DataFrame. Equal attributes
 * have equal text, and one that morphisms may move is {@code _:} and a label.
 */
public interface Spelling<A> extends Serializable {
  /** Terms as in N-Triples. */
  static Spelling<Term> terms() {
    return Spellings.Terms.INSTANCE;
  }

  /** Values and symbols as in the plain syntax, for property graphs and declared models. */
  static Spelling<Element> elements() {
    return Spellings.Elements.INSTANCE;
  }

  /** The text of an attribute. */
  String spell(A attribute);

  /** The attribute of a text. */
  A read(String text);
}
