package io.swarf.parser.container;

import io.swarf.kernel.archive.StepArchive;
import io.swarf.parser.ErrorCode;
import io.swarf.parser.ReadLimits;
import io.swarf.parser.RejectedFileException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Takes the one STEP file out of a zip archive, in memory. Other members, such as a drawing, are passed over. */
final class ZipArchive {

    private static final int MOST_NAMES_SHOWN = 5;
    private static final int LONGEST_NAME_SHOWN = 80;
    private static final int SNIFFED_BYTES = 8192;

    private ZipArchive() {}

    static byte[] step(byte[] archive, ReadLimits limits) {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(archive))
                .get()) {
            ZipArchiveEntry member = choose(zip);
            byte[] content = Inflation.read(() -> zip.getInputStream(member), "zip", limits);
            CRC32 checksum = new CRC32();
            checksum.update(content);
            if (checksum.getValue() != member.getCrc()) {
                throw damaged("the checksum of " + names(List.of(member)) + " is wrong");
            }
            return content;
        } catch (IOException | IllegalArgumentException unreadable) {
            throw damaged("it is cut short, or its directory cannot be read");
        }
    }

    private static ZipArchiveEntry choose(ZipFile zip) throws IOException {
        List<ZipArchiveEntry> members = Collections.list(zip.getEntries());
        if (members.size() > StepArchive.MOST_MEMBERS) {
            throw new RejectedFileException(
                    ErrorCode.AMBIGUOUS_ARCHIVE,
                    "The zip archive has more than " + StepArchive.MOST_MEMBERS + " members");
        }
        members.removeIf(ZipArchiveEntry::isDirectory);
        List<ZipArchiveEntry> steps = new ArrayList<>();
        List<ZipArchiveEntry> archives = new ArrayList<>();
        for (ZipArchiveEntry member : members) {
            if (member.getGeneralPurposeBit().usesEncryption() || !isStoredOrDeflated(member)) {
                throw damaged(names(List.of(member)) + " is encrypted, or packed by a method other than deflate");
            }
            if (StepArchive.isRoot(member.getName())) {
                return member;
            }
            try (InputStream in = zip.getInputStream(member)) {
                byte[] start = in.readNBytes(SNIFFED_BYTES);
                if (StepText.mayHoldStep(start)) {
                    // Office documents are zip archives too, so packed members count only when no plain one does.
                    (start[0] == 'P' || start[0] == 0x1F ? archives : steps).add(member);
                }
            }
        }
        List<ZipArchiveEntry> candidates = steps.isEmpty() ? archives : steps;
        if (candidates.size() > 1) {
            throw new RejectedFileException(
                    ErrorCode.AMBIGUOUS_ARCHIVE,
                    "The zip archive holds " + candidates.size() + (steps.isEmpty() ? " archives (" : " STEP files (")
                            + names(candidates) + "). Unpack it and give each file on its own");
        }
        if (candidates.isEmpty()) {
            throw new RejectedFileException(ErrorCode.NOT_STEP, "Not a STEP file: " + describe(zip, members));
        }
        return candidates.get(0);
    }

    private static boolean isStoredOrDeflated(ZipArchiveEntry member) {
        int deflate64 = 9;
        int method = member.getMethod();
        return method == ZipArchiveEntry.STORED || method == ZipArchiveEntry.DEFLATED || method == deflate64;
    }

    private static String describe(ZipFile zip, List<ZipArchiveEntry> members) {
        if (zip.getEntry("Document.xml") != null) {
            return "it is a native FreeCAD document. Export the part as STEP";
        }
        if (zip.getEntry("3D/3dmodel.model") != null) {
            return "it is a 3MF mesh. Export the solid model as STEP";
        }
        if (zip.getEntry("Manifest.dat") != null) {
            return "it is a native Fusion archive. Export the part as STEP";
        }
        return members.isEmpty() ? "it is an empty zip archive" : "it is a zip archive of " + names(members);
    }

    private static String names(List<ZipArchiveEntry> members) {
        List<String> names = new ArrayList<>();
        for (ZipArchiveEntry member : members.subList(0, Math.min(members.size(), MOST_NAMES_SHOWN))) {
            String name = member.getName().replaceAll("\\p{Cc}", " ");
            names.add(name.substring(0, Math.min(name.length(), LONGEST_NAME_SHOWN)));
        }
        return String.join(", ", names) + (members.size() > MOST_NAMES_SHOWN ? ", ..." : "");
    }

    private static RejectedFileException damaged(String problem) {
        return new RejectedFileException(ErrorCode.DAMAGED_ARCHIVE, "The zip archive cannot be unpacked: " + problem);
    }
}
