package io.swarf.workbench.shape;

import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.Operation;
import io.swarf.schema.RouteStep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A route's operations in one row, each with the count of those that are done when it ends. */
final class Moments {
    record Move(RouteStep step, Operation operation, int moment) {
        boolean is(String kind) {
            return operation.getKind().equals(kind);
        }
    }

    private final List<Move> moves = new ArrayList<>();
    private final Map<String, List<Move>> ofFeatures = new HashMap<>();

    Moments(BodyResult body) {
        for (RouteStep step : body.getRoute()) {
            step.getOperations().forEach(operation -> moves.add(new Move(step, operation, moves.size() + 1)));
        }
        for (Move move : moves) {
            for (String id :
                    move.is("SPOT") ? List.<String>of() : move.operation().getFeatures()) {
                ofFeatures.computeIfAbsent(id, unused -> new ArrayList<>()).add(move);
            }
        }
    }

    List<Move> moves() {
        return moves;
    }

    /**
     * When a feature's cuts are taken whole: by its first operation after spotting and drilling, else by its last, or
     * after the route if it has none.
     */
    int of(Feature feature) {
        List<Move> own = ofFeatures.getOrDefault(feature.getId(), List.of());
        return own.isEmpty()
                ? afterRoute()
                : own.get(drillsBefore(feature).size()).moment();
    }

    /** The drills that open a part of it before that. */
    List<Move> drillsBefore(Feature feature) {
        List<Move> own = ofFeatures.getOrDefault(feature.getId(), List.of());
        return own.stream()
                .limit(Math.max(0, own.size() - 1))
                .takeWhile(move -> move.is("DRILL"))
                .toList();
    }

    int afterRoute() {
        return moves.size() + 1;
    }
}
