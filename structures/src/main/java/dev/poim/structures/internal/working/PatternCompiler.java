package dev.poim.structures.internal.working;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import dev.poim.category.Condition;
import dev.poim.structures.ComputedTest;
import dev.poim.structures.Expression;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.PathTest;
import dev.poim.structures.ValueTest;
import dev.poim.structures.internal.colimit.Embeddings;
import dev.poim.structures.internal.join.Modes;
import dev.poim.structures.internal.join.Query;
import dev.poim.structures.internal.store.Arrow;
import dev.poim.structures.internal.store.Ids;
import dev.poim.structures.internal.store.Interruption;
import dev.poim.structures.internal.store.Mapping;
import dev.poim.structures.internal.store.Store;
import dev.poim.structures.internal.working.Frame.Check;
import dev.poim.structures.internal.working.Frame.Sign;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Compiles the patterns, conditions and expressions of one rule into frames over one row of
 * registers.
 */
final class PatternCompiler<A> {
  final WorkingGraph<A> graph;
  final Host<A, ?> host;

  /** Every frame whose facts can bear on a match. The first is the rule's own. */
  final List<Frame> frames = new ArrayList<>();

  /** The groups of registers whose elements a test or an expression may tell apart. */
  final List<int[]> compared = new ArrayList<>();

  /** What each register holds at the start. */
  private final IntArrayList initial = new IntArrayList();

  private final Map<A, Integer> constants = new HashMap<>();
  private final int mostFrames;
  private boolean isPossible = true;

  PatternCompiler(WorkingGraph<A> graph, Host<A, ?> host, int mostFrames) {
    this.mostFrames = mostFrames;
    this.graph = graph;
    this.host = host;
  }

  /** Can the engine match all that it was given, and tell what that depends on? */
  boolean isPossible() {
    return isPossible;
  }

  int[] newRegisters() {
    return initial.toIntArray();
  }

  boolean isConstant(int slot) {
    return constants.containsValue(slot);
  }

  Frame root(Store<A> pattern, Condition<Homomorphism<A>> condition, Sign sign) {
    Frame frame = new Frame(pattern, null, sign);
    Arrays.fill(frame.slots, -1);
    return complete(
        frame, pattern, Store.empty(pattern.signature(), pattern.dictionary()), condition);
  }

  Frame extend(
      Frame outer, Homomorphism<A> extension, Condition<Homomorphism<A>> condition, Sign sign) {
    Store<A> smaller = patternOf(outer);
    Arrow<A> given = host.arrow(extension);
    isPossible &= given.source().equals(smaller);
    if (!isPossible) {
      return new Frame(smaller, outer, sign);
    }
    Arrow<A> arrow = given.from(smaller);
    Store<A> larger = arrow.target();
    Frame frame = new Frame(larger, outer, sign);
    Arrays.setAll(frame.slots, position -> constantSlot(larger, position));
    for (int position = 0; position < outer.slots.length; position++) {
      int inner = larger.position(arrow.apply(smaller.elements()[position]));
      if (frame.slots[inner] < 0) {
        frame.slots[inner] = outer.slots[position];
      } else if (frame.slots[inner] != outer.slots[position]) {
        frame.checks.add(same(frame.slots[inner], outer.slots[position]));
      }
    }
    return complete(frame, larger, Embeddings.image(arrow), condition);
  }

  @SuppressWarnings("unchecked") // One compiler's frames have one type of attribute.
  Store<A> patternOf(Frame frame) {
    return (Store<A>) frame.pattern;
  }

  private int constantSlot(Store<A> pattern, int position) {
    A element = pattern.dictionary().decode(pattern.elements()[position]);
    return !host.fixed().contains(element)
        ? -1
        : constants.computeIfAbsent(element, constant -> newSlot(graph.elements.of(constant)));
  }

  private int newSlot(int value) {
    initial.add(value);
    return initial.size() - 1;
  }

