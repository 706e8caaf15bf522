package dev.poim.systems.internal.meaning;

import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.internal.text.Suggestions;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Value;
import dev.poim.systems.internal.syntax.Name;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.List;
import java.util.Map;

/**
 * A pattern, and where the variables of the text lie in it.
 *
 * @param names several may stand for one element, where an equation or a function glued them
 */
public record Scope(Vocabulary vocabulary, Structure<Element> pattern, Map<String, Element> names) {
  public static Scope empty(Vocabulary vocabulary) {
    return new Scope(vocabulary, vocabulary.category.empty(), Map.of());
  }

  Element element(Name name) {
    Element element = names.get(name.text());
    if (element == null) {
      throw name.place()
          .fault(
              name
                  + " is in no fact of the pattern"
                  + Suggestions.among(name.text(), names.keySet()));
    }
    return element;
  }

  /** The sorts of the columns that hold an element. */
  Seq<String> sortsOf(Element element) {
    return Vector.ofAll(pattern.facts())
        .flatMap(
            fact ->
                fact.arguments()
                    .zip(vocabulary.signature.relation(fact.relation()).columns())
                    .filter(cell -> cell._1.equals(element))
                    .map(cell -> cell._2))
        .distinct();
  }

  Type typeOf(Element element) {
    if (element instanceof Value value) {
      return Type.of(value);
    }
    Seq<Type> types = sortsOf(element).map(sort -> Type.ofColumn(vocabulary, sort));
    return types.find(type -> type != Type.ANY).getOrElse(Type.ANY);
  }

  /** The result of a field or a total function on an element of the pattern. */
  Option<Element> resultOf(String operation, Element element) {
    Signature signature = vocabulary.signature;
    return signature
        .relations()
        .filter(Relation::isDefining)
        .flatMap(
            relation -> {
              int column =
                  relation.isSort()
                      ? signature.fields(relation.name()).indexOf(operation) + 1
                      : relation.name().equals(operation) ? 1 : 0;
              return Vector.ofAll(pattern.facts(relation.name(), List.of(element)))
                  .filter(fact -> column > 0)
                  .map(fact -> fact.get(column));
            })
        .headOption();
  }
}
