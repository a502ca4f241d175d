package hookline.design.file;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import hookline.design.Design;
import hookline.support.InputException;
import hookline.support.TextFiles;
import hookline.support.Words;
import java.nio.file.Path;

/** Designs as JSON text. */
public final class DesignFile {
    public static final String EXTENSION = "hookline";
    static final int VERSION = 1;

    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private DesignFile() {}

    public static Design read(Path file) {
        return InputException.naming(file.toString(), () -> parse(TextFiles.read(file)));
    }

    public static Design parse(String text) {
        if (text.isBlank()) {
            throw new InputException("the file is empty");
        }
        try {
            return new DesignReader().design(new Field(JSON.readTree(text), ""));
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ";
            // Jackson goes on to name its own settings and classes, which mean nothing to users.
            String cause = e.getOriginalMessage()
                    .replaceFirst("(?s)(\\s*\\(start marker|, from `|: enable `| found after value).*", "");
            throw new InputException(place + "not valid JSON: " + Words.oneLine(cause), e);
        }
    }

    public static String text(Design design) {
        return JsonLayout.text(DesignWriter.tree(design));
    }

    public static void write(Design design, Path file) {
        TextFiles.write(file, text(design));
    }
}
