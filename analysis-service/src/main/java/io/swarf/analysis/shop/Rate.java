package io.swarf.analysis.shop;

/** The single figures of a shop. */
public enum Rate {
    /** Millimetres to be cut from each side of a blank, at the least. */
    ALLOWANCE("allowance", true),
    /** Millimetres of sheet round a flat pattern. */
    SHEET_MARGIN("sheetMargin", true),
    /** The thickest plate, in millimetres, that the profile cutter takes. */
    THICKEST_SHEET("thickestSheet", true),
    /** A mill's top speed in turns a minute. */
    SPINDLE_SPEED("spindleSpeed", false),
    /** A lathe's top speed in turns a minute. */
    LATHE_SPEED("latheSpeed", false),
    /** Kilowatts at the tool. */
    SPINDLE_POWER("spindlePower", false),
    /** Seconds to load and unload a piece in one step. */
    HANDLING_SECONDS("handlingSeconds", true),
    TOOL_CHANGE_SECONDS("toolChangeSeconds", true),
    BEND_SECONDS("bendSeconds", true),
    /** Square millimetres of steel sawn in a minute. */
    SAW_RATE("sawRate", false),
    /** Square millimetres of edge that the profile cutter makes in a minute. */
    SHEET_RATE("sheetRate", false);

    private final String key;
    private final boolean mayBeZero;

    Rate(String key, boolean mayBeZero) {
        this.key = key;
        this.mayBeZero = mayBeZero;
    }

    /** Its name in a shop file. */
    public String key() {
        return key;
    }

    boolean mayBeZero() {
        return mayBeZero;
    }
}
