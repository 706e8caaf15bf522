package dev.poim.diagrams;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import dev.poim.category.PoimCategory;
import dev.poim.rules.Rule;
import dev.poim.rules.rewriting.Application;
import dev.poim.rules.rewriting.Rewriter;
import dev.poim.rules.rewriting.Semantics;
import dev.poim.rules.rewriting.SpanRule;
import dev.poim.rules.rewriting.StateSpace;
import dev.poim.rules.saturation.Saturation;
import dev.poim.structures.Closure;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Inconsistency;
import dev.poim.structures.Multirelation;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.internal.files.OutputFile;
import dev.poim.structures.io.Source;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;

/**
 * A derivation, a proof or a state space, ready to be drawn. It is immutable, and the work is done
 * when it is written. Of large data it shows the neighbourhood of the first matches, and says what
 * it leaves out.
 */
public final class Explanation<A> {
  private final Function<Style<A>, Story> story;
  private final Style<A> style;
  private final int view;

  private Explanation(Function<Style<A>, Story> story, Style<A> style, int view) {
    this.story = story;
    this.style = style;
    this.view = view;
  }

  static <A> Explanation<A> of(Function<Style<A>, Story> story) {
    return new Explanation<>(story, Style.plain(), 0);
  }

  private static <R> Seq<R> alternatives(Iterable<R> rules) {
    checkArgument(!Iterables.isEmpty(rules), "there is no rule to draw");
    return Vector.ofAll(rules);
  }

  /**
   * The POIM step of each match of a rule, and the local results glued into H. It costs the query.
   */
  public static <A, S extends Structure<A>> Explanation<A> ofQuery(
      StructureCategory<A, S> category, Rule<S, Homomorphism<A>> rule, S data) {
    return ofQuery(category, category, Vector.of(rule), data);
  }

  /**
   * The same for the alternatives of a union.
   *
   * @param images the category, or its variant with full images
   */
  public static <A, S extends Structure<A>> Explanation<A> ofQuery(
      StructureCategory<A, S> category,
      PoimCategory<S, Homomorphism<A>> images,
      Iterable<Rule<S, Homomorphism<A>>> rules,
      S data) {
    var all = alternatives(rules);
    return of(style -> new QueryStory<>(category, images, data, style).tell(all));
  }

  /**
   * Why a fact is in a query's result: the steps of the matches that produce it.
   *
   * @param fact a name that the result has means that element, and any other movable element stands
   *     for the first that fits
   */
  public static <A, S extends Structure<A>> Explanation<A> ofResult(
      StructureCategory<A, S> category, Rule<S, Homomorphism<A>> rule, S data, S fact) {
    return ofResult(category, category, Vector.of(rule), data, fact);
  }

  /** The same for the alternatives of a union, with the images of {@code images}. */
  public static <A, S extends Structure<A>> Explanation<A> ofResult(
      StructureCategory<A, S> category,
      PoimCategory<S, Homomorphism<A>> images,
      Iterable<Rule<S, Homomorphism<A>>> rules,
      S data,
      S fact) {
    var all = alternatives(rules);
    return of(style -> new ResultStory<>(category, images, data, style).tell(all, fact));
  }

  /** The step of a rewriting rule at each of its first matches. */
  public static <A, S extends Structure<A>> Explanation<A> ofRewrite(
      StructureCategory<A, S> category,
      Semantics semantics,
      SpanRule<S, Homomorphism<A>> rule,
      S data) {
    return of(
        style -> {
          Rewriter<S, Homomorphism<A>> rewriter = Rewriter.in(category, semantics);
          long count = rewriter.matches(rule, data).count();
          return count == 0
              ? new QueryStory<>(category, category, data, style).unmatched(rule.pattern())
              : new RewriteStory<>(category, style, /* isSequence= */ false)
                  .tell(rewriter.applications(rule, data, style.matches()), count);
        });
  }

  /** Some rewriting steps, such as those of a Cypher update. */
  public static <A, S extends Structure<A>> Explanation<A> ofSteps(
      StructureCategory<A, S> category, Seq<Application<S, Homomorphism<A>>> steps) {
    checkArgument(!steps.isEmpty(), "there is no step to draw");
    return of(
        style ->
            new RewriteStory<>(category, style, /* isSequence= */ true)
                .tell(steps.take(style.matches()), steps.size()));
  }

  /**
   * A rule as one picture. What it keeps, deletes, creates, forbids and requires differs in colour
   * and in line.
   */
  public static <A, S extends Structure<A>> Explanation<A> ofRule(
      StructureCategory<A, S> category, SpanRule<S, Homomorphism<A>> rule) {
    String title = "Rule " + Style.visible(rule.name());
    return of(
        style ->
            new Story(
                title,
                Vector.of("1 rule."),
                Vector.of(new RuleStory<>(category, style).view(title, "the rule", rule))));
  }

  /**
   * A start, and the graph before and after each of some steps. An element keeps its name and its
   * place as long as each step starts from the result of an earlier one.
   */
  public static <A, S extends Structure<A>> Explanation<A> ofRun(
      StructureCategory<A, S> category, S start, Iterable<NamedStep<S, Homomorphism<A>>> steps) {
    Seq<NamedStep<S, Homomorphism<A>>> all = Vector.ofAll(steps);
    return of(
        style ->
            new RunStory<>(category, style, start)
                .tell(all, all.lastOption().map(last -> last.derivation().result()), ""));
  }

