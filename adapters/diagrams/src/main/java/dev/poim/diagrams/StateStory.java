package dev.poim.diagrams;

import dev.poim.rules.rewriting.StateSpace;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** Tells a state space. */
final class StateStory {
  private static final int MOST_STATES = 60;
  private static final int MOST_TRANSITIONS = 150;

  private StateStory() {}

  /** A search counts a transition for each match, and one arrow stands for all that are alike. */
  private static int steps(Seq<StateSpace.Transition> arrows) {
    return arrows.map(StateSpace.Transition::matches).sum().intValue();
  }

  private static String times(StateSpace.Transition arrow) {
    return arrow.matches() > 1 ? " (" + arrow.matches() + " times)" : "";
  }

  static <A, S extends Structure<A>> Story tell(
      StructureCategory<A, S> category, StateSpace<S> space, Style<A> style) {
    int drawn = Math.min(MOST_STATES, space.states().size());
    Seq<Integer> deadlocks = space.deadlocks();
    Seq<StateSpace.Transition> transitions =
        space
            .transitions()
            .filter(step -> Math.max(step.from(), step.to()) < drawn)
            .take(MOST_TRANSITIONS);
    Picture graph =
        new Picture(
            Vector.range(0, drawn)
                .map(
                    state ->
                        new Picture.Node(
                            Picture.Mark.of(
                                state,
                                Kind.CONSTANT,
                                Vector.of("S" + state)
                                    .appendAll(Option.when(state == 0, "start"))
                                    .appendAll(
                                        Option.when(deadlocks.contains(state), "no rule applies"))
                                    .appendAll(
                                        Option.when(space.open().contains(state), "goes on")))))
                .asJava(),
            transitions
                .map(
                    step ->
                        new Picture.Edge(
                            step.from(),
                            step.to(),
                            Picture.Mark.of(
                                step,
                                Kind.CONSTANT,
                                Vector.of(
                                    Style.visible(step.rule().replaceFirst(".*[/\\\\]", ""))
                                        + times(step)))))
                .asJava());
    Story.Panel whole =
        new Story.Panel(
            "States",
            "up to isomorphism",
            graph,
            transitions.map(
                step ->
                    "S%d -> S%d by %s%s"
                        .formatted(
                            step.from(), step.to(), Style.visible(step.rule()), times(step))));
    String summary =
        Story.count(space.states().size(), "state", "states")
            + " and "
            + Story.count(steps(space.transitions()), "transition", "transitions")
            + (space.isComplete() ? "." : ", until a limit was reached.")
            + (transitions.size() < space.transitions().size()
                ? " The first "
                    + drawn
                    + " states and "
                    + steps(transitions)
                    + " transitions are drawn; the others are left out."
                : "");
    Seq<Story.View> states =
        space
            .states()
            .take(style.matches())
            .zipWithIndex(
                (state, index) -> {
                  Scene<A, S> scene = new Scene<>(category, Option.none(), Staging.Stage.STEPS);
                  scene.data(
                      "S" + index,
                      "in canonical form",
                      state,
                      scene.first(state),
                      Names.ofData(style, state),
                      Tones.none());
                  return scene.view("State S" + index, Vector.empty(), Story.Shape.GALLERY);
                });
    return new Story(
        "State space",
        Vector.of(summary),
        states.prepend(
            Story.View.of(
                "The transition graph",
                Vector.empty(),
                Story.Shape.GALLERY,
                Vector.of(whole),
                Vector.empty())));
  }
}
