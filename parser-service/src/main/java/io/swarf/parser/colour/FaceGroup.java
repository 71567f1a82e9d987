package io.swarf.parser.colour;

import java.util.List;

/**
 * Faces of one body that get one name and colour.
 *
 * @param body the body's entity number
 * @param colour as 0xRRGGBB
 * @param faces their entity numbers
 */
public record FaceGroup(int body, String name, int colour, List<Integer> faces) {}
