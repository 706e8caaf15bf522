package dev.poim.sparql.internal.syntax;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.category.LimitExceededException;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.expr.aggregate.AggCustom;
import org.apache.jena.sparql.function.FunctionRegistry;

/** Refuses what would let a query reach the network, or load a class or a script. */
public final class Safety {
  private static final List<String> STANDARD =
      List.of(
          "http://www.w3.org/2001/XMLSchema#",
          "http://www.w3.org/2005/xpath-functions#",
          "http://www.w3.org/2005/xpath-functions/math#");

  private static final int MOST_TRIPLES = 10_000;

  private Safety() {}

  public static Op checked(String source, Op op) {
    Transformer.transform(
        new TransformCopy() {
          @Override
          public Op transform(OpBGP basic) {
            if (basic.getPattern().size() > MOST_TRIPLES) {
              throw new LimitExceededException(
                  source + ": a basic pattern is beyond the limit of " + MOST_TRIPLES + " triples");
            }
            return basic;
          }

          @Override
          public Op transform(OpGroup group, Op inner) {
            for (ExprAggregator aggregate : group.getAggregators()) {
              if (aggregate.getAggregator() instanceof AggCustom custom) {
                throw new InputException(
                    source,
                    "the aggregate <"
                        + custom.getIRI()
                        + "> is refused: only those of SPARQL can be called");
              }
            }
            return super.transform(group, inner);
          }

          @Override
          public Op transform(OpService service, Op inner) {
            throw new InputException(
                source,
                "SERVICE is refused: a query opens no network connection; save the data and pass it with --data");
          }
        },
        new ExprTransformCopy() {
          @Override
          public Expr transform(ExprFunctionN function, ExprList arguments) {
            if (function instanceof E_Function named && !isStandard(named.getFunctionIRI())) {
              throw new InputException(
                  source,
                  "the function <"
                      + named.getFunctionIRI()
                      + "> is refused: only those of SPARQL, XML Schema and XPath can be called");
            }
            return super.transform(function, arguments);
          }
        },
        op);
    return op;
  }

  /** fn:apply calls whatever its argument names. */
  private static boolean isStandard(String iri) {
    return STANDARD.stream().anyMatch(iri::startsWith)
        && !iri.endsWith("#apply")
        && FunctionRegistry.get().isRegistered(iri);
  }

  /** The local file that an IRI of FROM or LOAD names. */
  public static Source localFile(String source, String keyword, String iri) {
    if (!iri.regionMatches(true, 0, "file:", 0, "file:".length())) {
      throw new InputException(
          source,
          keyword
              + " <"
              + iri
              + "> is refused: it is no local file, and a query opens no network connection");
    }
    try {
      Path file = Path.of(URI.create(URI.create(iri).toASCIIString()));
      checkArgument(
          !file.toString().startsWith("\\\\") && (Files.isRegularFile(file) || !Files.exists(file)),
          "it is no plain local file");
      return Source.of(file);
    } catch (IllegalArgumentException notLocal) {
      throw new InputException(
          source, keyword + " <" + iri + "> is refused: " + "it is no plain local file");
    }
  }
}
