package dev.poim.structures.migration;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.SetMultimap;
import dev.poim.category.Coproduct;
import dev.poim.category.Cospan;
import dev.poim.category.Evaluator;
import dev.poim.category.Obstruction;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Reducts;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.internal.algebra.StructureAccess;
import dev.poim.structures.internal.store.StoreBuilder;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * Runs the rules of a mapping as queries in the sum of its models.
 *
 * <pre>
 *   L --→ K = L + R ←-- R      R holds the template, and a fact for each Skolem term
 *   ↓     ↓             ↓
 *   G --→ D ←---------- H      the H of all the rules are glued over G, then read in the target
 * </pre>
 */
final class SumOfModels<A> {
  private final ModelMapping.Stage<A> stage;
  private final SumSignature<A> names;
  private final StructureCategory<A, Structure<A>> sum;

  SumOfModels(ModelMapping.Stage<A> stage) {
    this.stage = stage;
    this.names = new SumSignature<>(stage);
    this.sum =
        StructureCategory.of(
            names.signature, stage.source().empty().attributes(), stage.source()::isFixed);
  }

  Either<Obstruction, Migration<A>> run(
      Structure<A> given,
      Function<StructureCategory<A, Structure<A>>, Evaluator<Structure<A>, Homomorphism<A>>>
          calculus,
      Option<Migration<A>> earlier) {
    Structure<A> source = stage.source().object(given);
    StoreBuilder<A> tables =
        new StoreBuilder<>(StructureAccess.get().store(source.under(names.signature)));
    A marker = tables.fresh();
    stage.rules().forEachWithIndex((rule, index) -> tabulate(rule, index, source, marker, tables));
    Structure<A> data = StructureAccess.get().structure(tables.build());
    Evaluator<Structure<A>, Homomorphism<A>> evaluator = calculus.apply(sum);
    Seq<Cospan<Structure<A>, Homomorphism<A>>> queries = stage.rules().zipWithIndex(this::query);
    return (evaluator.equals(sum) ? inTurn(queries, data) : Option.<Structure<A>>none())
        .fold(() -> sideBySide(queries, data, evaluator), Either::<Obstruction, Structure<A>>right)
        .mapLeft(this::inTargetsNames)
        .flatMap(
            glued ->
                inTarget(glued)
                    .map(
                        result ->
                            new Migration<>(
                                result, () -> origins(source, glued, marker), earlier)));
  }

  /** The definition: each query's result, and then their coproduct over the data. */
  private Either<Obstruction, Structure<A>> sideBySide(
      Seq<Cospan<Structure<A>, Homomorphism<A>>> queries,
      Structure<A> data,
      Evaluator<Structure<A>, Homomorphism<A>> evaluator) {
    return Either.sequenceRight(
            queries
                .toStream()
                .map(rule -> evaluator.evaluate(rule, data, sum.matches(rule.leftFoot(), data))))
        .flatMap(
            parts ->
                parts.size() == 1
                    ? Either.right(parts.head())
                    : sum.alsoFixing(data).coproduct(parts).map(Coproduct::object));
  }

  /**
   * The direct calculus glues each K into the last one's pushout, where a Skolem term finds the
   * element that it has already. The part in the target is the same. It leaves a conflict, or a
   * merge of the data's own elements, to the definition.
   */
  private Option<Structure<A>> inTurn(
      Seq<Cospan<Structure<A>, Homomorphism<A>>> queries, Structure<A> data) {
    Homomorphism<A> growth = sum.identity(data);
    for (Cospan<Structure<A>, Homomorphism<A>> rule : queries) {
      Structure<A> current = sum.target(growth);
      Either<Obstruction, Homomorphism<A>> step =
          sum.pushoutAll(rule.left(), current, sum.matches(rule.leftFoot(), current));
      if (step.isLeft()) {
        return Option.none();
      }
      growth = sum.andThen(growth, step.get());
    }
    return Option.when(
        StructureAccess.get().arrow(growth).mapping().size() == 0, sum.target(growth));
  }

  /** Conditions and expressions belong to the source model, so they are judged there. */
  private boolean needsTable(MappingRule<A> rule) {
    return !rule.condition().conjuncts().isEmpty() || !SumSignature.computed(rule).isEmpty();
  }

  /** A Skolem term with no leaves is a function of the marker, of which there is one. */
  private void tabulate(
      MappingRule<A> rule, int index, Structure<A> source, A marker, StoreBuilder<A> tables) {
    if (needsMarker(rule)) {
      tables.add(names.indexOf(names.marker()), tables.encode(marker));
    }
    if (needsTable(rule)) {
      int table = names.indexOf(names.matchesOf(index));
      List<ToIntFunction<Homomorphism<A>>> cells =
          SumSignature.tabulated(stage, rule).map(leaf -> cell(leaf, rule, tables)).toJavaList();
      int[] row = new int[Math.max(1, cells.size())];
      row[0] = tables.encode(marker);
      for (Homomorphism<A> match :
          stage.source().matches(rule.pattern(), source, rule.condition())) {
        for (int column = 0; column < cells.size(); column++) {
          row[column] = cells.get(column).applyAsInt(match);
        }
        tables.add(table, row);
      }
    }
  }

