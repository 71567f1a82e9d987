package io.swarf.analysis.access;

import io.swarf.kernel.math.Vec3;

/** A point in the air just off a face, with the face's outward normal there. */
record Probe(int face, Vec3 point, Vec3 normal) {}
