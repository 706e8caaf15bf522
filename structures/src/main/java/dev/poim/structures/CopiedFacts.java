package dev.poim.structures;

import dev.poim.category.outline.Reading;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;

/** What a clone looks at beyond its match: each kind of fact that it copies. */
record CopiedFacts<A, S extends Structure<A>>(Pictures<A, S> pictures) {
  /** None if that may be anything. */
  Option<Seq<Reading<Homomorphism<A>>>> of(S pattern, A original) {
    Signature signature = pictures.signature();
    Seq<String> own = pictures.sortFacts(pattern, original).map(Fact::relation);
    Seq<String> dependent = dependingOn(own, Vector.empty());
    List<Fact<A>> facts = new ArrayList<>();
    for (Relation relation : signature.relations()) {
      Seq<A> row = Vector.fill(relation.arity(), pattern.toBuilder()::fresh);
      relation
          .columns()
          .forEachWithIndex(
              (column, index) -> {
                if (own.forAll(sort -> signature.overlap(sort, column))) {
                  facts.add(new Fact<>(relation.name(), row.update(index, original)));
                }
              });
      // A fact on a copied edge may lie at any distance, so it stands beside the pattern.
      if (relation.columns().exists(column -> mayHold(column, dependent))) {
        facts.add(new Fact<>(relation.name(), row));
      }
    }
    return Option.sequence(
        Vector.ofAll(facts)
            .map(
                fact ->
                    pictures
                        .extending(pattern, fact)
                        .map(any -> new Reading<>(any, Reading.Role.COUNTED))));
  }

  /** The sorts whose elements are copied along, since their fields and functions lead to a copy. */
  private Seq<String> dependingOn(Seq<String> cloned, Seq<String> known) {
    Seq<String> copied = cloned.appendAll(known);
    Seq<String> found =
        pictures
            .signature()
            .relations()
            .filter(
                relation ->
                    relation.isDefining()
                        && relation.columns().tail().exists(column -> mayHold(column, copied)))
            .map(relation -> relation.columns().head())
            .distinct();
    return found.size() == known.size() ? found : dependingOn(cloned, found);
  }

  private boolean mayHold(String column, Seq<String> sorts) {
    return sorts.exists(sort -> pictures.signature().overlap(sort, column));
  }
}
