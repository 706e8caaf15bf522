package dev.poim.cypher.internal.reading;

import static java.util.Objects.requireNonNullElse;

import dev.poim.structures.internal.files.XmlFaults;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One pass through the elements of an XML document. It opens nothing but the given text. */
public final class XmlCursor {
  /** An element in memory. Its text is that outside its children. */
  public record Tree(
      String name, Map<String, String> attributes, String text, List<Tree> children) {}

  private final Report report;
  private final XMLStreamReader xml;

  /** Moves into the root element, which must have this name. */
  public XmlCursor(Text text, String format, String root, Report report) {
    this.report = report;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try {
      xml = factory.createXMLStreamReader(text.asXml());
    } catch (XMLStreamException bad) {
      throw report.fault(1, XmlFaults.inPlainWords(bad.getMessage()));
    }
    if (!nextChild() || !name().equals(root)) {
      throw fault("this is not " + format + ": its root is not <" + root + ">");
    }
  }

  private int next() {
    try {
      return xml.next();
    } catch (XMLStreamException bad) {
      throw report.fault(
          bad.getLocation() == null ? 0 : bad.getLocation().getLineNumber(),
          XmlFaults.inPlainWords(bad.getMessage()));
    }
  }

  /** Moves to the next element inside the current one, or to the end of that. */
  public boolean nextChild() {
    int event;
    do {
      event = next();
    } while (event != XMLStreamConstants.START_ELEMENT
        && event != XMLStreamConstants.END_ELEMENT
        && event != XMLStreamConstants.END_DOCUMENT);
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /** Checks what follows the root element. */
  public void finish() {
    nextChild();
  }

  public String name() {
    return xml.getLocalName();
  }

  public String namespace() {
    return requireNonNullElse(xml.getNamespaceURI(), "");
  }

  public int line() {
    return xml.getLocation().getLineNumber();
  }

  /** The attributes by their local names, but those of one namespace with a prefix. */
  public Map<String, String> attributes(String namespace, String prefix) {
    Map<String, String> all = new LinkedHashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      String space = requireNonNullElse(xml.getAttributeNamespace(i), "");
      if (space.isEmpty() || space.equals(namespace)) {
        report.checkLength(line(), xml.getAttributeValue(i).length());
        all.put(
            (space.isEmpty() ? "" : prefix) + xml.getAttributeLocalName(i),
            xml.getAttributeValue(i));
      }
    }
    return all;
  }

  /** The attributes that are in no namespace. */
  public Map<String, String> attributes() {
    return attributes("", "");
  }

  public String required(String name) {
    String value = attributes().get(name);
    if (value == null) {
      throw fault("<" + name() + "> needs the attribute " + name);
    }
    return value;
  }

  /** Reads up to the end of the current element. */
  public Tree tree() {
    return tree(0);
  }

  private Tree tree(int depth) {
    report.checkDepth(line(), depth);
    int start = line();
    String name = name();
    Map<String, String> attributes = attributes();
    StringBuilder text = new StringBuilder();
    List<Tree> children = new ArrayList<>();
    for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        children.add(tree(depth + 1));
      } else if (event != XMLStreamConstants.COMMENT && xml.hasText()) {
        report.checkLength(start, text.append(xml.getText()).length());
      }
    }
    return new Tree(name, attributes, text.toString(), children);
  }

  public InputException fault(String cause) {
    return report.fault(line(), cause);
  }
}
