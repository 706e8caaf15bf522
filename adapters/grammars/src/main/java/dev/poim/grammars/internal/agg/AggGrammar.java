package dev.poim.grammars.internal.agg;

import dev.poim.grammars.internal.agg.AggGraph.Item;
import dev.poim.grammars.internal.text.Layout;
import dev.poim.grammars.internal.text.Names;
import dev.poim.grammars.internal.text.Translation;
import dev.poim.grammars.internal.text.Xml;
import dev.poim.structures.io.Source;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Set;

/** Translates a {@code .ggx} file. */
public final class AggGrammar {
  private static final Set<String> PARTS =
      Set.of("TaggedValue", "Types", "Graph", "Rule", "RuleSequences", "MatchOf", "Match");

  private final Xml grammar;
  private final Set<String> options;
  private final AggTypes types;
  private final Seq<Xml> rules;

  private AggGrammar(Xml grammar) {
    this.grammar = grammar;
    this.options =
        grammar
            .children("TaggedValue")
            .filter(tag -> tag.has("TagValue", "true"))
            .map(tag -> tag.required("Tag"))
            .toJavaSet();
    this.types =
        new AggTypes(
            grammar.child("Types").getOrElseThrow(() -> grammar.fault("<Types> is missing")),
            tag(grammar, "TypeGraphLevel").getOrElse("ENABLED"));
    this.rules = grammar.children("Rule").reject(rule -> rule.has("enabled", "false"));
  }

  /** The system of a file, which starts from the named graph, or else from the first. */
  public static Translation translate(Source source, Option<String> start) {
    Xml document = Xml.read(source, "an AGG grammar", "Document");
    return new AggGrammar(
            document
                .child("GraphTransformationSystem")
                .getOrElseThrow(() -> document.fault("there is no <GraphTransformationSystem>")))
        .translate(start);
  }

  private static Option<String> tag(Xml owner, String name) {
    return owner
        .children("TaggedValue")
        .find(tag -> tag.has("Tag", name))
        .map(tag -> tag.required("TagValue"));
  }

  private Translation translate(Option<String> start) {
    refuseWhatIsLacking();
    Names ruleNames = new Names();
    Seq<String> body =
        graphs(start)
            .appendAll(
                rules.map(
                    rule ->
                        Layout.tall(
                            "rule " + ruleNames.fresh(rule.required("name")) + priority(rule),
                            new AggRule(rule, types, options).parts())));
    String name = new Names().freshWord(grammar.attribute("name").getOrElse("grammar"));
    return new Translation(
        body.prepend("semantics " + (options.contains("dangling") ? "dpo" : "spo"))
            .prepend(Layout.tall("model " + name, types.lines())),
        grammar
            .children("RuleSequences")
            .filter(sequences -> options.contains("ruleSequence"))
            .filter(sequences -> !sequences.children().isEmpty())
            .map(
                sequences ->
                    sequences.warning(
                        "rule sequences are not supported; the rules apply in any order")));
  }

  private void refuseWhatIsLacking() {
    for (Xml part : grammar.children().reject(child -> PARTS.contains(child.name()))) {
      if (!part.children().isEmpty()) {
        throw part.unsupported(
            switch (part.name()) {
              case "Constraints" -> "graph constraints";
              case "RuleScheme" -> "rule schemes";
              default -> "<" + part.name() + ">";
            });
      }
    }
    if (grammar.has("directed", "false")) {
      throw grammar.unsupported("undirected graphs");
    }
    if (grammar.has("parallel", "false")) {
      throw grammar.unsupported("graphs that forbid parallel edges");
    }
    if (options.contains("layered")
        && rules.map(rule -> tag(rule, "layer")).distinct().size() > 1) {
      throw grammar.unsupported("layers of rules");
    }
    if (!options.contains("injective")
        && options.contains("dangling") != options.contains("identification")) {
      throw grammar.unsupported(
          "only one of the dangling and identification conditions, with matches that need not be"
              + " injective");
    }
  }

  /** In AGG the lowest number comes first. */
  private String priority(Xml rule) {
    String number =
        tag(rule, "priority").filter(any -> options.contains("priority")).getOrElse("0");
    if (!number.matches("-?\\d{1,9}")) {
      throw rule.fault("the priority " + number + " is no integer");
    }
    return Integer.parseInt(number) == 0 ? "" : " priority " + -Integer.parseInt(number);
  }

  private Seq<String> graphs(Option<String> start) {
    Seq<Xml> all = grammar.children("Graph");
    Names names = new Names();
    Seq<String> given = all.map(graph -> graph.required("name"));
    Seq<String> spelled = given.map(names::fresh);
    int first = start.map(given::indexOf).getOrElse(0);
    if (first < 0 && !start.contains("start")) {
      throw grammar.fault(
          "there is no graph %s; it has %s".formatted(start.get(), given.mkString(", ")));
    }
    return all.isEmpty()
        ? Vector.of("graph start { }")
        : spelled.zipWith(all, this::graph).prepend("start " + spelled.get(Math.max(0, first)));
  }

  private String graph(String name, Xml graph) {
    return Layout.block(
        "graph " + name,
        Layout.filled(
            new AggGraph(graph, types, new Names(), id -> Option.none()).items().map(Item::fact)));
  }
}
