package dev.poim.grammars.internal.groove;

import dev.poim.grammars.internal.text.Layout;
import dev.poim.grammars.internal.text.Names;
import dev.poim.grammars.internal.text.Translation;
import dev.poim.structures.io.InputException;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Translates a {@code .gps} folder. */
public final class GrooveGrammar {
  private record Rule(String name, Gxl file, RuleGraph graph, String role, int priority) {}

  private final Folder folder;
  private final Options options;
  private final TypeGraph types;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> omissions = new ArrayList<>();

  private GrooveGrammar(Path path) {
    this.folder = new Folder(path);
    this.options = new Options(path, folder.name());
    refuseWhatIsLacking();
    this.types =
        new TypeGraph(
            options.words("typeGraph").map(name -> Gxl.read(file("typeGraph", name, "gty"))));
  }

  /** The system of a folder, which starts from the named graph, or else from its own. */
  public static Translation translate(Path folder, Option<String> start) {
    return new GrooveGrammar(folder).translate(start);
  }

  /** The file that a property names. */
  private Path file(String key, String name, String extension) {
    return Option.of(folder.files(extension).get(name))
        .getOrElseThrow(
            () ->
                options.fault(
                    "%s names %s, but there is no %s.%s".formatted(key, name, name, extension)));
  }

  private void refuseWhatIsLacking() {
    for (String program : options.words("controlProgram")) {
      throw new InputException(
          file("controlProgram", program, "gcp").toString(),
          "not supported: a control program; switch it off by emptying controlProgram in the"
              + " grammar's properties");
    }
    if (options.is("parallelEdges", false)) {
      throw options.unsupported("parallel edges (parallelEdges=true)");
    }
    if (!options.wraps() && !options.get("algebraFamily", "").equals("big")) {
      throw options.unsupported("algebraFamily=" + options.get("algebraFamily", ""));
    }
    String strategy = options.get("explorationStrategy", "bfs");
    if (!strategy.matches("(bfs|dfs)( final 0)?")) {
      warnings.add(options.warning("explorationStrategy=" + strategy + " is not followed"));
    }
  }

  private Translation translate(Option<String> wanted) {
    Seq<Rule> rules = rules();
    Map<String, HostGraph> graphs = new LinkedHashMap<>();
    Option<String> start = readGraphs(wanted, graphs);
    if (rules.isEmpty() && graphs.isEmpty()) {
      throw new InputException(folder.path.toString(), "there is no rule and no graph in here");
    }
    Seq<Level.Edge> edges = rules.flatMap(rule -> rule.graph.edges());
    Schema schema = new Schema(types, Vector.ofAll(graphs.values()), edges);
    Seq<String> body = declarations(rules, schema);
    return new Translation(
        Vector.ofAll(Option.of(options.get("remark", "")).filter(text -> !text.isEmpty()))
            .appendAll(omissions)
            .map(Layout::comment)
            .append(Layout.tall("model " + new Names().freshWord(folder.name()), schema.lines()))
            .append(settings(rules, start).mkString("\n"))
            .appendAll(schema.paths())
            .appendAll(body)
            .appendAll(
                Vector.ofAll(graphs.entrySet())
                    .map(
                        graph ->
                            Layout.tall(
                                "graph " + Names.spelled(graph.getKey()),
                                schema.facts(graph.getValue())))),
        Vector.ofAll(warnings));
  }

  private Seq<String> settings(Seq<Rule> rules, Option<String> start) {
    boolean isExact = !options.is("checkIsomorphism", true);
    if (isExact
        && rules
            .flatMap(rule -> rule.graph.top.withDescendants())
            .flatMap(level -> level.nodes)
            .exists(node -> node.role.isCreated())) {
      warnings.add(
          options.warning(
              "checkIsomorphism is off and rules create nodes: GROOVE may count more states, since"
                  + " it tells new nodes apart by the step that made them"));
    }
    return Vector.of("semantics spo")
        .appendAll(Option.when(isExact, "isomorphism off"))
        .appendAll(
            start
                .filter(name -> !name.equals("start"))
                .map(name -> "start " + Names.spelled(name)));
  }

  private Seq<Rule> rules() {
    List<Rule> rules = new ArrayList<>();
    folder
        .files("gpr")
        .forEach(
            (name, path) -> {
              Gxl file = Gxl.read(path);
              if (options.isEnabled(name, file)) {
                rules.add(rule(name, file));
              } else {
                omissions.add("The rule " + name + " is switched off, and left out.");
              }
            });
    return Vector.ofAll(rules);
  }

