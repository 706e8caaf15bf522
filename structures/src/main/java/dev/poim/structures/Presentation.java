package dev.poim.structures;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.SetMultimap;
import dev.poim.category.LimitExceededException;
import dev.poim.category.Obstruction;
import dev.poim.structures.internal.terms.Operations;
import dev.poim.structures.internal.terms.Operations.Operation;
import dev.poim.structures.internal.terms.TermGraph;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The structure that some facts generate. What they leave out, a field or the result of a total
 * function, is filled in with a new element, and elements are glued as the functions and the
 * equations demand. It is for patterns: the cost is quadratic at worst. It is not safe for use by
 * two threads.
 */
public final class Presentation<A, S extends Structure<A>> {
  private static final int MOST_NEW = 2_000;
  private static final int NEW_A_GIVEN = 50;

  /**
   * The result.
   *
   * @param object the generated structure
   * @param names where each element of the facts went. A fixed element stands for those that it was
   *     glued to, and else the first that was mentioned does
   */
  public record Presented<A, S>(S object, Map<A, A> names) {}

  private final StructureCategory<A, S> category;
  private final Signature signature;
  private final Operations operations;
  private final TermGraph terms = new TermGraph();
  private final Map<A, Integer> nodes = new LinkedHashMap<>();
  private final Set<A> taken = new HashSet<>();
  private final List<Fact<Integer>> tuples = new ArrayList<>();
  private final List<Fact<Integer>> fieldFacts = new ArrayList<>();
  private final SetMultimap<Integer, String> sorts = LinkedHashMultimap.create();

  private Presentation(StructureCategory<A, S> category) {
    this.category = category;
    this.signature = category.signature();
    this.operations = new Operations(signature);
  }

  /** Starts with no fact. */
  public static <A, S extends Structure<A>> Presentation<A, S> in(
      StructureCategory<A, S> category) {
    return new Presentation<>(category);
  }

  /**
   * Adds facts. One of a sort may stop short of its last fields, and a named field may stand as a
   * relation, as in {@code src(e, v)}.
   *
   * @throws IllegalArgumentException if there is no such relation, or it has another arity
   */
  public Presentation<A, S> addAll(Iterable<Fact<A>> facts) {
    for (Fact<A> fact : facts) {
      Fact<Integer> tuple =
          new Fact<>(fact.relation(), Vector.ofAll(fact.arguments()).map(this::node));
      int given = tuple.arguments().size();
      if (!signature.declares(fact.relation())
          && operations.declares(fact.relation())
          && given == 2) {
        fieldFacts.add(tuple);
        continue;
      }
      Relation relation = signature.relation(fact.relation());
      checkArgument(
          given == relation.arity() || (relation.isSort() && given > 0 && given < relation.arity()),
          "%s takes %s arguments, not %s",
          relation,
          relation.arity(),
          given);
      tuple
          .arguments()
          .forEachWithIndex((node, column) -> sorts.put(node, relation.columns().get(column)));
      if (relation.isDefining()) {
        operationsOf(relation)
            .take(given - 1)
            .forEach(operation -> define(operation, tuple.get(0), tuple.get(operation.column())));
      } else {
        tuples.add(tuple);
      }
    }
    return this;
  }

  /** Glues two elements together. */
  public Presentation<A, S> identify(A first, A second) {
    terms.merge(node(first), node(second));
    return this;
  }

  /** Keeps these names from the new elements. */
  public Presentation<A, S> avoiding(Iterable<A> names) {
    names.forEach(taken::add);
    return this;
  }

