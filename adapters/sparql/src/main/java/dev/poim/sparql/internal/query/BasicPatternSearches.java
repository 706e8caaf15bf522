package dev.poim.sparql.internal.query;

import com.google.common.collect.AbstractIterator;
import dev.poim.category.Condition;
import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.structures.Fact;
import dev.poim.structures.PreparedSearch;
import dev.poim.structures.Structure;
import dev.poim.triples.Dataset;
import dev.poim.triples.Term;
import dev.poim.triples.Variable;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The basic patterns that ARQ asks for during one run. It asks again for each row of an OPTIONAL or
 * a path, with other terms put in, so a pattern that comes again is planned once with those terms
 * as parameters.
 */
final class BasicPatternSearches {
  private final Dataset data;
  private final Set<List<Object>> seen = new HashSet<>();

  /** For each shape, a search to copy and then those that are free for use again. */
  private final Map<List<Object>, Deque<PreparedSearch<Term>>> plans = new HashMap<>();

  BasicPatternSearches(Dataset data) {
    this.data = data;
  }

  Iterator<Binding> solutions(Option<Node> graph, List<Triple> pattern, Binding given) {
    Arq.checkInterrupt();
    Shape shape = new Shape(graph, pattern, given, true);
    if (seen.add(shape.terms)) {
      // The first time, the planner may look at the constants.
      Shape exact = new Shape(graph, pattern, given, false);
      return run(prepare(exact), exact, given, search -> {});
    }
    Deque<PreparedSearch<Term>> free =
        plans.computeIfAbsent(shape.terms, unused -> new ArrayDeque<>(List.of(prepare(shape))));
    return run(
        free.size() > 1 ? free.removeLast() : free.element().copy(), shape, given, free::addLast);
  }

  /** A pattern as one list: a constant stays, variable i is i, and parameter i is ~i. */
  private static final class Shape {
    final List<Object> terms = new ArrayList<>();
    final List<Var> variables = new ArrayList<>();
    final List<Term> parameters = new ArrayList<>();
    final boolean isNamed;

    Shape(Option<Node> graph, List<Triple> pattern, Binding given, boolean abstracts) {
      isNamed = graph.isDefined();
      for (Triple triple : pattern) {
        graph.forEach(name -> add(name, given, abstracts));
        add(triple.getSubject(), given, abstracts);
        add(triple.getPredicate(), given, false);
        add(triple.getObject(), given, abstracts);
      }
      terms.add(isNamed);
    }

    private void add(Node written, Binding given, boolean abstracts) {
      Node node = Var.lookup(given, written);
      if (Var.isVar(node)) {
        if (!variables.contains(Var.alloc(node))) {
          variables.add(Var.alloc(node));
        }
        terms.add(variables.indexOf(Var.alloc(node)));
      } else if (abstracts || node.isBlank()) {
        // A blank of the data would move if it stood in a pattern.
        terms.add(~parameters.size());
        parameters.add(Nodes.toTerm(node));
      } else {
        terms.add(node);
      }
    }
  }

  private PreparedSearch<Term> prepare(Shape shape) {
    Function<Object, Term> term =
        item -> item instanceof Node node ? Nodes.toTerm(node) : Variable.named(item.toString());
    Structure.Builder<Term> pattern = Dataset.builder();
    Vector.ofAll(shape.terms)
        .init()
        .grouped(shape.isNamed ? 4 : 3)
        .forEach(
            fact ->
                pattern.add(
                    new Fact<>(shape.isNamed ? Dataset.QUAD : Dataset.TRIPLE, fact.map(term))));
    return Dataset.category()
        .prepare(
            Dataset.of(pattern.build()),
            data,
            Condition.always(),
            Vector.tabulate(shape.parameters.size(), index -> term.apply(~index)),
            Vector.tabulate(shape.variables.size(), term));
  }

  private static Iterator<Binding> run(
      PreparedSearch<Term> search,
      Shape shape,
      Binding given,
      Consumer<PreparedSearch<Term>> release) {
    search.start(shape.parameters);
    return new AbstractIterator<>() {
      @Override
      protected @Nullable Binding computeNext() {
        if (!search.next()) {
          release.accept(search);
          return endOfData();
        }
        BindingBuilder binding = Binding.builder(given);
        for (int i = 0; i < shape.variables.size(); i++) {
          binding.add(shape.variables.get(i), Nodes.toNode(search.get(i)));
        }
        return binding.build();
      }
    };
  }
}
