package io.swarf.workbench.shape;

/**
 * The material between the stock and the body, as a closed mesh.
 *
 * @param positions three coordinates for each corner
 * @param triangles three corner indexes for each triangle
 */
@SuppressWarnings("ArrayRecordComponent") // Only written out as JSON; boxed lists would cost many times the memory.
public record DeltaShape(double[] positions, int[] triangles) {}
