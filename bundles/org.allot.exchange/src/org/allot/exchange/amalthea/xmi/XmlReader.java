package org.allot.exchange.amalthea.xmi;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.SourceText;
import org.eclipse.jdt.annotation.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Parses one file. A DOCTYPE ends the reading at once, so no entity is ever declared or resolved.
 */
final class XmlReader extends DefaultHandler2 {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_ELEMENTS = 1_000_000;

  /** The root element of a file, and the version of the metamodel. */
  record Document(XmiElement root, AmaltheaVersion version) {}

  private final String file;
  private final Deque<XmiElement> open = new ArrayDeque<>();
  private final List<Document> documents = new ArrayList<>();

  /** Types and references recur thousands of times. */
  private final Map<String, String> strings = new HashMap<>();

  private Optional<Locator> locator = Optional.empty();

  /** In this file and those before it. */
  private int elements;

  private XmlReader(String file, int elements) {
    this.file = file;
    this.elements = elements;
  }

  static List<Document> read(List<SourceText> sources) {
    List<Document> all = new ArrayList<>();
    int elements = 0;
    for (SourceText source : sources) {
      XmlReader handler = new XmlReader(source.file(), elements);
      all.add(parse(source, handler));
      elements = handler.elements;
    }
    return all;
  }

  private static Document parse(SourceText source, XmlReader handler) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
      parser.parse(new InputSource(new StringReader(withoutIndent(source.text()))), handler);
    } catch (SAXException | IOException e) {
      int line = e instanceof SAXParseException located ? located.getLineNumber() : 0;
      throw new ImportException(
          new Origin(source.file(), line), "The XML is malformed: " + e.getMessage());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    return handler.documents.get(0);
  }

  /** XML forbids blanks before its declaration. Moving them behind it keeps the line numbers. */
  private static String withoutIndent(String text) {
    int start = text.indexOf('<');
    int end = text.indexOf("?>") + 2;
    return start > 0 && text.startsWith("<?xml", start) && end > start
        ? text.substring(start, end) + text.substring(0, start) + text.substring(end)
        : text;
  }

  @Override
  public void setDocumentLocator(@Nullable Locator given) {
    locator = Optional.of(Objects.requireNonNull(given));
  }

  @Override
  public void startDTD(
      @Nullable String name, @Nullable String publicId, @Nullable String systemId) {
    throw new ImportException(
        here(),
        "The file has a DOCTYPE, which Amalthea never uses and Allot does not read; remove it");
  }

  @Override
  public void startElement(
      @Nullable String uri,
      @Nullable String tag,
      @Nullable String qualified,
      @Nullable Attributes attributes) {
    if (open.size() == MAX_DEPTH || ++elements > MAX_ELEMENTS) {
      throw new ImportException(
          here(),
          "A model may have at most "
              + MAX_ELEMENTS
              + " elements, nested at most "
              + MAX_DEPTH
              + " deep");
    }
    XmiElement element =
        new XmiElement(
            String.valueOf(tag), flatten(Objects.requireNonNull(attributes)), here(), open.peek());
    if (open.isEmpty()) {
      documents.add(new Document(element, AmaltheaVersion.of(String.valueOf(uri), element)));
    }
    open.push(element);
  }

  @Override
  public void endElement(@Nullable String uri, @Nullable String tag, @Nullable String qualified) {
    open.pop();
  }

  private List<String> flatten(Attributes attributes) {
    List<String> flat = new ArrayList<>();
    for (int index = 0; index < attributes.getLength(); index++) {
      String name = attributes.getLocalName(index);
      if (!attributes.getURI(index).isEmpty()) {
        // Whatever the file calls these prefixes.
        name =
            name.equals("type")
                ? "xsi:type"
                : name.equals("id") ? "xmi:id" : attributes.getQName(index);
      }
      flat.add(name);
      flat.add(strings.computeIfAbsent(attributes.getValue(index), Function.identity()));
    }
    return flat;
  }

  private Origin here() {
    return new Origin(file, locator.map(Locator::getLineNumber).orElse(0));
  }
}
