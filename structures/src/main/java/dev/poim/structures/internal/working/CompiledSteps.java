package dev.poim.structures.internal.working;

import com.google.common.base.Suppliers;
import dev.poim.category.NestedSchema;
import dev.poim.category.Rate;
import dev.poim.category.RuleSchema;
import dev.poim.category.Span;
import dev.poim.category.inplace.Recipe;
import dev.poim.category.inplace.Steps;
import dev.poim.structures.ComputedRate;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The steps of one rule on a working graph. */
final class CompiledSteps<A, S extends Structure<A>> implements Steps<S, Homomorphism<A>> {
  /** After this many more draws than there are candidates, all the steps are listed instead. */
  private static final int SPARE_DRAWS = 64;

  /**
   * A path is compiled anew wherever it is used, so paths of paths multiply. The definition follows
   * each only once.
   */
  private static final int MOST_FRAMES = 2_000;

  private final WorkingGraph<A> graph;
  private final Frame root;
  private final CopyList list;
  private final StepTaker<A, S> taker;
  private final int[] registers;
  private final Search search;
  private final MatchSource<CandidateStack> forTests;
  private final MatchSource<CandidateStack> forAny;
  private final MatchSource<CandidatePool> forDraws;

  /** The rate of a match, unless it is the same for all. */
  private final @Nullable ToDoubleFunction<int[]> rate;

  private final double commonRate;
  private final Predicate<int[]> planFirst = this::planFirst;

  /** How much a match counts in a draw, unless all count the same. */
  private final @Nullable ToDoubleFunction<int[]> weight;

  private CompiledSteps(
      PatternCompiler<A> compiler,
      CopyList list,
      StepTaker<A, S> taker,
      @Nullable ToDoubleFunction<int[]> rate,
      double commonRate) {
    this.graph = compiler.graph;
    this.root = list.levels.get(0).frame;
    this.list = list;
    this.taker = taker;
    this.rate = rate;
    this.commonRate = commonRate;
    this.registers = compiler.newRegisters();
    this.search = compiler.search(root).rolling();
    this.weight =
        rate != null
            ? match -> list.isPossible(match) ? rate.applyAsDouble(match) * list.count(match) : 0
            : list.hasChoices() ? list::count : null;
    Supplier<Triggers> triggers = Suppliers.memoize(() -> new Triggers(compiler));
    Supplier<KeptMatches<CandidateStack>> stacked =
        () ->
            new KeptMatches<>(
                graph, root, triggers.get(), registers, CandidateStack::new, match -> 1);
    this.forTests = new MatchSource<>(graph, root, stacked);
    this.forAny = new MatchSource<>(graph, root, stacked);
    this.forDraws =
        new MatchSource<>(
            graph,
            root,
            () ->
                new KeptMatches<>(
                    graph,
                    root,
                    triggers.get(),
                    registers,
                    width -> new CandidatePool(width, weight != null, graph::warm),
                    weight == null ? match -> 1 : weight));
  }

  /** None for a pattern that is very large, or a condition or a rate that may read anything. */
  static <A, S extends Structure<A>> Option<Steps<S, Homomorphism<A>>> of(
      WorkingGraph<A> graph, Host<A, S> host, Recipe<S, Homomorphism<A>> recipe) {
    PatternCompiler<A> compiler = new PatternCompiler<>(graph, host, MOST_FRAMES);
    Frame root =
        compiler.root(
            host.store(recipe.rule().fold(Span::leftFoot, RuleSchema::pattern)),
            recipe.condition(),
            Frame.Sign.ALLOWS);
    CopyList list =
        new CopyList(
            compiler,
            root,
            recipe.rule().getOrNull() instanceof NestedSchema<S, Homomorphism<A>> nested
                ? nested.inner()
                : Vector.empty());
    StepTaker<A, S> taker = new StepTaker<>(compiler, host, list, recipe);
    if (recipe.rate() instanceof ComputedRate<A> computed) {
      Function<int[], A> value = compiler.expression(root, computed.expression(), true);
      return Option.when(
          compiler.isPossible(),
          () ->
              new CompiledSteps<>(
                  compiler,
                  list,
                  taker,
                  match -> computed.number().applyAsDouble(value.apply(match)),
                  1));
    }
    return compiler.isPossible() && recipe.rate() instanceof Rate.Constant<Homomorphism<A>> constant
        ? Option.some(new CompiledSteps<>(compiler, list, taker, null, constant.value()))
        : Option.none();
  }

  @Override
  public boolean hasMatch() {
    KeptMatches<CandidateStack> kept = forTests.open();
    boolean found = kept == null && search.exists(registers);
    while (kept != null && !found && kept.candidates.size > 0) {
      found = kept.isMatch(kept.candidates.size - 1);
    }
    forTests.close(true);
    return found;
  }

  @Override
  public long countMatches() {
    return search.count(registers);
  }

  @Override
  public boolean takeAny() {
    KeptMatches<CandidateStack> kept = forAny.open();
    boolean isReady = kept == null && search.run(registers, planFirst);
    for (int candidate = kept == null ? -1 : kept.candidates.size - 1;
        kept != null && !isReady && candidate >= 0;
        candidate--) {
      if (kept.isMatch(candidate)) {
        isReady =
            settle(kept, candidate, list.isPossible(registers) ? planAny() : Verdict.IMPOSSIBLE);
      }
      if (isReady) {
        kept.candidates.demoteAbove(candidate);
      }
    }
    forAny.close(true);
    return take(isReady);
  }

  private boolean planFirst(int[] match) {
    return list.isPossible(match) && planAny() == Verdict.READY;
  }

