package dev.poim.rules.internal.run;

import com.google.common.base.Suppliers;
import dev.poim.category.Complement;
import dev.poim.category.Isomorphism;
import dev.poim.category.ObstructedException;
import dev.poim.category.Pushout;
import dev.poim.category.RewritingCategory;
import dev.poim.category.Span;
import dev.poim.category.inplace.Taken;
import dev.poim.rules.rewriting.Derivation;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.SpanRule;
import java.util.function.Supplier;

/** The diagram of a step that an engine took, derived by the definition if someone looks at it. */
final class LateDerivation {
  private LateDerivation() {}

  static <O, M> Derivation<O, M> of(
      Rewriter<O, M> rewriter, SpanRule<O, M> rule, Taken<O, M> taken) {
    RewritingCategory<O, M> category = rewriter.category();
    Supplier<Derivation<O, M>> step =
        Suppliers.memoize(
            () ->
                (taken.isParallel()
                        ? rewriter.inParallel(rule, taken.before(), taken.occurrences())
                        : rewriter.stepAt(rule, taken.occurrences().head()))
                    .getOrElseThrow(ObstructedException::new));
    Supplier<Isomorphism<M>> naming = Suppliers.memoize(() -> taken.naming(step.get().n()));
    Supplier<Span<O, M>> span = () -> step.get().rule();
    M l = taken.lateMorphism(() -> span.get().left());
    M r = taken.lateMorphism(() -> span.get().right());
    M k = taken.lateMorphism(() -> step.get().k());
    M n = taken.lateMorphism(() -> category.andThen(step.get().n(), naming.get().forward()));
    M h = taken.lateMorphism(() -> category.andThen(step.get().h(), naming.get().forward()));
    return new Derivation<>(
        Span.unchecked(
            l,
            r,
            taken.lateObject(() -> span.get().leftFoot()),
            taken.lateObject(() -> span.get().apex()),
            taken.lateObject(() -> span.get().rightFoot())),
        taken.lateMorphism(() -> step.get().m()),
        new Complement<>(k, taken.lateMorphism(() -> step.get().d())),
        Pushout.of(
            category,
            r,
            k,
            n,
            h,
            (fromR, fromD) ->
                category.andThen(
                    naming.get().backward(), step.get().pushout().mediate(fromR, fromD))),
        taken.before(),
        taken.lateObject(() -> step.get().context()));
  }
}
