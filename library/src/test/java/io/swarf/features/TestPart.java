package io.swarf.features;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.Swarf;
import io.swarf.library.Stages;
import io.swarf.parser.ReadLimits;
import io.swarf.schema.BodyResult;
import io.swarf.schema.PartResult;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.GZIPInputStream;

/** A part in {@code parts/features}, with the features that {@code expected.txt} gives for it. */
record TestPart(String name, List<Expectation> expected) {
    private static final Map<String, BodyResult> RESULTS = new ConcurrentHashMap<>();

    static List<TestPart> all() {
        List<TestPart> parts = new ArrayList<>();
        for (String line : read("expected.txt").lines().toList()) {
            if (line.startsWith(" ")) {
                List<String> words = new ArrayList<>(List.of(line.strip().split(" ")));
                int count = Character.isDigit(words.get(0).charAt(0)) ? Integer.parseInt(words.remove(0)) : 1;
                boolean pictured = words.remove("*");
                Expectation expectation = new Expectation(words.remove(0), words, pictured);
                parts.get(parts.size() - 1).expected.addAll(Collections.nCopies(count, expectation));
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                parts.add(new TestPart(line, new ArrayList<>()));
            }
        }
        return parts;
    }

    static TestPart named(String name) {
        return new TestPart(name, List.of());
    }

    static BodyResult recognize(String step) {
        PartResult result = Swarf.create().recognize("part", step.getBytes(ISO_8859_1));
        assertThat(result.getError()).isNull();
        assertThat(result.getBodies()).hasSize(1);
        return result.getBodies().get(0);
    }

    String step() {
        return read(name + ".step.gz");
    }

    /** The same shape with its faces and edges divided by two skew planes. */
    TestPart split() {
        return new TestPart(name + ".split", expected);
    }

    BodyResult result() {
        return RESULTS.computeIfAbsent(name, unused -> recognize(step()));
    }

    /** The result with the body's graph and solid. */
    Stages.Outcome outcome() {
        return new Stages(ReadLimits.DEFAULT, null).keepingGraphs().run(name, step().getBytes(ISO_8859_1));
    }

    private static String read(String file) {
        try (InputStream stored = TestPart.class.getResourceAsStream("/parts/features/" + file);
                InputStream plain = file.endsWith(".gz") ? new GZIPInputStream(stored) : stored) {
            return new String(plain.readAllBytes(), ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
