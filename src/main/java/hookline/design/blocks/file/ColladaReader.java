package hookline.design.blocks.file;

import hookline.base.InputException;
import hookline.base.Words;
import hookline.design.blocks.Axis;
import hookline.design.blocks.Cell;
import hookline.design.blocks.Diagram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads the Collada scenes that tqec, SketchUp and piper-draw write. A block is an instance of a component that is named after
 * its kind. Unplaced, a cube fills the unit box, and a pipe is two units long. Geometry is not looked at.
 */
final class ColladaReader {
    private static final int DEEPEST_NESTING = 20;
    private static final double ROUNDING = 1e-4;

    /** A component, turned and put in its place. {@code length} and {@code backwards} are those of a pipe. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Block(String name, String kind, double[] middle, double length, boolean backwards) {}

    private final Map<String, String> componentNames = new HashMap<>();
    private final List<Block> blocks = new ArrayList<>();

    private ColladaReader() {}

    static Diagram parse(String text) {
        Element root = rootOf(text);
        ColladaReader reader = new ColladaReader();
        children(root, "library_nodes")
                .flatMap(library -> children(library, "node"))
                .forEach(node -> reader.componentNames.put("#" + node.getAttribute("id"), node.getAttribute("name")));
        reader.visit(
                children(root, "library_visual_scenes")
                        .flatMap(library -> children(library, "visual_scene"))
                        .findFirst()
                        .orElseThrow(() -> new InputException("this is no Collada scene: it has no <visual_scene>")),
                new double[] {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0},
                0);
        return reader.diagram();
    }

    /** With no document type, there are no entities, so nothing outside the file is ever read. */
    private static Element rootOf(String text) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setNamespaceAware(true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new java.io.StringReader(text.stripLeading())))
                    .getDocumentElement();
        } catch (SAXParseException e) {
            throw InputException.atLine(
                    e.getLineNumber(),
                    "not valid XML, or it has a DOCTYPE, which is refused: "
                            + Words.oneLine(String.valueOf(e.getMessage())));
        } catch (SAXException | java.io.IOException | ParserConfigurationException e) {
            throw new InputException("not valid XML: " + e.getMessage(), e);
        }
    }

    private static Stream<Element> children(Element parent, String name) {
        NodeList all = parent.getChildNodes();
        return IntStream.range(0, all.getLength())
                .mapToObj(all::item)
                .filter(node -> name.equals(node.getLocalName()))
                .map(Element.class::cast);
    }

    /** A matrix has three rows of four numbers. */
    private void visit(Element parent, double[] outer, int depth) {
        if (depth > DEEPEST_NESTING) {
            throw new InputException("the scene nests deeper than the limit of " + DEEPEST_NESTING);
        }
        children(parent, "node").forEach(node -> {
            String name = "the node " + Words.quoted(node.getAttribute("name"));
            double[] matrix = InputException.naming(name, () -> matrixOf(node, outer));
            children(node, "instance_node")
                    .map(instance ->
                            componentNames.getOrDefault(instance.getAttribute("url"), instance.getAttribute("url")))
                    .filter(kind -> !kind.endsWith("_CORRELATION"))
                    .forEach(kind -> blocks.add(
                            InputException.naming(name, () -> placed(name, kind.toUpperCase(Locale.ROOT), matrix))));
            Diagram.requireRoom(blocks.size() / 4);
            visit(node, matrix, depth + 1);
        });
    }

    private static double[] matrixOf(Element node, double[] outer) {
        if (Stream.of("translate", "rotate", "scale")
                .anyMatch(name -> children(node, name).findAny().isPresent())) {
            throw new InputException(
                    "it is placed by <translate>, <rotate> or <scale>; export the scene with matrices");
        }
        return children(node, "matrix")
                .map(matrix -> Arrays.stream(matrix.getTextContent().strip().split("\\s+", 17))
                        .mapToDouble(Words::parseNumber)
                        .toArray())
                .reduce(outer, (left, right) -> {
                    if (right.length != 16) {
                        throw new InputException("a matrix has 16 numbers, not " + right.length);
                    }
                    return IntStream.range(0, 12)
                            .mapToDouble(at -> IntStream.range(0, 4)
                                    .mapToDouble(k -> left[at / 4 * 4 + k] * right[4 * k + at % 4])
                                    .sum())
                            .toArray();
                });
    }

    private static Block placed(String name, String kind, double[] matrix) {
        int along = kind.matches("[XZO]{3}H?") && !kind.equals("OOO") ? kind.indexOf('O') : -1;
        StringBuilder turned = new StringBuilder();
        double[] middle = new double[3];
        double length = 0;
        boolean backwards = false;
        for (int world = 0; world < 3; world++) {
            int row = 4 * world;
            int[] own = IntStream.range(0, 3)
                    .filter(axis -> Math.abs(matrix[row + axis]) > ROUNDING)
                    .toArray();
            if (own.length != 1 || (own[0] != along && Math.abs(Math.abs(matrix[row + own[0]]) - 1) > ROUNDING)) {
                throw new InputException(
                        "a block can be turned only by right angles, and only a pipe's length can be scaled");
            }
            double scale = matrix[row + own[0]];
            // A Y cube is half as high. Upside down, it counts as the upright one that fills the same place.
            boolean hangs = kind.startsWith("Y") && own[0] == 2 && scale < 0;
            middle[world] = matrix[row + 3] + (hangs ? 0 : scale * (own[0] == along ? 1 : 0.5));
            length = own[0] == along ? 2 * Math.abs(scale) : length;
            backwards |= own[0] == along && scale < 0;
            turned.append(kind.length() > 2 ? kind.charAt(own[0]) : '?');
        }
        if (along < 0) {
            return new Block(name, kind.matches("[XZ]{3}") ? turned.toString() : kind, middle, 0, false);
        }
        // A Hadamard pipe that points backwards has its other end at the lower coordinate.
        String walls = backwards && kind.endsWith("H")
                ? turned.toString().replace('X', '-').replace('Z', 'X').replace('-', 'Z')
                : turned.toString();
        return new Block(name, walls + kind.substring(3), middle, length, backwards);
    }

    private Diagram diagram() {
        if (blocks.isEmpty()) {
            throw new InputException("the scene holds no cubes or pipes");
        }
        double length = blocks.stream()
                .mapToDouble(Block::length)
                .filter(each -> each > 0)
                .findFirst()
                .orElse(2);
        Parts parts = new Parts();
        for (Block block : blocks) {
            InputException.naming(block.name(), () -> {
                int along = block.length() > 0 ? block.kind().indexOf('O') : -1;
                Cell cell = Cells.at(
                        IntStream.range(0, 3)
                                .mapToDouble(
                                        axis -> block.middle()[axis] - 0.5 - (axis == along ? (1 + length) / 2 : 0))
                                .toArray(),
                        1 + length);
                if (along >= 0 && Math.abs(block.length() - length) > ROUNDING) {
                    throw new InputException("all pipes must have one length");
                }
                if (along < 0) {
                    parts.addCube(cell, block.kind(), "");
                } else {
                    Cell next = cell.step(List.of(Axis.values()).get(along), 1);
                    parts.addPipe(block.backwards() ? next : cell, block.backwards() ? cell : next, block.kind());
                }
                return cell;
            });
        }
        return parts.diagram();
    }
}
