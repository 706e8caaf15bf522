package dev.poim.structures.models;

import com.google.common.collect.Iterables;
import dev.poim.category.Condition;
import dev.poim.category.Conditional;
import dev.poim.category.Cospan;
import dev.poim.category.MatchMode;
import dev.poim.structures.Edit;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.ValueTest;
import dev.poim.structures.internal.text.Comparisons;
import dev.poim.structures.internal.text.Deletions;
import dev.poim.structures.internal.text.Scanner;
import dev.poim.structures.internal.text.Suggestions;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Reads one rule of the plain syntax. */
final class RuleReader<S extends Structure<Element>> {
  private static final int DEEPEST = 100;

  private final Scanner scanner;
  private final FactReader reader;
  private final StructureCategory<Element, S> category;
  private final S pattern;
  private final Condition<Homomorphism<Element>> condition;
  private final int deletePlace;
  private final Seq<Fact<Element>> deleted;
  private final int createPlace;
  private final Seq<Fact<Element>> created;

  /** The variables of the conditions. */
  private final Set<Element> conditional = new HashSet<>();

  RuleReader(Scanner scanner, StructureCategory<Element, S> category, Consumer<String> warnings) {
    this.scanner = scanner;
    this.category = category;
    this.reader = new FactReader(scanner, category);
    reader.header();
    if (!scanner.acceptKeyword("match")) {
      throw scanner.unexpected("'match'");
    }
    int place = scanner.place();
    scanner.expect("{");
    pattern = extend(category.empty(), facts(), place);
    Condition<Homomorphism<Element>> inside = conditions(pattern, 0);
    endBlock();
    condition = inside.and(conditions(pattern, 0));
    deletePlace = scanner.place();
    deleted = scanner.acceptKeyword("delete") ? block() : Vector.empty();
    createPlace = scanner.place();
    created = scanner.acceptKeyword("create") ? block() : Vector.empty();
    if (!scanner.atEnd()) {
      throw scanner.unexpected(
          "where, unless, provided, injective, edgeInjective, delete or create, in this order, or the end");
    }
    warnOfNewElements(warnings);
  }

  private void warnOfNewElements(Consumer<String> warnings) {
    Signature signature = category.signature();
    for (var cell :
        created
            .flatMap(fact -> fact.arguments().zip(signature.relation(fact.relation()).columns()))
            .filter(cell -> !cell._1.isConstant() && !pattern.hasElement(cell._1))
            .distinctBy(cell -> cell._1)) {
      if (conditional.contains(cell._1)) {
        warnings.accept(
            scanner
                .placeOf(createPlace)
                .warning(
                    cell._1
                        + " is a variable of a condition, which binds nothing; create makes a new element of it"));
      } else if (signature.valueSorts().contains(cell._2)) {
        warnings.accept(
            scanner
                .placeOf(createPlace)
                .warning(
                    cell._1
                        + " stands for a value but is not in the pattern, so create makes a new element of it"
                        + Suggestions.among(
                            cell._1.toString(),
                            Vector.ofAll(pattern.elements()).map(Element::toString))));
      }
    }
  }

  Conditional<Cospan<S, Homomorphism<Element>>, Homomorphism<Element>> query() {
    if (!deleted.isEmpty()) {
      throw scanner.fault(deletePlace, "a query cannot delete; run this rule as an update");
    }
    S apex = extend(pattern, created, createPlace);
    return new Conditional<>(
        Cospan.of(category, category.inclusion(pattern, apex), category.partWith(apex, created)),
        condition);
  }

  Edit<Element, S> update() {
    for (Fact<Element> fact : deleted.filter(fact -> !pattern.contains(fact))) {
      throw scanner.fault(deletePlace, fact + " is not in the match block");
    }
    Set<Fact<Element>> taken = Deletions.closure(pattern, deleted);
    Set<Element> gone = Deletions.elements(category.signature(), taken);
    Seq<Fact<Element>> kept = Vector.ofAll(pattern.facts()).removeAll(taken);
    for (Fact<Element> fact : created.filter(fact -> fact.arguments().exists(gone::contains))) {
      throw scanner.fault(deletePlace, fact + " holds an element that is deleted");
    }
    S after = extend(category.empty(), kept.appendAll(created), createPlace);
    try {
      return category.edit(pattern, after).when(condition);
    } catch (IllegalArgumentException refused) {
      throw scanner.fault(deletePlace, String.valueOf(refused.getMessage()));
    }
  }

  private Seq<Fact<Element>> block() {
    scanner.expect("{");
    Seq<Fact<Element>> facts = facts();
    endBlock();
    return facts;
  }

  private Seq<Fact<Element>> facts() {
    List<Fact<Element>> facts = new ArrayList<>();
    while (scanner.atFact()) {
      facts.add(reader.fact());
    }
    return Vector.ofAll(facts);
  }

  private void endBlock() {
    if (!scanner.accept("}")) {
      throw scanner.unexpected("a fact or '}'");
    }
  }

  private S extend(S base, Seq<Fact<Element>> facts, int place) {
    return category.object(reader.build(Iterables.concat(base.facts(), facts), place));
  }

  private Condition<Homomorphism<Element>> conditions(S scope, int depth) {
    if (depth > DEEPEST) {
      throw scanner.fault(scanner.place(), "conditions are nested beyond the limit of " + DEEPEST);
    }
    Condition<Homomorphism<Element>> all = Condition.always();
    while (true) {
      if (scanner.acceptKeyword("where")) {
        do {
          all = all.and(comparison(scope));
        } while (scanner.accept(","));
      } else if (scanner.acceptKeyword("unless")) {
        all = all.and(nested(scope, depth).negate());
      } else if (scanner.acceptKeyword("provided")) {
        all = all.and(nested(scope, depth));
      } else if (scanner.acceptKeyword("injective")) {
        all = all.and(Condition.mode(MatchMode.INJECTIVE));
      } else if (scanner.acceptKeyword("edgeInjective")) {
        all = all.and(Condition.mode(MatchMode.EDGE_INJECTIVE));
      } else {
        return all;
      }
    }
  }

  /** Facts, then perhaps conditions of their own, in braces. */
  private Condition<Homomorphism<Element>> nested(S scope, int depth) {
    int place = scanner.place();
    scanner.expect("{");
    S larger = extend(scope, facts(), place);
    conditional.addAll(larger.elements());
    Condition<Homomorphism<Element>> inner = conditions(larger, depth + 1);
    endBlock();
    return Condition.exists(category.inclusion(scope, larger), inner);
  }

  private Condition<Homomorphism<Element>> comparison(S scope) {
    int place = scanner.place();
    Element left = scanner.element();
    String operator =
        Comparisons.OPERATORS
            .iterator()
            .find(scanner::accept)
            .getOrElseThrow(() -> scanner.unexpected("a comparison"));
    Element right = scanner.element();
    Seq<Element> variables = Vector.of(left, right).filter(element -> !element.isConstant());
    for (Element unknown : variables.filter(element -> !scope.hasElement(element))) {
      throw scanner.fault(place, unknown + " is in no fact of the pattern");
    }
    return new ValueTest<>(
        left + " " + operator + " " + right,
        variables,
        new Comparing(
            left.isConstant() ? left.toString() : null,
            operator,
            right.isConstant() ? right.toString() : null));
  }
}
