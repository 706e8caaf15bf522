package dev.poim.benchmarks;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import dev.poim.properties.PropertyGraph;
import dev.poim.properties.PropertyGraphBuilder;
import dev.poim.properties.PropertyGraphs;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Symbol;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A seeded graph of LSQB's schema, with about a given number of edges. */
final class Forum {
  private final Random random = new Random(2021);
  private final PropertyGraphBuilder graph = PropertyGraphs.SINGLE_VALUED.builder();

  private Forum() {}

  static PropertyGraph of(int edges) {
    return new Forum().build(Math.max(10, edges / 400));
  }

  private PropertyGraph build(int people) {
    List<Element> countries = nodes(Math.max(2, people / 100), "Country");
    List<Element> cities = nodes(Math.max(4, people / 10), "City");
    List<Element> classes = nodes(20, "TagClass");
    List<Element> tags = nodes(people, "Tag");
    List<Element> persons = nodes(people, "Person");
    List<Element> forums = nodes(3 * people, "Forum");
    List<Element> posts = nodes(20 * people, "Post", "Message");
    List<Element> comments = nodes(40 * people, "Comment", "Message");
    List<Element> messages = ImmutableList.copyOf(Iterables.concat(posts, comments));
    link(cities, "IS_PART_OF", countries, 1, 1);
    link(tags, "HAS_TYPE", classes, 1, 1);
    link(persons, "IS_LOCATED_IN", cities, 1, 1);
    link(persons, "HAS_INTEREST", tags, 5, 35);
    link(persons, "KNOWS", persons, 1, 25);
    link(persons, "LIKES", messages, 0, 120);
    link(forums, "HAS_MEMBER", persons, 1, 60);
    link(messages, "HAS_CREATOR", persons, 1, 1);
    link(messages, "HAS_TAG", tags, 0, 3);
    link(comments, "REPLY_OF", messages, 1, 1);
    posts.forEach(
        post ->
            graph.edge(
                graph.fresh(),
                forums.get(Social.skewed(forums.size(), random)),
                new Symbol("CONTAINER_OF"),
                post));
    return graph.build();
  }

  private List<Element> nodes(int count, String... labels) {
    List<Element> nodes = Stream.generate(graph::fresh).limit(count).toList();
    nodes.forEach(node -> graph.node(node, labels));
    return nodes;
  }

  private void link(
      List<Element> sources, String type, List<Element> targets, int least, int most) {
    int[] fame = Social.shuffled(targets.size(), random);
    for (Element source : sources) {
      IntStream.generate(() -> fame[(int) (targets.size() * Math.pow(random.nextDouble(), 2))])
          .limit(least + (long) random.nextInt(most - least + 1))
          .distinct()
          .mapToObj(targets::get)
          .filter(target -> !target.equals(source))
          .forEach(target -> graph.edge(graph.fresh(), source, new Symbol(type), target));
    }
  }
}
