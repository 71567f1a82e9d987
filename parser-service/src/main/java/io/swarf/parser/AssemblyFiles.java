package io.swarf.parser;

import static java.util.Objects.requireNonNull;

import io.swarf.kernel.archive.Siblings;
import io.swarf.kernel.archive.StepSigns;
import io.swarf.kernel.brep.Body;
import io.swarf.schema.Warning;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Follows an assembly's references to other files, and gives all their bodies as one part. Each file is read once, and
 * the limits on bytes and entities hold for all of them together. A file that is missing or refused costs only its own
 * bodies.
 */
final class AssemblyFiles {
    private static final int MOST_NAMES_SHOWN = 5;

    private final @Nullable Siblings siblings;
    private final ReadLimits limits;
    private long bytes;
    private long entities;

    /** The files that were read, by path, each after all that it refers to. */
    private final Map<String, ParsedFile> files = new LinkedHashMap<>();

    private final Map<String, Map<String, Long>> components = new HashMap<>();
    private final Set<String> open = new HashSet<>();
    private final Set<String> failed = new HashSet<>();

    /** The names of the files that were not read, each with the reason. */
    private final SortedSet<String> lost = new TreeSet<>();

    private AssemblyFiles(@Nullable Siblings siblings, ReadLimits limits) {
        this.siblings = siblings;
        this.limits = limits;
    }

    static ParsedPart gather(ParsedFile top, @Nullable Siblings siblings, ReadLimits limits) {
        AssemblyFiles assembly = new AssemblyFiles(siblings, limits);
        assembly.add(siblings == null ? "" : siblings.home(), top);
        return assembly.part();
    }

    private void add(String path, ParsedFile file) {
        bytes += file.bytes();
        entities += file.entities();
        if (open.size() >= limits.maxNesting()) {
            throw new RejectedFileException(
                    ErrorCode.NESTING_TOO_DEEP,
                    "The assembly's files are nested more than " + limits.maxNesting() + " deep, at " + path);
        }
        open.add(path);
        Map<String, Long> used = new TreeMap<>();
        file.external().forEach((name, count) -> {
            if (count == 0 || siblings == null) {
                lost.add(name);
                return;
            }
            String target = follow(siblings, path, name);
            if (target != null) {
                used.merge(target, (long) count, Long::sum);
            }
        });
        open.remove(path);
        components.put(path, used);
        files.put(path, file);
    }

    /** The path of the named file, once it has been read; null where it cannot be. */
    private @Nullable String follow(Siblings source, String from, String name) {
        String path = ReferencePaths.resolve(from, name);
        if (path == null || !StepSigns.hasStepName(name)) {
            lost.add(name + (path == null ? " (outside the folder or archive)" : " (not STEP)"));
            return null;
        }
        if (open.contains(path)) {
            // Some exporters give a file's own name as its document.
            if (!path.equals(from)) {
                throw new RejectedFileException(
                        ErrorCode.CIRCULAR_REFERENCE, "The assembly contains itself: " + from + " refers to " + path);
            }
            return null;
        }
        if (!files.containsKey(path) && !failed.contains(path)) {
            ParsedFile file = read(source, path);
            if (file == null) {
                failed.add(path);
            } else {
                add(path, file);
            }
        }
        return files.containsKey(path) ? path : null;
    }

    private @Nullable ParsedFile read(Siblings source, String path) {
        ReadLimits left = new ReadLimits(
                Math.max(1, limits.maxBytes() - bytes),
                (int) Math.max(1, limits.maxEntities() - entities),
                limits.maxNesting());
        try {
            byte[] content = source.read(path, limits.maxBytes());
            if (content == null) {
                lost.add(path + " (not found in the folder or archive)");
                return null;
            }
            // Until it is known to be good, a file counts with its size as given, so that bad ones cannot be read
            // without end.
            bytes += content.length;
            ParsedFile file = StepParser.readOne(content, left);
            bytes -= content.length;
            return file;
        } catch (UncheckedIOException unreadable) {
            lost.add(path + " (" + unreadable.getMessage() + ")");
        } catch (RejectedFileException refusal) {
            if (refusal.reason() == ErrorCode.FILE_TOO_LARGE || refusal.reason() == ErrorCode.TOO_MANY_ENTITIES) {
                String limit = refusal.reason() == ErrorCode.FILE_TOO_LARGE
                        ? limits.maxBytes() + " bytes"
                        : limits.maxEntities() + " entities";
                throw new RejectedFileException(
                        refusal.reason(),
                        "With " + path + ", the assembly's files together pass the limit of " + limit);
            }
            lost.add(path + " (" + refusal.code() + ": " + refusal.getMessage() + ")");
        }
        return null;
    }

    private ParsedPart part() {
        List<String> topDown = new ArrayList<>(files.keySet());
        Collections.reverse(topDown);
        Map<String, Long> occurrences = new HashMap<>(Map.of(topDown.get(0), 1L));
        for (String path : topDown) {
            long times = occurrences.getOrDefault(path, 0L);
            components
                    .getOrDefault(path, Map.of())
                    .forEach((component, count) -> occurrences.put(component, (long)
                            counted(occurrences.getOrDefault(component, 0L) + times * count, component)));
        }
        topDown.subList(1, topDown.size()).sort(null);

        TreeMap<Integer, ParsedBody> bodies = new TreeMap<>();
        List<Warning> warnings = new ArrayList<>();
        for (String path : topDown) {
            ParsedFile file = requireNonNull(files.get(path));
            boolean isTop = path.equals(topDown.get(0));
            for (Warning warning : file.warnings()) {
                warnings.add(isTop ? warning : new Warning(warning.getCode(), path + ": " + warning.getMessage()));
            }
            for (ParsedBody parsed : file.bodies()) {
                Body body = parsed.body();
                int id = bodies.containsKey(body.id()) ? counted(bodies.lastKey() + 1L, path) : body.id();
                int quantity = counted(body.quantity() * occurrences.getOrDefault(path, 1L), path);
                Body member = body.renumbered(id, quantity).placedAt(isTop ? body.placements() : List.of());
                bodies.put(id, new ParsedBody(member, parsed.stated()));
                if (!isTop) {
                    warnings.add(new Warning(
                            WarningCode.EXTERNAL_BODY.name(),
                            "Body #" + id + " is #" + body.id() + " of " + path
                                    + ", and has that file's face numbers"));
                }
            }
        }
        if (bodies.isEmpty()) {
            throw new RejectedFileException(
                    ErrorCode.EXTERNAL_REFERENCES,
                    "The file's bodies are held in external files: " + lostNames()
                            + ". Give those files, or export the assembly as one file");
        }
        if (!lost.isEmpty()) {
            warnings.add(new Warning(
                    WarningCode.EXTERNAL_REFERENCES.name(), "Bodies held in other files are not read: " + lostNames()));
        }
        return new ParsedPart(new ArrayList<>(bodies.values()), warnings);
    }

    private static int counted(long count, String path) {
        if (count > Integer.MAX_VALUE) {
            throw new RejectedFileException(
                    ErrorCode.TOO_COMPLEX, "The bodies of " + path + " count past " + Integer.MAX_VALUE);
        }
        return (int) count;
    }

    private String lostNames() {
        List<String> shown = lost.stream().limit(MOST_NAMES_SHOWN).toList();
        return String.join(", ", shown)
                + (lost.size() > shown.size() ? " and " + (lost.size() - shown.size()) + " more" : "");
    }
}