  /** The sum numbers the elements as the source does, so a matched one need not be decoded. */
  private ToIntFunction<Homomorphism<A>> cell(
      MappingTerm<A> leaf, MappingRule<A> rule, StoreBuilder<A> tables) {
    if (leaf instanceof MappingTerm.Matched<A> matched) {
      StructureAccess access = StructureAccess.get();
      int id = access.store(rule.pattern()).find(matched.element());
      return match -> access.arrow(match).apply(id);
    }
    return match -> tables.encode(Terms.at(leaf, match, sum::isFixed));
  }

  private boolean needsMarker(MappingRule<A> rule) {
    return SumSignature.skolems(rule)
        .exists(element -> Terms.leaves(rule.meaning(element)).isEmpty());
  }

  private Seq<A> values(Seq<MappingTerm<A>> leaves, Homomorphism<A> match, A marker) {
    return leaves.isEmpty()
        ? Vector.of(marker)
        : leaves.map(leaf -> Terms.at(leaf, match, sum::isFixed));
  }

  private Cospan<Structure<A>, Homomorphism<A>> query(MappingRule<A> rule, int index) {
    Structure.Builder<A> facts = rule.pattern().under(names.signature).toBuilder();
    A marker = facts.fresh();
    Map<MappingTerm<A>, A> made = new HashMap<>();
    Function<MappingTerm<A>, A> nameOf =
        term ->
            term instanceof MappingTerm.Matched<A> matched
                ? matched.element()
                : made.computeIfAbsent(term, key -> facts.fresh());
    Function<Seq<MappingTerm<A>>, Seq<A>> row =
        leaves -> leaves.isEmpty() ? Vector.of(marker) : leaves.map(nameOf);
    List<Fact<A>> notes = new ArrayList<>();
    if (needsMarker(rule)) {
      notes.add(new Fact<>(names.marker(), Vector.of(marker)));
    }
    if (needsTable(rule)) {
      notes.add(new Fact<>(names.matchesOf(index), row.apply(SumSignature.tabulated(stage, rule))));
    }
    Seq<Fact<A>> template =
        Vector.ofAll(rule.template().facts())
            .map(
                fact ->
                    new Fact<>(
                        names.inTarget(fact.relation()),
                        fact.arguments().map(rule::meaning).map(nameOf)))
            .appendAll(
                SumSignature.skolems(rule)
                    .map(
                        element ->
                            new Fact<>(
                                names.functionOf(rule, element),
                                row.apply(Terms.leaves(rule.meaning(element)))
                                    .append(nameOf.apply(rule.meaning(element))))));
    Structure<A> whole = facts.addAll(notes).build();
    // A table of matches stands for the rest of the pattern.
    Structure<A> pattern = needsTable(rule) ? sum.source(sum.partWith(whole, notes)) : whole;
    Structure<A> apex = pattern.toBuilder().addAll(template).build();
    return Cospan.of(sum, sum.inclusion(pattern, apex), sum.partWith(apex, template));
  }

  private Obstruction inTargetsNames(Obstruction found) {
    return new Obstruction(
        found
            .conflicts()
            .map(
                conflict ->
                    new Obstruction.Conflict(
                        conflict.reason().replace(names.inTarget(""), ""), conflict.elements())));
  }

  private Either<Obstruction, Structure<A>> inTarget(Structure<A> glued) {
    try {
      return Either.right(
          stage.target().object(Reducts.of(glued, stage.target().signature(), names::inTarget)));
    } catch (IllegalArgumentException illTyped) {
      return Either.left(Obstruction.of(String.valueOf(illTyped.getMessage())));
    }
  }

  private SetMultimap<Fact<A>, Migration.Origin<A>> origins(
      Structure<A> source, Structure<A> glued, A marker) {
    SetMultimap<Fact<A>, Migration.Origin<A>> origins = LinkedHashMultimap.create();
    for (MappingRule<A> rule : stage.rules()) {
      Map<A, String> functions =
          Maps.toMap(SumSignature.skolems(rule), element -> names.functionOf(rule, element));
      for (Homomorphism<A> match :
          stage.source().matches(rule.pattern(), source, rule.condition())) {
        Map<A, A> images =
            Maps.toMap(
                rule.template().elements(),
                element -> {
                  Seq<A> leaves = values(Terms.leaves(rule.meaning(element)), match, marker);
                  String function = functions.get(element);
                  return function == null
                      ? leaves.head()
                      : glued.facts(function, leaves.asJava()).get(0).arguments().last();
                });
        Migration.Origin<A> origin = new Migration.Origin<>(rule.name(), match);
        for (Fact<A> fact : rule.template().facts()) {
          origins.put(
              new Fact<>(
                  fact.relation(),
                  fact.arguments().map(element -> requireNonNull(images.get(element)))),
              origin);
        }
      }
    }
    return origins;
  }
}
