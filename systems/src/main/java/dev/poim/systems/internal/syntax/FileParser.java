package dev.poim.systems.internal.syntax;

import dev.poim.rules.rewriting.Semantics;
import dev.poim.structures.internal.text.Place;
import dev.poim.structures.internal.text.Scanner;
import dev.poim.structures.io.Source;
import dev.poim.structures.models.ValueType;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Reads the declarations of one file. Facts or a rule outside any, as in the plain syntax, are the
 * graph {@code start} and a rule named after the file.
 */
public final class FileParser {
  private static final String[] KEYWORDS = {
    "model",
    "import",
    "semantics",
    "isomorphism",
    "graph",
    "start",
    "rule",
    "pattern",
    "path",
    "program",
    "check",
    "mapping",
    "functor",
    "constraint",
    "match"
  };
  private static final String[] MODEL_KEYWORDS = {
    "sort", "relation", "function", "partial", "equation", "values", "descriptions", "edges"
  };

  private final Source source;
  private final Scanner scanner;
  private final Cursor cursor;
  private final RuleParser rules;
  private Option<Semantics> semantics = Option.none();

  private FileParser(Source source) {
    this.source = source;
    this.scanner = Scanner.showingSource(source.name(), source.read());
    this.cursor = new Cursor(scanner);
    this.rules = new RuleParser(cursor);
  }

  public static Seq<Declaration> parse(Source source) {
    return new FileParser(source).file();
  }

  private Seq<Declaration> file() {
    List<Declaration> all = new ArrayList<>();
    FactList loose = new FactList(scanner);
    while (!scanner.atEnd()) {
      Place place = cursor.place();
      if (scanner.atFact()) {
        if (loose.facts().isEmpty()) {
          all.add(new Declaration.Graph(new Name("start", place), Option.none(), loose));
        }
        loose.read();
      } else if (scanner.acceptKeyword("semantics")) {
        if (semantics.isDefined()) {
          throw place.fault("this file has stated its semantics already");
        }
        semantics = Option.some(semantics());
      } else if (!scanner.accept(";")) {
        all.add(declaration(place));
      }
    }
    return Vector.ofAll(all)
        .flatMap(
            one ->
                one instanceof Declaration.Constraint constraint
                    ? Vector.of(constraint.pattern(), one)
                    : Vector.of(one))
        .map(
            declaration ->
                declaration instanceof Declaration.Rule rule
                    ? new Declaration.Rule(
                        rule.name(),
                        rule.isPattern(),
                        rule.model(),
                        rule.priority(),
                        rule.rate(),
                        rule.semantics().orElse(semantics),
                        rule.body())
                    : declaration);
  }

  private Declaration declaration(Place place) {
    if ("match".equals(scanner.peekWord())) {
      String name = source.name().replaceAll("(?s).*[/\\\\]|\\.[^/\\\\]*$", "");
      return new Declaration.Rule(
          new Name(name, place),
          false,
          Option.none(),
          0,
          Option.none(),
          Option.none(),
          rules.body());
    }
    String keyword =
        Vector.of(KEYWORDS)
            .find(scanner::acceptKeyword)
            .getOrElseThrow(
                () -> cursor.unexpected("a declaration, such as model, graph or rule", KEYWORDS));
    if (keyword.equals("isomorphism")) {
      boolean isOn = scanner.acceptWord("on");
      if (!isOn && !scanner.acceptWord("off")) {
        throw scanner.unexpected("on or off");
      }
      return new Declaration.Isomorphism(new Name(keyword, place), isOn);
    }
    if (keyword.equals("import")) {
      Place at = cursor.place();
      if (!scanner.isAt("\"")) {
        throw scanner.unexpected("a file name in quotes");
      }
      return new Declaration.Import(new Name(scanner.value().as(String.class), at));
    }
    Name name = cursor.name("a name for the " + keyword);
    return switch (keyword) {
      case "model" ->
          new Declaration.Model(
              name,
              Option.when(
                  scanner.isAt("{"),
                  () ->
                      cursor.braced(
                          this::modelLines,
                          "sort, relation, function, partial, equation",
                          MODEL_KEYWORDS)));
      case "graph" ->
          new Declaration.Graph(
              name,
              Option.when(scanner.acceptWord("of"), () -> cursor.name("a model")),
              cursor.braced(this::facts, "a fact"));
      case "start" -> new Declaration.Start(new Name(keyword, place), name);
      case "path" -> path(name);
      case "program" -> new Declaration.Program(name, new ProgramParser(cursor).block());
      case "check" ->
          new Declaration.Check(
              name, cursor.braced(new FormulaParser(cursor)::formula, "'&', '|', '->'"));
      case "mapping" ->
          new Declaration.Mapping(
              name,
              after("from"),
              after("to"),
              cursor.braced(() -> mappingRules(name), "'rule'", "rule"));
      case "functor" ->
          new Declaration.Functor(
              name,
              after("from"),
              after("to"),
              cursor.braced(this::functorLines, "a line such as Place -> Node"));
      case "constraint" -> new Declaration.Constraint(name, rule(name, true));
      default -> rule(name, keyword.equals("pattern"));
    };
  }

  private Name after(String word) {
    if (!scanner.acceptWord(word)) {
      throw cursor.unexpected("'" + word + "'", word);
    }
    return cursor.name("a model");
  }

  private Seq<Declaration.Functor.Line> functorLines() {
    Seq<Declaration.Functor.Line> lines = Vector.empty();
    for (Commas.skipSeparators(scanner);
        !scanner.isAt("}") && !scanner.atEnd();
        Commas.skipSeparators(scanner)) {
      Seq<Name> from = dotted();
      scanner.expect("->");
      Seq<Name> path = scanner.accept("()") ? Vector.empty() : dotted();
      lines =
          lines.append(
              new Declaration.Functor.Line(
                  new Name(from.mkString("."), from.head().place()), path));
    }
    return lines;
  }

