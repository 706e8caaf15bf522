package dev.poim.sparql.internal.query;

import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import dev.poim.rules.Calculus;
import dev.poim.rules.Poim;
import dev.poim.sparql.internal.rules.Branch;
import dev.poim.sparql.internal.write.BlankLabels;
import dev.poim.sparql.internal.write.TermText;
import dev.poim.structures.Fact;
import dev.poim.structures.Multirelation;
import dev.poim.structures.internal.algebra.Algebra;
import dev.poim.structures.internal.algebra.Elements;
import dev.poim.structures.internal.algebra.Operator;
import dev.poim.structures.io.InputException;
import dev.poim.triples.Dataset;
import dev.poim.triples.RelationalGraph;
import dev.poim.triples.Term;
import dev.poim.triples.Variable;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.apache.jena.atlas.io.IndentedLineBuffer;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.serializer.FmtExprSPARQL;
import org.apache.jena.sparql.serializer.SerializationContext;

/** What the parts of one run of a WHERE clause share. */
final class QueryRun {
  final WhereClause where;
  final Dataset data;
  final Calculus calculus;
  final Algebra<Term> algebra;
  final Formulas formulas;

  /** The prefixes are for a plan's text. */
  QueryRun(WhereClause where, Dataset data, Calculus calculus, Map<String, String> prefixes) {
    Supplier<TermText> text =
        Suppliers.memoize(() -> TermText.abbreviated(prefixes, new BlankLabels(data::hasElement)));
    this.where = where;
    this.data = data;
    this.calculus = calculus;
    this.algebra = new Algebra<>(data, term -> text.get().of(term));
    this.formulas = new Formulas(algebra, expression -> spell(expression, prefixes));
  }

  /** An expression on one line. The pattern of an EXISTS has its own steps in a plan. */
  private static String spell(Expr expression, Map<String, String> prefixes) {
    IndentedLineBuffer text = new IndentedLineBuffer();
    FmtExprSPARQL.format(
        text,
        expression,
        new SerializationContext(
            PrefixMapping.Factory.create()
                .setNsPrefixes(
                    Maps.filterKeys(prefixes, prefix -> prefix.matches("([A-Za-z]\\w*)?")))));
    return Ascii.truncate(text.asString().replaceAll("\\s*\\n\\s*", " "), 120, "...");
  }

  /** The rows of a table, for a variable of each column. */
  Operator values(int[] variables, int rows, BiFunction<Integer, Integer, Option<Term>> cells) {
    int[][] columns = new int[variables.length][rows];
    for (int column = 0; column < variables.length; column++) {
      for (int row = 0; row < rows; row++) {
        columns[column][row] =
            cells.apply(row, column).map(algebra.elements()::encode).getOrElse(Elements.UNBOUND);
      }
    }
    return algebra.values(variables, columns, rows);
  }

  /** The solutions of some rules, as Rel(H) of their results under the run's calculus. */
  Multirelation<Term> table(Seq<Branch> branches, Seq<Var> columns) {
    var category = Dataset.category();
    return Multirelation.concat(
        branches.map(
            branch -> {
              Seq<Fact<Term>> row =
                  Vector.ofAll(
                      RelationalGraph.template(
                              columns
                                  .filter(branch.bound()::containsKey)
                                  .map(column -> Variable.named(column.getName())))
                          .facts());
              return RelationalGraph.toMultirelation(
                  Poim.in(category)
                      .result(branch.rule(category, row), data, calculus)
                      .get()
                      .defaultGraph(),
                  columns.map(Var::getName));
            }));
  }

  /** Refuses something that only the direct calculus serves, unless that is the run's. */
  void requireDirect(String what) {
    if (calculus != Calculus.DIRECT) {
      throw new InputException(
          where.source,
          "the "
              + calculus.name().toLowerCase(Locale.ROOT)
              + "-level calculus cannot serve "
              + what
              + "; use --calculus direct");
    }
  }
}
