package dev.poim.diagrams;

import dev.poim.rules.rewriting.Derivation;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Tells a run: its start, the graph before and after each step, and its end. */
final class RunStory<A, S extends Structure<A>> {
  private final StructureCategory<A, S> category;
  private final Style<A> style;

  /** The graphs that led to the current one, which is the last, and the step that made each. */
  private final List<Names<A>> path = new ArrayList<>();

  private final List<Integer> numbers = new ArrayList<>(List.of(0));

  RunStory(StructureCategory<A, S> category, Style<A> style, S start) {
    this.category = category;
    this.style = style;
    path.add(Names.ofData(style, start));
  }

  Story tell(Seq<NamedStep<S, Homomorphism<A>>> steps, Option<S> last, String ending) {
    List<Story.View> views = new ArrayList<>(List.of(graph("The start", Vector.empty())));
    Seq<NamedStep<S, Homomorphism<A>>> drawn = steps.take(style.matches());
    drawn.forEachWithIndex((step, index) -> views.add(step(step, index + 1, steps.size())));
    for (S end : last) {
      Seq<String> notes = reach(end).filter(note -> drawn.size() == steps.size());
      views.add(graph("The end", notes.append(ending).remove("")));
    }
    return new Story(
        "A run",
        Vector.of(
            (ending.isEmpty() ? Story.count(steps.size(), "step", "steps") + "." : ending)
                + (drawn.size() < steps.size()
                    ? " The first " + drawn.size() + " are drawn; the others are left out."
                    : "")),
        Vector.ofAll(views));
  }

  private Names<A> current() {
    return path.get(path.size() - 1);
  }

  /** Goes to a graph, and says how if the last step did not. */
  private Seq<String> reach(S graph) {
    int latest = numbers.get(numbers.size() - 1);
    for (int back = path.size() - 1; back >= 0; back--) {
      if (path.get(back).object().equals(graph)) {
        int first = back + 1 < path.size() ? numbers.get(back + 1) : 0;
        path.subList(back + 1, path.size()).clear();
        numbers.subList(back + 1, numbers.size()).clear();
        return first == 0
            ? Vector.empty()
            : Vector.of(
                "A statement failed, so %s undone."
                    .formatted(
                        first == latest
                            ? "step " + first + " was"
                            : "steps " + first + " to " + latest + " were"));
      }
    }
    path.set(path.size() - 1, current().then(graph));
    return Vector.of(
        "In between, the graph was changed by no single rule, as saturate changes it.");
  }

  private Story.View graph(String title, Seq<String> notes) {
    S graph = category.object(current().object());
    Scene<A, S> scene = new Scene<>(category, Option.none(), Staging.Stage.STEPS);
    scene.data(
        "G",
        "the graph",
        graph,
        scene.whole(graph).getOrElse(() -> scene.around(graph, Vector.empty())),
        current(),
        Tones.none());
    return scene.view(title, notes, Story.Shape.ROW);
  }

  private Story.View step(NamedStep<S, Homomorphism<A>> named, int number, int total) {
    Derivation<S, Homomorphism<A>> step = named.derivation();
    Seq<String> notes = reach(step.data());
    Scene<A, S> scene = new Scene<>(category, Option.none(), Staging.Stage.STEPS);
    S pattern = step.rule().leftFoot();
    Names<A> inRule = Names.ofRule(style, pattern);
    Seq<Fact<A>> matched = scene.most(pattern).map(step.m()::applyToFact);
    Seq<Fact<A>> before =
        scene.closed(
            step.data(),
            scene
                .whole(step.data())
                .getOrElse(
                    () ->
                        scene.around(
                            step.data(), scene.withLosses(step.data(), matched, step.context()))));
    Change<A, S> change =
        new Change<>(
            step,
            current(),
            inRule.then(step.rule().rightFoot()),
            before,
            Vector.empty(),
            scene.most(step.rule().rightFoot()));
    Set<A> touched = matched.flatMap(Fact::arguments).toJavaSet();
    scene.data(
        "G",
        "before",
        step.data(),
        before,
        current(),
        change
            .deleted()
            .orElse(Tones.where(Kind.KEPT, touched::contains, matched.toJavaSet()::contains)));
    scene.data("H", "after", step.result(), change.resultFacts, change.inResult, change.created());
    scene.track(0, 1, step.context(), step.h());
    scene.listOnlyChanges();
    Story.View view =
        scene.view(
            "Step %d of %d: %s".formatted(number, total, Style.visible(named.rule())),
            notes.append(scene.describe(step.m(), inRule, current())).appendAll(change.notes()),
            Story.Shape.ROW);
    path.add(change.inResult);
    numbers.add(number);
    return view;
  }
}
