package dev.poim.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.poim.category.Copies;
import dev.poim.rules.exploration.Ending;
import dev.poim.rules.rewriting.Explorer;
import dev.poim.rules.rewriting.Outcome;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.rules.rewriting.Strategy;
import dev.poim.rules.simulation.Simulation;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** An interrupt cancels the work, unless that was told to stop with what it has. */
class InterruptsTest {
  private static final DataModel MODEL =
      () -> Signature.builder("m").sort("N").relation("last", "N").build();

  private final Structure<Element> start = MODEL.syntax().graph("last(a)");
  private final Rewriter<Structure<Element>, Homomorphism<Element>> rewriter =
      Rewriter.in(MODEL.category(), Semantics.DPO);
  private final SpanRule<Structure<Element>, Homomorphism<Element>> grow =
      SpanRule.of(MODEL.syntax().update("match { last(x) } delete { last(x) } create { last(y) }"))
          .named("grow");

  @AfterEach
  void noInterruptIsLeft() {
    assertThat(Thread.interrupted()).isFalse();
  }

  private static void interruptIf(boolean isTime) {
    if (isTime) {
      Thread.currentThread().interrupt();
    }
  }

  private static void assertCancelled(ThrowingCallable work) {
    assertThatThrownBy(work).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aRunEndsAfterItsLastWholeStep() {
    var run =
        rewriter
            .running(Strategy.once(grow).repeat(1000))
            .withProgress(steps -> interruptIf(steps == 5));
    assertCancelled(() -> run.from(start));
    assertThat(run.stoppingAtInterrupt().from(start))
        .isEqualTo(run.withProgress(steps -> {}).withMaxSteps(5).from(start));
    assertThat(run.stoppingAtInterrupt().from(start).ending()).isEqualTo(Outcome.Ending.STOPPED);
  }

  @Test
  void aSearchKeepsItsStatesAndTheirTraces() {
    var search =
        Explorer.of(rewriter, List.of(grow))
            .withProgress(progress -> interruptIf(progress.states() == 5));
    assertCancelled(() -> search.from(start));
    var found = search.stoppingAtInterrupt().from(start);
    assertThat(found.ending()).isEqualTo(Ending.TIME);
    assertThat(found.states()).isEqualTo(5);
    assertThat(found.traceTo(4).steps()).hasSize(4);
  }

  @Test
  void aSimulationKeepsTheStartOfItsRun() {
    var whole =
        Simulation.in(rewriter)
            .firing(grow, 1)
            .observing(
                SpanRule.of(MODEL.syntax().update("match { N(x) } create { N(x) }"))
                    .named("nodes"));
    var cut = whole.withProgress(events -> interruptIf(events > 0 && events < 5000));
    assertCancelled(() -> cut.run(start, 20_000, 1000));
    assertThat(whole.run(start, 20_000, 1000).means("nodes"))
        .startsWith(
            cut.stoppingAtInterrupt()
                .run(start, 20_000, 1000)
                .means("nodes")
                .toArray(Double[]::new));
    assertThat(cut.stoppingAtInterrupt().run(start, 20_000, 1000).times()).hasSizeBetween(4, 10);
  }

  @Test
  void eachConstructionOfTheHighLevelCalculusHeedsIt() {
    var category = MODEL.category();
    var copies = Copies.of(category, 3, Vector.of(start)).get();
    var identity = category.identity(start);
    for (ThrowingCallable construction :
        List.<ThrowingCallable>of(
            () -> Copies.of(category, 3, Vector.of(start)),
            () -> copies.sum(start).injections(),
            () -> copies.sum(start).copair(start, Vector.fill(3, identity)),
            () -> category.andThen(identity, identity))) {
      interruptIf(true);
      assertCancelled(construction);
    }
  }
}
