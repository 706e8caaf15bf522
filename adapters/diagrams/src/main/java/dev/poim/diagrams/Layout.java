package dev.poim.diagrams;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * A picture with a place for everything, from ELK's layered algorithm. Lengths are in pixels, for a
 * monospaced font.
 */
record Layout(double width, double height, List<Layout.Placed> nodes, List<Layout.Route> edges) {
  static final double CHARACTER = 7.3;
  static final double LINE = 15;

  record Point(double x, double y) {}

  record Box(double x, double y, double width, double height) {}

  record Placed(Picture.Mark mark, Box box) {}

  record Route(Placed label, List<Point> points) {}

  /** Top to bottom or left to right, whichever suits a width better. */
  static Layout of(Picture picture, double room) {
    Layout down = of(picture, Direction.DOWN, room);
    Layout right = of(picture, Direction.RIGHT, room);
    return Math.max(room, right.width) < Math.max(room, down.width)
            || (right.width <= room && right.height < down.height)
        ? right
        : down;
  }

  /** The scripts of East Asia, and emoji, take two cells. */
  static double widthOf(String text) {
    return CHARACTER * text.codePoints().map(c -> c < 0x1100 ? 1 : 2).sum();
  }

  private static Layout of(Picture picture, Direction direction, double room) {
    LayoutMetaDataService.getInstance();
    ElkNode root = ElkGraphUtil.createGraph();
    root.setProperty(CoreOptions.DIRECTION, direction)
        .setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL)
        .setProperty(CoreOptions.PADDING, new ElkPadding(8))
        .setProperty(CoreOptions.ASPECT_RATIO, room / 500)
        .setProperty(CoreOptions.SPACING_NODE_NODE, 14.0)
        .setProperty(CoreOptions.SPACING_NODE_SELF_LOOP, 18.0)
        .setProperty(CoreOptions.SPACING_EDGE_LABEL, 3.0)
        .setProperty(
            LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS,
            picture.edges().stream().allMatch(edge -> edge.mark().lines().isEmpty()) ? 32.0 : 14.0)
        .setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 12.0);
    List<ElkNode> nodes =
        picture.nodes().stream()
            .map(
                node ->
                    sized(
                        ElkGraphUtil.createNode(root),
                        node.mark(),
                        node.mark().kind() == Kind.CONSTANT ? 16 : 28,
                        12))
            .toList();
    List<ElkEdge> edges =
        picture.edges().stream()
            .map(edge -> connect(nodes.get(edge.from()), nodes.get(edge.to()), edge.mark()))
            .toList();
    new LayeredLayoutProvider().layout(root, new BasicProgressMonitor());
    return new Layout(
        Math.max(40, root.getWidth()),
        Math.max(24, root.getHeight()),
        IntStream.range(0, nodes.size())
            .mapToObj(i -> new Placed(picture.nodes().get(i).mark(), boxOf(nodes.get(i))))
            .toList(),
        IntStream.range(0, edges.size())
            .mapToObj(i -> route(edges.get(i), picture.edges().get(i).mark()))
            .toList());
  }

  private static ElkEdge connect(ElkNode from, ElkNode to, Picture.Mark mark) {
    ElkEdge edge = ElkGraphUtil.createSimpleEdge(from, to);
    if (!mark.lines().isEmpty()) {
      sized(ElkGraphUtil.createLabel("label", edge), mark, 6, 2)
          .setProperty(CoreOptions.EDGE_LABELS_INLINE, !from.equals(to));
    }
    return edge;
  }

  private static <T extends ElkShape> T sized(
      T shape, Picture.Mark mark, double across, double down) {
    shape.setDimensions(
        mark.lines().map(line -> widthOf(line.shown())).max().getOrElse(0.0) + across,
        mark.lines().size() * LINE + down);
    return shape;
  }

  private static Box boxOf(ElkShape shape) {
    return new Box(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
  }

  private static Route route(ElkEdge edge, Picture.Mark mark) {
    ElkEdgeSection section = edge.getSections().get(0);
    List<Point> points =
        new ArrayList<>(List.of(new Point(section.getStartX(), section.getStartY())));
    section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
    points.add(new Point(section.getEndX(), section.getEndY()));
    return new Route(
        new Placed(
            mark,
            edge.getLabels().isEmpty() ? new Box(0, 0, 0, 0) : boxOf(edge.getLabels().get(0))),
        points);
  }
}
