package io.swarf.recognition.graph;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.aag.NodeSamples;
import io.swarf.kernel.math.Vec3;
import java.util.List;

/** How much of a node a tool can see. */
final class Sight {
    /** Rays start this many tolerances off a wall, so that they do not graze it. */
    private static final double STAND_OFF = 20;

    private static final int MOST_RAYS = 12;

    private Sight() {}

    /** The share of a node's samples from which a ray along a direction leaves the part. */
    static double share(Aag aag, Node node, Vec3 direction) {
        List<NodeSamples.Sample> samples = aag.samples().of(node);
        double off = STAND_OFF * aag.solid().tolerance().linear() + aag.flatness();
        double seen = 0;
        double all = 0;
        for (int i = 0; i < samples.size(); i += 1 + samples.size() / MOST_RAYS) {
            NodeSamples.Sample sample = samples.get(i);
            all += sample.area();
            if (aag.solid().firstHit(sample.point().plus(sample.normal(), off), direction, Double.POSITIVE_INFINITY)
                    == null) {
                seen += sample.area();
            }
        }
        return seen / all;
    }
}