  private Verdict planAny() {
    list.copies.clear();
    list.addFirst(registers);
    Verdict verdict = taker.plan(registers, false);
    while (verdict != Verdict.READY && list.moveOn(registers)) {
      verdict = taker.plan(registers, false);
    }
    return verdict;
  }

  /** Puts away a candidate that cannot apply for a known reason, and tells whether it can. */
  private boolean settle(KeptMatches<?> kept, int candidate, Verdict verdict) {
    if (verdict == Verdict.IMPOSSIBLE) {
      kept.candidates.remove(candidate);
    } else if (verdict == Verdict.BLOCKED) {
      kept.block(candidate, taker.obstacle());
    }
    return verdict == Verdict.READY;
  }

  private boolean take(boolean isReady) {
    if (isReady) {
      taker.take();
    }
    return isReady;
  }

  @Override
  public boolean takeRandom(RandomGenerator random) {
    for (long draws = 0; rate == null; draws++) {
      KeptMatches<CandidatePool> kept = forDraws.open();
      if (kept == null
          ? weight != null || draws > SPARE_DRAWS + graph.size()
          : draws > SPARE_DRAWS + 4L * kept.candidates.size && kept.candidates.total() > 0) {
        forDraws.close(false);
        break;
      }
      boolean isEmpty = kept == null ? search.bound() == 0 : kept.candidates.total() == 0;
      boolean isReady = !isEmpty && draw(kept, random);
      forDraws.close(isReady || isEmpty);
      if (isReady || isEmpty) {
        return take(isReady);
      }
    }
    forDraws.resume();
    boolean isReady = drawFromAll(random);
    forDraws.close(true);
    return take(isReady);
  }

  /** One try, which gives each step the same chance, or one in proportion to its rate. */
  private boolean draw(@Nullable KeptMatches<CandidatePool> kept, RandomGenerator random) {
    if (kept == null) {
      return (weight == null ? search.draw(registers, random) : drawByWeight(weight, random))
          && planRandom(random) == Verdict.READY;
    }
    int candidate = kept.candidates.draw(random);
    return candidate >= 0 && kept.isMatch(candidate) && settle(kept, candidate, planRandom(random));
  }

  private boolean drawByWeight(ToDoubleFunction<int[]> weights, RandomGenerator random) {
    Reservoir reservoir = new Reservoir(random);
    search.run(registers, match -> reservoir.offer(match, weights.applyAsDouble(match)));
    return reservoir.restore(registers);
  }

  private Verdict planRandom(RandomGenerator random) {
    list.copies.clear();
    list.addRandom(registers, random);
    return taker.plan(registers, false);
  }

  /** Most choices can be taken, so a few are tried before each of them is planned. */
  private boolean drawFromAll(RandomGenerator random) {
    for (int left = list.hasChoices() ? SPARE_DRAWS : 0; left > 0; left--) {
      if (!drawByWeight(list::count, random)) {
        return false;
      }
      if (planRandom(random) == Verdict.READY) {
        return true;
      }
    }
    Reservoir reservoir = new Reservoir(random);
    forEachOccurrence(
        () -> {
          if (taker.plan(registers, false) == Verdict.READY) {
            taker.abandon();
            reservoir.offer(list.copies.toIntArray(), 1);
          }
        });
    int[] copies = reservoir.kept();
    return copies != null && plan(copies, 0, copies.length);
  }

  private void forEachOccurrence(Runnable visitor) {
    search.run(
        registers,
        match -> {
          if (list.isPossible(match)) {
            list.copies.clear();
            list.addFirst(match);
            do {
              visitor.run();
            } while (list.moveOn(match));
          }
          return false;
        });
  }

  private boolean plan(int[] copies, int from, int to) {
    list.copies.clear();
    list.copies.addElements(0, copies, from, to - from);
    return taker.plan(registers, false) == Verdict.READY;
  }

  @Override
  public boolean takeAll() {
    return takeAll(list::addFirst);
  }

  @Override
  public boolean tryAllAtRandom(RandomGenerator random) {
    return takeAll(match -> list.addRandom(match, random));
  }

  private boolean takeAll(Consumer<int[]> addOccurrence) {
    list.copies.clear();
    search.run(
        registers,
        match -> {
          if (list.isPossible(match)) {
            addOccurrence.accept(match);
          }
          return false;
        });
    return take(!list.copies.isEmpty() && taker.plan(registers, true) == Verdict.READY);
  }

  @Override
  public void forEach(Runnable visitor) {
    IntArrayList all = new IntArrayList();
    forEachOccurrence(
        () -> {
          all.add(list.copies.size());
          all.addAll(list.copies);
        });
    for (int at = 0; at < all.size(); at += 1 + all.getInt(at)) {
      graph.begin();
      if (take(plan(all.elements(), at + 1, at + 1 + all.getInt(at)))) {
        visitor.run();
      }
      graph.rollback();
    }
  }

  @Override
  public double rateBound() {
    if (commonRate == 0) {
      return 0;
    }
    KeptMatches<CandidatePool> kept = forDraws.open();
    double total =
        kept != null
            ? kept.candidates.total()
            : weight == null ? search.bound() : totalWeight(weight);
    forDraws.close(weight != null);
    return commonRate * total;
  }

  private double totalWeight(ToDoubleFunction<int[]> weights) {
    double[] total = {0};
    search.run(
        registers,
        match -> {
          total[0] += weights.applyAsDouble(match);
          return false;
        });
    return total[0];
  }

  @Override
  public boolean fire(RandomGenerator random) {
    boolean isReady = draw(forDraws.resume(), random);
    forDraws.close(isReady);
    return take(isReady);
  }
}
