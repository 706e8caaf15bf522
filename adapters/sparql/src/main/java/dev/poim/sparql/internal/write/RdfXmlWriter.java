package dev.poim.sparql.internal.write;

import com.google.common.collect.Maps;
import dev.poim.sparql.JenaGraphs;
import dev.poim.sparql.Rdf;
import dev.poim.sparql.RdfDocument;
import dev.poim.sparql.RdfFormat;
import dev.poim.sparql.internal.terms.LibraryMessages;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.UnwritableException;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdfxml.xmloutput.impl.RDFXML_Basic;
import org.apache.jena.shared.InvalidPropertyURIException;
import org.apache.jena.shared.JenaException;
import org.apache.jena.util.XMLChar;

/** Writes RDF/XML through Jena's plain writer, which needs the whole graph in memory. */
public final class RdfXmlWriter {
  private RdfXmlWriter() {}

  public static void write(RdfDocument document, Writer out) throws IOException {
    Model model = JenaGraphs.toModel(document.graph());

    model.setNsPrefixes(
        Maps.filterKeys(
            document.prefixes(), prefix -> prefix.isEmpty() || XMLChar.isValidNCName(prefix)));
    RDFXML_Basic writer = new RDFXML_Basic();
    // Either abbreviation would change the terms when they are read again.
    writer.setProperty("blockRules", "parseTypeLiteralPropertyElt");
    writer.setProperty("relativeURIs", "");
    writer.setProperty("allowBadURIs", "true");
    StringWriter text = new StringWriter();
    try {
      writer.write(model, text, null);
    } catch (InvalidPropertyURIException unsplittable) {
      throw new UnwritableException(
          "RDF/XML", "the predicate <" + unsplittable.getMessage() + ">, which is no XML name");
    } catch (JenaException refused) {
      throw new UnwritableException(
          "RDF/XML",
          "this graph ("
              + LibraryMessages.plain(refused.getMessage(), "a term has no form in XML")
              + ")");
    }
    String xml = text.toString().replace(System.lineSeparator(), "\n");
    checkReadable(xml);
    out.write(xml);
  }

  /** RDF/XML is stricter about IRIs than Turtle is, and only its parser knows all of that. */
  private static void checkReadable(String xml) {
    try {
      Rdf.reader().withFormat(RdfFormat.RDF_XML).read(Source.ofText("read back", xml));
    } catch (InputException refused) {
      throw new UnwritableException("RDF/XML", "this graph (" + refused.getMessage() + ")");
    }
  }
}
