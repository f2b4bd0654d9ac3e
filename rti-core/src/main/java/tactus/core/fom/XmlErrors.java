package tactus.core.fom;

import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Says what is wrong with XML, in the same words in any JVM. The streaming parser's messages are
 * always in the JVM's language, so the text is read again by SAX, which can be given one.
 */
final class XmlErrors {
  /** The streaming parser skips a DOCTYPE, and this one must not expand what that declares. */
  private static final Pattern DOCTYPE =
      Pattern.compile("<!DOCTYPE[^\\[<>]*+(\\[[^\\]]*+]\\s*+)?>");

  private XmlErrors() {}

  static String firstIn(String text) {
    XMLReader parser = parser();
    // Only at the first, since trying each of many false starts would take quadratic time.
    int start = Math.max(0, text.indexOf("<!DOCTYPE"));
    Matcher doctype = DOCTYPE.matcher(text).region(start, text.length());
    String rest =
        doctype.lookingAt() ? text.substring(0, start) + text.substring(doctype.end()) : text;
    try {
      parser.parse(new InputSource(new StringReader(rest)));
    } catch (SAXException | IOException e) {
      return String.valueOf(e.getMessage());
    }
    return "its DOCTYPE is damaged";
  }

  private static XMLReader parser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      XMLReader parser = factory.newSAXParser().getXMLReader();
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      // Without a handler it prints its errors too.
      parser.setErrorHandler(new DefaultHandler());
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the JDK's parser has all these settings", e);
    }
  }
}
