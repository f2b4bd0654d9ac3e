package tactus.core.fom;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import tactus.core.fom.Origin.Place;

/**
 * Reads the XML of all three editions. An XML attribute becomes a child element, which is nearly
 * all that sets 1516-2000 apart from its successors.
 */
final class XmlReader {
  /** The root's pseudo-property that holds its namespace. No real element can have this name. */
  static final String NAMESPACE = "#namespace";

  private static final Pattern DECLARATION = Pattern.compile("<\\?xml\\s[^<>?]*+\\?>");
  private static final Pattern WHITE_SPACE = Pattern.compile("\\s{2,}|[\\t\\n]");

  private final XMLStreamReader xml;
  private final Origin origin;
  private String namespace = "";
  private int count;

  private XmlReader(XMLStreamReader xml, Origin origin) {
    this.xml = xml;
    this.origin = origin;
  }

  static Element read(String text, Origin origin) {
    String document = withoutDeclaration(text);
    try {
      var source = new StringReader(document);
      return new XmlReader(factory().createXMLStreamReader(source), origin).document();
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      String reason = XmlErrors.firstIn(document);
      throw origin.at(line).error("the XML is not well formed: " + Messages.printable(reason));
    } catch (MissingResourceException e) {
      // The JDK has no message for a bad character in a DOCTYPE that it skips.
      throw origin.at(1).error("the XML is not well formed: its DOCTYPE is damaged");
    }
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Newer JDKs count every &amp; against these. With no DTD, nothing can expand.
    for (String limit : List.of("totalEntitySizeLimit", "maxGeneralEntitySizeLimit")) {
      factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
    }
    return factory;
  }

  /** The text is decoded already, and people do put blank lines or comments above this. */
  private static String withoutDeclaration(String text) {
    Matcher matcher = DECLARATION.matcher(text);
    return matcher.find() ? matcher.replaceFirst(matcher.group().replaceAll("[^\n]", "")) : text;
  }

  private Element document() throws XMLStreamException {
    while (xml.next() != XMLStreamConstants.START_ELEMENT) {
      // Comments and a DOCTYPE say nothing that we need.
    }
    namespace = Objects.toString(xml.getNamespaceURI(), "");
    if (!xml.getLocalName().equalsIgnoreCase("objectModel")) {
      throw here()
          .error(
              "this is not an HLA object model: the root element is "
                  + Messages.quoted(xml.getLocalName())
                  + ", not \"objectModel\"");
    }
    Element root = element(here(), 1);
    root.addProperty(NAMESPACE, namespace);
    while (xml.hasNext()) {
      xml.next();
    }
    return root;
  }

  private Element element(Place place, int depth) throws XMLStreamException {
    count += 1 + xml.getAttributeCount();
    Element.checkLimits(depth, count, place);
    String tag = xml.getLocalName();
    List<Element> children = new ArrayList<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (isOurs(Objects.toString(xml.getAttributeNamespace(i), ""))) {
        children.add(
            new Element(
                xml.getAttributeLocalName(i), tidy(xml.getAttributeValue(i)), place, List.of()));
      }
    }
    var text = new StringBuilder();
    while (true) {
      // The parser tells where an event ends, and a tag may span lines: so ask before it.
      Place start = here();
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          boolean ours = isOurs(Objects.toString(xml.getNamespaceURI(), ""));
          Element child = element(start, depth + 1);
          if (ours) {
            children.add(child);
          }
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        case XMLStreamConstants.ENTITY_REFERENCE ->
            throw start.error(
                "the entity " + Messages.quoted(xml.getLocalName()) + " is never expanded");
        case XMLStreamConstants.END_ELEMENT -> {
          return new Element(tag, tidy(text.toString()), place, children);
        }
        default -> {}
      }
    }
  }

  /** Tools add their own elements, in their own namespaces, and may reuse the standard's names. */
  private boolean isOurs(String uri) {
    return uri.isEmpty() || uri.equals(namespace) || uri.contains("IEEE1516");
  }

  private Place here() {
    return origin.at(xml.getLocation().getLineNumber());
  }

  private static String tidy(String text) {
    return text.isBlank() ? "" : WHITE_SPACE.matcher(text.strip()).replaceAll(" ");
  }
}
