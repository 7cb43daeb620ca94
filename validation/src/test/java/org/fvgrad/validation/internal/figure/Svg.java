package org.fvgrad.validation.internal.figure;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A figure as an XML parser reads it back. */
public record Svg(Document document) {
    private static final Pattern NUMBER = Pattern.compile("-?[0-9.]+");

    public static Svg of(Figure figure) {
        try {
            InputSource source = new InputSource(new StringReader(figure.svg()));
            return new Svg(
                    DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(source));
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new AssertionError("The figure is not well-formed", e);
        }
    }

    public List<Element> elements(String tag) {
        NodeList nodes = document.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    public List<String> texts() {
        return elements("text").stream().map(Element::getTextContent).toList();
    }

    public Element text(String content) {
        return elements("text").get(texts().indexOf(content));
    }

    /** The data of the first path that has this attribute. */
    public String path(String attribute, String value) {
        return elements("path").stream()
                .filter(path -> path.getAttribute(attribute).equals(value))
                .findFirst()
                .orElseThrow()
                .getAttribute("d");
    }

    /** The viewport that holds the data. */
    public Box frame() {
        double[] box = numbers(elements("svg").get(1).getAttribute("viewBox"));
        return new Box(box[0], box[1], box[2], box[3]);
    }

    public static double[] numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group()))
                .toArray();
    }
}
