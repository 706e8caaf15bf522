package dev.poim.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.category.Condition;
import dev.poim.category.Image;
import dev.poim.category.Images;
import dev.poim.category.MatchMode;
import dev.poim.category.Matches;
import dev.poim.category.Matching;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What {@link Matching} derives for a model that gives only the search. */
class MatchingDefaultsTest extends SmallArrows {
  /** A model that gives only the search itself, and its images. */
  private static final class Bare
      implements Matching<Structure<Element>, Homomorphism<Element>>,
          Images<Structure<Element>, Homomorphism<Element>> {
    @Override
    public Matches<Homomorphism<Element>> matches(
        Structure<Element> pattern, Structure<Element> data) {
      return Matches.of(CATEGORY.matches(pattern, data));
    }

    @Override
    public Structure<Element> source(Homomorphism<Element> f) {
      return f.source();
    }

    @Override
    public Structure<Element> target(Homomorphism<Element> f) {
      return f.target();
    }

    @Override
    public Homomorphism<Element> identity(Structure<Element> object) {
      return CATEGORY.identity(object);
    }

    @Override
    public Homomorphism<Element> andThen(Homomorphism<Element> f, Homomorphism<Element> g) {
      return CATEGORY.andThen(f, g);
    }

    @Override
    public Image<Structure<Element>, Homomorphism<Element>> image(Homomorphism<Element> f) {
      return CATEGORY.image(f);
    }

    @Override
    public boolean isEmbedding(Homomorphism<Element> f) {
      return CATEGORY.isEmbedding(f);
    }

    @Override
    public Option<Homomorphism<Element>> corestrict(
        Homomorphism<Element> f, Homomorphism<Element> embedding) {
      return CATEGORY.corestrict(f, embedding);
    }
  }

  @Test
  void aBareMatcherGetsModesTestsAndRandomMatches() {
    var bare = new Bare();
    var data = MODEL.syntax().graph("e(a, a) e(a, b) e(b, c)");
    assertThat(bare.isOfMode(fold, MatchMode.HOMOMORPHIC)).isTrue();
    assertThat(bare.matches(edge, data, Condition.mode(MatchMode.INJECTIVE)).count()).isEqualTo(2);
    assertThat(
            bare.matches(edge, data, Condition.test("a loop", match -> !match.isInjective()))
                .count())
        .isOne();
    Random random = new Random(1);
    assertThat(Vector.fill(50, () -> bare.matches(edge, data).random(random).get()).toSet())
        .hasSize(3);
    assertThat(bare.matches(loop, edge).random(random)).isEmpty();
  }
}
