package dev.poim.systems.internal.meaning;

import dev.poim.structures.Fact;
import dev.poim.structures.Presentation;
import dev.poim.structures.Relation;
import dev.poim.structures.Structure;
import dev.poim.structures.internal.text.Place;
import dev.poim.structures.io.InputException;
import dev.poim.structures.models.Element;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Explains why the facts that a rule creates do not make the picture that they seem to.
 *
 * @param created its facts
 * @param places where each stands
 */
record CreationFaults(Vocabulary vocabulary, List<Fact<Element>> created, List<Place> places) {
  /** The second picture would glue two elements that the rule holds apart. */
  InputException conflict(Seq<?> glued, Seq<Fact<Element>> given, Place place) {
    for (int i = 0; i < created.size(); i++) {
      Fact<Element> fact = created.get(i);
      for (Relation function :
          vocabulary.relation(fact.relation()).filter(Relation::isFunctional)) {
        Seq<Element> key = fact.arguments().take(function.keyLength());
        for (Fact<Element> rival :
            given
                .appendAll(created)
                .find(
                    other ->
                        other.relation().equals(fact.relation())
                            && other.arguments().startsWith(key)
                            && !other.equals(fact))) {
          return places
              .get(i)
              .fault(
                  "%s and %s cannot both hold; %s"
                      .formatted(
                          rival,
                          fact,
                          function.isDefining() ? "make a new element" : "delete the old one"));
        }
      }
    }
    return place.fault(
        "by the equations, this makes %s the same; match them so, or merge them"
            .formatted(glued.mkString(" and ")));
  }

  /**
   * Only what leads back to a new element, as its inverse does, may be made without being asked
   * for.
   */
  void checkNothingIsLeftOut(
      Presentation.Presented<Element, Structure<Element>> presented,
      Seq<Fact<Element>> copies,
      Place place) {
    Structure<Element> after = presented.object();
    Seq<Fact<Element>> definitions =
        Vector.ofAll(after.facts())
            .filter(fact -> vocabulary.signature.relation(fact.relation()).isDefining());
    Function<Element, Structure<Element>> generated =
        element ->
            vocabulary
                .category
                .partWith(after, definitions.filter(fact -> fact.get(0).equals(element)))
                .source();
    Set<Element> named = Set.copyOf(presented.names().values());
    for (Fact<Element> fact : definitions.filter(fact -> named.contains(fact.get(0)))) {
      fact.arguments()
          .forEachWithIndex(
              (field, column) -> {
                if (!named.contains(field)
                    && !copies.exists(copy -> generated.apply(copy.get(0)).hasElement(field))
                    && !generated.apply(field).hasElement(fact.get(0))) {
                  Seq<String> fields = vocabulary.signature.fields(fact.relation());
                  String what =
                      !fields.isEmpty()
                          ? fields.get(column - 1)
                          : vocabulary.signature.relation(fact.relation()).isSort()
                              ? "fields"
                              : fact.relation();
                  throw place.fault("create leaves out the %s of %s".formatted(what, fact.get(0)));
                }
              });
    }
  }
}
