package dev.poim.diagrams;

import static org.assertj.core.api.Assertions.assertThat;

import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.structures.Fact;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Value;
import dev.poim.systems.RewritingSystem;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class SystemPicturesTest {
  private static final RewritingSystem OFFICE =
      RewritingSystem.parse(
          """
          model m { sort P  sort T  relation in(P, T)  relation knows(P, P)  relation busy(P)  partial age(P): int }
          graph start { in(ann, ops) in(ann, dev) age(ann, 1) busy(cy) knows(cy, ann) }
          rule move {
            match { in(p, t) age(p, n) } unless { knows(p, q) } provided { knows+(r, p) }
            delete { in(p, t) age(p, n) } create { in(p, new) age(p, (n + 1) * count { busy(x) where x != p }) }
          }
          rule fuse { match { in(p, s) in(p, t) where s != t } merge s, t }
          rule twin { match { busy(p) } clone p as q delete { busy(q) } }
          pattern never { match { knows(p, p) } }
          program main { try { twin; never } else { fuse }; move; never }
          """);

  private static String text(Explanation<?> explanation) {
    return explanation.render(DiagramFormat.TEXT);
  }

  /** Where a label stands in each picture that has it. */
  private static List<String> spots(Explanation<?> explanation, String label) {
    return Pattern.compile(
            "<text (x=\"[^\"]*\" y=\"[^\"]*\")[^>]*>" + Pattern.quote(label) + "</text>")
        .matcher(explanation.render(DiagramFormat.HTML))
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  @Test
  void aRuleSaysWhatEachPartIsFor() {
    assertThat(text(SystemPictures.ofRules(OFFICE)))
        .contains(
            "= P(p)",
            "- in(p, t)",
            "+ in(p, new)",
            "! knows(p, q) [unless 1]",
            "? P(r) [provided 2]",
            "[provided 2] counts only where knows+(r, p).",
            "+ age(p, $1)",
            "$1 is (n + 1) * count { busy(x) where x != p }",
            "It applies where s != t.",
            "s and t are merged.",
            "q is a copy of p",
            "Pattern never");
    assertThat(text(SystemPictures.ofRules(Subjects.system("petri"))))
        .contains("- Token(k, p) [one 2]", "[one 2], inside [each 1],", "+ Token(new, q) [each 3]");
  }

  @Test
  void keptDeletedCreatedAndForbiddenDifferInColourAndInLine() {
    List<List<String>> strokes =
        Pattern.compile("<polyline [^>]* stroke=\"(#\\w+)\" ([^>]*)/>")
            .matcher(
                SystemPictures.ofRules(
                        RewritingSystem.parse(
                            """
                            model m { sort N relation a(N, N) relation b(N, N) relation c(N, N) relation d(N, N) }
                            rule r { match { a(x, y) b(x, y) } unless { c(x, y) } delete { b(x, y) } create { d(x, y) } }
                            """))
                    .render(DiagramFormat.SVG))
            .results()
            .map(found -> List.of(found.group(1), found.group(2)))
            .toList();
    assertThat(strokes).hasSize(4);
    assertThat(strokes.stream().map(stroke -> stroke.get(0))).doesNotHaveDuplicates();
    assertThat(strokes.stream().map(stroke -> stroke.get(1))).doesNotHaveDuplicates();
  }

  @Test
  void aRunTellsWhatWasUndoneAndWhyItFailed() {
    assertThat(text(SystemPictures.ofRun(OFFICE.running())))
        .containsSubsequence(
            "The program fails after 3 steps",
            "never has no match",
            "Step 1 of 3: twin",
            "cy' is a copy of cy.",
            "+ knows(cy', ann)",
            "Step 2 of 3: fuse",
            "step 1 was undone",
            "is merged into",
            "Step 3 of 3: move",
            "p → ann",
            "- age(ann, 1)",
            "+ in(ann, new)")
        .doesNotContain("#");
  }

  @Test
  void anElementKeepsItsPlaceAndItsNameFromStepToStep() {
    var run = SystemPictures.ofRun(Subjects.system("petri").running());
    assertThat(spots(run, "water : Place"))
        .hasSize(6)
        .containsOnly(spots(run, "water : Place").get(0));
    assertThat(spots(run, "token1 : Token"))
        .hasSize(4)
        .containsOnly(spots(run, "token1 : Token").get(0));
  }

  @Test
  void anElementKeepsItsPlaceFromGToDToH() {
    List<String> inRewrite = spots(Subjects.firing(), "amber : Place");
    assertThat(inRewrite).hasSize(3).containsOnly(inRewrite.get(0));
    List<String> inQuery = spots(Subjects.cards(), ":alice").subList(0, 3);
    assertThat(inQuery).containsOnly(inQuery.get(0));
  }

  @Test
  void aNamelessElementIsCalledByItsLabelAlsoInAnObstruction() {
    var model =
        RewritingSystem.parse("model m { sort N relation e(N, N) partial name(N): string }")
            .models()
            .get(0);
    var data =
        model.category().empty().toBuilder()
            .add("e", Local.numbered(595), Local.numbered(7))
            .add("name", Local.numbered(595), Value.of("Tom"))
            .build();
    var drop = SpanRule.of(model.syntax().update("match { name(x, n) } delete { N(x) }"));
    assertThat(text(Explanation.ofRewrite(model.category(), Semantics.DPO, drop, data)))
        .contains("dangling: [Tom] is deleted, but e([Tom], n1) is not")
        .doesNotContain("#");
  }

  @Test
  void aSpanIsDrawnWithItsClones() {
    var category = Subjects.PETRI.category();
    var two = Subjects.PETRI.syntax().graph("Place(p) Place(q)");
    var one = Subjects.PETRI.syntax().graph("Place(p)");
    var clone =
        SpanRule.of(
            category, category.morphism(two, one, any -> Local.named("p")), category.identity(two));
    assertThat(text(Explanation.ofRule(category, clone)))
        .contains("= Place(p)", "+ Place(q)", "q is a copy of p");
  }

  @Test
  void markedGraphsShowTheirMarksAndNotes() {
    var graph = Subjects.PETRI.syntax().graph("Token(t, p) input(p, go)");
    List<Fact<Element>> tokens = graph.facts("Token");
    var marked =
        Marked.of("G", "both", graph)
            .marking(Role.DELETED, tokens)
            .marking(Role.CONFLICT, tokens)
            .noting(Local.named("p"), "x of fire");
    var page =
        Explanation.together(
            "Pairs",
            "1 pair.",
            List.of(Explanation.ofGraphs("A pair", List.of("Why."), List.of(marked))));
    assertThat(text(page))
        .containsSubsequence("1 pair.", "A pair", "Why.", "- Token(t, p) [conflict]");
    assertThat(page.render(DiagramFormat.SVG))
        .contains("node conflict", "x of fire", "stroke-dasharray");
  }
}
