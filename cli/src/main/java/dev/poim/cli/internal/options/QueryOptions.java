package dev.poim.cli.internal.options;

import dev.poim.cli.internal.console.Console;
import dev.poim.cli.internal.console.UsageException;
import dev.poim.cli.internal.languages.CypherProgram;
import dev.poim.cli.internal.languages.PlainProgram;
import dev.poim.cli.internal.languages.Program;
import dev.poim.cli.internal.languages.SparqlProgram;
import dev.poim.cli.internal.loading.FormatDetection;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.Text;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which queries or rules are run. */
public final class QueryOptions {
  @Option(
      names = "--query",
      paramLabel = "Q",
      arity = "1..*",
      order = 10,
      description = "A file of SPARQL, Cypher or a rule in the plain syntax.")
  private List<String> files = new ArrayList<>();

  @Option(names = "-e", paramLabel = "TEXT", order = 11, description = "The query itself.")
  private List<String> texts = new ArrayList<>();

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      order = 12,
      description = "A Cypher parameter: a literal, or else a string. Repeatable.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  public boolean isGiven() {
    return !files.isEmpty() || !texts.isEmpty();
  }

  public Program<?, ?> one(ReadOptions reading, Console console) {
    if (files.size() + texts.size() != 1) {
      throw new UsageException("give the query once, with --query FILE or -e TEXT");
    }
    return all(reading, console, null);
  }

  /** Each text by itself, under the name of its file, without the folder where that is clear. */
  public Map<String, Program<?, ?>> each(ReadOptions reading, Console console) {
    Seq<String> names = Vector.ofAll(files).distinct().map(file -> new File(file).getName());
    Map<String, Program<?, ?>> programs = new LinkedHashMap<>();
    for (String file : Vector.ofAll(files).distinct()) {
      String name = new File(file).getName();
      programs.put(
          names.count(name::equals) > 1 ? file : name,
          only(List.of(file), List.of()).one(reading, console));
    }
    for (int index = 0; index < texts.size(); index++) {
      programs.put(
          "query " + (index + 1), only(List.of(), List.of(texts.get(index))).one(reading, console));
    }
    if (Vector.ofAll(programs.values()).distinctBy(Object::getClass).size() > 1) {
      throw new UsageException("the rules must all be in one language");
    }
    return programs;
  }

  private QueryOptions only(List<String> someFiles, List<String> someTexts) {
    QueryOptions part = new QueryOptions();
    part.files = someFiles;
    part.texts = someTexts;
    part.parameters = parameters;
    return part;
  }

  /** The query in another file, with the same parameters. */
  public Program<?, ?> following(String file, ReadOptions reading, Console console) {
    QueryOptions next = new QueryOptions();
    next.files = List.of(file);
    next.parameters = parameters;
    return next.one(reading, console);
  }

  public Program<?, ?> all(ReadOptions reading, Console console, @Nullable String ruleSet) {
    if (ruleSet != null
        && !ruleSet.equalsIgnoreCase("rdfs")
        && !ruleSet.equalsIgnoreCase("owl-rl")) {
      throw new UsageException(
          "--rules "
              + ruleSet
              + " is not known; there are rdfs and owl-rl, and --query takes files");
    }
    for (String text : Vector.ofAll(texts).filter(given -> given.matches("[^\\s{(]+\\.\\w+"))) {
      throw new UsageException("-e takes the query itself; for a file use --query " + text);
    }
    if (files.stream()
        .anyMatch(given -> given.matches("(?s).*\\s.*[{(].*") && !new File(given).exists())) {
      throw new UsageException(
          "--query takes a file, and there is none of this name; for a query itself use -e");
    }
    Seq<Text> opened =
        Vector.ofAll(files)
            .map(file -> reading.source(file, console))
            .appendAll(Vector.ofAll(texts).map(text -> Source.ofText("-e", text)))
            .map(source -> console.closing(source.open()));
    Seq<FormatDetection.Kind> languages =
        opened
            .map(FormatDetection::ofQuery)
            .appendAll(ruleSet == null ? List.of() : List.of(FormatDetection.Kind.RDF))
            .distinct();
    if (languages.size() != 1) {
      throw new UsageException(
          languages.isEmpty()
              ? "give rules with --query FILE, -e TEXT or --rules rdfs"
              : "the rules must all be in one language");
    }
    if (!parameters.isEmpty() && languages.head() != FormatDetection.Kind.CYPHER) {
      throw new UsageException("--param is for Cypher");
    }
    Seq<Source> sources = opened.map(Text::asSource);
    Program<?, ?> program =
        switch (languages.head()) {
          case CYPHER -> new CypherProgram(sources, parameters, console::warn);
          case FACTS -> new PlainProgram(sources, console);
          default -> new SparqlProgram(sources, "rdfs".equalsIgnoreCase(ruleSet));
        };
    program.warnings().forEach(console::warn);
    return program;
  }
}
