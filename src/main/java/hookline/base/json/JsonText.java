package hookline.base.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hookline.base.InputException;
import hookline.base.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Set;

/** From JSON text to its root value. */
public final class JsonText {
    private static final int DEEPEST_NESTING = 20;

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private JsonText() {}

    public static Field parse(String text) {
        if (text.isBlank()) {
            throw new InputException("the file is empty");
        }
        try (JsonParser parser = JSON.createParser(text)) {
            parser.nextToken();
            JsonNode root = tree(parser, 0);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "there is more text after the end");
            }
            return new Field(root, "");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ";
            // Jackson goes on to name its own settings and classes, which mean nothing to users.
            String cause = e.getOriginalMessage()
                    .replaceFirst(
                            "(?s)(\\s*\\((start marker|for \\w+ starting)|, from `|: enable `| found after value).*",
                            "");
            throw new InputException(place + "not valid JSON: " + Words.oneLine(cause), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Jackson's own tree reader takes longer to start than a whole analysis. */
    private static JsonNode tree(JsonParser parser, int depth) throws IOException {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (depth > DEEPEST_NESTING) {
            throw new JsonParseException(parser, "it nests deeper than the limit of " + DEEPEST_NESTING);
        }
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            ObjectNode object = nodes.objectNode();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                parser.nextToken();
                object.set(key, tree(parser, depth + 1));
            }
            return object;
        }
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            ArrayNode array = nodes.arrayNode();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                array.add(tree(parser, depth + 1));
            }
            return array;
        }
        JsonToken token = parser.currentToken();
        if (token == null) {
            throw new JsonParseException(parser, "there is no value");
        }
        if (token.isNumeric()) {
            return token == JsonToken.VALUE_NUMBER_INT
                    ? nodes.numberNode(parser.getBigIntegerValue())
                    : nodes.numberNode(parser.getDoubleValue());
        }
        return token == JsonToken.VALUE_STRING
                ? nodes.textNode(parser.getText())
                : token.isBoolean() ? nodes.booleanNode(parser.getBooleanValue()) : nodes.nullNode();
    }

    /** The first of these keys at the top level, which tells formats apart. The text after it need not be valid. */
    public static Optional<String> firstKeyAmong(Set<String> keys, String text) {
        try (JsonParser parser = JSON.createParser(text)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                if (keys.contains(parser.currentName())) {
                    return Optional.of(parser.currentName());
                }
                parser.nextToken();
                parser.skipChildren();
            }
            return Optional.empty();
        } catch (IOException invalid) {
            return Optional.empty();
        }
    }
}
