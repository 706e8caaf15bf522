package dev.poim.sparql.internal.query;

import io.vavr.control.Option;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.sparql.core.Substitute;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;

/** One graph as ARQ sees it. Even a step of a property path is a search of our matcher. */
final class StoreGraph extends GraphBase {
  private final BasicPatternSearches searches;
  private final Option<Node> name;

  StoreGraph(BasicPatternSearches searches, Option<Node> name) {
    this.searches = searches;
    this.name = name;
  }

  boolean isDefault() {
    return name.isEmpty();
  }

  Iterator<Binding> solutions(List<Triple> pattern, Binding given) {
    return searches.solutions(name, pattern, given);
  }

  @Override
  protected ExtendedIterator<Triple> graphBaseFind(Triple wanted) {
    BiFunction<Node, String, Node> open =
        (node, variable) -> node.isConcrete() ? node : Var.alloc(variable);
    Triple pattern =
        Triple.create(
            open.apply(wanted.getSubject(), "s"),
            open.apply(wanted.getPredicate(), "p"),
            open.apply(wanted.getObject(), "o"));
    return WrappedIterator.create(solutions(List.of(pattern), BindingFactory.empty()))
        .mapWith(found -> Substitute.substitute(pattern, found));
  }
}
