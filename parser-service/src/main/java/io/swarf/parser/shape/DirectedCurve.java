package io.swarf.parser.shape;

import io.swarf.kernel.geometry.Curve;

/** A curve entity as the kernel's curve, which the entity follows forwards or, if trimmed against it, backwards. */
record DirectedCurve(Curve curve, boolean forward) {}
