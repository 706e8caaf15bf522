package dev.poim.rules.internal.run;

import dev.poim.category.Obstruction;
import dev.poim.rules.rewriting.SpanRule;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.List;
import java.util.function.Function;

/** What a strategy is made of. */
public sealed interface Statement<O, M> {
  /** Can it fail at all? */
  boolean canFail();

  /** Which matches a step takes. */
  enum Pick {
    ANY,
    RANDOM,
    ALL,
    ALL_RANDOM;

    public boolean isParallel() {
      return this == ALL || this == ALL_RANDOM;
    }
  }

  /** How a loop ends. */
  enum Until {
    COUNT_OR_FAILURE,
    COUNT,
    FAILURE
  }

  record Apply<O, M>(SpanRule<O, M> rule, Pick pick) implements Statement<O, M> {
    @Override
    public boolean canFail() {
      return true;
    }
  }

  /** One step that is any function of the whole object. */
  record Transform<O, M>(String name, Function<O, Either<Obstruction, O>> function)
      implements Statement<O, M> {
    @Override
    public boolean canFail() {
      return true;
    }
  }

  /** Of no parts, it does nothing. */
  record Sequence<O, M>(List<Statement<O, M>> parts, boolean canFail, boolean canFailLate)
      implements Statement<O, M> {
    public static <O, M> Sequence<O, M> empty() {
      return new Sequence<>(Vector.<Statement<O, M>>empty().asJava(), false, false);
    }

    /** It shares the earlier parts, and does not look at them again. */
    public Sequence<O, M> then(Statement<O, M> next) {
      return new Sequence<>(
          Vector.ofAll(parts).append(next).asJava(),
          canFail || next.canFail(),
          canFailLate || (!parts.isEmpty() && next.canFail()));
    }
  }

  /** The first option that succeeds, in their own order or in a random one. */
  record Choice<O, M>(List<Statement<O, M>> options, boolean isRandom, boolean canFail)
      implements Statement<O, M> {
    public static <O, M> Choice<O, M> of(Seq<Statement<O, M>> options, boolean isRandom) {
      return new Choice<>(options.toJavaList(), isRandom, options.forAll(Statement::canFail));
    }
  }

  record Branch<O, M>(
      SpanRule<O, M> pattern, Statement<O, M> matched, Statement<O, M> unmatched, boolean canFail)
      implements Statement<O, M> {
    public Branch(SpanRule<O, M> pattern, Statement<O, M> matched, Statement<O, M> unmatched) {
      this(pattern, matched, unmatched, matched.canFail() || unmatched.canFail());
    }
  }

  /** Runs its body while the pattern's having a match is as wanted, and fails if the body does. */
  record While<O, M>(SpanRule<O, M> pattern, boolean wanted, Statement<O, M> body)
      implements Statement<O, M> {
    @Override
    public boolean canFail() {
      return body.canFail();
    }
  }

  /** Where it ends by failure alone, the count is a limit. */
  record Loop<O, M>(Statement<O, M> body, long count, Until until) implements Statement<O, M> {
    @Override
    public boolean canFail() {
      return until == Until.COUNT && body.canFail();
    }
  }

  /** A statement with the place that a failure names. */
  record Placed<O, M>(String place, Statement<O, M> body) implements Statement<O, M> {
    @Override
    public boolean canFail() {
      return body.canFail();
    }
  }
}
