package org.milepost.it;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A storyline, read by the JDK's XML parser. */
public record Picture(Document document) {
    public static Picture parse(Object svg) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            return new Picture(factory.newDocumentBuilder().parse(new InputSource(new StringReader((String) svg))));
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new AssertionError("Not XML: " + svg, e);
        }
    }

    public List<Element> elements(String tag) {
        NodeList found = document.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    public List<String> texts(String tag) {
        return elements(tag).stream().map(Element::getTextContent).toList();
    }

    /** The path data of the line with this title. */
    public String path(String name) {
        return elements("title").stream()
                .filter(title -> title.getTextContent().equals(name))
                .map(title -> ((Element) title.getParentNode()).getAttribute("d"))
                .findFirst()
                .orElseThrow();
    }

    /** The names of the lines that start at the left edge, in runs of those that are as close as a group's. */
    public Set<Set<String>> groupsAtStart() {
        Map<Integer, String> names = new TreeMap<>();
        for (String name : texts("title")) {
            String[] start = path(name).split("[MHC ]", -1);
            if (start[1].equals("0")) {
                names.put(Integer.parseInt(start[2]), name);
            }
        }
        List<Set<String>> groups = new ArrayList<>();
        names.forEach((y, name) -> {
            if (!names.containsKey(y - 14)) {
                groups.add(new HashSet<>());
            }
            groups.get(groups.size() - 1).add(name);
        });
        return Set.copyOf(groups);
    }
}
