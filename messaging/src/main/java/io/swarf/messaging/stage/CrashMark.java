package io.swarf.messaging.stage;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a partition's committed offset remembers about workers that died on it. It is kept in the offset's metadata, so
 * it outlives the worker and follows the partition to the next.
 *
 * <p>A worker that takes a partition up counts a start before it runs anything, and clears the mark once it is past
 * every record that an earlier worker could have been running, or stops in good order. After three starts the
 * suspect records run one at a time, alone in the process, and each attempt is counted first. Only a record that dies
 * twice like that is blamed, so its neighbours never are. Naming its release in the failure means decoding it, so that
 * is an attempt too, and after a third death the record is reported unread.
 *
 * @param starts how often the partition was taken up without getting past the suspect records
 * @param suspects how many records from the committed offset on are suspect
 * @param attempts how often the first of them was started alone
 */
record CrashMark(int starts, int suspects, int attempts) {
    static final CrashMark CLEAN = new CrashMark(0, 0, 0);

    /** How far a partition's work may run ahead of its committed offset. */
    static final int WINDOW = 32;

    private static final int CAREFUL_FROM_START = 3;
    private static final int MOST_ATTEMPTS = 2;
    private static final Pattern FORM = Pattern.compile("starts=(\\d{1,9}) suspects=(\\d{1,9}) attempts=(\\d{1,9})");

    static CrashMark parse(String metadata) {
        Matcher form = FORM.matcher(metadata);
        return form.matches()
                ? new CrashMark(
                        Integer.parseInt(form.group(1)),
                        Integer.parseInt(form.group(2)),
                        Integer.parseInt(form.group(3)))
                : CLEAN;
    }

    String metadata() {
        return equals(CLEAN) ? "" : "starts=" + starts + " suspects=" + suspects + " attempts=" + attempts;
    }

    CrashMark started() {
        return new CrashMark(starts + 1, WINDOW, attempts);
    }

    CrashMark attempted() {
        return new CrashMark(starts, suspects, attempts + 1);
    }

    /** The mark once the first suspect is done. A partition that has run dry has no suspects left. */
    CrashMark passed(boolean moreWaiting) {
        return suspects > 1 && moreWaiting ? new CrashMark(starts, suspects - 1, 0) : CLEAN;
    }

    boolean careful() {
        return starts >= CAREFUL_FROM_START;
    }

    boolean guilty() {
        return attempts >= MOST_ATTEMPTS;
    }

    /** Whether even decoding the record has killed a worker. */
    boolean unreadable() {
        return attempts > MOST_ATTEMPTS;
    }
}
