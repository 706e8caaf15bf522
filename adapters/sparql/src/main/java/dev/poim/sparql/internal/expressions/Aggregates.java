package dev.poim.sparql.internal.expressions;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import dev.poim.structures.internal.algebra.Aggregate;
import dev.poim.structures.internal.algebra.ElementCache;
import dev.poim.structures.internal.algebra.Elements;
import dev.poim.structures.internal.algebra.SortKey;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.LongToIntFunction;
import java.util.function.Supplier;
import org.apache.jena.query.QueryBuildException;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.AggAvg;
import org.apache.jena.sparql.expr.aggregate.AggAvgDistinct;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.apache.jena.sparql.expr.aggregate.AggCountDistinct;
import org.apache.jena.sparql.expr.aggregate.AggCountVar;
import org.apache.jena.sparql.expr.aggregate.AggCountVarDistinct;
import org.apache.jena.sparql.expr.aggregate.AggGroupConcat;
import org.apache.jena.sparql.expr.aggregate.AggGroupConcatDistinct;
import org.apache.jena.sparql.expr.aggregate.AggMax;
import org.apache.jena.sparql.expr.aggregate.AggMaxDistinct;
import org.apache.jena.sparql.expr.aggregate.AggMin;
import org.apache.jena.sparql.expr.aggregate.AggMinDistinct;
import org.apache.jena.sparql.expr.aggregate.AggSample;
import org.apache.jena.sparql.expr.aggregate.AggSampleDistinct;
import org.apache.jena.sparql.expr.aggregate.AggSum;
import org.apache.jena.sparql.expr.aggregate.AggSumDistinct;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.jspecify.annotations.Nullable;

/**
 * SPARQL's set functions, for the algebra. An unbound cell is an error: COUNT, MAX and SAMPLE pass
 * over it, and the others have no value.
 */
public final class Aggregates {
  private Aggregates() {}

  /**
   * The aggregate that gives a variable its value from some arguments: one, or for {@code *} those
   * in scope.
   */
  public static Aggregate of(
      Aggregator function, int variable, int[] arguments, Elements<Term> elements) {
    Supplier<String> text = function::toString;
    LongToIntFunction integer = number -> elements.encode(TermValues.integer(number));
    if (function instanceof AggCount || function instanceof AggCountVar) {
      return Aggregate.count(
          text, variable, function instanceof AggCount ? -1 : arguments[0], integer);
    }
    if (function instanceof AggCountDistinct || function instanceof AggCountVarDistinct) {
      return Aggregate.countDistinct(
          text, variable, arguments, function instanceof AggCountVarDistinct, integer);
    }
    if (function instanceof AggMin
        || function instanceof AggMinDistinct
        || function instanceof AggMax
        || function instanceof AggMaxDistinct) {
      return Aggregate.first(
          text,
          variable,
          sortKey(
              text,
              arguments[0],
              function instanceof AggMax || function instanceof AggMaxDistinct,
              elements));
    }
    if (function instanceof AggSample || function instanceof AggSampleDistinct) {
      return Aggregate.first(
          text,
          variable,
          new SortKey<>(
              text,
              arguments[0],
              cell -> cell == Elements.UNBOUND,
              Comparator.<Boolean>naturalOrder()));
    }
    boolean isDistinct =
        function instanceof AggSumDistinct
            || function instanceof AggAvgDistinct
            || function instanceof AggGroupConcatDistinct;
    Aggregate.Repeats repeats = isDistinct ? Aggregate.Repeats.DROPPED : Aggregate.Repeats.COUNTED;
    if (function instanceof AggGroupConcat || function instanceof AggGroupConcatDistinct) {
      String separator =
          function instanceof AggGroupConcat plain
              ? plain.getSeparator()
              : ((AggGroupConcatDistinct) function).getSeparator();
      return new Aggregate(
          text,
          variable,
          arguments,
          repeats,
          () -> new Concatenation(separator == null ? " " : separator, elements));
    }
    boolean isMean = function instanceof AggAvg || function instanceof AggAvgDistinct;
    if (!isMean && !(function instanceof AggSum || function instanceof AggSumDistinct)) {
      throw new QueryBuildException(
          "the aggregate "
              + function.getName()
              + " is refused: only those of SPARQL can be called");
    }
    return new Aggregate(text, variable, arguments, repeats, () -> new Sum(isMean, elements));
  }

  public static SortKey<TermOrder> sortKey(
      Supplier<String> text, int variable, boolean isDescending, Elements<Term> elements) {
    return new SortKey<TermOrder>(
        text,
        variable,
        cell -> TermOrder.of(cell == Elements.UNBOUND ? null : elements.decode(cell)),
        isDescending ? Comparator.reverseOrder() : Comparator.naturalOrder(),
        new SortKey.Spelling(
            cell ->
                cell == Elements.UNBOUND ? new byte[0] : TermOrder.spelling(elements.packed(cell)),
            isDescending));
  }

