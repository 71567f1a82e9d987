package io.swarf.features;

import static java.util.stream.Collectors.joining;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the text of a STEP file as another exporter might have written the same part. */
public final class Disguise {
    private static final String NUMBER = "[-+]?\\d+\\.\\d*(?:[Ee][-+]?\\d+)?";
    private static final String TRIPLE = "\\('[^']*',\\((" + NUMBER + "),(" + NUMBER + "),(" + NUMBER + ")\\)";
    private static final String MILLIMETRE = "(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))";

    private final Random random;
    private final String header;
    private String data;
    private final Map<Long, Long> numbers = new HashMap<>();
    private Frame pose = Frame.WORLD;

    public Disguise(String step, long seed) {
        random = new Random(seed);
        int start = step.indexOf("DATA;") + "DATA;".length();
        header = step.substring(0, start);
        data = step.substring(start, step.lastIndexOf("ENDSEC;")).replaceAll("\\s", "");
    }

    /** Turns the part about a random axis and shifts it. */
    public Disguise moved() {
        pose = Frame.of(randomVector().times(200), randomVector(), randomVector());
        mapTriples("CARTESIAN_POINT", pose::toWorld);
        mapTriples("DIRECTION", this::turned);
        return this;
    }

    /** Restates a file in millimetres in inches, metres or centimetres. */
    public Disguise inOtherUnits() {
        int choice = random.nextInt(3);
        double unit = new double[] {25.4, 1000, 10}[choice];
        String stated = List.of(
                        "(CONVERSION_BASED_UNIT('INCH',#900001)LENGTH_UNIT()NAMED_UNIT(#900002))",
                        MILLIMETRE.replace(".MILLI.", "$"),
                        MILLIMETRE.replace("MILLI", "CENTI"))
                .get(choice);
        if (!data.contains(MILLIMETRE)) {
            throw new IllegalStateException("The file is not in millimetres");
        }
        mapTriples("CARTESIAN_POINT", point -> point.times(1 / unit));
        replace(
                "=(CIRCLE|ELLIPSE|HYPERBOLA|PARABOLA|VECTOR|(?:CYLINDRICAL|SPHERICAL|TOROIDAL)_SURFACE)\\([^;]*|CONICAL_SURFACE\\('',#\\d+,[^,]*|LENGTH_MEASURE\\([^)]*",
                match -> mapNumbers(match.group(), length -> length / unit));
        data = data.replace(MILLIMETRE, stated) + "#900001=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#900003);"
                + "#900002=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);#900003=" + MILLIMETRE + ";";
        return this;
    }

    /** Renumbers and reorders the entities, a shell's faces and a face's loops, and starts each loop elsewhere. */
    public Disguise shuffled() {
        reorder("CLOSED_SHELL|ADVANCED_FACE", members -> Collections.shuffle(members, random));
        reorder("EDGE_LOOP", members -> Collections.rotate(members, random.nextInt(members.size())));
        List<Long> old = Pattern.compile("#(\\d+)=")
                .matcher(data)
                .results()
                .map(match -> Long.valueOf(match.group(1)))
                .toList();
        List<Long> fresh = new ArrayList<>(old);
        Collections.shuffle(fresh, random);
        for (int i = 0; i < old.size(); i++) {
            numbers.put(old.get(i), fresh.get(i));
        }
        replace("#(\\d+)", match -> "#" + numberOf(Long.parseLong(match.group(1))));
        List<String> entities = new ArrayList<>(List.of(data.split("(?<=;)(?=#\\d+=)")));
        Collections.shuffle(entities, random);
        data = String.join("\n", entities);
        return this;
    }

    public String step() {
        return header + "\n" + data + "\nENDSEC;\nEND-ISO-10303-21;\n";
    }

    /** What an entity of the original file is now called. */
    public long numberOf(long entity) {
        return numbers.getOrDefault(entity, entity);
    }

    /** Where a direction of the original file now points. */
    Vec3 turned(Vec3 direction) {
        return pose.direction(direction.x(), direction.y(), direction.z());
    }

    private Vec3 randomVector() {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    private void mapTriples(String entity, UnaryOperator<Vec3> change) {
        replace("\\b" + entity + TRIPLE, match -> {
            Vec3 changed = change.apply(new Vec3(
                    Double.parseDouble(match.group(1)),
                    Double.parseDouble(match.group(2)),
                    Double.parseDouble(match.group(3))));
            return entity + "('',(" + changed.x() + "," + changed.y() + "," + changed.z() + ")";
        });
    }

    private static String mapNumbers(String text, DoubleUnaryOperator change) {
        return Pattern.compile(NUMBER)
                .matcher(text)
                .replaceAll(match -> Double.toString(change.applyAsDouble(Double.parseDouble(match.group()))));
    }

    private void reorder(String entities, Consumer<List<String>> change) {
        replace("(=(?:" + entities + ")\\('[^']*',\\()([#\\d,]+)", match -> {
            List<String> members = new ArrayList<>(List.of(match.group(2).split(",")));
            change.accept(members);
            return members.stream().collect(joining(",", match.group(1), ""));
        });
    }

    private void replace(String pattern, Function<MatchResult, String> replacement) {
        data = Pattern.compile(pattern)
                .matcher(data)
                .replaceAll(match -> Matcher.quoteReplacement(replacement.apply(match)));
    }
}
