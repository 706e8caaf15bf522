package dev.poim.diagrams;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import dev.poim.rules.analysis.Confluence;
import dev.poim.rules.analysis.CriticalPair;
import dev.poim.rules.analysis.PairCount;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import io.vavr.Tuple;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A page with the matrix of rules against rules. A click on a cell shows its critical pairs, each
 * with its conflict marked. It is immutable, and the work is done when it is written.
 */
public final class PairsPage<A, S extends Structure<A>> {
  /** A layout takes some milliseconds, so the cells share this many pictures. */
  private static final int MOST_PICTURES = 1_000;

  private final Seq<String> rules;
  private final Seq<CriticalPair<S, Homomorphism<A>>> pairs;
  private final Option<Confluence.Verdict<S, Homomorphism<A>>> verdict;
  private final Map<String, String> prefixes;

  private PairsPage(
      Seq<String> rules,
      Seq<CriticalPair<S, Homomorphism<A>>> pairs,
      Option<Confluence.Verdict<S, Homomorphism<A>>> verdict,
      Map<String, String> prefixes) {
    this.rules = rules;
    this.pairs = pairs;
    this.verdict = verdict;
    this.prefixes = prefixes;
  }

  /** The page of some pairs, with a row and a column for each of the named rules. */
  public static <A, S extends Structure<A>> PairsPage<A, S> of(
      Iterable<String> rules, Seq<CriticalPair<S, Homomorphism<A>>> pairs) {
    return new PairsPage<>(Vector.ofAll(rules).distinct(), pairs, Option.none(), Map.of());
  }

  /** Also says whether the rules are confluent, and draws the counterexample if there is one. */
  public PairsPage<A, S> withVerdict(Confluence.Verdict<S, Homomorphism<A>> verdict) {
    return new PairsPage<>(rules, pairs, Option.some(verdict), prefixes);
  }

  /** Shortens the IRIs in labels. */
  public PairsPage<A, S> withPrefixes(Map<String, String> prefixes) {
    return new PairsPage<>(rules, pairs, verdict, ImmutableMap.copyOf(prefixes));
  }

  /** The page, which needs no other file. */
  public String toHtml() {
    var cells = Multimaps.index(pairs, pair -> List.of(pair.first().name(), pair.second().name()));
    int share = share(Vector.ofAll(cells.asMap().values()).map(Collection::size));
    List<Explanation<A>> views = new ArrayList<>();
    verdict
        .flatMap(Confluence.Verdict::counterexample)
        .forEach(fork -> views.add(PairStory.ofFork(fork)));
    StringBuilder matrix =
        new StringBuilder(
            "<style>\n" + HtmlPage.resource("matrix.css") + "</style>\n<div id=\"matrix\"><table>");
    matrix
        .append(
            "<caption>The rule of a row disables (red) or enables (blue) the rule of a column. ≤ marks a count that may be too high. Click a cell to see its pairs.</caption><tr><td></td>")
        .append(
            rules.map(rule -> "<th scope=\"col\"><span>" + text(rule) + "</span></th>").mkString())
        .append("</tr>\n");
    for (String first : rules) {
      matrix.append("<tr><th scope=\"row\">").append(text(first)).append("</th>");
      for (String second : rules) {
        Seq<CriticalPair<S, Homomorphism<A>>> cell =
            Vector.ofAll(cells.get(List.of(first, second)));
        Seq<CriticalPair<S, Homomorphism<A>>> drawn = someOfEachKind(cell, share);
        matrix
            .append("<td>")
            .append(cell.isEmpty() ? "" : button(cell, views.size(), drawn.size()))
            .append("</td>");
        drawn.forEachWithIndex(
            (pair, index) -> views.add(PairStory.ofPair(pair, index + 1, cell.size())));
      }
      matrix.append("</tr>\n");
    }
    matrix.append("</table></div>\n<p id=\"cell\" role=\"status\"></p>\n");
    return HtmlPage.of(
        Explanation.together("Critical pairs", summary(), views)
            .withPrefixes(prefixes)
            .told(DiagramFormat.HTML),
        matrix.toString(),
        HtmlPage.resource("matrix.js"));
  }

  /** The most pictures that one cell can have. */
  private static int share(Seq<Integer> sizes) {
    return Vector.rangeClosedBy(MOST_PICTURES, 1, -1)
        .find(most -> sizes.map(size -> Math.min(size, most)).sum().intValue() <= MOST_PICTURES)
        .getOrElse(1);
  }

  private Seq<CriticalPair<S, Homomorphism<A>>> someOfEachKind(
      Seq<CriticalPair<S, Homomorphism<A>>> cell, int most) {
    Multiset<CriticalPair.Kind> seen = HashMultiset.create();
    return cell.map(pair -> Tuple.of(pair, seen.add(pair.kind(), 1)))
        .sortBy(ranked -> ranked._2)
        .take(most)
        .map(ranked -> ranked._1)
        .sortBy(CriticalPair::kind);
  }

  private String button(Seq<CriticalPair<S, Homomorphism<A>>> cell, int from, int drawn) {
    String label =
        "%s, then %s: %s.%s"
            .formatted(
                cell.head().first().name(),
                cell.head().second().name(),
                PairCount.of(cell)
                    .map(
                        count ->
                            (count.isExact() ? "" : "at most ")
                                + count.count()
                                + " "
                                + count.kind())
                    .mkString(", "),
                drawn == cell.size()
                    ? ""
                    : " Only " + drawn + " are drawn; ask for the minimal pairs to get fewer.");
    return "<button data-from=\"%d\" data-count=\"%d\" title=\"%s\">%s%s</button>"
        .formatted(
            from,
            drawn,
            text(label),
            figure("disables", cell.filter(pair -> pair.kind().isConflict())),
            figure("enables", cell.reject(pair -> pair.kind().isConflict())));
  }

  private String figure(String style, Seq<CriticalPair<S, Homomorphism<A>>> some) {
    return some.isEmpty()
        ? ""
        : "<span class=\"%s\">%s%d</span>"
            .formatted(style, some.forAll(CriticalPair::isExact) ? "" : "≤", some.size());
  }

  private String summary() {
    int conflicts = pairs.count(pair -> pair.kind().isConflict());
    return "%s and %s among %s.%s"
        .formatted(
            Story.count(conflicts, "conflict", "conflicts"),
            Story.count(pairs.size() - conflicts, "dependency", "dependencies"),
            Story.count(rules.size(), "rule", "rules"),
            verdict.fold(
                () -> "",
                known ->
                    " Locally confluent: %s; %s."
                        .formatted(
                            known.answer().name().toLowerCase(Locale.ROOT), known.reason())));
  }

  private static String text(String raw) {
    return SvgCanvas.escape(Style.visible(raw));
  }
}
