package hookline.base.json;

import com.fasterxml.jackson.databind.JsonNode;
import hookline.base.InputException;
import hookline.base.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A JSON value that knows its path, so that every error names its place. */
public record Field(JsonNode node, String path) {
    public InputException error(String message) {
        return new InputException(path.isEmpty() ? message : path + ": " + message);
    }

    /** Requires an object with no keys but these, so that a misspelt key is never ignored. */
    public Field object(String... known) {
        for (String key : keys()) {
            if (!List.of(known).contains(key)) {
                throw error("unknown key " + Words.quoted(key) + "; the keys here are " + String.join(", ", known));
            }
        }
        return this;
    }

    public List<String> keys() {
        require(node.isObject(), "an object in { }");
        return node.properties().stream().map(Map.Entry::getKey).toList();
    }

    public Optional<Field> optional(String key) {
        require(node.isObject(), "an object in { }");
        return Optional.ofNullable(node.get(key))
                .map(value -> new Field(value, path.isEmpty() ? key : path + "." + key));
    }

    public Field get(String key) {
        return optional(key).orElseThrow(() -> error("the key \"" + key + "\" is missing"));
    }

    /** The items under a key; none when it is absent. */
    public List<Field> items(String key) {
        return optional(key).map(Field::items).orElse(List.of());
    }

    public List<Field> items() {
        require(node.isArray(), "a list in [ ]");
        return IntStream.range(0, node.size())
                .mapToObj(i -> new Field(node.get(i), path + "[" + i + "]"))
                .toList();
    }

    public String text() {
        require(node.isTextual(), "text in quotes");
        return node.textValue();
    }

    public String text(String key, String otherwise) {
        return optional(key).map(Field::text).orElse(otherwise);
    }

    public int integer(int least, int most) {
        boolean whole = node.isNumber() && node.canConvertToExactIntegral() && node.canConvertToInt();
        require(
                whole && least <= node.intValue() && node.intValue() <= most,
                "a whole number from " + least + " to " + most);
        return node.intValue();
    }

    public double number() {
        require(node.isNumber(), "a number");
        return node.doubleValue();
    }

    public <T> T parsed(Function<String, T> parser) {
        // Word processors and web pages put no-break spaces after commas.
        String text = text().replace('\u00A0', ' ');
        return InputException.naming(path, () -> parser.apply(text));
    }

    public <E extends Enum<E>> E choice(Class<E> type) {
        return parsed(text -> Words.choice(type, text));
    }

    public void require(boolean holds, String expected) {
        if (!holds) {
            throw error("expected " + expected + ", but found "
                    + (node.isTextual()
                            ? "the text " + Words.quoted(node.textValue())
                            : Words.quoted(node.toString())));
        }
    }
}