  /** Small integers are added as longs, and the other numbers as Jena adds them. */
  private static final class Sum implements Aggregate.Accumulator {
    private static final int MOST_BITS = 31;

    /** Below this, adding a small integer with a small weight cannot overflow. */
    private static final long SAFE = 1L << 62;

    private record Summand(boolean isSmall, long small, NodeValue value) {}

    private final boolean isMean;
    private final Elements<Term> elements;
    private final IntFunction<Summand> summands;
    private final Map<List<Long>, Integer> results = new HashMap<>();
    private final BitSet failed = new BitSet();
    private final List<@Nullable NodeValue> rests = new ArrayList<>();
    private long[] sums = new long[0];
    private long[] counts = new long[0];

    Sum(boolean isMean, Elements<Term> elements) {
      this.isMean = isMean;
      this.elements = elements;
      this.summands =
          new ElementCache<>(
              cell -> {
                NodeValue value =
                    cell == Elements.UNBOUND
                        ? NodeValue.FALSE
                        : TermValues.toValue(elements.decode(cell));
                boolean isSmall = value.isInteger() && value.getInteger().bitLength() < MOST_BITS;
                return new Summand(isSmall, isSmall ? value.getInteger().longValue() : 0, value);
              });
    }

    @Override
    public void reserve(int groups) {
      if (groups > sums.length) {
        sums = Arrays.copyOf(sums, Ints.saturatedCast(2L * groups));
        counts = Arrays.copyOf(counts, sums.length);
        rests.addAll(Collections.nCopies(sums.length - rests.size(), null));
      }
    }

    @Override
    public void add(int[] groups, int[][] arguments, long @Nullable [] weights, int rows) {
      for (int row = 0; row < rows; row++) {
        int group = groups[row];
        long weight = weights == null ? 1 : weights[row];
        Summand summand = summands.apply(arguments[0][row]);
        counts[group] += weight;
        if (summand.isSmall && weight <= Integer.MAX_VALUE && Math.abs(sums[group]) < SAFE) {
          sums[group] += weight * summand.small;
        } else {
          addSlowly(group, summand.value, weight);
        }
      }
    }

    private void addSlowly(int group, NodeValue value, long weight) {
      if (value.isNumber()) {
        NodeValue all =
            weight == 1 ? value : XSDFuncOp.numMultiply(value, NodeValue.makeInteger(weight));
        NodeValue rest = rests.get(group);
        rests.set(group, rest == null ? all : XSDFuncOp.numAdd(rest, all));
      } else {
        failed.set(group);
      }
    }

    @Override
    public int result(int group) {
      NodeValue rest = rests.get(group);
      return failed.get(group)
          ? Elements.UNBOUND
          : rest != null
              ? encode(XSDFuncOp.numAdd(NodeValue.makeInteger(sums[group]), rest), counts[group])
              : results.computeIfAbsent(
                  List.of(sums[group], isMean ? counts[group] : 0),
                  unused -> encode(NodeValue.makeInteger(sums[group]), counts[group]));
    }

    private int encode(NodeValue sum, long count) {
      return elements.encode(
          requireNonNull(
              TermValues.toTerm(
                  isMean && count > 0
                      ? XSDFuncOp.numDivide(sum, NodeValue.makeInteger(count))
                      : sum)));
    }
  }

  private static final class Concatenation implements Aggregate.Accumulator {
    private final String separator;
    private final Elements<Term> elements;
    private final IntFunction<Term> terms;
    private final BitSet failed = new BitSet();

    /** Each starts with one separator too many. */
    private final List<StringBuilder> texts = new ArrayList<>();

    Concatenation(String separator, Elements<Term> elements) {
      this.separator = separator;
      this.elements = elements;
      this.terms = new ElementCache<>(elements::decode);
    }

    @Override
    public void reserve(int groups) {
      while (texts.size() < groups) {
        texts.add(new StringBuilder());
      }
    }

    @Override
    public void add(int[] groups, int[][] arguments, long @Nullable [] weights, int rows) {
      for (int row = 0; row < rows; row++) {
        Term term = arguments[0][row] == Elements.UNBOUND ? null : terms.apply(arguments[0][row]);
        String text =
            term instanceof Literal literal
                ? literal.lexicalForm()
                : term instanceof Iri iri ? iri.value() : null;
        if (text == null) {
          failed.set(groups[row]);
        } else if (!text.isEmpty() || !separator.isEmpty()) {
          for (long left = weights == null ? 1 : weights[row]; left > 0; left--) {
            TermValues.checkLength(texts.get(groups[row]).append(separator).append(text));
          }
        }
      }
    }

    @Override
    public int result(int group) {
      StringBuilder text = texts.get(group);
      return failed.get(group)
          ? Elements.UNBOUND
          : elements.encode(
              Literal.of(text.substring(Math.min(text.length(), separator.length()))));
    }
  }
}
