package dev.poim.sparql.internal.read;

import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Text;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/**
 * Passes on RDF/XML, and refuses the attributes of version 1.2, which Jena drops or takes for
 * properties. Jena's parser has no hook for attributes, so another one runs just ahead of it.
 */
final class RdfXmlCheck extends Reader {
  private static final String ITS = "http://www.w3.org/2005/11/its";

  private final String name;
  private final Reader text;

  /** What the parser ahead has taken, and has not been passed on yet. */
  private final StringBuilder held = new StringBuilder();

  /** How much of that it has looked through. */
  private int checked;

  /** Null once it has reached the end, or a fault in the XML, which Jena then reports. */
  private @Nullable XMLStreamReader ahead;

  /** The open elements of an XML literal, with its property. What they hold is no RDF. */
  private int literalDepth;

  /** The refusal of the whole document's version, which gives way to that of a feature. */
  private @Nullable InputException announced;

  RdfXmlCheck(Text source) {
    name = source.source().name();
    text = source.asXml();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try {
      ahead = factory.createXMLStreamReader(new Holding());
    } catch (XMLStreamException malformed) {
      stop();
    }
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (checked == 0 && ahead != null) {
      advance(ahead);
    }
    if (checked == 0) {
      return text.read(into, offset, length);
    }
    int count = Math.min(length, checked);
    held.getChars(0, count, into, offset);
    held.delete(0, count);
    checked -= count;
    return count;
  }

  private void advance(XMLStreamReader xml) {
    int event;
    try {
      event = xml.next();
    } catch (XMLStreamException malformed) {
      stop();
      return;
    }
    if (event == XMLStreamConstants.START_ELEMENT && literalDepth > 0) {
      literalDepth++;
    } else if (event == XMLStreamConstants.START_ELEMENT) {
      for (int i = 0; i < xml.getAttributeCount(); i++) {
        checkAttribute(xml, i);
      }
    } else if (event == XMLStreamConstants.END_ELEMENT && literalDepth > 0) {
      literalDepth--;
    } else if (event == XMLStreamConstants.END_DOCUMENT) {
      stop();
      if (announced != null) {
        throw announced;
      }
    }
  }

  private void stop() {
    ahead = null;
    checked = held.length();
  }

  private void checkAttribute(XMLStreamReader xml, int index) {
    String space = xml.getAttributeNamespace(index);
    String prefix = RDF.uri.equals(space) ? "rdf:" : ITS.equals(space) ? "its:" : "";
    String attribute = prefix + xml.getAttributeLocalName(index);
    switch (attribute) {
      case "rdf:annotation", "rdf:annotationNodeID", "its:dir" -> throw refusal(xml, attribute);
      case "rdf:version", "its:version" -> {
        if (!RDF.uri.equals(xml.getNamespaceURI()) || !xml.getLocalName().equals("RDF")) {
          throw refusal(xml, attribute);
        }
        if (attribute.equals("rdf:version") && !xml.getAttributeValue(index).equals("1.1")) {
          announced = refusal(xml, attribute);
        }
      }
      case "rdf:parseType", "parseType" -> {
        String type = xml.getAttributeValue(index);
        if (type.equals("Triple")) {
          throw refusal(xml, "rdf:parseType=\"Triple\"");
        }
        literalDepth = type.equals("Resource") || type.equals("Collection") ? 0 : 1;
      }
      default -> {}
    }
  }

  private InputException refusal(XMLStreamReader xml, String attribute) {
    return new InputException(
        name,
        xml.getLocation().getLineNumber(),
        xml.getLocation().getColumnNumber(),
        attribute + " is RDF/XML 1.2, which is not supported");
  }

  @Override
  public void close() {
    // The text belongs to the caller.
  }

  /** A parser that asks for more has looked through what it had. */
  private final class Holding extends FilterReader {
    Holding() {
      super(text);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      checked = held.length();
      held.append(into, offset, Math.max(0, count));
      return count;
    }

    @Override
    public void close() {
      // Jena may read on.
    }
  }
}
