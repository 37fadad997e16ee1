package org.bernoullibs.report;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Reads pages and SVG as XML, which forgives nothing. */
public final class Documents {
    private Documents() {}

    public static Element parse(String xml) {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(xml)))
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new AssertionError("Not well-formed", e);
        }
    }

    public static List<Element> elements(Element root, String tag) {
        NodeList nodes = root.getElementsByTagName(tag);
        int count = nodes.getLength();
        return IntStream.range(0, count).mapToObj(i -> (Element) nodes.item(i)).toList();
    }

    /** The text of every element with this tag. */
    public static List<String> texts(String xml, String tag) {
        return elements(parse(xml), tag).stream().map(Element::getTextContent).toList();
    }
}
