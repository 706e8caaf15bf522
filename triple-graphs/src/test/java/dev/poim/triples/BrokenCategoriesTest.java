package dev.poim.triples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import dev.poim.category.Category;
import dev.poim.category.Coproduct;
import dev.poim.category.Coproducts;
import dev.poim.category.Evaluator;
import dev.poim.category.Image;
import dev.poim.category.Images;
import dev.poim.category.Matches;
import dev.poim.category.Matching;
import dev.poim.category.Obstruction;
import dev.poim.category.Pushout;
import dev.poim.category.Pushouts;
import dev.poim.laws.Laws;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.StructureCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The laws bite: each fault is caught, with a counterexample of a few triples. */
class BrokenCategoriesTest {
  private static final StructureCategory<Term, TripleGraph<Term>> SOUND = TripleGraphs.queries();

  private abstract static class Broken implements Category<TripleGraph<Term>, Homomorphism<Term>> {
    @Override
    public TripleGraph<Term> source(Homomorphism<Term> f) {
      return SOUND.source(f);
    }

    @Override
    public TripleGraph<Term> target(Homomorphism<Term> f) {
      return SOUND.target(f);
    }

    @Override
    public Homomorphism<Term> identity(TripleGraph<Term> object) {
      return SOUND.identity(object);
    }

    @Override
    public Homomorphism<Term> andThen(Homomorphism<Term> f, Homomorphism<Term> g) {
      return SOUND.andThen(f, g);
    }

    /** The map out of a union that does what the first leg to cover an element does. */
    static Homomorphism<Term> induced(
        Seq<Homomorphism<Term>> into,
        Seq<Homomorphism<Term>> legs,
        TripleGraph<Term> from,
        TripleGraph<Term> to) {
      Map<Term, Term> images = new HashMap<>();
      into.zip(legs)
          .forEach(
              pair ->
                  pair._1()
                      .source()
                      .elements()
                      .forEach(
                          term ->
                              images.putIfAbsent(pair._1().apply(term), pair._2().apply(term))));
      return SOUND.morphism(from, to, images);
    }
  }

  private abstract static class BrokenPushouts extends Broken
      implements Pushouts<TripleGraph<Term>, Homomorphism<Term>> {
    Pushout<TripleGraph<Term>, Homomorphism<Term>> square(
        Homomorphism<Term> f,
        Homomorphism<Term> g,
        Homomorphism<Term> first,
        Homomorphism<Term> second) {
      return Pushout.of(
          this,
          f,
          g,
          first,
          second,
          (b, c) -> induced(Vector.of(first, second), Vector.of(b, c), target(first), target(b)));
    }
  }

  /** Folds the pushout onto its core. */
  private static final class GluesTooMuch extends BrokenPushouts {
    @Override
    public Either<Obstruction, Pushout<TripleGraph<Term>, Homomorphism<Term>>> pushout(
        Homomorphism<Term> f, Homomorphism<Term> g) {
      return SOUND
          .pushout(f, g)
          .map(
              right -> {
                var fold = SOUND.core(right.object()).retraction();
                return square(f, g, andThen(right.first(), fold), andThen(right.second(), fold));
              });
    }
  }

  /** Forgets the span. */
  private static final class GluesTooLittle extends BrokenPushouts {
    @Override
    public Either<Obstruction, Pushout<TripleGraph<Term>, Homomorphism<Term>>> pushout(
        Homomorphism<Term> f, Homomorphism<Term> g) {
      return SOUND
          .coproduct(Vector.of(target(f), target(g)))
          .map(sum -> square(f, g, sum.injection(0), sum.injection(1)));
    }
  }

