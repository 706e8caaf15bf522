package dev.poim.sparql.internal.read;

import static java.util.stream.Collectors.joining;

import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.lang.Keywords;
import com.apicatalog.jsonld.uri.UriValidationPolicy;
import com.google.common.base.Ascii;
import com.google.common.base.Throwables;
import dev.poim.category.LimitExceededException;
import dev.poim.sparql.RdfDocument;
import dev.poim.sparql.RdfFormat;
import dev.poim.sparql.internal.terms.LibraryMessages;
import dev.poim.sparql.internal.terms.Nodes;
import dev.poim.structures.Structure;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.Text;
import dev.poim.triples.Dataset;
import dev.poim.triples.Term;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.irix.IRIxResolver;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParserRegistry;
import org.apache.jena.riot.lang.LangJSONLD11;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.FactoryRDFStd;
import org.apache.jena.riot.system.ParserProfileStd;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.sys.JenaSystem;
import org.jspecify.annotations.Nullable;

/** One run of a Jena parser, straight into a dataset. */
public final class JenaParser {
  private static final int MOST_WARNINGS = 10;
  private static final int MOST_KEYS_NAMED = 20;
  private static final Pattern UNDEFINED_TERM = Pattern.compile("(?s)undefined term.*?\\[(.*?)]");

  private final Text text;
  private final String name;
  private final Consumer<String> warnings;
  private final Structure.Builder<Term> facts = Dataset.builder();
  private final Map<String, String> prefixes = new LinkedHashMap<>();
  private final JsonLdContexts contexts;

  private final JsonLdCheck check = new JsonLdCheck(this::warn);

  /** The values that the processor drops, by their bare text in lower case. */
  private final Map<String, String> illFormed = new LinkedHashMap<>();

  /** The keys of JSON that no context defines. */
  private final Set<String> undefinedKeys = new LinkedHashSet<>();

  private boolean hasFacts;
  private int warned;

  /** Parsers wrap or swallow what their callbacks throw, so the first fault is kept here. */
  private @Nullable InputException fault;

  private @Nullable LimitExceededException tooLong;

  public JenaParser(
      Text text,
      Consumer<String> warnings,
      Map<String, String> givenPrefixes,
      Map<String, Source> contexts) {
    this.contexts = new JsonLdContexts(contexts, check);
    prefixes.putAll(givenPrefixes);
    this.text = text;
    this.name = text.source().name();
    this.warnings = warnings;
  }

  /** Reads a format that the user has stated, or one that was guessed. */
  public RdfDocument parse(RdfFormat format, boolean isStated) {
    JenaSystem.init();
    if (format == RdfFormat.JSON_LD) {
      parseJson(isStated || text.source().extension().equals("jsonld"));
    } else {
      run(format, LimitedReader.ofTurtle(name, text), new Context());
    }
    if (warned > MOST_WARNINGS) {
      warnings.accept(name + ": " + (warned - MOST_WARNINGS) + " more warnings");
    }
    return new RdfDocument(Dataset.of(facts.build()), prefixes);
  }

  /** The first run fails at a key that no context defines, since the log may be switched off. */
  private void parseJson(boolean isStated) {
    String json = LimitedReader.ofJson(name, text).readAll();
    check.add(name, json);
    try {
      runJson(json, JsonLdOptions.ProcessingPolicy.Fail);
    } catch (InputException failure) {
      Matcher undefined = UNDEFINED_TERM.matcher(String.valueOf(failure.getMessage()));
      if (!undefined.find()) {
        throw failure;
      }
      fault = null;
      runJson(json, JsonLdOptions.ProcessingPolicy.Warn);
      if (undefinedKeys.isEmpty()) {
        undefinedKeys.add(undefined.group(1));
      }
    }
    check.warnOfLosses();
    illFormed.keySet().removeAll(check.badTags);
    for (String value : illFormed.values()) {
      warn(
          name
              + ": JSON-LD drops "
              + Ascii.truncate(value, 100, "...")
              + ", which is not well formed");
    }
    if (!undefinedKeys.isEmpty() || check.hasLooseValues) {
      reportLoss(isStated);
    }
  }

