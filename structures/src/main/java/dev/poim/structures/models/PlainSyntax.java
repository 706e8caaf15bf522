package dev.poim.structures.models;

import dev.poim.category.Conditional;
import dev.poim.category.Cospan;
import dev.poim.structures.Edit;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.internal.files.OutputFile;
import dev.poim.structures.internal.text.Scanner;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A text syntax for the graphs and rules of any signature. A graph is a list of facts, such as
 * {@code arc(p, t, 2)}; a rule has the blocks {@code match}, {@code delete} and {@code create}.
 * Reading fails with an {@link InputException} that names the line and the cause.
 */
public final class PlainSyntax<S extends Structure<Element>> {
  private final StructureCategory<Element, S> category;

  private final Consumer<String> warnings;

  private PlainSyntax(StructureCategory<Element, S> category, Consumer<String> warnings) {
    this.category = category;
    this.warnings = warnings;
  }

  /** The syntax of a category. */
  public static <S extends Structure<Element>> PlainSyntax<S> of(
      StructureCategory<Element, S> category) {
    return new PlainSyntax<>(category, warning -> {});
  }

  /** The same syntax, telling a listener of what is allowed but probably not meant. */
  public PlainSyntax<S> withWarnings(Consumer<String> listener) {
    return new PlainSyntax<>(category, listener);
  }

  /** The model that a text names in its first line, if it does. */
  public static Option<String> modelOf(String text) {
    Scanner scanner = new Scanner("text", text);
    try {
      return scanner.acceptKeyword("model") ? Option.some(scanner.name("a name")) : Option.none();
    } catch (InputException noName) {
      return Option.none();
    }
  }

  /** The graph in a string. */
  public S graph(String text) {
    return graph(Source.ofText("graph", text));
  }

  /** The graph in a file. */
  public S graph(Path file) {
    return graph(Source.of(file));
  }

  /** The graph in a source. */
  public S graph(Source source) {
    return category.object(new FactReader(scan(source), category).structure());
  }

  /**
   * A rule as a query: the template is the {@code create} block, with the facts that define its
   * elements.
   */
  public Conditional<Cospan<S, Homomorphism<Element>>, Homomorphism<Element>> query(String text) {
    return query(Source.ofText("rule", text));
  }

  /** A rule in a file, as a query. */
  public Conditional<Cospan<S, Homomorphism<Element>>, Homomorphism<Element>> query(Path file) {
    return query(Source.of(file));
  }

  /** A rule in a source, as a query. */
  public Conditional<Cospan<S, Homomorphism<Element>>, Homomorphism<Element>> query(Source source) {
    return new RuleReader<>(scan(source), category, warnings).query();
  }

  /** A rule as an update. */
  public Edit<Element, S> update(String text) {
    return update(Source.ofText("rule", text));
  }

  /** A rule in a file, as an update. */
  public Edit<Element, S> update(Path file) {
    return update(Source.of(file));
  }

  /** A rule in a source, as an update. */
  public Edit<Element, S> update(Source source) {
    return new RuleReader<>(scan(source), category, warnings).update();
  }

  /**
   * Writes the model's name, then one fact a line. An element with no name gets one that is free.
   */
  public void write(S graph, Writer out) throws IOException {
    Map<Element, String> given = new HashMap<>();
    Iterator<String> free =
        Stream.iterate(0, number -> number + 1)
            .map(number -> "_" + number)
            .filter(name -> !graph.hasElement(Local.named(name)))
            .iterator();
    out.write("model " + Names.quote(graph.signature().name()) + "\n");
    for (Fact<Element> fact : graph.facts()) {
      out.write(
          fact.arguments()
              .map(
                  element ->
                      element instanceof Local local && local.name().isEmpty()
                          ? given.computeIfAbsent(element, unnamed -> free.next())
                          : element.toString())
              .mkString(fact.relation() + "(", ", ", ")\n"));
    }
    out.flush();
  }

  /**
   * Writes a file. It appears whole or not at all; one that cannot be written is an {@link
   * InputException}.
   */
  public void write(S graph, Path file) {
    new OutputFile(file).write(out -> write(graph, out));
  }

  private static Scanner scan(Source source) {
    return new Scanner(source.name(), source.read());
  }
}
