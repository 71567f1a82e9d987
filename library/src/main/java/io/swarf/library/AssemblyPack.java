package io.swarf.library;

import io.swarf.kernel.archive.Siblings;
import io.swarf.kernel.archive.StepArchive;
import io.swarf.parser.ReadLimits;
import io.swarf.parser.RejectedFileException;
import io.swarf.parser.StepParser;
import io.swarf.parser.container.StepText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Makes one file of an assembly and the files that it refers to, for a pipeline, which cannot see the sender's folder. */
public final class AssemblyPack {
    /** The same files must give the same bytes, whose digest is the default revision and finds the annotations. */
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private AssemblyPack() {}

    /** A zip with the assembly as its root member; the part's own bytes where it needs no other file. */
    public static byte[] of(PartSource part, ReadLimits limits) {
        byte[] content = part.content().get();
        Siblings siblings = part.siblings();
        if (siblings == null || !mayNameDocuments(content, limits)) {
            return content;
        }
        SortedMap<String, byte[]> members = new TreeMap<>();
        try {
            StepParser.parse(content, recording(siblings, members), limits);
        } catch (RejectedFileException alsoThePipelinesAnswer) {
            // What was read up to the fault goes along, so that the pipeline meets the same one.
        }
        if (members.isEmpty()) {
            return content;
        }
        String home = siblings.home();
        members.put(home.substring(0, home.lastIndexOf('/') + 1) + StepArchive.ROOT, content);
        return zip(members);
    }

    /** Spares all other files a reading of their bodies. */
    private static boolean mayNameDocuments(byte[] content, ReadLimits limits) {
        byte[] text;
        try {
            text = StepText.of(content, limits);
        } catch (RejectedFileException notStep) {
            return false;
        }
        String word = "DOCUMENT";
        int matched = 0;
        for (int i = 0; i < text.length && matched < word.length(); i++) {
            int letter = Character.toUpperCase(text[i]);
            matched = letter == word.charAt(matched) ? matched + 1 : letter == word.charAt(0) ? 1 : 0;
        }
        return matched == word.length();
    }

    private static Siblings recording(Siblings siblings, Map<String, byte[]> members) {
        return new Siblings() {
            @Override
            public String home() {
                return siblings.home();
            }

            @Override
            public byte @Nullable [] read(String path, long mostBytes) {
                byte[] member = siblings.read(path, mostBytes);
                if (member != null) {
                    members.put(path, member);
                }
                return member;
            }
        };
    }

    private static byte[] zip(Map<String, byte[]> members) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> member : members.entrySet()) {
                ZipEntry entry = new ZipEntry(member.getKey());
                entry.setTimeLocal(FIXED_TIME);
                zip.putNextEntry(entry);
                zip.write(member.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