  private Frame complete(
      Frame frame, Store<A> pattern, Store<A> known, Condition<Homomorphism<A>> condition) {
    Interruption.check();
    isPossible &= pattern.size() <= 4 * Search.MOST_FACTS && frames.size() < mostFrames;
    if (!isPossible) {
      // It is never searched, but its caller still names its registers.
      Arrays.fill(frame.slots, 0);
      return frame;
    }
    frames.add(frame);
    for (int position = 0; position < frame.slots.length; position++) {
      frame.slots[position] =
          frame.slots[position] >= 0 ? frame.slots[position] : constantSlot(pattern, position);
      if (frame.slots[position] < 0) {
        frame.slots[position] = newSlot(0);
        frame.own.set(frame.slots[position]);
      }
    }
    for (Query.Requirement fact : Query.requirements(pattern)) {
      if (!known
          .table(fact.relation)
          .contains(Mapping.map(fact.slots, position -> pattern.elements()[position]))) {
        frame.atoms.add(
            new Frame.Atom(
                fact.relation,
                graph.tables[fact.relation],
                Mapping.map(fact.slots, position -> frame.slots[position]),
                graph.signature.relations().get(fact.relation).keyLength()));
      }
    }
    isPossible &= frame.atoms.size() <= Search.MOST_FACTS;
    frame.checks.addAll(checks(frame, condition, frame.sign, true));
    return frame;
  }

  private List<Check> checks(
      Frame frame, Condition<Homomorphism<A>> condition, Sign sign, boolean isDemanded) {
    List<Check> checks = new ArrayList<>();
    for (Condition<Homomorphism<A>> part : condition.conjuncts()) {
      if (part instanceof Condition.OfMode<Homomorphism<A>> of) {
        Modes.apart(frame.pattern, of.mode())
            .forEach(group -> addDistinct(frame, group, sign, checks));
      } else if (part instanceof Condition.Not<Homomorphism<A>> not) {
        Check inner = all(checks(frame, not.inner(), sign.negated(), false));
        checks.add(new Check(inner.reads(), inner.test().negate()));
      } else if (part instanceof Condition.Exists<Homomorphism<A>> exists) {
        Frame inner = extend(frame, exists.extension(), exists.inner(), sign);
        checks.add(new Check(inner.reads(), search(inner)::exists));
      } else if (part instanceof PathTest<A> test) {
        PathSearch path = path(frame, test, sign);
        checks.add(new Check(Frame.setOf(path.from, path.to), path::holds));
        if (isDemanded) {
          frame.paths.put(checks.get(checks.size() - 1), path);
        }
      } else {
        checks.add(test(frame, (Condition.Test<Homomorphism<A>>) part, sign));
      }
    }
    return checks;
  }

  Search search(Frame frame) {
    return Search.in(graph, frame, frame.own);
  }

  private static Check same(int first, int second) {
    return new Check(
        Frame.setOf(first, second), registers -> registers[first] == registers[second]);
  }

  private static Check all(List<Check> checks) {
    if (checks.size() == 1) {
      return checks.get(0);
    }
    BitSet reads = new BitSet();
    checks.forEach(check -> reads.or(check.reads()));
    return new Check(
        reads,
        registers -> {
          for (int i = 0; i < checks.size(); i++) {
            if (!checks.get(i).test().test(registers)) {
              return false;
            }
          }
          return true;
        });
  }

  private void addDistinct(Frame frame, List<int[]> group, Sign sign, List<Check> checks) {
    for (int i = 0; i < group.size(); i++) {
      int[] one = group.get(i);
      for (int[] other : group.subList(0, i)) {
        Check equal =
            all(
                IntStream.range(0, one.length)
                    .mapToObj(column -> same(frame.slots[one[column]], frame.slots[other[column]]))
                    .toList());
        checks.add(new Check(equal.reads(), equal.test().negate()));
        if (sign != Sign.FORBIDS) {
          compared.add(equal.reads().stream().toArray());
        }
      }
    }
  }

  private int slotOf(Frame frame, A element) {
    int id = patternOf(frame).find(element);
    checkArgument(id != Ids.NONE || !isPossible, "%s is not in the pattern", element);
    return id == Ids.NONE ? 0 : frame.slots[frame.pattern.position(id)];
  }

