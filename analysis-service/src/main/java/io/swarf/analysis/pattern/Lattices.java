package io.swarf.analysis.pattern;

import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finds rows and rectangular grids along one direction among features in a plane, by sorting. */
final class Lattices {
    private static final int LEAST_IN_LINE = 3;

    private final Vec3 along;
    private final Vec3 across;
    private final double slack;

    private Lattices(Vec3 along, Vec3 across, double slack) {
        this.along = along;
        this.across = across;
        this.slack = slack;
    }

    static List<Arrangement> of(List<Member> members, Vec3 normal, Vec3 along, double slack) {
        return new Lattices(along, normal.cross(along), slack).find(members);
    }

    private List<Arrangement> find(List<Member> members) {
        List<List<Member>> rows = new ArrayList<>();
        for (List<Member> line : Runs.level(members, member -> member.position().dot(across), slack)) {
            rows.addAll(Runs.even(line, member -> member.position().dot(along), slack));
        }
        List<Arrangement> found = new ArrayList<>();
        for (List<List<Member>> sameCount : Runs.level(rows, List::size, 0)) {
            for (List<List<Member>> sameStart :
                    Runs.level(sameCount, row -> start(row).dot(along), slack)) {
                for (List<List<Member>> alike : Runs.level(sameStart, this::pitch, slack)) {
                    for (List<List<Member>> grid :
                            Runs.even(alike, row -> start(row).dot(across), slack)) {
                        found.add(grid(grid));
                    }
                }
            }
        }
        for (List<Member> row : rows) {
            if (row.size() >= LEAST_IN_LINE) {
                Map<String, Double> dimensions = Map.of("count", (double) row.size(), "pitch", pitch(row));
                found.add(new Arrangement(Arrangement.LINEAR, row, start(row), List.of(along), dimensions));
            }
        }
        return found;
    }

    private Arrangement grid(List<List<Member>> rows) {
        List<Member> members = new ArrayList<>();
        for (List<Member> row : rows) {
            members.addAll(row);
        }
        List<Member> first = rows.get(0);
        Map<String, Double> dimensions = Map.of(
                "count", (double) members.size(),
                "rows", (double) rows.size(),
                "columns", (double) first.size(),
                "rowPitch", start(rows.get(rows.size() - 1)).distance(start(first)) / (rows.size() - 1),
                "columnPitch", pitch(first));
        return new Arrangement(Arrangement.GRID, members, start(first), List.of(along, across), dimensions);
    }

    private static Vec3 start(List<Member> row) {
        return row.get(0).position();
    }

    private double pitch(List<Member> row) {
        return row.get(row.size() - 1).position().minus(start(row)).dot(along) / (row.size() - 1);
    }
}
