package io.swarf.library;

/** The file system does not give a file's bytes. */
public final class UnreadableFileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    static final String FILE_NOT_FOUND = "FILE_NOT_FOUND";
    static final String UNREADABLE_FILE = "UNREADABLE_FILE";

    private final String code;

    UnreadableFileException(String code, String message) {
        super(message, null, false, false);
        this.code = code;
    }

    /** The code as results give it. */
    public String code() {
        return code;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
