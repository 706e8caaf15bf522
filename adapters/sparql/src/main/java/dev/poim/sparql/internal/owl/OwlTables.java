package dev.poim.sparql.internal.owl;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import dev.poim.rules.Rule;
import dev.poim.structures.Fact;
import dev.poim.structures.Homomorphism;
import dev.poim.structures.Structure;
import dev.poim.structures.StructureCategory;
import dev.poim.structures.ValueTest;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import dev.poim.triples.Variable;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Reads the rules of {@code owl-rl.txt}, which explains its own notation. */
public final class OwlTables {
  private static final String NOTE = "urn:poim:owl-rl:";
  private static final String XSD = "http://www.w3.org/2001/XMLSchema#";
  private static final Map<String, String> PREFIXES =
      Map.of(
          "rdf",
          "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
          "rdfs",
          "http://www.w3.org/2000/01/rdf-schema#",
          "owl",
          "http://www.w3.org/2002/07/owl#",
          "xsd",
          XSD,
          "note",
          NOTE);

  private static final Seq<List<String>> LINES = lines();

  public static final Seq<Rule<Dataset, Homomorphism<Term>>> RULES =
      LINES.reject(OwlTables::isConstraint).map(OwlTables::rule);
  public static final Seq<Rule<Dataset, Homomorphism<Term>>> CONSTRAINTS =
      LINES.filter(OwlTables::isConstraint).map(OwlTables::rule);

  /** The names of the graphs that hold notes. */
  public static final Seq<Term> NOTES = RULES.flatMap(rule -> rule.template().names()).distinct();

  private OwlTables() {}

  private static Seq<List<String>> lines() {
    try {
      return Vector.ofAll(
              Resources.toString(
                      Resources.getResource(OwlTables.class, "owl-rl.txt"), StandardCharsets.UTF_8)
                  .replaceAll("\\R +", " ")
                  .lines())
          .reject(line -> line.isBlank() || line.startsWith("#"))
          .flatMap(
              line ->
                  Vector.of("nonNegativeInteger", "integer")
                      .map(type -> line.replaceAll(" ([01]) ", " $1^" + type + " "))
                      .distinct())
          .map(Splitter.on('|').trimResults()::splitToList);
    } catch (IOException unread) {
      throw new UncheckedIOException(unread);
    }
  }

  private static boolean isConstraint(List<String> line) {
    return line.get(2).equals("false");
  }

  private static Rule<Dataset, Homomorphism<Term>> rule(List<String> line) {
    StructureCategory<Term, Dataset> category = Dataset.category();
    Dataset pattern = facts(line.get(1));
    Dataset template = facts(isConstraint(line) ? "" : line.get(2));
    Dataset apex = category.union(pattern, template);
    Rule<Dataset, Homomorphism<Term>> rule =
        Rule.of(category, category.inclusion(pattern, apex), category.inclusion(template, apex))
            .named(line.get(0));
    return line.size() > 3
        ? rule.when(ValueTest.different(words(line.get(3)).get(0), words(line.get(3)).get(1)))
        : rule;
  }

  private static Dataset facts(String text) {
    Structure.Builder<Term> facts = Dataset.builder();
    for (String fact : Splitter.on(" . ").omitEmptyStrings().split(text)) {
      Seq<Term> words = words(fact);
      if (fact.startsWith("note:")) {
        facts.add(new Fact<>(Dataset.QUAD, words.padTo(4, words.last())));
      } else {
        words
            .drop(2)
            .forEach(object -> facts.add(Dataset.TRIPLE, words.get(0), words.get(1), object));
      }
    }
    return Dataset.of(facts.build());
  }

  private static Seq<Term> words(String text) {
    return Vector.ofAll(Splitter.on(' ').omitEmptyStrings().split(text)).map(OwlTables::term);
  }

  public static Term term(String word) {
    if (word.startsWith("?")) {
      return Variable.named(word.substring(1));
    }
    if (word.contains("^")) {
      return Literal.typed(word.substring(0, 1), XSD + word.substring(2));
    }
    List<String> parts = Splitter.on(':').splitToList(word.equals("a") ? "rdf:type" : word);
    return new Iri(requireNonNull(PREFIXES.get(parts.get(0))) + parts.get(1));
  }
}
