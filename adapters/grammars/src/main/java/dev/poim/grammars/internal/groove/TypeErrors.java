package dev.poim.grammars.internal.groove;

import dev.poim.grammars.internal.text.Names;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which a graph can break the multiplicities and compositions of its type graph. */
final class TypeErrors {
  private static final Pattern BOUNDS = Pattern.compile("(?:(\\d{1,9})\\.\\.)?(\\d{1,9}|\\*)");

  private final Schema schema;
  private final Scope scope;

  private TypeErrors(Schema schema, Scope scope) {
    this.schema = schema;
    this.scope = scope;
  }

  static Seq<Conjunction> of(Schema schema) {
    Names names = new Names();
    TypeErrors errors = new TypeErrors(schema, new Scope(name -> names.freshWord("_" + name)));
    Seq<TypeGraph.Edge> edges = schema.types.edges();
    Seq<TypeGraph.Edge> parts = edges.filter(edge -> edge.origin().bounds().containsKey("part"));
    return edges
        .flatMap(edge -> Vector.of("in", "out").flatMap(side -> errors.miscounted(edge, side)))
        .appendAll(Option.when(!parts.isEmpty(), () -> errors.cycle(parts)));
  }

  private static Regex type(String name) {
    return new Regex.Atom(Label.type(name), false);
  }

  private Option<Conjunction> miscounted(TypeGraph.Edge edge, String side) {
    String given = edge.origin().bounds().get(side);
    if (given == null) {
      return Option.none();
    }
    Matcher bounds = BOUNDS.matcher(given);
    if (!bounds.matches()) {
      throw edge.origin().fault(given + " is no multiplicity such as 1, 0..1 or 2..*");
    }
    String most = bounds.group(2);
    String least = Option.of(bounds.group(1)).getOrElse(most.equals("*") ? "0" : most);
    if (least.equals("0") && most.equals("*")) {
      return Option.none();
    }
    boolean isOut = side.equals("out");
    if (!isOut && edge.sort() != Sort.NODE) {
      throw edge.origin().unsupported("a bound on the edges into a value");
    }
    Walks walks = new Walks(schema, scope, edge.origin());
    Walks.End from = new Walks.End(scope.fresh("source"), Sort.NODE);
    Walks.End to = new Walks.End(scope.fresh("target"), edge.sort());
    Conjunction all = new Conjunction();
    Conjunction counted = new Conjunction();
    walks.single(type(edge.source()), from, from, isOut ? all : counted);
    if (edge.sort() == Sort.NODE) {
      walks.single(type(edge.target()), to, to, isOut ? counted : all);
    }
    walks.single(new Regex.Atom(edge.label(), false), from, to, counted);
    String count = counted.block("count");
    all.tests.add(
        least.equals(most)
            ? count + " != " + most
            : Vector.ofAll(Option.when(!least.equals("0"), count + " < " + least))
                .appendAll(Option.when(!most.equals("*"), count + " > " + most))
                .mkString(" or "));
    return Option.some(all);
  }

  private Conjunction cycle(Seq<TypeGraph.Edge> parts) {
    Regex step = new Regex.Choice(parts.map(edge -> new Regex.Atom(edge.label(), false)));
    Walks.End whole = new Walks.End(scope.fresh("whole"), Sort.NODE);
    Conjunction all = new Conjunction();
    all.nodes.add(whole.term());
    all.require(
        new Walks(schema, scope, parts.head().origin())
            .options(new Regex.Repeat(step, false), whole, whole));
    return all;
  }
}
