package dev.poim.sparql.internal.read;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.document.Document;
import com.apicatalog.jsonld.document.JsonDocument;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.Text;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.io.StringReader;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;

/** The JSON-LD contexts that the user has mapped to local files. No other is ever fetched. */
final class JsonLdContexts {
  private final Map<String, Source> files;
  private final JsonLdCheck check;
  private final Map<String, String> texts = new HashMap<>();

  JsonLdContexts(Map<String, Source> files, JsonLdCheck check) {
    this.check = check;
    this.files = files;
  }

  /**
   * The context of an IRI. Pages spell one context with http or https, and with a last slash or
   * none.
   */
  Document load(String document, String iri) throws JsonLdError {
    Source file =
        Option.of(files.get(iri))
            .orElse(
                () ->
                    Vector.ofAll(files.entrySet())
                        .find(entry -> loosely(entry.getKey()).equals(loosely(iri)))
                        .map(Map.Entry::getValue))
            .getOrElseThrow(
                () ->
                    new InputException(
                        document,
                        "the %scontext <%s> is refused: only named files are read; save it, and map it with --context %s=FILE"
                            .formatted(iri.startsWith("file:") ? "" : "remote ", iri, iri)));
    Document context =
        JsonDocument.of(new StringReader(texts.computeIfAbsent(iri, unused -> read(file))));
    context.setDocumentUrl(URI.create(iri));
    return context;
  }

  private static String loosely(String iri) {
    return iri.replaceFirst("^https:", "http:").replaceFirst("/$", "");
  }

  private String read(Source file) {
    try (Text text = file.open()) {
      String json = LimitedReader.ofJson(file.name(), text).readAll();
      check.add(file.name(), json);
      if (!json.stripLeading().startsWith("{") || !json.contains("\"@context\"")) {
        throw new InputException(
            file.name(),
            "this is no JSON-LD context: it needs an object with the key \"@context\"");
      }
      return json;
    }
  }
}
