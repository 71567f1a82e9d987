package io.swarf.cli;

import io.swarf.parser.ReadLimits;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The bounds on what the reader accepts. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class LimitOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--max-bytes",
            paramLabel = "SIZE",
            converter = ByteCount.class,
            description = "Refuse a larger file, also after decompression. K, M and G may follow. Default: 512M.")
    private long maxBytes = ReadLimits.DEFAULT.maxBytes();

    @Option(
            names = "--max-entities",
            paramLabel = "N",
            description = "Refuse a file with more entities. Default: ${DEFAULT-VALUE}.")
    private int maxEntities = ReadLimits.DEFAULT.maxEntities();

    @Option(
            names = "--max-nesting",
            paramLabel = "N",
            description = "Refuse deeper lists, definitions and assemblies. Default: ${DEFAULT-VALUE}.")
    private int maxNesting = ReadLimits.DEFAULT.maxNesting();

    public ReadLimits limits() {
        try {
            return new ReadLimits(maxBytes, maxEntities, maxNesting);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
    }

    /** Reads 4096, 64K or 1GB, in powers of 1024. */
    static final class ByteCount implements ITypeConverter<Long> {
        private static final int BITS_PER_STEP = 10;

        @Override
        public Long convert(String text) {
            Matcher size = Pattern.compile("(\\d{1,10}) ?(?:([KMG])I?)?B?").matcher(text.toUpperCase(Locale.ROOT));
            if (!size.matches()) {
                throw new TypeConversionException("'" + text + "' is not a size such as 4096, 64K or 512M");
            }
            int steps = size.group(2) == null ? 0 : "KMG".indexOf(size.group(2)) + 1;
            return (long) Math.scalb(Double.parseDouble(size.group(1)), BITS_PER_STEP * steps);
        }
    }
}
