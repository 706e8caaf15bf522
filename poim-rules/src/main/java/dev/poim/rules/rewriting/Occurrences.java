package dev.poim.rules.rewriting;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterables;
import dev.poim.category.InnerRule;
import dev.poim.category.Matching;
import dev.poim.category.Occurrence;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The occurrences of a nested rule, by the definition. */
final class Occurrences {
  private Occurrences() {}

  /** One for each way to make the choices, found as they are asked for. */
  static <O, M> Iterable<Occurrence<M>> at(
      Matching<O, M> category, Seq<InnerRule<M>> rules, M match) {
    return Iterables.transform(
        product(rules.map(rule -> copies(category, rule, match))),
        inner -> new Occurrence<>(match, inner));
  }

  private static <O, M> Iterable<Seq<Occurrence<M>>> copies(
      Matching<O, M> category, InnerRule<M> rule, M match) {
    Seq<Iterable<Occurrence<M>>> options =
        extensions(category, rule, match).map(extension -> at(category, rule.inner(), extension));
    return rule.quantifier() == InnerRule.Quantifier.EACH
        ? product(options)
        : Iterables.transform(Iterables.concat(options), Vector::of);
  }

  /** Where an inner rule applies. */
  static <O, M> Seq<M> extensions(Matching<O, M> category, InnerRule<M> rule, M match) {
    return category
        .extensions(rule.extension(), match)
        .toSeq()
        .filter(extension -> category.satisfies(extension, rule.condition()));
  }

  /** Only the copies that are a choice or hold one. */
  static <M> Occurrence<M> chosen(Seq<InnerRule<M>> rules, Occurrence<M> occurrence) {
    return new Occurrence<>(
        occurrence.match(),
        occurrence
            .inner()
            .zipWith(
                rules,
                (copies, rule) ->
                    rule.hasChoice()
                        ? copies.map(copy -> chosen(rule.inner(), copy))
                        : Vector.empty()));
  }

  static long size(Occurrence<?> occurrence) {
    return 1
        + occurrence
            .inner()
            .iterator()
            .flatMap(copies -> copies)
            .map(Occurrences::size)
            .sum()
            .longValue();
  }

  /** Turns like an odometer, so that no factor is listed ahead. */
  private static <T> Iterable<Seq<T>> product(Seq<Iterable<T>> factors) {
    return () ->
        new AbstractIterator<>() {
          private final List<Iterator<T>> wheels = new ArrayList<>();
          private final List<T> shown = new ArrayList<>();
          private boolean hasStarted;

          @Override
          protected @Nullable Seq<T> computeNext() {
            if (hasStarted) {
              int wheel = wheels.size() - 1;
              for (; wheel >= 0 && !wheels.get(wheel).hasNext(); wheel--) {
                wheels.remove(wheel);
                shown.remove(wheel);
              }
              if (wheel < 0) {
                return endOfData();
              }
              shown.set(wheel, wheels.get(wheel).next());
            }
            hasStarted = true;
            while (wheels.size() < factors.size()) {
              Iterator<T> wheel = factors.get(wheels.size()).iterator();
              if (!wheel.hasNext()) {
                return endOfData();
              }
              wheels.add(wheel);
              shown.add(wheel.next());
            }
            return Vector.ofAll(shown);
          }
        };
  }
}
