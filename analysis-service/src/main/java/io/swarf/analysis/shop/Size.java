package io.swarf.analysis.shop;

import io.swarf.kernel.math.Figures;

/** A size in millimetres, and whether the trade names it in inches. */
public record Size(double value, boolean inch) {
    public static final double INCH = 25.4;

    private static final int FINEST_FRACTION = 64;

    /** To whole millimetres or sixteenths of an inch. */
    public Size roundedUp() {
        double step = inch ? INCH / 16 : 1;
        return new Size(Figures.rounded(step * Math.ceil(value / step - 1e-3)), inch);
    }

    /** Such as "12 mm", "1-1/4 in" or "0.201 in". */
    public String text() {
        return number() + (inch ? " in" : " mm");
    }

    /** As {@link #text}, without the unit. */
    public String number() {
        if (!inch) {
            return Figures.text(value);
        }
        double parts = value / INCH * FINEST_FRACTION;
        if (Math.abs(parts - Math.rint(parts)) > 1e-3) {
            return Figures.text(value / INCH, 4);
        }
        long whole = Math.round(parts) / FINEST_FRACTION;
        long rest = Math.round(parts) % FINEST_FRACTION;
        if (rest == 0) {
            return Long.toString(whole);
        }
        long common = Long.lowestOneBit(rest);
        return (whole == 0 ? "" : whole + "-") + rest / common + "/" + FINEST_FRACTION / common;
    }
}
