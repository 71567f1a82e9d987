package io.swarf.kernel.annotation;

import io.swarf.schema.Annotation;
import org.jspecify.annotations.Nullable;

/** Stock, thresholds or an annotation that cannot be applied to a body. The message gives the reason. */
public final class RefusedInputException extends RuntimeException {
    public static final String STOCK_TOO_SMALL = "STOCK_TOO_SMALL";
    public static final String BLANK_TOO_SMALL = "BLANK_TOO_SMALL";
    public static final String INVALID_BLANK = "INVALID_BLANK";
    public static final String INVALID_ANNOTATION = "INVALID_ANNOTATION";
    public static final String INVALID_PLANNING_INPUT = "INVALID_PLANNING_INPUT";

    private static final long serialVersionUID = 1L;

    private final String code;
    private final @Nullable String annotationId;

    public RefusedInputException(String code, String message) {
        super(message);
        this.code = code;
        this.annotationId = null;
    }

    public RefusedInputException(Annotation annotation, String reason) {
        super("Annotation '" + annotation.getId() + "' " + reason + ".");
        this.code = INVALID_ANNOTATION;
        this.annotationId = annotation.getId();
    }

    public String code() {
        return code;
    }

    public @Nullable String annotationId() {
        return annotationId;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
