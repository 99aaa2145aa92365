package dev.hindcast.io.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One XML file of a workbook, read forwards. Names are matched without their namespace, which Strict Open XML changes. */
final class XmlPart implements Closeable {
    private final InputStream in;
    private final XMLStreamReader xml;

    XmlPart(ZipFile zip, String name) throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new XMLStreamException(name + " is missing");
        }
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        in = zip.getInputStream(entry);
        xml = factory.createXMLStreamReader(in);
    }

    /** Moves to the next element that starts; false at the end of {@code enclosing}, or of the file. */
    boolean nextWithin(String enclosing) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT && is(enclosing)) {
                return false;
            }
        }
        return false;
    }

    /** Moves to the next element of this name, if there is one. */
    boolean find(String name) throws XMLStreamException {
        while (nextWithin("")) {
            if (is(name)) {
                return true;
            }
        }
        return false;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** Empty if the element has none of this name. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            text.append(xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA ? xml.getText() : "");
            requireShort(text);
        }
        return text.toString();
    }

    /** The runs of text in the current element, less the readings that Japanese workbooks add. */
    String richText() throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (nextWithin(element)) {
            phonetic |= is("rPh");
            if (is("t") && !phonetic) {
                requireShort(text.append(text()));
            }
        }
        return text.toString();
    }

    private static void requireShort(StringBuilder text) throws XMLStreamException {
        if (text.length() > Limit.LINE_BYTES.most) {
            throw new XMLStreamException(Limit.LINE_BYTES.problem());
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
