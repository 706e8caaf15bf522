package dev.poim.structures.migration;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import dev.poim.structures.Relation;
import dev.poim.structures.Signature;
import dev.poim.structures.internal.terms.Operations;
import dev.poim.structures.internal.terms.Operations.Operation;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where a map of signatures sends each name. It refuses what does not fit. */
final class SignatureImages {
  final Signature source;
  final Signature target;

  /** For each field and total function of the source, a path in the target. */
  final Map<Operation, Seq<Operation>> paths = new LinkedHashMap<>();

  private final Map<String, List<String>> listed;
  private final Set<String> used = new HashSet<>();
  private final Map<String, String> names = new HashMap<>();

  SignatureImages(Signature source, Signature target, Map<String, List<String>> listed) {
    this.source = source;
    this.target = target;
    this.listed = listed;
    source.relations().filter(Relation::isSort).forEach(this::place);
    source.relations().reject(Relation::isDefining).forEach(this::place);
    for (Relation sort : source.relations().filter(Relation::isSort)) {
      for (String above : source.supersorts(sort.name())) {
        checkArgument(
            target.isA(of(sort.name()), of(above)),
            "%s extends %s, but %s does not extend %s",
            sort.name(),
            above,
            of(sort.name()),
            of(above));
      }
    }
    new Operations(source).all().forEach(this::place);
    for (String unknown : Sets.difference(listed.keySet(), used)) {
      throw new IllegalArgumentException(
          "%s has no sort, relation, field or function %s".formatted(source.name(), unknown));
    }
  }

  /** The image of a sort or a relation. */
  String of(String name) {
    return requireNonNull(names.get(name));
  }

  private void place(Relation relation) {
    used.add(relation.name());
    List<String> given = listed.getOrDefault(relation.name(), List.of(relation.name()));
    Relation image =
        target
            .relations()
            .find(other -> given.equals(List.of(other.name())))
            .getOrElseThrow(
                () ->
                    new IllegalArgumentException(
                        "%s has no %s; say what %s is sent to"
                            .formatted(target.name(), String.join(".", given), relation.name())));
    names.put(relation.name(), image.name());
    checkArgument(
        relation.isSort()
            ? image.isSort()
            : !image.isSort()
                && image.arity() == relation.arity()
                && image.keyLength() <= relation.keyLength()
                && relation.columns().zipWith(image.columns(), this::fits).forAll(fits -> fits),
        "%s cannot be sent to %s",
        relation,
        image);
  }

  private boolean fits(String column, String image) {
    return source.valueSorts().contains(column)
        ? target.valueSorts().contains(image)
        : of(column).equals(image);
  }

  private void place(Operation operation) {
    String qualified = operation.from() + "." + operation.name();
    String key = listed.containsKey(qualified) ? qualified : operation.name();
    used.add(key);
    Operations known = new Operations(target);
    String from = of(operation.from());
    Seq<String> steps =
        Vector.ofAll(
            listed.getOrDefault(
                key, List.of(operation.name().replace(" of " + operation.from(), " of " + from))));
    Seq<Operation> path =
        known
            .path(from, steps)
            .getOrElseThrow(
                () ->
                    new IllegalArgumentException(
                        "%s of %s has no %s; say what %s is sent to"
                            .formatted(from, target.name(), steps.mkString("."), key)));
    String end = path.isEmpty() ? from : path.last().to();
    checkArgument(
        fits(operation.to(), end)
            || (names.containsKey(operation.to()) && target.isA(end, of(operation.to()))),
        "%s leads to %s, so it cannot be sent to a path that leads to %s",
        key,
        operation.to(),
        end);
    paths.put(operation, path);
  }
}
