package dev.poim.structures.io;

import dev.poim.category.LimitExceededException;
import dev.poim.structures.internal.files.XmlFaults;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Looks through what precedes an XML document's first element. A safe parser skips external
 * entities in silence, which would lose text; here they are refused by name.
 */
final class XmlProlog extends DefaultHandler2 {
  private static final int LONGEST_PROLOG = 1 << 22;

  /** A start with no room for a DTD. To make a parser costs more than to read a small file. */
  private static final Pattern BARE = Pattern.compile("(<\\?xml [^<>?]*\\?>)?\\s*<[A-Za-z]");

  private final String name;
  private @Nullable Locator locator;

  private XmlProlog(String name) {
    this.name = name;
  }

  /** The whole text again, once its prolog has passed. */
  static Reader checked(Text text) {
    String name = text.source().name();
    Reader replayable = new BufferedReader(text);
    if (BARE.matcher(text.head()).lookingAt()) {
      return replayable;
    }
    try {
      replayable.mark(LONGEST_PROLOG);
      new XmlProlog(name).scan(replayable);
      replayable.reset();
      return replayable;
    } catch (IOException markLost) {
      throw new LimitExceededException(
          name + ": the XML prolog is longer than the limit of " + LONGEST_PROLOG + " characters");
    }
  }

  private void scan(Reader text) throws IOException {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      XMLReader reader = factory.newSAXParser().getXMLReader();
      reader.setContentHandler(this);
      reader.setErrorHandler(this);
      reader.setProperty("http://xml.org/sax/properties/lexical-handler", this);
      reader.setProperty("http://xml.org/sax/properties/declaration-handler", this);
      reader.parse(
          new InputSource(
              new FilterReader(text) {
                @Override
                public void close() {
                  // The caller goes on reading.
                }
              }));
    } catch (SAXParseException fault) {
      throw new InputException(
          name,
          fault.getLineNumber(),
          fault.getColumnNumber(),
          XmlFaults.inPlainWords(fault.getMessage()));
    } catch (EndOfProlog expected) {
      // Nothing external was declared.
    } catch (SAXException | ParserConfigurationException unsupported) {
      throw new IllegalStateException("the JDK's XML parser lacks a standard feature", unsupported);
    }
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startDTD(String root, @Nullable String publicId, @Nullable String systemId) {
    if (systemId != null) {
      throw refusal("the external DTD " + systemId);
    }
  }

  @Override
  public void externalEntityDecl(String entity, @Nullable String publicId, String systemId) {
    throw refusal("the external entity " + entity + " (" + systemId + ")");
  }

  private InputException refusal(String what) {
    return new InputException(
        name,
        locator == null ? 0 : locator.getLineNumber(),
        0,
        what + " is refused: only the named file is read; put its text into the file");
  }

  @Override
  public void startElement(String uri, String local, String qualified, Attributes attributes)
      throws SAXException {
    throw new EndOfProlog();
  }

  private static final class EndOfProlog extends SAXException {
    private static final long serialVersionUID = 1L;
  }
}
