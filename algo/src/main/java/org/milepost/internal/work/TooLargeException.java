package org.milepost.internal.work;

import org.milepost.MilepostException;

/** A refusal, made before allocating, to build what would not fit or suit. A caller may try another way. */
public final class TooLargeException extends MilepostException {
    private static final long serialVersionUID = 1L;

    private final String problem;

    /** Both arguments are whole sentences. */
    public TooLargeException(String problem, String remedy) {
        super((problem + " " + remedy).strip());
        this.problem = problem;
    }

    public static TooLargeException memory(String purpose, long neededBytes, long availableBytes) {
        return new TooLargeException(
                "Not enough memory for " + purpose + ": " + Bytes.describe(neededBytes) + " needed, "
                        + Bytes.describe(availableBytes) + " of heap available to Milepost.",
                "Drop entries you no longer need, work on less data, or raise the heap or server.milepost.memory.max.");
    }

    /** The message without its remedy, for callers that know a better one. */
    public String problem() {
        return problem;
    }
}
