package org.milepost;

/** A failure that the caller can mend. The message says what is wrong, with the offending value, and what to do. */
public class MilepostException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** There is no constructor with a cause, because Neo4j would show the cause's message in place of this one. */
    public MilepostException(String message) {
        super(message);
    }

    /** Neo4j shows this to the user, who has no use for a class name. */
    @Override
    @SuppressWarnings("OverrideThrowableToString")
    public final String toString() {
        return "Milepost: " + getMessage();
    }
}
