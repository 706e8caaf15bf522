package dev.poim.sparql.internal.read;

import com.google.common.collect.ImmutableMap;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Text;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Names the formats that look like RDF but are not read, so that none is reported as broken RDF.
 */
public final class ForeignFormats {
  private static final String XML_ROOT =
      "(?:\\s++|<\\?.*?\\?>|<!--.*?-->|<!DOCTYPE[^\\[>]*+(?:\\[.*?])?\\s*>)*+<(?:[\\w.-]+:)?";
  private static final String COMMENTS = "(?:\\s++|[#!][^\\r\\n]*+)*+";
  private static final String FROM_OWL = "; save it as Turtle or RDF/XML, as Protege and ROBOT can";
  private static final String FROM_RDF =
      "; convert it to Turtle, N-Triples, TriG, N-Quads, RDF/XML or JSON-LD";

  /** What a text starts with, and what that makes it. */
  private static final Map<Pattern, String> BY_START =
      ImmutableMap.of(
          start(
              XML_ROOT
                  + "Ontology(?=[\\s>])(?![^>]*\\s[\\w.-]+:(?:about|ID|nodeID)\\s*=)(?=[^>]*\\sontologyIRI\\s*=|.*\\s(?:abbreviated)?IRI\\s*=)"),
          "OWL/XML" + FROM_OWL,
          start(COMMENTS + "(?:Prefix|Ontology)\\s*\\(\\s*(?:[\\w.-]*:\\s*=|<|\\)|[A-Z]\\w+\\()"),
          "OWL functional syntax" + FROM_OWL,
          start(COMMENTS + "(?:Prefix|Ontology):\\s"),
          "OWL Manchester syntax" + FROM_OWL,
          start(COMMENTS + "(?:format-version:\\s|\\[Term]\\s*[\\r\\n])"),
          "the OBO format" + FROM_OWL,
          start(XML_ROOT + "(?i:trix)[\\s>]"),
          "TriX" + FROM_RDF,
          start("\\s*<!(?i:DOCTYPE\\s+html)|" + XML_ROOT + "(?i:html)[\\s>]"),
          "HTML; RDFa and embedded JSON-LD are not read, so save the data itself",
          start(
              XML_ROOT
                  + "sparql[\\s>]|\\s*\\{\\s*\"head\"\\s*:\\s*\\{\\s*(?:\"vars\"|\"link\"|}\\s*,\\s*\"boolean\")"),
          "a table of SPARQL results, which is no graph; ask for one with CONSTRUCT",
          start(
              "\\s*\\{\\s*\"[^\"@]*:[^\"]*\"\\s*:\\s*\\{\\s*\"[^\"]*:[^\"]*\"\\s*:\\s*\\[\\s*\\{(?=[^}]*\"type\"\\s*:\\s*\"(?:uri|literal|bnode)\")(?=[^}]*\"value\")(?!.*\"@context\")"),
          "RDF/JSON, which is not JSON-LD" + FROM_RDF,
          start("\\$HDT"),
          "HDT" + FROM_RDF);

  private static final Map<String, String> BY_EXTENSION =
      Map.of(
          "owx", "OWL/XML" + FROM_OWL,
          "ofn", "OWL functional syntax" + FROM_OWL,
          "omn", "OWL Manchester syntax" + FROM_OWL,
          "obo", "the OBO format" + FROM_OWL,
          "hdt", "HDT" + FROM_RDF,
          "jelly", "Jelly" + FROM_RDF,
          "trdf", "RDF Thrift" + FROM_RDF,
          "shaclc", "SHACL compact syntax" + FROM_RDF,
          "yamlld", "YAML-LD" + FROM_RDF);

  private static final Pattern NOT_SYNTAX =
      Pattern.compile(
          "(?s)\"\"\".*?\"\"\"|\"[^\"\\n]*+\"|'[^'\\n]*+'|<[^<>\\s=][^<>\\s]*+>|#[^\\n]*+");
  private static final Pattern N3 =
      Pattern.compile("=>|<=|@for(?:All|Some)\\b|@keywords\\b|\\s=\\s|\\sis\\s+\\S+\\s+of\\s");
  private static final Pattern FORMULA = Pattern.compile("\\{|(?<!\\S)\\?\\w|\\w[!^][\\w:]");
  private static final Pattern SPARQL =
      Pattern.compile("(?im)^\\s*(?:select|construct|ask|describe|insert|delete)\\b[\\s{*?]");

  private ForeignFormats() {}

  private static Pattern start(String pattern) {
    return Pattern.compile(pattern, Pattern.DOTALL);
  }

  /** Refuses a text whose start shows a foreign format. Some of those would parse, as nonsense. */
  public static void refuse(Text text) {
    BY_START.forEach(
        (start, name) -> {
          if (start.matcher(text.head()).lookingAt()) {
            throw new InputException(text.source().name(), "this is " + name);
          }
        });
  }

  /** The fault of a text that did not parse, or the name of its format where that is the cause. */
  public static InputException explain(Text text, InputException fault) {
    String extension = text.source().extension();
    String syntax = NOT_SYNTAX.matcher(text.head()).replaceAll("<>");
    boolean isMarkup = FormatDetection.isXmlOrJson(text.head());
    if (BY_EXTENSION.containsKey(extension)) {
      return new InputException(text.source().name(), "this is " + BY_EXTENSION.get(extension));
    }
    if (!isMarkup && SPARQL.matcher(syntax).find()) {
      return new InputException(
          text.source().name(), "this is SPARQL, not data; run it with --query");
    }
    if (!isMarkup
        && (N3.matcher(syntax).find()
            || (extension.equals("n3") && FORMULA.matcher(syntax).find()))) {
      return new InputException(
          text.source().name(),
          "this is N3, of which only the part that is Turtle is read; write its rules as CONSTRUCT queries, and apply them with 'poim saturate'");
    }
    return extension.equals("n3")
        ? new InputException(
            text.source().name(),
            String.valueOf(fault.getMessage()).replace(text.source().name() + ": ", "")
                + "; of N3, only the part that is Turtle is read")
        : fault;
  }
}