  private PathSearch path(Frame frame, PathTest<A> test, Sign sign) {
    List<PathSearch.Step> steps = new ArrayList<>();
    for (PathTest.Step<A> step : test.steps()) {
      Frame own = root(host.store(step.pattern()), step.condition(), sign);
      int from = slotOf(own, step.from());
      int to = slotOf(own, step.to());
      isPossible &= own.own.get(from) && own.own.get(to);
      IntFunction<Search> given =
          end -> {
            BitSet free = (BitSet) own.own.clone();
            free.clear(end);
            return Search.in(graph, own, free);
          };
      if (isPossible) {
        steps.add(new PathSearch.Step(from, to, given.apply(from), given.apply(to)));
      }
    }
    return new PathSearch(
        graph, slotOf(frame, test.from()), slotOf(frame, test.to()), steps, test.length());
  }

  private Check test(Frame frame, Condition.Test<Homomorphism<A>> test, Sign sign) {
    if (test instanceof ValueTest<A> onValues) {
      int[] slots =
          Ints.toArray(onValues.elements().map(element -> slotOf(frame, element)).asJava());
      if (!onValues.isSameness() || sign != Sign.ALLOWS) {
        compared.add(slots);
      }
      return onValues.isSameness()
          ? same(slots[0], slots[1])
          : new Check(
              Frame.setOf(slots),
              registers -> onValues.predicate().test(attributes(registers, slots)));
    }
    if (test instanceof ComputedTest<A> computed) {
      Function<int[], A> value = expression(frame, computed.expression(), true);
      return new Check(
          Frame.setOf(frame.slots), registers -> computed.predicate().test(value.apply(registers)));
    }
    isPossible &= test.isLocal();
    compared.add(frame.slots);
    return new Check(Frame.setOf(frame.slots), registers -> test.holds(match(frame, registers)));
  }

  private List<A> attributes(int[] registers, int[] slots) {
    List<A> values = new ArrayList<>(slots.length);
    for (int slot : slots) {
      values.add(graph.elements.attribute(registers[slot]));
    }
    return values;
  }

  /**
   * An expression as a function of the registers.
   *
   * @param mustBeSeenThrough does a match depend on it, so that what it reads must be known?
   */
  Function<int[], A> expression(Frame frame, Expression<A> expression, boolean mustBeSeenThrough) {
    if (expression instanceof Expression.ImageOf<A> image) {
      int slot = slotOf(frame, image.element());
      compared.add(new int[] {slot});
      return registers -> graph.elements.attribute(registers[slot]);
    }
    if (expression instanceof Expression.Call<A> call) {
      List<Function<int[], A>> arguments =
          call.arguments()
              .map(argument -> expression(frame, argument, mustBeSeenThrough))
              .toJavaList();
      return registers -> {
        List<A> values = new ArrayList<>(arguments.size());
        for (int i = 0; i < arguments.size(); i++) {
          values.add(arguments.get(i).apply(registers));
        }
        return call.function().apply(values);
      };
    }
    if (expression instanceof Expression.Count<A> count) {
      Search search = search(extend(frame, count.extension(), count.condition(), Sign.EITHER));
      return registers -> count.spelling().apply(search.count(registers));
    }
    if (expression instanceof Expression.Aggregate<A> aggregate) {
      Frame inner = extend(frame, aggregate.extension(), aggregate.condition(), Sign.EITHER);
      Function<int[], A> term = expression(inner, aggregate.term(), mustBeSeenThrough);
      Search search = search(inner);
      return registers -> {
        List<A> values = new ArrayList<>();
        search.run(registers, found -> !values.add(term.apply(found)));
        return aggregate.function().apply(values);
      };
    }
    isPossible &= !mustBeSeenThrough;
    return registers -> expression.at(match(frame, registers));
  }

  /** The match in the registers. The graph behind it is built only if someone looks. */
  Homomorphism<A> match(Frame frame, int[] registers) {
    Store<A> pattern = patternOf(frame);
    List<A> images = attributes(registers, frame.slots);
    Supplier<Store<A>> state = graph.history.now();
    return host.morphism(
        () -> {
          Store<A> data = state.get();
          return new Arrow<>(
              pattern,
              data,
              Mapping.on(pattern, images.stream().mapToInt(data.dictionary()::find).toArray()));
        },
        element -> {
          int position = pattern.position(pattern.dictionary().find(element));
          return position < 0 ? null : images.get(position);
        });
  }
}
