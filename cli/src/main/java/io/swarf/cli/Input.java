package io.swarf.cli;

import java.nio.file.Path;

/**
 * One file to be analysed.
 *
 * @param name as it was given, or as the folder was given followed by the path within it
 */
public record Input(String name, Path path) {}
