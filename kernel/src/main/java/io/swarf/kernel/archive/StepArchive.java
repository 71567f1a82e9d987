package io.swarf.kernel.archive;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * The STEP files of a zip archive, read in memory. A member's name is only ever a label, so none can lead anywhere.
 * Thread-safe.
 */
public final class StepArchive {
    /** The root of an archive laid out by ISO 10303-21's third edition. Such an archive is one model. */
    public static final String ROOT = "ISO-10303.p21";

    public static final int MOST_MEMBERS = 10_000;

    private final ZipFile zip;
    private final SortedMap<String, ZipArchiveEntry> entries = new TreeMap<>();
    private final Map<String, String> byLowerCase = new HashMap<>();

    private StepArchive(ZipFile zip) {
        this.zip = zip;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (!entry.isDirectory() && !entry.isUnixSymlink()) {
                String name = entry.getName().replace('\\', '/');
                // Two members of one name are two files, and neither may be lost.
                String unique = entries.containsKey(name) ? name + " (" + entries.size() + ")" : name;
                entries.put(unique, entry);
                byLowerCase.putIfAbsent(unique.toLowerCase(Locale.ROOT), unique);
            }
        }
    }

    /** Null for anything but a readable zip of at most {@link #MOST_MEMBERS}. The STEP reader names the fault. */
    public static @Nullable StepArchive open(byte[] file) {
        if (!StepSigns.isZip(file)) {
            return null;
        }
        try {
            StepArchive archive = new StepArchive(ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                    .get());
            return archive.entries.size() > MOST_MEMBERS ? null : archive;
        } catch (IOException | IllegalArgumentException unreadable) {
            return null;
        }
    }

    public static boolean isRoot(String name) {
        return name.equals(ROOT) || name.endsWith("/" + ROOT);
    }

    /** The member that all others serve, if there is one. */
    public @Nullable String root() {
        return entries.keySet().stream().filter(StepArchive::isRoot).findFirst().orElse(null);
    }

    /** The names of the members that are parts of their own, sorted; none unless there are several. */
    public List<String> parts() {
        List<String> parts = new ArrayList<>();
        entries.forEach((name, entry) -> {
            if (!isHidden(name) && (StepSigns.hasStepName(entry.getName()) || startsAsStep(entry))) {
                parts.add(name);
            }
        });
        return parts.size() > 1 && root() == null ? parts : List.of();
    }

    /** The size of these members together, counted up to a little past {@code mostBytes}. */
    public ArchiveSize sizeOf(List<String> names, long mostBytes) {
        ArchiveSize size = new ArchiveSize(mostBytes);
        for (int i = 0; i < names.size() && size.bytes() <= mostBytes; i++) {
            try (InputStream in = zip.getInputStream(entries.get(names.get(i)))) {
                size.add(in, 1);
            } catch (IOException | IllegalArgumentException damaged) {
                // That member is refused when it is read, and costs no other.
            }
        }
        return size;
    }

    /**
     * One member's bytes.
     *
     * @throws UncheckedIOException if it is encrypted, damaged or larger than {@code mostBytes}
     */
    public byte[] read(String name, long mostBytes) {
        ZipArchiveEntry entry = requireNonNull(entries.get(name));
        if (!zip.canReadEntryData(entry)) {
            throw unreadable("it is encrypted, or packed by a method other than deflate");
        }
        if (entry.getSize() < 0 || entry.getSize() > mostBytes) {
            throw unreadable("its " + entry.getSize() + " bytes are past the size limit");
        }
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] content = in.readNBytes((int) entry.getSize());
            CRC32 checksum = new CRC32();
            checksum.update(content);
            if (checksum.getValue() != entry.getCrc()) {
                throw unreadable("its checksum is wrong");
            }
            return content;
        } catch (IOException e) {
            throw unreadable("its data are damaged");
        }
    }

    /** The other members, as one of them sees them. */
    public Siblings around(String member) {
        return new Siblings() {
            @Override
            public String home() {
                return member;
            }

            @Override
            public byte @Nullable [] read(String path, long mostBytes) {
                String name = entries.containsKey(path) ? path : byLowerCase.get(path.toLowerCase(Locale.ROOT));
                return name == null ? null : StepArchive.this.read(name, mostBytes);
            }
        };
    }

    /** macOS adds a member that starts with "._" for each file. */
    private static boolean isHidden(String name) {
        return name.startsWith(".", name.lastIndexOf('/') + 1);
    }

    private boolean startsAsStep(ZipArchiveEntry entry) {
        try {
            return zip.canReadEntryData(entry) && StepSigns.startsAsStep(zip.getInputStream(entry));
        } catch (IOException damaged) {
            return false;
        }
    }

    private static UncheckedIOException unreadable(String why) {
        return new UncheckedIOException(why, new IOException(why));
    }
}
