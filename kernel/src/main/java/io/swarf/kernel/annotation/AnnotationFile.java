package io.swarf.kernel.annotation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.swarf.schema.Annotation;
import io.swarf.schema.json.PlainJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Reads a file of annotations as people write one: a JSON array, with comments and trailing commas, keywords in any
 * letter case, in Unicode or in Windows-1252. A refusal names the line and the cause.
 */
public final class AnnotationFile {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private static final int SHOWN_CHARACTERS = 24;

    private AnnotationFile() {}

    /**
     * The annotations as written. Whether they suit a part is checked with the part.
     *
     * @throws RefusedInputException naming the line
     */
    public static List<Annotation> read(byte[] file) {
        String text = decoded(file);
        try (JsonParser parser = MAPPER.createParser(text)) {
            if (parser.nextToken() != JsonToken.START_ARRAY) {
                throw refusal(
                        parser.currentTokenLocation(), "the file must hold one JSON array of annotations, in [ and ]");
            }
            List<Annotation> annotations = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                annotations.add(annotation(parser.currentTokenLocation(), MAPPER.readTree(parser)));
            }
            if (parser.nextToken() != null) {
                throw refusal(parser.currentTokenLocation(), "there is more after the array's ]");
            }
            return annotations;
        } catch (JsonProcessingException e) {
            JsonLocation at = requireNonNullElse(e.getLocation(), JsonLocation.NA);
            throw refusal(at, causeOf(e, text, (int) Math.max(0, Math.min(text.length(), at.getCharOffset()))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Annotation annotation(JsonLocation at, JsonNode json) {
        Annotation annotation;
        try {
            annotation = PlainJson.read(json, Annotation.class);
        } catch (IllegalArgumentException e) {
            throw refusal(
                    at,
                    String.valueOf(e.getMessage()).replaceFirst("^\\$\\.", "").replaceFirst("^\\$", "the annotation"));
        }
        annotation.setKind(keyword(annotation.getKind()));
        annotation.setZone(annotation.getZone() == null ? null : keyword(annotation.getZone()));
        annotation.setStockSide(
                annotation.getStockSide() == null
                        ? null
                        : annotation.getStockSide().toUpperCase(Locale.ROOT));
        if (annotation.getKind().equals("STOCK_CONDITION") && annotation.getText() != null) {
            annotation.setText(keyword(annotation.getText()));
        }
        return annotation;
    }

    private static String keyword(String written) {
        return written.strip().toUpperCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
    }

    /** Text that is not valid UTF-8 comes from a Windows editor. */
    private static String decoded(byte[] file) {
        Charset charset = UTF_8;
        if (file.length >= 4 && (file[0] == 0 || file[1] == 0 || file[0] == (byte) 0xFE || file[0] == (byte) 0xFF)) {
            boolean big = file[0] == 0 || file[0] == (byte) 0xFE;
            boolean wide = big ? file[0] == 0 && file[1] == 0 : file[2] == 0 && file[3] == 0;
            charset = Charset.forName((wide ? "UTF-32" : "UTF-16") + (big ? "BE" : "LE"));
        }
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(file)).toString().replaceFirst("^\uFEFF", "");
        } catch (CharacterCodingException e) {
            return new String(file, Charset.forName("windows-1252"));
        }
    }

    /** Jackson's messages speak of its own features and tokens. */
    private static String causeOf(JsonProcessingException fault, String text, int offset) {
        String message = String.valueOf(fault.getOriginalMessage());
        if (fault instanceof JsonEOFException || message.contains("end-of-input")) {
            return "the file ends before a string, a comment, a } or the ] is closed";
        }
        if (message.startsWith("Duplicate field")) {
            return "the field" + message.substring("Duplicate field".length()) + " is given twice";
        }
        String expected;
        if (message.contains("comma")) {
            expected = "a comma is missing";
        } else if (message.contains("colon")) {
            expected = "a colon is missing";
        } else if (message.contains("field name")) {
            expected = "a field's name in straight double quotes is expected (numbers take a decimal point)";
        } else if (message.contains("close marker")) {
            expected = "the brackets do not match";
        } else if (message.contains("escape")) {
            expected = "a string is not closed, or holds a single backslash";
        } else {
            expected = "a number, a list, or text in straight double quotes is expected";
        }
        int lineStart = text.lastIndexOf('\n', Math.max(0, offset - 1)) + 1;
        String near = text.substring(
                Math.max(Math.min(lineStart, offset), offset - SHOWN_CHARACTERS / 2),
                Math.min(text.length(), offset + SHOWN_CHARACTERS / 2));
        return expected + " near: " + near.strip().lines().findFirst().orElse("");
    }

    private static RefusedInputException refusal(JsonLocation at, String cause) {
        return new RefusedInputException(
                RefusedInputException.INVALID_ANNOTATION, "line " + Math.max(1, at.getLineNr()) + ": " + cause);
    }
}
