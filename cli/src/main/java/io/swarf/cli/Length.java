package io.swarf.cli;

import io.swarf.analysis.shop.Size;
import io.swarf.kernel.math.Figures;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a length that may end in mm or in, as millimetres. */
final class Length implements ITypeConverter<Double> {
    @Override
    public Double convert(String typed) {
        String text = typed.strip().toLowerCase(Locale.ROOT);
        boolean inch = text.endsWith("in");
        try {
            double value =
                    Double.parseDouble(inch || text.endsWith("mm") ? text.substring(0, text.length() - 2) : typed);
            return inch ? Figures.rounded(value * Size.INCH) : value;
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + typed + "' is not a length such as 2 or 0.0625in");
        }
    }
}
