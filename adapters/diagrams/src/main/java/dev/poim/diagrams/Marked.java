package dev.poim.diagrams;

import com.google.common.collect.Iterables;
import dev.poim.structures.Fact;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** A graph with marked parts, for {@link Explanation#ofGraphs}. It is immutable. */
public final class Marked<A> {
  private static final int MOST_FACTS = 160;

  private final String name;
  private final String caption;
  private final Structure<A> graph;
  private final Map<Fact<A>, Kind> tones;
  private final Set<Fact<A>> conflicts;
  private final Map<A, Seq<String>> notes;

  private Marked(
      String name,
      String caption,
      Structure<A> graph,
      Map<Fact<A>, Kind> tones,
      Set<Fact<A>> conflicts,
      Map<A, Seq<String>> notes) {
    this.name = name;
    this.caption = caption;
    this.graph = graph;
    this.tones = tones;
    this.conflicts = conflicts;
    this.notes = notes;
  }

  /** A graph with no marks yet, and the two parts of its heading. */
  public static <A> Marked<A> of(String name, String caption, Structure<A> graph) {
    return new Marked<>(
        name, caption, graph, LinkedHashMap.empty(), LinkedHashSet.empty(), LinkedHashMap.empty());
  }

  /** Marks some facts. The fact of a sort stands for its element, and a later mark wins. */
  public Marked<A> marking(Role role, Iterable<Fact<A>> facts) {
    Option<Kind> kind =
        switch (role) {
          case KEPT -> Option.some(Kind.KEPT);
          case DELETED -> Option.some(Kind.DELETED);
          case CREATED -> Option.some(Kind.NEW);
          case FORBIDDEN -> Option.some(Kind.FORBIDDEN);
          case REQUIRED -> Option.some(Kind.REQUIRED);
          case CONFLICT -> Option.none();
        };
    return new Marked<>(
        name,
        caption,
        graph,
        kind.fold(
            () -> tones,
            tone -> Vector.ofAll(facts).foldLeft(tones, (all, fact) -> all.put(fact, tone))),
        kind.isEmpty() ? conflicts.addAll(facts) : conflicts,
        notes);
  }

  /** Adds a line to the label of an element. */
  public Marked<A> noting(A element, String line) {
    return new Marked<>(
        name,
        caption,
        graph,
        tones,
        conflicts,
        notes.put(element, notes.getOrElse(element, Vector.empty()).append(Style.visible(line))));
  }

  Structure<A> graph() {
    return graph;
  }

  Story.Panel panel(Names<A> names) {
    Seq<Fact<A>> wanted =
        Vector.ofAll(tones.keySet())
            .appendAll(conflicts)
            .appendAll(Iterables.limit(graph.facts(), MOST_FACTS));
    StructureCategory<A, Structure<A>> category =
        StructureCategory.of(graph.signature(), graph.attributes(), element -> false);
    Seq<Fact<A>> facts =
        Vector.ofAll(
            category
                .partWith(graph, wanted.filter(graph::contains).distinct().take(MOST_FACTS))
                .source()
                .facts());
    Map<A, Vector<Fact<A>>> sorts =
        Vector.ofAll(facts)
            .filter(fact -> graph.signature().relation(fact.relation()).isSort())
            .groupBy(fact -> fact.get(0));
    Seq<Painter.Entry<A>> entries =
        facts.map(fact -> new Painter.Entry<>(fact, tones.get(fact), "", conflicts.contains(fact)));
    Picture picture =
        new Painter<A>(
                graph.signature(),
                element -> {
                  Seq<Fact<A>> own = sorts.getOrElse(element, Vector.empty());
                  return new Painter.Look(
                      names.of(element),
                      own.flatMap(tones::get)
                          .headOption()
                          .getOrElse(own.isEmpty() ? Kind.CONSTANT : Kind.BLANK),
                      own.exists(conflicts::contains),
                      "",
                      notes.getOrElse(element, Vector.empty()));
                },
                /* inRule= */ true)
            .add(entries)
            .picture();
    return new Story.Panel(
        Style.visible(name),
        Style.visible(caption) + Story.leftOut(graph.size() - facts.size()),
        picture,
        entries.map(entry -> entry.signed(names.spell(entry.fact()))),
        new Staging.Stage("graphs", 0));
  }
}
