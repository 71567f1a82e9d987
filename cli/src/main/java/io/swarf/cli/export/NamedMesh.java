package io.swarf.cli.export;

/**
 * Named triangles of one colour.
 *
 * @param colour sRGB, as 0xRRGGBB
 */
record NamedMesh(String name, int colour, Triangles triangles) {}