  private void reportLoss(boolean isStated) {
    int unnamed = undefinedKeys.size() - MOST_KEYS_NAMED;
    String lost =
        undefinedKeys.isEmpty()
            ? "the values that belong to no node"
            : "the keys that no context defines: "
                + undefinedKeys.stream()
                    .limit(MOST_KEYS_NAMED)
                    .map(key -> Ascii.truncate(key, 100, "..."))
                    .collect(joining(", "))
                + (unnamed > 0 ? " and " + unnamed + " more" : "");
    boolean isJsonLd =
        check.keywords.contains(Keywords.CONTEXT)
            || (hasFacts && (isStated || !check.keywords.isEmpty()));
    if (!isJsonLd) {
      throw new InputException(
          name,
          "this is plain JSON, which is not read; "
              + (undefinedKeys.isEmpty() && !hasFacts
                  ? "if it lists edges, write them one a line, as an edge list or CSV"
                  : "as JSON-LD it would lose "
                      + lost
                      + "; give its objects a context, such as \"@context\": {\"@vocab\": \"urn:my:\"}"));
    }
    // Other warnings must not crowd this one out.
    warnings.accept(name + ": JSON-LD drops " + lost);
  }

  private void runJson(String json, JsonLdOptions.ProcessingPolicy undefinedTerms) {
    JsonLdOptions options = offlineJsonLd();
    options.setUndefinedTermsPolicy(undefinedTerms);
    Context context = new Context();
    context.set(LangJSONLD11.JSONLD_OPTIONS, options);
    JsonLdLog.listen(
        undefinedKeys::add,
        dropped ->
            illFormed.putIfAbsent(dropped.replace("\"", "").toLowerCase(Locale.ROOT), dropped),
        () -> run(RdfFormat.JSON_LD, LimitedReader.ofJson(name, new StringReader(json)), context));
  }

  private void run(RdfFormat format, LimitedReader limited, Context context) {
    Lang lang = langOf(format);
    String base = text.source().baseIri();
    try {
      RDFParserRegistry.getFactory(lang)
          .create(lang, new Profile(base, context))
          .read(
              format == RdfFormat.RDF_XML ? new RdfXmlCheck(text) : limited,
              base,
              lang.getContentType(),
              new Sink(),
              context);
    } catch (StackOverflowError tooDeep) {
      throw new LimitExceededException(name + ": it is nested too deeply to read");
    } catch (RuntimeException failure) {
      throw tooLong != null
          ? tooLong
          : limited.exceeded == null ? explain(failure) : limited.exceeded;
    }
  }

  private void warn(String message) {
    if (warned++ < MOST_WARNINGS) {
      warnings.accept(message);
    }
  }

  private static Lang langOf(RdfFormat format) {
    return switch (format) {
      case TURTLE -> Lang.TURTLE;
      case N_TRIPLES -> Lang.NTRIPLES;
      case TRIG -> Lang.TRIG;
      case N_QUADS -> Lang.NQUADS;
      case RDF_XML -> Lang.RDFXML;
      case JSON_LD -> Lang.JSONLD;
    };
  }

  private JsonLdOptions offlineJsonLd() {
    JsonLdOptions options =
        new JsonLdOptions(
            (url, ignored) -> {
              try {
                return contexts.load(name, url.toString());
              } catch (InputException unread) {
                fault = fault == null ? unread : fault;
                throw unread;
              }
            });
    options.setUriValidation(UriValidationPolicy.SchemeOnly);
    return options;
  }

  private RuntimeException explain(RuntimeException failure) {
    for (Throwable cause : Throwables.getCausalChain(failure)) {
      if (cause instanceof InputException
          || cause instanceof CancellationException
          || cause instanceof LimitExceededException) {
        return (RuntimeException) cause;
      }
    }
    return fail(0, 0, Throwables.getRootCause(failure).getMessage());
  }

