package dev.poim.sparql.internal.owl;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import dev.poim.category.Condition;
import dev.poim.rules.Rule;
import dev.poim.structures.Edit;
import dev.poim.structures.Expression;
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
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the rules of {@code owl-rl.txt}, which explains its own notation. */
public final class OwlTables {
  private static final Map<String, String> PREFIXES =
      Map.of(
          "rdf",
          Datatype.RDF,
          "rdfs",
          Datatype.RDFS,
          "owl",
          "http://www.w3.org/2002/07/owl#",
          "note",
          "urn:poim:owl-rl:");
  private static final String CHASE_MARK = "+ ";
  private static final Pattern MARKED = Pattern.compile("(\\?\\w+)~");
  private static final Term TYPE = term("a");

  public static final Term SAME_AS = term("owl:sameAs");

  private static final Seq<String> LINES = lines();

  /** The rules and the constraints that any chase can run. A constraint concludes nothing. */
  public static final Seq<Rule<Dataset, Homomorphism<Term>>> ORDINARY =
      LINES.reject(line -> line.startsWith(CHASE_MARK)).map(line -> rule(line.replace("~", "")));

  /** Those that only the complete chase runs, with {@link #VALUES}. */
  public static final Seq<Rule<Dataset, Homomorphism<Term>>> CHASE_ONLY =
      LINES
          .flatMap(
              line ->
                  line.startsWith(CHASE_MARK)
                      ? Vector.of(line.substring(CHASE_MARK.length()))
                      : forms(line).tail())
          .map(OwlTables::rule);

  /** Notes the value of each literal. */
  public static final Edit<Term, Dataset> VALUES =
      Dataset.category()
          .edit(facts("note:literal ?l"), facts("note:literal ?l . note:value ?l ?v"))
          .assigning(
              term("?v"),
              new Expression.Call<>(
                  Vector.of(new Expression.ImageOf<>(term("?l"))),
                  literal -> DataValues.canonical(literal.get(0))));

  /** The names of the graphs that hold notes. */
  public static final Seq<Term> NOTES =
      ORDINARY.appendAll(CHASE_ONLY).flatMap(rule -> rule.pattern().names()).distinct();

  private OwlTables() {}

  private static Seq<String> lines() {
    try {
      return Vector.ofAll(
              Resources.toString(
                      Resources.getResource(OwlTables.class, "owl-rl.txt"), StandardCharsets.UTF_8)
                  .replaceAll("\\R +", " ")
                  .lines())
          .reject(line -> line.isBlank() || line.startsWith("#"));
    } catch (IOException unread) {
      throw new UncheckedIOException(unread);
    }
  }

  /** Each marked variable is one term, or two spellings. The first form has only the former. */
  private static Seq<String> forms(String line) {
    Matcher marked = MARKED.matcher(line);
    if (!marked.find()) {
      return Vector.of(line);
    }
    String variable = marked.group(1);
    String twoSpellings =
        marked
            .replaceFirst("$1Other")
            .replaceFirst(
                "\\|",
                "| note:value %1$s %1$sValue . note:value %1$sOther %1$sValue ."
                    .formatted(variable));
    return Vector.of(line, twoSpellings)
        .flatMap(form -> forms(form.replace(variable + "~", variable)));
  }

  private static Rule<Dataset, Homomorphism<Term>> rule(String line) {
    List<String> parts = Splitter.on('|').trimResults().splitToList(line);
    Rule<Dataset, Homomorphism<Term>> rule =
        rule(
            parts.get(0),
            facts(parts.get(1)),
            facts(parts.get(2).equals("false") ? "" : parts.get(2)));
    return parts.size() > 3 ? rule.when(test(parts.get(3))) : rule;
  }

  static Rule<Dataset, Homomorphism<Term>> rule(String name, Dataset pattern, Dataset template) {
    StructureCategory<Term, Dataset> category = Dataset.category();
    Dataset apex = category.union(pattern, template);
    return Rule.of(category, category.inclusion(pattern, apex), category.inclusion(template, apex))
        .named(name);
  }

  private static Condition<Homomorphism<Term>> test(String text) {
    String name = text.substring(0, text.indexOf(' '));
    Seq<Term> terms = words(text.substring(name.length()));
    if (name.equals("two")) {
      return ValueTest.different(terms.get(0), terms.get(1));
    }
    if (name.equals("besides")) {
      return ValueTest.of(text, terms.head(), term -> !terms.contains(term));
    }
    Predicate<List<Term>> holds =
        switch (name) {
          case "literal" -> values -> values.get(0) instanceof Literal;
          case "name" -> values -> !(values.get(0) instanceof Literal);
          case "zero" -> values -> DataValues.isInteger(values.get(0), 0);
          case "one" -> values -> DataValues.isInteger(values.get(0), 1);
          case "unequal" -> values -> DataValues.differ(values.get(0), values.get(1));
          case "inside" -> ofDatatype(DataValues::isInside);
          case "outside" -> ofDatatype(DataValues::isOutside);
          case "news" -> values -> isNews(values.get(0), values.get(1));
          default -> throw new IllegalArgumentException("no such test: " + text);
        };
    return new ValueTest<>(text, terms, holds);
  }

  private static Predicate<List<Term>> ofDatatype(BiPredicate<Literal, String> test) {
    return values ->
        values.get(0) instanceof Literal literal
            && values.get(1) instanceof Literal datatype
            && test.test(literal, datatype.lexicalForm());
  }

  /** Each spelling has its datatypes by itself, and to equate all would cost their square. */
  private static boolean isNews(Term predicate, Term object) {
    return object instanceof Iri iri
        ? !(predicate.equals(TYPE) && DataValues.DATATYPES.contains(iri.value()))
        : !(predicate.equals(SAME_AS) && object instanceof Literal);
  }

  private static Dataset facts(String text) {
    Structure.Builder<Term> facts = Dataset.builder();
    for (String fact : Splitter.on(" . ").omitEmptyStrings().split(text)) {
      for (Seq<Term> words : instances(fact)) {
        if (fact.startsWith("note:")) {
          facts.add(new Fact<>(Dataset.QUAD, words.padTo(4, words.last())));
        } else {
          words
              .drop(2)
              .forEach(object -> facts.add(Dataset.TRIPLE, words.get(0), words.get(1), object));
        }
      }
    }
    return Dataset.of(facts.build());
  }

  private static Seq<Seq<Term>> instances(String fact) {
    return fact.contains("$dt")
        ? DataValues.DATATYPES
            .toVector()
            .map(iri -> words(fact.replace("\"$dt", "\"" + iri).replace("$dt", "<" + iri + ">")))
        : Vector.of(words(fact));
  }

  private static Seq<Term> words(String text) {
    return Vector.ofAll(Splitter.on(' ').omitEmptyStrings().split(text)).map(OwlTables::term);
  }

  public static Term term(String word) {
    return switch (word.charAt(0)) {
      case '?' -> Variable.named(word.substring(1));
      case '<' -> new Iri(word.substring(1, word.length() - 1));
      case '"' -> Literal.of(word.substring(1, word.length() - 1));
      default -> {
        List<String> parts = Splitter.on(':').splitToList(word.equals("a") ? "rdf:type" : word);
        yield new Iri(requireNonNull(PREFIXES.get(parts.get(0))) + parts.get(1));
      }
    };
  }
}
