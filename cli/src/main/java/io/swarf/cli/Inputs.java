package io.swarf.cli;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Turns PATH arguments into files, in the order given. A folder stands for the STEP files at any depth below it, in
 * the order of their paths, without hidden ones. A path that is missing, unreadable or an empty folder stays in the
 * list, so that it gets a rejection of its own.
 */
public final class Inputs {
    private Inputs() {}

    public static List<Input> expand(List<String> arguments) {
        List<Input> inputs = new ArrayList<>(arguments.size());
        for (String argument : arguments) {
            Path path = Path.of(argument);
            // An empty argument is an unset shell variable, not the working folder.
            List<Path> found = !argument.isEmpty() && Files.isDirectory(path) ? stepFilesIn(path) : List.of();
            if (found.isEmpty()) {
                inputs.add(new Input(argument, path));
            }
            for (Path file : found) {
                inputs.add(new Input(file.toString(), file));
            }
        }
        return inputs;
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
            boolean step = StepSniffer.hasStepName(file.toString())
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
