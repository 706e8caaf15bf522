package dev.poim.structures.migration;

import dev.poim.category.Condition;
import dev.poim.category.LimitExceededException;
import dev.poim.category.Obstruction;
import dev.poim.structures.CompleteChase;
import dev.poim.structures.Fact;
import dev.poim.structures.Inconsistency;
import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.internal.terms.Operations;
import dev.poim.structures.internal.terms.Operations.Operation;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Σ by the chase (Meyers, Spivak and Wisnesky, 2022). It runs in a loose copy of the target's
 * signature, whose fields and functions are partial, beside the given facts. Rules carry those
 * over, make the functions total, and merge by the equations.
 */
final class KanExtension<A> {
  /** Σ of a structure, and where that one's elements went. */
  record Extended<A>(Structure<A> result, Function<A, A> names) {}

  private final SignatureImages images;
  private final StructureCategory<A, Structure<A>> target;
  private final Operations operations;
  private final StructureCategory<A, Structure<A>> loose;
  private CompleteChase<A, Structure<A>> chase;

  KanExtension(SignatureImages images, StructureCategory<A, Structure<A>> target) {
    this.images = images;
    this.target = target;
    this.operations = new Operations(images.target);
    this.loose =
        StructureCategory.of(looseSignature(), target.empty().attributes(), target::isFixed);
    this.chase = CompleteChase.in(loose);
    images.source.relations().forEachWithIndex(this::carryOver);
    for (Operation operation : operations.all()) {
      Fact<A> member = new Fact<>(own(operation.from()), Vector.of(variable(0)));
      add(
          operation.name(),
          Vector.of(member),
          Vector.of(step(operation, variable(0), variable(1))),
          Map.of());
    }
    operations.equations().forEach(this::equate);
  }

  private static String own(String name) {
    return "target_" + name;
  }

  private static String given(String name) {
    return "given_" + name;
  }

  private String column(String sort) {
    return images.target.valueSorts().contains(sort) ? "value" : own(sort);
  }

  private String functionOf(Operation operation) {
    return "step" + operations.all().indexOf(operation) + "_" + operation.name().replace(' ', '_');
  }

  private Signature looseSignature() {
    Signature.Builder builder =
        Signature.builder("the chase of " + images.target.name()).values("value");
    for (Relation relation : images.target.relations()) {
      String[] columns = relation.columns().map(this::column).toJavaArray(String[]::new);
      if (relation.isSort()) {
        builder
            .sort(columns[0])
            .extending(
                columns[0],
                images
                    .target
                    .supersorts(relation.name())
                    .map(KanExtension::own)
                    .toJavaArray(String[]::new));
      } else if (relation.isFunctional() && !relation.isDefining()) {
        builder.partialFunction(own(relation.name()), columns);
      } else if (!relation.isDefining()) {
        builder.relation(own(relation.name()), columns);
      }
    }
    operations
        .all()
        .forEach(
            operation ->
                builder.partialFunction(
                    functionOf(operation), own(operation.from()), column(operation.to())));
    for (Relation relation : images.source.relations()) {
      builder.relation(
          given(relation.name()),
          relation
              .columns()
              .map(
                  sort ->
                      images.source.valueSorts().contains(sort) ? "value" : own(images.of(sort)))
              .toJavaArray(String[]::new));
    }
    return builder.build();
  }

  private A variable(int number) {
    return target.empty().attributes().numbered(0, number);
  }

  private Fact<A> step(Operation operation, A from, A to) {
    return new Fact<>(functionOf(operation), Vector.of(from, to));
  }

  private void carryOver(Relation relation, int index) {
    Seq<A> row = Vector.range(0, relation.arity()).map(this::variable);
    Seq<Fact<A>> fact = Vector.of(new Fact<>(given(relation.name()), row));
    if (!relation.isDefining()) {
      Relation image = images.target.relation(images.of(relation.name()));
      String name =
          operations
              .all()
              .find(
                  function ->
                      image.isTotalFunction()
                          && images.target.relations().get(function.relation()).equals(image))
              .map(this::functionOf)
              .getOrElse(own(image.name()));
      add(relation.name(), fact, Vector.of(new Fact<>(name, row)), Map.of());
    }
    images.paths.forEach(
        (operation, path) -> {
          if (operation.relation() == index) {
            A end = row.get(operation.column());
            IntFunction<A> after =
                steps ->
                    steps == 0
                        ? row.head()
                        : steps == path.size() ? end : variable(row.size() + steps);
            add(
                operation.name(),
                fact,
                path.zipWithIndex((next, at) -> step(next, after.apply(at), after.apply(at + 1))),
                path.isEmpty() ? Map.of(end, row.head()) : Map.of());
          }
        });
  }

  private void equate(Operations.Paths equation) {
    Seq<Seq<Operation>> prefixes =
        Vector.of(equation.left(), equation.right())
            .flatMap(side -> Vector.rangeClosed(0, side.size()).map(side::take))
            .distinct();
    Function<Seq<Operation>, A> end = path -> variable(prefixes.indexOf(path));
    Seq<Fact<A>> both =
        prefixes
            .tail()
            .map(path -> step(path.last(), end.apply(path.init()), end.apply(path)))
            .append(new Fact<>(own(equation.equation().sort()), Vector.of(variable(0))));
    add(
        equation.equation().toString(),
        both,
        Vector.empty(),
        Map.of(end.apply(equation.left()), end.apply(equation.right())));
  }

  private void add(String name, Seq<Fact<A>> pattern, Seq<Fact<A>> made, Map<A, A> merged) {
    Structure<A> apex =
        loose.empty().toBuilder()
            .addAll(
                pattern
                    .appendAll(made)
                    .map(
                        fact ->
                            new Fact<>(
                                fact.relation(),
                                fact.arguments().map(one -> merged.getOrDefault(one, one)))))
            .build();
    chase =
        chase.rule(
            name,
            loose.morphism(loose.empty().toBuilder().addAll(pattern).build(), apex, merged),
            Condition.always());
  }

  Either<Obstruction, Extended<A>> of(Structure<A> data, long maxSize) {
    Structure.Builder<A> start = loose.empty().toBuilder();
    data.facts().forEach(fact -> start.add(new Fact<>(given(fact.relation()), fact.arguments())));
    try {
      return chase
          .withMaxSize(maxSize)
          .result(start.build())
          .mapLeft(Inconsistency::obstruction)
          .map(closed -> new Extended<>(tightened(closed.result()), closed::representative));
    } catch (LimitExceededException reached) {
      throw new LimitExceededException("Σ may be infinite: " + reached.getMessage());
    }
  }

  private Structure<A> tightened(Structure<A> closed) {
    Structure.Builder<A> facts = target.empty().toBuilder();
    images
        .target
        .relations()
        .forEachWithIndex(
            (relation, index) -> {
              Seq<String> fields =
                  operations
                      .all()
                      .filter(operation -> operation.relation() == index)
                      .map(this::functionOf);
              for (Fact<A> fact :
                  closed.facts(
                      own(relation.isDefining() ? relation.columns().head() : relation.name()))) {
                facts.add(
                    new Fact<>(
                        relation.name(),
                        fact.arguments()
                            .appendAll(
                                fields.map(
                                    field ->
                                        closed.facts(field, List.of(fact.get(0))).get(0).get(1)))));
              }
            });
    return facts.build();
  }
}
