package dev.poim.grammars.internal.text;

import dev.poim.structures.internal.files.XmlFaults;
import dev.poim.structures.io.InputException;
import dev.poim.structures.io.Source;
import dev.poim.structures.io.Text;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An element of an XML document, with its place. Reading opens nothing but the given source. */
public final class Xml {
  private final String file;
  private final int line;
  private final String name;
  private final Map<String, String> attributes = new HashMap<>();
  private final List<Xml> children = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  private Xml(String file, int line, String name) {
    this.file = file;
    this.line = line;
    this.name = name;
  }

  /** The root element, which must have this name. */
  public static Xml read(Source source, String format, String root) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    Xml document = new Xml(source.name(), 0, "");
    try (Text text = source.open()) {
      document.fill(factory.createXMLStreamReader(text.asXml()));
    } catch (XMLStreamException bad) {
      throw new InputException(
          source.name(),
          bad.getLocation() == null ? 0 : bad.getLocation().getLineNumber(),
          0,
          XmlFaults.inPlainWords(bad.getMessage()));
    }
    return document
        .child(root)
        .getOrElseThrow(
            () -> document.fault("this is not " + format + ": its root is not <" + root + ">"));
  }

  private void fill(XMLStreamReader reader) throws XMLStreamException {
    Deque<Xml> open = new ArrayDeque<>(List.of(this));
    while (reader.hasNext()) {
      switch (reader.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          Xml element = new Xml(file, reader.getLocation().getLineNumber(), reader.getLocalName());
          for (int i = 0; i < reader.getAttributeCount(); i++) {
            element.attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
          }
          open.element().children.add(element);
          open.push(element);
        }
        case XMLStreamConstants.END_ELEMENT -> open.pop();
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            open.element().text.append(reader.getText());
        default -> {}
      }
    }
  }

  public String name() {
    return name;
  }

  /** The text outside its children. */
  public String text() {
    return text.toString();
  }

  public Seq<Xml> children() {
    return Vector.ofAll(children);
  }

  public Seq<Xml> children(String wanted) {
    return children().filter(child -> child.name.equals(wanted));
  }

  public Option<Xml> child(String wanted) {
    return children(wanted).headOption();
  }

  public Option<String> attribute(String wanted) {
    return Option.of(attributes.get(wanted));
  }

  public boolean has(String attribute, String value) {
    return value.equals(attributes.get(attribute));
  }

  public String required(String attribute) {
    return attribute(attribute)
        .getOrElseThrow(() -> fault("<" + name + "> needs the attribute " + attribute));
  }

  public InputException fault(String cause) {
    return new InputException(file, line, 0, cause);
  }

  /** The refusal of a feature that has no translation. */
  public InputException unsupported(String feature) {
    return fault("not supported: " + feature);
  }

  public String warning(String cause) {
    return InputException.describe(file, line, 0, cause);
  }
}
