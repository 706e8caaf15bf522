package dev.poim.systems.internal.meaning;

import dev.poim.category.Rate;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.structures.Edit;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.models.Element;
import dev.poim.systems.internal.syntax.Declaration;
import dev.poim.systems.internal.syntax.Name;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.function.Consumer;

/**
 * A rule or a pattern of a system.
 *
 * @param scope its pattern, with the names of its variables
 * @param rate none where the text gives none
 */
public record DefinedRule(
    Declaration.Rule text,
    Scope scope,
    Edit<Element, Structure<Element>> edit,
    SpanRule<Structure<Element>, Homomorphism<Element>> rule,
    Option<Rate<Homomorphism<Element>>> rate) {
  static DefinedRule of(Patterns patterns, Declaration.Rule text, Consumer<String> warnings) {
    Seq<Name> cloned = text.body().allClones();
    Semantics semantics =
        text.semantics().getOrElse(cloned.isEmpty() ? Semantics.DPO : Semantics.SQPO);
    if (!cloned.isEmpty() && semantics != Semantics.SQPO) {
      throw cloned
          .head()
          .place()
          .fault("only SqPO can clone; write semantics sqpo in the heading of " + text.name());
    }
    patterns.conditional.clear();
    RuleBuilder builder = new RuleBuilder(patterns, text.body(), warnings);
    Edit<Element, Structure<Element>> edit = builder.build();
    return new DefinedRule(
        text,
        builder.scope(),
        edit,
        SpanRule.of(edit).named(text.name().text()).under(semantics),
        text.rate().map(term -> patterns.expressions.rate(builder.scope(), term)));
  }

  public Vocabulary vocabulary() {
    return scope.vocabulary();
  }
}
