package tactus.core.fom;

import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import tactus.core.fom.Definition.Value;
import tactus.core.fom.Kind.Property;

/** Writes the merged document as one XML object model. */
final class XmlWriter {
  private final XMLStreamWriter xml;
  private final boolean is2025;
  private int depth;

  private XmlWriter(XMLStreamWriter xml, boolean is2025) {
    this.xml = xml;
    this.is2025 = is2025;
  }

  static String write(Definition document, String name, String type, boolean is2025) {
    var text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      new XmlWriter(xml, is2025).document(document, name, type);
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("writing to a string cannot fail", e);
    }
    return text.append('\n').toString();
  }

  private void document(Definition document, String name, String type) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open(Kind.MODEL.tag);
    xml.writeDefaultNamespace("http://standards.ieee.org/IEEE1516-" + (is2025 ? 2025 : 2010));
    open("modelIdentification");
    leaf("name", name);
    leaf("type", type);
    close();
    for (Kind kind : Kind.MODEL.parts()) {
      if (kind == Kind.BASIC_DATA) {
        open("dataTypes");
      }
      List<Definition> entries = document.parts(kind);
      if (!entries.isEmpty()) {
        open(kind.table.substring(kind.table.indexOf('/') + 1));
        for (Definition entry : entries) {
          definition(entry);
        }
        close();
      }
    }
    close();
    close();
  }

  private void definition(Definition definition) throws XMLStreamException {
    Kind kind = definition.kind;
    if (kind == Kind.SWITCH) {
      indent();
      xml.writeEmptyElement(definition.name);
      for (Map.Entry<String, Value> setting : definition.properties.entrySet()) {
        xml.writeAttribute(setting.getKey(), setting.getValue().text());
      }
      return;
    }
    open(kind.tag.isEmpty() ? rowName(definition) : kind.tag);
    if (!kind.tag.isEmpty()) {
      leaf(kind.nameProperty, definition.name);
    }
    // The schemas put alternatives and directed interactions among the properties.
    for (Property property : kind.properties()) {
      if (property.name().equals("encoding")) {
        parts(definition, Kind.ALTERNATIVE);
      }
      Value value = definition.properties.get(property.name());
      if (value != null) {
        property(kind, property.name(), value);
      }
      if (property.name().equals("sharing")) {
        parts(definition, Kind.DIRECTED_INTERACTION);
      }
    }
    for (Kind part : kind.parts()) {
      if (part != Kind.DIRECTED_INTERACTION && part != Kind.ALTERNATIVE) {
        parts(definition, part);
      }
    }
    close();
  }

  private void parts(Definition owner, Kind kind) throws XMLStreamException {
    for (Definition part : owner.parts(kind)) {
      definition(part);
    }
  }

  private String rowName(Definition row) {
    for (Map.Entry<String, String> names : Spelling.TIME_ROWS.entrySet()) {
      if (is2025 && row.kind == Kind.TIME && names.getValue().equals(row.name)) {
        return names.getKey();
      }
    }
    return row.name;
  }

  private void property(Kind kind, String name, Value value) throws XMLStreamException {
    boolean isInput =
        kind == Kind.DIMENSION && name.equals("dataType") && (is2025 || value.items().size() > 1);
    boolean isList = isInput || name.equals("dimensions");
    if (isList) {
      open(isInput ? "inputDataTypes" : name);
    }
    for (String item : value.items()) {
      leaf(name.equals("dimensions") ? "dimension" : name, item);
    }
    if (isList) {
      close();
    }
  }

  private void leaf(String tag, String text) throws XMLStreamException {
    indent();
    xml.writeStartElement(tag);
    xml.writeCharacters(text);
    xml.writeEndElement();
  }

  private void open(String tag) throws XMLStreamException {
    indent();
    xml.writeStartElement(tag);
    depth++;
  }

  private void close() throws XMLStreamException {
    depth--;
    indent();
    xml.writeEndElement();
  }

  private void indent() throws XMLStreamException {
    xml.writeCharacters("\n" + " ".repeat(depth));
  }
}
