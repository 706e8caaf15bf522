package dev.poim.cypher;

import dev.poim.cypher.internal.syntax.Parser;
import dev.poim.cypher.internal.syntax.Statement;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.models.Value;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Compiles Cypher. A fault in the text, or a feature that is not supported, is an {@link
 * InputException} that names it.
 */
public final class Cypher {
  private Cypher() {}

  /** A query with no parameter. */
  public static CypherQuery query(String text) {
    return query(Source.ofText("query", text), Map.of());
  }

  /** A query with parameters. */
  public static CypherQuery query(String text, Map<String, ?> parameters) {
    return query(Source.ofText("query", text), parameters);
  }

  /**
   * A query, or a script of several statements.
   *
   * @param parameters each null, a map, a list, or what {@link Value#of} takes
   */
  public static CypherQuery query(Source source, Map<String, ?> parameters) {
    Parser parser = new Parser(source.name(), source.read(), parameters);
    Seq<Statement> statements =
        Vector.ofAll(
            Stream.generate(parser::next).takeWhile(Option::isDefined).map(Option::get).toList());
    if (statements.isEmpty()) {
      throw new InputException(
          source.name(),
          "there is no query in it"
              + (parser.warning().isEmpty()
                  ? ""
                  : ", and a statement about indexes, constraints or transactions is not supported"));
    }
    return new CypherQuery(source.name(), statements, parser.warning());
  }

  /** The value that a Cypher literal spells, such as {@code [1, 'a']}, for use as a parameter. */
  public static Object literal(String text) {
    return new Parser("literal", text, Map.of()).constant();
  }
}
