package dev.poim.rules.analysis;

import dev.poim.category.Condition;
import dev.poim.category.InnerRule;
import dev.poim.category.Overlapping;
import dev.poim.category.outline.Outline;
import dev.poim.category.outline.Reading;
import dev.poim.rules.rewriting.SpanRule;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;

/**
 * One thing that a rule looks for: its pattern, or something that extends it.
 *
 * <pre>
 *   L --&gt; P --parent--&gt; X
 * </pre>
 *
 * @param extension L → X
 * @param parent from what was found before; from nothing, for the pattern itself
 * @param condition on matches of X
 * @param modes which parts of X keep a mode
 * @param helps may finding it enable a step, and losing it disable one?
 * @param hinders may finding it disable a step?
 */
record Sight<M>(
    Origin origin,
    M extension,
    M parent,
    Condition<M> condition,
    Seq<Overlapping.Apart<M>> modes,
    boolean helps,
    boolean hinders) {

  enum Origin {
    PATTERN,
    CONDITION,
    /**
     * A path or a count in a test, or what a clone copies. It may lie anywhere, so only its finest
     * overlaps are of use.
     */
    TEST,
    /** An inner rule or an expression: the step changes, though there may still be one. */
    EFFECT,
    RIVAL
  }

  /** Collects what one rule looks for. */
  static final class Survey<O, M> {
    final List<Sight<M>> found = new ArrayList<>();

    /** Is there code that may look at anything? */
    boolean isBlind;

    private final Setting<O, M> setting;

    Survey(Setting<O, M> setting, SpanRule<O, M> rule, Option<Outline<O, M>> outline) {
      this.setting = setting;
      M whole = setting.category().identity(rule.pattern());
      rule(
          new Sight<>(
              Origin.PATTERN,
              whole,
              setting.nothingOf(rule.pattern()),
              Condition.always(),
              setting.modes(rule.condition(), whole),
              true,
              false),
          Origin.CONDITION,
          rule.condition(),
          rule.inner(),
          outline);
    }

    private void rule(
        Sight<M> pattern,
        Origin origin,
        Condition<M> condition,
        Seq<InnerRule<M>> inner,
        Option<Outline<O, M>> outline) {
      found.add(pattern);
      condition(pattern, origin, condition, pattern.helps, pattern.hinders);
      Option<Seq<Reading<M>>> readings = outline.flatMap(Outline::readings);
      isBlind |= readings.isEmpty();
      boolean clones = outline.exists(its -> its.traits().contains(Outline.Trait.CLONES));
      for (Reading<M> reading : readings.getOrElse(Vector.empty())) {
        boolean isRival = reading.role() == Reading.Role.RIVAL;
        found.add(
            beyond(
                pattern,
                isRival ? Origin.RIVAL : clones ? Origin.TEST : Origin.EFFECT,
                reading.extension(),
                Condition.always(),
                !isRival,
                true));
      }
      inner.forEachWithIndex(
          (rule, index) ->
              rule(
                  beyond(
                      pattern,
                      Origin.EFFECT,
                      rule.extension(),
                      rule.condition(),
                      true,
                      pattern.hinders || rule.quantifier() == InnerRule.Quantifier.EACH),
                  Origin.EFFECT,
                  rule.condition(),
                  rule.inner(),
                  outline.map(outer -> outer.inner().get(index))));
    }

    private void condition(
        Sight<M> at, Origin origin, Condition<M> condition, boolean helps, boolean hinders) {
      if (condition instanceof Condition.Not<M> not) {
        condition(at, origin, not.inner(), hinders, helps);
      } else if (condition instanceof Condition.All<M> all) {
        all.parts().forEach(part -> condition(at, origin, part, helps, hinders));
      } else if (condition instanceof Condition.Exists<M> exists) {
        Sight<M> sight = beyond(at, origin, exists.extension(), exists.inner(), helps, hinders);
        found.add(sight);
        condition(sight, origin, exists.inner(), helps, hinders);
      } else if (condition instanceof Condition.Test<M> test) {
        Option<Seq<Reading<M>>> readings =
            setting.model().readings(setting.category().target(at.extension), test);
        isBlind |= readings.isEmpty();
        for (Reading<M> reading : readings.getOrElse(Vector.empty())) {
          boolean isCounted = reading.role() != Reading.Role.NEEDED;
          found.add(
              beyond(
                  at,
                  Origin.TEST,
                  reading.extension(),
                  Condition.always(),
                  helps || isCounted,
                  hinders || isCounted));
        }
      }
    }

    private Sight<M> beyond(
        Sight<M> at,
        Origin origin,
        M arrow,
        Condition<M> condition,
        boolean helps,
        boolean hinders) {
      M whole = setting.category().identity(setting.category().target(arrow));
      return new Sight<>(
          origin,
          setting.then(at.extension, arrow),
          arrow,
          condition,
          setting.along(at.modes, arrow).appendAll(setting.modes(condition, whole)),
          helps,
          hinders);
    }
  }
}
