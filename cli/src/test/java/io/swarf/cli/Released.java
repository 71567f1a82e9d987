package io.swarf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** What one release printed and stored, as src/test/released/record took it down. */
public record Released(String version) {
    private static final Path FOLDER = Path.of("src", "test", "released");

    /** The annotations that went into the recordings. */
    public static final Path ANNOTATIONS = FOLDER.resolve("annotations.json");

    public static List<Released> all() {
        return Stream.of(FOLDER.toFile().listFiles(File::isDirectory))
                .sorted()
                .map(folder -> new Released(folder.getName()))
                .toList();
    }

    public String printed(String name) throws IOException {
        try (ZipFile zip = open("printed.zip")) {
            return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
        }
    }

    /** Lays out the data folder of its {@code swarf up}. */
    public void restoreData(Path target) throws IOException {
        try (ZipFile zip = open("data.zip")) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Path path = target.resolve(entry.getName());
                Files.createDirectories(entry.isDirectory() ? path : path.getParent());
                if (!entry.isDirectory()) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        Files.copy(in, path);
                    }
                }
            }
        }
    }

    private ZipFile open(String name) throws IOException {
        return new ZipFile(FOLDER.resolve(version).resolve(name).toFile());
    }
}
