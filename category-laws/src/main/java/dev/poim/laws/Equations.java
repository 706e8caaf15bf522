package dev.poim.laws;

import dev.poim.category.CanonicalForms;
import dev.poim.category.Category;
import dev.poim.category.Coproducts;
import dev.poim.category.Evaluator;
import dev.poim.category.FiniteColimits;
import dev.poim.category.Fixing;
import dev.poim.category.Images;
import dev.poim.category.IncrementalMatching;
import dev.poim.category.Isomorphisms;
import dev.poim.category.Matching;
import dev.poim.category.PoimCategory;
import dev.poim.category.Pullbacks;
import dev.poim.category.Pushouts;
import dev.poim.category.RewritingCategory;
import dev.poim.category.Saturable;
import dev.poim.category.inplace.InPlaceRewriting;
import dev.poim.category.inplace.PackedStates;
import dev.poim.category.outline.AnalysableCategory;
import io.vavr.collection.Seq;
import java.util.Map;

/** Selects the equations that a category's capabilities promise. */
final class Equations {
  private Equations() {}

  static <O, M> Seq<Equation<O, M>> of(
      Category<O, M> category, Map<String, Evaluator<O, M>> calculi) {
    Seq<Equation<O, M>> all = new CategoryLaws<>(category).equations();
    if (category instanceof Coproducts<O, M> coproducts) {
      all = all.appendAll(new CoproductLaws<>(coproducts).equations());
    }
    if (category instanceof Pushouts<O, M> pushouts) {
      all = all.appendAll(new PushoutLaws<>(pushouts).equations());
    }
    if (category instanceof Images<O, M> images) {
      all = all.appendAll(new ImageLaws<>(images).equations());
    }
    if (category instanceof Matching<O, M> matching) {
      all =
          all.appendAll(new MatchingLaws<>(matching).equations())
              .appendAll(new ConditionLaws<>(matching).equations());
    }
    if (category instanceof Isomorphisms<O, M> isomorphisms) {
      all = all.appendAll(new IsomorphismLaws<>(isomorphisms).equations());
    }
    if (category instanceof Fixing<O, M> fixing) {
      all = all.appendAll(new FixingLaws<>(fixing).equations());
    }
    if (category instanceof Pullbacks<O, M> pullbacks) {
      all = all.appendAll(new PullbackLaws<>(pullbacks).equations());
    }
    if (category instanceof FiniteColimits<O, M> colimits) {
      all = all.appendAll(new ColimitLaws<>(colimits).equations());
    }
    if (category instanceof RewritingCategory<O, M> rewriting) {
      all = all.appendAll(new ComplementLaws<>(rewriting).equations());
    }
    if (category instanceof InPlaceRewriting<O, M> inPlace) {
      all = all.appendAll(new WorkspaceLaws<>(inPlace).equations());
    }
    if (category instanceof PackedStates<O, M> packed) {
      all = all.appendAll(new PackingLaws<>(packed).equations());
    }
    if (category instanceof IncrementalMatching<O, M> incremental) {
      all = all.appendAll(new MatchChangeLaws<>(incremental).equations());
    }
    if (category instanceof CanonicalForms<O, M> forms) {
      all = all.appendAll(new CanonicalFormLaws<>(forms).equations());
    }
    if (category instanceof Saturable<O, M> saturable) {
      all = all.appendAll(new GrowthLaws<>(saturable).equations());
    }
    if (category instanceof AnalysableCategory<O, M> analysable) {
      all =
          all.appendAll(new OverlapLaws<>(analysable).equations())
              .appendAll(new ConcurrencyLaws<>(analysable).equations());
    }
    if (!calculi.isEmpty() && category instanceof PoimCategory<O, M> poim) {
      all = all.appendAll(new CalculusLaws<>(poim, calculi).equations());
    }
    return all;
  }
}
