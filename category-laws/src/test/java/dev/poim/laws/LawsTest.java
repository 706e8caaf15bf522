package dev.poim.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.poim.category.Choices;
import dev.poim.category.Coproduct;
import dev.poim.category.Coproducts;
import dev.poim.category.Obstruction;
import dev.poim.category.Samples;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import org.junit.jupiter.api.Test;

class LawsTest {
  /** A function between the sets {0..n-1}. */
  record Fn(Seq<Integer> values, int target) {}

  static class FiniteSets implements Coproducts<Integer, Fn>, Samples<Integer, Fn> {
    @Override
    public Integer source(Fn f) {
      return f.values().size();
    }

    @Override
    public Integer target(Fn f) {
      return f.target();
    }

    @Override
    public Fn identity(Integer size) {
      return new Fn(Vector.range(0, size), size);
    }

    @Override
    public Fn andThen(Fn f, Fn g) {
      return new Fn(f.values().map(g.values()::get), g.target());
    }

    int spare() {
      return 0;
    }

    @Override
    public Either<Obstruction, Coproduct<Integer, Fn>> coproduct(Seq<Integer> parts) {
      Seq<Integer> starts = parts.scanLeft(0, Integer::sum);
      int size = starts.last() + spare();
      return Either.right(
          Coproduct.of(
              this,
              parts,
              size,
              i -> new Fn(Vector.range(starts.get(i), starts.get(i + 1)), size),
              (target, legs) -> new Fn(legs.flatMap(Fn::values).padTo(size, 0), target)));
    }

    @Override
    public Integer object(Choices choices) {
      return choices.below(3);
    }

    @Override
    public Fn extension(Integer size, Choices choices) {
      return new Fn(Vector.range(0, size), Math.min(4, size + choices.below(2)));
    }

    @Override
    public Seq<Fn> morphisms(Integer source, Integer target) {
      return Vector.range(0, target)
          .crossProduct(source)
          .<Fn>map(values -> new Fn(values, target))
          .toVector();
    }
  }

  @Test
  void aLawfulCategoryPassesTheLawsOfItsCapabilitiesOnly() {
    var sets = new FiniteSets();
    Laws.of(sets, sets).check();
    assertThat(Laws.of(sets, sets).all().map(law -> law.name().split(":", -1)[0]).distinct())
        .containsExactly("category", "coproduct");
  }

  @Test
  void aCoproductWithASpareElementIsCaught() {
    var sets =
        new FiniteSets() {
          @Override
          int spare() {
            return 1;
          }
        };
    assertThatThrownBy(() -> Laws.of(sets, sets).check())
        .hasMessageContaining("coproduct: each cocone has exactly one copairing");
  }

  @Test
  void aWrongCompositionIsCaughtWithTheSameSmallCounterexampleEachTime() {
    var sets =
        new FiniteSets() {
          @Override
          public Fn andThen(Fn f, Fn g) {
            return new Fn(super.andThen(f, g).values().reverse(), g.target());
          }
        };
    Throwable first = catchThrowable(() -> Laws.of(sets, sets).check());
    assertThat(first)
        .hasMessageContaining("identities change nothing")
        .hasMessageContaining("A = 2");
    assertThatThrownBy(() -> Laws.of(sets, sets).check()).hasMessage(first.getMessage());
  }

  @Test
  void anExceptionIsACounterexample() {
    var sets =
        new FiniteSets() {
          @Override
          public Either<Obstruction, Coproduct<Integer, Fn>> coproduct(Seq<Integer> parts) {
            return super.coproduct(parts.tail().prepend(parts.head()));
          }
        };
    assertThatThrownBy(() -> Laws.of(sets, sets).check())
        .hasMessageContaining("it threw")
        .hasCauseInstanceOf(UnsupportedOperationException.class);
  }
}
