package dev.poim.systems.internal.meaning;

import com.google.common.collect.Maps;
import dev.poim.structures.Fact;
import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.internal.text.Blame;
import dev.poim.structures.internal.text.Place;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Symbol;
import dev.poim.structures.models.Value;
import dev.poim.systems.internal.syntax.FactList;
import dev.poim.systems.internal.syntax.ModelLine;
import dev.poim.systems.internal.syntax.Name;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A model, as the text of facts sees it. */
public final class Vocabulary {
  public final StructureCategory<Element, Structure<Element>> category;
  public final Signature signature;
  public final DataModel model;

  /** The functions that keep their least or their greatest result in a chase. */
  final Seq<ModelLine.Combining> combinings;

  private final Map<String, Relation> relations;

  Vocabulary(DataModel model) {
    this(model, Vector.empty());
  }

  Vocabulary(DataModel model, Seq<ModelLine.Combining> combinings) {
    this.combinings = combinings;
    this.model = model;
    this.category = model.category();
    this.signature = category.signature();
    this.relations = Maps.uniqueIndex(signature.relations(), Relation::name);
  }

  /** The names that can start a fact of a pattern. */
  Seq<String> names() {
    return signature
        .relations()
        .flatMap(relation -> signature.fields(relation.name()).prepend(relation.name()))
        .distinct();
  }

  Option<Relation> relation(String name) {
    return Option.of(relations.get(name));
  }

  boolean isValue(String sort) {
    return signature.valueSorts().contains(sort);
  }

  /** Is it RDF, where a new name in a column of values is a new blank? */
  boolean hasBlanks() {
    return signature.name().equals("rdf") && !signature.relations().exists(Relation::isSort);
  }

  /** The sorts that have a field of this name. */
  Seq<Relation> owners(String field) {
    return signature.relations().filter(sort -> signature.fields(sort.name()).contains(field));
  }

  /** The sort of each argument of a fact. */
  Seq<String> columns(Name name, int given, boolean mayBeShort) {
    Relation relation = relations.get(name.text());
    if (relation == null) {
      Relation owner =
          owners(name.text())
              .headOption()
              .filter(sort -> mayBeShort)
              .getOrElseThrow(() -> name.unknown("relation", names()));
      if (given != 2) {
        throw name.place().fault("the field %s takes 2 arguments, not %d".formatted(name, given));
      }
      return Vector.of(
          owner.name(),
          owner.columns().get(signature.fields(owner.name()).indexOf(name.text()) + 1));
    }
    if (given == relation.arity()) {
      return relation.columns();
    }
    Seq<String> all =
        !relation.isSort()
            ? relation.columns()
            : lineage(relation).flatMap(sort -> sort.columns().tail()).prepend(relation.name());
    if (given > all.size() || (given < all.size() && !(mayBeShort && relation.isSort()))) {
      throw name.place()
          .fault(
              "%s takes %d arguments, not %d"
                  .formatted(name + all.mkString("(", ", ", ")"), all.size(), given));
    }
    return all.take(given);
  }

  private Seq<Relation> lineage(Relation sort) {
    return signature.supersorts(sort.name()).map(signature::relation).append(sort);
  }

  /** A fact of a subsort may list the fields of its supersorts before its own. */
  Seq<Fact<Element>> expand(Fact<Element> fact) {
    Relation relation = relations.get(fact.relation());
    if (relation == null || !relation.isSort() || fact.arguments().size() == relation.arity()) {
      return Vector.of(fact);
    }
    Seq<Element> fields = fact.arguments().tail();
    Seq<Fact<Element>> facts = Vector.empty();
    for (Relation sort : lineage(relation)) {
      facts =
          facts.append(new Fact<>(sort.name(), fields.take(sort.arity() - 1).prepend(fact.get(0))));
      fields = fields.drop(sort.arity() - 1);
    }
    return facts;
  }

  /** A constant as its column holds it: an integer becomes a float where one is asked for. */
  Element fit(Element constant, String column, Supplier<Place> place) {
    if (signature.admits(column, constant)) {
      return Floats.withOneZero(constant);
    }
    if (constant instanceof Value value
        && value.get() instanceof Long whole
        && signature.admits(column, Value.of(0.0))) {
      return Value.of(whole.doubleValue());
    }

    throw place.get().fault("%s is no %s".formatted(constant, column));
  }

  /** The graph of some facts, with nothing filled in. */
  public Structure<Element> graph(FactList listed) {
    Structure.Builder<Element> builder = category.empty().toBuilder();
    List<Fact<Element>> facts = listed.facts();
    for (int i = 0; i < facts.size(); i++) {
      int index = i;
      Fact<Element> fact = facts.get(i);
      Seq<String> columns =
          columns(new Name(fact.relation(), listed.placeOf(i)), fact.arguments().size(), false);
      expand(
              new Fact<>(
                  fact.relation(),
                  fact.arguments()
                      .zipWith(
                          columns,
                          (element, column) -> cell(element, column, () -> listed.placeOf(index)))))
          .forEach(builder::add);
    }
    try {
      return builder.build();
    } catch (IllegalArgumentException illFormed) {
      String cause = String.valueOf(illFormed.getMessage());
      throw listed.placeOf(Blame.culprit(facts, cause)).fault(cause);
    }
  }

  /** A graph from elsewhere. In RDF the two zeros are two terms, and stay so. */
  public Structure<Element> graph(Structure<Element> facts) {
    return category.object(hasBlanks() ? facts : Floats.withOneZero(facts));
  }

  private Element cell(Element element, String column, Supplier<Place> place) {
    if (!element.isConstant() && !signature.admits(column, new Symbol(column))) {
      throw place.get().fault("%s is a name, and no %s".formatted(element, column));
    }
    return element.isConstant() ? fit(element, column, place) : element;
  }
}
