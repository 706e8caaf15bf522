package dev.poim.sparql.internal.write;

import com.apicatalog.jsonld.lang.LanguageTag;
import dev.poim.sparql.Rdf;
import dev.poim.sparql.RdfFormat;
import dev.poim.sparql.internal.terms.WellFormedness;
import dev.poim.structures.internal.files.XmlText;
import dev.poim.structures.io.UnwritableException;
import dev.poim.triples.Dataset;
import dev.poim.triples.Iri;
import dev.poim.triples.Literal;
import dev.poim.triples.Term;
import dev.poim.triples.Triple;
import java.util.List;
import java.util.regex.Pattern;

/** What each format can hold. All is checked before the first byte is written. */
public final class WritableCheck {
  private static final Pattern LANGUAGE =
      Pattern.compile("[a-zA-Z]++(-[a-zA-Z0-9]++)*+(--(ltr|rtl))?");
  private static final Pattern ABSOLUTE = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*+:");

  private static final int MOST_WARNINGS = 10;

  private WritableCheck() {}

  public static void check(Dataset dataset, RdfFormat format) {
    boolean isRdf = WellFormedness.filter(dataset).size() == dataset.size();
    checkTriples(isRdf ? List.of() : dataset.defaultGraph().triples(), format);
    for (Term name : dataset.names()) {
      require(
          format.holdsDatasets() && WellFormedness.isNode(name), format, "the named graph ", name);
      checkTriples(isRdf ? List.of() : dataset.triples(name), format);
    }
    dataset.elements().forEach(term -> checkTerm(term, format));
  }

  private static void checkTriples(List<Triple<Term>> triples, RdfFormat format) {
    triples.forEach(
        triple -> {
          if (!Rdf.isWellFormed(triple)) {
            throw new UnwritableException(
                format.toString(),
                "the ill-formed triple " + triple,
                "Rdf.wellFormed drops such triples");
          }
        });
  }

  private static void checkTerm(Term term, RdfFormat format) {
    if (term instanceof Iri iri) {
      require(ABSOLUTE.matcher(iri.value()).lookingAt(), format, "the relative IRI ", iri);
    }
    if (term instanceof Literal literal && !literal.language().isEmpty()) {
      boolean directed = literal.language().contains("--");
      require(
          LANGUAGE.matcher(literal.language()).matches(), format, "the language tag of ", literal);
      require(
          !directed || (format != RdfFormat.RDF_XML && format != RdfFormat.JSON_LD),
          format,
          "the base direction of ",
          literal);
    }
    if (format == RdfFormat.RDF_XML) {
      XmlText.check(format.toString(), term.toString());
    }
  }

  private static void require(boolean condition, RdfFormat format, String kind, Object what) {
    if (!condition) {
      throw new UnwritableException(format.toString(), kind + what);
    }
  }

  /** What the format can spell, but its readers drop. */
  public static List<String> losses(Dataset dataset, RdfFormat format) {
    return format != RdfFormat.JSON_LD
        ? List.of()
        : dataset.elements().stream()
            .map(term -> term instanceof Literal literal ? literal.language() : "")
            .distinct()
            .filter(tag -> !tag.isEmpty() && !LanguageTag.isWellFormed(tag))
            .limit(MOST_WARNINGS)
            .map(
                tag ->
                    "JSON-LD readers drop the strings tagged '"
                        + tag
                        + "', which is no tag of BCP 47; Turtle keeps them")
            .toList();
  }
}