  /** One view of some graphs, side by side. An element that several have is in the same place. */
  public static <A> Explanation<A> ofGraphs(
      String title, Iterable<String> notes, Iterable<Marked<A>> graphs) {
    Seq<Marked<A>> all = Vector.ofAll(graphs);
    Seq<String> lines = Vector.ofAll(notes).map(Style::visible);
    checkArgument(!all.isEmpty(), "there is no graph to draw");
    return of(
        style -> {
          Seq<Names<A>> names =
              all.tail()
                  .scanLeft(
                      Names.ofData(style, all.head().graph()),
                      (last, next) -> last.then(next.graph()));
          return new Story(
              Style.visible(title),
              Vector.of(Story.count(all.size(), "graph", "graphs") + "."),
              Vector.of(
                  Story.View.of(
                      Style.visible(title),
                      lines,
                      Story.Shape.ROW,
                      all.zipWith(names, Marked::panel),
                      Vector.empty())));
        });
  }

  /**
   * The views of some explanations in one. Their own settings give way to those of the whole.
   *
   * @param summary if it is empty, those of the parts are joined
   */
  public static <A> Explanation<A> together(
      String title, String summary, Iterable<Explanation<A>> parts) {
    Seq<Explanation<A>> all = Vector.ofAll(parts);
    return of(
        style -> {
          Seq<Story> told = all.map(part -> part.story.apply(style));
          return new Story(
              Style.visible(title),
              Vector.of(
                  summary.isEmpty()
                      ? told.map(part -> part.summary().head()).mkString(" ")
                      : Style.visible(summary)),
              told.flatMap(Story::views));
        });
  }

  /**
   * The proof trees of some facts of a saturation: they are found in its result as {@link
   * #ofResult} finds them.
   */
  public static <A, S extends Structure<A>> Explanation<A> ofProof(
      StructureCategory<A, S> category, Saturation<S, Homomorphism<A>> saturation, S pattern) {
    return of(style -> new ProofStory<>(category, saturation, style).tell(pattern));
  }

  /** The same for the complete chase. A fact may use any name of a merged element. */
  public static <A, S extends Structure<A>> Explanation<A> ofProof(
      StructureCategory<A, S> category, Closure<A, S> closure, S pattern) {
    return of(style -> new ClosureStory<>(category, style).tell(closure, pattern));
  }

  /** The proof that a chase has no result. */
  public static <A, S extends Structure<A>> Explanation<A> ofInconsistency(
      StructureCategory<A, S> category, Inconsistency<A> found) {
    return of(style -> new ClosureStory<>(category, style).tell(found));
  }

  /** The transition graph of a state space, and its first states. */
  public static <A, S extends Structure<A>> Explanation<A> ofStates(
      StructureCategory<A, S> category, StateSpace<S> space) {
    return of(style -> StateStory.tell(category, space, style));
  }

  /** Gives a page another heading. */
  public Explanation<A> withTitle(String title) {
    return new Explanation<>(
        story.andThen(told -> new Story(Style.visible(title), told.summary(), told.views())),
        style,
        view);
  }

  /** Shortens the IRIs in labels. */
  public Explanation<A> withPrefixes(Map<String, String> prefixes) {
    return with(
        new Style<>(
            ImmutableMap.copyOf(prefixes), style.names(), style.table(), style.matches(), false));
  }

  /** Gives elements of the rule other names, such as those in its source text. */
  public Explanation<A> withNames(Map<A, String> names) {
    return with(
        new Style<>(
            style.prefixes(), ImmutableMap.copyOf(names), style.table(), style.matches(), false));
  }

  /** Shows the table of a select query beside its relational graph. */
  public Explanation<A> withTable(Function<Structure<A>, Multirelation<A>> table) {
    return with(
        new Style<>(style.prefixes(), style.names(), Option.some(table), style.matches(), false));
  }

  /** Draws up to this many matches, steps or states, instead of 12. */
  public Explanation<A> withMatches(int most) {
    checkArgument(most > 0, "at least one match must be drawn");
    return with(style.withMatches(most));
  }

  /**
   * Picks the view, from 1, of a format that holds only one. A number past the last picks the last.
   */
  public Explanation<A> withView(int number) {
    checkArgument(number > 0, "views count from 1");
    return new Explanation<>(story, style, number - 1);
  }

  private Explanation<A> with(Style<A> other) {
    return new Explanation<>(story, other, view);
  }

  /**
   * Writes a file in the format that its name implies. It appears whole or not at all; one that
   * cannot be written is an {@link dev.poim.structures.io.InputException}.
   *
   * @throws IllegalArgumentException if it implies none
   */
  public void write(Path file) {
    DiagramFormat format =
        DiagramFormat.named(Source.extensionOf(file.toString()))
            .getOrElseThrow(
                () ->
                    new IllegalArgumentException(
                        file + " must end in .html, .svg, .dot, .tex or .txt"));
    String text = render(format);
    new OutputFile(file).write(out -> out.write(text));
  }

  /** The story, with at least one view. */
  Story told(DiagramFormat format) {
    Story told = story.apply(format == DiagramFormat.TEXT ? style.forText() : style);
    Seq<Story.View> views =
        told.views().isEmpty()
            ? Vector.of(
                Story.View.of(
                    "Nothing to draw",
                    Vector.empty(),
                    Story.Shape.ROW,
                    Vector.empty(),
                    Vector.empty()))
            : told.views();
    return new Story(told.title(), told.summary(), views);
  }

  /** The text of a format. */
  public String render(DiagramFormat format) {
    Story whole = told(format);
    Seq<Story.View> views = whole.views();
    int one = Math.min(view, views.size() - 1);
    return switch (format) {
      case HTML -> HtmlPage.of(whole);
      case SVG -> SvgCanvas.standalone(new Sheet(whole, one));
      case DOT -> Dot.of(views.get(one));
      case TIKZ -> TikzCanvas.document(new Sheet(whole, one));
      case TEXT -> PlainText.of(whole);
    };
  }
}
