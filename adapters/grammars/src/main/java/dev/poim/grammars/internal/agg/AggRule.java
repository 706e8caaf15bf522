package dev.poim.grammars.internal.agg;

import dev.poim.grammars.internal.agg.AggGraph.Item;
import dev.poim.grammars.internal.text.Layout;
import dev.poim.grammars.internal.text.Names;
import dev.poim.grammars.internal.text.Xml;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Set;

/** Translates a partial morphism L → R with its negative conditions. */
final class AggRule {
  /** The target of a morphism from L, and for each of its items those of L that lead to it. */
  private record Image(AggGraph graph, Seq<Tuple2<Item, Seq<Item>>> origins) {
    Seq<Item> added() {
      return origins.filter(pair -> pair._2.isEmpty()).map(Tuple2::_1);
    }

    Seq<Seq<Item>> glued() {
      return origins.map(Tuple2::_2).filter(group -> group.size() > 1);
    }

    /** The items whose type is not that of what leads to them. */
    Seq<Item> retyped() {
      return origins
          .filter(pair -> pair._2.exists(origin -> !origin.sort().equals(pair._1.sort())))
          .map(Tuple2::_1);
    }
  }

  private final Xml rule;
  private final AggTypes types;
  private final Set<String> options;
  private final Names names = new Names();
  private final AggGraph left;

  AggRule(Xml rule, AggTypes types, Set<String> options) {
    this.rule = rule;
    this.types = types;
    this.options = options;
    if (rule.children("Graph").size() != 2) {
      throw rule.fault("a rule needs two graphs, its left and right sides");
    }
    this.left = new AggGraph(rule.children("Graph").head(), types, names, id -> Option.none());
  }

  Seq<String> parts() {
    Image right = image(rule.children("Graph").last(), rule);
    if (!right.retyped().isEmpty()) {
      throw rule.unsupported("a rule that changes the type of " + right.retyped().head().name());
    }
    Seq<Item> deleted = left.items().removeAll(right.origins.flatMap(Tuple2::_2));
    return Vector.of(Layout.block("match", Layout.filled(left.items().map(Item::fact))))
        .appendAll(Option.when(options.contains("injective"), "injective"))
        .appendAll(rule.children("ApplCondition").flatMap(Xml::children).flatMap(this::condition))
        .appendAll(Layout.facts("delete", deleted.map(Item::fact)))
        .appendAll(Layout.facts("create", right.added().map(Item::fact)))
        .appendAll(right.glued().map(group -> group.map(Item::name).mkString("merge ", ", ", "")));
  }

  private Image image(Xml target, Xml owner) {
    Seq<Xml> mappings = owner.children("Morphism").flatMap(map -> map.children("Mapping"));
    AggGraph graph =
        new AggGraph(
            target, types, names, id -> origins(mappings, id).map(Item::name).headOption());
    mappings.forEach(mapping -> graph.item(mapping, "image"));
    return new Image(
        graph, graph.items().map(item -> new Tuple2<>(item, origins(mappings, item.id()))));
  }

  private Seq<Item> origins(Seq<Xml> mappings, String image) {
    return mappings.filter(pair -> pair.has("image", image)).map(pair -> left.item(pair, "orig"));
  }

  private Option<String> condition(Xml condition) {
    if (condition.has("enabled", "false")) {
      return Option.none();
    }
    return switch (condition.name()) {
      case "NAC" -> Option.when(options.contains("NACs"), () -> forbidden(condition));
      case "PAC" -> throw condition.unsupported("positive application conditions (PAC)");
      case "NestedAC" -> throw condition.unsupported("general application conditions (GAC)");
      case "AttrCondition" -> throw condition.unsupported("attribute conditions");
      case "PostApplicationCondition" -> throw condition.unsupported("post-application conditions");
      default -> throw condition.unsupported("the condition <" + condition.name() + ">");
    };
  }

  /** What a negative condition adds to L must differ from all its other items. */
  private String forbidden(Xml condition) {
    Image image =
        image(
            condition
                .child("Graph")
                .getOrElseThrow(() -> condition.fault("a negative condition needs a graph")),
            condition);
    Seq<Item> added = image.added();
    Seq<String> apart =
        inequalities(
            image.graph.items().combinations(2).filter(pair -> pair.exists(added::contains)));
    Seq<String> open =
        inequalities(
            left.items()
                .appendAll(added)
                .combinations(2)
                .filter(pair -> !options.contains("injective") || pair.exists(added::contains)));
    boolean isInjective = !apart.isEmpty() && apart.containsAll(open) && image.glued().isEmpty();
    Seq<String> same =
        image
            .glued()
            .flatMap(group -> group.tail().map(item -> group.head().name() + " = " + item.name()));
    return Layout.block(
        "unless",
        Layout.filled(image.retyped().appendAll(added).map(Item::fact))
            .appendAll(isInjective ? Vector.of("injective") : Layout.where(same.appendAll(apart))));
  }

  private Seq<String> inequalities(Seq<? extends Seq<Item>> pairs) {
    return pairs
        .filter(pair -> types.overlap(pair.head().sort(), pair.last().sort()))
        .map(pair -> pair.map(Item::name).sorted().mkString(" != "));
  }
}