  private static final class SharesBlanks extends Broken
      implements Coproducts<TripleGraph<Term>, Homomorphism<Term>> {
    @Override
    public Either<Obstruction, Coproduct<TripleGraph<Term>, Homomorphism<Term>>> coproduct(
        Seq<TripleGraph<Term>> parts) {
      return TripleGraphs.queries(TermSet.IB)
          .coproduct(parts)
          .map(
              sum ->
                  Coproduct.of(
                      this,
                      parts,
                      sum.object(),
                      sum::injection,
                      (target, legs) -> induced(sum.injections(), legs, sum.object(), target)));
    }
  }

  private static final class Mismatches extends Broken
      implements Matching<TripleGraph<Term>, Homomorphism<Term>> {
    private final UnaryOperator<Seq<Homomorphism<Term>>> fault;

    Mismatches(UnaryOperator<Seq<Homomorphism<Term>>> fault) {
      this.fault = fault;
    }

    @Override
    public Matches<Homomorphism<Term>> matches(TripleGraph<Term> pattern, TripleGraph<Term> data) {
      return Matches.of(fault.apply(SOUND.matches(pattern, data).toSeq()));
    }
  }

  private static final class ImageIsTheTarget extends Broken
      implements Images<TripleGraph<Term>, Homomorphism<Term>> {
    @Override
    public Image<TripleGraph<Term>, Homomorphism<Term>> image(Homomorphism<Term> f) {
      return Image.of(this, f, identity(target(f)));
    }

    @Override
    public boolean isEmbedding(Homomorphism<Term> f) {
      return SOUND.isEmbedding(f);
    }

    @Override
    public Option<Homomorphism<Term>> corestrict(
        Homomorphism<Term> f, Homomorphism<Term> embedding) {
      return SOUND.corestrict(f, embedding);
    }
  }

  private static Laws<TripleGraph<Term>, Homomorphism<Term>> laws(
      Category<TripleGraph<Term>, Homomorphism<Term>> category) {
    return Laws.of(category, SOUND.samples(Graphs.TERMS));
  }

  private static void assertCaught(Laws<?, ?> laws, String... phrases) {
    Throwable report = catchThrowable(laws::check);
    assertThat(report).isInstanceOf(AssertionError.class).hasMessageContainingAll(phrases);
    assertThat(
            report
                .getMessage()
                .lines()
                .filter(line -> line.matches(" {2}([A-C]|part \\d|pattern|data) = .*")))
        .as(report.getMessage())
        .isNotEmpty()
        .allMatch(object -> CharMatcher.is(',').countIn(object) <= 1);
  }

  @Test
  void aPushoutThatGluesTooMuch() {
    assertCaught(
        laws(new GluesTooMuch()), "pushout: each cocone has exactly one mediating map", "too much");
  }

  @Test
  void aPushoutThatGluesTooLittle() {
    assertCaught(laws(new GluesTooLittle()), "pushout: the square commutes", "too little");
  }

  @Test
  void aCoproductThatSharesBlanks() {
    assertCaught(
        laws(new SharesBlanks()),
        "coproduct: each cocone has exactly one copairing",
        "part 1 = {_:");
  }

  @Test
  void aMatcherThatSkipsAMatch() {
    assertCaught(
        laws(new Mismatches(all -> all.size() > 1 ? all.init() : all)), "the matcher skips m");
  }

  @Test
  void aMatcherThatRepeatsAMatch() {
    assertCaught(laws(new Mismatches(all -> all.appendAll(all.drop(1)))), "a match is repeated");
  }

  @Test
  void anImageThatIsTooLarge() {
    assertCaught(laws(new ImageIsTheTarget()), "image: it lies in every other embedding");
  }

  @Test
  void aCalculusThatMissesMatches() {
    Evaluator<TripleGraph<Term>, Homomorphism<Term>> firstOnly =
        (rule, data, matches) -> SOUND.evaluate(rule, data, Matches.of(matches.first()));
    assertThatThrownBy(
            laws(SOUND)
                    .withCalculi(ImmutableMap.of("direct", SOUND, "first only", firstOnly))
                    .all()
                    .last()
                ::check)
        .hasMessageContaining("the results are not isomorphic");
  }
}
