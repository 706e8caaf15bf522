package dev.poim.benchmarks;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.poim.rules.Calculus;
import dev.poim.sparql.Answer;
import dev.poim.sparql.Rdf;
import dev.poim.sparql.Sparql;
import dev.poim.sparql.SparqlQuery;
import dev.poim.structures.io.Source;
import dev.poim.triples.Dataset;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.QueryExecBuilder;
import org.eclipse.rdf4j.common.transaction.IsolationLevels;
import org.eclipse.rdf4j.query.GraphQuery;
import org.eclipse.rdf4j.query.QueryInterruptedException;
import org.eclipse.rdf4j.query.QueryResults;
import org.eclipse.rdf4j.query.TupleQuery;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.repository.sail.SailRepositoryConnection;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;
import org.eclipse.rdf4j.sail.memory.MemoryStore;

/**
 * Each engine's way to load a file and to compute a result in full. A query is parsed once, outside
 * the timing.
 */
final class Engines {
  private Engines() {}

  /** Includes the two index orders that the queries use. */
  static Dataset loadOurs(Path file) {
    Dataset data = Rdf.reader().read(Source.of(file)).dataset();
    for (String probe : List.of("ASK { ?x a ?y . ?y a ?z }", "ASK { ?x a ?y . ?y a ?x }")) {
      Sparql.query(probe, Map.of()).run(data, Calculus.DIRECT);
    }
    return data;
  }

  /** The result stays encoded: its terms are numbers, and only its size is read. */
  static Callable<Number> ours(Dataset data, String text, Calculus calculus) {
    SparqlQuery query = Sparql.query(text, Map.of());
    return () -> {
      Answer answer = query.run(data, calculus);
      return answer instanceof Answer.Graph graph
          ? graph.graph().size()
          : ((Answer.Table) answer).table().size();
    };
  }

  /** Builds every triple or row with all its terms, and keeps them, as the peers do. */
  static Callable<Number> oursDecoded(Dataset data, String text) {
    SparqlQuery query = Sparql.query(text, Map.of());
    return () -> {
      Answer answer = query.run(data, Calculus.DIRECT);
      List<?> view =
          answer instanceof Answer.Graph graph
              ? graph.graph().triples()
              : ((Answer.Table) answer).table().rows();
      return view.toArray().length;
    };
  }

  static Graph loadJena(Path file) {
    Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
    RDFParser.source(file).checking(false).parse(graph);
    return graph;
  }

  /** A hash set drops the duplicates, which is quicker than filling a graph with its indexes. */
  static Callable<Number> jena(Graph graph, String text) {
    Query query = QueryFactory.create(text);
    AtomicBoolean isFirst = new AtomicBoolean(true);
    return () -> {
      QueryExecBuilder builder = QueryExec.graph(graph).query(query);
      try (QueryExec run =
          (isFirst.getAndSet(false) ? builder.timeout(Bench.GIVES_UP, TimeUnit.SECONDS) : builder)
              .build()) {
        return query.isConstructType()
            ? Sets.newHashSet(run.constructTriples()).size()
            : (long) Lists.newArrayList(run.select()).size();
      } catch (QueryCancelledException late) {
        throw new TimeoutException();
      }
    };
  }

  static SailRepositoryConnection loadRdf4j(Path file) throws IOException {
    SailRepositoryConnection connection = new SailRepository(new MemoryStore()).getConnection();
    connection.setIsolationLevel(IsolationLevels.NONE);
    connection.getParserConfig().set(BasicParserSettings.VERIFY_URI_SYNTAX, false);
    connection.add(file.toFile(), RDFFormat.NTRIPLES);
    return connection;
  }

  static void close(SailRepositoryConnection connection) {
    connection.close();
    connection.getRepository().shutDown();
  }

  static Callable<Number> rdf4j(SailRepositoryConnection connection, String text) {
    var query = connection.prepareQuery(text);
    query.setMaxExecutionTime(Bench.GIVES_UP);
    return () -> {
      try {
        return query instanceof GraphQuery graph
            ? QueryResults.asSet(graph.evaluate()).size()
            : (long) QueryResults.asList(((TupleQuery) query).evaluate()).size();
      } catch (QueryInterruptedException late) {
        throw new TimeoutException();
      } finally {
        query.setMaxExecutionTime(0);
      }
    };
  }
}
