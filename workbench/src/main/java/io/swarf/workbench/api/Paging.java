package io.swarf.workbench.api;

/** A checked offset and limit. They come as text, because JAX-RS answers a malformed number with a bare 404. */
record Paging(int offset, int limit) {
    static final String DEFAULT_LIMIT = "50";
    static final int GREATEST_LIMIT = 500;

    static Paging of(String offset, String limit) {
        return new Paging(number("offset", offset, 0, Integer.MAX_VALUE), number("limit", limit, 1, GREATEST_LIMIT));
    }

    private static int number(String name, String text, int least, int most) {
        long value = text.matches("\\d{1,10}") ? Long.parseLong(text) : -1;
        if (value < least || value > most) {
            throw Problem.raise(
                    400, "INVALID_REQUEST", name + " must be a whole number from " + least + " to " + most + ".");
        }
        return (int) value;
    }
}
