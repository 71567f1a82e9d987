package io.swarf.messaging.source;

import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.Setting;

/** The faults of references, worded once. */
final class References {
    private References() {}

    static LastingFault refused(String reference, String why, Setting setting) {
        return new LastingFault(
                FailureCodes.REFERENCE_REFUSED,
                "The reference " + shown(reference) + " is refused: " + why + " (see the setting " + setting.key()
                        + ")");
    }

    static LastingFault notFound(String reference, String why) {
        return new LastingFault(
                FailureCodes.REFERENCE_NOT_FOUND, "The reference " + shown(reference) + " gives no file: " + why);
    }

    /** Without user and query, which often hold secrets. */
    static String shown(String reference) {
        return reference.replaceFirst("//[^/]*@", "//").replaceFirst("(?s)\\?.*", "");
    }
}
