package io.swarf.cli;

import io.swarf.kernel.archive.StepSigns;
import io.swarf.library.ArchiveParts;
import io.swarf.library.PartFiles;
import io.swarf.library.PartSource;
import io.swarf.library.UnreadableFileException;
import io.swarf.parser.ReadLimits;
import io.swarf.parser.RejectedFileException;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Turns PATH arguments into files, in the order given. A folder stands for the STEP files at any depth below it, in
 * the order of their paths, without hidden ones. A zip stands for its STEP files, and - for standard input. A path that is missing, unreadable or an empty folder stays in the
 * list, so that it gets a rejection of its own.
 */
public final class Inputs {
    static final String STANDARD_INPUT = "-";

    private Inputs() {}

    public static List<Input> expand(List<String> arguments, ReadLimits limits) {
        List<Input> inputs = new ArrayList<>(arguments.size());
        for (String argument : arguments) {
            Input given = single(argument, limits);
            Path path = given.path();
            // An empty argument is an unset shell variable, not the working folder.
            List<Path> found =
                    path != null && !argument.isEmpty() && Files.isDirectory(path) ? stepFilesIn(path) : List.of();
            if (found.isEmpty()) {
                addParts(given, limits, inputs);
            }
            for (Path file : found) {
                addParts(new Input(PartSource.withFolder(file.toString(), file, limits), file), limits, inputs);
            }
        }
        return inputs;
    }

    /** One file, or standard input, as it is. */
    public static Input single(String argument, ReadLimits limits) {
        try {
            if (argument.equals(STANDARD_INPUT)) {
                return new Input(PartSource.of(argument, PartFiles.read(System.in, limits)), null);
            }
            Path path = Path.of(argument);
            return new Input(PartSource.withFolder(argument, path, limits), path);
        } catch (InvalidPathException e) {
            return new Input(PartSource.refused(argument, PartFiles.invalidName(e)), null);
        } catch (UnreadableFileException | RejectedFileException e) {
            return new Input(PartSource.refused(argument, e), null);
        }
    }

    private static void addParts(Input file, ReadLimits limits, List<Input> inputs) {
        if (file.path() != null && !StepSniffer.isZip(file.path())) {
            inputs.add(file);
            return;
        }
        for (PartSource part : ArchiveParts.of(file.source(), limits)) {
            inputs.add(new Input(part, file.path()));
        }
    }

    private static List<Path> stepFilesIn(Path folder) {
        Collector collector = new Collector(folder);
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, collector);
        } catch (IOException e) {
            throw new IllegalStateException("cannot list " + folder + ": " + e.getMessage(), e);
        }
        Collections.sort(collector.files);
        return collector.files;
    }

    private static final class Collector extends SimpleFileVisitor<Path> {
        private final Path root;
        private final List<Path> files = new ArrayList<>();

        Collector(Path root) {
            this.root = root;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            boolean step = StepSigns.hasStepName(file.toString())
                    ? !attributes.isOther()
                    : attributes.isRegularFile() && StepSniffer.hasStepContent(file);
            if (step && !isHidden(file)) {
                files.add(file);
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) {
            if (!(failure instanceof FileSystemLoopException) && !isHidden(file)) {
                files.add(file);
            }
            return FileVisitResult.CONTINUE;
        }

        private boolean isHidden(Path path) {
            return !path.equals(root) && path.getFileName().toString().startsWith(".");
        }
    }
}
