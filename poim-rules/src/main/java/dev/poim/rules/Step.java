package dev.poim.rules;

import dev.poim.category.Cospan;
import dev.poim.category.Image;
import dev.poim.category.Images;
import dev.poim.category.Obstruction;
import dev.poim.category.Pushout;
import dev.poim.category.Pushouts;
import io.vavr.control.Either;

/**
 * The POIM transformation of one match, with its whole diagram.
 *
 * <pre>
 *  L --l--&gt; K &lt;--r-- R
 *  m|  PO   |n  IM   |p
 *  G --g--&gt; D &lt;--h-- H
 * </pre>
 *
 * @param rule the top row
 * @param data G
 * @param pushout the left square
 * @param image the right square: the factorization of r ; n
 */
public record Step<O, M>(Cospan<O, M> rule, O data, Pushout<O, M> pushout, Image<O, M> image) {
  /**
   * Pushes out along l, then takes the image of R. It costs one pushout and one image.
   *
   * @throws IllegalArgumentException if {@code match} does not start from L
   */
  public static <O, M, C extends Pushouts<O, M> & Images<O, M>> Either<Obstruction, Step<O, M>> of(
      C category, Cospan<O, M> rule, M match) {
    return category
        .pushout(rule.left(), match)
        .map(
            square ->
                new Step<>(
                    rule,
                    category.target(match),
                    square,
                    category.image(category.andThen(rule.right(), square.first()))));
  }

  /** The match m: L → G. */
  public M m() {
    return pushout.g();
  }

  /** The match n = l_*(m): K → D. */
  public M n() {
    return pushout.first();
  }

  /** The match p = r^+(n): R → H. */
  public M p() {
    return image.cover();
  }

  /** The arrow g: G → D. */
  public M g() {
    return pushout.second();
  }

  /** The embedding h: H → D. */
  public M h() {
    return image.embedding();
  }

  /** D: the data, with K glued in. */
  public O rewritten() {
    return pushout.object();
  }

  /** H: the image of the template. */
  public O result() {
    return image.object();
  }
}