  /**
   * The structure, or an obstruction if two fixed elements would be glued.
   *
   * @throws IllegalArgumentException if an element would be of two sorts
   * @throws LimitExceededException if the new elements do not end, as under a function from a sort
   *     to itself with no equation
   */
  public Either<Obstruction, Presented<A, S>> complete() {
    fieldFacts.forEach(this::addField);
    close();
    Map<Integer, A> names = new HashMap<>();
    for (Map.Entry<A, Integer> entry : nodes.entrySet()) {
      A name = entry.getKey();
      A rival = names.putIfAbsent(terms.find(entry.getValue()), name);
      if (rival != null && category.isFixed(name)) {
        if (category.isFixed(rival)) {
          return Either.left(
              Obstruction.of("%s and %s would be the same".formatted(rival, name), rival, name));
        }
        names.put(terms.find(entry.getValue()), name);
      }
    }
    Attributes<A> supply = category.empty().attributes();
    Iterator<A> unused =
        Stream.iterate(0, number -> number + 1)
            .map(number -> supply.numbered(0, number))
            .filter(
                name ->
                    !nodes.containsKey(name) && !taken.contains(name) && !category.isFixed(name))
            .iterator();
    Function<Integer, A> nameOf =
        node -> names.computeIfAbsent(terms.find(node), unnamed -> unused.next());
    Structure.Builder<A> facts = category.empty().toBuilder();
    Iterables.concat(definitions(), tuples)
        .forEach(fact -> facts.add(new Fact<>(fact.relation(), fact.arguments().map(nameOf))));
    return Either.right(
        new Presented<>(
            category.object(facts.build()),
            Maps.toMap(nodes.keySet(), name -> nameOf.apply(node(name)))));
  }

  private int node(A element) {
    return nodes.computeIfAbsent(element, unknown -> terms.newNode());
  }

  private Seq<Operation> operationsOf(Relation relation) {
    int index = signature.indexOf(relation.name());
    return operations.all().filter(operation -> operation.relation() == index);
  }

  private void define(Operation operation, int owner, int result) {
    terms.merge(terms.apply(operation, owner), result);
  }

  private void addField(Fact<Integer> fact) {
    Seq<Operation> named =
        operations.all().filter(operation -> operation.name().equals(fact.relation()));
    Seq<Operation> fitting =
        named.size() == 1 ? named : named.filter(operation -> isOf(fact.get(0), operation.from()));
    checkArgument(
        fitting.size() == 1,
        "%s is a field of %s; say which is meant",
        fact.relation(),
        named.map(Operation::from).mkString(" and of "));
    sorts.put(fact.get(0), fitting.head().from());
    define(fitting.head(), fact.get(0), fact.get(1));
  }

  private boolean isOf(int node, String sort) {
    return sorts.get(node).stream().anyMatch(known -> signature.isA(known, sort));
  }

  private void close() {
    long limit = MOST_NEW + (long) NEW_A_GIVEN * terms.size();
    Seq<Operations.Paths> equations = operations.equations();
    for (int seen = -1; seen != terms.changes() + sorts.size(); ) {
      seen = terms.changes() + sorts.size();
      for (int node = 0; node < terms.size(); node++) {
        if (terms.find(node) != node) {
          sorts.putAll(terms.find(node), List.copyOf(sorts.get(node)));
          continue;
        }
        for (Operations.Paths paths : equations) {
          if (isOf(node, paths.equation().sort())) {
            terms.merge(terms.follow(paths.left(), node), terms.follow(paths.right(), node));
          }
        }
        for (Operation operation : operations.all()) {
          if (isOf(node, operation.from())) {
            sorts.put(terms.apply(operation, node), operation.to());
            if (terms.size() > limit) {
              throw new LimitExceededException(
                  "filling in %s does not end within the limit of %d elements; make it partial, or add an equation"
                      .formatted(operation.name(), limit));
            }
          }
        }
      }
      mergeResults();
    }
  }

  /** A partial function has one result for a key. */
  private void mergeResults() {
    Map<Fact<Integer>, Integer> results = new HashMap<>();
    for (Fact<Integer> fact : tuples) {
      if (signature.relation(fact.relation()).isFunctional()) {
        int result = fact.arguments().last();
        terms.merge(
            result,
            results.computeIfAbsent(
                new Fact<>(fact.relation(), fact.arguments().init().map(terms::find)),
                key -> result));
      }
    }
  }

  private List<Fact<Integer>> definitions() {
    List<Fact<Integer>> facts = new ArrayList<>();
    for (Relation relation : signature.relations().filter(Relation::isDefining)) {
      Seq<Operation> own = operationsOf(relation);
      IntStream.range(0, terms.size())
          .filter(node -> terms.find(node) == node && isOf(node, relation.columns().head()))
          .forEach(
              node ->
                  facts.add(
                      new Fact<>(
                          relation.name(),
                          own.map(operation -> terms.apply(operation, node)).prepend(node))));
    }
    return facts;
  }
}
