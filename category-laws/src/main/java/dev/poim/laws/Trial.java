package dev.poim.laws;

import dev.poim.category.Category;
import dev.poim.category.Choices;
import dev.poim.category.Fixing;
import dev.poim.category.LimitExceededException;
import dev.poim.category.Obstruction;
import dev.poim.category.Pushouts;
import dev.poim.category.RuleSchema;
import dev.poim.category.Samples;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** One try of an equation. It draws a diagram, and keeps its parts for the report. */
final class Trial<O, M> {
  private static final int TARGET_ATTEMPTS = 3;
  private static final int TWIN_EXTENSIONS = 6;

  private final Category<O, M> category;
  private final Samples<O, M> samples;
  private final Choices choices;
  private final Map<String, Object> diagram = new LinkedHashMap<>();

  Trial(Category<O, M> category, Samples<O, M> samples, Choices choices) {
    this.category = category;
    this.samples = samples;
    this.choices = choices;
  }

  /** A diagram that is too large for brute force is a {@link LimitExceededException}. */
  Option<AssertionError> run(Equation<O, M> equation) {
    try {
      equation.statement().accept(this);
      return Option.none();
    } catch (Violation violation) {
      return Option.some(
          new AssertionError(report(equation, String.valueOf(violation.getMessage()))));
    } catch (CancellationException | LimitExceededException undecided) {
      throw undecided;
    } catch (RuntimeException thrown) {
      return Option.some(new AssertionError(report(equation, "it threw " + thrown), thrown));
    }
  }

  private String report(Equation<O, M> equation, String problem) {
    StringBuilder text = new StringBuilder("Law broken: " + equation.name() + "\n  " + problem);
    diagram.forEach((name, part) -> text.append("\n  ").append(name).append(" = ").append(part));
    return text.toString();
  }

  <T> T let(String name, T part) {
    diagram.put(name, part);
    return part;
  }

  void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new Violation(otherwise);
    }
  }

  /** The value of a construction that must exist. */
  <T> T existing(Either<Obstruction, T> construction) {
    return construction.getOrElseThrow(why -> new Violation("it is obstructed: " + why));
  }

  Choices choices() {
    return choices;
  }

  O object() {
    return samples.object(choices);
  }

  M extension(O object) {
    return samples.extension(object, choices);
  }

  Option<RuleSchema<O, M>> schema() {
    return samples.schema(choices);
  }

  /** A try of its own, with other choices. */
  Trial<O, M> with(Choices others) {
    return new Trial<>(category, samples, others);
  }

  Seq<M> morphisms(O source, O target) {
    return samples.morphisms(source, target);
  }

  /** An arrow to an unrelated object if one turns up, else into an extension of the source. */
  M arrowFrom(O source) {
    for (int left = choices.below(TARGET_ATTEMPTS + 1); left > 0; left--) {
      Seq<M> arrows = morphisms(source, object());
      if (!arrows.isEmpty()) {
        return choices.among(arrows);
      }
    }
    M extension = extension(source);
    Seq<M> arrows = morphisms(source, category.target(extension));
    require(arrows.contains(extension), "Samples.morphisms misses the extension " + extension);
    return choices.among(arrows);
  }

  /** An arrow from an unrelated object if one turns up, else the given one. */
  M arrowInto(O target, M otherwise) {
    for (int left = TARGET_ATTEMPTS; left > 0; left--) {
      Seq<M> arrows = morphisms(object(), target);
      if (!arrows.isEmpty()) {
        return choices.among(arrows);
      }
    }
    return otherwise;
  }

  /** An object that is often isomorphic to the given one. */
  O relative(O object) {
    return category.target(
        choices.below(2) == 0 && category instanceof Fixing<O, M> fixing
            ? fixing.renameApart(object, object).forward()
            : arrowFrom(object));
  }

  /**
   * Hands over pairs of objects A and B that are isomorphic, and in which like elements have their
   * names in opposite orders: two extensions, glued on one way round and the other. A copy that is
   * renamed apart would keep the order.
   */
  void forTwins(O base, BiConsumer<O, O> check) {
    if (category instanceof Pushouts<O, M> pushouts) {
      for (Seq<M> two :
          Vector.fill(TWIN_EXTENSIONS, () -> extension(base)).distinct().combinations(2)) {
        check.accept(
            let("A", existing(pushouts.pushout(two.get(0), two.get(1))).object()),
            let("B", existing(pushouts.pushout(two.get(1), two.get(0))).object()));
      }
    }
  }

  /** Draws an arrow, and names it and its target. */
  M arrow(String name, O source, String targetName) {
    M arrow = arrowFrom(source);
    let(targetName, category.target(arrow));
    return let(name, arrow);
  }

  /** An object to test a universal property on: a new one, or one that the diagram maps into. */
  O probe(Seq<O> nearby) {
    if (nearby.isEmpty() || choices.below(3) == 0) {
      return let("X", object());
    }
    O near = choices.among(nearby);
    return let("X", choices.below(2) == 0 ? near : category.target(extension(near)));
  }

  void requireMorphism(String name, M arrow, O source, O target) {
    require(
        morphisms(source, target).contains(let(name, arrow)),
        name + " is no morphism between its objects");
  }

  /** Requires that exactly one morphism does a job, and that it is the one that was computed. */
  void requireUnique(Seq<M> candidates, Supplier<M> computed) {
    require(
        !candidates.isEmpty(), "no morphism mediates, so the construction glues or adds too much");
    if (candidates.size() > 1) {
      let("u", candidates.get(0));
      let("v", candidates.get(1));
    }
    require(candidates.size() == 1, "both u and v mediate");
    require(
        let("computed", computed.get()).equals(let("u", candidates.head())),
        "the computed mediating map is not u");
  }

  boolean areInverse(M forward, M backward) {
    return category.andThen(forward, backward).equals(category.identity(category.source(forward)))
        && category.andThen(backward, forward).equals(category.identity(category.target(forward)));
  }

  boolean isInvertible(M arrow) {
    O start = category.source(arrow);
    O end = category.target(arrow);
    return morphisms(end, start).exists(back -> areInverse(arrow, back));
  }

  boolean areIsomorphic(O first, O second) {
    Seq<M> back = morphisms(second, first);
    return !back.isEmpty()
        && morphisms(first, second).exists(there -> back.exists(again -> areInverse(there, again)));
  }

  private static final class Violation extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Violation(String message) {
      super(message, null, false, false);
    }
  }
}
