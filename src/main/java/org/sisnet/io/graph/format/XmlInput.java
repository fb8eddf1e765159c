package org.sisnet.io.graph.format;

import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.io.text.TextInput;

/**
 * An XML file as a stream of elements, read by the JDK's parser. Document types and their entities are never read. To
 * "leave" an element is to read up to its end.
 */
final class XmlInput {
    /**
     * The JDK's limits that are switched off here. The first two count every escaped character, such as an
     * ampersand, and refuse a file with more than 100,000. They guard against declared entities, which this reader
     * never reads. The third limits the depth, which this class checks itself.
     */
    private static final List<String> LIFTED_LIMITS =
            List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit", "jdk.xml.maxElementDepth");

    private final TextInput source;
    private final XMLStreamReader xml;
    private int depth;

    /** Reads the children of the root element. */
    interface Content {
        void read(XmlInput xml) throws XMLStreamException;
    }

    private XmlInput(TextInput source, XMLStreamReader xml) {
        this.source = source;
        this.xml = xml;
    }

    /** Reads a document whose root element is the format's name in lower case. */
    static void read(TextInput source, String format, Content content) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        LIFTED_LIMITS.forEach(limit -> factory.setProperty(limit, "0"));
        try {
            XmlInput xml = new XmlInput(source, factory.createXMLStreamReader(source.reader()));
            while (xml.nextChild()) {
                if (!xml.name().equals(format.toLowerCase(Locale.ROOT))) {
                    throw xml.error("this XML is " + TextInput.quoted(xml.name()) + ", not " + format
                            + "; export it as " + format);
                }
                content.read(xml);
            }
        } catch (XMLStreamException e) {
            throw source.error(
                    e.getLocation() == null ? 0 : e.getLocation().getLineNumber(),
                    "the XML is damaged: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
    }

    /** Enters the next child of the current element, or leaves that element and returns false. */
    boolean nextChild() throws XMLStreamException {
        return advance(null);
    }

    private boolean advance(@Nullable StringBuilder text) throws XMLStreamException {
        while (xml.hasNext() && xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.getEventType() == XMLStreamConstants.ENTITY_REFERENCE) {
                throw error("entities are not read; write out &" + xml.getLocalName() + ";");
            } else if (xml.isStartElement()) {
                if (++depth > TextInput.MAX_NESTING) {
                    throw error("the elements pass the limit of " + TextInput.MAX_NESTING + " levels");
                }
                return true;
            } else if (text != null
                    && xml.isCharacters()
                    && text.append(xml.getText()).length() > TextInput.MAX_LINE) {
                throw error("the text passes the limit of " + TextInput.MAX_LINE + " characters");
            }
        }
        depth--;
        return false;
    }

    /** Leaves the current element. */
    void skip() throws XMLStreamException {
        while (nextChild()) {
            skip();
        }
    }

    /** Leaves the current element, and returns its own text. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (advance(text)) {
            skip();
        }
        return text.toString().strip();
    }

    /** Leaves the current element, and returns the text of its child {@code default}, or an empty one. */
    String defaultValue() throws XMLStreamException {
        String value = "";
        while (nextChild()) {
            if (name().equals("default")) {
                value = text();
            } else {
                skip();
            }
        }
        return value;
    }

    String name() {
        return xml.getLocalName();
    }

    /** An attribute of the current element, or an empty text if it has none of that name. */
    String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    String required(String name) {
        String value = attribute(name);
        if (value.isEmpty()) {
            throw error("this " + name() + " has no " + name);
        }
        return value;
    }

    long line() {
        return xml.getLocation().getLineNumber();
    }

    InputException error(String message) {
        return source.error(line(), message);
    }
}
