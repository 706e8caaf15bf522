package dev.poim.structures.migration;

import static com.google.common.base.Preconditions.checkArgument;

import dev.poim.category.Adjunction;
import dev.poim.category.LimitExceededException;
import dev.poim.category.ObstructedException;
import dev.poim.category.Obstruction;
import dev.poim.structures.Equation;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Presentation;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;
import java.util.Map;

/**
 * A map F between two signatures. It gives {@link #delta}, which reads a structure of the target as
 * one of the source, and its left adjoint {@link #sigma} (Spivak, 2012). It is immutable.
 */
public final class SignatureMap<A>
    implements Adjunction<Structure<A>, Homomorphism<A>, Structure<A>, Homomorphism<A>> {
  private static final long DEFAULT_NEW_FACTS = 1_000_000;
  private static final int FACTS_A_GIVEN = 100;

  private final StructureCategory<A, Structure<A>> source;
  private final StructureCategory<A, Structure<A>> target;
  private final SignatureImages images;
  private final Option<Long> maxSize;

  private SignatureMap(
      StructureCategory<A, Structure<A>> source,
      StructureCategory<A, Structure<A>> target,
      SignatureImages images,
      Option<Long> maxSize) {
    this.source = source;
    this.target = target;
    this.images = images;
    this.maxSize = maxSize;
  }

  /**
   * The map that sends some names as listed, and each other to the same name.
   *
   * @param images for a sort or a relation, one name. For a field or a total function, a path of
   *     any number, the first applied first; a field's name may start with its sort and a dot
   * @throws IllegalArgumentException if something has no image, or one that does not fit its sorts
   *     or its equations
   */
  public static <A> SignatureMap<A> of(
      StructureCategory<A, ?> source,
      StructureCategory<A, ?> target,
      Map<String, List<String>> images) {
    SignatureMap<A> map =
        new SignatureMap<>(
            source.viewedAs(facts -> facts),
            target.viewedAs(facts -> facts),
            new SignatureImages(source.signature(), target.signature(), images),
            Option.none());
    source.signature().equations().map(Equation::sort).distinct().forEach(map::checkEquationsOf);
    return map;
  }

  /** They hold of all elements if they hold of the one that is freely generated. */
  private void checkEquationsOf(String sort) {
    Fact<A> one =
        new Fact<>(images.of(sort), Vector.of(target.empty().attributes().numbered(0, 0)));
    try {
      Presentation.in(target).addAll(List.of(one)).complete().forEach(free -> delta(free.object()));
    } catch (IllegalArgumentException broken) {
      throw new IllegalArgumentException(
          "the equations of %s do not follow from those of %s: %s"
              .formatted(source.signature().name(), target.signature().name(), broken.getMessage()),
          broken);
    } catch (LimitExceededException endless) {
      // It cannot be told here, and delta checks each result.
    }
  }

  /**
   * Allows Σ this many facts while it is built, instead of a million and a hundred for each that is
   * given.
   */
  public SignatureMap<A> withMaxSize(long facts) {
    checkArgument(facts >= 0, "a limit cannot be negative");
    return new SignatureMap<>(source, target, images, Option.some(facts));
  }

  /**
   * Δ: a sort has the elements of its image, and a relation the facts of its. Where two sorts have
   * one image, the second gets copies.
   *
   * @throws IllegalArgumentException if the result breaks a type or an equation of the source
   */
  public Structure<A> delta(Structure<A> data) {
    return new Restriction<>(images, source, target.object(data)).result;
  }

  /**
   * Σ: each fact is sent to its image; then the chase makes what the target's functions lack, and
   * merges what its equations demand.
   *
   * @throws ObstructedException if two constants would be merged
   * @throws LimitExceededException if it is infinite, or beyond the limit
   */
  public Structure<A> sigma(Structure<A> data) {
    return extend(data).getOrElseThrow(ObstructedException::new).result();
  }

  private Either<Obstruction, KanExtension.Extended<A>> extend(Structure<A> data) {
    return new KanExtension<>(images, target)
        .of(
            source.object(data),
            maxSize.getOrElse(DEFAULT_NEW_FACTS + FACTS_A_GIVEN * data.size()));
  }

  @Override
  public StructureCategory<A, Structure<A>> first() {
    return source;
  }

  @Override
  public StructureCategory<A, Structure<A>> second() {
    return target;
  }

  @Override
  public Structure<A> right(Structure<A> object) {
    return delta(object);
  }

  @Override
  public Homomorphism<A> rightArrow(Homomorphism<A> arrow) {
    Restriction<A> from = new Restriction<>(images, source, target.source(arrow));
    Restriction<A> to = new Restriction<>(images, source, target.target(arrow));
    return to.arrowFrom(from.result, element -> arrow.apply(from.original(element)));
  }

  @Override
  public Either<Obstruction, Free<Homomorphism<A>, Structure<A>>> left(Structure<A> object) {
    return extend(object)
        .map(
            made ->
                new Free<>(
                    made.result(),
                    new Restriction<>(images, source, made.result())
                        .arrowFrom(object, made.names())));
  }
}
