package dev.poim.diagrams;

import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which pictures of a story are laid out together, so that nothing jumps between them. */
final class Staging {
  /**
   * The panels of a view that have one stage share a layout. So do those of the next view, while
   * they have a node in common and all of them have no more than {@code mostNodes}.
   */
  record Stage(String name, int mostNodes) {
    static final Stage ALONE = new Stage("", 0);
    static final Stage RULE = new Stage("rule", 12);

    /** Alternatives from the same data: room for what each makes would leave all of them sparse. */
    static final Stage MATCHES = new Stage("data", 12);

    static final Stage STEPS = new Stage("data", 100);
  }

  private static final double PANEL = 340;
  private static final double PAGE = 1100;

  private static final class Group {
    final List<Picture> pictures = new ArrayList<>();
    final List<Integer> views = new ArrayList<>();
    final Set<Object> places = new HashSet<>();
    double room = PAGE;
    @Nullable List<Layout> layouts;
  }

  private record Seat(Group group, int index) {}

  private final List<List<Seat>> seats = new ArrayList<>();

  Staging(Seq<Story.View> views) {
    Map<Stage, Group> latest = new HashMap<>();
    for (Story.View view : views) {
      Map<Stage, Group> current = new HashMap<>();
      List<Seat> row = new ArrayList<>();
      for (Story.Panel panel : view.panels()) {
        Group group =
            panel.stage().equals(Stage.ALONE)
                ? new Group()
                : current.computeIfAbsent(
                    panel.stage(), stage -> continued(latest.get(stage), stage, view));
        group.room = Math.min(group.room, room(view, row.size()));
        row.add(new Seat(group, group.pictures.size()));
        group.pictures.add(panel.picture());
        group.views.add(seats.size());
        group.places.addAll(places(Vector.of(panel)));
      }
      latest.putAll(current);
      seats.add(row);
    }
  }

  private static Group continued(@Nullable Group last, Stage stage, Story.View view) {
    Set<Object> places = places(view.panels().filter(panel -> panel.stage().equals(stage)));
    if (last == null || Collections.disjoint(last.places, places)) {
      return new Group();
    }
    places.addAll(last.places);
    return places.size() <= Math.max(stage.mostNodes, last.places.size()) ? last : new Group();
  }

  private static Set<Object> places(Seq<Story.Panel> panels) {
    return panels.flatMap(panel -> panel.picture().nodes()).map(Picture.Node::place).toJavaSet();
  }

  private static double room(Story.View view, int panel) {
    return switch (view.shape()) {
      case SQUARES -> PANEL;
      case ROW -> Math.max(PANEL, PAGE / view.panels().size());
      case GALLERY ->
          panel < view.panels().size() - 1 ? PANEL : view.table().isEmpty() ? PAGE : 2 * PANEL;
    };
  }

  /** It is computed when it is first asked for. */
  Layout layout(int view, int panel) {
    Seat seat = seats.get(view).get(panel);
    Group group = seat.group;
    if (group.layouts == null) {
      group.layouts = new Overlay(group.pictures, group.views).layouts(group.room);
    }
    return group.layouts.get(seat.index);
  }
}
