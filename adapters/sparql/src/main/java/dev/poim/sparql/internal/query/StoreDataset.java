package dev.poim.sparql.internal.query;

import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.triples.Dataset;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.sparql.core.DatasetGraphCollection;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.TransactionalNotSupportedMixin;

/** A dataset as ARQ sees it. It is read-only, and for one run. */
final class StoreDataset extends DatasetGraphCollection implements TransactionalNotSupportedMixin {

  private final Set<Node> names;
  private final Map<Option<Node>, StoreGraph> graphs = new HashMap<>();
  private final BasicPatternSearches searches;

  StoreDataset(Dataset data) {

    this.names = data.names().map(Nodes::toNode).toJavaSet(LinkedHashSet::new);
    this.searches = new BasicPatternSearches(data);
  }

  private StoreGraph graph(Option<Node> name) {
    return graphs.computeIfAbsent(name, unused -> new StoreGraph(searches, name));
  }

  @Override
  public Graph getDefaultGraph() {
    return graph(Option.none());
  }

  @Override
  public Graph getUnionGraph() {
    return graph(Option.some(Quad.unionGraph));
  }

  @Override
  public Graph getGraph(Node name) {
    return graph(Option.some(name));
  }

  @Override
  public boolean containsGraph(Node name) {
    return names.contains(name);
  }

  @Override
  public Iterator<Node> listGraphNodes() {
    return names.iterator();
  }

  @Override
  public void addGraph(Node name, Graph graph) {
    throw new UnsupportedOperationException("read-only");
  }

  @Override
  public void removeGraph(Node name) {
    throw new UnsupportedOperationException("read-only");
  }

  @Override
  public PrefixMap prefixes() {
    return PrefixMapFactory.emptyPrefixMap();
  }

  @Override
  public boolean supportsTransactions() {
    return false;
  }

  @Override
  public boolean supportsTransactionAbort() {
    return false;
  }
}
