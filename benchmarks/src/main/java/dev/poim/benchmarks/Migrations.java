package dev.poim.benchmarks;

import dev.poim.structures.Structure;
import dev.poim.structures.migration.ModelMapping;
import dev.poim.structures.models.Element;
import dev.poim.structures.models.Local;
import dev.poim.structures.models.Value;
import dev.poim.systems.RewritingSystem;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Mappings and functors between models, on classes in trees of inheritance. */
final class Migrations {
  private static final String SYSTEM =
      """
      model classes { sort Class(name: string)  relation extends(Class, Class)  relation attribute(Class, string) }
      model tables { sort Table(title: string)  sort Column(table: Table, heading: string) }
      model graphs { sort Node  sort Edge(from: Node, to: Node) }
      model symmetric {
        sort Node  sort Edge(from: Node, to: Node)  function inv(Edge): Edge
        equation inv(inv(e)) = e
        equation from(inv(e)) = to(e)
      }
      model rdf

      mapping plain from classes to tables {
        rule { match { Class(c, n) } create { Table(@table(c), n) } }
        rule { match { attribute(c, a) } create { Column(@column(c, a), @table(c), a) } }
      }
      mapping flattened from classes to tables {
        rule { match { Class(c, n) } create { Table(@table(c), n) } }
        rule { match { extends*(c, above) attribute(above, a) } create { Column(@column(c, a), @table(c), a) } }
      }
      mapping triples from classes to rdf {
        rule { match { Class(c, n) } create { triple(@class(c), :`rdfs:label`, n) } }
        rule { match { Class(c, n) attribute(c, a) } create { triple(symbol("urn:" + n), :has, a) } }
      }
      mapping hierarchy from classes to graphs {
        rule { match { extends(c, above) } create { Edge(e, c, above) } }
      }
      functor symmetrise from graphs to symmetric { }
      """;

  private static final int ATTRIBUTES = 3;
  private static final int CLASSES_A_TREE = 10;

  private Migrations() {}

  static void run(Bench bench) throws Exception {
    RewritingSystem system = RewritingSystem.parse(SYSTEM);
    Structure<Element> classes = classes(system, bench.size() / (ATTRIBUTES + 2));
    Bench.table("Migrations, in ms, best (first)", "Work", "Facts given", "Facts made", "Time");
    for (String name : system.mappingNames()) {
      ModelMapping<Element> mapping = system.mapping(name);
      time(bench, name, classes, data -> mapping.run(data).result());
    }
    time(
        bench,
        "symmetrise",
        system.mapping("hierarchy").run(classes).result(),
        system.functor("symmetrise")::sigma);
  }

  private static void time(
      Bench bench, String name, Structure<Element> data, UnaryOperator<Structure<Element>> work)
      throws Exception {
    if (bench.includes(name)) {
      Bench.Timing timing = bench.time(() -> work.apply(data).size());
      Bench.row(name, data.size(), timing.results(), timing);
    }
  }

  private static Structure<Element> classes(RewritingSystem system, int count) {
    Random random = new Random(19);
    Structure.Builder<Element> facts = system.models().get(0).category().empty().toBuilder();
    for (int index = 0; index < count; index++) {
      Element own = Local.named("c" + index);
      facts.add("Class", own, Value.of("Class" + index));
      if (index % CLASSES_A_TREE > 0) {
        facts.add(
            "extends",
            own,
            Local.named("c" + (index - 1 - random.nextInt(index % CLASSES_A_TREE))));
      }
      for (int attribute = 0; attribute < ATTRIBUTES; attribute++) {
        facts.add("attribute", own, Value.of("a" + random.nextInt(1000)));
      }
    }
    return facts.build();
  }
}
