package dev.poim.examples;

import dev.poim.category.Span;
import dev.poim.rules.rewriting.PbpoPlus;
import dev.poim.structures.Signature;
import dev.poim.structures.Structure;
import dev.poim.structures.models.DataModel;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.PlainSyntax;
import java.util.Map;

/**
 * A page moves: every link to it now leads to its successor, and the links that it had itself are
 * dropped. DPO cannot touch a link that it does not match. SqPO can, but treats the links into a
 * page and out of it alike. PBPO+ gives each kind its own type.
 */
public final class Redirect {
  private static final DataModel WEB =
      () ->
          Signature.builder("web")
              .sort("Page")
              .sort("Link", "Page", "Page")
              .sort("Moved", "Page", "Page")
              .build();

  private Redirect() {}

  /** Prints the graph after the one step. */
  public static void main(String[] args) {
    var category = WEB.category();
    PlainSyntax<Structure<Element>> syntax = WEB.syntax();
    var left = syntax.graph("Moved(move, old, new)");
    var kept = syntax.graph("Page(old) Page(new)");
    var right = syntax.graph("Page(new)");

    // What may surround a match. The page "rest" stands for all the other pages.
    String staying =
        "Link(in, rest, old) Link(a, rest, new) Link(b, new, rest) Link(c, rest, rest) Moved(d, rest, rest)";
    var leftType = syntax.graph(staying + " Moved(move, old, new) Link(out, old, rest)");
    var keptType = syntax.graph(staying);

    var rule =
        PbpoPlus.of(
            category,
            Span.of(
                category,
                category.inclusion(kept, left),
                category.morphism(kept, right, Map.of(Local.named("old"), Local.named("new")))),
            category.inclusion(left, leftType),
            category.inclusion(kept, keptType),
            category.inclusion(keptType, leftType));

    var site =
        syntax.graph(
            "Moved(m, faq, help) Link(k, home, faq) Link(l, blog, faq) Link(n, faq, shop) Link(o, home, blog)");
    var step = rule.step(rule.matches(site).first().get()).get();
    System.out.println(step.derivation().result());
  }
}
