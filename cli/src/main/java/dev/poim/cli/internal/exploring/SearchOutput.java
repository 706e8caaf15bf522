package dev.poim.cli.internal.exploring;

import dev.poim.category.Complement;
import dev.poim.category.Pushout;
import dev.poim.category.Span;
import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.diagrams.DiagramFormat;
import dev.poim.diagrams.Explanation;
import dev.poim.diagrams.NamedStep;
import dev.poim.rules.exploration.Ending;
import dev.poim.rules.exploration.Exploration;
import dev.poim.rules.exploration.Trace;
import dev.poim.rules.exploration.Truth;
import dev.poim.rules.rewriting.Derivation;
import dev.poim.rules.rewriting.StateSpace;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.internal.files.OutputFile;
import dev.poim.structures.io.Source;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The file that a search writes beside its report. */
public final class SearchOutput {
  private static final int MOST_STEPS = 200;
  private static final int MOST_STATES = 60;

  @Option(
      names = {"--output", "-o"},
      paramLabel = "X",
      order = 51,
      description =
          "Also write X: the transitions as .aut or .dot, or an .html page that steps through the traces.")
  private @Nullable String output;

  private @Nullable OutputFile file;
  private String extension = "";

  /** Checks the name, so that a mistake in it shows before the work is done. */
  public void open() {
    if (output != null) {
      extension = Source.extensionOf(output);
      if (!Set.of("aut", "dot", "gv", "html", "htm").contains(extension)) {
        throw new UsageException(output + " must end in .aut, .dot or .html");
      }
      file = new OutputFile(output);
    }
  }

  /** Does the file hold all the transitions? */
  public boolean isWholeGraph() {
    return file != null && !extension.startsWith("htm");
  }

  public <A, S extends Structure<A>> void write(
      Subject<A, S> subject, Exploration<S, Homomorphism<A>> found, Console console) {
    if (file == null) {
      return;
    }
    console.progress().working("writing");
    switch (extension) {
      case "aut" -> file.write(out -> TransitionFiles.writeAut(found, out, console::warn));
      case "dot", "gv" -> file.write(out -> TransitionFiles.writeDot(found, out));
      default -> {
        String page =
            page(subject, found).withPrefixes(subject.prefixes()).render(DiagramFormat.HTML);
        file.write(out -> out.write(page));
      }
    }
  }

  /** The traces of the checks that fail, or else of all; with none, the first states. */
  private static <A, S extends Structure<A>> Explanation<A> page(
      Subject<A, S> subject, Exploration<S, Homomorphism<A>> found) {
    Seq<Explanation<A>> traces =
        found
            .checks()
            .sortBy(check -> found.truth(check) != Truth.FAILS)
            .flatMap(
                check ->
                    found
                        .trace(check)
                        .map(
                            trace ->
                                run(subject, trace)
                                    .withTitle(
                                        check
                                            + " "
                                            + found.truth(check).name().toLowerCase(Locale.ROOT))));
    if (traces.isEmpty()) {
      Explanation<A> first = Explanation.ofStates(subject.category(), firstStates(found));
      return found.states() <= MOST_STATES
          ? first
          : Explanation.together(
              "State space",
              "%s%s. Only the first %d states are drawn, with the first transitions between them."
                  .formatted(
                      found,
                      found.ending() == Ending.COMPLETE ? "" : ", until the search stopped",
                      MOST_STATES),
              List.of(first));
    }
    return traces.size() == 1
        ? traces.head()
        : Explanation.together("Traces", found + ".", traces.asJava());
  }

  private static <A, S extends Structure<A>> Explanation<A> run(
      Subject<A, S> subject, Trace<S, Homomorphism<A>> trace) {
    Seq<NamedStep<S, Homomorphism<A>>> steps =
        trace
            .steps()
            .zipWith(
                trace.steps().map(Trace.Step::result).prepend(trace.start()),
                (step, before) ->
                    new NamedStep<>(
                        step.rule(),
                        step.derivation()
                            .getOrElse(
                                () -> difference(subject.category(), before, step.result()))));
    return Explanation.ofRun(subject.category(), trace.start(), steps).withMatches(MOST_STEPS);
  }

  /**
   * A step with no rule of its own is one of the rule from all of one graph to all of the other.
   */
  private static <A, S extends Structure<A>> Derivation<S, Homomorphism<A>> difference(
      StructureCategory<A, S> category, S before, S after) {
    S kept = category.intersection(before, after);
    Homomorphism<A> left = category.inclusion(kept, before);
    Homomorphism<A> right = category.inclusion(kept, after);
    Homomorphism<A> same = category.identity(kept);
    return new Derivation<>(
        Span.of(category, left, right),
        category.identity(before),
        new Complement<>(same, left),
        Pushout.of(category, right, same, category.identity(after), right, (whole, part) -> whole),
        before,
        kept);
  }

  private static <S> StateSpace<S> firstStates(Exploration<S, ?> found) {
    Vector<Integer> drawn = Vector.range(0, Math.min(MOST_STATES, found.states()));
    Seq<Exploration.Transition> steps = drawn.flatMap(found::transitionsFrom);
    return new StateSpace<>(
        drawn.map(found::state),
        steps
            .distinct()
            .filter(step -> step.to() < drawn.size())
            .map(
                step ->
                    new StateSpace.Transition(
                        step.from(), step.rule(), step.to(), steps.count(step::equals))),
        drawn.filter(
            state ->
                found.isOpen(state)
                    || found.transitionsFrom(state).exists(step -> step.to() >= drawn.size())));
  }
}