  private Seq<Name> dotted() {
    Seq<Name> names = Vector.empty();
    do {
      names = names.append(cursor.name("a sort, a relation, a field or a function"));
    } while (scanner.accept("."));
    return names;
  }

  private FactList facts() {
    FactList facts = new FactList(scanner);
    facts.read();
    return facts;
  }

  private Declaration path(Name name) {
    Seq<Name> ends = Commas.inBrackets(scanner, () -> cursor.name("a variable"));
    if (ends.size() != 2) {
      throw name.place().fault("a path has two ends, as in path " + name + "(x, y)");
    }
    return new Declaration.Path(name, ends.get(0), ends.get(1), rules.options());
  }

  private Seq<Declaration.Rule> mappingRules(Name mapping) {
    Seq<Declaration.Rule> all = Vector.empty();
    for (Place place = cursor.place(); scanner.acceptKeyword("rule"); place = cursor.place()) {
      all =
          all.append(
              rule(
                  scanner.isAt("{")
                      ? new Name(mapping + "_" + (all.size() + 1), place)
                      : cursor.name("a name or '{'"),
                  false));
    }
    return all;
  }

  private Declaration.Rule rule(Name name, boolean isPattern) {
    Option<Name> model = Option.none();
    long priority = 0;
    Option<Term> rate = Option.none();
    Option<Semantics> own = Option.none();
    for (Set<String> seen = new HashSet<>(); !scanner.isAt("{"); ) {
      Place place = cursor.place();
      String word =
          Vector.of("of", "priority", "rate", "semantics")
              .find(scanner::acceptWord)
              .getOrElseThrow(
                  () ->
                      cursor.unexpected(
                          "priority, rate, semantics, of or '{'", "priority", "rate", "semantics"));
      if (!seen.add(word)) {
        throw place.fault(word + " is given twice");
      }
      switch (word) {
        case "of" -> model = Option.some(cursor.name("a model"));
        case "priority" -> priority = cursor.integer("a priority");
        case "rate" -> rate = Option.some(rules.sum());
        default -> own = Option.some(semantics());
      }
    }
    Body body = rules.bracedBody();
    if (isPattern && body.hasEffect()) {
      throw name.place().fault("a pattern only matches; make " + name + " a rule");
    }
    return new Declaration.Rule(name, isPattern, model, priority, rate, own, body);
  }

  private Semantics semantics() {
    Name name = cursor.name("dpo, spo, sqpo or mpoc_po");
    Seq<Semantics> all = Vector.of(Semantics.values());
    return all.find(known -> known.name().equalsIgnoreCase(name.text()))
        .getOrElseThrow(
            () ->
                name.unknown("semantics", all.map(known -> known.name().toLowerCase(Locale.ROOT))));
  }

  private Seq<ModelLine> modelLines() {
    List<ModelLine> lines = new ArrayList<>();
    Supplier<Name> sort = () -> cursor.name("a sort or a type");
    for (Option<String> next = modelKeyword(); next.isDefined(); next = modelKeyword()) {
      String kind = next.get();
      switch (kind) {
        case "sort" -> lines.add(sort());
        case "relation" ->
            lines.add(
                new ModelLine.Table(
                    kind, cursor.name("a name"), Commas.inBrackets(scanner, this::column)));
        case "function", "partial" -> {
          Name name = cursor.name("a name");
          Seq<Name> columns = Commas.inBrackets(scanner, this::column);
          scanner.expect(":");
          Name result = sort.get();
          lines.add(new ModelLine.Table(kind, name, columns.append(result)));
          for (String word : Vector.of("min", "max").find(scanner::acceptWord)) {
            if (!kind.equals("partial")
                || !Vector.of(ValueType.values())
                    .map(ValueType::toString)
                    .contains(result.text())) {
              throw name.place()
                  .fault(
                      "only a partial function to int, float, string, boolean or date can take "
                          + word);
            }
            lines.add(new ModelLine.Combining(name, word.equals("min")));
          }
        }
        case "equation" -> {
          Term left = rules.sum();
          scanner.expect("=");
          lines.add(new ModelLine.Law(left, rules.sum()));
        }
        default ->
            lines.add(
                new ModelLine.Listing(
                    kind, Commas.separated(scanner, () -> cursor.name("a name"))));
      }
    }
    return Vector.ofAll(lines);
  }

  private Option<String> modelKeyword() {
    Commas.skipSeparators(scanner);
    return Vector.of(MODEL_KEYWORDS).find(scanner::acceptKeyword);
  }

  /** A column may have a name, which only documents it. */
  private Name column() {
    return field().last();
  }

  private Seq<Name> field() {
    Seq<Name> first = Vector.of(cursor.name("a sort or a type"));
    return scanner.accept(":") ? first.append(cursor.name("a sort or a type")) : first;
  }

  private ModelLine sort() {
    Name name = cursor.name("a name for the sort");
    Seq<Seq<Name>> fields =
        scanner.isAt("(") ? Commas.inBrackets(scanner, this::field) : Vector.empty();
    Seq<Name> supersorts =
        scanner.acceptWord("extends")
            ? Commas.separated(scanner, () -> cursor.name("a sort"))
            : Vector.empty();
    fields =
        fields.isEmpty() && scanner.isAt("(") ? Commas.inBrackets(scanner, this::field) : fields;
    if (fields.map(Seq::size).distinct().size() > 1) {
      throw name.place().fault("name all the fields of " + name + ", or none");
    }
    return new ModelLine.Sort(name, fields.flatMap(Seq::init), fields.map(Seq::last), supersorts);
  }
}
