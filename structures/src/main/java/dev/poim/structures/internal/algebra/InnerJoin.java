package dev.poim.structures.internal.algebra;

import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.store.UnionFind;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The join of several operators. Basic patterns that share a variable become one, and the rest is
 * ordered by expected rows.
 */
final class InnerJoin extends Operator {
  /** With no more parts than this, each is tried as the first. */
  private static final int FEW_PARTS = 8;

  /** The matcher orders more patterns than this faster, as one. */
  private static final int MOST_PATTERNS = 32;

  private final List<Operator> parts;

  private InnerJoin(
      List<Operator> parts, VariableSet certain, VariableSet possible, VariableSet mentioned) {
    super(parts.get(0).algebra, certain, possible, mentioned);
    this.parts = parts;
  }

  static Operator of(Algebra<?> algebra, List<Operator> operands) {
    List<Operator> parts = new ArrayList<>();
    List<Match> matches = new ArrayList<>();
    VariableSet certain = VariableSet.NONE;
    VariableSet possible = VariableSet.NONE;
    VariableSet mentioned = VariableSet.NONE;
    for (Operator operand : operands) {
      for (Operator part : operand instanceof InnerJoin join ? join.parts : List.of(operand)) {
        if (part instanceof Match match) {
          matches.add(match);
        } else if (!(part instanceof Values values && values.isUnit())) {
          parts.add(part);
        }
      }
      certain = certain.plus(operand.certain);
      possible = possible.plus(operand.possible);
      mentioned = mentioned.plus(operand.mentioned);
    }
    parts.addAll(0, connected(algebra, matches));
    return parts.isEmpty()
        ? algebra.unit()
        : parts.size() == 1 ? parts.get(0) : new InnerJoin(parts, certain, possible, mentioned);
  }

  /** One pattern for each connected group. One that has no variable goes with the first. */
  private static List<Match> connected(Algebra<?> algebra, List<Match> matches) {
    if (matches.size() < 2) {
      return matches;
    }
    UnionFind groups = new UnionFind(matches.size());
    Int2IntOpenHashMap firstUse = new Int2IntOpenHashMap();
    for (int index = 0; index < matches.size(); index++) {
      for (int variable : matches.get(index).certain.toArray()) {
        firstUse.putIfAbsent(variable, index);
        groups.union(index, firstUse.get(variable));
      }
      groups.union(index, matches.get(index).certain.isEmpty() ? 0 : index);
    }
    boolean areMany =
        IntStream.range(0, matches.size()).filter(index -> groups.find(index) == index).count()
            > MOST_PATTERNS;
    List<List<Match>> members = new ArrayList<>();
    for (int index = 0; index < matches.size(); index++) {
      members.add(new ArrayList<>());
      members.get(areMany ? 0 : groups.find(index)).add(matches.get(index));
    }
    List<Match> merged = new ArrayList<>();
    for (List<Match> group : members) {
      List<Match.Atom> atoms = new ArrayList<>();
      List<Formula> conditions = new ArrayList<>();
      VariableSet variables = VariableSet.NONE;
      for (Match match : group) {
        atoms.addAll(match.atoms);
        conditions.addAll(match.conditions);
        variables = variables.plus(match.certain);
      }
      if (!group.isEmpty()) {
        merged.add(new Match(algebra, atoms, conditions, variables));
      }
    }
    return merged;
  }

  @Override
  boolean accepts(Flow in, Demand demand) {
    return true;
  }

  @Override
  Flow pipe(Flow in, Demand demand) {
    List<Operator> order = order(in.possible);
    Demand[] demands = new Demand[order.size()];
    demands[order.size() - 1] = demand;
    for (int index = order.size() - 1; index > 0; index--) {
      demands[index - 1] = demands[index].sifted(order.get(index).mentioned);
    }
    Flow flow = in;
    for (int index = 0; index < order.size(); index++) {
      Operator part = order.get(index);
      flow = part.joinTo(flow, demands[index]);
      // What only repeats a row must not be multiplied by the parts to come.
      if (index == 0
          && in.isUnit()
          && demand.ignoresRepeats()
          && !demands[0].needed().containsAll(part.possible)
          && !part.possible.meets(order.get(1).mentioned)) {
        flow = Distinct.of(flow, demands[0]);
      }
      flow = index == 0 ? flow.spread(demand) : flow;
    }
    return flow;
  }

  private List<Operator> order(VariableSet given) {
    for (Operator part : parts) {
      if (part.isOrdered() && !given.meets(mentioned)) {
        return startingWith(part, given);
      }
    }
    List<Operator> best = startingWith(null, given);
    for (Operator first : parts.size() <= FEW_PARTS ? parts : List.<Operator>of()) {
      List<Operator> order = startingWith(first, given);
      best = rows(order, given, true) < rows(best, given, true) ? order : best;
    }
    return best;
  }

  /** Next comes the part with the fewest rows for each row so far. */
  private List<Operator> startingWith(@Nullable Operator first, VariableSet given) {
    List<Operator> order = new ArrayList<>();
    List<Operator> left = new ArrayList<>(parts);
    for (VariableSet bound = given; !left.isEmpty(); ) {
      Interruption.check();
      VariableSet known = bound;
      Operator next =
          order.isEmpty() && first != null
              ? first
              : Collections.min(left, Comparator.comparingDouble(part -> part.rowsFor(known)));
      left.remove(next);
      order.add(next);
      bound = bound.plus(next.possible);
    }
    return order;
  }

  /** The expected rows after the last part, or the sum of those after each. */
  private static double rows(List<Operator> order, VariableSet given, boolean sums) {
    double rows = 1;
    double sum = 0;
    VariableSet bound = given;
    for (Operator part : order) {
      rows = Math.min(Double.MAX_VALUE, rows * part.rowsFor(bound));
      sum += rows;
      bound = bound.plus(part.possible);
    }
    return sums ? sum : rows;
  }

  @Override
  double estimate(VariableSet given) {
    return rows(order(given), given, false);
  }

  @Override
  @Nullable Operator push(Formula condition) {
    for (int index = 0; index < parts.size(); index++) {
      if (seesAllIn(parts.get(index), condition)) {
        return replacing(index, parts.get(index).where(condition), condition);
      }
    }
    int[] read = condition.variables;
    for (int index = 0; condition.isSameness && index < parts.size(); index++) {
      Operator part = parts.get(index);
      if (part.certain.contains(read[0]) && certain.contains(read[1])) {
        return replacing(index, part.copy(read[0], read[1]), condition);
      }
    }
    return null;
  }

  private Operator replacing(int index, Operator part, Formula condition) {
    List<Operator> changed = new ArrayList<>(parts);
    changed.set(index, part);
    return new InnerJoin(changed, certain, possible, mentioned.plus(condition.mentioned));
  }
}
