package io.swarf.kernel.feature;

import io.swarf.kernel.math.Vec3;
import io.swarf.schema.stage.CandidateAlternative;
import io.swarf.schema.stage.CandidateDimension;
import io.swarf.schema.stage.CandidateList;
import io.swarf.schema.stage.CandidateRecord;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Maps candidates to Avro and back, bit for bit and with their dimensions in order. */
public final class CandidateAvro {
    private CandidateAvro() {}

    public static CandidateList toAvro(List<Candidate> candidates) {
        return new CandidateList(candidates.stream().map(CandidateAvro::write).toList());
    }

    public static List<Candidate> fromAvro(CandidateList list) {
        return list.getCandidates().stream().map(CandidateAvro::read).toList();
    }

    private static CandidateRecord write(Candidate candidate) {
        List<Double> segments = new ArrayList<>();
        for (Segment segment : candidate.segments()) {
            Collections.addAll(segments, segment.diameter(), segment.endDiameter(), segment.depth());
        }
        List<Double> directions = new ArrayList<>();
        candidate.directions().forEach(direction -> directions.addAll(write(direction)));
        return new CandidateRecord(
                candidate.type().publicName(),
                candidate.profile(),
                candidate.faces(),
                write(candidate.origin()),
                write(candidate.axis()),
                write(candidate.dimensions()),
                segments,
                directions,
                0.0,
                candidate.evidence().recognizer(),
                candidate.evidence().rule(),
                candidate.evidence().reason(),
                "",
                candidate.parentFaces(),
                candidate.alternatives().stream()
                        .map(other -> new CandidateAlternative(
                                other.type().publicName(), other.profile(), other.faces(), write(other.dimensions())))
                        .toList(),
                candidate.cost());
    }

    private static Candidate read(CandidateRecord record) {
        return new Candidate(
                type(record.getType(), record.getDimensions()),
                record.getProfile(),
                List.copyOf(record.getFaces()),
                vector(record.getOrigin()),
                vector(record.getAxis()),
                dimensions(record.getDimensions()),
                triples(record.getSegments(), sizes -> new Segment(sizes.get(0), sizes.get(1), sizes.get(2))),
                triples(record.getDirections(), CandidateAvro::vector),
                new Evidence(record.getRecognizer(), record.getRule(), record.getReason()),
                record.getCost() == null ? costOf(record.getStrength()) : record.getCost(),
                List.copyOf(record.getParentFaces()),
                record.getAlternatives().stream()
                        .map(other -> new Alternative(
                                type(other.getType(), other.getDimensions()),
                                other.getProfile(),
                                List.copyOf(other.getFaces()),
                                dimensions(other.getDimensions())))
                        .toList());
    }

    private static List<Double> write(Vec3 vector) {
        return List.of(vector.x(), vector.y(), vector.z());
    }

    private static List<CandidateDimension> write(Map<Dimension, Double> dimensions) {
        List<CandidateDimension> list = new ArrayList<>(dimensions.size());
        dimensions.forEach((name, value) -> list.add(new CandidateDimension(name.key(), value)));
        return list;
    }

    /** Schemas 0.1.0 ranked candidates by strength. These costs keep that order. */
    private static double costOf(String strength) {
        return switch (strength) {
            case "CERTAIN" -> Cost.PROVED;
            case "STRONG" -> Cost.PLAIN;
            case "LIKELY" -> Cost.PLAIN + Cost.SLIGHT;
            case "WEAK" -> Cost.PLAIN + Cost.UNUSUAL;
            default -> Cost.PLAIN + Cost.OBSTRUCTED;
        };
    }

    private static FeatureType type(String name, List<CandidateDimension> sizes) {
        return FeatureType.of(name, Dimension.byKey(dimensions(sizes)).keySet())
                .orElseThrow(() -> new IllegalArgumentException(
                        "The candidate's type " + name + " is from a later version; upgrade the analysis first"));
    }

    private static Vec3 vector(List<Double> xyz) {
        return new Vec3(xyz.get(0), xyz.get(1), xyz.get(2));
    }

    private static Map<Dimension, Double> dimensions(List<CandidateDimension> list) {
        Map<Dimension, Double> dimensions = new LinkedHashMap<>();
        for (CandidateDimension size : list) {
            Dimension.withKey(size.getName()).ifPresent(dimension -> dimensions.put(dimension, size.getValue()));
        }
        return Collections.unmodifiableMap(dimensions);
    }

    private static <T> List<T> triples(List<Double> flat, Function<List<Double>, T> make) {
        List<T> items = new ArrayList<>(flat.size() / 3);
        for (int i = 0; i < flat.size(); i += 3) {
            items.add(make.apply(flat.subList(i, i + 3)));
        }
        return List.copyOf(items);
    }
}
