package io.swarf.analysis.shop;

/** The tools and the stock that come in standard sizes. The names are those of a shop file's {@code kind}. */
public enum Series {
    END_MILL,
    BALL_END_MILL,
    FACE_MILL,
    SPOT_DRILL,
    DRILL,
    REAMER,
    PLATE,
    SHEET,
    BAR,
    HEX_BAR;

    boolean isStock() {
        return compareTo(PLATE) >= 0;
    }
}