  private InputException fail(long line, long column, @Nullable String cause) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
    if (fault == null) {
      fault =
          new InputException(
              name, line, column, LibraryMessages.plain(cause, "this is not well formed"));
    }
    return fault;
  }

  /** Strict, since a lenient parser takes a file that was cut short for a whole one. */
  private final class Profile extends ParserProfileStd {
    Profile(String base, Context context) {
      super(
          new Blanks(),
          new Faults(),
          IRIxResolver.create().base(base).allowRelative(false).build(),
          PrefixMapFactory.create(prefixes),
          context,
          /* checking= */ true,
          /* strictMode= */ true);
    }

    @Override
    public org.apache.jena.graph.Triple createTriple(
        Node subject, Node predicate, Node object, long line, long column) {
      refuseTripleTerm(object, line, column);
      return super.createTriple(subject, predicate, object, line, column);
    }

    @Override
    public Quad createQuad(
        Node graph, Node subject, Node predicate, Node object, long line, long column) {
      refuseTripleTerm(object, line, column);
      return super.createQuad(graph, subject, predicate, object, line, column);
    }

    private void refuseTripleTerm(Node node, long line, long column) {
      if (node.isTripleTerm()) {
        throw fail(line, column, Nodes.NO_TRIPLE_TERMS);
      }
    }
  }

  /** Keeps labels as they are, and numbers the blanks that have none. */
  private static final class Blanks extends FactoryRDFStd {
    private int anonymous;

    @Override
    public Node createBlankNode() {
      return Nodes.toNode(Term.attributes().numbered(0, anonymous++));
    }

    @Override
    public Node createBlankNode(String label) {
      return NodeFactory.createBlankNode(label.startsWith("#") ? "_" + label : label);
    }
  }

  private final class Faults implements ErrorHandler {
    @Override
    public void warning(String message, long line, long column) {
      // RDF does not ask an IRI to follow the rules of its scheme, so <urn:a> is fine.
      if (!message.contains("SCHEME_PATTERN_MATCH_FAILED")) {
        warn(
            InputException.describe(
                name, line, column, LibraryMessages.plain(message, "a term is doubtful")));
      }
    }

    @Override
    public void error(String message, long line, long column) {
      throw message != null && message.startsWith(name + ": ")
          ? fail(0, 0, message.substring(name.length() + 2))
          : fail(line, column, message);
    }

    @Override
    public void fatal(String message, long line, long column) {
      error(message, line, column);
    }
  }

  private final class Sink extends StreamRDFBase {
    @Override
    public void triple(org.apache.jena.graph.Triple triple) {
      // In XML a value may run over many lines, and nothing has measured it yet.
      if (triple.getObject().isLiteral()
          && triple.getObject().getLiteralLexicalForm().length() > Text.LONGEST_TERM) {
        tooLong = new LimitExceededException(name + ": " + LimitedReader.TOO_LONG);
        throw tooLong;
      }
      hasFacts = true;
      facts.add(
          Dataset.TRIPLE,
          Nodes.toTerm(triple.getSubject()),
          Nodes.toTerm(triple.getPredicate()),
          Nodes.toTerm(triple.getObject()));
    }

    @Override
    public void quad(Quad quad) {
      if (quad.isTriple() || quad.isDefaultGraph()) {
        triple(quad.asTriple());
      } else {
        hasFacts = true;
        facts.add(
            Dataset.QUAD,
            Nodes.toTerm(quad.getGraph()),
            Nodes.toTerm(quad.getSubject()),
            Nodes.toTerm(quad.getPredicate()),
            Nodes.toTerm(quad.getObject()));
      }
    }

    @Override
    public void prefix(String prefix, String namespace) {
      prefixes.putIfAbsent(prefix, namespace);
    }
  }
}
