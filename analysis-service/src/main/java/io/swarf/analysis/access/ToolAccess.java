package io.swarf.analysis.access;

import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers whether tools reach a body's features from given directions. It keeps the points that it has tried. */
public final class ToolAccess {
    /** No end mill is made that reaches more diameters than this. */
    private static final double SLENDEREST = 30;

    private static final int PARTIAL_PROBES = 32;

    /** A face runs along the tool, and is cut with its flank, where its normal has less than this towards the spindle. */
    private static final double ALONGSIDE = 0.05;

    final Probes probes;
    final Clearance clearance;
    private final ChosenFeatures chosen;
    private final ToolRoom room;
    private final SideEntry sideEntry;

    public ToolAccess(ChosenFeatures chosen) {
        this.chosen = chosen;
        probes = new Probes(chosen.aag());
        clearance = new Clearance(chosen, probes);
        room = new ToolRoom(chosen, probes, clearance);
        sideEntry = new SideEntry(chosen, probes, clearance);
    }

    public ToolRoom room() {
        return room;
    }

    /** The approach along a direction, if the way is clear to a tool that is thick enough for its length. */
    public @Nullable ToolApproach approach(ChosenFeature feature, Vec3 direction) {
        return isClear(feature, direction) ? new CutEnds(chosen, feature, probes.standOff()).along(direction) : null;
    }

    boolean isClear(ChosenFeature feature, Vec3 direction) {
        if (!clearance.isClear(feature, direction)) {
            return false;
        }
        // A drill is as thick as its hole, and the rays ran down its rim.
        return feature.isHole()
                || room.admits(feature, direction, room.depthInStock(feature, direction) / SLENDEREST)
                || room.admits(feature, direction, room.reach(feature, direction) / SLENDEREST);
    }

    public boolean reachesFromSide(ChosenFeature feature, Vec3 spindle) {
        return sideEntry.reaches(feature, spindle);
    }

    /**
     * Few of the directions that between them see a share of a feature, chosen greedily; none if all of them do not.
     *
     * @param longestFlank how deep in the stock a wall may be cut with a tool's flank
     */
    public List<Vec3> together(ChosenFeature feature, List<Vec3> directions, double share, double longestFlank) {
        List<Probe> all = probes.of(feature, PARTIAL_PROBES);
        List<BitSet> facing = new ArrayList<>();
        for (Vec3 direction : directions) {
            facing.add(facing(all, direction, longestFlank));
        }
        BitSet left = new BitSet();
        left.set(0, all.size());
        List<Vec3> picked = new ArrayList<>();
        while (left.cardinality() > (1 - share) * all.size()) {
            int best = 0;
            for (int i = 0; i < facing.size(); i++) {
                facing.get(i).and(left);
                best = facing.get(i).cardinality() > facing.get(best).cardinality() ? i : best;
            }
            if (facing.isEmpty() || facing.get(best).isEmpty()) {
                return List.of();
            }
            int before = left.cardinality();
            BitSet tried = facing.set(best, new BitSet());
            for (int at = tried.nextSetBit(0); at >= 0; at = tried.nextSetBit(at + 1)) {
                left.set(at, !clearance.sees(all.get(at), directions.get(best)));
            }
            if (left.cardinality() < before) {
                picked.add(directions.get(best));
            }
        }
        return picked;
    }

    private BitSet facing(List<Probe> all, Vec3 direction, double longestFlank) {
        double lowest = chosen.aag().stock().extent(direction).max() - longestFlank;
        BitSet facing = new BitSet();
        for (int i = 0; i < all.size(); i++) {
            double rise = all.get(i).normal().dot(direction);
            facing.set(
                    i,
                    rise > ALONGSIDE
                            || (rise >= -Clearance.FACING_AWAY
                                    && all.get(i).point().dot(direction) >= lowest));
        }
        return facing;
    }
}