  private Rule rule(String name, Gxl file) {
    for (String filter : file.property("matchFilter")) {
      throw file.place.unsupported("the match filter " + filter);
    }
    String number = file.property("priority").getOrElse("0");
    if (!number.matches("\\d{1,9}")) {
      throw file.place.fault("the priority " + number + " is no natural number");
    }
    int priority = Integer.parseInt(number);
    Option<String> stated = file.property("actionRole");
    boolean isConstraint = stated.exists(role -> role.matches("forbidden|invariant"));
    RuleGraph graph = new RuleGraph(file, types, isConstraint ? "_" : "");
    graph.warnings().forEach(warnings::add);
    boolean acts = graph.top.hasEffect() || graph.paints() || priority > 0;
    String role = stated.getOrElse(acts ? "transformer" : "condition");
    if (!role.equals("transformer") && (acts || !(isConstraint || role.equals("condition")))) {
      throw file.place.fault("this rule cannot have the role " + role);
    }
    return new Rule(name, file, graph, role, priority);
  }

  /** Reads the start graph, whose name it returns, and all the others that can be read. */
  private Option<String> readGraphs(Option<String> wanted, Map<String, HostGraph> graphs) {
    Map<String, Path> files = folder.files("gst");
    for (String name : wanted.filter(name -> !files.containsKey(name))) {
      throw new InputException(
          folder.path.toString(),
          "there is no graph %s; it has %s".formatted(name, String.join(", ", files.keySet())));
    }
    Seq<String> chosen =
        Vector.ofAll(wanted)
            .orElse(options.words("startGraph"))
            .orElse(Vector.of("start").filter(files::containsKey));

    if (!chosen.isEmpty()) {
      graphs.put(
          chosen.mkString("+"),
          new HostGraph(chosen.map(name -> Gxl.read(file("startGraph", name, "gst"))), types));
    }
    files.forEach(
        (name, file) -> {
          try {
            graphs.computeIfAbsent(name, any -> new HostGraph(Vector.of(Gxl.read(file)), types));
          } catch (InputException unreadable) {
            warnings.add(unreadable.getMessage() + "; this graph is left out");
          }
        });
    return Option.when(!chosen.isEmpty(), chosen.mkString("+"));
  }

  /** GROOVE goes no further from a state with an error, so each rule asks that there be none. */
  private Seq<String> declarations(Seq<Rule> rules, Schema schema) {
    Names names = new Names(rules.map(Rule::name).toJavaArray(String[]::new));
    Conjunction sound = new Conjunction();
    List<String> properties = new ArrayList<>();
    for (Rule rule : rules.reject(rule -> rule.role.equals("transformer"))) {
      Conjunction pattern = new RuleText(rule.file, rule.graph, schema, options).pattern();
      String name = Names.spelled(rule.name);
      properties.add(described(rule, Layout.tall("pattern " + name, pattern.parts())));
      if (!rule.role.equals("condition")) {
        boolean isForbidden = rule.role.equals("forbidden");
        properties.add("check %s { AG %s%1$s }".formatted(name, isForbidden ? "!" : ""));
        if (stops(options.policy(rule.name), "actionPolicy")) {
          sound.guards.add(pattern.block(isForbidden ? "unless" : "provided"));
        }
      }
    }
    Seq<Conjunction> typeErrors = TypeErrors.of(schema);
    if (!typeErrors.isEmpty() && stops(options.get("typePolicy", "error"), "typePolicy")) {
      String name = names.fresh("typeError");
      properties.add(
          Layout.tall("pattern " + name, Vector.of(Conjunction.either("provided", typeErrors))));
      properties.add("check %s { AG !%s }".formatted(names.fresh("wellTyped"), name));
      sound.forbid(typeErrors);
    }
    if (options.get("deadlockPolicy", "off").equals("error")) {
      properties.add("check %s { AG !deadlock }".formatted(names.fresh("noDeadlock")));
    }
    return rules
        .filter(rule -> rule.role.equals("transformer"))
        .map(rule -> transformer(rule, schema, sound.parts()))
        .appendAll(properties);
  }

  private boolean stops(String policy, String key) {
    if (!List.of("off", "silent", "error").contains(policy)) {
      throw options.unsupported("the policy " + policy + " in " + key);
    }
    return policy.equals("error");
  }

  private String transformer(Rule rule, Schema schema, Seq<String> guards) {
    Seq<String> parts = new RuleText(rule.file, rule.graph, schema, options).parts();
    return described(
        rule,
        Layout.tall(
            "rule "
                + Names.spelled(rule.name)
                + (rule.priority == 0 ? "" : " priority " + rule.priority),
            guards.isEmpty() ? parts : guards.append(Layout.tall("one", parts))));
  }

  private static String described(Rule rule, String text) {
    return rule.file.property("remark").map(remark -> Layout.comment(remark) + "\n").getOrElse("")
        + text;
  }
}
