package org.milepost.internal.trajectory.reading;

import org.milepost.MilepostException;
import org.milepost.internal.config.InvalidFixException;

/** Why a value gives no time, from code that does not know whose value it is. The reason completes ", which ...". */
final class UnreadableTime extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean ambiguous;

    private UnreadableTime(String reason, boolean ambiguous) {
        super(reason, null, false, false);
        this.ambiguous = ambiguous;
    }

    static UnreadableTime invalid(String reason) {
        return new UnreadableTime(reason, false);
    }

    /** For a spelling that a setting would make readable. Skipping those would lose good fixes. */
    static UnreadableTime ambiguous(String remedy) {
        return new UnreadableTime("is not an unambiguous time. " + remedy, true);
    }

    MilepostException about(String subjectAndValue) {
        String message = subjectAndValue + ", which " + getMessage();
        return ambiguous ? new MilepostException(message) : new InvalidFixException(message);
    }
}
