package hookline.design.file;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Prints JSON for people: a value stays on one line while it fits, and a long list of plain values wraps. */
public final class JsonLayout {
    private static final int WIDTH = 116;

    private JsonLayout() {}

    public static String text(JsonNode root) {
        return block(root, "") + "\n";
    }

    private static String value(JsonNode node, String indent, int taken) {
        String line = node.size() > WIDTH ? "" : line(node);
        boolean fits = !line.isEmpty() && indent.length() + taken + line.length() <= WIDTH;
        return fits || node.isEmpty() ? line : block(node, indent);
    }

    private static String line(JsonNode node) {
        if (node.isObject()) {
            return node.propertyStream()
                    .map(entry -> key(entry.getKey()) + line(entry.getValue()))
                    .collect(joining(", ", "{", "}"));
        }
        return node.isArray() ? node.valueStream().map(JsonLayout::line).collect(joining(", ", "[", "]")) : plain(node);
    }

    /** A node's own {@code toString} would start all of Jackson's data binding. */
    private static String plain(JsonNode value) {
        return value.isTextual() ? quoted(value.textValue()) : value.asText();
    }

    private static String quoted(String text) {
        return '"'
                + new String(com.fasterxml.jackson.core.io.JsonStringEncoder.getInstance()
                        .quoteAsString(text))
                + '"';
    }

    private static String block(JsonNode node, String indent) {
        String inner = indent + "  ";
        Stream<String> lines;
        if (node.isObject()) {
            lines = node.propertyStream()
                    .map(entry -> key(entry.getKey())
                            + value(entry.getValue(), inner, key(entry.getKey()).length()));
        } else if (node.valueStream().allMatch(JsonNode::isValueNode)) {
            lines = wrapped(node, WIDTH - inner.length()).stream();
        } else {
            lines = node.valueStream().map(item -> value(item, inner, 0));
        }
        String body = lines.collect(joining(",\n" + inner, "\n" + inner, "\n" + indent));
        return node.isObject() ? "{" + body + "}" : "[" + body + "]";
    }

    private static List<String> wrapped(JsonNode list, int width) {
        List<String> lines = new ArrayList<>();
        for (JsonNode item : list) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).length() + plain(item).length() + 2 <= width) {
                lines.set(last, lines.get(last) + ", " + plain(item));
            } else {
                lines.add(plain(item));
            }
        }
        return lines;
    }

    private static String key(String name) {
        return quoted(name) + ": ";
    }
}
